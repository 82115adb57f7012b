"""Where today's sites or a short reach cut a town into islands that share no site, each can be solved alone.

For covering, only the number of sites ties them together. So each site gets one price, and each island opens those
that pay. That is a Lagrangian bound, and a proof where the price makes the islands open just so many.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Mask, totals
from ..clock import Clock
from ..cpsat import Model
from ..rules import Rules
from .cover import Cover

_SITES_IN_A_BATCH = 100  # of small islands that are solved together: fewer models against harder ones
_EFFORT = 1  # for one batch: a proof against time lost on one that is too hard
_PRICES = 5  # that are tried
_STEP = 0.03  # of the price, at first, while all have opened too many sites or too few


class Islands:
    """The island and the batch of each site and each row of a cover over the free sites. Small ones come first.

    Each batch has a free site. The other sites have the batch -1.
    """

    def __init__(self, cover: Cover, free: Mask) -> None:
        graph = sparse.block_array([[None, cover.matrix.T], [cover.matrix, None]])
        _, island = sparse.csgraph.connected_components(graph, directed=False)
        self.of_site, self.of_row = island[: len(free)], island[len(free) :]
        size = np.bincount(self.of_site[free], minlength=island.max() + 1)
        order = np.argsort(size, kind="stable")
        batch = np.empty(len(size), int)
        batch[order] = np.maximum(size[order].cumsum() - 1, 0) // _SITES_IN_A_BATCH
        self.site_batch = np.full(len(free), -1)
        batches, self.site_batch[free] = np.unique(batch[self.of_site[free]], return_inverse=True)
        self.row_batch, self.n_batches = np.searchsorted(batches, batch[self.of_row]), len(batches)

    def summed(self, cover: Cover, is_open: Mask) -> tuple[Floats, Floats]:
        """For each island, its open sites and what they are worth."""
        worth, size = cover.weight * cover.earned(cover.counts(is_open)), len(self.of_site)
        return totals(self.of_site, is_open, size), totals(self.of_row, worth, size)


def at_one_price(
    cover: Cover, rules: Rules, islands: Islands, price: float, start: Mask, clock: Clock
) -> Iterator[tuple[float, Mask | None]]:
    """For one price after another: a bound, and the best plan that the islands' choices make, once there is one.

    `cover` holds the free sites alone. Of the rules, only their number counts.
    """
    few, many, step = None, None, _STEP
    for _ in range(_PRICES):
        profit, start, finished = _most_profit(cover, rules, islands, price, start, clock)
        few, many = (start, many) if start.sum() <= rules.slots else (few, start)
        plan = few if few is None or many is None else _mixed(cover, islands, few, many, rules.slots)
        yield cover.constant + profit + price * (rules.slots - rules.must.sum()), plan
        last = price
        if few is None or many is None:
            price, step = price * (1 + step) ** (1 if few is None else -1), 2 * step
        else:  # at which the two earn the same
            price = max(0.0, (cover.value(many) - cover.value(few)) / (many.sum() - few.sum()))
        if not finished or price == last:
            return


def _most_profit(
    cover: Cover, rules: Rules, islands: Islands, price: float, start: Mask, clock: Clock
) -> tuple[float, Mask, bool]:
    """A bound on the worth less the price of the sites, the best choice found, and whether it reaches that."""
    most, chosen = 0.0, rules.must.copy()
    for batch in range(islands.n_batches)[::-1]:
        sites, own = np.flatnonzero(islands.site_batch == batch), cover.only(np.flatnonzero(islands.row_batch == batch))
        model = Model()
        x = model.variables(np.ones(len(sites)), hint=start[sites])
        y, weight, constant = replace(own, matrix=own.matrix[:, sites], constant=0.0).add_to(model, x)
        model.maximise(np.concatenate([y, x]), np.concatenate([weight, np.full(len(x), -price)]), constant)
        outcome = model.solve(clock, effort=_EFFORT)
        if outcome.values is None or not outcome.finished:
            return np.inf, start, False
        most, chosen[sites] = most + outcome.bound, outcome.values[x] > 0
    return most, chosen, True


def _mixed(cover: Cover, islands: Islands, few: Mask, many: Mask, slots: float) -> Mask:
    """`few`, with the choice of `many` in the islands where that gains most for each further site."""
    more, gain = np.subtract(islands.summed(cover, many), islands.summed(cover, few))
    left, taken, larger = slots - few.sum(), np.zeros(len(more), bool), np.flatnonzero(more > 0)
    for island in larger[np.argsort(-gain[larger] / more[larger], kind="stable")].tolist():
        taken[island] = more[island] <= left
        left -= more[island] * taken[island]
    return np.where(taken[islands.of_site], many, few)
