"""Files with several layers, given by their path alone."""

import shutil

import pytest
from dropsite import compat
from dropsite.algorithms.sources import layer_roles
from kit import column, refusal, run, street
from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

POINTS, LINES, AREAS = {compat.POINT_KIND}, {compat.LINE_KIND}, {compat.POLYGON_KIND}


@pytest.mark.parametrize(
    ("parameter", "layers", "meant"),
    [
        ("DEMAND", {"roads": LINES, "plots": AREAS, "Homes": POINTS}, "Homes"),
        ("DEMAND", {"buildings": AREAS, "addresses": POINTS}, None),
        ("BUILDINGS", {"buildings": AREAS, "addresses": POINTS}, "buildings"),
        ("DEMAND", {"gis_osm_pois_free_1": POINTS, "gis_osm_buildings_a_free_1": AREAS}, "gis_osm_buildings_a_free_1"),
        ("EXISTING", {"homes": POINTS, "sites": POINTS}, "sites"),
        ("EXISTING", {"homes": POINTS, "candidate_sites": POINTS}, None),
        ("EXISTING", {"homes": POINTS, "planned_containers": POINTS}, None),
        ("EXISTING", {"homes": POINTS, "roads": LINES}, None),
        ("EXISTING", {"ilots": POINTS, "existing": set()}, "existing"),
        ("EXISTING", {"waypoints": set(), "tracks": LINES, "track_points": POINTS}, None),
        ("NETWORK", {"haeuser": AREAS, "strassen": LINES, "codes": {None}}, "strassen"),
        ("NETWORK", {"fluesse": LINES, "strassen": LINES}, None),
        ("COST_TABLE", {"homes": POINTS, "minutes": {None}}, "minutes"),
        ("SETBACK_1", {"wells": POINTS, "rivers": LINES}, None),
    ],
)
def test_the_layer_that_is_plainly_meant(parameter, layers, meant):
    assert layer_roles.pick(parameter, layers, "town") == meant


@pytest.mark.parametrize("name", ["all.gpkg", "all.sqlite", "all.kml", "folder", "folder.zip"])
def test_each_parameter_finds_its_layer(town, tmp_path, name):
    path, source = tmp_path / name, town["plots"].partition("|")[0]
    form = {"all.gpkg": "GPKG", "all.sqlite": "SQLite", "all.kml": "KML"}.get(name, "ESRI Shapefile")
    gdal.VectorTranslate(str(path).removesuffix(".zip"), source, format=form, layers=["streets", "containers", "plots"])
    if name.endswith(".zip"):
        shutil.make_archive(tmp_path / "folder", "zip", tmp_path, "folder")
    assert "containers (points), plots (polygons), streets (lines)" in refusal(
        "evaluateplan", DEMAND=path, EXISTING=path
    )
    found = run("evaluateplan", DEMAND=f"{path}|layername=plots", EXISTING=path)
    assert [len(column(found[output], "site_id")) for output in ("ASSIGNMENTS", "SITES")] == [
        QgsVectorLayer(town[table]).featureCount() for table in ("plots", "containers")
    ]
    assert "“containers” is read" in found["log"]


def test_a_feature_limit_holds_for_the_chosen_layer(town):
    few = QgsProcessingFeatureSourceDefinition(town["plots"].partition("|")[0], featureLimit=2)
    assert column(run("estimatedemand", BUILDINGS=few, SKIP_OUTBUILDINGS=False)["OUTPUT"], "id") == [1, 2]


def test_our_own_output_with_its_styles_is_one_layer(tmp_path):
    run("fewestsites", street(), SITES=tmp_path / "plan.gpkg")
    found = run("evaluateplan", DEMAND=street()["DEMAND"], EXISTING=tmp_path / "plan.gpkg")
    assert len(column(found["SITES"], "site_id")) == 3
    assert "layers of" not in found["log"]


@pytest.mark.parametrize(
    ("name", "tables", "output"),
    [
        ("all.gpkg", ["plots", "buildings"], "all.gpkg|layername=buildings"),
        ("all.gpkg", ["buildings"], "all.gpkg|layername=buildings"),
        ("folder", ["plots", "buildings"], "folder/buildings.shp"),
    ],
)
def test_the_chosen_layer_is_not_overwritten(town, tmp_path, name, tables, output):
    form = "ESRI Shapefile" if name == "folder" else "GPKG"
    gdal.VectorTranslate(str(tmp_path / name), town["plots"].partition("|")[0], format=form, layers=tables)
    assert "would overwrite" in refusal("estimatedemand", BUILDINGS=tmp_path / name, OUTPUT=tmp_path / output)
