"""Untidy files and layers give the clean one's result, or a message that names the cause."""

import csv
import unicodedata

import processing
import pytest
from kit import EAST, NORTH, TEMPORARY, at, box, column, headless, layer, opened, refusal, run, street
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeatureSourceDefinition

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
        LONG.encode("cp1252"),
        LONG.encode("utf-8-sig"),
        LONG.replace(";", "\t").encode("utf-16"),
        f"Walks, May 2024;;\n;;\n{LONG}\n;;\n\n".encode(),
        f"{LONG}\nTotal;;1.240,0".encode(),
        unicodedata.normalize("NFD", LONG).encode(),
        b"\x96\n" + LONG.encode(),
        f"sep=;\n{LONG}".encode(),
        ";a;b\nMühle;2,5;1.234,5\nAñil;;3".encode(),
        "site,Mühle,Añil\na,2.5,\nb,1234.5,3".encode(),
    ],
    ids=[
        "windows-1252",
        "bom",
        "utf-16 tabs",
        "title",
        "total",
        "decomposed letters",
        "stray byte",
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
    assert (found["COVERED_SHARE"], "no data: “Total 5”" in found["log"]) == (1, True)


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
    assert (found["COVERED"], column(found["SITES"], "People")) == (7, ["2,5"])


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


def test_null_weights_count_as_0_with_a_warning():
    found = run("maxcoverage", street(), DEMAND=layer("Homes", [0, 700], n=[None, "2,5"]), WEIGHT="n", COUNT=1)
    assert (found["COVERED"], found["log"].warnings) == (
        2.5,
        ["Homes: “n” is empty in 1 feature (id 1), and counts as 0 there."],
    )


@pytest.mark.parametrize(
    ("file", "home", "rows", "broken"),
    [
        ("madrid_ContenedoresRopa.csv", (-3.7106, 40.4289), 651, "273, 281, 291"),
        ("taipei_garbage_truck_stops.csv", (121.525, 25.1183), 4015, "802, 3059, 3279"),
    ],
)
def test_municipal_lists_serve_as_existing_sites(data, file, home, rows, broken):
    found = run("evaluateplan", DEMAND=degrees(home), EXISTING=data / "municipal" / file)
    assert (found["MAX_COST"] < 10, found["SITES"].featureCount(), f"(ids {broken})" in found["log"]) == (
        True,
        rows,
        True,
    )


def degrees(*places, crs="EPSG:4326"):
    return layer("Homes", [f"POINT({x} {y})" for x, y in places], crs=crs)


@pytest.mark.parametrize(
    ("homes", "words"),
    [
        (lambda: degrees((15.0, 52.35), (15.001, 52.351), crs=""), "no CRS, and the coordinates look like degrees"),
        (lambda: degrees((52.35, 15.0)), "x and y are not swapped"),
        (lambda: degrees((25.1, 121.5)), "x and y seem swapped"),
        (lambda: degrees((EAST, NORTH)), "its CRS is in degrees, but its coordinates are not"),
        (lambda: layer("Homes", [0], crs="EPSG:25832"), "Check that each layer has the right CRS"),
        (lambda: layer("Homes", [None, None]), "Homes: no feature has a usable position"),
    ],
)
def test_positions_that_cannot_be_right(homes, words):
    assert words in refusal("fewestsites", street(), DEMAND=homes())


def test_no_crs_is_metres_with_a_warning():
    found = run("fewestsites", DEMAND=layer("Homes", [0], crs=""), CANDIDATES=layer("Plots", [70], crs=""))
    assert (
        found["MAX_COST"],
        "Homes: there is no CRS, so its coordinates are taken as metres." in found["log"].warnings,
    ) == (70, True)


def test_lost_and_coincident_points():
    homes = layer("Homes", [0, 0, None, "POINT EMPTY", "POINT(0 0)", 50, 60])
    found = run("maxcoverage", DEMAND=homes, CANDIDATES=layer("Plots", [0, 0, None]), COUNT=2)
    assert column(found["ASSIGNMENTS"], "status") == ["served"] * 2 + ["unlocated"] * 3 + ["served"] * 2
    assert (found["SITE_COUNT"], "no usable position in 3 features (ids 3, 4, 5)" in found["log"]) == (1, True)


def test_invalid_multipart_and_z_geometry():
    bow_tie = f"POLYGON(({at(-10, -10)}, {at(10, 10)}, {at(10, -10)}, {at(-10, 10)}, {at(-10, -10)}))"
    two = f"MULTIPOLYGON({box(0, -5, 10, 5)[7:]}, {box(30, -5, 40, 5)[7:]})"
    found = run(
        "fewestsites",
        DEMAND=layer("Homes", [bow_tie, two], kind="MultiPolygon"),
        CANDIDATES=layer("Plots", [f"POINTZ({at(50)} 900)"]),
    )
    assert column(found["ASSIGNMENTS"], "cost") == pytest.approx([50, 30])


def test_across_the_antimeridian():
    found = run("fewestsites", DEMAND=degrees((179.999, -17), (-179.999, -17)), CANDIDATES=degrees((-180, -17)))
    assert column(found["ASSIGNMENTS"], "cost") == pytest.approx([106.5] * 2, abs=0.1)


def test_selections_filters_and_unsaved_edits(project):
    given = street()
    homes = project.addMapLayer(given["DEMAND"])
    homes.selectByIds([1, 5])
    selected = QgsProcessingFeatureSourceDefinition(homes.id(), selectedFeaturesOnly=True)
    assert column(run("fewestsites", given, DEMAND=selected)["ASSIGNMENTS"], "demand_id") == [1, 5]
    homes.setSubsetString("people > 4")
    homes.startEditing()
    homes.changeAttributeValue(5, 0, 50)
    added = QgsFeature(homes.fields())
    added.setGeometry(QgsGeometry.fromWkt(f"POINT({at(660)})"))
    added.setAttributes([7])
    homes.addFeature(added)
    assert run("fewestsites", given, WEIGHT="people")["COVERED"] == 57
    homes.rollBack()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_input_columns_named_like_ours_are_kept_under_another_name(suffix, tmp_path):
    homes = layer("Homes", [0, 50], fid=[5, 5], COST=["p", "q"], site_id=[8, 9], cost_in=[1, 2])
    found = run("fewestsites", street(), DEMAND=homes, ASSIGNMENTS=tmp_path / f"out.{suffix}")["ASSIGNMENTS"]
    kept = [list(map(str, column(found, name))) for name in ("site_id", "fid_in", "COST_in2", "site_id_in", "cost_in")]
    assert kept == [["a", "a"], ["5", "5"], ["p", "q"], ["8", "9"], ["1", "2"]]


def test_one_runs_output_is_the_next_ones_input(tmp_path):
    first = run("maxcoverage", street(), COUNT=1, SITES=tmp_path / "s.gpkg", ASSIGNMENTS=tmp_path / "a.gpkg")
    second = run(
        "maxcoverage",
        street(),
        COUNT=1,
        DEMAND=first["ASSIGNMENTS"],
        EXISTING=first["SITES"],
        WEIGHT="people",
        SITES=tmp_path / "t.gpkg",
    )
    assert list(zip(column(second["SITES"], "site_id"), column(second["SITES"], "role"))) == [
        ("c", "new"),
        ("a", "existing"),
    ]
    assert column(second["ASSIGNMENTS"], "status_in")[4] == "uncovered"


def test_layers_of_one_geopackage_as_outputs(tmp_path):
    found = run(
        "fewestsites",
        street(),
        **{name: f"{tmp_path}/plan.gpkg|layername={name.lower()}" for name in ("SITES", "ASSIGNMENTS")},
    )
    assert (opened(found["SITES"]).labelsEnabled(), opened(found["ASSIGNMENTS"]).featureCount()) == (True, 6)


def test_text_never_becomes_a_formula_in_a_spreadsheet(tmp_path):
    plots = layer("Plots", [90, 250, 650], code=["=SUM(A1)", "@b", "-c"], **{"+name": ["x", "-1", "y"]})
    table = run("costmatrix", street(), CANDIDATES=plots, OUTPUT=tmp_path / "costs.csv")["OUTPUT"]
    found = run(
        "fewestsites", street(), CANDIDATES=plots, COST_TABLE=table, SITES=tmp_path / "sites.csv", LINES=TEMPORARY
    )
    header, *rows = csv.reader((tmp_path / "sites.csv").read_text(encoding="utf-8").splitlines())
    assert (header[-1], [row[0] for row in rows], rows[1][-1]) == ("'+name", ["'=SUM(A1)", "'@b", "'-c"], "-1")
    assert column(found["LINES"], "site_id")[0] == "=SUM(A1)"
