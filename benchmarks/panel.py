"""A what-if in the panel, from the click to the redrawn map."""

from __future__ import annotations

import statistics

from . import data
from .measure import Bench, heading, row


def what_ifs(bench: Bench) -> None:
    """100 new sites in Las Palmas, and its container plan; then one new site after another is banned."""
    heading("A what-if in the panel", "Tool", "First plan", "What-if, median", "Slowest")
    town = data.path("towns/las_palmas.gpkg")
    cases = {"maxcoverage": {"COUNT": 100}, "containerplan": {"WEIGHT": data.PEOPLE, "TIME_LIMIT": bench.limit}}
    for tool, fields in cases.items():
        settings = {"town": str(town), "tool": tool, "fields": fields, "bans": 2 if bench.quick else 7}
        answer = bench.run(f"what-ifs {tool}", "in_window", settings, 600)
        bench.check(answer["finished"], "The panel did not finish")
        if answer["finished"]:
            bench.check(answer["heeded"], "The panel's plan has a banned site")
            times = answer["first_s"], statistics.median(answer["what_if_s"]), max(answer["what_if_s"])
            row(tool, *(f"{seconds:.2f} s" for seconds in times))
