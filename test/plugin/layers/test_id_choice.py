"""Which ids a table means, when no id field is named."""

import pytest
from kit import column, cures, layer, run


def town(site_id, located=True):
    """Three homes, each 10 m from its own plot."""
    homes, plots = ([10, 1010, 2010], [0, 1000, 2000]) if located else (None, None)
    return {
        "DEMAND": layer("Homes", homes, people=[9, 2, 1]),
        "CANDIDATES": layer("Plots", plots, name=["west", "middle", "east"], site_id=site_id),
        "WEIGHT": "people",
        "RADIUS": 100,
        "COUNT": 1,
    }


def table(west, middle, east):
    costs = [abs(10 + 1000 * (home - plot)) for home in range(3) for plot in range(3)]
    return layer("Costs", demand_id=[1, 1, 1, 2, 2, 2, 3, 3, 3], site_id=[west, middle, east] * 3, cost=costs)


@pytest.mark.parametrize(
    ("field", "listed", "located"),
    [
        (["w", "m", "e"], ["w", "m", "e"], False),
        ([1, 2, 3], [1, 2, 3], False),
        ([2, 3, 4], [2, 3, 4], False),
        ([7, 8, 9], [1, 2, 3], False),
        ([2, 3, 4], [1, 2, 3], False),
    ],
)
def test_the_ids_that_the_table_means_are_used(field, listed, located):
    found = run("maxcoverage", town(field, located), COST_TABLE=table(*listed))
    assert column(found["SITES"], "name") == ["west"]
    assert column(found["SITES"], "site_id") == listed[:1]
    assert found["log"].doubts == []


@pytest.mark.parametrize(("field", "chosen"), [([3, 1, 2], ["middle", "west"]), ([2, 2, None], ["west"])])
def test_ids_that_fit_two_readings_stop_the_run_with_a_cure_for_each(field, chosen):
    given = {**town(field, located=False), "COST_TABLE": table(1, 2, 3)}
    plans = [run("maxcoverage", given, **cure) for cure in cures("maxcoverage", given)]
    assert [column(plan["SITES"], "name")[0] for plan in plans] == chosen


def test_ids_that_fit_both_readings_in_part_stop_the_run():
    given = {**town([2, 3, 7]), "COST_TABLE": table(2, 7, 8)}
    assert cures("maxcoverage", given) == [{"CANDIDATE_ID": "site_id"}, {"CANDIDATE_ID": "$id"}]


def test_unknown_ids_are_passed_over_where_only_one_reading_knows_any():
    found = run("maxcoverage", town(["w", "m", "e"]), COST_TABLE=table("w", "m", "gone"))
    assert column(found["SITES"], "site_id") == ["w"]
    assert "(gone)" in found["CAVEATS"]


def test_a_matrix_and_the_demands_own_ids():
    given = {**town(["w", "m", "e"]), "DEMAND": layer("Homes", demand_id=[20, 10], people=[9, 1])}
    found = run("maxcoverage", given, COST_TABLE=layer("Costs", home=[10, 20], e=[5, 500], m=[500, 500], w=[500, 5]))
    assert column(found["ASSIGNMENTS"], "demand_id") == [20, 10]
    assert column(found["ASSIGNMENTS"], "site_id") == ["w", None]


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_our_own_table_reads_back_whatever_the_layers_fields(suffix, tmp_path):
    given = {**town([2, 1, 3]), "EXISTING": layer("Today", [2000, 1500], site_id=[2, 1])}
    given["DEMAND"] = layer("Homes", [10, 1490], demand_id=[2, 1], people=[9, 2])
    costs = run("costmatrix", given, OUTPUT=tmp_path / f"costs.{suffix}")["OUTPUT"]
    found = run("maxcoverage", given, COST_TABLE=costs)
    assert column(found["ASSIGNMENTS"], "site_id") == column(run("maxcoverage", given)["ASSIGNMENTS"], "site_id")
    assert column(found["ASSIGNMENTS"], "demand_id") == [1, 2]
    assert "feature ids" not in found["log"]


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_our_own_outputs_work_as_inputs(suffix, tmp_path):
    given = {**town([3, 1, 2]), "WEIGHT": "10 - people"}
    given["COST_TABLE"] = run("costmatrix", given, RADIUS=None)["OUTPUT"]
    first = run("maxcoverage", given, SITES=tmp_path / f"first.{suffix}")
    audit = run("evaluateplan", given, DEMAND=first["ASSIGNMENTS"], EXISTING=first["SITES"])
    assert [bool(site) for site in column(audit["ASSIGNMENTS"], "site_id")] == [False, False, True]
    second = run("maxcoverage", given, EXISTING=first["SITES"])
    assert column(second["SITES"], "name") == ["middle", "east"]
    assert second["COVERED"] == 17
