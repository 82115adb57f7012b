"""A study area of 300 by 100 m in cells of 50 m, whose regions are squares of 100 m."""

import numpy as np
import pytest
from kit import EAST, NORTH, TEMPORARY, box, column, layer, refusal, run, shapes
from osgeo import gdal


def strip(**materials):
    return {
        "STUDY_AREA": layer("Town", [box(0, 0, 300, 100)]),
        "EXISTING": layer("Bins", [(25, 25), (175, 25), (175, 75)], **materials),
        "MATERIALS": list(materials),
        "RADIUS": 100,
        "REGIONS": TEMPORARY,
    }


def west_edges(found):
    return [round(shape.boundingBox().xMinimum() - EAST) for shape in shapes(found["REGIONS"])]


def test_the_regions_without_a_point():
    found = run("underservedregions", strip())
    assert west_edges(found) == [50, 200]
    assert column(found["REGIONS"], "priority") == [1, 2]
    assert column(found["REGIONS"], "cells") == [4, 4]


@pytest.mark.parametrize(
    "materials",
    [
        {"takes": [" Glass ;paper", "PAPER", None]},
        {"glass": ["X", "", None], "paper": ["yes", "Yes", "no"]},
        {"recycling:glass": [1, 0, 0], "recycling:paper": [1, 1, 0]},
    ],
)
def test_materials_as_cities_record_them(materials):
    found = run("underservedregions", strip(**materials), MATERIAL="GLASS ")
    assert west_edges(found) == [50, 150]
    assert ("has no material on record" in found["CAVEATS"]) == ("takes" in materials)
    assert "The materials here are: glass, paper" in refusal("underservedregions", strip(**materials), MATERIAL="tins")


def raster(folder):
    dataset = gdal.GetDriverByName("GTiff").Create(str(folder / "people.tif"), 3, 1, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((EAST, 100, 0, NORTH + 100, 0, -100))
    dataset.SetProjection("EPSG:25833")
    dataset.GetRasterBand(1).SetNoDataValue(-9)
    dataset.WriteRaster(0, 0, 3, 1, np.array([40, -9, 60], np.float32).tobytes())
    return {"POPULATION_RASTER": folder / "people.tif"}


@pytest.mark.parametrize(
    "population",
    [
        lambda _: {"DEMAND": layer("Homes", [(25, 25), (75, 25), (225, 75)], n=[20, 20, 60]), "WEIGHT": "n"},
        lambda _: {"DEMAND": layer("Tracts", [box(0, 0, 100, 100), box(200, 0, 400, 100)], n=[40, 120]), "WEIGHT": "n"},
        raster,
    ],
    ids=["points", "census", "raster"],
)
def test_population_puts_the_denser_region_first(population, tmp_path):
    found = run(
        "underservedregions",
        strip(),
        **population(tmp_path),
        INDICATOR=1,
        SUGGESTED=TEMPORARY,
        RASTER=tmp_path / "pl.tif",
    )
    assert west_edges(found) == [200, 50]
    assert column(found["REGIONS"], "people") == pytest.approx([60, 20])
    assert column(found["REGIONS"], "density") == pytest.approx([15, 5])
    assert all(region.contains(point) for region, point in zip(shapes(found["REGIONS"]), shapes(found["SUGGESTED"])))
    surface = gdal.Open(found["RASTER"])
    assert surface.GetGeoTransform() == (EAST, 50, 0, NORTH + 100, 0, -50)
    assert np.frombuffer(surface.ReadRaster(), np.float32)[7:10] == pytest.approx([1 / 40, 0, -1])


def test_degrees_get_a_local_grid_and_the_points_chain_into_siting(town, tmp_path):
    import processing

    area = processing.run(
        "native:reprojectlayer", {"INPUT": town["districts"], "TARGET_CRS": "EPSG:4326", "OUTPUT": TEMPORARY}
    )["OUTPUT"]
    layers = {"DEMAND": town["buildings"], "EXISTING": town["containers"], "WEIGHT": "people"}
    found = run("underservedregions", layers, STUDY_AREA=area, COUNT=4, SUGGESTED=TEMPORARY, RASTER=tmp_path / "sa.tif")
    assert found["SUGGESTED"].crs().authid() == "EPSG:4326"
    assert gdal.Open(found["RASTER"]).GetGeoTransform()[1] == 50
    plan = run("maxcoverage", layers, CANDIDATES=found["SUGGESTED"], CANDIDATE_ID="priority", COUNT=2)
    assert plan["SITE_COUNT"] == 2
    assert plan["COVERED"] > run("evaluateplan", layers)["COVERED"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"INDICATOR": 1}, "needs a population"),
        ({"RADIUS": 400}, "No region that is RADIUS across fits"),
        ({"CELL_SIZE": 0.01}, "Set CELL_SIZE to 1 m"),
    ],
)
def test_refusals(change, words):
    assert words in refusal("underservedregions", strip(), **change)
