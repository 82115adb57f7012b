"""CSV text as spreadsheets save it."""

import contextlib
import csv
import io
import math
import random

import pytest
from dropsite.layers.ids import Matcher
from dropsite.layers.numbers import read_numbers
from dropsite.layers.parameter_text import read_list
from dropsite.layers.tables import table_text
from qgis.core import QgsProcessingException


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
            cells = table_text.tidy(*table_text.split(text))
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
        cells = table_text.tidy(*table_text.split(text.getvalue()))
        assert cells.header == header
        assert cells.rows == rows
