"""Straight lines in any CRS, and small street networks worked out on paper."""

import numpy as np
import pyproj
import pytest
import shapely
from dropsite_engine import Costs, InputError, Network, Problem, StraightLine, Streets, evaluate_plan, pairs_closer_than
from dropsite_engine.travel.catchments import catchments


def network(lines, homes, sites, *, speed_kmh=None, max_snap_m=500, street_kmh=None, **rules):
    shapes = [shapely.from_wkt(line) if isinstance(line, str) else shapely.LineString(line) for line in lines]
    return Network(
        homes, sites, Streets(shapes, speed_kmh=street_kmh, **rules), speed_kmh=speed_kmh, max_snap_m=max_snap_m
    )


def trip(lines, home, site, **options):
    costs = network(lines, [home], [site], **options).costs()
    return pytest.approx(costs.cost[0], abs=0.02) if len(costs) else None


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:25833", "EPSG:32620", "EPSG:4807", "EPSG:3035"])
def test_distance_is_ground_metres_in_any_crs(crs):
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(13.3, 52.6, 40, 1000)
    xy = np.column_stack(pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform([13.3, lon], [52.6, lat]))
    assert StraightLine(xy[:1], xy[1:], crs=crs).costs(1010).cost == pytest.approx([1000], rel=0.005)
    along = Network(xy[:1], xy[1:], Streets([shapely.LineString(xy)]), crs=crs)
    assert along.costs(1010).cost == pytest.approx([1000], rel=0.005)


def test_a_true_crs_is_used_as_it_is_and_feet_are_converted():
    assert StraightLine([(400_000, 5_800_000)], [(400_300, 5_800_000)], crs="EPSG:25833").costs(300).cost.tolist() == [
        300
    ]
    feet = StraightLine([(1_000_000, 200_000)], [(1_003_937, 200_000)], crs="EPSG:2263")
    assert feet.costs(1200).cost == pytest.approx([1200], abs=1e-6)


def test_across_the_antimeridian():
    ends = [(179.999, 0), (-179.999, 0)]
    assert StraightLine(ends[:1], ends[1:], crs=4326).costs(300).cost == pytest.approx([222.64], abs=0.01)
    streets = Streets([shapely.LineString([ends[0], (180, 0)]), shapely.LineString([(-180, 0), ends[1]])])
    assert Network(ends[:1], ends[1:], streets, crs=4326).costs(300).cost == pytest.approx([222.64], abs=0.01)


def test_minutes_by_straight_line_and_missing_points():
    travel = StraightLine([(0, 0), (np.nan, np.nan), (0, 501)], [(500, 0), (0, 0)], speed_kmh=6)
    costs = travel.costs(5)
    assert (costs.demand.tolist(), costs.site.tolist(), costs.cost.tolist()) == ([0, 0], [1, 0], [0, 5])
    assert travel.demand_located.tolist() == [True, False, True]
    assert travel.least(np.array([False, True])) == pytest.approx([0, np.inf, 5.01])


def test_spacing_allows_the_exact_distance():
    assert pairs_closer_than([(0, 0), (100, 0), (0, 99), (0, 99)], 100).tolist() == [[0, 2], [0, 3], [2, 3]]


def test_costs_keep_zeros_and_the_cheapest_repeat():
    costs = Costs.from_pairs(2, 3, [1, 0, 0, 0, 1], [2, 1, 1, 0, 0], [0, 9, 4, 5, np.nan])
    assert list(zip(costs.demand, costs.site, costs.cost)) == [(0, 1, 4), (0, 0, 5), (1, 2, 0)]


def test_too_many_pairs_are_refused_before_they_are_made():
    xy = np.random.default_rng(0).uniform(0, 100, (20_000, 2))
    for radius in (None, 500):
        with pytest.raises(InputError, match="smaller RADIUS"):
            StraightLine(xy, xy).costs(radius)


CROSS = [[(0, 0), (100, 0), (200, 0)], [(100, -100), (100, 0), (100, 100)]]
RING = [[(0, 0), (100, 0)], [(100, 0), (100, 100), (0, 100), (0, 0)]]


def test_a_trip_is_leg_path_and_leg():
    assert trip([[(0, 0), (1000, 0)]], (100, 10), (400, -20)) == 10 + 300 + 20


def test_lines_join_at_interior_vertices_but_not_where_they_merely_cross():
    assert trip(CROSS, (0, 0), (100, 100)) == 200
    assert trip([[(0, 0), (200, 0)], [(100, -100), (100, 100)]], (0, 0), (100, 100)) is None
    assert trip([CROSS[0], [(100, -100), (100, 100)]], (0, 0), (100, 100), tolerance_m=5) is None


def test_multipart_z_repeated_vertices_and_parallel_lines():
    lines = [
        "MULTILINESTRING Z ((0 0 5, 50 0 9, 50 0 9, 100 0 7), (100 0 0, 100 80 0))",
        "LINESTRING (0 0, 50 0)",
        "LINESTRING EMPTY",
    ]
    assert trip(lines, (0, 0), (100, 80)) == 180
    assert trip(["MULTILINESTRING ((0 0, 100 0), (200 0, 300 0))"], (0, 0), (300, 0)) is None


def test_the_quicker_of_parallel_lines_counts_each_way():
    twice = [[(0, 0), (1000, 0)], [(1000, 0), (0, 0)]]
    options = {"speed_kmh": 5, "street_kmh": [60, 30], "backward": False}
    assert (trip(twice, (0, 0), (1000, 0), **options), trip(twice, (1000, 0), (0, 0), **options)) == (1, 2)


def test_one_way_streets_are_followed_from_demand_to_site():
    assert trip(RING, (20, 0), (70, 0), backward=[False, True]) == 50
    assert trip(RING, (70, 0), (20, 0), backward=[False, True]) == 350
    assert trip(RING, (20, 0), (70, 0), forward=[False, True]) == 350


def test_a_closed_line_is_not_snapped_to():
    lines = [[(0, 0), (500, 0)], [(0, 40), (500, 40)]]
    assert trip(lines, (0, 35), (500, 35), forward=[True, False], backward=[True, False]) == 570


def test_minutes_use_each_streets_speed_and_the_default_on_the_legs():
    assert (
        trip([[(0, 0), (1000, 0)], [(1000, 0), (1500, 0)]], (0, 100), (1500, 0), speed_kmh=6, street_kmh=[60, 15]) == 4
    )


@pytest.mark.parametrize(
    ("second", "site", "metres"),
    [([(203, 0), (400, 0)], (400, 0), 400), ([(100, 3), (100, 200)], (100, 200), 300)],
    ids=["end to end", "end to middle"],
)
def test_tolerance_closes_gaps(second, site, metres):
    lines = [[(0, 0), (200, 0)], second]
    assert trip(lines, (0, 0), site, tolerance_m=2.9) is None
    assert trip(lines, (0, 0), site, tolerance_m=3) == metres


def test_tolerance_closes_a_loop_on_itself():
    assert trip([[(0, 0), (100, 0), (100, 100), (0, 100), (0, 2)]], (10, 0), (0, 10), tolerance_m=3) == 20


def test_a_loose_fragment_is_passed_over_but_an_island_keeps_its_streets():
    lines = [[(0, 0), (3000, 0)], [(90, 50), (110, 50)], [(0, 400), (100, 400)], [(1000, 60), (2500, 60)]]
    assert trip(lines, (100, 48), (300, 0)) == 248
    assert trip(lines, (0, 405), (100, 400)) == 105
    assert trip(lines, (0, 405), (0, 0)) is None
    assert trip(lines, (1500, 58), (1500, 0)) is None


def test_points_beyond_max_snap_are_not_located():
    travel = network([[(0, 0), (100, 0)]], [(0, 50), (0, 51)], [(100, 0), (100, 70)], max_snap_m=50)
    assert (travel.demand_located.tolist(), travel.site_located.tolist()) == ([True, False], [True, False])
    assert travel.costs().cost.tolist() == [150]


@pytest.mark.parametrize("barrier", ["LINESTRING (50 -10, 50 10)", "POLYGON ((45 -5, 55 -5, 55 5, 45 5, 45 -5))"])
def test_a_barrier_cuts_a_street_only_where_it_lies(barrier):
    barriers = [shapely.from_wkt(barrier)]
    assert trip(RING, (20, 0), (70, 0), barriers=barriers) == 350
    assert trip(RING, (20, 0), (40, 0), barriers=barriers) == 20


def test_the_way_to_the_street_does_not_cross_a_barrier():
    fence = [shapely.LineString([(5, 5), (95, 5)])]
    assert trip(RING, (40, 10), (40, 0)) == 10
    assert trip(RING, (40, 10), (40, 0), barriers=fence) == 40 + 10 + 40


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        ([[(x, 0), (x + 98, 0)] for x in range(0, 1000, 100)], "Set TOLERANCE to 2 m"),
        (
            [*([(x, -50), (x, 350)] for x in (0, 99, 300)), *([(-50, y), (350, y)] for y in (0, 99, 300))],
            "Split with lines",
        ),
    ],
)
def test_a_broken_network_is_told_its_cure(lines, cure):
    assert any(cure in str(note) and note.warning for note in network(lines, [(0, 0)], [(1, 0)]).notes)


def grid_town(seed):
    random = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(*[np.arange(0, 1500, 100.0)] * 2), axis=-1) + random.normal(0, 12, (15, 15, 2))
    ends = [
        *zip(corners[:-1].reshape(-1, 2), corners[1:].reshape(-1, 2)),
        *zip(corners[:, :-1].reshape(-1, 2), corners[:, 1:].reshape(-1, 2)),
    ]
    rules = {"backward": random.random(len(ends)) < 0.8, "street_kmh": random.choice([5, 30], len(ends))}
    return ends, random.uniform(0, 1400, (300, 2)), random.uniform(0, 1400, (12, 2)), rules


@pytest.mark.parametrize("seed", range(3))
def test_a_cut_off_search_finds_what_a_full_one_does(seed):
    lines, homes, sites, rules = grid_town(seed)
    for speed, radius in ((None, 250), (5, 1.5)):
        travel = network(lines, homes, sites, speed_kmh=speed, **rules)
        full, near = travel.costs().within(radius), travel.costs(radius)
        assert len(near) > 50
        assert (near.site.tolist(), near.cost) == (full.site.tolist(), pytest.approx(full.cost))
        assert travel.least(np.ones(12, bool)) == pytest.approx(travel.costs().least(np.ones(12, bool)))


@pytest.mark.parametrize("streets", [True, False])
def test_routes_are_as_long_as_their_cost_and_catchments_hold_their_own_homes(streets):
    lines, homes, sites, rules = grid_town(0)
    travel = network(lines, homes, sites, **rules) if streets else StraightLine(homes, sites)
    plan = evaluate_plan(Problem(travel.costs(300), 300, existing=range(12)))
    served = np.flatnonzero(plan.served)
    if streets:
        assert shapely.length(travel.routes(served, plan.site_of[served], plan.cost[served])) == pytest.approx(
            plan.cost[served]
        )
    areas = catchments(plan, travel)
    inside = shapely.contains_xy(areas[:, None], *homes.T)
    assert (inside == (np.arange(12)[:, None] == plan.site_of)).all()
    assert shapely.union_all(areas).area == pytest.approx(shapely.area(areas).sum())
