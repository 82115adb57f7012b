"""Banned turns, turning round, and the side on which a stop lies."""

import heapq
import itertools

import numpy as np
import osrm
import pytest
import shapely
from dropsite_engine import Fleet, InputError, Search, Streets, collection_routes
from dropsite_engine.routes import AT_JUNCTIONS, AT_STOPS, EITHER_SIDE, LEFT_SIDE, RIGHT_SIDE, WHERE_ROOM
from dropsite_engine.travel.driving import Driving
from dropsite_engine.travel.ground import Ground
from street_maps import network, trip

CORNERS = [(x, y) for x in range(0, 500, 100) for y in range(0, 500, 100)]
GRID = [(a, b) for a in CORNERS for b in ((a[0] + 100, a[1]), (a[0], a[1] + 100)) if b in CORNERS]


def driving(lines, stops, hubs=(), side=EITHER_SIDE, **rules):
    xy = np.array([*stops, *hubs], float)
    streets = Streets(list(map(shapely.LineString, lines)), **rules)
    return Driving(xy, np.full(len(xy), None), np.full(len(xy), 50.0), streets, Ground(), None, len(stops), side)


def drawn(nodes):
    ends = np.mean([nodes[:2], nodes[-2:]], axis=1)
    return shapely.LineString([ends[0], *nodes[1:-1], ends[1]])


def neighbours(node):
    return [line[line[0] == node] for line in GRID if node in line]


def random_walk(random, length):
    nodes = [CORNERS[random.integers(len(CORNERS))]]
    while len(nodes) < length:
        onward = [node for node in neighbours(nodes[-1]) if node not in nodes]
        nodes.append(onward[random.integers(len(onward))])
    return tuple(nodes)


@pytest.mark.parametrize("seed", range(5))
def test_costs_equal_a_search_that_remembers_the_last_streets(seed):
    random = np.random.default_rng(seed)
    banned = [random_walk(random, random.integers(3, 5)) for _ in range(60)]
    only = [random_walk(random, random.integers(3, 5)) for _ in range(6)]

    def is_allowed(path):
        strays = any(path[-len(rule) : -1] == rule[:-1] and path[-1] != rule[-1] for rule in only)
        at_corner = len(path) > 2 and path[-1] == path[-3] and len(neighbours(path[-2])) == 2
        return not (strays or at_corner or any(path[-len(ban) :] == ban for ban in banned))

    def expected(start):
        front, seen, least = [(0, (start,))], set(), {}
        while front:
            metres, path = heapq.heappop(front)
            if path not in seen:
                seen.add(path)
                least.setdefault(path[-1], metres)
                for node in neighbours(path[-1]):
                    if is_allowed((*path, node)):
                        heapq.heappush(front, (metres + 100, (*path, node)[-3:]))
        return [least.get(node, np.inf) for node in CORNERS]

    # A ban at a corner makes a dead end of it, where one may turn round.
    banned, only = (
        [rule for rule in rules if min(map(len, map(neighbours, rule[1:-1]))) > 2] for rules in (banned, only)
    )
    travel = network(
        GRID, CORNERS, CORNERS, banned=list(map(drawn, banned)), only=list(map(drawn, only)), u_turns=AT_JUNCTIONS
    )
    costs, found = travel.costs(), np.full((len(CORNERS),) * 2, np.inf)
    found[costs.demand, costs.site] = costs.cost
    assert found == pytest.approx(np.array(list(map(expected, CORNERS))))
    assert shapely.length(travel.routes(costs.demand, costs.site, costs.cost)) == pytest.approx(costs.cost)


@pytest.mark.parametrize(
    "sketch", [[(130, 104), (196, 160)], [(130, 96), (203, 97), (205, 160)], [(20, 100), (200, 180)]]
)
def test_a_rough_sketch_bans_a_turn(sketch):
    lines = [[(0, 100), (100, 100), (200, 100), (300, 100)], [(200, 100), (200, 200)]]
    rules = {"drawn_bans": [shapely.LineString(sketch)]}
    assert trip(lines, (0, 100), (200, 200), **rules) == 500
    assert trip(lines, (200, 200), (0, 100), **rules) == 300


@pytest.mark.parametrize("sketch", [[(20, 100), (60, 100)], [(50, 50), (150, 150)]])
def test_a_sketch_that_fits_no_turn_is_refused(sketch):
    with pytest.raises(InputError, match="NO_TURNS"):
        trip(GRID, (0, 0), (100, 0), drawn_bans=[shapely.LineString(sketch)])


def test_a_ban_whose_street_is_gone_bans_no_other():
    lines = [[(0, 0), (100, 0), (200, 0)], [(100, 0), (180, 80)]]
    assert trip(lines, (0, 0), (180, 80), banned=[drawn([(0, 0), (100, 0), (100, 30)])]) == 213.14


def there_and_back(ways):
    legs, stop = ways.legs(), ways.node_of == 0
    return (legs[-1, stop] + legs[stop, -1]).min()


@pytest.mark.parametrize(("rule", "metres"), [(WHERE_ROOM, 2000), (AT_JUNCTIONS, 1200), (AT_STOPS, 600)])
def test_a_truck_turns_round_only_where_it_may(rule, metres):
    lines = [[(0, 0), (600, 0), (1000, 0)], [(600, 0), (600, 900)]]
    assert there_and_back(driving(lines, [(300, 5)], [(0, 0)], u_turns=rule)) == pytest.approx(metres)


def test_a_turning_place_has_room_and_a_dead_end_needs_reversing():
    lines = [[(0, 0), (499, 0)], [(499, 0), (500, 0), (501, 0)], [(501, 0), (1000, 0)]]
    for turning, metres, reversing in (([False, True, False], 1000, 0), (False, 2000, 1)):
        ways = driving(lines, [(300, 5)], [(0, 0)], turning=turning)
        route, legs = np.array([2, 0, 2]), ways.legs()
        (course,) = ways.courses([route], [legs[route[:-1], route[1:]]])
        assert course.metres.sum() == pytest.approx(metres)
        assert course.reverses.sum() == reversing
        assert course.xy[course.at].tolist() == [[0, 0], [300, 0], [0, 0]]


def test_a_driveway_is_no_place_to_turn_round():
    lines = [[(0, 0), (400, 0), (2000, 0)], [(400, 0), (400, 30)]]
    assert there_and_back(driving(lines, [(300, 5)], [(0, 0)], ends_only=[False, True])) == pytest.approx(4000)


@pytest.mark.parametrize(("side", "metres"), [(EITHER_SIDE, 300), (LEFT_SIDE, 300), (RIGHT_SIDE, 1700)])
def test_a_side_loader_comes_from_the_direction_that_has_the_stop_on_its_side(side, metres):
    ways = driving([[(0, 0), (1000, 0)]], [(300, 5)], [(0, 0)], side)
    assert ways.legs()[-1, ways.node_of == 0].min() == pytest.approx(metres)


@pytest.mark.parametrize("side", [LEFT_SIDE, RIGHT_SIDE])
def test_a_side_loader_serves_both_sides_at_a_dead_end(side):
    assert there_and_back(driving([[(0, 0), (1000, 0)]], [(1003, 5)], [(0, 0)], side)) == pytest.approx(2000)


@pytest.mark.parametrize("seed", range(4))
def test_routes_take_the_best_order_and_directions(seed):
    pytest.importorskip("pyvrp")
    random = np.random.default_rng(seed)
    stops = np.mean(random.permutation(GRID)[:5], axis=1) + 4
    ways = driving(GRID, stops, [(0, 0)], backward=random.random(len(GRID)) < 0.9)
    legs = ways.legs()
    choices = [np.flatnonzero(ways.node_of == stop) for stop in range(5)]
    routes = ((-1, *rows, -1) for order in itertools.permutations(choices) for rows in itertools.product(*order))
    least = min(legs[route[:-1], route[1:]].sum() for route in routes)
    plan = collection_routes(legs / 100, 5, Fleet(), node_of=ways.node_of, search=Search(5))
    assert plan.driving == pytest.approx(least / 100)
    assert plan.driving_bound <= plan.driving


SIDES = {"unrestricted": EITHER_SIDE, "curb": RIGHT_SIDE, "opposite": LEFT_SIDE}
MIRRORED = {**SIDES, "curb": LEFT_SIDE, "opposite": RIGHT_SIDE}


def cheapest_course(ways, n_stops):
    """Through the stops in their order; None if there is none."""
    legs = ways.legs()
    routes = map(np.array, itertools.product(*(np.flatnonzero(ways.node_of == stop) for stop in range(n_stops))))
    route = min(routes, key=lambda route: legs[route[:-1], route[1:]].sum())
    costs = legs[route[:-1], route[1:]]
    return ways.courses([route], [costs])[0] if np.isfinite(costs).all() else None


def test_osrms_scenarios_on_the_side_of_approach(data):
    differing = {}
    for case in (case for case in osrm.cases(data.path(osrm.FILE)) if "approaches" in case.file):
        for asked in (row for row in case.routes if "approaches" in row):
            sides = [(MIRRORED if "Left-hand" in case.name else SIDES)[word] for word in asked["approaches"].split()]
            stops = asked["waypoints"].split(",") if "waypoints" in asked else [asked["from"], asked["to"]]
            streets = Streets(
                [shapely.LineString([case.places[node] for node in way["nodes"]]) for way in case.ways],
                backward=[way.get("oneway") != "yes" for way in case.ways],
                banned=[drawn([case.places[node] for node in case.nodes_of(rule)]) for rule in case.relations],
            )
            xy, n = np.array([case.places[stop] for stop in stops], float), len(stops)
            ways = Driving(xy, np.full(n, None), np.full(n, np.inf), streets, Ground(), None, n, np.array(sides))
            course = cheapest_course(ways, n)
            if "waypoints" in asked:
                letter = {place: node for node, place in case.places.items()}
                found = [letter.get(tuple(place)) for place in course.xy[:-1][course.reverses]]
                expected = [node for node in asked["locations"].split(",") if node in "adhi"]  # the dead ends
            else:
                found = osrm.names_in(",".join(case.ways[line]["nodes"] for line in course.line)) if course else []
                expected = osrm.names_in(asked["route"])
            if found != expected:
                differing[case.number] = asked, found
    assert set(differing) == set(osrm.WHY_A_SIDE_LOADER_DIFFERS), differing
