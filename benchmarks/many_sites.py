"""The hundreds of sites that real rules ask for, on Las Palmas and Berlin: the gap, the walk and the time limit."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from dropsite_engine.prepare.candidates import on_grid

from . import data
from .measure import Bench, gap, table

_SHORT_LIMITS = (2, 15)


def _town(name: str, candidates: str) -> dict[str, Any]:
    """People are footprint ÷ 40 m², from 1 to 60, and loads lie within 20 % of 0.7 times that."""
    homes, own = data.town_points(name)
    people = np.clip(np.round(shapely.area(data.town_layer(name, "buildings")) / 40), 1, 60)
    load = 0.7 * people * np.random.default_rng(0).uniform(0.8, 1.2, len(people))
    return {
        "homes": homes,
        "sites": on_grid(homes, 100) if candidates == "grid" else own,
        "weight": people,
        "load": load,
    }


def _cases() -> dict[str, tuple[dict[str, Any], dict[str, Any]]]:
    """Each one's settings and arrays."""
    grid, own, berlin = _town("las_palmas", "grid"), _town("las_palmas", "own"), _town("berlin", "grid")
    cases = {}
    for name, town, model, radius, options, share in (
        ("Fewest sites, 300 m, each holding 1/400", grid, "fewest_sites", 300, {}, 1 / 400),
        ("95 % within 150 m", grid, "fewest_sites", 150, {"target_share": 0.95}, None),
        ("Median, 30 of 670, 20 % spare", own, "shortest_travel", None, {"count": 30}, 1.2 / 30),
        ("Coverage, 100 sites, 400 m, each holding 1/110", grid, "capacitated_coverage", 400, {"count": 100}, 1 / 110),
        ("The same in Berlin", berlin, "capacitated_coverage", 400, {"count": 100}, 1 / 110),
    ):
        settings = {"model": model, "radius": radius, "options": options, "flow": model == "capacitated_coverage"}
        cases[name] = settings, {**town, "capacity": town["load"].sum() * share} if share else town
    return cases


def _run(bench: Bench, name: str, settings: dict[str, Any], arrays: dict[str, Any], limit: float) -> dict[str, Any]:
    return bench.run(f"{name} {limit}", "engine", {**settings, "limit": limit}, **arrays)


def _outcome(found: dict[str, Any]) -> str:
    return found.get("refusal") or f"{found['objective']:,.0f}, {gap(found)}"


def quality(bench: Bench) -> None:
    """Each case as it stands, and with NEAREST."""
    rows, remarks = [], []
    for name, (settings, arrays) in list(_cases().items())[-1 if bench.quick else 0 :]:
        found = _run(bench, name, settings, arrays, bench.limit)
        nearest = None
        if "capacity" in arrays:
            nearest = _run(
                bench, f"{name} nearest", {**settings, "flow": False}, {**arrays, "nearest": True}, bench.limit
            )
            bench.check(
                "refusal" in nearest
                or (nearest["objective"] - found["bound"]) * (found["objective"] - found["bound"]) >= 0,
                f"{name}: NEAREST beats the bound",
            )
        else:
            rival = {**settings, "model": "max_coverage", "options": {"count": int(found["objective"]) - 1}}
            share = _run(bench, f"{name} rival", rival, arrays, bench.limit)["objective"] / arrays["weight"].sum()
            remarks.append(f"{name}: with one site fewer, maximum coverage reaches {share:.2%}.")
        walk = f"{found['mean_cost']:.0f} m" + (f" (flow {found['flow_cost']:.0f} m)" if settings["flow"] else "")
        by_nearest = (
            f"{_outcome(nearest)}" + (f", {nearest['mean_cost']:.0f} m" if "mean_cost" in nearest else "")
            if nearest
            else ""
        )
        rows.append([name, _outcome(found), walk, f"{found['search_s']:.1f} s, {found['peak_mb']:,.0f} MB", by_nearest])
    table(
        f"Hundreds of sites, {bench.limit:g} s limit",
        ["Case", "Answer", "Mean walk", "Search", "With NEAREST"],
        rows,
        *remarks,
    )


def time_limits(bench: Bench) -> None:
    """How long each model's search takes on the wall clock at short limits."""
    cases = _cases()
    (median, own), (covering, grid) = cases["Median, 30 of 670, 20 % spare"], cases["95 % within 150 m"]
    centre, roomy = {**median, "options": {"count": 30, "minimise": "worst"}}, {**own}
    del roomy["capacity"]
    cases["Centre, 30 of 670, 20 % spare"] = centre, own
    cases |= {
        f"{name}, NEAREST": (settings, {**arrays, "nearest": True})
        for name, (settings, arrays) in cases.items()
        if "capacity" in arrays
    }
    legs = np.linalg.norm(own["sites"][:, None] - own["sites"], axis=2)
    cases |= {
        "Maximum coverage, 274 sites, 150 m": ({**covering, "model": "max_coverage", "options": {"count": 274}}, grid),
        "Median, 30 of 670": (median, roomy),
        "Centre, 30 of 670": (centre, roomy),
        "Tour, 30 of 670, 400 m": ({**median, "model": "covering_tour", "radius": 400}, {**roomy, "legs": legs}),
    }
    rows = []
    for name, (settings, arrays) in list(cases.items())[: 1 if bench.quick else None]:
        runs = [_run(bench, name, {**settings, "flow": False}, arrays, limit) for limit in _SHORT_LIMITS]
        rows.append([name, *(f"{found['search_s']:.1f} s: {_outcome(found)}" for found in runs)])
    table("The time limit", ["Case", *(f"At {limit} s" for limit in _SHORT_LIMITS)], rows)
