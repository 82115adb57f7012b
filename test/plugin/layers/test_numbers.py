"""Numbers in any convention: the right value or a refusal, never a misread."""

import random

import pytest
from dropsite.layers.numbers import read_numbers


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["2,5", " 3 ", "1.234,5", "1.234"], [2.5, 3, 1234.5, 1234]),
        (["1,234", "2.5"], [1234, 2.5]),
        (["1,234", "2,5"], [1.234, 2.5]),
        (["1\u00a0234", "12\u202f345,5", "1'000"], [1234, 12345.5, 1000]),
        (["1,234,567", "1,234"], [1234567, 1234]),
        (["0,125", "1,234"], [0.125, 1.234]),
        (["1.234", 7, "1e3", "\u22124"], [1.234, 7, 1000, -4]),
    ],
)
def test_the_decimal_sign_is_decided_for_the_column(cells, values):
    numbers = read_numbers(cells)
    assert numbers.values == values
    assert numbers.unreadable == []
    assert numbers.ambiguous == []


def test_what_cannot_be_read():
    assert read_numbers(["1,234", "5"]).ambiguous == [0]
    assert read_numbers(["1.234", "5"], comma_decimals=True).ambiguous == [0]
    assert read_numbers(["2,5", "2.5", "3.5", "1 2", "3 kg", "1e999", None, ""]).unreadable == [0, 3, 4, 5]


@pytest.mark.parametrize("seed", range(20))
def test_numbers_in_any_convention_are_read_right_or_called_ambiguous(seed):
    draw = random.Random(seed)
    for _ in range(200):
        decimal, thousands = draw.choice(
            [(".", ""), (".", ","), (",", ""), (",", "."), (",", "\u00a0"), (".", "'"), (",", " ")]
        )
        digits = draw.choice([0, 1, 2, 3, 4])
        values = [round(draw.uniform(-1, 1) * 10 ** draw.randint(0, 7), digits) for _ in range(draw.randint(1, 4))]
        cells = [f" {value:,.{digits}f}".translate({ord(","): thousands, ord("."): decimal}) for value in values]
        numbers = read_numbers(cells, comma_decimals=thousands == ".")
        assert not numbers.unreadable
        assert numbers.ambiguous or numbers.values == values, cells
