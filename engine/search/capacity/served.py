"""A fast estimate of the weight that a set of sites can serve, and simulated annealing on it.

If points may be split, the densest are served first, so the weight is the integral over t of the most load that can
be served among the points with a density (weight for load) of t or more: a few maximum flows on tiny graphs.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from ortools.graph.python import max_flow
from scipy import sparse

from ...arrays import Floats, Mask, groups, spans, tokens, totals
from ..clock import Clock
from ..rules import Rules
from .classes import Classes
from .task import Task

_BANDS = 6  # of density, each with a flow of its own: a truer estimate against speed
_HOT, _COLD = 0.025, 0.002  # first and last temperature, of an average site's value
_UNSERVED_PART, _CROWDED_PART = 0.7, 0.3  # in a guessed gain: load with no room, against load that could make way
_GUESS_NOISE = 0.02  # of an average site's value, however cold: doubt in the guessed gains against greed
_MOST_DROPPED = 2  # sites in a step, where more than the count limits: reach against steps that are accepted
_INSTANT = 1e-9  # keeps the progress defined when no time is left


class Served:
    """Zones of demand that the same sites reach, with the load in each at or above each density."""

    def __init__(self, task: Task, rules: Rules) -> None:
        zones = Classes(replace(task, target=0.0, backup=None), (), rules.may[task.costs.site], pooled=True)
        n_zones, present = len(zones.first), np.flatnonzero(zones.class_of >= 0)
        members, weight = zones.members[present], task.weight[present]
        band = np.zeros(len(present), int)
        if not task.even_density:
            shares = np.linspace(0, 1, _BANDS + 1)[1:-1]
            edges = np.quantile(weight / members, shares, weights=members, method="inverted_cdf")
            band = np.unique(np.searchsorted(edges, weight / members), return_inverse=True)[1]
        self._rise = np.diff(np.bincount(band, weight) / np.bincount(band, members), prepend=0)
        load = totals(zones.class_of[present] * len(self._rise) + band, members, n_zones * len(self._rise))
        self._load = load.reshape(n_zones, -1)[:, ::-1].cumsum(axis=1)[:, ::-1].T.copy()
        shape = (n_zones, task.costs.n_sites)
        self._reach = sparse.csr_array((np.ones(len(zones)), (zones.arc_class, zones.arc_site)), shape=shape)
        self._zones_of = self._reach.T.tocsr()
        self._capacity, self._tokens = zones.capacity, tokens(shape[1])

    def value(self, is_open: Mask, with_gains: bool = False) -> tuple[float, Floats]:
        """The weight served; and if asked, a guess at what each further site would add."""
        sites = is_open.nonzero()[0]
        entries, lengths = spans(self._zones_of.indptr, sites)
        zone, place = self._zones_of.indices[entries], np.arange(len(sites)).repeat(lengths)
        keys = np.zeros(self._reach.shape[0], np.uint64)
        np.add.at(keys, zone, self._tokens[sites][place])
        first, group = groups(keys)
        arcs = first[group[zone]] == zone
        n_groups, n_bands = len(first), len(self._rise)
        load = np.array([np.bincount(group, band, n_groups) for band in self._load])

        # All bands' graphs side by side, between one source and one sink.
        width = n_groups + len(sites)
        source, sink, shift = width * n_bands, width * n_bands + 1, width * np.arange(n_bands)[:, None]
        nodes, places = np.arange(n_groups) + shift, n_groups + np.arange(len(sites)) + shift
        tails = np.concatenate([np.full(load.size, source), (group[zone[arcs]] + shift).ravel(), places.ravel()])
        heads = np.concatenate([nodes.ravel(), places[:, place[arcs]].ravel(), np.full(places.size, sink)])
        limits = load.ravel(), load[:, group[zone[arcs]]].ravel() + 1, np.tile(self._capacity[sites], n_bands)
        network = max_flow.SimpleMaxFlow()
        network.add_arcs_with_capacity(tails, heads, np.concatenate(limits).astype(np.int64))
        network.solve(source, sink)
        taken = network.flows(np.arange(load.size)).reshape(load.shape)
        value = float(self._rise @ taken.sum(axis=1))
        if not with_gains:
            return value, self._capacity[:0]

        crowded = np.zeros(sink + 1)
        crowded[network.get_source_side_min_cut()] = 1
        wanting = _UNSERVED_PART * (1 - taken / np.maximum(load, 1)) + _CROWDED_PART * crowded[nodes]
        relief = self._zones_of @ (wanting[:, group] * self._load).T
        return value, np.minimum(relief, self._capacity[:, None]) @ self._rise

    def anneal(self, start: Mask, rules: Rules, clock: Clock, rng: np.random.Generator, steps: int) -> Mask | None:
        """Swap a site at random for one that looks good. Returns the best sites, if they beat the start."""
        is_open, value = start.copy(), self.value(start)[0]
        record, best = value, None
        site_value, seconds = value / max(1, is_open.sum()), clock.left
        for step in range(steps):
            progress = max(step / steps, 1 - clock.left / max(seconds, _INSTANT))
            sites = (is_open & rules.free).nonzero()[0]
            if progress >= 1 or not len(sites):
                break
            temperature = site_value * _HOT * (_COLD / _HOT) ** progress
            trial = is_open.copy()
            n_dropped = 1 if rules.only_count else min(len(sites), int(rng.integers(1, _MOST_DROPPED + 1)))
            dropped = rng.choice(sites, n_dropped, replace=False)
            trial[dropped] = False
            while (addable := rules.addable(trial)).any():
                addable[dropped[0]] = False
                if not addable.any():
                    break
                gain = self.value(trial, with_gains=True)[1]
                noise = (temperature + _GUESS_NOISE * site_value) * rng.gumbel(size=len(gain))
                trial[np.where(addable, gain + noise, -np.inf).argmax()] = True
            worth = self.value(trial)[0]
            if worth >= value + temperature * math.log(1 - rng.random()) and rules.allows(trial):
                is_open, value = trial, worth
                if value > record:
                    record, best = value, trial
        return best
