"""New sites are numbered by gain and named by their street; homes have an outcome."""

import numpy as np
import pytest
from kit import TEMPORARY, column, degrees, layer, line, run, street, words


def by_number(sites, *fields):
    return [
        row[1:] for row in sorted(row for row in zip(*(column(sites, own) for own in ("site_no", *fields))) if row[0])
    ]


@pytest.mark.parametrize("seed", range(3))
def test_each_next_site_adds_the_most_to_those_before_it(seed):
    random = np.random.default_rng(seed)
    homes, plots, today = (random.uniform(0, 1000, (count, 2)) for count in (150, 30, 2))
    people = random.uniform(1, 9, len(homes))
    given = {
        "DEMAND": layer("Homes", list(map(tuple, homes)), people=people.tolist()),
        "CANDIDATES": layer("Plots", list(map(tuple, plots)), row=list(range(30))),
        "EXISTING": layer("Today", list(map(tuple, today))),
    }
    found = run("maxcoverage", given, WEIGHT="people", RADIUS=200, COUNT=8)
    reaches = np.linalg.norm(homes - np.concatenate([plots, today])[:, None], axis=2) <= 200
    waiting, listed = people * ~reaches[30:].any(axis=0), by_number(found["SITES"], "row", "gain")
    assert len(listed) == 8
    for place, (row, gain) in enumerate(listed):
        assert gain == pytest.approx(waiting @ reaches[row])
        assert gain >= max(waiting @ reaches[later] for later, _ in listed[place:]) - 1e-9
        waiting = waiting * ~reaches[row]
    newly = np.array(column(found["ASSIGNMENTS"], "outcome")) == "new"
    assert sum(gain for _, gain in listed) == pytest.approx(people[newly].sum())


def test_where_sites_fill_up_today_counts_only_those_with_room(tmp_path):
    given = {"DEMAND": layer("Homes", [0, 5, 10, 15, 20, 25]), "CANDIDATES": layer("Plots", [40, 60]), "RADIUS": 100}
    settings = {"EXISTING": layer("Today", [10]), "CAPACITY": 2, "COUNT": 1, "REPORT": tmp_path / "r.html"}
    found = run("capacitatedcoverage", given, **settings)
    assert by_number(found["SITES"], "gain") == [(2,)]
    assert "Today, 33 % do" in words(tmp_path / "r.html")


def test_without_a_reach_sites_are_numbered_by_the_travel_that_they_save(tmp_path):
    settings = {"RADIUS": None, "COUNT": 2, "EXISTING": layer("Today", [0]), "REPORT": tmp_path / "r.html"}
    found = run("shortesttravel", street(), **settings)
    assert by_number(found["SITES"], "code") == [("c",), ("b",)]
    assert column(found["ASSIGNMENTS"], "outcome") == ["today"] * 2 + ["nearer"] * 4
    assert "the average trip to a site is 262 m in a straight line. Today it is 538 m" in words(tmp_path / "r.html")


def test_those_who_lose_their_site_are_told_apart(tmp_path):
    settings = {"EXISTING": layer("Today", [700]), "MAY_CLOSE": 1, "COUNT": 0, "REPORT": tmp_path / "r.html"}
    found = run("maxcoverage", street(), **settings, CLOSED=TEMPORARY)
    assert column(found["ASSIGNMENTS"], "outcome") == ["new"] * 3 + ["left out", "lost", "left out"]
    assert "It no longer serves 1 home." in words(tmp_path / "r.html")


@pytest.mark.parametrize("parameter", ["NETWORK", "MAP_STREETS"])
def test_a_site_is_named_by_the_nearest_street_that_has_doors(parameter):
    streets = layer(
        "Streets",
        [line((0, 10), (200, 10)), line((200, 10), (2100, 10)), line((600, -2), (700, -2)), line((80, 1), (99, 1))],
        STRNAME=["Calle Mayor", "Calle Real", "A-1", None],
        highway=["residential", "residential", "motorway", "footway"],
    )
    sites = run("maxcoverage", street(), COUNT=3, RADIUS=130, PROFILE=1, **{parameter: streets})["SITES"]
    assert by_number(sites, "label") == [("1 · Calle Mayor (a)",), ("2 · Calle Real (b)",), ("3 · Calle Real (c)",)]


def test_the_nearest_street_is_the_nearest_on_the_ground():
    """At 60° north, 0.0010° to the east is 56 m, and 0.0007° to the north 78 m."""
    lines = ["LINESTRING(10.001 59.99, 10.001 60.01)", "LINESTRING(9.99 60.0007, 10.01 60.0007)"]
    streets = layer("Streets", lines, crs="EPSG:4326", name=["East", "North"])
    found = run("fewestsites", DEMAND=degrees((10, 60)), CANDIDATES=degrees((10, 60)), MAP_STREETS=streets)
    assert column(found["SITES"], "street") == ["East"]


def test_without_streets_the_homes_addresses_serve_and_then_the_sites_names():
    homes = layer("Homes", [0, 1000, 2000], street=["Vestergade", None, None])
    plots = layer("Plots", [10, 1010, 2010], name=["Spar", "Spar", None])
    found = run("fewestsites", DEMAND=homes, CANDIDATES=plots)
    assert column(found["SITES"], "label") == ["1 · Spar, Vestergade", "2 · Spar", "3 · plot 3"]


def test_our_fields_keep_their_names_and_the_inputs_give_way():
    homes = layer("Homes", [0], weight=[7], outcome=["pending"])
    plots = layer("Plots", [10], street=["Mill Lane"], label=["X"], gain=[0.5])
    found = run("fewestsites", DEMAND=homes, CANDIDATES=plots)
    assert [column(found["SITES"], name) for name in ("label_in", "gain_in", "label", "gain")] == [
        ["X"],
        [0.5],
        ["1 · X"],
        [1],
    ]
    assert [column(found["ASSIGNMENTS"], name) for name in ("weight_in", "outcome_in", "outcome")] == [
        [7],
        ["pending"],
        ["new"],
    ]


def test_an_evaluated_plan_keeps_its_sites_names():
    planned = run("maxcoverage", street(), COUNT=2)["SITES"]
    checked = run("evaluateplan", DEMAND=street()["DEMAND"], EXISTING=planned, RADIUS=100)["SITES"]
    assert column(checked, "label") == column(planned, "label")
