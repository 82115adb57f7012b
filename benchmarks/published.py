"""Cases with published optima or best known values."""

from __future__ import annotations

from statistics import mean
from typing import Any

import numpy as np

from . import data
from .measure import Bench, gap, table


def _spread(runs: list[dict[str, Any]]) -> str:
    seconds = [found["search_s"] for found in runs]
    return f"median {np.median(seconds):.1f} s, at most {max(seconds):.1f} s"


def medians_and_centres(bench: Bench) -> None:
    """OR-Library's 40 graphs."""
    rows = []
    for minimise, file in (("total", "pmedopt"), ("worst", "pcenteropt")):
        runs, optima = [], list(data.optima(file).items())[: 3 if bench.quick else None]
        for name, optimum in optima:
            matrix, count = data.median_case(name)
            settings = {
                "model": "shortest_travel",
                "options": {"count": count, "minimise": minimise},
                "limit": bench.limit,
            }
            runs.append(found := bench.run(f"{name} {minimise}", "engine", settings, matrix=matrix))
            bench.check(
                found["bound"] <= optimum <= found["objective"], f"{name} {minimise}: the optimum is out of bounds"
            )
        hits = sum(found["objective"] == optimum for found, (_, optimum) in zip(runs, optima))
        rows.append(
            [
                "p-median" if minimise == "total" else "p-centre",
                len(runs),
                hits,
                sum(found["proven"] for found in runs),
                _spread(runs),
            ]
        )
    table(f"OR-Library, {bench.limit:g} s limit", ["Model", "Cases", "Optimum found", "Proven", "Time"], rows)


def capacitated_medians(bench: Bench) -> None:
    """Osman and Christofides' 20 cases."""
    runs, over = [], []
    for number, case in enumerate(data.capacitated_medians()[: 2 if bench.quick else None], 1):
        settings = {"model": "shortest_travel", "options": {"count": case["count"]}, "limit": bench.limit}
        runs.append(
            found := bench.run(
                f"pmedcap {number}", "engine", settings, **{name: case[name] for name in ("matrix", "load", "capacity")}
            )
        )
        bench.check(
            found["bound"] <= case["best"] <= found["objective"], f"pmedcap {number}: the best known is out of bounds"
        )
        over.append(found["objective"] / case["best"] - 1)
    row = [
        len(runs),
        over.count(0),
        f"{max(over):.2%}",
        sum(found["proven"] for found in runs),
        f"{max(found['gap'] for found in runs):.1%}",
    ]
    table(
        f"Capacitated p-median, {bench.limit:g} s limit",
        ["Cases", "Best known found", "Worst excess", "Proven", "Widest gap"],
        [row],
    )


def city_blocks(bench: Bench) -> None:
    """Lorena and Senne's capacitated medians of 200 and 402 points."""
    rows = []
    for name, best in (("SJC2", 33_270.94), ("SJC4a", 61_925.51))[: 1 if bench.quick else None]:
        case = data.city_blocks(name)
        settings = {"model": "shortest_travel", "options": {"count": case.pop("count")}, "limit": bench.limit}
        found = bench.run(name, "engine", settings, **case)
        bench.check(found["bound"] <= best, f"{name}: the bound is above a known plan")
        rows.append([name, f"{best:,}", f"{found['objective'] / best - 1:.2%}", gap(found)])
    table(f"City blocks, {bench.limit:g} s limit", ["Case", "Best known", "Over it", "Bound"], rows)


def census_covering(bench: Bench) -> None:
    """Three New York boroughs, where every point is a candidate."""
    rows, under = [], []
    for case in data.table("us_mclp/best_known.csv")[: 1 if bench.quick else None]:
        places, people = data.census_points(case["instance"])
        settings = {
            "model": "max_coverage",
            "radius": float(case["radius_m"]),
            "crs": data.MCLP_SPHERE,
            "options": {"count": int(case["p"])},
        }
        name, best = f"{case['instance']}, {case['p']} sites", int(case["covered_demand"])
        found = bench.run(
            name,
            "engine",
            {**settings, "limit": 5 if bench.quick else bench.limit},
            homes=places,
            sites=places,
            weight=people,
        )
        bench.check(found["bound"] >= best, f"{name}: the bound is below a known plan")
        under.append(1 - found["objective"] / best)
        rows.append([name, f"{best:,}", f"{found['objective']:,.0f}", f"{under[-1]:.3%}", gap(found)])
    remark = f"Mean {mean(under):.3%} under the best known, at worst {max(under):.3%}."
    table(
        f"Covering New York, {bench.limit:g} s limit",
        ["Case", "Best known", "Dropsite", "Under by", "Bound"],
        rows,
        remark,
    )


def tours(bench: Bench) -> None:
    """The covering-tour paper's grid of cases."""
    runs, hits = [], 0
    for row, case in enumerate(data.table("tsplib/tour_optima.csv")[:: 40 if bench.quick else 1]):
        matrix, size, optimum = data.tsplib(case["instance"]), int(case["candidates"]), float(case["objective"])
        settings = {
            "model": "covering_tour",
            "radius": float(case["radius"]),
            "options": {"count": int(case["p"]), "alpha": float(case["alpha"])},
        }
        found = bench.run(
            f"tour {row} of {size} {optimum}",
            "engine",
            {**settings, "limit": 10},
            matrix=matrix[:, :size],
            legs=matrix[:size, :size],
        )
        bench.check(
            found["bound"] - 1e-4 <= optimum <= found["objective"] + 1e-4, f"tour {row}: the optimum is out of bounds"
        )
        runs.append(found)
        hits += abs(found["objective"] - optimum) < 1e-4
    table(
        "Covering tours, 10 s limit",
        ["Cases", "Optimum found", "Proven", "Time"],
        [[len(runs), hits, sum(found["proven"] for found in runs), _spread(runs)]],
    )
