"""Collection routes: published cycles and single days, the X set against PyVRP alone, and Las Palmas."""

from __future__ import annotations

import tempfile
from statistics import fmean
from typing import Any

from . import council, data
from .measure import Answer, Bench, cost, heading, row

_DAY_LIMIT_S = 5
_LAS_PALMAS = {
    "DEPOT": "-15.4405,28.0985 [EPSG:4326]",
    "TIPS": "-15.4195,28.0575; -15.4480,28.1285 [EPSG:4326]",
    "TRUCK_CAPACITY": 9500,
    "TRUCK_VOLUME": 80,
    "BREAK": 30,
}


def _over(bench: Bench, name: str, plan: Answer, known: str, least: str) -> float:
    """By what share the routes are longer than the `known` ones. None can be shorter than `least`."""
    bench.check(not plan["left_out"], f"{name} leaves stops out")
    bench.check(plan["bound"] <= float(known), f"{name} has a false bound")
    bench.check(plan["driving"] >= float(least or 0) or plan["left_out"], f"{name} beats a proven bound")
    return float(plan["driving"] / float(known) - 1)


def single_days(bench: Bench) -> None:
    """Each is a day of a proven plan, and so an optimum."""
    overs, limit = [], min(bench.limit, _DAY_LIMIT_S)
    heading(f"Single days, {limit:g} s limit", "Cases", "Optimal", "Worst")
    for day in data.table("routes/pvrpif/days.csv")[:: 20 if bench.quick else 1]:
        name, (fleet, arrays) = f"{day['instance']} day {day['day']}", data.single_day(day)
        plan = bench.run(name, "routing", {"fleet": fleet, "limit": limit}, **arrays)
        overs.append(_over(bench, name, plan, day["optimal_travel"], day["optimal_travel"]))
    row(len(overs), overs.count(0), f"{max(overs):.2%}")


def cycles(bench: Bench) -> None:
    """Four or six days in Milan, Rome and Turin."""
    title = f"Cycles, {bench.limit:g} s limit"
    heading(title, "Stops", "Cases", "As good as the best known", "Mean over it", "Worst", "Bound", "Mean time")
    by_size: dict[str, list[tuple[float, float, float]]] = {}
    for case in data.table("routes/pvrpif/known.csv")[:: 20 if bench.quick else 1]:
        fleet, arrays, _ = data.periodic_routes(name := case["instance"])
        plan = bench.run(name, "routing", {"fleet": fleet, "limit": bench.limit}, **arrays)
        known = case["solution_file_cost"]
        over = _over(bench, name, plan, known, min(known, case["lower_bound"] or "0", key=float))
        by_size.setdefault(case["customers"], []).append((over, plan["bound"] / plan["driving"], plan["seconds"]))
    by_size["All"] = [run for runs in by_size.values() for run in runs]
    for size, runs in by_size.items():
        overs, bounds, seconds = zip(*runs)
        quality = sum(over <= 0 for over in overs), f"{fmean(overs):.2%}", f"{max(overs):.2%}"
        row(size, len(runs), *quality, f"{fmean(bounds):.0%}", f"{fmean(seconds):.0f} s")


def against_pyvrp(bench: Bench) -> None:
    """Trips from a depot, with a shift that does not bind."""
    overs = {}
    for case in data.table("routes/cvrplib/known.csv")[: 1 if bench.quick else None]:
        name, known = case["instance"], case["value"]
        given = {"file": str(data.path(f"routes/cvrplib/{name}.vrp")), "limit": bench.limit}
        ours, alone = (bench.run(f"{name} {alone}", "routing", {**given, "alone": alone}) for alone in (False, True))
        over = _over(bench, name, ours, known, known if case["proven_optimal"] == "yes" else "")
        overs[name] = [over, alone["driving"] / float(known) - 1]
    print_beside_pyvrp(f"Over the best known, {bench.limit:g} s limit", overs)


def print_beside_pyvrp(title: str, overs: dict[str, list[float]]) -> None:
    """For each case, by what share Dropsite and PyVRP are over the best known; and their means."""
    heading(title, "Case", "Dropsite", "PyVRP alone")
    for name, (ours, alone) in {**overs, "Mean": list(map(fmean, zip(*overs.values())))}.items():
        row(name, f"{ours:.2%}", f"{alone:.2%}")


def las_palmas(bench: Bench) -> None:
    """Today's containers in one day, and the container plan's streams, alone and together. The hubs are invented."""
    title = f"Las Palmas along streets, {bench.limit:g} s limit"
    heading(title, "Stops", "Trucks", "At least", "Hours of driving", "km", "Left out", "Whole run")
    town = data.path("towns/las_palmas.gpkg")
    with tempfile.TemporaryDirectory() as folder:
        council.container_planner(bench, folder)("to route")
        planned = {"STOPS": f"{folder}/containers.gpkg", "REST_DAYS": "Sun"}
        cases: dict[str, dict[str, Any]] = {
            "Today's containers, once": {"STOPS": f"{town}|layername=recycling", "LOAD": 120},
            "Glass, 28 days": {**planned, "STREAM": "glass", "DAYS": 28},
            **{f"{name.title()}, 14 days": {**planned, "STREAM": name, "DAYS": 14} for name in ("paper", "packaging")},
        }
        cases = {name: {**settings, "EVEN_OUT": 0} for name, settings in cases.items()}
        cases["All three, 28 days, evened out"] = {**planned, "DAYS": 28}
        given = {**_LAS_PALMAS, "NETWORK": f"{town}|layername=roads", "TIME_LIMIT": bench.limit}
        given |= {name: f"{folder}/{name.lower()}.gpkg" for name in ("ROUTES", "SCHEDULE")}
        for name, settings in cases.items():
            plan = bench.tool(name, "collectionroutes", **given, **settings)
            driven = f"{plan['DRIVING_TIME'] / 60:,.1f}", f"{plan['TOTAL_LENGTH'] / 1000:,.0f}"
            row(name, plan["TRUCKS_USED"], plan["TRUCKS_BOUND"], *driven, plan["UNSERVED"], cost(plan))
