"""Greedy adding, interchange and simulated annealing, for any plan that keeps its gains up to date."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Protocol

import numpy as np

from ..arrays import Floats, Mask
from .best import Best
from .clock import Clock
from .rules import Rules

_HOT, _COLD = 0.03, 0.002  # first and last heat, of an average site's value: hotter roams farther, and settles later
_HEATS_IN_SIGHT = 8  # a site this many heats worse than the best is not drawn: speed against a rare long shot
_FORCE_CHANCE = 0.5  # of a step forcing a site in, where more than the count limits: reach against wasted steps
_FORCE_DRAWS = 4  # shut sites, of which the best is forced in: greed against variety
_FIRST_STEPS_PER_SITE = 50  # in the first round, after which they double: an early result against slow cooling
_MOST_STEPS = 200_000  # in a round: slow cooling against more rounds
_CHECK_STEPS = 4  # between looks at the clock: speed against a prompt stop
_LEAST_PRICE = 1e-9  # of the mean price: what a free site is taken to cost
_NOISE = 1e-12  # relative: a smaller gain is rounding


class Gains(Protocol):
    """A plan under change."""

    is_open: Mask
    gain: Floats

    @property
    def value(self) -> float:
        """What the plan is worth."""

    def open(self, site: int) -> None:
        """Open a shut site."""

    def close(self, site: int) -> None:
        """Close an open site."""


def move_to(plan: Gains, is_open: Mask) -> None:
    """Make `plan` the one with these sites open."""
    for site in np.flatnonzero(is_open & ~plan.is_open).tolist():
        plan.open(site)
    for site in np.flatnonzero(plan.is_open & ~is_open).tolist():
        plan.close(site)


def fill(plan: Gains, rules: Rules, heat: float = 0.0, rng: np.random.Generator | None = None) -> None:
    """Open the best site, again and again. With `heat`, nearly as good ones get their chance."""
    thrift = 1.0 if rng is None or rules.money == np.inf else rng.random()
    while True:
        sites = rules.addable(plan.is_open).nonzero()[0]
        if not len(sites):
            return
        score = plan.gain[sites]
        if score.max() <= 0 and np.count_nonzero(plan.is_open & rules.existing) >= rules.keep:
            return
        if rules.money < np.inf:
            score = score / np.maximum(rules.price[sites] / max(rules.price.mean(), 1), _LEAST_PRICE) ** thrift
        if rng is not None and heat:
            near = (score >= score.max() - _HEATS_IN_SIGHT * heat).nonzero()[0]
            sites, score = sites[near], score[near] + heat * rng.gumbel(size=len(near))
        plan.open(sites[score.argmax()])


def climb(plan: Gains, rules: Rules, clock: Clock) -> None:
    """Fill the plan, then swap one site at a time while that helps."""
    fill(plan, rules)
    improved = True
    while improved:
        improved = False
        for site in np.flatnonzero(plan.is_open & rules.free).tolist():
            if clock.over:
                return
            before, was_open = plan.value, plan.is_open.copy()
            plan.close(site)
            fill(plan, rules)
            if plan.value > before + abs(before) * _NOISE and rules.allows(plan.is_open):
                improved = True
            else:
                move_to(plan, was_open)


def anneal(
    plan: Gains,
    rules: Rules,
    best: Best,
    offer: Callable[[Mask], Any],
    clock: Clock,
    rng: np.random.Generator,
    steps: int,
    site_value: float,
) -> None:
    """Drop a site at random and add one by its gain, ever more choosily. `site_value` sets the temperature."""
    plain, free = rules.only_count, rules.free
    record = best.value
    for step in range(steps):
        sites = (plan.is_open & free).nonzero()[0]
        if not len(sites) or (step % _CHECK_STEPS == 0 and (clock.over or best.proven)):
            return
        heat = site_value * _HOT * (_COLD / _HOT) ** (step / steps)
        before, was_open = plan.value, plan.is_open.copy()
        plan.close(sites[int(rng.random() * len(sites))])
        if not plain and rng.random() < _FORCE_CHANCE:
            _force_in(plan, rules, rng)
        fill(plan, rules, heat, rng)
        if not plain and (plan.value < before + heat * math.log(1 - rng.random()) or not rules.allows(plan.is_open)):
            move_to(plan, was_open)
        if plan.value > record + abs(record) * _NOISE or record == -math.inf:
            record = plan.value
            offer(plan.is_open)


def _force_in(plan: Gains, rules: Rules, rng: np.random.Generator) -> None:
    """Open a site that spacing or the budget kept out, and close what is in its way."""
    shut = (rules.may & ~plan.is_open).nonzero()[0]
    tried = shut[rng.integers(len(shut), size=_FORCE_DRAWS)]
    site = tried[plan.gain[tried].argmax()]
    for other in rules.clashes.indices[rules.clashes.indptr[site] : rules.clashes.indptr[site + 1]]:
        if plan.is_open[other]:
            plan.close(other)
    others = (plan.is_open & rules.free).nonzero()[0]
    plan.open(site)
    for other in rng.permutation(others):
        if rules.price @ plan.is_open <= rules.money:
            break
        plan.close(other)


def keep_annealing(
    plan: Gains, rules: Rules, best: Best, offer: Callable[[Mask], Any], clock: Clock, site_value: float
) -> None:
    """Anneal in ever longer rounds until the time is up."""
    rng = clock.random(stream=1)
    steps = _FIRST_STEPS_PER_SITE * int((plan.is_open & rules.free).sum())
    while steps and not clock.over and not best.proven:
        anneal(plan, rules, best, offer, clock, rng, steps, site_value)
        climb(plan, rules, clock)
        offer(plan.is_open)
        steps = min(steps * 2, _MOST_STEPS)
