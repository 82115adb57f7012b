"""The small tasks that mend an earlier plan near a change, from the smallest change on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from ...arrays import Floats, Mask
from ...containers import FEW_SITES, Given, Start
from ...plan import Scope
from ...problem import Problem
from ..rules import Rules
from .catalogue import Catalogue
from .problem import ContainerProblem
from .solver import MAX_PAIRS
from .task import ContainerTask

_SITES_FOR_ONE = (1, 2, 3)  # that are tried in place of one that went: a smaller change against a quick answer


def repairs(
    task_of: Callable[..., ContainerTask],
    facts: ContainerProblem,
    problem: Problem,
    may: Mask,
    core: Mask,
    start: Start,
    given: Given | None,
) -> Iterator[tuple[ContainerTask, Scope]]:
    """The waste of a site that went may overflow its neighbours whatever is added, so that some of those must go too.

    In a small town CP-SAT proves that, and the fewest are dropped. In a large one, those that overflow give way.
    """
    rules = Rules.of(problem)
    yield from _in_rings(task_of, rules, may, core, _lightest(facts, core), start, given)
    if start.extent == FEW_SITES or not start.near or sum(map(len, (whole := task_of(rules, may)).costs)) <= MAX_PAIRS:
        return
    less = _without_overflow(facts, whole.catalogue, core, given.fixed if given else np.zeros(len(core), bool))
    if (gave_way := (less != core).any(axis=1)).any():
        rules = Rules.of(problem.but(kept=problem.kept & less.any(axis=1)))
        wider = replace(start, near=[start.near[-1] | gave_way], gone=0)
        yield from _in_rings(task_of, rules, may, less, _lightest(facts, less), wider, given)


def _bulk(facts: ContainerProblem) -> Floats:
    return np.asarray(facts.kg.sum(axis=1) / [stream.kg_m3 for stream in facts.streams])


def _lightest(facts: ContainerProblem, core: Mask) -> Mask:
    """Today's streams, and at each other site the least bulky of its `core`."""
    is_first = np.where(core, _bulk(facts), np.inf).argmin(axis=1)[:, None] == np.arange(core.shape[1])
    return np.where(facts.today.any(axis=1, keepdims=True), facts.today, core & (is_first | facts.together))


def _without_overflow(facts: ContainerProblem, catalogue: Catalogue, core: Mask, fixed: Mask) -> Mask:
    """Each site that cannot hold its loads gives up its bulkiest new stream, again and again, unless it is `fixed`."""
    sites, streams = map(np.arange, core.shape)
    while True:
        new = core & ~facts.today & ~fixed[:, None]
        overflows = catalogue.equip(sites, core, facts.loads(core, catalogue.load))[2] & new.any(axis=1)
        if not overflows.any():
            return core
        is_bulkiest = np.where(new, _bulk(facts), -1).argmax(axis=1)[:, None] == streams
        core = core & ~(overflows[:, None] & new & (is_bulkiest | facts.together))


def _in_rings(
    task_of: Callable[..., ContainerTask],
    rules: Rules,
    may: Mask,
    core: Mask,
    least_core: Mask,
    start: Start,
    given: Given | None,
) -> Iterator[tuple[ContainerTask, Scope]]:
    """From the smallest change on: in each ring, a site comes for each that went, and then more.

    A site that takes over from the one that went may have no room for that. So at last the ring's sites need only
    keep their `least_core`.
    """
    was_open = start.takes.any(axis=0) | (rules.existing & ~core.any(axis=1))
    stays = rules.must | (rules.existing & rules.may & was_open)
    for may_lose, ring in product((False, True), start.near):
        adds = (ring | (rules.must & ~rules.existing & ~core.any(axis=1))) & ~(given.fixed if given else np.False_)
        within = rules.narrowed(opened=stays & ~adds, shut=~adds & ~was_open)
        ring_core = np.where(adds[:, None] & may_lose, least_core, core)
        task = task_of(within, may & (core | adds[:, None]) & within.may[:, None], core=ring_core)
        if start.gone and not may_lose and not task.falls_short:
            for count in (start.gone * step for step in _SITES_FOR_ONE):
                yield replace(task, rules=replace(within, slots=stays.sum() + count)), Scope(0, 0, True, count)
        if start.extent == FEW_SITES:
            return
        if not task.falls_short:
            yield task, Scope(0, near=True)
