"""A container plan for shares that nobody asked for: each is lowered only as far as its own stream needs.

If the typical shares have no plan, short tries find the highest share that all streams can have, and then raise one
stream at a time. Each try ends with its first plan.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from ..arrays import Floats
from ..containers import FEW_SITES, RINGS, ContainerPlan, Stream
from ..messages import ConflictError, NoPlanError, Note
from ..problem import Problem
from ..records.containers import ContainerModel
from ..search.clock import Clock, Search
from ..travel.costs import inclusive
from .keeping import first_plan

_PATIENCE = 0.15  # of the time, for any plan at the typical shares
_STEP = 5  # per cent
_EASED = (0, 1, 2, 3, 5)  # points less, before a what-if changes sites far from it: a small change against coverage


def solve(typical: ContainerModel, model: ContainerModel, problem: Problem, search: Search) -> ContainerPlan:
    """Its notes name the shares that are below the `typical` ones. Those of the `model` may be so already."""
    clock, weight = Clock.start(search), problem.weight
    in_reach = [weight @ problem.costs.within(stream.reach).reachable / weight.sum() for stream in model.streams]
    shares = [math.floor(100 * min(stream.share, most) + 1e-9) for stream, most in zip(model.streams, in_reach)]
    if model.start and model.start.near and not problem.may_change:
        had = [math.floor(100 * share + 1e-4) for share in model.start.shares] or shares
        eased = [tuple(max(min(one - less, own), min(one, _STEP)) for one, own in zip(shares, had)) for less in _EASED]
        for extent, lower in product((FEW_SITES, RINGS) if model.start.gone else (RINGS,), dict.fromkeys(eased)):
            nearby = replace(model, start=replace(model.start, extent=extent))
            with suppress(ConflictError, NoPlanError):
                return marked(_aiming(nearby, lower).solve(problem, search), typical, lower, lower != eased[0])
    try:
        plan = _aiming(model, shares).solve(problem, replace(search, patience=_PATIENCE))
    except (ConflictError, NoPlanError):
        shares, first = (_next_lower if model.start else _highest)(model, problem, shares, clock)
        try:
            plan = _aiming(model, shares).solve(problem, replace(search, time_limit=clock.left))
        except NoPlanError:
            if first is None:
                raise
            plan = first
    return marked(plan, typical, shares)


def marked(plan: ContainerPlan, typical: ContainerModel, per_cent: Sequence[int], eased: bool = False) -> ContainerPlan:
    """With its targets, and a note if some are below the typical ones. They may be `eased` to keep a change small."""
    plan.equipment = replace(plan.equipment, targets=[share / 100 for share in per_cent])
    shares = [
        Note("{stream} {share:%}", stream=stream.name, share=share / 100)
        for stream, share in zip(typical.streams, per_cent)
        if share < round(100 * stream.share)
    ]
    note = Note(
        "No plan was found that gives every stream its typical share of {usual:%}. This plan has lower targets: "
        "{shares}. More candidates, more SPACE or a longer reach would serve more people.",
        usual=max(stream.share for stream in typical.streams),
        shares=shares,
        caveat=True,
    )
    if eased:
        note = Note(
            "To keep the changes small, the earlier targets were lowered to: {shares}.", shares=shares, caveat=True
        )
    if shares:
        plan.notes.append(note)
    return plan


def share_of(weight: Floats, stream: Stream, trips: Floats) -> float:
    """That which has the stream in reach."""
    return float(weight @ (trips <= inclusive(stream.reach)) / weight.sum())


def kept(stream: Stream, trips: Floats, weight: Floats) -> Stream:
    """With no higher a target than a draft had, in which people made these `trips`."""
    had = share_of(weight, stream, trips)
    return replace(stream, share=min(stream.share, _STEP * math.floor(100 * had / _STEP + 1e-4) / 100))


def _aiming(model: ContainerModel, per_cent: Sequence[int]) -> ContainerModel:
    streams = [replace(stream, share=share / 100) for stream, share in zip(model.streams, per_cent)]
    return replace(model, streams=streams)


def _next_lower(
    model: ContainerModel, problem: Problem, shares: list[int], clock: Clock
) -> tuple[list[int], ContainerPlan | None]:
    """As `_highest`, for a plan that keeps an earlier one. That needs hardly lower shares."""
    while max(shares) > _STEP and not clock.stopped:
        shares = [max(share - _STEP, min(share, _STEP)) for share in shares]
        if plan := first_plan(_aiming(model, shares).solve, problem, clock.search):
            return shares, plan
    return shares, None


def _highest(
    model: ContainerModel, problem: Problem, most: list[int], clock: Clock
) -> tuple[list[int], ContainerPlan | None]:
    """The highest shares that were found to have a plan, in per cent, and that plan."""
    shares, plan = [min(share, _STEP) for share in most], None
    for raised in (range(len(most)), *([stream] for stream in range(len(most)))):
        low, high = min(shares[stream] for stream in raised), max(most[stream] for stream in raised)
        levels = [*range(low + _STEP - low % _STEP, high, _STEP), high]
        while levels and not clock.stopped:
            middle = len(levels) // 2
            wanted = [
                min(levels[middle], most[stream]) if stream in raised else share for stream, share in enumerate(shares)
            ]
            if wanted == shares:
                break
            if found := None if wanted == most else first_plan(_aiming(model, wanted).solve, problem, clock.search):
                shares, plan, levels = wanted, found, levels[middle + 1 :]
            else:
                levels = levels[:middle]
    return shares, plan
