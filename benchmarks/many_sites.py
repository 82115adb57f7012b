"""The hundreds of sites that real rules ask for, on Las Palmas and Berlin: the gap, the walk and the time limit."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from dropsite_engine.prepare.candidates import on_grid

from . import data
from .measure import Answer, Bench, gap, heading, memory, model, remark, row

_SHORT_LIMITS = (2, 15)


def _town(name: str, candidates: str) -> dict[str, Any]:
    """People are footprint ÷ 40 m², from 1 to 60, and loads lie within 20 % of 0.7 times that."""
    homes, sites = data.town_points(name)
    people = np.clip(np.round(shapely.area(data.town_layer(name, "buildings")) / 40), 1, 60)
    load = 0.7 * people * np.random.default_rng(0).uniform(0.8, 1.2, len(people))
    if candidates == "grid":
        sites = on_grid(homes, 100)
    return {"homes": homes, "sites": sites, "weight": people, "load": load}


def _cases() -> dict[str, tuple[dict[str, Any], dict[str, Any]]]:
    """Each one's settings and arrays."""
    grid, own, berlin = _town("las_palmas", "grid"), _town("las_palmas", "own"), _town("berlin", "grid")
    coverage, cases = model("capacitated_coverage", 400, count=100), {}
    for name, town, settings, share in (
        ("Fewest sites, 300 m, each holding 1/400", grid, model("fewest_sites", 300), 1 / 400),
        ("95 % within 150 m", grid, model("fewest_sites", 150, target_share=0.95), None),
        ("Median, 30 of 670, 20 % spare", own, model("shortest_travel", count=30), 1.2 / 30),
        ("Coverage, 100 sites, 400 m, each holding 1/110", grid, coverage, 1 / 110),
        ("The same in Berlin", berlin, coverage, 1 / 110),
    ):
        cases[name] = settings, {**town, "capacity": town["load"].sum() * share} if share else town
    return cases


def _outcome(plan: Answer) -> str:
    return plan.get("refusal") or f"{plan['objective']:,.0f}, {gap(plan)}"


def quality(bench: Bench) -> None:
    """Each case as it stands, and with NEAREST."""
    heading(f"Hundreds of sites, {bench.limit:g} s limit", "Case", "Answer", "Mean walk", "Search", "With NEAREST")
    remarks = []
    for name, (settings, arrays) in list(_cases().items())[-1 if bench.quick else 0 :]:
        with_flow, by_nearest = settings["model"] == "capacitated_coverage", ""
        plan = bench.solve(name, {**settings, "flow": with_flow}, **arrays)
        if "capacity" in arrays:
            nearest = bench.solve(f"{name} nearest", settings, **arrays, nearest=True)
            by_nearest = _outcome(nearest)
            if "refusal" not in nearest:
                by_nearest += f", {nearest['mean_cost']:.0f} m"
                on_one_side = (nearest["objective"] - plan["bound"]) * (plan["objective"] - plan["bound"]) >= 0
                bench.check(on_one_side, f"{name}: NEAREST beats the bound")
        else:
            rival = model("max_coverage", settings["radius"], count=int(plan["objective"]) - 1)
            share = bench.solve(f"{name} rival", rival, **arrays)["objective"] / arrays["weight"].sum()
            remarks.append(f"{name}: with one site fewer, maximum coverage reaches {share:.2%}.")
        walk = f"{plan['mean_cost']:.0f} m" + (f" (flow {plan['flow_cost']:.0f} m)" if with_flow else "")
        row(name, _outcome(plan), walk, f"{plan['search_s']:.1f} s, {memory(plan)}", by_nearest)
    for text in remarks:
        remark(text)


def time_limits(bench: Bench) -> None:
    """How long each model's search takes on the wall clock at short limits."""
    heading("The time limit", "Case", *(f"At {limit} s" for limit in _SHORT_LIMITS))
    cases = _cases()
    (median, own), (_, grid) = cases["Median, 30 of 670, 20 % spare"], cases["95 % within 150 m"]
    centre, roomy = model("shortest_travel", count=30, minimise="worst"), {**own}
    del roomy["capacity"]
    cases["Centre, 30 of 670, 20 % spare"] = centre, own
    cases |= {
        f"{name}, NEAREST": (settings, {**arrays, "nearest": True})
        for name, (settings, arrays) in cases.items()
        if "capacity" in arrays
    }
    legs = np.linalg.norm(own["sites"][:, None] - own["sites"], axis=2)
    cases |= {
        "Maximum coverage, 274 sites, 150 m": (model("max_coverage", 150, count=274), grid),
        "Median, 30 of 670": (median, roomy),
        "Centre, 30 of 670": (centre, roomy),
        "Tour, 30 of 670, 400 m": (model("covering_tour", 400, count=30), {**roomy, "legs": legs}),
    }
    for name, (settings, arrays) in list(cases.items())[: 1 if bench.quick else None]:
        runs = [bench.solve(f"{name} at {limit} s", {**settings, "limit": limit}, **arrays) for limit in _SHORT_LIMITS]
        row(name, *(f"{run['search_s']:.1f} s: {_outcome(run)}" for run in runs))
