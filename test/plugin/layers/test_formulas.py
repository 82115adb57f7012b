"""Fields, numbers and expressions."""

import pytest
from kit import cures, layer, refusal, run, street


def test_empty_weights_stop_the_run_unless_they_are_few():
    given = {**street(), "DEMAND": layer("Homes", [0, 700], n=[None, "2,5"]), "WEIGHT": "n", "COUNT": 1}
    assert "“n” is empty in 1 feature (id 1)" in refusal("maxcoverage", given)
    assert run("maxcoverage", given, **cures("maxcoverage", given)[0])["COVERED"] == 2.5
    found = run("maxcoverage", given, DEMAND=layer("Homes", list(range(100)), n=[None, *[1] * 99]))
    assert found["COVERED"] == 99
    assert "“n” is empty in 1 feature (id 1)" in found["CAVEATS"]


@pytest.mark.parametrize(
    ("formula", "people"),
    [("population * 2", 20), ("population_2020", 10), ("population - 4", 6), ("men + women", 3), ('"men" + 1', 3)],
)
def test_expressions_compute_with_text_columns_and_with_names_of_ten_letters(formula, people):
    homes = layer("Homes", [0], population=[10], men=["2"], women=["1"])
    assert run("evaluateplan", DEMAND=homes, EXISTING=layer("Today", [9]), WEIGHT=formula)["COVERED"] == people
