"""The two tables, as the panel's editor gets them back."""

from dropsite.algorithms import small_tables
from dropsite.algorithms.containers import container_tables as tables


def test_a_stream_is_shown_as_it_was_understood():
    table = small_tables.layer_of("Streams", [tables.STREAM_COLUMNS, ["Glas", "20,5", "300", "7; 3,5", "300", "0,5"]])
    assert tables.STREAMS.as_cells(table) == [["Glas", "20.5", "300", "3.5 7", "300", "50 %", "glas", "", "", ""]]


def test_a_type_is_shown_as_it_was_understood():
    table = small_tables.layer_of(
        "Types", [tables.TYPE_COLUMNS, ["box", "1000", "2", "0 €", "10", "5", "2", "glass, oil"]]
    )
    assert tables.TYPES.as_cells(table) == [["box", "1000", "2", "0", "10", "5", "2", "glass; oil"]]
