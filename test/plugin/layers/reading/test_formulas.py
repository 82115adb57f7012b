"""Fields, numbers and expressions."""

from kit import layer, run, street


def test_null_weights_count_as_0_with_a_warning():
    found = run("maxcoverage", street(), DEMAND=layer("Homes", [0, 700], n=[None, "2,5"]), WEIGHT="n", COUNT=1)
    assert (found["COVERED"], found["log"].warnings) == (
        2.5,
        ["Homes: “n” is empty in 1 feature (id 1), and counts as 0 there."],
    )
