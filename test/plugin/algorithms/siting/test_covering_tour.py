"""The tour tool: homes walk, and the truck drives."""

import pytest
from kit import EAST, NORTH, TEMPORARY, column, layer, line, refusal, run, shapes


def block():
    """A one-way block of 200 by 100 m, a footway across it, and a one-way dead end with the best candidate on it."""
    ring = line((0, 0), (100, 0), (200, 0), (200, 100), (100, 100), (0, 100), (0, 0))
    roads = layer(
        "Roads",
        [ring, line((100, 0), (100, 100)), line((200, 0), (400, 0))],
        highway=["residential", "footway", "residential"],
        oneway=["yes", None, "yes"],
    )
    return {
        "DEMAND": layer("Homes", [(130, 0), (100, 70), (400, 0)], people=[1, 1, 50]),
        "CANDIDATES": layer("Plots", [(100, 0), (100, 100), (400, 0)], code=["a", "b", "trap"]),
        "CANDIDATE_ID": "code",
        "WEIGHT": "people",
        "NETWORK": roads,
        "RADIUS": 40,
        "TOUR": TEMPORARY,
    }


@pytest.mark.parametrize(
    "depot", [lambda: layer("Yard", [(200, 100)]), lambda: f"{EAST + 200},{NORTH + 100} [EPSG:25833]"]
)
def test_the_truck_keeps_to_one_way_streets_and_people_do_not(depot):
    found = run("coveringtour", block(), COUNT=2, ALPHA=0.001, DEPOT=depot())
    assert found["TOUR_LENGTH"] == 600
    assert found["COVERED"] == 2
    assert found["OBJECTIVE"] == pytest.approx(0.6 + 0.999 * 50)
    assert list(zip(column(found["SITES"], "stop"), column(found["SITES"], "site_id"))) == [(1, "b"), (2, "a")]
    assert list(zip(column(found["TOUR"], "from_id"), column(found["TOUR"], "length"))) == [
        ("depot", 100),
        ("b", 300),
        ("a", 200),
    ]
    assert [leg.length() for leg in shapes(found["TOUR"])] == pytest.approx([100, 300, 200])
    assert "1 candidate is left out, because no truck gets within 50 m. Beyond TRUCK_REACH: trap" in found["CAVEATS"]


@pytest.mark.parametrize(("count", "length"), [(1, 0), (2, 200)])
def test_one_and_two_stops(count, length):
    found = run("coveringtour", block(), COUNT=count, NETWORK=None, WEIGHT=None)
    assert found["SITE_COUNT"] == count
    assert found["TOUR_LENGTH"] == length
    assert found["STATUS"] == "optimal"


def test_two_tables():
    tables = {
        "DEMAND": layer("Homes", n=[1, 2]),
        "CANDIDATES": layer("Plots", n=[1, 2, 3]),
        "COST_TABLE": layer("Walks", demand_id=[1, 2, 2], site_id=[1, 2, 3], cost=[1, 1, 1]),
        "COUNT": 2,
        "ALPHA": 0.01,
    }
    assert "TOUR_COST_TABLE" in refusal("coveringtour", tables)
    drives = layer("Drives", from_id=[1, 2, 1, 3], to_id=[2, 1, 3, 1], cost=[1, 9, 4, 4])
    found = run("coveringtour", tables, TOUR_COST_TABLE=drives)
    assert column(found["SITES"], "site_id") == [1, 3]
    assert found["TOUR_LENGTH"] == 8
