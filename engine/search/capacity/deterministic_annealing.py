"""Sites and a bound for hundreds of sites, by deterministic annealing (Rose, 1998) on the smoothed relaxation.

The LP opens thousands of sites a little. Paying each site a bonus for its last share drives the shares to 0 and 1,
a few at a time, while the prices keep the rest in balance.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask
from ..clock import Clock
from ..lagrangian import Dual
from ..rules import Rules
from .relaxation import Relaxation
from .smooth import Smooth

# Widths, and the calls at each. More of either gives truer prices, and takes longer.
_COOLING = ((0.3, 30), (0.15, 40), (0.08, 60), (0.04, 80), (0.02, 100))
_MELTING = ((0.04, 40), (0.02, 60))
_NARROWING = ((0.02, 50), (0.01, 100), (0.005, 150), (0.0025, 200), (0.00125, 300))
_WIDTH = _COOLING[-1][0]  # at which sites freeze: narrower follows the LP more closely, and needs more calls
_IN_SIGHT, _IN_PLAY = -2.0, -0.3  # margins above which a site stays in a descent, and in a freeze: speed against choice
_NOISE = 0.1  # of each share, to part sites that are alike: variety against the LP's own leaning
_BONUS_STEPS, _MOST_STEPS = 40, 100  # in which the bonus grows by one width, and in all: better sites against time
_CALLS, _CALLS_WITH_DUTIES = 12, 30  # between two bonuses: prices in balance against time
_DISTRICT, _LEAST_DISTRICT = (0.15, 0.5), 6  # of the open sites, and in number: more choice against more districts
_NEIGHBOURS = 6  # of a point's sites, through which a district grows: round districts against ragged ones
_SETTLED = 0.4  # a share this far from a half is decided
_STRAGGLERS = 2  # so many need not be: time against rounding


class DeterministicAnnealing:
    """Cools on a sample of the points, where they are many."""

    def __init__(self, lp: Relaxation, sample_size: int, clock: Clock) -> None:
        self._lp = lp
        self._duties = bool(lp.needed.any() or lp.target or len(lp.limit) > lp.n_limits)
        self._stand_in: Ints | None
        sample, self._stand_in = lp.sample(sample_size) if len(lp.load) > 2 * sample_size else (lp, None)
        smooth = Smooth.start(sample)
        for width, calls in _COOLING:
            if not clock.over:
                smooth = smooth.descended(width, calls, clock, self._sites(smooth, _IN_SIGHT)).repriced(width)[0]
        self._cooled = smooth

    def bounds(self, clock: Clock) -> Iterator[Dual]:
        """Ever better ones, as a rule. The first comes at once."""
        smooth = self._whole()
        yield smooth.lp.bound(smooth.prices, smooth.lp.profits(smooth.prices)[0], smooth.share)
        for width, calls in _NARROWING:
            if clock.over:
                return
            smooth, profit = smooth.descended(width, calls, clock, self._sites(smooth, _IN_SIGHT)).repriced(width)
            yield smooth.lp.bound(smooth.prices, profit, smooth.share)

    def freeze(self, clock: Clock, rng: np.random.Generator, spare: float, rules: Rules | None = None) -> Floats:
        """Shares near 0 and 1. Each site keeps `spare` of its capacity for whole loads.

        With narrower `rules` it works on all points, and first melts the sites that those leave free.
        """
        smooth = self._whole() if rules else self._cooled
        capacity = smooth.lp.capacity * (1 - spare * smooth.lp.can_fill)
        smooth = replace(smooth, lp=replace(smooth.lp, capacity=capacity, rules=rules or self._lp.rules))
        if rules:
            for width, calls in _MELTING:
                smooth = smooth.descended(width, calls, clock, rules.may)
        share, seconds = smooth.share * np.exp(rng.normal(0, _NOISE, len(smooth.share))), clock.left
        sites = self._sites(smooth, _IN_SIGHT)
        for step in range(_MOST_STEPS):
            if clock.over:
                break
            bonus = 1 + max(step, _MOST_STEPS * (1 - clock.left / seconds)) / _BONUS_STEPS
            calls = _CALLS_WITH_DUTIES if self._duties else _CALLS
            smooth = smooth.descended(_WIDTH, calls, clock, sites, bonus * share)
            share, sites = smooth.share, self._sites(smooth, _IN_PLAY)
            if (np.abs(share - 0.5) < _SETTLED).sum() <= _STRAGGLERS:
                break
        return share

    def district(self, is_open: Mask, rng: np.random.Generator) -> Rules:
        """The rules with a plan's sites decided, but for those around two of them."""
        rules, seeds = self._lp.rules, np.flatnonzero(is_open & self._lp.rules.free)
        seeds = rng.choice(seeds if len(seeds) else np.flatnonzero(rules.may), 2)
        steps = sparse.csgraph.dijkstra(self._neighbours, directed=False, indices=seeds, unweighted=True, min_only=True)
        order = np.argsort(np.minimum(steps, len(steps)) + rng.random(len(steps)))
        freed = np.empty(len(order), bool)
        size = max(_LEAST_DISTRICT, rng.uniform(*_DISTRICT) * (is_open & rules.free).sum())
        freed[order] = (is_open & rules.free)[order].cumsum() <= size
        return rules.narrowed(opened=is_open & ~freed, shut=~is_open & ~freed)

    @cached_property
    def _neighbours(self) -> sparse.csr_matrix:
        """Sites that are among some point's nearest."""
        lp = self._lp
        first, last = lp.starts[:-1][np.diff(lp.starts) > 0], lp.starts[1:][np.diff(lp.starts) > 0] - 1
        others = np.minimum(first[:, None] + np.arange(1, _NEIGHBOURS + 1), last[:, None]).ravel()
        links = lp.site[first].repeat(_NEIGHBOURS), lp.site[others]
        return sparse.csr_matrix((np.ones(len(others)), links), shape=(len(lp.capacity),) * 2)

    def _whole(self) -> Smooth:
        return self._cooled if self._stand_in is None else self._cooled.carried_to(self._lp, self._stand_in)

    def _sites(self, smooth: Smooth, least_margin: float) -> Mask:
        """A duty may need any site, however poor it looks."""
        rules = smooth.lp.rules
        return rules.may if self._duties else rules.must | (rules.may & (smooth.margin > least_margin))
