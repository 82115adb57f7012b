"""The job that solves many scenarios on costs that are worked out once. Each one is handed over as it finishes."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError
from ..problem import Problem
from ..search.clock import Search
from .siting import problem_of, solve, truck_of
from .travelling import travel_of
from .wire import Parcel
from .worker import Reporter

_FIGURES = ("status", "objective", "bound", "gap", "covered", "covered_share", "mean_cost", "max_cost")


@dataclass(frozen=True, eq=False)
class Sweep:
    """All that the scenarios share. `sample` numbers each site's candidate sample, with 0 for those in all."""

    model: str
    problem: Problem
    options: dict[str, Any]
    legs: Floats | None
    sample: Ints

    def solve(self, scenario: dict[str, Any], search: Search) -> dict[str, Any]:
        """One row. An impossible scenario gives its reason."""
        began = time.monotonic()
        sites = np.flatnonzero((self.sample == 0) | (self.sample == scenario["sample"]))
        options = {**self.options, **{name: scenario[name] for name in ("count", "beta") if scenario[name] is not None}}
        if self.legs is not None:
            nodes = np.append(sites, np.arange(len(self.sample), len(self.legs)))
            options["legs"] = self.legs[nodes[:, None], nodes]
        capacity = self.problem.capacity
        if capacity is not None and scenario["factor"] is not None:
            capacity = np.where(np.isinf(capacity), capacity, np.nan_to_num(capacity, posinf=0) * scenario["factor"])
        try:
            problem = self.problem.but(radius=scenario["radius"], capacity=capacity).among(sites)
            plan = solve(
                self.model, problem, options, replace(search, start=np.flatnonzero(np.isin(sites, search.start)))
            )
        except InputError as error:
            return {"status": "impossible", "reason": vars(error.note), "seconds": time.monotonic() - began}
        tiers = np.bincount(plan.tier, problem.weight, len(plan.inner_radii) + 2)[1:]
        stops = plan.tour[plan.tour < len(sites)] if self.legs is not None else plan.open_sites
        amounts = {"n_demand": np.ones(problem.n_demand), "served": problem.weight, "load": problem.load}
        return {
            **{name: getattr(plan, name) for name in _FIGURES},
            **{name: plan.by_site(amount)[stops] for name, amount in amounts.items()},
            **{name: getattr(plan, name, None) for name in ("tour_length", "alpha")},
            "sites": sites[stops],
            "tiers": dict(zip(map(str, (*plan.inner_radii, "outer")), tiers)),
            "seconds": time.monotonic() - began,
        }


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """The rows go out as "part" messages; the result itself is empty."""
    values = job.values
    problem, truck = problem_of(job, travel_of(job, reporter), reporter), truck_of(job, reporter)
    sample = job.arrays.get("sample", np.zeros(problem.n_sites, int))
    sweep = Sweep(values["model"], problem, values["options"], truck.legs if truck else None, sample)
    search, scenarios = Search(values["time_limit"], values["seed"], stop=reporter.stop), values["scenarios"]
    reporter.stage("sweep")
    if values["scheduler"]:
        from .cluster import on_cluster

        rows = on_cluster(values["scheduler"], sweep, scenarios, search, reporter)
    else:
        rows = _in_turn(sweep, scenarios, search)
    for done, (number, row) in enumerate(rows, 1):
        reporter.send("part", number=number, row=row)
        reporter.send("done", share=done / len(scenarios))
        if reporter.stop.is_set():
            break
    return Parcel()


def _in_turn(sweep: Sweep, scenarios: list[dict[str, Any]], search: Search) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each search starts from the plan before it."""
    for number, scenario in enumerate(scenarios):
        row = sweep.solve(scenario, search)
        search = replace(search, start=row.get("sites", search.start))
        yield number, row
