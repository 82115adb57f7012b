"""A what-if in the panel, from the click to the redrawn map."""

from __future__ import annotations

import os
import statistics
from pathlib import Path

from .measure import Bench, table

_PEOPLE = "clamp(1, round(area(transform($geometry, 'EPSG:4326', 'EPSG:32628')) / 40), 60)"


def what_ifs(bench: Bench) -> None:
    """100 new sites in Las Palmas, and its container plan; then one new site after another is banned."""
    town, rows = Path(os.environ["DROPSITE_DATA"]) / "towns" / "las_palmas.gpkg", []
    cases = {"maxcoverage": {"COUNT": 100}, "containerplan": {"WEIGHT": _PEOPLE, "TIME_LIMIT": bench.limit}}
    for tool, fields in cases.items():
        settings = {"town": str(town), "tool": tool, "fields": fields, "bans": 2 if bench.quick else 7}
        found = bench.run(f"what-ifs {tool}", "in_window", settings, 600)
        bench.check(found["finished"], "The panel did not finish")
        if found["finished"]:
            bench.check(found["heeded"], "The panel's plan has a banned site")
            times = found["first_s"], statistics.median(found["what_if_s"]), max(found["what_if_s"])
            rows.append([tool, *(f"{seconds:.2f} s" for seconds in times)])
    table("A what-if in the panel", ["Tool", "First plan", "What-if, median", "Slowest"], rows)
