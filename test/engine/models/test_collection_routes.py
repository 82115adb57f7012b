"""Routes against enumeration and published optima."""

import threading
from dataclasses import replace
from functools import cache
from itertools import combinations, permutations, product

import dropsite_engine as engine
import numpy as np
import pytest
from dropsite_engine import ROUTE_REASONS, Fleet, Tip, TruckType
from dropsite_engine.routes import RouteProblem, Stops
from dropsite_engine.verify import VerificationError
from dropsite_engine.verify_routes import check
from scipy.sparse.csgraph import shortest_path

pytest.importorskip("pyvrp", reason="PyVRP needs Python 3.11")
LINE = np.abs(np.subtract.outer(*[np.array([10.0, 20, 30, 0, 40])] * 2))  # three stops, the depot and a tip


def small(seed):
    rng = np.random.default_rng(seed)
    n, tips, days = int(rng.integers(2, 6)), int(rng.integers(3)), int(rng.choice([1, 1, 2, 3, 4]))
    xy = rng.uniform(0, 20, (n + 1 + tips, 2))
    minutes = shortest_path(np.linalg.norm(xy[:, None] - xy, axis=2) * rng.uniform(1, 1.5, (len(xy),) * 2))
    rest = [days] * (days > 2 and seed % 3 == 0)
    fleet = Fleet(
        trucks=[None, n][seed % 2],
        capacity=rng.choice([10, 17.5]),
        volume=[None, 2.5][seed % 5 < 2],
        shift=rng.choice([125, 150, 400]),
        break_time=rng.choice([0, 7]),
        unload_time=rng.choice([0, 4.5]),
        days=days,
        rest_days=rest,
    )
    figures = {"load": rng.uniform(0, 10, n), "volume": rng.uniform(0, 2, n), "stop_time": rng.uniform(0, 25, n)}
    return minutes, n, fleet, {**figures, "visits": rng.integers(1, days - len(rest) + 1, n)}


def enumerated(minutes, n, fleet, load, volume, stop_time, visits):
    """For each number of trucks, the least driving, with each visit's real load."""
    tips = list(range(n + 1, len(minutes))) or [n]

    def fits(trip):
        stops, parts = np.array([stop for stop, _ in trip]), np.array([part for _, part in trip])
        return load[stops] @ parts <= fleet.capacity and volume[stops] @ parts <= (fleet.volume or 99)

    @cache
    def one_truck(calls):
        best = np.inf
        for order, cuts in product(permutations(calls), product((False, True), repeat=len(calls) - 1)):
            ends = [0, *np.flatnonzero(cuts) + 1, len(order)]
            if not all(fits(order[first:last]) for first, last in zip(ends, ends[1:])):
                continue
            stops = [stop for stop, _ in order]
            driving = minutes[n, stops[0]] + sum(
                min(minutes[here, tip] + minutes[tip, there] for tip in tips) if cut else minutes[here, there]
                for here, there, cut in zip(stops, [*stops[1:], n], [*cuts, True])
            )
            work = driving + stop_time[stops].sum() + (len(ends) - 1) * fleet.unload_time
            if work + fleet.break_time <= fleet.shift:
                best = min(best, driving)
        return best

    @cache
    def one_day(calls, trucks):
        if not (calls and trucks):
            return np.inf if calls else 0
        shares = (own for size in range(len(calls)) for own in combinations(calls[1:], size))
        return min(
            one_truck((calls[0], *own)) + one_day(tuple(s for s in calls[1:] if s not in own), trucks - 1)
            for own in shares
        )

    def even(count):
        """For each even choice of days, each day's part of a mean visit's load."""
        every = {own: np.diff([own[-1] - fleet.days, *own]) for own in combinations(fleet.working_days, count)}
        scores = {own: (waits.max(), waits @ waits) for own, waits in every.items()}
        return [
            {day: wait * count / fleet.days for day, wait in zip(own, waits)}
            for own, waits in every.items()
            if scores[own] == min(scores.values())
        ]

    cycles = [
        [tuple((stop, own[day]) for stop, own in enumerate(chosen) if day in own) for day in fleet.working_days]
        for chosen in product(*map(even, visits))
    ]
    return {k: min(sum(one_day(own, k) for own in cycle) for cycle in cycles) for k in range(1, n + 1)}


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.slow
def test_small_cycles_are_the_best_and_the_bounds_hold(seed):
    minutes, n, fleet, figures = small(seed)
    plan = engine.collection_routes(minutes, n, fleet, **figures)
    best = enumerated(minutes, n, fleet, **figures)
    if best[n] == np.inf:
        assert plan.reason.any() or sum((route.nodes < n).sum() for route in plan.routes) > figures["visits"].sum()
        return
    fewest = min(trucks for trucks, driving in best.items() if driving < np.inf)
    assert plan.driving == pytest.approx(best[fleet.trucks or fewest], abs=1e-3)
    assert not plan.reason.any()
    assert plan.trucks_bound <= fewest
    assert 0 < plan.driving_bound <= best[n]
    assert fleet.trucks or plan.trucks == fewest


@pytest.mark.parametrize("row", [0, 70, 141])
def test_published_single_days(row, data):
    known = data.table("routes/pvrpif/days.csv")[row]
    fleet, arrays = data.single_day(known)
    optimum, reached = float(known["optimal_travel"]), threading.Event()
    search = engine.Search(stop=reached, on_progress=lambda now: now.objective < optimum + 0.5 and reached.set())
    plan = engine.collection_routes(arrays.pop("minutes"), len(arrays["load"]), Fleet(**fleet), **arrays, search=search)
    assert plan.driving == optimum


def test_each_stop_that_is_left_out_has_its_reason():
    minutes = np.abs(np.subtract.outer(*[np.array([5.0, 5, 5, 5, 90, 5, 0])] * 2))
    minutes[:, 5] = np.nan
    figures = {"load": [1, 1, 1100, 1, 1, 1], "volume": [1, 1, 1, 300, 1, 1], "visits": [1, 0, 1, 1, 1, 1]}
    plan = engine.collection_routes(minutes, 6, Fleet(capacity=10, volume=2, shift=100), **figures)
    reasons = ["", "no_visits", "too_heavy", "too_bulky", "too_long", "unreachable"]
    assert [ROUTE_REASONS[own] for own in plan.reason] == reasons
    assert plan.driving == 10


def test_too_few_trucks_take_as_many_stops_as_fit():
    plan = engine.collection_routes(LINE, 3, Fleet(1, shift=100, unload_time=0), stop_time=[15, 8, 8])
    assert [ROUTE_REASONS[own] for own in plan.reason] == ["no_room", "", ""]
    assert plan.trucks == 1


def test_a_stop_that_is_reached_only_over_another_is_routed():
    minutes = np.full((4, 4), np.inf)
    minutes[[3, 0, 1, 2], [0, 1, 2, 3]] = 5
    plan = engine.collection_routes(minutes, 3)
    assert [route.nodes.tolist() for route in plan.routes] == [[3, 0, 1, 2, 4, 3]]


def test_loads_and_times_that_fit_exactly_fit():
    fleet = Fleet(capacity=0.3, shift=80.3, unload_time=0)
    plan = engine.collection_routes(LINE, 3, fleet, load=0.1, stop_time=0.1)
    assert plan.trucks == 1
    assert plan.driving == 80


@pytest.mark.parametrize("days", [1, 6])
def test_a_search_that_is_stopped_at_once_still_routes_every_stop(days):
    rng, stop = np.random.default_rng(0), threading.Event()
    xy = rng.uniform(0, 30, (302, 2))
    stop.set()
    figures = {"load": rng.uniform(1, 9, 300), "visits": rng.choice([1, 2, 3] if days > 1 else [1], 300)}
    minutes, fleet = np.linalg.norm(xy[:, None] - xy, axis=2), Fleet(capacity=100, shift=240, days=days)
    assert not engine.collection_routes(minutes, 300, fleet, **figures, search=engine.Search(stop=stop)).reason.any()


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"capacity": 2.5}, "overloaded"),
        ({"volume": 2.5}, "overloaded"),
        ({"types": [TruckType(hauls=True)]}, "overloaded"),
        ({"shift": 95}, "overtime"),
        ({"types": [TruckType(start=5)]}, "overtime"),
        ({"break_time": 9, "break_times": [10, 20]}, "break"),
        ({"days": 5}, "not even"),
        ({"rest_days": [1, 2]}, "rest_day"),
        ({"latest": np.full(3, 5)}, "stop_hours"),
        ({"stream": np.arange(3)}, "mixed"),
        ({"tips": [Tip(closes=9)]}, "tip_hours"),
        ({"tips": [Tip(streams=[1])]}, "wrong_tip"),
        ({"allowed": np.eye(1, 5, dtype=bool)}, "wrong_truck"),
        ({"minutes": LINE + 1}, "wrong time"),
    ],
)
def test_the_verifier_finds(change, fault):
    def changed(record):
        return replace(record, **{name: value for name, value in change.items() if name in vars(record)})

    fleet, ones = Fleet(days=4), np.ones(3)
    plan = engine.collection_routes(LINE, 3, fleet, visits=2)
    if "days" in change:
        plan = replace(plan, routes=[replace(route, day=day) for day, route in enumerate(plan.routes, 1)])
    stops = Stops(ones, ones, 2 * ones, np.full(3, 2), np.zeros(3, int), 0 * ones, np.inf * ones)
    problem = changed(RouteProblem(LINE, np.arange(5), stops, [Tip()], changed(fleet), np.ones((1, 5), bool)))
    with pytest.raises(VerificationError, match=fault):
        check(plan, replace(problem, stops=changed(stops)) if change.keys() & {"latest", "stream"} else problem)
