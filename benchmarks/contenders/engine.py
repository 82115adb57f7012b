"""Dropsite's engine, from coordinates or a matrix to a verified plan."""

from __future__ import annotations

import time
from typing import Any

import dropsite_engine as engine
import numpy as np
from dropsite_engine.jobs.worker import put_off_unused_parts

from . import case


def main() -> None:
    """`model` names the function, `options` are its arguments, and the arrays besides are the Problem's."""
    put_off_unused_parts()  # as the plugin starts the engine
    settings, arrays = case.read()
    radius, began = settings.get("radius"), time.monotonic()
    if "matrix" in arrays:
        costs = engine.Costs.from_matrix(arrays.pop("matrix"))
    elif "streets" in arrays:
        import shapely

        streets = engine.Streets(shapely.linestrings(arrays.pop("streets"), indices=arrays.pop("street_of")))
        network, paths = engine.Network(arrays.pop("homes"), arrays.pop("sites"), streets), time.monotonic()
        costs = network.costs(radius)
    else:
        costs = engine.StraightLine(arrays.pop("homes"), arrays.pop("sites"), crs=settings.get("crs")).costs(radius)
    travel_s = time.monotonic() - began
    if "model" not in settings:
        case.answer(pairs=len(costs), travel_s=travel_s, search_s=time.monotonic() - paths)
        return
    options = {**settings["options"], **({"legs": arrays.pop("legs")} if "legs" in arrays else {})}
    model, problem = getattr(engine, settings["model"]), engine.Problem(costs, radius, **arrays)
    began = time.monotonic()
    try:
        plan = model(problem, **options, search=engine.Search(settings["limit"], settings.get("seed", 0)))
    except (engine.ConflictError, engine.NoPlanError) as error:
        refusal = "cannot be done" if isinstance(error, engine.ConflictError) else "no plan found"
        case.answer(refusal=refusal, search_s=time.monotonic() - began)
        return
    search_s = time.monotonic() - began
    flow_cost = _walk_of_a_flow(plan) if settings.get("flow") else None
    figures = {name: getattr(plan, name) for name in ("objective", "bound", "gap", "proven", "open_sites", "mean_cost")}
    case.answer(**figures, search_s=search_s, flow_cost=flow_cost)


def _walk_of_a_flow(plan: Any) -> float:
    """The least mean walk of the same homes to the same sites if loads may be split, by HiGHS."""
    from scipy import optimize, sparse  # slow to load, and the other runs are timed from their start

    problem = plan.problem
    costs = problem.costs.where(plan.served[problem.costs.demand] & plan.is_open[problem.costs.site])
    pairs = np.arange(len(costs))
    found = optimize.linprog(
        problem.weight[costs.demand] * costs.cost,
        sparse.csr_array((problem.load[costs.demand], (costs.site, pairs)), (costs.n_sites, len(pairs))),
        problem.capacity,
        sparse.csr_array((np.ones(len(pairs)), (costs.demand, pairs)), (costs.n_demand, len(pairs))),
        plan.served.astype(float),
    )
    return float(found.fun / plan.covered)


if __name__ == "__main__":
    main()
