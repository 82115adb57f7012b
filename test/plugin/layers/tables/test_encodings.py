"""Short lists in the code pages that spreadsheets save them in."""

import pytest
from dropsite.layers.tables import table_file
from kit import column, degrees, refusal, run, saved
from qgis.core import QgsVectorLayer


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp932", "市役所前|さくら公園|表町"),
        ("cp950", "市政府前|忠孝東路"),
        ("cp1251", "Улица Мира|Рынок"),
        ("cp1250", "Petőfi utca|Fő tér|Szőlő köz"),
        ("cp1252", "Nørrebro|Åby|Næstved"),
        ("utf-8-sig", "Höhe|Рынок"),
        ("utf-16", "Höhe|Рынок"),
    ],
)
def test_a_few_names_tell_the_encoding(encoding, names, tmp_path):
    text = "name;n\r\n" + "".join(f"{name};1\r\n" for name in names.split("|"))
    assert table_file._decoded(saved(tmp_path / "list.csv", text, encoding), "") == text


@pytest.mark.parametrize(
    ("typed", "name"), [("1251", "cp1251"), ("ANSI 1250", "cp1250"), ("88592", "iso8859-2"), ("hex", None)]
)
def test_an_encoding_as_people_call_it(typed, name):
    assert table_file.encoding_named(typed) == name


def audit(sites, **more):
    return run("evaluateplan", DEMAND=degrees((15, 52)), EXISTING=sites, **more)


def test_a_korean_list(tmp_path):
    found = audit(saved(tmp_path / "sites.csv", "장소,위도,경도\n시청 앞,52.0,15.001\n", "cp949"))
    assert column(found["SITES"], "장소") == ["시청 앞"]
    assert round(found["MAX_COST"]) == 69
    assert "If its letters look wrong, set ENCODING" in found["log"]


@pytest.mark.parametrize("way", ["parameter", "cpg", "layer"])
def test_the_planner_names_the_encoding(way, tmp_path):
    sites = saved(tmp_path / "sites.csv", "name,lon,lat\nAgnė,15,52\n", "cp1257")
    if way == "cpg":
        saved(tmp_path / "sites.cpg", "1257\n")
    if way == "layer":
        sites = QgsVectorLayer(str(sites), "Sites", "ogr")
        sites.setProviderEncoding("windows-1257")
    found = audit(sites, ENCODING="Windows-1257" if way == "parameter" else "")
    assert column(found["SITES"], "name") == ["Agnė"]
    assert found["log"].doubts == []


def test_an_unknown_encoding():
    assert "ENCODING “Martian” is not known" in refusal(
        "evaluateplan", DEMAND=degrees((15, 52)), EXISTING=degrees((15, 52)), ENCODING="Martian"
    )


def test_a_layer_that_qgis_has_garbled(tmp_path):
    path = saved(tmp_path / "sites.csv", "name,lon,lat\nУлица Мира,15,52\n", "cp1251")
    sites = QgsVectorLayer(f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326", "Sites", "delimitedtext")
    assert "some letters are garbled" in audit(sites)["CAVEATS"]
