"""What keeps a container plan from being made: the row to blame, and the cure."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Mask, mask_of
from ...messages import ConflictError, InputError, Note, rounded_up
from ..covering.quotas import Quotas
from ..floors.conflicts import check_reach
from ..rules import Rules
from .kits import ROUNDING
from .problem import ContainerProblem, OverflowCure
from .task import ContainerTask

_MOST_STREAMS = 60  # the annealer holds a site's streams as the bits of one number


def check_tables(facts: ContainerProblem) -> list[Note]:
    """Streams, types and today's containers must suit each other, and the sites."""
    streams, types, stock, problem = facts.streams, facts.types, facts.stock, facts.problem
    names = [stream.name for stream in streams]
    if not streams or not types or len(set(names)) < len(names):
        raise InputError("A plan needs one type of container or more, and one stream or more, each with its own name.")
    if len(streams) > _MOST_STREAMS:
        raise InputError(
            "A plan can have at most {n} streams. Join some streams, or plan them separately.", n=_MOST_STREAMS
        )
    ends = (stock.site, problem.n_sites), (stock.stream, len(streams)), (stock.type, len(types))
    out_of_range = any(((index < 0) | (index >= end)).any() for index, end in ends)
    if out_of_range or not problem.existing[stock.site].all() or not (stock.litres > 0).all():
        raise InputError("Each of today's containers needs an existing site, a stream, a type and litres above 0.")
    for own in types:
        if unknown := [name for name in own.streams if name not in names]:
            raise InputError(
                "Type “{type}” is for “{stream}”, which is not a stream. The streams are: {names}.",
                type=own.name,
                stream=unknown[0],
                names=names,
            )
    space, smallest = float(facts.given_space.max()) * (1 + ROUNDING), []
    for stream in streams:
        if not (fitting := [own for own in types if own.takes(stream)]):
            raise InputError(
                "No type takes “{stream}”. Name it in a type's streams, or leave it out.", stream=stream.name
            )
        smallest.append(least := min(fitting, key=lambda own: own.area_m2))
        if least.area_m2 > space:
            raise InputError(
                "No type for “{stream}” fits anywhere: the smallest, “{type}”, needs {area} m², and no site has more "
                "than {space} m². Raise SPACE, or add a smaller type.",
                stream=stream.name,
                type=least.name,
                area=least.area_m2,
                space=space,
            )
    if facts.together and (area := sum(own.area_m2 for own in smallest)) > space:
        raise ConflictError(
            "TOGETHER is not possible. The smallest containers of all streams need {area} m², and no site has more "
            "than {space} m². Raise SPACE, or let sites take only some streams.",
            area=area,
            space=space,
        )
    return [
        Note(
            "No container of the type “{type}” is bought. It needs {area} m², and no site has more than {space} m². "
            "Raise SPACE to allow it.",
            type=own.name,
            area=own.area_m2,
            space=space,
            caveat=True,
        )
        for own in types
        if own.area_m2 > space
    ]


def check_sites(facts: ContainerProblem, rules: Rules, may: Mask, targets: bool) -> list[Note]:
    """With all the sites that `may` take each stream, the required ones must open and the targets be met."""
    problem, notes = facts.problem, []
    if (stuck := rules.must & ~rules.existing & ~may.any(axis=1)).any():
        raise ConflictError(
            "The required {n:site|sites} {ids} cannot hold the waste of those who live nearest. Raise SPACE, allow "
            "fewer days between emptyings, or change REQUIRED.",
            n=stuck.sum(),
            ids=problem.site_ids[stuck],
        )
    has = [costs.nearest_pair(own) >= 0 for costs, own in zip(facts.near, may.T)]
    for place, (stream, costs) in enumerate(zip(facts.streams, facts.near)):
        lost = costs.reachable & ~has[place] & (problem.weight > 0)
        if not lost.any():
            continue
        share = float(problem.weight @ has[place] / problem.weight.sum())
        note = _why_lost(facts, rules, place, lost, share)
        if targets and (stream.share == 1 or share < stream.share * (1 - ROUNDING)):
            raise ConflictError(note.template, **note.values)
        notes.append(note)
    if problem.floors:
        may_open = may.any(axis=1) | (rules.existing & rules.may)
        check_reach(problem, Quotas.of(problem.floors, problem.weight), np.all(has, axis=0), may_open)
    return notes


def _why_lost(facts: ContainerProblem, rules: Rules, place: int, lost: Mask, share: float) -> Note:
    problem, stream, costs = facts.problem, facts.streams[place], facts.near[place].of_demand(lost)
    about: dict[str, Any] = {"stream": stream.name, "share": share, "caveat": True}
    kits = facts.shops[place].kits(np.zeros(len(facts.types), np.int64), 0.0)
    most = np.where(kits.area <= facts.room[costs.site, place, None], kits.holds, 0).max(axis=1, initial=0)
    heavy = np.flatnonzero(lost & ~mask_of(costs.demand[facts.kg[place, costs.demand] <= most], len(lost)))
    if len(heavy) and most.any():
        heavy = heavy[np.argsort(-facts.kg[place, heavy], kind="stable")]
        return Note(
            "No site in reach can hold the {stream} of {n} {n:home|homes} (ids {ids}). The largest of them brings "
            "{litres} litres, even with the most frequent emptying. Other homes may have no candidate in reach. In "
            "all, at most {share:%} can have this stream. Raise SPACE, add a larger type, empty more often, lower the "
            "target share, or filter out buildings that have their own bins.",
            n=len(heavy),
            ids=problem.demand_ids[heavy],
            litres=np.ceil(stream.litres(facts.kg[place, heavy[0]], min(stream.days))),
            **about,
        )
    if not rules.may[costs.site].any():
        return Note(
            "The minimum distance (MIN_SPACING) rules out every site for {stream} near {n} {n:home|homes} (ids "
            "{ids}). Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. "
            "Lower MIN_SPACING, or the target share.",
            n=lost.sum(),
            ids=problem.demand_ids[lost],
            **about,
        )
    return Note(
        "Near {n} {n:home|homes} (ids {ids}), no candidate site has room for the {stream} of everyone who would use "
        "it. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, "
        "add candidates there, allow fewer days between emptyings, or lower the target share.",
        n=lost.sum(),
        ids=problem.demand_ids[lost],
        **about,
    )


def check_budget(task: ContainerTask) -> None:
    """It must pay for what stays."""
    sure = task.core & task.rules.must[:, None]
    least = float(task.catalogue.equip(np.arange(len(sure)), sure, np.zeros(sure.shape))[1].sum())
    if not task.affords(least):
        raise ConflictError(
            "Today's containers alone cost at least {least} a year, and BUDGET is {budget}. The budget is for the "
            "whole system. Raise it, or let some sites close (MAY_CLOSE).",
            least=rounded_up(least),
            budget=task.budget,
        )


def conflict(task: ContainerTask) -> ConflictError:
    """No plan exists."""
    if task.budget is not None:
        return ConflictError(
            "No plan keeps today's containers, the required sites and the districts' minimums within BUDGET, SPACE "
            "and MIN_SPACING. Raise BUDGET or SPACE, lower MIN_SPACING, or loosen the other rules."
        )
    return ConflictError(
        "No plan meets the target shares under all the rules. The required sites, or the sites that keep MIN_SPACING, "
        "have too little SPACE for the people nearest to them. Lower MIN_SPACING, the target shares or the "
        "districts' minimums. Or raise SPACE, or change REQUIRED."
    )


def uncured(cure: OverflowCure, proven: bool) -> Note:
    """For a plan that need not cure all. It may be `proven` that none does."""
    if cure is OverflowCure.ON_THE_SPOT and proven:
        return Note(
            "No plan within the rules ends all of today's overflow. This plan ends it wherever a site has room for "
            "that. The other sites get as many containers as fit.",
            caveat=True,
        )
    if cure is OverflowCure.ON_THE_SPOT:
        return Note(
            "In the time allowed, no plan was found that ends all of today's overflow. This plan ends it wherever a "
            "site has room for that. The other sites get as many containers as fit.",
            caveat=True,
        )
    if proven:
        return Note(
            "No plan within the rules ends all of today's overflow. These containers may stay as full as they are.",
            caveat=True,
        )
    return Note(
        "In the time allowed, no plan was found that ends all of today's overflow. These containers may stay as full "
        "as they are.",
        caveat=True,
    )
