"""Cases with published optima or best known values."""

from __future__ import annotations

from statistics import mean

import numpy as np

from . import data
from .measure import Answer, Bench, gap, heading, model, remark, row


def _proven(runs: list[Answer]) -> int:
    return sum(run["proven"] for run in runs)


def _spread(runs: list[Answer]) -> str:
    seconds = [run["search_s"] for run in runs]
    return f"median {np.median(seconds):.1f} s, at most {max(seconds):.1f} s"


def medians_and_centres(bench: Bench) -> None:
    """OR-Library's 40 graphs."""
    heading(f"OR-Library, {bench.limit:g} s limit", "Model", "Cases", "Optimum found", "Proven", "Time")
    for title, minimise, file in (("p-median", "total", "pmedopt"), ("p-centre", "worst", "pcenteropt")):
        runs, hits = [], 0
        for case, optimum in list(data.optima(file).items())[: 3 if bench.quick else None]:
            name, (matrix, count) = f"{case} {minimise}", data.median_case(case)
            plan = bench.solve(name, model("shortest_travel", count=count, minimise=minimise), matrix=matrix)
            bench.check(plan["bound"] <= optimum <= plan["objective"], f"{name}: the optimum is out of bounds")
            runs.append(plan)
            hits += plan["objective"] == optimum
        row(title, len(runs), hits, _proven(runs), _spread(runs))


def capacitated_medians(bench: Bench) -> None:
    """Osman and Christofides' 20 cases."""
    title = f"Capacitated p-median, {bench.limit:g} s limit"
    heading(title, "Cases", "Best known found", "Worst excess", "Proven", "Widest gap")
    runs, over = [], []
    for number, case in enumerate(data.capacitated_medians()[: 2 if bench.quick else None], 1):
        name, best = f"pmedcap {number}", case.pop("best")
        plan = bench.solve(name, model("shortest_travel", count=case.pop("count")), **case)
        bench.check(plan["bound"] <= best <= plan["objective"], f"{name}: the best known is out of bounds")
        runs.append(plan)
        over.append(plan["objective"] / best - 1)
    row(len(runs), over.count(0), f"{max(over):.2%}", _proven(runs), f"{max(run['gap'] for run in runs):.1%}")


def city_blocks(bench: Bench) -> None:
    """Lorena and Senne's capacitated medians of 200 and 402 points."""
    heading(f"City blocks, {bench.limit:g} s limit", "Case", "Best known", "Over it", "Bound")
    for name, best in (("SJC2", 33_270.94), ("SJC4a", 61_925.51))[: 1 if bench.quick else None]:
        case = data.city_blocks(name)
        plan = bench.solve(name, model("shortest_travel", count=case.pop("count")), **case)
        bench.check(plan["bound"] <= best, f"{name}: the bound is above a known plan")
        row(name, f"{best:,}", f"{plan['objective'] / best - 1:.2%}", gap(plan))


def census_covering(bench: Bench) -> None:
    """Three New York boroughs, where every point is a candidate."""
    heading(f"Covering New York, {bench.limit:g} s limit", "Case", "Best known", "Dropsite", "Under by", "Bound")
    under = []
    for case in data.table("us_mclp/best_known.csv")[: 1 if bench.quick else None]:
        places, people = data.census_points(case["instance"])
        settings = model("max_coverage", float(case["radius_m"]), count=int(case["p"]))
        settings.update(crs=data.MCLP_SPHERE, limit=5 if bench.quick else bench.limit)
        name, best = f"{case['instance']}, {case['p']} sites", int(case["covered_demand"])
        plan = bench.solve(name, settings, homes=places, sites=places, weight=people)
        bench.check(plan["bound"] >= best, f"{name}: the bound is below a known plan")
        under.append(1 - plan["objective"] / best)
        row(name, f"{best:,}", f"{plan['objective']:,.0f}", f"{under[-1]:.3%}", gap(plan))
    remark(f"Mean {mean(under):.3%} under the best known, at worst {max(under):.3%}.")


def tours(bench: Bench) -> None:
    """The covering-tour paper's grid of cases."""
    heading("Covering tours, 10 s limit", "Cases", "Optimum found", "Proven", "Time")
    runs, hits = [], 0
    for number, case in enumerate(data.table("tsplib/tour_optima.csv")[:: 40 if bench.quick else 1]):
        matrix, size, optimum = data.tsplib(case["instance"]), int(case["candidates"]), float(case["objective"])
        settings = model("covering_tour", float(case["radius"]), count=int(case["p"]), alpha=float(case["alpha"]))
        name = f"tour {number} of {size} {optimum}"
        plan = bench.solve(name, {**settings, "limit": 10}, matrix=matrix[:, :size], legs=matrix[:size, :size])
        within_bounds = plan["bound"] - 1e-4 <= optimum <= plan["objective"] + 1e-4
        bench.check(within_bounds, f"tour {number}: the optimum is out of bounds")
        runs.append(plan)
        hits += abs(plan["objective"] - optimum) < 1e-4
    row(len(runs), hits, _proven(runs), _spread(runs))
