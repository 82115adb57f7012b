"""The example models."""

import pytest
from dropsite.algorithms.provider import example_files
from kit import column, headless, run, words
from osm_maps import two_towns
from qgis.core import QgsApplication


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_each_example_model_is_in_the_toolbox_and_runs(path, town, tmp_path):
    model = QgsApplication.processingRegistry().algorithmById(f"dropsite:{path.stem}")
    assert model.validate() == (True, [])
    layers = {
        "BUILDINGS": town["buildings"],
        "DEMAND": town["buildings"],
        "EXISTING": town["containers"],
        "STUDY_AREA": town["districts"],
        "FILE": two_towns().save(tmp_path / "map.osm"),
    }
    found = run(
        path.stem,
        layers,
        COUNT=3,
        RADIUS=60 if path.stem == "osmtoplan" else 150,
        **{"plan:Sites": tmp_path / "sites.gpkg"},
    )
    assert column(found["plan:Sites"], "role").count("new") == 3


def test_maumere_from_buildings_alone(data, tmp_path):
    outputs = {"plan:Sites": tmp_path / "sites.gpkg", "plan:Report": tmp_path / "report.html"}
    headless("buildingstoplan", BUILDINGS=f"{data}/towns/maumere_2012.gpkg|layername=buildings", **outputs)
    assert "Open 10 new collection sites" in words(tmp_path / "report.html")
