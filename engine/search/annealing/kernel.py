"""The annealer's inner loop, compiled by numba. Its cache notices changes to this file alone, so all of it is here.

The terms are those of `landscape.py`. One more site, the last, stands for nowhere. A move takes some streams from one
site and gives some to another. It is priced without being made, since few are made.

What breaks a limit pays a penalty, whose multiplier rises for as long as it stays broken.
A *shared* duty, such as a target or the budget, is broken most of the time at first. Its multiplier is then near its
true price, and most of that is also paid for doing more than it asks. The other limits, each on one point or one
site, come by the hundred and must all hold at once, so their multipliers have a floor that rises.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit
from numba.cpython.unsafe.numbers import trailing_zeros

from ...arrays import Floats, Ints, Mask

# Without reference counts, which would cost more than the work itself.
inlined = njit(forceinline=True, _nrt=False, error_model="numpy")

_ADD, _DROP, _FAR = 0.12, 0.12, 0.06  # of the moves; the rest shift a site to a neighbour
_FLAT = 0.05  # of a usual load: what any overload counts for besides, however small
_MOVES_A_UNIT, _LEAST_MOVES, _MOST_MOVES = 6, 1000, 10_000  # in a sweep: speed against quick steering
_RISE, _FALL = 0.05, 0.02  # of a multiplier in a sweep, while its limit is broken and while it holds
_SHARED_RISE, _REWARD = 0.02, 0.85  # the same for a shared duty; and the share of its multiplier that a surplus earns
_WHOLE_RISE = 20  # at least, as the sum of the rises in a cooling: so that one of few sweeps ends with a plan too
_HARSHER, _QUENCH = 5, 0.95  # the last floor against the first; and the share of the cooling after which none falls
_RANGE = 1e6  # of a multiplier: keeps the sums exact enough
_TRIES = 8  # in a row at one site, while its rows are in the processor's cache
_ONE = np.uint64(1)
PAIR = np.dtype([*((name, np.uint32) for name in ("index", "row", "unit", "site")), ("value", float)])
TOTALS = np.dtype(
    [
        *((name, float) for name in ("value", "record", "thrift", "together", "slots", "progress")),
        *((name, float) for name in ("hot", "cold", "first", "fall")),  # the last two: for loads, and shared duties
        *((name, np.int64) for name in ("open", "movable", "closed", "closings", "broken")),
        *((name, np.int64) for name in ("sites", "duties", "wholes")),  # how many of each the move has touched
        ("seed", np.uint64),
    ]
)


class Sites(NamedTuple):
    """`may`, `core`, `takes` and `best` have a bit for each stream. The first of `movable` are open, and may change."""

    may: Ints
    core: Ints
    takes: Ints
    best: Ints
    must: Mask
    existing: Mask
    price: Floats
    value: Floats
    clash_starts: Ints
    clashes: Ints
    movable: Ints
    place: Ints
    candidates: Ints
    neighbours: Ints
    usual: Floats


class Reach(NamedTuple):
    """Each unit's rows are `bits` in some `words`. A row is in `gains` while one more unit would change its value,
    and in `loses` while one fewer would.
    """

    starts: Ints
    words: Ints
    bits: Ints
    gains: Ints
    loses: Ints
    scratch: Ints
    counts: Ints
    worth: Floats
    levels: Floats
    whole: Ints
    pending: Ints
    touched: Ints


class Duties(NamedTuple):
    """Each row adds `amount` to some duties. The last duty is the budget."""

    starts: Ints
    duty: Ints
    amount: Floats
    slack: Floats
    change: Floats
    multiplier: Floats
    reward: Floats
    first: Floats
    limit: Floats
    shared: Mask
    touched: Ints
    is_touched: Mask


class Catchments(NamedTuple):
    """Of a row's pairs the one with the lower index wins. The last of `pairs` leads nowhere.

    `pairs` are by unit, and `place` finds one by its index. A unit's pairs before its `edge` are those that come no
    later than their row's second open one. A move needs to look at no others.
    """

    pairs: Any
    starts: Ints
    edge: Ints
    place: Ints
    ends: Ints
    load: Floats
    first: Any
    second: Any


class Loads(NamedTuple):
    """Each unit picks from the kits of its `table`, which rise in what they hold."""

    filled: Floats
    change: Floats
    table: Ints
    holds: Floats
    cost: Floats
    area: Floats
    cheapest: Ints
    space: Floats
    usual: Floats
    now: Floats  # each site's cost and excess
    trial: Floats
    multiplier: Floats
    chosen: Ints
    touched: Ints
    is_touched: Mask


@inlined
def _random(totals: Any) -> float:
    """From 0 to below 1, by a linear congruential generator."""
    totals.seed = totals.seed * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(totals.seed >> np.uint64(11)) * 2.0**-53


@inlined
def _proposed(sites: Sites, totals: Any, pick: float) -> tuple[int, int, int, int]:
    """A site and the streams that go from it, and another and the streams that come to it."""
    width, nowhere, kind = len(sites.usual), len(sites.takes) - 1, _random(totals)
    stream = int(_random(totals) * width)
    out = sites.movable[int(pick * totals.movable)] if totals.movable else nowhere
    into = sites.candidates[int(_random(totals) * len(sites.candidates))]
    asked = -1 if _random(totals) < totals.together else 1 << stream
    if not sites.takes[out] >> stream & 1:
        out, into = nowhere, into if out == nowhere else out
    elif kind < _DROP:
        into = nowhere
    elif kind < _DROP + _ADD and totals.open < totals.slots:
        out = nowhere
    elif kind < 1 - _FAR:
        rank = int(_random(totals) * _random(totals) * sites.neighbours.shape[1])
        near = sites.neighbours[out * width + stream, rank]
        into = into if near == nowhere else near
    gone = sites.takes[out] if sites.core[out] >> stream & 1 else sites.takes[out] & asked & ~sites.core[out]
    come = ((asked if out == nowhere else gone) | sites.core[into]) & sites.may[into] & ~sites.takes[into]
    return out, gone, into, come


@inlined
def _allowed(sites: Sites, totals: Any, out: int, shuts: bool, into: int, opens: bool) -> bool:
    if (shuts and sites.must[out]) or totals.open + opens - shuts > totals.slots:
        return False
    if totals.closed + (shuts and sites.existing[out]) - (opens and sites.existing[into]) > totals.closings:
        return False
    for entry in range(sites.clash_starts[into], sites.clash_starts[into + 1]):
        other = sites.clashes[entry]
        if sites.takes[other] and not (shuts and other == out):
            return False
    return True


@inlined
def _owe(duties: Duties, totals: Any, duty: int, amount: float) -> None:
    duties.change[duty] += amount
    if not duties.is_touched[duty]:
        duties.is_touched[duty] = True
        duties.touched[totals.duties] = duty
        totals.duties += 1


@inlined
def _serve(duties: Duties, totals: Any, row: int, step: int) -> None:
    for entry in range(duties.starts[row], duties.starts[row + 1]):
        _owe(duties, totals, duties.duty[entry], step * duties.amount[entry])


@inlined
def _count(reach: Reach, duties: Duties, totals: Any, word: int, bits: Any, step: int, for_real: bool) -> float:
    """Give these rows one unit more, or at a `step` of -1 one fewer; or only tell what that is worth."""
    value, last = 0.0, len(reach.levels) - 1
    if not for_real:
        bits &= reach.gains[word] if step > 0 else reach.loses[word]
    while bits:
        bit, row = bits & ~(bits - _ONE), np.uint64(word * 64) + trailing_zeros(bits)
        bits ^= bit
        level = np.uint32(reach.counts[row] - (step < 0))
        whole = reach.whole[row] if len(reach.whole) and level == last else -1
        if for_real:
            reach.counts[row] += step
            reach.gains[word] ^= bit * np.uint64(level == last)
            reach.loses[word] ^= bit * np.uint64(level == last + 1)
            if whole >= 0:
                reach.counts[whole] += step
            continue
        value += reach.worth[row] * reach.levels[level]
        if len(duties.duty) and level == last:
            _serve(duties, totals, row, step)
        if whole >= 0:
            reach.pending[whole] += step
            reach.touched[totals.wholes] = whole
            totals.wholes += 1
    return step * value


@inlined
def _recount(reach: Reach, duties: Duties, totals: Any, out: int, into: int, for_real: bool) -> float:
    """As `_count`, for the rows that only one of the two units reaches."""
    value = 0.0
    for entry in range(reach.starts[into], reach.starts[into + 1]):
        reach.scratch[reach.words[entry]] = reach.bits[entry]
    for entry in range(reach.starts[out], reach.starts[out + 1]):
        word, bits = reach.words[entry], reach.bits[entry]
        value += _count(reach, duties, totals, word, bits & ~reach.scratch[word], -1, for_real)
        reach.scratch[word] &= ~bits
    for entry in range(reach.starts[into], reach.starts[into + 1]):
        word = reach.words[entry]
        value += _count(reach, duties, totals, word, reach.scratch[word], 1, for_real)
        reach.scratch[word] = 0
    return value


@inlined
def _wholes_price(reach: Reach, duties: Duties, totals: Any) -> float:
    """What the changes to their parts are worth to the rows that have parts."""
    value, enough = 0.0, len(reach.levels)
    for place in range(totals.wholes):
        row = reach.touched[place]
        step = int(reach.counts[row] + reach.pending[row] >= enough) - int(reach.counts[row] >= enough)
        reach.pending[row] = 0
        if step:
            value += step * reach.worth[row]
            _serve(duties, totals, row, step)
    totals.wholes = 0
    return value


@inlined
def _touch(loads: Loads, totals: Any, site: int) -> None:
    if not loads.is_touched[site]:
        loads.is_touched[site] = True
        loads.touched[totals.sites] = site
        totals.sites += 1


@inlined
def _catchments_price(at: Catchments, loads: Loads, totals: Any, out: int, into: int) -> float:
    """Those who use `out` go to their second unit, and then `into` takes all to whom it is nearer.

    Multiplying by whether each does is quicker than a branch that cannot be foreseen.
    """
    value, won = 0.0, 0.0
    for place in range(at.starts[out], at.edge[out]):
        second = at.second[at.pairs[place].row]
        goes = second.unit != out
        value += goes * (second.value - at.pairs[place].value)
        loads.change[second.unit] += goes * at.load[at.pairs[place].row]
        _touch(loads, totals, second.site)
    for place in range(at.starts[into], at.edge[into]):
        pair = at.pairs[place]
        now = at.second[pair.row] if at.first[pair.row].unit == out else at.first[pair.row]
        comes = pair.index < now.index
        value += comes * (pair.value - now.value)
        won += comes * at.load[pair.row]
        loads.change[now.unit] -= comes * at.load[pair.row]
        _touch(loads, totals, now.site)
    loads.change[into] += won
    loads.change[out] -= loads.filled[out]
    return value


@inlined
def _cross_edge(at: Catchments, index: int, inward: bool) -> None:
    place, spare = at.place[index], len(at.pairs) - 2
    unit = at.pairs[place].unit
    edge = at.edge[unit] - (not inward)
    at.edge[unit] = edge + inward
    at.place[at.pairs[edge].index], at.place[index] = place, edge
    at.pairs[spare] = at.pairs[edge]
    at.pairs[edge] = at.pairs[place]
    at.pairs[place] = at.pairs[spare]


@inlined
def _catchments_change(sites: Sites, at: Catchments, stream: int, out: int, into: int) -> None:
    for place in range(at.starts[into], at.edge[into]):
        pair = at.pairs[place]
        row = pair.row
        for index in range(max(pair.index, at.first[row].index) + 1, min(at.second[row].index + 1, at.ends[row])):
            _cross_edge(at, index, False)
        if pair.index < at.first[row].index:
            at.second[row] = at.first[row]
            at.first[row] = pair
        else:
            at.second[row] = pair
    for place in range(at.starts[out], at.edge[out]):
        row, onward = at.pairs[place].row, len(at.pairs) - 1
        if at.first[row].unit == out:
            at.first[row] = at.second[row]
        for index in range(at.second[row].index + 1, at.ends[row]):
            _cross_edge(at, index, True)
            if sites.takes[at.pairs[at.place[index]].site] >> stream & 1:
                onward = at.place[index]
                break
        at.second[row] = at.pairs[onward]


@inlined
def _equip(loads: Loads, site: int, takes: int) -> None:
    """Note a site's cost and excess as its `trial`. Where space is short, kits are exchanged greedily."""
    width, cost, area, excess = len(loads.usual), 0.0, 0.0, 0.0
    for stream in range(width):
        if takes >> stream & 1:
            unit = site * width + stream
            load, low, high = loads.filled[unit] + loads.change[unit], loads.table[unit, 0], loads.table[unit, 1]
            while low < high:
                middle = (low + high) // 2
                low, high = (middle + 1, high) if loads.holds[middle] < load else (low, middle)
            excess += max(load - loads.holds[low], 0) / loads.usual[stream]
            kit = loads.cheapest[low]
            loads.chosen[stream, 0], loads.chosen[stream, 1] = low, kit
            cost += loads.cost[kit]
            area += loads.area[kit]
    while area > loads.space[site]:
        lacking, least, changed, smaller = area - loads.space[site], math.inf, 0, 0
        for stream in range(width):
            if takes >> stream & 1:
                now = loads.chosen[stream, 1]
                for kit in range(loads.chosen[stream, 0], loads.table[site * width + stream, 1] + 1):
                    saved = min(loads.area[now] - loads.area[kit], lacking)
                    if saved > 0 and loads.cost[kit] - loads.cost[now] < least * saved:
                        least, changed, smaller = (loads.cost[kit] - loads.cost[now]) / saved, stream, kit
        if least == math.inf:
            excess += lacking / area
            break
        now, loads.chosen[changed, 1] = loads.chosen[changed, 1], smaller
        cost += loads.cost[smaller] - loads.cost[now]
        area += loads.area[smaller] - loads.area[now]
    loads.trial[site, 0], loads.trial[site, 1] = cost, excess + _FLAT * (excess > 0)


@inlined
def _make(
    sites: Sites, reach: Reach, duties: Duties, at: Catchments, totals: Any, out: int, gone: int, into: int, come: int
) -> None:
    width, nowhere = len(sites.usual), len(sites.takes) - 1
    for site, change in ((into, come), (out, gone)):  # so that a site that moves keeps its place
        step = int(sites.takes[site] != change) - int(sites.takes[site] != 0)
        sites.takes[site] ^= change
        totals.open += step
        totals.closed -= step * sites.existing[site]
        if step and sites.place[site] >= 0:
            edge = totals.movable - (step < 0)
            other = sites.movable[edge]
            sites.movable[sites.place[site]], sites.place[other] = other, sites.place[site]
            sites.movable[edge], sites.place[site] = site, edge
            totals.movable += step
    for stream in range(width):
        left = (out if gone >> stream & 1 else nowhere) * width + stream
        entered = (into if come >> stream & 1 else nowhere) * width + stream
        _recount(reach, duties, totals, left, entered, True)
        _catchments_change(sites, at, stream, left, entered)


@inlined
def _sweep(
    sites: Sites,
    reach: Reach,
    duties: Duties,
    at: Catchments,
    loads: Loads,
    totals: Any,
    forced: Ints,
    steps: int,
    temperature: float,
) -> None:
    """Give each site its `forced` streams, at the start; or else try so many moves by Metropolis's rule."""
    width, nowhere, budget = len(sites.usual), len(sites.takes) - 1, len(duties.slack) - 1
    pick = 0.0
    for step in range(len(forced) or steps):
        if len(forced):
            out, gone, into, come = nowhere, 0, step, forced[step]
        else:
            pick = pick if step % _TRIES else _random(totals)
            out, gone, into, come = _proposed(sites, totals, pick)
        shuts, opens = gone != 0 and gone == sites.takes[out], come != 0 and sites.takes[into] == 0
        if not len(forced) and not ((come or into == nowhere) and _allowed(sites, totals, out, shuts, into, opens)):
            continue

        value = opens * sites.value[into] - shuts * sites.value[out]
        cost = opens * sites.price[into] - shuts * sites.price[out]
        scale, penalty = 0.0, 0.0
        for stream in range(width):
            if (gone | come) >> stream & 1:
                left = (out if gone >> stream & 1 else nowhere) * width + stream
                entered = (into if come >> stream & 1 else nowhere) * width + stream
                value += _recount(reach, duties, totals, left, entered, False)
                value += _catchments_price(at, loads, totals, left, entered)
                scale += sites.usual[stream]
        value += _wholes_price(reach, duties, totals)
        if len(loads.holds):
            _touch(loads, totals, out)
            _touch(loads, totals, into)
        for place in range(totals.sites):
            site = loads.touched[place]
            changed = site in (out, into)
            for unit in range(site * width, (site + 1) * width):
                changed |= loads.change[unit] != 0
            loads.trial[site, 0], loads.trial[site, 1] = loads.now[site, 0], loads.now[site, 1]
            if changed:
                _equip(loads, site, sites.takes[site] ^ (gone * (site == out)) ^ (come * (site == into)))
            cost += loads.trial[site, 0] - loads.now[site, 0]
            penalty += loads.multiplier[site] * (loads.trial[site, 1] - loads.now[site, 1])
        _owe(duties, totals, budget, -cost)
        for place in range(totals.duties):
            duty = duties.touched[place]
            slack = duties.slack[duty]
            nearer = min(slack + duties.change[duty], 0) - min(slack, 0)
            penalty -= duties.multiplier[duty] * nearer + duties.reward[duty] * (duties.change[duty] - nearer)
        value -= totals.thrift * cost
        made = len(forced) > 0 or value >= penalty or value - penalty > temperature * scale * math.log(_random(totals))

        for place in range(totals.sites):
            site = loads.touched[place]
            loads.is_touched[site] = False
            for unit in range(site * width, (site + 1) * width):
                loads.filled[unit] += made * loads.change[unit]
                loads.change[unit] = 0
            if made:
                totals.broken += int(loads.trial[site, 1] > 0) - int(loads.now[site, 1] > 0)
                loads.now[site, 0], loads.now[site, 1] = loads.trial[site, 0], loads.trial[site, 1]
        for place in range(totals.duties):
            duty = duties.touched[place]
            if made:
                totals.broken -= duties.slack[duty] < 0
                duties.slack[duty] += duties.change[duty]
                totals.broken += duties.slack[duty] < 0
            duties.change[duty], duties.is_touched[duty] = 0, False
        totals.sites = totals.duties = 0
        if made:
            _make(sites, reach, duties, at, totals, out, gone, into, come)
            totals.value += value
            if totals.value > totals.record and not totals.broken and not len(forced):
                totals.record = totals.value
                for site in range(nowhere):
                    sites.best[site] = sites.takes[site]


@inlined
def _steer(duties: Duties, loads: Loads, totals: Any, progress: float) -> None:
    easing, floor = min(max(7 * (_QUENCH - progress), 0), 1), _HARSHER**progress
    rise, totals.progress = max(_RISE, _WHOLE_RISE * (progress - totals.progress)), progress
    for site in range(len(loads.multiplier)):
        multiplier = loads.multiplier[site] * (1 + rise if loads.now[site, 1] > 0 else 1 - _FALL * easing)
        loads.multiplier[site] = min(max(multiplier, totals.first * floor), totals.first * _RANGE)
    for duty in range(len(duties.slack)):
        short, shared = min(-duties.slack[duty] / duties.limit[duty], 1), duties.shared[duty]
        if shared:
            change = _SHARED_RISE + short / 2 if short > 0 else -totals.fall * easing * (1 - progress)
        else:
            change = rise if short > 0 else -_FALL * easing
        least = duties.first[duty] * (_RANGE**-0.5 if shared else floor)
        duties.multiplier[duty] = min(max(duties.multiplier[duty] * (1 + change), least), duties.first[duty] * _RANGE)
        duties.reward[duty] = duties.multiplier[duty] * _REWARD * easing * (shared and duties.slack[duty] < math.inf)


@njit(cache=True, nogil=True, _nrt=False, error_model="numpy")
def anneal(
    sites: Sites, reach: Reach, duties: Duties, at: Catchments, loads: Loads, record: Any, forced: Ints, stages: Floats
) -> None:
    """A sweep at each of these shares of the cooling."""
    totals = record[0]
    for progress in stages:
        moves = min(max(_MOVES_A_UNIT * totals.movable * len(sites.usual), _LEAST_MOVES), _MOST_MOVES)
        temperature = totals.hot * (totals.cold / totals.hot) ** progress
        _sweep(sites, reach, duties, at, loads, totals, forced, moves, temperature)
        _steer(duties, loads, totals, progress)


@njit(cache=True, nogil=True)
def find_alike(columns: tuple[Ints, Ints, Floats], rows: tuple[Ints, Ints, Floats], stride: int, found: Ints) -> None:
    """Fill each column's row of `found` with those that share most with it in every `stride`th of its rows."""
    shared, listed = np.zeros(len(found)), np.zeros(len(found), np.uint32)
    for column in range(len(found)):
        count, most = 0, np.zeros(found.shape[1])
        for entry in range(np.int64(columns[0][column]), np.int64(columns[0][column + 1]), stride):
            row, weight = columns[1][entry], columns[2][entry]
            for pair in range(rows[0][row], rows[0][row + 1]):
                other = rows[1][pair]
                if not shared[other]:
                    listed[count] = other
                    count += 1
                shared[other] += weight * rows[2][pair]
        shared[column] = 0
        for other in listed[:count]:
            place = len(most) - 1
            if shared[other] > most[place]:
                while place and shared[other] > most[place - 1]:
                    most[place], found[column, place] = most[place - 1], found[column, place - 1]
                    place -= 1
                most[place], found[column, place] = shared[other], other
            shared[other] = 0
