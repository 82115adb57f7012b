"""A container plan from its containers, and the rules that those break if the planner has set them by hand."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..containers import ContainerPlan, Equipment, Given
from ..messages import Note
from ..search.containers.problem import ContainerProblem

_SLACK = 1 + 1e-6  # a figure this little over its limit keeps it


def plan_of(facts: ContainerProblem, is_open: Mask, counts: Ints, days: Floats, site_cost: Floats) -> ContainerPlan:
    """With no proof. `counts` and `days` are as in `Equipment`. Today's containers are used before any is bought."""
    problem, takes, today = facts.problem, np.asarray(counts.any(axis=2)).T, facts.counts.swapaxes(0, 1)
    site_of = np.array([costs.nearest_site(sites) for costs, sites in zip(facts.near, takes.T)])
    trips = np.where(site_of >= 0, [costs.least(sites) for costs, sites in zip(facts.near, takes.T)], np.nan)
    kept, new = np.minimum(counts, today), is_open & ~problem.existing
    bought = (counts - kept).sum(axis=(0, 1))
    running = sum(np.nansum(counts[:, :, at] * kind.running_cost(days)) for at, kind in enumerate(facts.types))
    written_off = bought @ [kind.price / kind.years for kind in facts.types]
    every, farthest = (site_of >= 0).all(axis=0), (np.nan_to_num(trips).argmax(axis=0), np.arange(problem.n_demand))
    longest = np.where(every, site_of[farthest], -1), np.where(every, trips[farthest], np.nan)
    plan = ContainerPlan(problem, is_open, *longest, 0.0, 0.0, False)
    plan.equipment = Equipment(
        today=today,
        kept=kept,
        bought=counts - kept,
        kept_litres=facts.litres.swapaxes(0, 1) * (kept / np.maximum(today, 1)),
        days=days,
        people=facts.loads(takes, np.broadcast_to(problem.weight, facts.kg.shape)).T,
        kg=facts.loads(takes, facts.kg).T,
        kg_today=facts.kg_today.T,
        kg_in_all=facts.kg.sum(axis=1),
        site_of=site_of,
        cost=trips,
        served_today=np.array([costs.nearest_pair(sites) >= 0 for costs, sites in zip(facts.near, facts.today.T)]),
        overflow=facts.overflow,
        today_cost=facts.today_cost,
        yearly_cost=float(running + written_off + site_cost @ new),
        investment=float(bought @ [kind.price for kind in facts.types]),
    )
    return plan


def with_given(
    facts: ContainerProblem, found: ContainerPlan | None, given: Given, site_cost: Floats, budget: float | None
) -> ContainerPlan:
    """The sites that are not fixed have what the search has `found`."""
    counts, days = given.counts, given.days
    if found:
        counts = np.where(given.fixed[:, None], counts, found.equipment.kept + found.equipment.bought)
        days = np.where(given.fixed, days, found.equipment.days)
    is_open = counts.any(axis=(0, 2)) | (facts.problem.existing & ~facts.today.any(axis=1))
    plan = plan_of(facts, is_open, counts, days, site_cost)
    plan.objective = plan.bound = plan.equipment.yearly_cost if budget is None else plan.covered
    plan.notes = found.notes if found else []
    plan.equipment = replace(plan.equipment, breaches=[*_of_streams(facts, plan, budget), *_of_sites(facts, plan)])
    return plan


def _of_streams(facts: ContainerProblem, plan: ContainerPlan, budget: float | None) -> Iterator[Note]:
    found, weight = plan.equipment, plan.problem.weight
    litres = found.kept_litres.sum(axis=2) + found.bought @ [kind.litres for kind in facts.types]
    for row, stream in enumerate(facts.streams):
        fill = np.nan_to_num(stream.litres(found.kg[row], found.days[row])) / np.maximum(litres[row], 1e-9)
        if len(sites := np.flatnonzero(fill > facts.max_fill * _SLACK)):
            yield Note(
                "The containers for {stream} get too full at {n} {n:site|sites}: {sites}. The limit is {most:%}, and "
                "they reach {fill:%}.",
                stream=stream.name,
                n=len(sites),
                sites=sites[np.argsort(-fill[sites])],
                most=facts.max_fill,
                fill=round(float(fill.max()), 3),
            )
        share, most = (weight @ has / weight.sum() for has in (found.site_of[row] >= 0, facts.near[row].reachable))
        if budget is None and share * (1 + 1e-9) < min(stream.share, most):
            about = {"stream": stream.name, "share": share, "target": stream.share}
            yield Note("Only {share:%} have {stream} within reach. The target is {target:%}.", **about)
    if budget is not None and found.yearly_cost > budget * _SLACK:
        yield Note("The yearly cost is above the budget.")


def _of_sites(facts: ContainerProblem, plan: ContainerPlan) -> Iterator[Note]:
    problem, found, is_open = plan.problem, plan.equipment, plan.is_open
    area = (found.kept + found.bought).sum(axis=0) @ [kind.area_m2 for kind in facts.types]
    lacking = is_open & ~problem.existing & ~found.takes.all(axis=0) & facts.together
    given_up = plan.closed_sites if len(plan.closed_sites) > problem.may_close else plan.closed_sites[:0]
    too_close = problem.too_close[is_open[problem.too_close].all(axis=1)]
    faults = (
        (Note("The containers need more space than there is"), np.flatnonzero(area > facts.space * _SLACK)),
        (Note("A new site does not take every stream"), np.flatnonzero(lacking)),
        (Note("A required site has no container"), np.flatnonzero(problem.required & ~is_open)),
        (Note("More of today's sites close than MAY_CLOSE allows"), given_up),
        (Note("Sites lie closer than MIN_SPACING"), np.unique(too_close)),
    )
    for fault, sites in faults:
        if len(sites):
            yield Note("{fault}: {sites}.", fault=fault, sites=sites)
    if problem.floors and (short := ~problem.floors.met(problem.weight, plan.served, is_open)).any():
        yield Note("These districts are below their minimum: {names}.", names=np.array(problem.floors.names)[short])
