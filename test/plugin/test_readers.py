"""Seeded property tests of the readers of numbers, ids, lists and CSV text: the right value or a refusal, never a
misread.
"""

import contextlib
import csv
import io
import math
import random

import pytest
from dropsite.layers.reading import table_text
from dropsite.layers.reading.ids import Matcher
from dropsite.layers.reading.numbers import read_numbers
from dropsite.layers.reading.parameter_text import read_list
from qgis.core import QgsProcessingException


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
    assert (numbers.values, numbers.unreadable, numbers.ambiguous) == (values, [], [])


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


@pytest.mark.parametrize("seed", range(10))
def test_no_text_crashes_a_reader(seed):
    draw = random.Random(seed)
    for _ in range(500):
        text = "".join(draw.choices("0123456789,.;-+e \t\n\r\"'\0\ufeff٣²aé:", k=draw.randint(0, 14)))
        assert not math.isinf(read_numbers([text]).values[0]) or read_numbers([text]).unreadable
        assert Matcher([text.strip(), "?"]).rows([text.strip()]) in ([0], [Matcher.MISSING])
        with contextlib.suppress(QgsProcessingException):
            assert all(map(math.isfinite, read_list(text, "LIST")))
        with contextlib.suppress(table_text.RaggedRowError):
            cells = table_text.tidy(table_text.split(table_text.decode(text.encode() + draw.randbytes(seed % 3))[0]))
            assert all(len(row) == len(cells.header) for row in cells.rows)


@pytest.mark.parametrize("seed", range(20))
def test_a_table_survives_how_spreadsheets_save_it(seed):
    draw = random.Random(seed)
    words = ["Müller", "a, b", "c; d", 'say "hi"', "two\nlines", "2,5", "7", "x|y", "=1+1", "Calle Añil 3"]
    for _ in range(50):
        header = ["id", "Größe", "note, long", "cost"][: draw.randint(2, 4)]
        rows = [[str(row), *(draw.choice(words) for _ in header[1:])] for row in range(draw.randint(1, 6))]
        above = [["Containers, 2024"] + [""] * draw.choice([0, len(header) - 1]), []] * draw.randint(0, 1)
        text = io.StringIO()
        quoting = draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        writer = csv.writer(
            text, delimiter=draw.choice(",;\t"), lineterminator=draw.choice(["\n", "\r\n"]), quoting=quoting
        )
        writer.writerows(
            [*above, header, *([table_text.guarded(cell) for cell in row] for row in rows), [""] * len(header), []]
        )
        data = text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be"]))
        cells = table_text.tidy(table_text.split(table_text.decode(data)[0]))
        assert (cells.header, cells.rows) == (header, rows), text.getvalue()


def test_ids_match_where_that_is_unambiguous():
    assert Matcher([7, 8]).rows([7.0, "7", "007", " 7.0 ", 9, None]) == [0, 0, 0, 0, Matcher.MISSING, Matcher.MISSING]
    assert Matcher(["7", "007", "A1"]).rows(["7", "007", "07", 7, "a1"]) == [
        0,
        1,
        Matcher.AMBIGUOUS,
        Matcher.AMBIGUOUS,
        2,
    ]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("1-3, 5", [1, 2, 3, 5]),
        ("200..400 step 100", [200, 300, 400]),
        ("0:0.3:0.1", [0, 0.1, 0.2, 0.3]),
        ("0,5; 1,5", [0.5, 1.5]),
        ("", []),
    ],
)
def test_lists(text, values):
    assert read_list(text, "LIST") == values
