"""Las Palmas with a candidate every 40 m of kerb: floors for districts, a roll-out, and the next best plots."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

import shapely
from scipy.cluster.vq import kmeans2

from . import data
from .measure import Bench, table

_PEOPLE = "clamp(1, round(area(transform($geometry, 'EPSG:4326', 'EPSG:32628')) / 40), 60)"
_DISTRICTS = 20


def _tool(bench: Bench, name: str, tool: str, **parameters: Any) -> dict[str, Any]:
    return bench.run(name, "in_qgis", {"task": "tool", "tool": f"dropsite:{tool}", "parameters": parameters})


def _study(bench: Bench, folder: str) -> tuple[dict[str, Any], str, str]:
    """The tools' parameters, today's sites, and districts whose `share` is what all candidates reach."""
    town, homes = data.path("towns/las_palmas.gpkg"), data.town_points("las_palmas")[0]
    study = {"DEMAND": f"{town}|layername=buildings", "NETWORK": f"{town}|layername=roads", "RADIUS": 100}
    kerbs, districts, cells = (f"{folder}/{name}" for name in ("kerbs.gpkg", "districts.gpkg", "cells.geojson"))
    fresh = Bench(bench.quick, False, bench.limit, bench.peer_limit, bench.faults)
    _tool(fresh, "kerbs", "generatecandidates", **study, METHOD=2, PROFILE=3, SPACING=40, OUTPUT=kerbs)
    centres = shapely.multipoints(kmeans2(homes, _DISTRICTS, iter=50, minit="++", seed=0)[0])
    outline = shapely.multipoints(homes).convex_hull.buffer(300)
    features = [
        {"type": "Feature", "properties": {"name": f"District {n}"}, "geometry": (cell & outline).__geo_interface__}
        for n, cell in enumerate(shapely.get_parts(shapely.voronoi_polygons(centres, extend_to=outline)), 1)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32628"}}
    Path(cells).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    study |= {"WEIGHT": _PEOPLE, "PROFILE": 1}
    _tool(fresh, "reach", "evaluateplan", **study, EXISTING=kerbs, DISTRICTS=cells, BY_DISTRICT=districts)
    outputs = {name: f"{folder}/{name.lower()}.gpkg" for name in ("SITES", "ASSIGNMENTS")}
    return (
        {**study, **outputs, "CANDIDATES": kerbs, "TIME_LIMIT": bench.limit},
        f"{town}|layername=recycling",
        districts,
    )


def floors_and_years(bench: Bench) -> None:
    """With today's sites and without. Without them, 800 sites cannot give every district 85 % of what all could."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        study, today, districts = _study(bench, folder)
        for start, existing, share in (("today's sites", {"EXISTING": today}, 0.85), ("none", {}, 0.8))[
            : 2 - bench.quick
        ]:
            floors = {"DISTRICTS": districts, "DISTRICT_SHARE": f'{share} * "share"'}
            cases: dict[str, tuple[str, dict[str, Any]]] = {
                f"800 sites, floors of {share:.0%}": ("maxcoverage", {"COUNT": 800, **floors}),
                "Five years of 160": ("rollout", {"COUNTS": "5x160"}),
                "800 sites": ("maxcoverage", {"COUNT": 800}),
                "800 sites, with alternatives": (
                    "maxcoverage",
                    {"COUNT": 800, "ALTERNATIVES": f"{folder}/others.gpkg"},
                ),
            }
            for name, (tool, own) in cases.items():
                found = _tool(bench, f"{name} {start}", tool, **study, **existing, **own)
                proof = "proven" if found["STATUS"] == "optimal" else f"gap {found['GAP']:.2%}"
                cost = f"{found['FLOOR_COST']:,.0f}" if "DISTRICTS" in own else ""
                times = f"{found['search_s']:.1f} s", f"{found['tool_s'] - found['search_s']:.1f} s"
                rows.append([name, start, f"{found['OBJECTIVE']:,.0f}, {proof}", cost, *times])
    head = ["Case", "Existing", "Answer", "Cost of the floors", "Search", "All else"]
    table(f"Floors, years and alternatives, {bench.limit:g} s limit", head, rows)
