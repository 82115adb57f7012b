"""Input past a stated limit is refused before it is read."""

import zipfile

from dropsite.layers import input_layer
from kit import layer, refusal, saved, street


def test_a_workbook_that_unpacks_to_too_much(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "homes.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/worksheets/sheet1.xml", b" " * 300_000_000)
    assert "the limit for such a file is 250 MB" in refusal("fewestsites", street(), DEMAND=path)


def test_too_many_rows(monkeypatch, tmp_path):
    monkeypatch.setattr(input_layer, "MOST_ROWS", 3)
    table = saved(tmp_path / "homes.csv", "lon,lat\n" + "15.0,52.35\n" * 4)
    for homes in (table, layer("Homes", [0, 1, 2, 3])):
        assert "more than 3 rows" in refusal("fewestsites", street(), DEMAND=homes)


def test_a_geometry_that_is_nested_too_deeply(tmp_path):
    deep = "GEOMETRYCOLLECTION(" * 5000 + "POINT(15 52.35)" + ")" * 5000
    assert "32" in refusal("fewestsites", street(), DEMAND=saved(tmp_path / "homes.csv", f"id,wkt\n1,{deep}\n"))
