"""Floors that cannot be met: which district, and the most that it can get."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ...messages import ConflictError, percent
from ...problem import Problem
from ..clock import Clock, Search
from ..covering.quotas import Quotas
from ..cpsat import Model
from ..linear import relax
from ..program import Program
from ..solver import Solver

_ADVICE_TIME, _ADVICE_S = 0.5, 4  # at most, for each figure in a message: better advice against a later error
_LEAST_S = 0.5  # for all of them: any advice against the time limit
_MOST_TRIED = 3  # districts that are tried alone
_ROOM = 10  # as in `Solver.formulate`


@dataclass(frozen=True, eq=False)
class _Elastic:
    """A program whose floors may be missed. The rest is as in `Quotas.add_to`."""

    program: Program
    quotas: Quotas
    x: Ints
    points: Ints
    served: Ints
    slack: Ints


def check_reach(problem: Problem, quotas: Quotas, reached: Mask, may: Mask) -> None:
    """Name the floors that are not met even if all sites that `may` open do, and so serve the `reached`."""
    floors = quotas.floors
    by_share, by_sites = map(np.flatnonzero, np.split(quotas.lacking(reached, may), 2))
    if len(by_share):
        most = floors.summed(problem.weight * reached)[by_share] / floors.summed(problem.weight)[by_share]
        raise ConflictError(
            "DISTRICT_SHARE cannot be met in {n} {n:district|districts}, even if every candidate opens. The most that "
            "{n:it|each} can get: {districts}. Lower {n:its|their} minimum, raise RADIUS, or add candidates there.",
            n=len(by_share),
            districts=[
                f"{floors.names[district]} {_down(share)} (< {percent(floors.share[district])})"
                for share, district in sorted(zip(most, by_share))
            ],
        )
    if len(by_sites):
        most = floors.counted(may)
        raise ConflictError(
            "DISTRICT_SITES cannot be met in {n} {n:district|districts}, where too few sites may open. The most that "
            "{n:it|each} can get: {districts}. Lower {n:its|their} minimum, or add candidates there.",
            n=len(by_sites),
            districts=[f"{floors.names[own]} {most[own]:.0f} (< {floors.sites[own]:.0f})" for own in by_sites],
        )


def conflict(solver: Solver, quotas: Quotas, weight: Floats, clock: Clock) -> ConflictError:
    """The rules together are proven to conflict. A floor is blamed alone only where that is proven too."""
    clock = Clock.start(Search(min(max(clock.left, _LEAST_S), _ADVICE_S * (_MOST_TRIED + 2)), stop=clock.search.stop))
    in_general = ConflictError(
        "The districts' minimums cannot all be met under the other rules. Lower the minimums, or loosen the other "
        "rules."
    )
    if not (built := solver.formulated(solver.rules, solver.start, _ROOM)) or not built[1].served:
        return in_general
    model, form, slack = built
    elastic = _Elastic(model.program(), quotas, np.atleast_2d(form.x)[-1], *built[1].served, slack)
    model.maximise(slack, -1 / model.upper(slack).clip(1))
    closest = model.solve(clock.part(_ADVICE_TIME, _ADVICE_S)).values
    if closest is None or not closest[slack].any():
        return in_general
    missed = closest[elastic.slack] / np.maximum(elastic.program.upper[elastic.slack], 1)
    short = np.argsort(-missed, kind="stable")[: np.count_nonzero(missed)].tolist()
    for limit in short[:_MOST_TRIED]:
        about, impossible = _most(elastic, weight, limit, closest, clock, alone=True)
        if impossible:
            return ConflictError(
                "{parameter} cannot be met in {district}. Its minimum is {floor}, and under the other rules it can "
                "get at most {most}. Lower that minimum, or loosen the limits on the sites, such as COUNT.",
                **about,
            )
    if len(short) == 1:
        about, impossible = _most(elastic, weight, short[0], closest, clock, alone=False)
        if impossible:
            return ConflictError(
                "The districts' minimums cannot all be met together. If the others are met, {district} can get at "
                "most {most}, but {parameter} asks for {floor}. Lower the minimums, or loosen the limits on the "
                "sites, such as COUNT.",
                **about,
            )
    names, figures = elastic.quotas.floors.names, []
    for limit in short:
        variables, worth, floor, shown = _floor(elastic, weight, limit)
        figures.append(f"{names[limit % len(names)]} {shown(worth @ closest[variables])} (< {shown(floor)})")
    return ConflictError(
        "The districts' minimums cannot all be met together. The closest plan that was found misses {n} of them: "
        "{districts}. Lower the minimums, or loosen the limits on the sites, such as COUNT.",
        n=len(short),
        districts=figures,
    )


def _most(
    elastic: _Elastic, weight: Floats, limit: int, start: Ints, clock: Clock, alone: bool
) -> tuple[dict[str, Any], bool]:
    """The words for a bound on what one district gets, and whether that is below its floor."""
    floors, (variables, worth, floor, shown) = elastic.quotas.floors, _floor(elastic, weight, limit)
    program, clock = elastic.program.aiming(variables, worth), clock.part(_ADVICE_TIME, _ADVICE_S)
    if not alone:  # the other floors must be met
        others = mask_of(np.delete(elastic.slack, limit), len(program.upper))
        program = replace(program, upper=np.where(others, 0, program.upper))
    relaxed = relax(program, clock.part(_ADVICE_TIME))
    most = min(Model.of(program, start).solve(clock).bound, relaxed.bound if relaxed else np.inf)
    about = {
        "parameter": "DISTRICT_SHARE" if limit < len(floors) else "DISTRICT_SITES",
        "district": floors.names[limit % len(floors)],
        "floor": shown(floor),
        "most": shown(min(max(most, 0), floor)),
    }
    return about, 0 <= most < floor * (1 - 1e-9)


def _floor(elastic: _Elastic, weight: Floats, limit: int) -> tuple[Ints, Floats, float, Any]:
    """What a district gets, as variables and coefficients; its floor; and how to write such a figure."""
    floors = elastic.quotas.floors
    district = limit % len(floors)
    if limit >= len(floors):
        x = elastic.x[floors.members(floors.of_site)[district]]
        return x, np.ones(len(x)), floors.sites[district], lambda sites: str(math.floor(sites + 1e-6))
    own = floors.members(floors.of_demand[elastic.points])[district]
    share = weight[elastic.points[own]] / floors.summed(weight)[district]
    return elastic.served[own], share, floors.share[district], _down


def _down(share: float) -> str:
    """In per cent, and never above the truth, so that a floor of that figure can be met."""
    return percent(math.floor(share * 1000 + 1e-6) / 1000 if share >= 0.001 else share)
