"""Tables as people save them."""

import unicodedata

import processing
import pytest
from kit import EAST, NORTH, column, degrees, headless, layer, refusal, run, street

PAIRS = [("Mühle", "a", "2,5"), ("Mühle", "b", "1.234,5"), ("Añil", "b", " 3 ")]


LONG = "\r\n".join(map(";".join, [("Demand ID", "SITE_ID", "Cost"), *PAIRS]))


def by_table(table):
    return {
        "DEMAND": layer("Homes", n=["Mühle", "Añil"]),
        "CANDIDATES": layer("Plots", n=["a", "b"]),
        "DEMAND_ID": "n",
        "CANDIDATE_ID": "n",
        "COST_TABLE": table,
        "COUNT": 2,
    }


@pytest.mark.parametrize(
    "data",
    [
        LONG.encode("utf-8-sig"),
        LONG.replace(";", "\t").encode("utf-16"),
        f"Walks, May 2024;;\n;;\n{LONG}\n;;\n\n".encode(),
        f"{LONG}\nTotal;;1.240,0".encode(),
        unicodedata.normalize("NFD", LONG).encode(),
        f"sep=;\n{LONG}".encode(),
        ";a;b\nMühle;2,5;1.234,5\nAñil;;3".encode(),
        "site,Mühle,Añil\na,2.5,\nb,1234.5,3".encode(),
    ],
    ids=[
        "bom",
        "utf-16 tabs",
        "title",
        "total",
        "decomposed letters",
        "sep line",
        "wide",
        "wide, turned",
    ],
)
def test_cost_tables_as_spreadsheets_save_them(data, tmp_path):
    (path := tmp_path / "стоимость пути.csv").write_bytes(data)
    assert column(run("shortesttravel", by_table(path))["ASSIGNMENTS"], "cost") == [2.5, 3]


def test_a_workbook_with_a_title(tmp_path):
    sheet = layer(
        "Sheet", Walks=["demand_id", "Mühle", "Añil"], Field2=["site_id", "a", "b"], Field3=["cost", "2.5", "3"]
    )
    sheet.dataProvider().renameAttributes({1: " ", 2: "  "})
    sheet.updateFields()
    processing.run("native:savefeatures", {"INPUT": sheet, "OUTPUT": str(tmp_path / "costs.xlsx")})
    assert column(run("shortesttravel", by_table(tmp_path / "costs.xlsx"))["ASSIGNMENTS"], "cost") == [2.5, 3]


def test_a_total_row_is_not_demand(tmp_path):
    (path := tmp_path / "homes.csv").write_text(f"name,people,x,y\na,2,{EAST},{NORTH}\nb,3,{EAST},{NORTH}\nTotal,5,,\n")
    found = run("fewestsites", street(), DEMAND=path, WEIGHT="people")
    assert found["COVERED_SHARE"] == 1
    assert "are not used: “Total 5”" in found["log"]


def test_utf_16_passes_qgis_process(tmp_path):
    (path := tmp_path / "my homes.csv").write_text(
        "Lon\tLat\tPeople\n13,4\t52,5\t2,5\n13,401\t52,5\t1\n", encoding="utf-16"
    )
    found = headless(
        "maxcoverage",
        DEMAND=path,
        CANDIDATES=path,
        WEIGHT="people * 2",
        COUNT=1,
        SITES=tmp_path / "新しい 場所" / "s.gpkg",
    )
    assert found["COVERED"] == 7
    assert column(found["SITES"], "People") == ["2,5"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('demand_id,site_id,cost\nMühle,a,"1,234"\n', "“cost” is ambiguous in 1 feature (id 1): “1,234”"),
        ("demand_id,site_id,cost\nMühle,a,2\nAñil,b,2,5\n", "row 3 of the file has more cells than the header"),
        ('demand_id,site_id,cost\nMühle,"a,2\nAñil,b,2\n', "a quote that never closes"),
        ("", "has no features"),
    ],
)
def test_a_table_that_cannot_be_trusted(text, words, tmp_path):
    (path := tmp_path / "costs.csv").write_text(text, encoding="utf-8")
    assert words in refusal("shortesttravel", by_table(path))


@pytest.mark.parametrize(
    ("file", "home", "rows", "broken"),
    [
        ("madrid_ContenedoresRopa.csv", (-3.7106, 40.4289), 651, "273, 281, 291"),
        ("taipei_garbage_truck_stops.csv", (121.525, 25.1183), 4015, "802, 3059, 3279"),
    ],
)
def test_municipal_lists_serve_as_existing_sites(data, file, home, rows, broken):
    found = run("evaluateplan", {"MERGE_WITHIN": -1}, DEMAND=degrees(home), EXISTING=data / "municipal" / file)
    assert found["MAX_COST"] < 10
    assert found["SITES"].featureCount() == rows
    assert f"(ids {broken})" in found["log"]
