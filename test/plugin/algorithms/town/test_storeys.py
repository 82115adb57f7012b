"""Storeys as mappers write them."""

import math

import pytest
from dropsite.algorithms.sources.storeys import read_levels
from kit import box, column, layer, refusal, run


@pytest.mark.parametrize(
    ("cell", "storeys"),
    [(3, 3), ("0", 0), ("2,5", 2.5), ("1,2,3", 3), ("4; 2", 4), ("3-5", 5), ("6+", 6), ("~7", 7), ("G+2", 3)],
)
def test_what_is_understood(cell, storeys):
    assert read_levels(cell) == storeys


@pytest.mark.parametrize("cell", [None, "", "many", "-1", -2, "1974", "12 m", math.inf])
def test_what_tells_nothing(cell):
    assert math.isnan(read_levels(cell))


def test_an_oddity_counts_as_one_storey_and_a_wrong_field_is_refused():
    blocks = layer("Blocks", [box(0, 0, 10, 4)] * 3, floors=["3;4", "tall", "2"], street=["Ash", "Elm", None])
    found = run("estimatedemand", BUILDINGS=blocks, METHOD=1, LEVELS="floors")
    assert column(found["OUTPUT"], "people") == [4, 1, 2]
    assert ["no number of storeys in 1 feature (id 2)" in warning for warning in found["log"].doubts] == [True]
    assert "holds no storeys" in refusal("estimatedemand", BUILDINGS=blocks, METHOD=1, LEVELS="street")
