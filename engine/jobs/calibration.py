"""Each home's waste, brought into line with what was measured at today's sites."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, Ints, mask_of, totals
from ..containers import Stream
from ..messages import InputError
from ..problem import Problem
from ..records.containers import ContainerJob, ContainerModel
from ..travel.costs import Costs
from .reporter import Reporter

_SLIP = 0.004  # of the assumed amount: less than this was given in another unit


def calibrated(
    problem: Problem, model: ContainerModel, job: ContainerJob, reporter: Reporter
) -> tuple[Problem, Floats, Floats]:
    """The problem, the kg of its demand, and each stream's factor for the homes of unmeasured sites, or NaN.

    Those who use a measured site are scaled to it. What comes to a site that nobody uses, or to a centre from beyond
    its neighbours, gets a demand point there. The producers, which follow the homes, keep their amounts elsewhere.
    """
    measured, n_homes = job.measured, job.n_homes
    kg, factors, unused = model.kg.copy(), np.full(len(measured), np.nan), np.zeros(measured.shape)
    for row, (stream, amounts) in enumerate(zip(model.streams, measured)):
        takes = mask_of(model.stock.site[model.stock.stream == row], problem.n_sites)
        site_of = problem.costs.within(stream.brought_from).nearest_site(takes)
        site_of[site_of < 0] = problem.n_sites
        assumed = totals(site_of, kg[row], problem.n_sites + 1)[:-1]
        is_measured = takes & np.isfinite(amounts)
        draws = is_measured & ((assumed == 0) | (job.centres & (amounts > assumed)))
        unused[row] = np.where(draws, amounts - assumed, 0)
        if len(sites := np.flatnonzero(is_measured & ~draws)):
            factors[row] = amounts[sites].sum() / assumed[sites].sum()
            by_site = np.where(np.append(draws, False), 1, factors[row])
            by_site[sites] = amounts[sites] / assumed[sites]
            _check(stream, problem.site_ids[sites], amounts[sites], assumed[sites])
            of_producers = totals(site_of[n_homes:], kg[row, n_homes:], problem.n_sites + 1)[sites]
            if len(short := sites[of_producers > amounts[sites]]):
                reporter.tell(
                    "At {sites}, less {stream} was measured than the other producers alone are said to bring. The "
                    "measured amount counts.",
                    sites=problem.site_ids[short],
                    stream=stream.name,
                    caveat=True,
                )
            is_scaled = (np.arange(len(site_of)) < n_homes) | np.isin(site_of, sites)
            kg[row] *= np.where(is_scaled, by_site[site_of], 1)
    stream_of, sites = unused.nonzero()
    added_kg = np.zeros((len(kg), len(sites)))
    added_kg[stream_of, np.arange(len(sites))] = unused[stream_of, sites]
    return _with_points_at(problem, sites) if len(sites) else problem, np.hstack([kg, added_kg]), factors


def _check(stream: Stream, names: Any, measured: Floats, assumed: Floats) -> None:
    if (slipped := (measured > 0) & (measured < _SLIP * assumed)).any():
        raise InputError(
            "MEASURED has only {kg} kg of {stream} a year at {site}, where {assumed} kg would be usual. If the figure "
            "is in tonnes, write it in kg. Otherwise remove the row.",
            kg=measured[slipped][0],
            stream=stream.name,
            site=str(names[slipped][0]),
            assumed=round(assumed[slipped][0]),
        )


def _with_points_at(problem: Problem, sites: Ints) -> Problem:
    """With a further demand point at each of these sites, which has no people and no other site."""
    costs, count = problem.costs, len(sites)
    added = zip((costs.demand, costs.site, costs.cost), (costs.n_demand + np.arange(count), sites, np.zeros(count)))
    pairs = (np.append(old, new.astype(old.dtype)) for old, new in added)
    floors = problem.floors and problem.floors.among()
    if floors:
        floors.of_demand = np.append(floors.of_demand, np.full(count, -1))
    return problem.but(
        costs=Costs(costs.n_demand + count, costs.n_sites, *pairs),
        weight=np.append(problem.weight, np.zeros(count)),
        load=None,
        demand_ids=np.append(problem.demand_ids, problem.site_ids[sites]),
        floors=floors,
    )
