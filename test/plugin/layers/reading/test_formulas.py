"""Fields, numbers and expressions."""

import pytest
from kit import layer, run, street


def test_null_weights_count_as_0_with_a_warning():
    found = run("maxcoverage", street(), DEMAND=layer("Homes", [0, 700], n=[None, "2,5"]), WEIGHT="n", COUNT=1)
    assert (found["COVERED"], found["log"].warnings) == (
        2.5,
        ["Homes: “n” is empty in 1 feature (id 1), and counts as 0 there."],
    )


@pytest.mark.parametrize(
    ("formula", "people"),
    [("population * 2", 20), ("population_2020", 10), ("population - 4", 6), ("men + women", 3), ('"men" + 1', 3)],
)
def test_expressions_compute_with_text_columns_and_with_names_of_ten_letters(formula, people):
    homes = layer("Homes", [0], population=[10], men=["2"], women=["1"])
    assert run("evaluateplan", DEMAND=homes, EXISTING=layer("Today", [9]), WEIGHT=formula)["COVERED"] == people
