"""One town out of a country's OpenStreetMap file, beside converting that file with ogr2ogr; and a long log."""

from __future__ import annotations

import subprocess
import tempfile
import time
from pathlib import Path

from . import data, osm_country
from .measure import Bench, cost, heading, row

_OUTPUTS = ("HOMES", "STREETS", "CANDIDATES", "EXISTING", "DISTRICTS", "BOUNDARY")


def one_town(bench: Bench) -> None:
    """By its name, which takes two passes over the file."""
    with tempfile.TemporaryDirectory() as folder:
        towns = osm_country.write(file := Path(folder, "country.osm.pbf"), 10 if bench.quick else 200)
        parameters = {"FILE": str(file), "PLACE": f"Town {towns // 2}"}
        parameters |= {name: f"{folder}/{name}.gpkg" for name in _OUTPUTS}
        answer = bench.tool("import", "importosm", **parameters)
        bench.check(answer.get("HOME_COUNT") == osm_country.SIDE**2, "The import has not the town's homes")
        began = time.monotonic()
        subprocess.run(["ogr2ogr", "all.gpkg", file], cwd=folder, check=True)
        whole_s = time.monotonic() - began
        case = f"{file.stat().st_size / 1e6:.0f} MB, {towns} towns of {osm_country.SIDE**2:,} houses"
    heading("One town from a large file", "File", "Dropsite", "ogr2ogr, all of it", "Ratio")
    row(case, cost(answer), f"{whole_s:.1f} s", f"{answer['seconds'] / whole_s:.2f}")


def readings(bench: Bench) -> None:
    """Frankfurt's sensors, with the report."""
    with tempfile.TemporaryDirectory() as folder:
        log = str(data.path("readings/frankfurt/heights.csv.gz"))
        outputs = {"OUTPUT": f"{folder}/amounts.gpkg", "REPORT": f"{folder}/report.html"}
        answer = bench.tool("readings", "measuredwaste", READINGS=log, **outputs)
    heading("A year of 77 sensors", "With an amount", "Not judged", "Whole run")
    row(answer["SITE_COUNT"], answer["UNJUDGED"], cost(answer))
