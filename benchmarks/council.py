"""Las Palmas with a candidate every 40 m of kerb: floors, a roll-out, the next best plots, and containers.

Containers are also planned for two small towns.
"""

from __future__ import annotations

import json
import sqlite3
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import shapely
from scipy.cluster.vq import kmeans2

from . import data
from .measure import Answer, Bench, cost, gap, heading, remark, row

_DISTRICTS = 20
_SMALL_TOWNS: dict[str, dict[str, Any]] = {
    "Vaduz": {"FILE": "osm/liechtenstein.osm.pbf", "PLACE": "Vaduz", "TOTAL_PEOPLE": 5750},
    "Aalborg": {"FILE": "osm/aalborg.osm.pbf"},
}
_SMALL_LIMIT_S = 20
_AREA_M2 = {"side-loaded": 3, "wheeled": 1.6, "underground": 5}
_STREAMS = (
    "glass,23,300,14 28,150,0.85,glass; glass_bottles",
    "paper,60,100,3.5 7 14,150,0.85,paper; cardboard; newspaper; magazines; paper_packaging",
    "packaging,30,30,3.5 7 14,150,0.85,plastic; plastic_packaging; plastic_bottles; cans; beverage_cartons",
)


def study_in(bench: Bench, folder: str) -> tuple[dict[str, Any], str, str]:
    """The tools' parameters, today's sites, and districts whose `share` is what all candidates reach."""
    town, homes = data.path("towns/las_palmas.gpkg"), data.town_points("las_palmas")[0]
    study = {"DEMAND": f"{town}|layername=buildings", "NETWORK": f"{town}|layername=roads", "RADIUS": 100}
    kerbs, districts, cells = (f"{folder}/{name}" for name in ("kerbs.gpkg", "districts.gpkg", "cells.geojson"))
    fresh = replace(bench, resume=False)
    fresh.tool("kerbs", "generatecandidates", **study, METHOD=2, PROFILE=3, SPACING=40, OUTPUT=kerbs)
    centres = shapely.multipoints(kmeans2(homes, _DISTRICTS, iter=50, minit="++", seed=0)[0])
    outline = shapely.multipoints(homes).convex_hull.buffer(300)
    features = [
        {"type": "Feature", "properties": {"name": f"District {n}"}, "geometry": (cell & outline).__geo_interface__}
        for n, cell in enumerate(shapely.get_parts(shapely.voronoi_polygons(centres, extend_to=outline)), 1)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32628"}}
    Path(cells).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    study |= {"WEIGHT": data.PEOPLE, "PROFILE": 1}
    fresh.tool("reach", "evaluateplan", **study, EXISTING=kerbs, DISTRICTS=cells, BY_DISTRICT=districts)
    outputs = {name: f"{folder}/{name.lower()}.gpkg" for name in ("SITES", "ASSIGNMENTS")}
    study |= {**outputs, "CANDIDATES": kerbs, "TIME_LIMIT": bench.limit}
    return study, f"{town}|layername=recycling", districts


def floors_and_years(bench: Bench) -> None:
    """With today's sites and without. Without them, 800 sites cannot give every district 85 % of what all could."""
    title = f"Floors, years and alternatives, {bench.limit:g} s limit"
    heading(title, "Case", "Existing", "Answer", "Cost of the floors", "Search", "All else")
    with tempfile.TemporaryDirectory() as folder:
        study, today, districts = study_in(bench, folder)
        study["TRUCK_REACH"] = -1  # the floors are shares of what all candidates reach
        alternatives = {"ALTERNATIVES": f"{folder}/others.gpkg"}
        starts = [("today's sites", {"EXISTING": today}, 0.85), ("none", {}, 0.8)]
        for start, existing, share in starts[: 1 if bench.quick else None]:
            floors = {"DISTRICTS": districts, "DISTRICT_SHARE": f'{share} * "share"'}
            cases: dict[str, tuple[str, dict[str, Any]]] = {
                f"800 sites, floors of {share:.0%}": ("maxcoverage", {"COUNT": 800, **floors}),
                "Five years of 160": ("rollout", {"COUNTS": "5x160"}),
                "800 sites": ("maxcoverage", {"COUNT": 800}),
                "800 sites, with alternatives": ("maxcoverage", {"COUNT": 800, **alternatives}),
            }
            for name, (tool_id, settings) in cases.items():
                plan = bench.tool(f"{name} {start}", tool_id, **study, **existing, **settings)
                floor_cost = f"{plan['FLOOR_COST']:,.0f}" if "DISTRICTS" in settings else ""
                times = f"{plan['search_s']:.1f} s", f"{plan['tool_s'] - plan['search_s']:.1f} s"
                row(name, start, f"{plan['OBJECTIVE']:,.0f}, {gap(plan)}", floor_cost, *times)


def container_planner(bench: Bench, folder: str) -> Callable[..., Answer]:
    """Plans some of the streams in their share of the time, and leaves containers.gpkg in the `folder`."""
    study, today, _ = study_in(bench, folder)
    del study["RADIUS"]

    def plan(name: str, streams: Sequence[str] = _STREAMS, **settings: Any) -> Answer:
        rows = " | ".join(["stream,kg_year,kg_m3,days,reach,share,materials", *streams])
        limit = bench.limit * len(streams) / len(_STREAMS)
        given = {**study, "EXISTING": today, "MATERIALS": "materials", "STREAMS": rows, "TIME_LIMIT": limit}
        given["CONTAINERS"] = f"{folder}/containers.gpkg"
        return replace(bench, resume=False).tool(f"containers {name}", "containerplan", **given, **settings)

    return plan


def _areas(folder: str, count: str) -> dict[str, Counter[str]]:
    """By stream and site, the square metres that so many of the last plan's containers take."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    with closing(sqlite3.connect(f"{folder}/containers.gpkg")) as package:
        for stream, site, kind, own in package.execute(f"select stream, site_id, type, {count} from containers"):
            found[stream][str(site)] += own * _AREA_M2[kind]
    return found


def _one_by_one(plan: Callable[..., Answer], folder: str, today: dict[str, Counter[str]]) -> float:
    """The bulkiest stream first. Each gets the space that the earlier ones and today's containers leave."""
    taken, cost = dict(today), 0.0
    for stream in reversed(_STREAMS):
        name = stream.partition(",")[0]
        used = sum((own for other, own in taken.items() if other != name), Counter[str]())
        site = "if(map_exist(attributes(), 'materials'), 'E', '') || to_string($id)"
        space = f"max(0, 12 - coalesce(map_get(from_json('{json.dumps(used)}'), {site}), 0))"
        cost += plan(name, [stream], SPACE=space)["YEARLY_COST"]
        taken[name] = _areas(folder, "count")[name]
    return cost


def containers(bench: Bench) -> None:
    """Three streams at once, and one by one in a third of the time each."""
    with tempfile.TemporaryDirectory() as folder:
        plan = container_planner(bench, folder)
        runs = {"Least cost": plan("least")}
        alone = _one_by_one(plan, folder, _areas(folder, "count - bought"))
        if not bench.quick:
            runs |= {"With TOGETHER": plan("together", TOGETHER=True), "For 600,000": plan("budget", BUDGET=6e5)}
    title = f"Containers, {bench.limit:g} s limit"
    heading(title, "Case", "Yearly cost", "With every stream", "Bound", "Gap", "Whole run")
    for name, run in runs.items():
        proof = f"{run['BOUND']:,.0f}", f"{run['GAP']:.1%}"
        row(name, f"{run['YEARLY_COST']:,.0f}", f"{run['COVERED_SHARE']:.1%}", *proof, cost(run))
    remark(f"The streams one by one cost {alone:,.0f}.")


def small_towns(bench: Bench) -> None:
    """Imported towns with the typical streams and types, five seeds each."""
    limit = min(bench.limit, _SMALL_LIMIT_S)
    title = f"Containers in small towns, {limit:g} s limit"
    heading(title, "Town", "TOGETHER", "Least yearly cost", "Dearest seed, more by", "Widest gap")
    for town, source in list(_SMALL_TOWNS.items())[: 1 if bench.quick else None]:
        with tempfile.TemporaryDirectory() as folder:
            layers = {name: f"{folder}/{name.lower()}.gpkg" for name in ("HOMES", "STREETS", "CANDIDATES", "EXISTING")}
            given = {**source, "FILE": str(data.path(source["FILE"])), **layers}
            replace(bench, resume=False).tool("import", "importosm", **given)
            study = {"DEMAND": layers.pop("HOMES"), "NETWORK": layers.pop("STREETS"), **layers, "WEIGHT": "people"}
            study |= {"MATERIALS": "materials", "CONTAINERS": f"{folder}/containers.gpkg"}
            for together in (False, True):
                settings = {**study, "TOGETHER": together, "TIME_LIMIT": limit}
                runs = [
                    bench.tool(f"{town} {together} {seed}", "containerplan", **settings, SEED=seed)
                    for seed in range(1 if bench.quick else 5)
                ]
                costs, gaps = ([run[name] for run in runs] for name in ("YEARLY_COST", "GAP"))
                spread = f"{max(costs) / min(costs) - 1:.2%}"
                row(town, "yes" if together else "no", f"{min(costs):,.0f}", spread, f"{max(gaps):.1%}")
