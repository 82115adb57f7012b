"""Candidates where there is no list."""

from itertools import combinations

import pytest
from kit import NORTH, column, layer, line, run, shapes


@pytest.mark.parametrize(("method", "count", "mean"), [(0, 2, None), (1, 2, 20), (3, 2, None)])
def test_two_hamlets_get_a_candidate_each(method, count, mean):
    found = run("generatecandidates", DEMAND=layer("Homes", [0, 40, 5000, 5040]), METHOD=method, COUNT=2)
    assert column(found["OUTPUT"], "n_demand") == [2] * count
    assert found["MEAN_DISTANCE"] == pytest.approx(mean or {0: 20, 3: (141.42 + 116.62) / 2}[method], abs=0.01)


def test_sampled_candidates_lie_outdoors_and_repeat_with_their_seed(town):
    first, again, other = (
        run("generatecandidates", DEMAND=town["buildings"], COUNT=12, SAMPLE_SIZE=300, SEED=seed) for seed in (1, 1, 2)
    )
    places = [[shape.asWkt(2) for shape in shapes(found["OUTPUT"])] for found in (first, again, other)]
    assert places[0] == places[1] != places[2]
    assert len(places[0]) == 12
    assert not any(home.intersects(point) for home in shapes(town["buildings"]) for point in shapes(first["OUTPUT"]))


def test_candidates_along_streets_keep_their_spacing_and_stay_near_homes():
    found = run(
        "generatecandidates",
        DEMAND=layer("Homes", [(0, 9), (400, 9)]),
        METHOD=2,
        NETWORK=layer("Roads", [line((0, 0), (3000, 0))]),
        SPACING=100,
        RADIUS=250,
    )
    assert len(shapes(found["OUTPUT"])) == 7
    assert min(a.distance(b) for a, b in combinations(shapes(found["OUTPUT"]), 2)) == pytest.approx(100)


def test_at_the_kerb_on_the_homes_side_and_not_where_a_truck_cannot_get():
    lines = [line((0, 0), (200, 0), (400, 0)), line((200, 0), (200, 100)), line((200, 100), (200, 150))]
    streets = layer("Streets", lines, highway=["residential", "footway", "residential"], name=["High", "Path", "Far"])
    homes = layer("Homes", [(100, -20), (300, 20), (210, 140)])
    found = run("generatecandidates", DEMAND=homes, NETWORK=streets, METHOD=4, RADIUS=25, SPACING=100)["OUTPUT"]
    assert [point.asPoint().y() - NORTH for point in shapes(found)] == [-3.5, 3.5]
    assert column(found, "street") == ["High"] * 2
