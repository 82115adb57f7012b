"""A route's tips and times, and ruin and recreate over a cycle, compiled by numba.

Its cache notices changes to this file alone, so all of it is here. The terms are those of `case.py`. A *row* is an
approach or a hub in the table of legs. Lateness sums all that a route is late by: at stops, tips, its break and home.
"""

# ruff: noqa: NPY002 # numba keeps the state of these functions for each thread

import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from ...arrays import Floats, Ints, Mask

compiled = njit(cache=True, nogil=True, error_model="numpy")

NEVER, _BARRED = 2**60, 2**45
_ROW, _LEAVE, _DUE = range(3)  # the columns of a way: its rows, when it leaves each, and by when it must come
_SHORT = 8  # rows: in a way of no more, every place is tried when the search is thorough
_BLINK = 0.02  # of the places, which are passed over: variety against good insertions
_SECOND_SEED, _STRINGS = 0.25, 0.5  # of the steps: those that ruin two spots, and that remove runs of stops
TRUCK = np.dtype(
    [
        *((name, np.int64) for name in ("depot", "start", "end", "shift", "break_from", "break_to", "pause", "trips")),
        *((name, np.int64) for name in ("per_driving", "per_minute")),
    ]
)
SEARCH = np.dtype(
    [
        *((name, float) for name in ("price", "prize", "noise", "most_noise", "record")),
        *((name, np.int64) for name in ("most_trucks", "most_removed", "sound", "seed")),
        *((name, bool) for name in ("strict", "thorough")),
    ],
    align=True,
)


class Tables(NamedTuple):
    """From a stop, `legs` to a depot or to another stream's stop lead over the best tip."""

    legs: Ints
    first: Ints
    node: Ints
    service: Ints
    earliest: Ints
    latest: Ints
    stream: Ints
    loads: Ints
    takes: Mask
    allowed: Mask
    capacity: Ints
    trucks: Any
    has_hours: bool
    has_tip_hours: bool


class Calendar(NamedTuple):
    """Each day has a route for each entry of `kind`. A stop's `choices` are a range of the rows of `share`.

    Such a pattern has each day's share of the stop's load, or 0. A stop's `parts` are a range of stops, all of which
    keep to one pattern. `own` is for each truck of a type that is taken on.
    """

    kind: Ints
    own: Floats
    share: Floats
    choices: Ints
    parts: Ints
    near: Ints
    wanted: Mask


class Figures(NamedTuple):
    """The truck leaves by `delay` after its start, so as not to wait."""

    cost: float
    late: int
    driving: int
    duration: int
    delay: int
    break_leg: int


class _Cycle(NamedTuple):
    ways: Any
    size: Ints
    cost: Floats
    late: Ints
    used: Ints
    pattern: Ints
    touched: Mask


@compiled
def _nothing() -> Figures:
    zero: Any = np.int64(0)  # a plain 0 would be compiled as a type of its own
    return Figures(0.0, zero, zero, zero, zero, zero)


@compiled
def _approaches(t: Tables, kind: int, nodes: Ints) -> Ints:
    """The best direction in which to serve each stop, by dynamic programming."""
    rows, widest = np.empty(len(nodes), np.int64), 1
    for step, node in enumerate(nodes):
        rows[step], widest = t.first[node], max(widest, t.first[node + 1] - t.first[node])
    if widest == 1:
        return rows
    cost, came_from = np.zeros((len(nodes), widest), np.int64), np.zeros((len(nodes), widest), np.int64)
    for step in range(1, len(nodes)):
        before, here = rows[step - 1], rows[step]
        for row in range(here, t.first[nodes[step] + 1]):
            for last in range(before, t.first[nodes[step - 1] + 1]):
                total = cost[step - 1, last - before] + t.legs[last, row] + _BARRED * (not t.allowed[kind, row])
                if last == before or total < cost[step, row - here]:
                    cost[step, row - here], came_from[step, row - here] = total, last
    for step in range(len(nodes) - 1, 0, -1):
        rows[step - 1] = came_from[step, rows[step] - t.first[nodes[step]]]
    return rows


@compiled
def _with_tips(t: Tables, kind: int, rows: Ints, shares: Floats, cuts: Mask, unloading: float) -> Ints:
    """The nodes of a way that has no tips yet, with the best ones in the best places, and after the stops in `cuts`.

    `unloading` is what a minute at a tip counts for, beside one of driving.
    """
    n, first_tip = len(rows) - 2, len(t.legs) - len(t.takes)
    tip, began, window = np.zeros((3, n + 1), np.int64)
    cost, filled = np.zeros(n + 1), np.zeros((n + 1, t.loads.shape[1]))
    low = head = tail = 0
    for end in range(1, n + 1):
        stop, least = t.node[rows[end]], math.inf
        for row in range(first_tip, len(t.legs)):
            price = t.legs[rows[end], row] + t.legs[row, rows[end + 1]] + unloading * t.service[t.node[row]]
            if t.takes[row - first_tip, t.stream[stop]] and price < least:
                least, tip[end] = price, t.node[row]
        if end > 1 and (cuts[end - 2] or t.stream[t.node[rows[end - 1]]] != t.stream[stop]):
            low = end - 1
        for limit in range(filled.shape[1]):
            filled[end, limit] = filled[end - 1, limit] + t.loads[stop, limit] * shares[end - 1]
            while low < end - 1 and filled[end, limit] - filled[low, limit] > t.capacity[kind, limit] + 1e-3:
                low += 1
        while window[head] < low:
            head += 1
        began[end] = window[head]
        cost[end] = cost[began[end]] + least - t.legs[rows[end], rows[end + 1]]
        while tail >= head and cost[window[tail]] > cost[end]:
            tail -= 1
        tail += 1
        window[tail] = end
    nodes, place, cut = np.full(2 * n + 2, t.node[rows[0]]), 2 * n + 1, n
    for end in range(n, 0, -1):
        if end == cut:
            place -= 1
            nodes[place], cut = tip[end], began[end]
        place -= 1
        nodes[place] = t.node[rows[end]]
    return nodes[place - 1 :]


@compiled
def _drive(t: Tables, truck: Any, rows: Ints, break_leg: int, leave: Ints) -> tuple[int, int, int]:
    """Fills in when it leaves each row. Returns the lateness, the duration and the delay."""
    now = leave[0] = truck.start
    late, waited, room = 0, 0, NEVER
    for step in range(1, len(rows)):
        node, before = t.node[rows[step]], now
        now += t.legs[rows[step - 1], rows[step]]
        if step == break_leg:
            late += max(before - truck.break_to, 0)
            room = min(room, waited + max(truck.break_to - before, 0))
            waited += max(truck.break_from - now, 0)
            now = max(now, truck.break_from) + truck.pause
        if t.has_hours:
            waited += max(t.earliest[node] - now, 0)
            late += max(now - t.latest[node], 0)
            now = min(max(now, t.earliest[node]), t.latest[node])
            room = min(room, waited + t.latest[node] - now)
        now = leave[step] = now + t.service[node]
    duration = now - truck.start - min(room, waited)
    return late + max(now - truck.end, duration - truck.shift, 0), duration, min(room, waited)


@compiled
def _timed(t: Tables, kind: int, rows: Ints) -> Figures:
    """With the break, if it needs one, where that does least harm; at a stop rather than on the way."""
    truck = t.trucks[kind]
    driving = trips = barred = break_leg = _nothing().late
    for step in range(1, len(rows)):
        driving += t.legs[rows[step - 1], rows[step]]
        trips += rows[step] >= len(t.legs) - len(t.takes)
        barred += not t.allowed[kind, rows[step]]
    leave, spare = np.empty((2, len(rows)), np.int64)
    late, duration, delay = _drive(t, truck, rows, break_leg, leave)
    unbroken, was_on_the_way = (late, duration + truck.pause), True
    for step in range(1, len(rows) if truck.pause and leave[-1] > truck.break_to else 0):
        if break_leg and leave[step - 1] > truck.break_to:
            break
        if leave[step] < truck.break_from:
            continue
        trial, on_the_way = _drive(t, truck, rows, step, spare), leave[step - 1] < truck.break_from
        if not break_leg or (trial[0], trial[1], on_the_way) < (late, duration, was_on_the_way):
            (late, duration, delay), break_leg, was_on_the_way = trial, step, on_the_way
        if not was_on_the_way and (not t.has_hours or (late, duration) <= unbroken):
            break
    late += (barred + max(trips - truck.trips, 0)) * truck.shift
    cost = float(truck.per_driving * driving + truck.per_minute * duration)
    return Figures(cost, late, driving, duration, delay, break_leg)


@compiled
def tipped(t: Tables, kind: int, stops: Ints, shares: Floats, cuts: Mask) -> tuple[Ints, Figures]:
    """The rows of a route over these stops in this order, of whose loads it takes these shares. No trip is too full."""
    truck = t.trucks[kind]
    nodes = np.full(len(stops) + 2, t.node[truck.depot])
    for place, stop in enumerate(stops):
        nodes[place + 1] = stop
    bare = _approaches(t, kind, nodes)
    if not len(stops):
        return bare, _nothing()
    unloading = truck.per_minute / (truck.per_driving + truck.per_minute)
    rows = _approaches(t, kind, _with_tips(t, kind, bare, shares, cuts, unloading))
    figures = _timed(t, kind, rows)
    if figures.late and len(t.takes) + len(rows) > len(stops) + 4:  # the least time, and not the least driving
        quickest = _approaches(t, kind, _with_tips(t, kind, bare, shares, cuts, 1.0))
        trial = _timed(t, kind, quickest)
        if trial.late < figures.late:
            rows, figures = quickest, trial
    first_tip = len(t.legs) - len(t.takes)
    for step in range(2, len(rows) if figures.late and t.has_tip_hours else 0):
        for tip in range(first_tip, len(t.legs) if rows[step] >= first_tip else 0):
            if tip != rows[step] and t.takes[tip - first_tip, t.stream[t.node[rows[step - 1]]]]:
                before, rows[step] = rows[step], tip
                trial = _timed(t, kind, rows)
                if (trial.late, trial.cost) < (figures.late, figures.cost):
                    figures = trial
                else:
                    rows[step] = before
    return rows, figures


@compiled
def _rerouted(t: Tables, cal: Calendar, now: _Cycle, route: int, stop: int, before: int) -> tuple[Ints, Figures]:
    """A route without the stops that have no pattern, and with `stop` before this step of its way, unless that is 0."""
    way, day = now.ways[route], route // len(cal.kind)
    stops, shares, count = np.empty(len(way), np.int64), np.empty(len(way)), 0
    for step in range(1, len(way)):
        for node in (stop if step == before else -1, t.node[way[step, _ROW]]):
            if 0 <= node < len(t.stream) and now.pattern[node] >= 0:
                stops[count], shares[count] = node, cal.share[now.pattern[node], day]
                count += 1
    return tipped(t, cal.kind[route % len(cal.kind)], stops[:count], shares[:count], np.zeros(count, np.bool_))


@compiled
def _put(t: Tables, cal: Calendar, now: _Cycle, route: int, rows: Ints, figures: Figures) -> None:
    day, kind = route // len(cal.kind), cal.kind[route % len(cal.kind)]
    truck, way, leave = t.trucks[kind], np.empty((len(rows), 3), np.int64), np.empty(len(rows), np.int64)
    _drive(t, truck, rows, figures.break_leg, leave)
    due = truck.end if t.has_hours else min(truck.end, truck.start + truck.shift)
    for step in range(len(rows) - 1, -1, -1):
        way[step, _ROW], way[step, _LEAVE], way[step, _DUE] = rows[step], leave[step], due
        node, pause = t.node[rows[step - 1]], truck.pause * (step == figures.break_leg)
        due = min(t.latest[node], due - t.legs[rows[step - 1], rows[step]] - pause - t.service[node])
    now.used[day, kind] += int(len(rows) > 2) - int(now.size[route] > 2)
    now.ways[route], now.size[route], now.touched[route] = way, len(rows), True
    now.cost[route], now.late[route] = figures.cost, figures.late


@compiled
def _opening(cal: Calendar, now: _Cycle, search: Any, day: int, kind: int) -> float:
    """What one more route of this type costs on this day, beside its driving."""
    owned = 0
    for other in range(len(cal.own)):
        most = now.used[:, other].max()
        if other == kind and now.used[day, kind] < most:
            return 0.0
        owned += most
    return cal.own[kind] if owned < search.most_trucks else math.inf


@compiled
def _guesses(t: Tables, cal: Calendar, now: _Cycle, search: Any, day: int, stop: int) -> Any:
    """Places for a stop, each with a rough price, its route, its step and the price of opening that route.

    Each route has its best place there, or all that may do in a thorough search. Of empty routes, one of a type.
    """
    found, last_empty = [(math.inf, 0, 0, 0.0)], -1
    for slot, kind in enumerate(cal.kind):
        route, opening = day * len(cal.kind) + slot, 0.0
        if now.size[route] == 2:
            if kind == last_empty:
                continue
            last_empty, opening = kind, _opening(cal, now, search, day, kind)
        truck, way, least, best = t.trucks[kind], now.ways[route], math.inf, 0
        tries_all = search.thorough and len(way) <= _SHORT
        for step in range(1, len(way)):
            before, after, guess = way[step - 1, _ROW], way[step, _ROW], math.inf
            leave, direct = way[step - 1, _LEAVE], t.legs[before, after]
            for row in range(t.first[stop], t.first[stop + 1]):
                if not t.allowed[kind, row]:
                    continue
                begin = max(leave + t.legs[before, row], t.earliest[stop])
                added = t.legs[before, row] + t.legs[row, after] - direct
                late = max(min(begin, t.latest[stop]) + t.service[stop] + t.legs[row, after] - way[step, _DUE], 0)
                late += max(begin - t.latest[stop], 0) - max(leave + direct - way[step, _DUE], 0)
                if tries_all:
                    guess = -1.0
                elif late <= 0 or not search.strict:
                    price = (truck.per_driving + truck.per_minute) * added + truck.per_minute * t.service[stop]
                    guess = min(guess, opening + price + search.price * max(late, 0))
            if search.thorough and guess < math.inf:
                found.append((guess, route, step, opening))
            elif guess < least and not (search.noise and np.random.random() < _BLINK):
                least, best = guess, step
        if best:
            found.append((least, route, best, opening))
    return found


@compiled
def _best_place(
    t: Tables, cal: Calendar, now: _Cycle, search: Any, day: int, stop: int
) -> tuple[float, int, Ints, Figures]:
    """Its true price, its route or -1, and that route with the stop. The best guesses are worked out first."""
    guesses = _guesses(t, cal, now, search, day, stop)
    least, chosen, best = math.inf, -1, (np.zeros(0, np.int64), _nothing())
    while True:
        place = 0
        for other in range(len(guesses)):
            place = other if guesses[other][0] < guesses[place][0] else place
        guess, route, step, opening = guesses[place]
        if guess >= least:
            return least, chosen, best[0], best[1]
        guesses[place] = guesses[0]
        rows, figures = _rerouted(t, cal, now, route, stop, step)
        price = opening + figures.cost - now.cost[route] + search.price * (figures.late - now.late[route])
        if price < least and not (search.strict and figures.late > now.late[route]):
            least, chosen, best = price, route, (rows, figures)


@compiled
def _drop_unplanned(t: Tables, cal: Calendar, now: _Cycle) -> None:
    """Take the stops that have no pattern off their routes."""
    for route in range(len(now.size)):
        if now.size[route] > 2:
            way = now.ways[route]
            for step in range(1, len(way)):
                node = t.node[way[step, _ROW]]
                if node < len(t.stream) and now.pattern[node] < 0:
                    rows, figures = _rerouted(t, cal, now, route, node, _nothing().late)
                    _put(t, cal, now, route, rows, figures)
                    break


@compiled
def _best_pattern(t: Tables, cal: Calendar, now: _Cycle, search: Any, stop: int) -> int:
    """By rough prices for the days, which are worked out as far as it takes to tell."""
    low, high, n_days = cal.choices[stop, 0], cal.choices[stop, 1], cal.share.shape[1]
    if high - low == 1:
        return low
    (price, noise), is_true = np.zeros((2, n_days)), np.zeros(n_days, np.bool_)
    for day in range(n_days):
        price[day], noise[day] = math.inf, search.noise * np.random.random()
        for guess in _guesses(t, cal, now, search, day, stop):
            price[day] = min(price[day], guess[0])
    while True:
        least, is_settled = math.inf, True
        now.pattern[stop] = low
        for pattern in range(low, high):
            total = 0.0
            for day in range(n_days):
                total += price[day] + noise[day] if cal.share[pattern, day] else 0
            if total < least:
                least, now.pattern[stop] = total, pattern
        for day in range(n_days):
            if cal.share[now.pattern[stop], day] and not is_true[day]:
                price[day], is_true[day], is_settled = _best_place(t, cal, now, search, day, stop)[0], True, False
        if is_settled:
            return now.pattern[stop]


@compiled
def _insert(t: Tables, cal: Calendar, now: _Cycle, search: Any, stop: int) -> None:
    """With all its parts on all its days, or not at all."""
    low, high = cal.parts[stop, 0], cal.parts[stop, 1]
    pattern = _best_pattern(t, cal, now, search, low)
    now.pattern[low:high] = pattern
    for part in range(low, high):
        for day in range(cal.share.shape[1]):
            if cal.share[pattern, day]:
                _, route, rows, figures = _best_place(t, cal, now, search, day, part)
                if route < 0:
                    now.pattern[low:high] = -1
                    _drop_unplanned(t, cal, now)
                    return
                _put(t, cal, now, route, rows, figures)


@compiled
def _run_from(t: Tables, cal: Calendar, now: _Cycle, stop: int, day: int, length: int) -> list[int]:
    """The stop, with those around it on its route on this day."""
    run = [stop]
    for route in range(day * len(cal.kind), (day + 1) * len(cal.kind)):
        way = now.ways[route]
        for step in range(len(way)):
            if t.node[way[step, _ROW]] == stop:
                first = max(step - np.random.randint(length), 0)
                for other in range(first, min(first + length, len(way))):
                    run.append(t.node[way[other, _ROW]])
    return run


@compiled
def _ruin(t: Tables, cal: Calendar, now: _Cycle, search: Any) -> Ints:
    """Take neighbouring stops off their routes, singly or in runs. Returns them in the order of their return."""
    gone, count = np.empty(1 + np.random.randint(search.most_removed), np.int64), 0
    seeds, by_runs = 1 + (np.random.random() < _SECOND_SEED), np.random.random() < _STRINGS
    passed, day = np.random.random() * 0.7, np.random.randint(cal.share.shape[1])
    is_gone = np.zeros(len(t.stream), np.bool_)
    for seed in range(seeds):
        enough = (len(gone) * (seed + 1) + 1) // seeds - (seeds == 1)
        for rank, other in enumerate(cal.near[np.random.randint(len(t.stream))]):
            if count >= enough:
                break
            if rank and np.random.random() < passed:
                continue
            for stop in _run_from(t, cal, now, other, day, 1 + np.random.randint(enough)) if by_runs else [other]:
                if stop < len(t.stream) and count < enough and cal.wanted[stop] and not is_gone[cal.parts[stop, 0]]:
                    low, high = cal.parts[stop, 0], cal.parts[stop, 1]
                    now.pattern[low:high] = -1
                    gone[count], is_gone[low] = low, True
                    count += 1
    _drop_unplanned(t, cal, now)
    for place in range(count if np.random.random() < 0.7 else 0):
        other = np.random.randint(place + 1)
        gone[place], gone[other] = gone[other], gone[place]
    return gone[:count]


@compiled
def _take_over(source: _Cycle, target: _Cycle, touched: Mask) -> None:
    for route in range(len(touched)):
        if touched[route]:
            target.ways[route], target.size[route] = source.ways[route], source.size[route]
            target.cost[route], target.late[route] = source.cost[route], source.late[route]
    for stop in range(len(source.pattern)):
        target.pattern[stop] = source.pattern[stop]
    for day, kind in np.ndindex(source.used.shape):
        target.used[day, kind] = source.used[day, kind]


@compiled
def _copy(now: _Cycle) -> _Cycle:
    return _Cycle(
        now.ways.copy(),
        now.size.copy(),
        now.cost.copy(),
        now.late.copy(),
        now.used.copy(),
        now.pattern.copy(),
        now.touched.copy(),
    )


@compiled
def _unpacked(t: Tables, cal: Calendar, visits: Ints, pattern: Ints) -> _Cycle:
    n_days, slots = cal.share.shape[1], len(cal.kind)
    empty = [
        np.array(((truck.depot, truck.start, truck.end), (truck.depot, truck.start, truck.end))) for truck in t.trucks
    ]
    ways = [empty[cal.kind[route % slots]] for route in range(n_days * slots)]
    size, used = np.full(len(ways), 2), np.zeros((n_days, len(cal.own)), np.int64)
    cost, late, touched = np.zeros(len(ways)), np.zeros(len(ways), np.int64), np.zeros(len(ways), np.bool_)
    now = _Cycle(ways, size, cost, late, used, pattern.copy(), touched)
    first = 0
    for last in range(len(visits)):
        if last + 1 == len(visits) or visits[last + 1, 0] != visits[last, 0]:
            route, count = visits[last, 0], last + 1 - first
            stops, shares, cuts = np.empty(count, np.int64), np.empty(count), np.zeros(count, np.bool_)
            for place in range(count):
                stops[place], cuts[place] = visits[first + place, 1], visits[first + place, 2]
                shares[place] = cal.share[pattern[stops[place]], route // slots]
            rows, figures = tipped(t, cal.kind[route % slots], stops, shares, cuts)
            _put(t, cal, now, route, rows, figures)
            first = last + 1
    return now


@compiled
def _packed(t: Tables, now: _Cycle) -> Ints:
    visits, count = np.empty((now.size.sum(), 3), np.int64), 0
    for route in range(len(now.size)):
        way = now.ways[route]
        for step in range(1, len(way) - 1):
            node = t.node[way[step, _ROW]]
            if node < len(t.stream):
                visits[count, 0], visits[count, 1] = route, node
                visits[count, 2] = t.node[way[step + 1, _ROW]] >= len(t.stream)
                count += 1
    return visits[:count]


@compiled
def _sums(cal: Calendar, now: _Cycle, search: Any) -> tuple[float, int]:
    """Its cost, with the prize for each wanted stop that it lacks; and its lateness."""
    lacking = 0
    for stop, pattern in enumerate(now.pattern):
        lacking += pattern < 0 and cal.wanted[stop] and cal.parts[stop, 0] == stop
    return now.cost.sum() + search.prize * lacking, now.late.sum()


@compiled
def recreate(
    t: Tables, cal: Calendar, record: Any, visits: Ints, pattern: Ints, lacking: Ints, temperatures: Floats
) -> tuple[Ints, Ints, Ints]:
    """Insert the `lacking` stops, and then take a step of annealing at each temperature.

    `visits` has the route and the stop of each, in order, and whether a tip follows. Returns those and the patterns
    as they then are, and the visits of a cycle that beats the record without being late, if it has met one.
    """
    search = record[0]
    np.random.seed(search.seed)
    now, best = _unpacked(t, cal, visits, pattern), np.zeros((0, 3), np.int64)
    search.noise = search.sound = 0
    for stop in lacking:
        _insert(t, cal, now, search, stop)
    kept, (kept_cost, kept_late) = _copy(now), _sums(cal, now, search)
    for temperature in temperatures:
        now.touched[:] = False
        search.noise = search.most_noise * np.random.random() ** 3
        for stop in _ruin(t, cal, now, search):
            _insert(t, cal, now, search, stop)
        cost, late = _sums(cal, now, search)
        if not late and cost < search.record:
            search.record, best = cost, _packed(t, now)
        if cost - kept_cost + search.price * (late - kept_late) < -temperature * math.log(1 - np.random.random()):
            _take_over(now, kept, now.touched)
            kept_cost, kept_late = cost, late
        else:
            _take_over(kept, now, now.touched)
        search.sound += not kept_late
    return _packed(t, now), now.pattern, best
