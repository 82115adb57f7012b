"""Annealing on the sites, with a fine for each broken duty that grows for as long as it stays broken.

A step shuts one site, or none, and opens one of a few others, or none. The rules on the sites always hold. Overloads,
points out of reach and a missed target are fined, as in the breakout method (Morris, 1993).
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Floats, Ints, Mask
from ..capacity.task import Allocation, Task
from ..clock import Clock
from .catchments import Catchments
from .duties import need_of
from .tuning import tuning_for

# Values, fines and heat are in units of what a typical site adds to the aim.
_CLOSEST, _OTHERS, _WIDER = 7, 4, 30  # a step tries the closest sites, and others of the wider: choice against speed
_RING = 6  # open neighbours that may move to mend a fault: more ways against fewer tries of each
_POINT_FINE = 0.3  # at first and at least, for a needed point out of reach: less to repair against free moves
_MOST_FINE = 1e6  # keeps the sums exact enough
# Of a fine in each sweep, while it is due and while it is not: a plan that holds against a free search.
_RISE, _POINT_RISE, _FALL = 0.1, 0.5, 0.02
_REPAIR_RISE = 0.15  # in each step of a repair: an early end against a good plan
_REPAIR_HEAT = 0.003  # parts equal moves
_MEND, _FAR = 0.2, 0.1  # of the steps go to a fault, and add a site or move one far: the rest move one nearby
_FAR_AT_REST, _ADD_TO_MEND = 0.2, 0.2  # of the steps without heat go far, and of those for a fault add a site
_PREMIUM_RISE, _LEAST_PREMIUM = 1 / 6, 0.02  # on a missed target: of a fine's rise in a repair, and its floor
_IDLE_DRAWS = 4  # of up to so many open sites the emptiest goes: likely moves against variety
_SHIFTS, _REFILLS = 60, 30  # steps to do without a site, and then to replace it: surer tries against more of them
_LEAST_SWEEP = 20  # steps between two changes of the fines
_NONE = -1


class Walk:
    """`offer` is given each plan that does its duties and is the best so far by the values in use."""

    def __init__(self, task: Task, offer: Callable[[Allocation], object], rng: np.random.Generator) -> None:
        self._task, self._offer, self._rng = task, offer, rng
        self._tuning = tuning_for(task)
        self._premium = self._tuning.fine
        self._at = Catchments(task.costs, task.load)
        self._limit, self._need = np.append(task.capacity, np.inf), need_of(task)
        self._useful = np.flatnonzero(task.rules.free & (self._at.sizes > 0))
        self._needed = np.flatnonzero(task.needed)

    def start(self, is_open: Mask, pair_value: Floats, site_value: Floats) -> None:
        """From these sites, which keep the rules, with fresh fines."""
        task, at = self._task, self._at
        at.reset(is_open)
        starts, reached = task.costs.starts[:-1], task.costs.reachable
        worst = np.zeros(len(reached))  # a needed point gains nothing by being left out
        worst[reached] = np.minimum(np.minimum.reduceat(pair_value, starts[reached]), 0)
        self._pair_value = np.append(pair_value - (worst * task.needed)[task.costs.demand], 0)
        self._site_value, n_open = site_value, max(1, int(is_open.sum()))
        self._per_load = n_open / (at.filled[:-1].sum() or task.load.sum() or 1)
        self._per_weight, self._record = n_open / (task.target or 1), -np.inf
        self._reset_fines()
        self._note()

    @property
    def is_open(self) -> Mask:
        """Where the walk stands."""
        return self._at.is_open.copy()

    def anneal(self, clock: Clock, sweeps: float) -> None:
        """Cool over so many steps for each open site, or over the time if that is shorter."""
        tuning, seconds, done = self._tuning, clock.left, 0
        while len(self._useful) and done < sweeps and seconds and not clock.over:
            progress = max(done / sweeps, 1 - clock.left / seconds)
            heat = tuning.hot * (tuning.cold / tuning.hot) ** progress
            for draw in self._rng.random(max(_LEAST_SWEEP, len(self._movable()))):
                if clock.over:
                    return
                if draw < _MEND and self._mend(heat, 0.0):
                    continue
                self._wander(heat, far=draw > 1 - _FAR)
            self._adjust_fines(tuning.harsher**progress)
            done += 1

    def repair(self, clock: Clock, steps: float) -> bool:
        """Work on the faults alone. Returns whether none is left."""
        while len(self._useful) and steps > 0 and not clock.over and self._mend(_REPAIR_HEAT, _REPAIR_RISE):
            steps -= 1
        return self._holds()

    def descend(self, clock: Clock, patience: int) -> None:
        """From a plan that holds, take only better ones that do, until so many sweeps have gained nothing."""
        idle = 0
        while len(self._useful) and idle < patience and not clock.over:
            record = self._record
            for draw in self._rng.random(max(_LEAST_SWEEP, len(self._movable()))):
                if not clock.over:
                    self._wander(0.0, far=draw < _FAR_AT_REST)
            idle = 0 if self._record > record else idle + 1

    def thin(self, clock: Clock) -> None:
        """From a plan that holds, shut a site and repair, again and again. Undo what fails or ends dearer."""
        at, rules = self._at, self._task.rules
        while not clock.over and len(self._movable()):
            before = self.is_open
            at.shut(self._idle_site())
            if rules.allows(at.is_open):
                self._reset_fines()
                self._note()
                for step in range(_SHIFTS + _REFILLS):
                    adding = step >= _SHIFTS and bool(rules.price @ at.is_open < rules.price @ before)
                    if not self._mend(_REPAIR_HEAT, _REPAIR_RISE, adding):
                        break
                if self._holds() and rules.price @ at.is_open <= rules.price @ before:
                    continue
            at.change_to(before)

    def shed(self) -> bool:
        """Shut the overfull sites, and those that overfill in turn. Returns whether what is left is a plan."""
        at, rules = self._at, self._task.rules
        while len(overfull := np.flatnonzero((at.filled > self._limit)[:-1] & rules.free & ~rules.existing)):
            for site in overfull.tolist():
                at.shut(site)
        self._note()
        return self._holds()

    def _idle_site(self) -> int:
        movable = self._movable()
        drawn = movable[self._rng.integers(len(movable), size=self._rng.integers(_IDLE_DRAWS) + 1)]
        return int(drawn[self._at.filled[drawn].argmin()])

    def _movable(self) -> Ints:
        return (self._at.is_open & self._task.rules.free).nonzero()[0]

    def _one_of(self, choices: Ints) -> int:
        return int(choices[int(self._rng.random() * len(choices))]) if len(choices) else _NONE

    def _around(self, site: int) -> Ints:
        near = self._at.neighbours(site)
        wider = near[_CLOSEST:_WIDER]
        if len(wider) > _OTHERS:
            wider = wider[(self._rng.random(_OTHERS) * len(wider)).astype(int)]
        return np.concatenate([[site], near[:_CLOSEST], wider])

    def _wander(self, heat: float, far: bool) -> None:
        site = _NONE if far else self._one_of(self._movable())
        if site == _NONE:
            self._bring(self._around(self._one_of(self._useful)), heat)
        else:
            self._step(site, self._around(site), heat, nearby=True)

    def _bring(self, sites: Ints, heat: float) -> None:
        """Add one of `sites`; where the rules allow none, in exchange for a site that has little to do."""
        if not len(self._movable()) or self._task.rules.addable(self._at.is_open)[sites].any():
            self._step(_NONE, sites, heat)
        else:
            self._step(self._idle_site(), sites, heat)

    def _faults(self) -> tuple[Ints, Ints]:
        """The overfull sites, and the needed points that too few sites reach."""
        at, needed = self._at, self._needed
        return (at.filled > self._limit).nonzero()[0], needed[at.in_reach[needed] < self._need[needed]]

    def _short(self) -> float:
        """The weight that is missing from the target; below 0, the weight to spare."""
        task = self._task
        return task.target - float(task.weight @ (self._at.in_reach >= self._need)) if task.target else 0.0

    def _holds(self) -> bool:
        return not (self._at.filled > self._limit).any() and not len(self._faults()[1]) and self._short() <= 0

    def _mend(self, heat: float, rise: float, adding: bool = True) -> bool:
        """A step near a fault, whose fine rises. Returns whether there was one."""
        at, task, rng = self._at, self._task, self._rng
        overfull, points = self._faults()
        if len(overfull) and (not len(points) or rng.random() < 0.5):
            site = self._one_of(overfull)
            self._fine[site] = min(self._fine[site] * (1 + rise), _MOST_FINE)
        else:
            if not len(points):
                if self._short() <= 0:
                    return False
                points = ((at.in_reach < self._need) & (task.weight > 0) & task.costs.reachable).nonzero()[0]
                self._premium = min(self._premium * (1 + rise * _PREMIUM_RISE), _MOST_FINE)
            point = self._one_of(points)
            self._point_fine[point] = min(self._point_fine[point] * (1 + rise) ** 2, _MOST_FINE)
            site = self._one_of(task.costs.site[task.costs.starts[point] : task.costs.starts[point + 1]])
        near = np.append(site, at.neighbours(site))
        mover = self._one_of(near[at.is_open[near] & task.rules.free[near]][:_RING])
        if adding and (mover == _NONE or rng.random() < _ADD_TO_MEND):
            self._bring(self._around(site), heat)
        elif mover != _NONE:
            self._step(mover, np.append(self._around(mover), site), heat, nearby=True)
        return True

    def _reset_fines(self) -> None:
        self._fine = np.full(len(self._limit), self._tuning.fine)
        self._point_fine = self._task.needed * _POINT_FINE
        self._premium = self._tuning.fine

    def _adjust_fines(self, harshness: float) -> None:
        overfull, points = self._faults()
        for fine, due, rise, least in (
            (self._fine, overfull, _RISE, self._tuning.fine),
            (self._point_fine, points, _POINT_RISE, _POINT_FINE),
        ):
            fine[due] *= (1 + rise) / (1 - _FALL)
            np.clip(fine * (1 - _FALL), least * harshness * (fine > 0), _MOST_FINE, out=fine)
        self._premium = min(
            max(self._premium * (1 + (_RISE if self._short() > 0 else -_RISE)), _LEAST_PREMIUM), _MOST_FINE
        )

    def _step(self, out: int, sites: Ints, heat: float, nearby: bool = False) -> None:
        """Shut `out`, and draw what opens instead by its gain. Without heat, only plans that hold are drawn.

        A site that moves `nearby` takes its fine along.
        """
        at, rules = self._at, self._task.rules
        if out != _NONE:
            at.shut(out)
        sites = sites[rules.addable(at.is_open)[sites] & (sites != out)]
        if out != _NONE:
            sites = np.append(out, sites)
        if not len(sites):
            return
        gain = self._gains(sites, self._fine[out if nearby else sites], strict=not heat)
        if np.count_nonzero(at.is_open & rules.existing) < rules.keep:
            gain[-1] = -np.inf
        if heat:
            gain += heat * self._rng.gumbel(size=len(gain))
        choice = int(gain.argmax())
        site = int(sites[choice]) if choice < len(sites) else _NONE
        if site != _NONE:
            at.open(site)
            self._fine[site] = self._fine[out if nearby else site]
        if site != out:
            self._note()

    def _gains(self, sites: Ints, own_fine: Floats, strict: bool) -> Floats:
        """What opening each of `sites` gains, and last a 0 for opening none."""
        at, task, size, listed = self._at, self._task, len(sites) + 1, sites.tolist()
        pairs = np.concatenate([at.pairs_of[site] for site in listed])
        points = np.concatenate([at.points_of[site] for site in listed])
        now, rows = at.pair.take(points), np.arange(len(sites)).repeat(at.sizes[sites])
        taken = (pairs < now).nonzero()[0]
        row, point, now = rows[taken], points[taken], now[taken]
        load = task.load[point]
        gain = np.append(self._site_value[sites], 0.0)
        gain += np.bincount(row, self._pair_value[pairs[taken]] - self._pair_value[now], size)

        overfull = (at.filled > self._limit).nonzero()[0]
        excess, slot = at.filled[overfull] - self._limit[overfull], np.full(len(self._limit), len(overfull))
        slot[overfull] = np.arange(len(overfull))
        relief = np.bincount(row * (len(overfull) + 1) + slot[at.site_at[now]], load, size * (len(overfull) + 1))
        relief = np.minimum(relief.reshape(size, -1)[:, :-1], excess)
        own = np.maximum(np.bincount(row, load, size)[:-1] - self._limit[sites], 0)

        if task.backup is not None:
            row, point = rows, points
        mended, short = np.zeros(size), np.zeros(size)
        if task.target:
            counts = self._need[point] - at.in_reach[point] == 1
            short = np.maximum(self._short() - np.bincount(row, task.weight[point] * counts, size), 0)
        elif len(self._needed):
            lacking = (at.in_reach[point] < self._need[point]).nonzero()[0]
            mended = mended + np.bincount(
                row[lacking], (task.needed if strict else self._point_fine)[point[lacking]], size
            )
        if strict:
            broken = (relief < excess).any(axis=1) | (np.append(own, 0) > 0) | (short > 0) | (mended < mended[0])
            return np.where(broken, -np.inf, gain)
        gain += (self._per_load * relief + self._tuning.flat * (relief == excess)) @ self._fine[overfull]
        gain += mended - self._premium * self._per_weight * short
        gain[:-1] -= own_fine * (self._per_load * own + self._tuning.flat * (own > 0))
        return gain

    def _note(self) -> None:
        at = self._at
        if self._holds():
            value = float(self._pair_value[at.pair].sum() + self._site_value @ at.is_open)
            if value > self._record:
                self._record = value
                self._offer(Allocation(self.is_open, np.where(at.pair == at.nowhere, -1, at.pair)))
