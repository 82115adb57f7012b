"""A filter or a selection picks rows, and changes nothing else."""

import processing
import pytest
from kit import column, degrees, layer, refusal, run, saved
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

ROWS = (
    "name;kind;n;lon;lat\nŁąkowa;szkło;2,5;15,001;52\n\nŚliska;papier;30;15,002;52\n;;;;\nŻabia;szkło;1,250;15,003;52\n"
)


def picked(sites):
    found = run("evaluateplan", DEMAND=degrees((15, 52)), EXISTING=sites)
    return dict(zip(column(found["SITES"], "site_id"), column(found["SITES"], "name")))


@pytest.mark.parametrize(
    "subset",
    ["kind='szkło'", "\"kind\" = 'SZKłO'", "name <> 'Śliska'", "n < 10", "SELECT * FROM sites WHERE kind LIKE 'sz%'"],
)
@pytest.mark.parametrize(("title", "encoding"), [("", "utf-8"), ("Pojemniki 2024\n", "utf-16")])
def test_a_filter_on_a_path(subset, title, encoding, tmp_path):
    path = saved(tmp_path / "sites.csv", title + ROWS, encoding)
    assert picked(f"{path}|subset={subset}") == {1: "Łąkowa", 3: "Żabia"}


def test_hidden_rows_still_show_the_decimal_sign(tmp_path):
    path = saved(tmp_path / "homes.csv", "name;n;lon;lat\na;2.5;15,001;52\nb;1,250;15,003;52\n")
    found = run("evaluateplan", DEMAND=f"{path}|subset=name='b'", EXISTING=path, WEIGHT="n")
    assert found["COVERED"] == 1250


@pytest.mark.parametrize(("subset", "words"), [("sort='x'", "no field “sort”"), ("kind='x'", "has no features")])
def test_a_filter_that_does_not_work(subset, words, tmp_path):
    path = saved(tmp_path / "sites.csv", ROWS)
    assert words in refusal("evaluateplan", DEMAND=degrees((15, 52)), EXISTING=f"{path}|subset={subset}")


@pytest.mark.parametrize("way", ["filter", "selection"])
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_a_layer_of_the_project(way, suffix, tmp_path, project):
    path = saved(tmp_path / "sites.csv", ROWS, "cp1250")
    if suffix != "csv":
        table = layer(
            "Sheet",
            name=["Łąkowa", "Śliska", "Żabia"],
            kind_=["a", "b", "a"],
            lon=[15.001, 15.002, 15.003],
            lat=[52.0] * 3,
        )
        processing.run("native:savefeatures", {"INPUT": table, "OUTPUT": str(path := path.with_suffix(f".{suffix}"))})
    sites = project.addMapLayer(QgsVectorLayer(str(path), "Sites", "ogr"))
    if way == "filter":
        assert sites.setSubsetString("lon LIKE '%3'" if suffix == "csv" else "lon > 15.0025")
    else:
        sites.selectByExpression("lon LIKE '%3'")
    given = QgsProcessingFeatureSourceDefinition(sites.id(), selectedFeaturesOnly=way == "selection")
    assert picked(given) == {3: "Żabia"}
