"""Collection routes: published cycles and single days, the X set against PyVRP alone, and Las Palmas."""

from __future__ import annotations

import tempfile
from statistics import fmean
from typing import Any

from . import council, data
from .measure import Bench, cost, table

_DAY_LIMIT_S = 5
_LAS_PALMAS = {
    "DEPOT": "-15.4405,28.0985 [EPSG:4326]",
    "TIPS": "-15.4195,28.0575; -15.4480,28.1285 [EPSG:4326]",
    "TRUCK_CAPACITY": 9500,
    "TRUCK_VOLUME": 80,
    "BREAK": 30,
}


def _over(bench: Bench, name: str, found: dict[str, Any], known: str, least: str) -> float:
    """By what share the routes are longer than the `known` ones. None can be shorter than `least`."""
    bench.check(not found["left_out"], f"{name} leaves stops out")
    bench.check(found["bound"] <= float(known), f"{name} has a false bound")
    bench.check(found["driving"] >= float(least or 0) or found["left_out"], f"{name} beats a proven bound")
    return float(found["driving"] / float(known) - 1)


def single_days(bench: Bench) -> None:
    """Each is a day of a proven plan, and so an optimum."""
    overs, limit = [], min(bench.limit, _DAY_LIMIT_S)
    for row in data.table("routes/pvrpif/days.csv")[:: 20 if bench.quick else 1]:
        name, (fleet, arrays) = f"{row['instance']} day {row['day']}", data.single_day(row)
        found = bench.run(name, "routing", {"fleet": fleet, "limit": limit}, **arrays)
        overs.append(_over(bench, name, found, row["optimal_travel"], row["optimal_travel"]))
    rows = [[len(overs), overs.count(0), f"{max(overs):.2%}"]]
    table(f"Single days, {limit:g} s limit", ["Cases", "Optimal", "Worst"], rows)


def cycles(bench: Bench) -> None:
    """Four or six days in Milan, Rome and Turin."""
    overs: dict[str, list[tuple[float, float, float]]] = {}
    for row in data.table("routes/pvrpif/known.csv")[:: 20 if bench.quick else 1]:
        fleet, arrays, _ = data.periodic_routes(name := row["instance"])
        found = bench.run(name, "routing", {"fleet": fleet, "limit": bench.limit}, **arrays)
        known = row["solution_file_cost"]
        over = _over(bench, name, found, known, min(known, row["lower_bound"] or "0", key=float))
        overs.setdefault(row["customers"], []).append((over, found["bound"] / found["driving"], found["seconds"]))
    overs["All"] = [own for size in overs.values() for own in size]
    rows = [
        [
            size,
            len(over),
            sum(own <= 0 for own in over),
            f"{fmean(over):.2%}",
            f"{max(over):.2%}",
            f"{fmean(bound):.0%}",
            f"{fmean(seconds):.0f} s",
        ]
        for size, (over, bound, seconds) in ((size, zip(*own)) for size, own in overs.items())
    ]
    head = ["Stops", "Cases", "As good as the best known", "Mean over it", "Worst", "Bound", "Mean time"]
    table(f"Cycles, {bench.limit:g} s limit", head, rows)


def against_pyvrp(bench: Bench) -> None:
    """Trips from a depot, with a shift that does not bind."""
    overs = {}
    for row in data.table("routes/cvrplib/known.csv")[: 1 if bench.quick else None]:
        name = row["instance"]
        given = {"file": str(data.path(f"routes/cvrplib/{name}.vrp")), "limit": bench.limit}
        ours, alone = (bench.run(f"{name} {alone}", "routing", {**given, "alone": alone}) for alone in (False, True))
        over = _over(bench, name, ours, row["value"], row["value"] * (row["proven_optimal"] == "yes"))
        overs[name] = over, alone["driving"] / float(row["value"]) - 1
    ours_mean, alone_mean = map(fmean, zip(*overs.values()))
    rows = [
        [name, *(f"{over:.2%}" for over in own)] for name, own in {**overs, "Mean": (ours_mean, alone_mean)}.items()
    ]
    table(f"Over the best known, {bench.limit:g} s limit", ["Case", "Dropsite", "PyVRP alone"], rows)


def las_palmas(bench: Bench) -> None:
    """Today's containers in one day, and the container plan's streams, alone and together. The hubs are invented."""
    town = data.path("towns/las_palmas.gpkg")
    with tempfile.TemporaryDirectory() as folder:
        council.container_planner(bench, folder)("to route")
        planned = {"STOPS": f"{folder}/containers.gpkg", "REST_DAYS": "Sun"}
        cases: dict[str, dict[str, Any]] = {
            "Today's containers, once": {"STOPS": f"{town}|layername=recycling", "LOAD": 120},
            "Glass, 28 days": {**planned, "STREAM": "glass", "DAYS": 28},
            **{f"{name.title()}, 14 days": {**planned, "STREAM": name, "DAYS": 14} for name in ("paper", "packaging")},
        }
        cases = {name: {**own, "EVEN_OUT": 0} for name, own in cases.items()}
        cases["All three, 28 days, evened out"] = {**planned, "DAYS": 28}
        given = {**_LAS_PALMAS, "NETWORK": f"{town}|layername=roads", "TIME_LIMIT": bench.limit}
        given |= {name: f"{folder}/{name.lower()}.gpkg" for name in ("ROUTES", "SCHEDULE")}
        runs = {name: council.tool(bench, name, "collectionroutes", **given, **own) for name, own in cases.items()}
    rows = [
        [
            name,
            found["TRUCKS_USED"],
            found["TRUCKS_BOUND"],
            f"{found['DRIVING_TIME'] / 60:,.1f}",
            f"{found['TOTAL_LENGTH'] / 1000:,.0f}",
            found["UNSERVED"],
            cost(found),
        ]
        for name, found in runs.items()
    ]
    head = ["Stops", "Trucks", "At least", "Hours of driving", "km", "Left out", "Whole run"]
    table(f"Las Palmas along streets, {bench.limit:g} s limit", head, rows)
