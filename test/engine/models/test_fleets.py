"""Several types of truck, streams, hours and breaks, against enumeration."""

from collections import Counter
from functools import cache
from itertools import permutations, product

import dropsite_engine as engine
import numpy as np
import pytest
from dropsite_engine import ROUTE_REASONS, Fleet, Search, Tip, TruckType

pytest.importorskip("pyvrp", reason="PyVRP needs Python 3.11")


def apart(xy):
    xy = np.array(xy, float).reshape(len(xy), -1)
    return np.linalg.norm(xy[:, None] - xy, axis=2)


def small(seed):
    rng = np.random.default_rng(seed)
    n, n_depots, is_priced = int(rng.integers(3, 6)), int(rng.integers(1, 3)), seed % 2
    types = [
        TruckType(
            count=int(rng.integers(1, 4)),
            capacity=rng.choice([10, 18]),
            hauls=rng.random() < 0.2,
            depot=min(number, n_depots - 1),
            start=rng.choice([360, 390]),
            shift=rng.choice([160, 240]),
            cost_cycle=float(rng.integers(20, 200)) if is_priced else None,
            cost_driving=float(rng.integers(1, 3)) if is_priced else None,
        )
        for number in range(2)
    ]
    fleet = Fleet(break_time=rng.choice([0, 20]), unload_time=5, days=int(rng.choice([1, 1, 2])), types=types)
    earliest = rng.choice([0, 0, 420, 460], n)
    figures = {
        "load": rng.uniform(1, 10, n),
        "stop_time": rng.uniform(2, 20, n),
        "stream": rng.integers(2, size=n),
        "earliest": earliest,
        "latest": np.where(rng.random(n) < 0.3, np.maximum(earliest, 400) + 40, np.inf),
        "allowed": rng.random((2, n)) < 0.85,
        "tips": [Tip(closes=rng.choice([500, 900])), Tip([int(rng.integers(2))], opens=rng.choice([0, 450]))],
    }
    return apart(rng.uniform(0, 22, (n + n_depots + 2, 2))), n, fleet, figures


def enumerated(minutes, n, fleet, load, stop_time, stream, earliest, latest, allowed, tips):
    """The most stops, and for those the least cost; without prices, the trucks and the driving."""
    first_tip = len(minutes) - len(tips)
    hours = {stop: (earliest[stop], latest[stop], stop_time[stop]) for stop in range(n)}
    hours |= {node: (tip.opens, tip.closes or np.inf, 5) for node, tip in enumerate(tips, first_tip)}

    def is_in_time(kind, nodes, break_leg):
        now, first, last = kind.start, kind.start + kind.shift * 3 / 8, kind.start + kind.shift * 5 / 8
        for leg, (here, there) in enumerate(zip(nodes, nodes[1:]), 1):
            opens, closes, standing = hours.get(there, (0, np.inf, 0))
            if leg == break_leg and now > last:
                return False
            now += minutes[here, there]
            now = max(max(now, first) + fleet.break_time if leg == break_leg else now, opens)
            if now > closes:
                return False
            now += standing
        return now <= (kind.start + kind.shift if break_leg or not fleet.break_time else last)

    @cache
    def one_truck(number, stops):
        kind, best = fleet.types[number], np.inf
        choices = [None, *range(len(tips))]
        for order, after in product(permutations(stops), product(*[choices] * (len(stops) - 1), choices[1:])):
            nodes, aboard, fits = [n + kind.depot], [], allowed[number, list(stops)].all()
            for stop, tip in zip(order, after):
                aboard.append(stop)
                fits &= load[aboard].sum() <= kind.capacity and len(set(stream[aboard])) == 1
                fits &= not (kind.hauls and aboard[1:])
                fits &= tip is None or stream[stop] in (tips[tip].streams or [stream[stop]])
                nodes, aboard = ([*nodes, stop], aboard) if tip is None else ([*nodes, stop, first_tip + tip], [])
            nodes.append(nodes[0])
            driving = minutes[nodes[:-1], nodes[1:]].sum() if fits else np.inf
            if driving < best and any(is_in_time(kind, nodes, leg) for leg in range(len(nodes))):
                best = driving
        return best * (kind.cost_driving or 1)

    def splits(stops):
        """Into routes with their types. A stop may stay out."""
        if not stops:
            yield []
            return
        for routes in splits(stops[1:]):
            yield routes
            yield from ([*routes, (number, stops[:1])] for number in range(2))
            for place, (number, own) in enumerate(routes):
                yield [*routes[:place], (number, (stops[0], *own)), *routes[place + 1 :]]

    best = (0, 0)
    for routes in splits(tuple(range(n))):
        counts = Counter(number for number, _ in routes)
        trucks = [(kind, -(-counts[number] // fleet.days)) for number, kind in enumerate(fleet.types)]
        cost = sum(one_truck(*route) for route in routes) + sum(n * (kind.cost_cycle or 1e4) for kind, n in trucks)
        if cost < np.inf and all(n <= kind.count for kind, n in trucks):
            best = min(best, (-sum(len(own) for _, own in routes), cost))
    return -best[0], best[1]


@pytest.mark.parametrize("seed", [0, 1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(2, 14))])
def test_small_cases_are_the_best(seed):
    minutes, n, fleet, figures = small(seed)
    plan = engine.collection_routes(minutes, n, fleet, **figures)
    trucks = {route.truck: fleet.types[route.type] for route in plan.routes}
    cost = sum(route.legs.sum() * (trucks[route.truck].cost_driving or 1) for route in plan.routes)
    cost += sum(kind.cost_cycle or 1e4 for kind in trucks.values())
    assert ((plan.reason == 0).sum(), cost) == pytest.approx(enumerated(minutes, n, fleet, **figures), abs=0.01)


def test_a_skip_truck_hauls_one_at_a_time_and_comes_again_for_more():
    fleet = Fleet(types=[TruckType(volume=6, hauls=True)])
    (route,) = engine.collection_routes(apart([10, 11, 0]), 2, fleet, volume=[1, 12.5]).routes
    assert Counter(route.nodes[1:-1].tolist()) == {0: 1, 1: 3, 3: 4}
    assert sorted(route.shares[route.nodes == 1] * 12.5) == pytest.approx([0.5, 6, 6])


def test_a_large_truck_takes_in_one_visit_what_small_ones_would_share():
    fleet = Fleet(types=[TruckType(count=9, volume=6), TruckType(count=1, volume=20)])
    (route,) = engine.collection_routes(apart([10, 0]), 1, fleet, volume=15).routes
    assert (route.type, route.nodes.tolist(), route.shares[1]) == (1, [1, 0, 2, 1], pytest.approx(1))


def test_a_truck_leaves_late_rather_than_wait_and_a_short_route_has_no_break():
    fleet = Fleet(break_time=30, types=[TruckType(start=360)])
    (route,) = engine.collection_routes(apart([10, 0]), 1, fleet, earliest=480).routes
    assert (route.begins[:2].tolist(), route.break_leg) == ([470, 480], 0)
    (route,) = engine.collection_routes(apart([10, 0]), 1, fleet, stop_time=280).routes
    assert (route.break_at, route.begins[-1]) == (650, 700)


def test_stops_that_no_truck_or_tip_or_hour_suits_have_their_reasons():
    given = {"allowed": [[False, True, True, True]], "stream": [0, 1, 0, 0], "latest": [999, 999, 5, 999]}
    plan = engine.collection_routes(apart([10, 10, 10, 10, 0, 5]), 4, tips=[Tip([0])], **given)
    assert [ROUTE_REASONS[own] for own in plan.reason] == ["no_truck", "no_tip", "wrong_hours", ""]


def test_the_drivers_days_are_evened_out():
    minutes = apart([*np.random.default_rng(0).uniform(0, 10, (60, 2)), (5, 5)])
    plan = engine.collection_routes(minutes, 60, Fleet(even_out=0.05), stop_time=9, search=Search(6))
    short, long = sorted(route.begins[-1] for route in plan.routes)
    assert long < 1.2 * short


def test_streams_share_one_truck_and_spread_over_the_week():
    sites = np.random.default_rng(0).uniform(0, 10, (10, 2))
    fleet = Fleet(trucks=2, days=7, rest_days=[6, 7], even_out=0.05)
    minutes = apart([*np.tile(sites, (4, 1)), (5, 5), (6, 6)])
    plan = engine.collection_routes(minutes, 40, fleet, stream=np.arange(4).repeat(10), search=Search(6))
    assert (plan.trucks, len(plan.routes)) == (1, 4)


def test_with_too_few_trucks_no_route_has_time_for_a_stop_that_is_left_out():
    rng = np.random.default_rng(1)
    minutes, standing = apart([*rng.uniform(0, 20, (150, 2)), (5, 5)]), rng.uniform(1, 15, 150)
    plan = engine.collection_routes(minutes, 150, Fleet(2, shift=200), stop_time=standing, search=Search(2))
    for stop, route in product(np.flatnonzero(plan.reason), plan.routes):
        nodes = route.nodes[:-1].clip(max=150)
        detour = minutes[nodes[:-1], stop] + minutes[stop, nodes[1:]] - minutes[nodes[:-1], nodes[1:]]
        assert route.begins[-1] + detour.min() + standing[stop] > 200 - 1e-3


def test_routes_with_the_same_stops_have_the_same_order():
    rng = np.random.default_rng(0)
    visits, fleet = np.append(np.full(399, 4), 1), Fleet(days=4, shift=1400, even_out=0)
    minutes = apart(rng.uniform(0, 20, (401, 2)))
    plan = engine.collection_routes(minutes, 400, fleet, visits=visits, search=Search(time_limit=0.5))
    orders = Counter(tuple(route.nodes.tolist()) for route in plan.routes)
    assert sorted(orders.values()) == [1, 3]
