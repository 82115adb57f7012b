"""Recomputes a container plan from the costs and the user's own tables. It shares no code with the model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .arrays import Floats
from .containers import ContainerPlan, ContainerType, Stock, Stream
from .verify import check_objective, check_sites, nearest_sites, no_more, require

_FILL_SLACK = 1 + 1e-7  # loads are rounded to a millionth of a millionth of the largest kit


def check(
    plan: ContainerPlan,
    streams: Sequence[Stream],
    types: Sequence[ContainerType],
    kg: Floats,
    stock: Stock,
    space: Floats,
    site_cost: Floats,
    max_fill: float,
    together: bool,
    budget: float | None,
) -> None:
    problem, found, weight = plan.problem, plan.equipment, plan.problem.weight
    check_sites(plan)
    today, litres_today = np.zeros((2, *found.bought.shape))
    np.add.at(today, (stock.stream, stock.site, stock.type), 1)
    np.add.at(litres_today, (stock.stream, stock.site, stock.type), stock.litres)
    kept, kept_litres = today * plan.is_open[:, None], litres_today * plan.is_open[:, None]
    require((found.kept == kept).all() and np.allclose(found.kept_litres, kept_litres), "today's containers are wrong")
    litres, area, price, years, upkeep, lift = np.array(
        [(kind.litres, kind.area_m2, kind.price, kind.years, kind.upkeep, kind.lift_cost) for kind in types], float
    ).T
    counts, new = kept + found.bought, plan.is_open & ~problem.existing
    takes = counts.any(axis=2)
    require((found.bought >= 0).all() and (takes == np.isfinite(found.days)).all(), "a container is never emptied")
    require(not takes[:, ~plan.is_open].any(), "a container stands at a site that is shut")
    require((takes.all(axis=0) if together else takes.any(axis=0))[new].all(), "a new site lacks a stream")
    limit = np.maximum(space, (today @ area).sum(axis=0))
    require(no_more((counts @ area).sum(axis=0), limit * _FILL_SLACK), "containers take more space than there is")

    spent, every = list(site_cost[new]), np.ones(len(weight), bool)
    for row, stream in enumerate(streams):
        taking, days = takes[row], found.days[row, takes[row]]
        within, brought = (
            replace(plan, problem=problem.but(costs=problem.costs.within(limit)))
            for limit in (stream.reach, 3 * stream.reach if stream.farthest is None else stream.farthest)
        )
        site_of = nearest_sites(within, taking)
        require((site_of == found.site_of[row]).all(), "someone does not go to the nearest site that takes the stream")
        load, load_today = (
            np.bincount(nearest_sites(brought, sites) + 1, kg[row], len(taking) + 1)[1:][taking]
            for sites in (taking, today[row].any(axis=1))
        )
        require(np.allclose(load, found.kg[row, taking], 1e-9, 0), "a site's waste is wrong")
        suits = [not kind.streams or stream.name in kind.streams for kind in types]
        require(not found.bought[row][:, ~np.array(suits)].any(), "a type is bought for a stream that it is not for")
        require(np.isin(days, [*stream.days, stream.days_today or stream.days[0]]).all(), "an interval is not allowed")
        a_day = 1 / 365 / stream.kg_m3 * 1000
        held = (kept_litres[row].sum(axis=1) + found.bought[row] @ litres)[taking]
        fits = load * a_day * days <= max_fill * held * _FILL_SLACK
        at_most = load_today * a_day * max(*stream.days, stream.days_today or 0)
        overflowed = at_most > max_fill * litres_today[row, taking].sum(axis=1)
        require((fits | (overflowed & (load <= load_today * _FILL_SLACK))).all(), "a container overflows")
        spent += [
            *counts[row, taking] @ upkeep,
            *(counts[row, taking] @ lift) * 365 / days,
            *found.bought[row] @ (price / years),
        ]
        reachable = np.bincount(within.problem.costs.demand, minlength=len(weight)) > 0
        enough = stream.share < 1 and no_more(stream.share * math.fsum(weight), math.fsum(weight[site_of >= 0]))
        require(
            budget is not None or enough or not weight[reachable & (site_of < 0)].any(), "a stream misses its share"
        )
        every &= site_of >= 0

    cost = math.fsum(spent)
    require((every == (plan.site_of >= 0)).all(), "the served are not those who have every stream")
    require(math.isclose(cost, found.yearly_cost, rel_tol=1e-9), "the yearly cost is wrong")
    require(math.isclose((found.bought @ price).sum(), found.investment, rel_tol=1e-9), "the investment is wrong")
    require(budget is None or no_more(cost, budget * (1 + 1e-9)), "the budget is overspent")
    check_objective(plan, cost if budget is None else math.fsum(weight[every]), maximised=budget is not None)
