"""Who goes to which open site, kept up to date as sites open and shut."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, Mask, grouped, spans, totals
from ...travel.costs import Costs

_LOOK_AHEAD = 48  # pairs searched at a time for a point's next open site: fewer rounds against larger ones
_WITNESSES = 48  # points by whose costs two sites are judged alike: true neighbours against time
_OUT_OF_REACH = 1.5  # of their longest cost: what a missing pair counts as in that


class Catchments:
    """A point's pairs run from near to far, so of two pairs the one with the lower index wins.

    Attributes:
        pair: each point's, or `nowhere`, which is beyond all pairs.
        site_at: each pair's site; for `nowhere`, one beyond the last.
        filled: each site's load, and last the load that has no site.
        in_reach: how many open sites reach each point.
        pairs_of, points_of: for each site, all in its reach.
    """

    def __init__(self, costs: Costs, load: Floats) -> None:
        self.costs, self.load, self.nowhere = costs, load, len(costs)
        self.site_at = np.append(costs.site, costs.n_sites)
        by_site, starts = grouped(costs.site, costs.n_sites)
        self.sizes = np.diff(starts)
        self.pairs_of = np.split(by_site, starts[1:-1])
        self.points_of = np.split(costs.demand[by_site].astype(np.intp), starts[1:-1])
        self._ahead = np.arange(1, 1 + min(_LOOK_AHEAD, max(1, int(np.diff(costs.starts).max()))))
        self._last = costs.starts[1:] - 1
        self._neighbours: dict[int, Ints] = {}
        self.reset(np.zeros(costs.n_sites, bool))

    def reset(self, is_open: Mask) -> None:
        """Start from these sites."""
        costs, self.is_open = self.costs, is_open.copy()
        pair = costs.nearest_pair(is_open)
        self.pair = np.where(pair < 0, self.nowhere, pair)
        self.filled = totals(self.site_at[self.pair], self.load, costs.n_sites + 1)
        self.in_reach = np.bincount(costs.demand[is_open[costs.site]], minlength=costs.n_demand)

    def change_to(self, is_open: Mask) -> None:
        """As `reset`, and quicker where few sites differ."""
        for site in np.flatnonzero(is_open & ~self.is_open).tolist():
            self.open(site)
        for site in np.flatnonzero(self.is_open & ~is_open).tolist():
            self.shut(site)

    def open(self, site: int) -> None:
        """It takes the points to which it is nearer than their own."""
        points, pairs = self.points_of[site], self.pairs_of[site]
        self.is_open[site] = True
        self.in_reach[points] += 1
        nearer = pairs < self.pair[points]
        self._send(points[nearer], pairs[nearer])

    def shut(self, site: int) -> None:
        """Its points go on to their next open site."""
        points = self.points_of[site]
        self.is_open[site] = False
        self.in_reach[points] -= 1
        points = points[self.pair[points] == self.pairs_of[site]]
        onward = np.full(len(points), self.nowhere)
        looking = self.in_reach[points].nonzero()[0]
        seen = self.pair[points[looking]]
        while len(looking):
            ahead = np.minimum(seen[:, None] + self._ahead, self._last[points[looking], None])
            first = seen + 1 + self.is_open.take(self.site_at.take(ahead)).argmax(axis=1)
            onward[looking] = first
            missed = ~self.is_open[self.site_at[first]]
            looking, seen = looking[missed], seen[missed] + len(self._ahead)
        self._send(points, onward)

    def neighbours(self, site: int) -> Ints:
        """The other sites that share points with it, the most alike first. It takes no positions, only costs."""
        if site not in self._neighbours:
            costs, own = self.costs, self.pairs_of[site]
            own = own[:: 1 + len(own) // _WITNESSES]
            pairs, lengths = spans(costs.starts, costs.demand[own])
            cost, mine = costs.cost[pairs], costs.cost[own].repeat(lengths)
            others, index = np.unique(costs.site[pairs], return_inverse=True)
            alike = totals(index, _OUT_OF_REACH * cost.max(initial=0) - mine - np.abs(cost - mine), len(others))
            others = others[np.argsort(-alike, kind="stable")]
            self._neighbours[site] = others[others != site].astype(np.intp)
        return self._neighbours[site]

    def _send(self, points: Ints, pairs: Ints) -> None:
        load, size = self.load[points], len(self.filled)
        self.filled += totals(self.site_at[pairs], load, size) - totals(self.site_at[self.pair[points]], load, size)
        self.pair[points] = pairs
