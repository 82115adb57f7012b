"""A what-if in the panel, from the click to the redrawn map."""

from __future__ import annotations

import os
import statistics
from pathlib import Path

from .measure import Bench, table


def what_ifs(bench: Bench) -> None:
    """100 new sites in Las Palmas; then one after another of them is banned."""
    town = Path(os.environ["DROPSITE_DATA"]) / "towns" / "las_palmas.gpkg"
    found = bench.run("what-ifs", "in_window", {"town": str(town), "count": 100, "bans": 2 if bench.quick else 7}, 600)
    bench.check(found["finished"], "The panel did not finish")
    if found["finished"]:
        bench.check(found["heeded"], "The panel's plan has a banned site")
        times = found["first_s"], statistics.median(found["what_if_s"]), max(found["what_if_s"])
        table("A what-if in the panel", ["First plan", "What-if, median", "Slowest"], [[f"{s:.2f} s" for s in times]])
