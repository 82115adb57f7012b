"""Demand where buildings are missing."""

from collections import Counter

import numpy as np
import pytest
from kit import EAST, NORTH, box, column, layer, line, refusal, run, shapes
from osgeo import gdal


def buildings():
    return layer("Buildings", [box(10, 10, 20, 20), box(30, 10, 60, 20)], use=["a", "b"])


def streets():
    return layer(
        "Streets", [line((100, 50), (200, 50)), line((200, 20), (300, 20))], highway=["residential", "motorway"]
    )


def cells():
    return layer("Grid", [box(100 * n, 0, 100 * n + 100, 100) for n in range(3)], count=[40, 20, 8])


@pytest.fixture
def raster(tmp_path):
    made = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "people.tif"), 3, 1, 1, gdal.GDT_Float64)
    made.SetGeoTransform((EAST, 100, 0, NORTH + 100, 0, -100))
    made.SetProjection(cells().crs().toWkt())
    made.GetRasterBand(1).WriteRaster(0, 0, 3, 1, np.array([40.0, 20, 8]).tobytes())
    made.FlushCache()
    return tmp_path / "people.tif"


def by_placing(found):
    people = Counter()
    for placed, amount in zip(column(found["OUTPUT"], "placed"), column(found["OUTPUT"], "people")):
        people[placed] += amount
    return people


@pytest.mark.parametrize("source", ["raster", "census"])
def test_buildings_first_then_streets_then_evenly(source, raster):
    given = {"POPULATION_RASTER": raster} if source == "raster" else {"CENSUS": cells(), "CENSUS_PEOPLE": "count"}
    found = run(
        "estimatedemand",
        given,
        BUILDINGS=buildings(),
        NETWORK=streets(),
        STUDY_AREA=layer("Town", [box(0, 0, 300, 100)]),
    )
    assert by_placing(found) == pytest.approx({"building": 40, "street": 20, "area": 8})
    assert column(found["OUTPUT"], "people")[:2] == [10, 30]
    assert column(found["OUTPUT"], "use")[1:3] == ["b", None]
    assert [point.asPoint().y() - NORTH for point in shapes(found["OUTPUT"])[2:4]] == [50, 50]
    assert found["TOTAL_PEOPLE"] == pytest.approx(68)
    assert found["UNPLACED_PEOPLE"] == 0


def test_census_areas_without_buildings_are_spread_only_when_asked():
    given = {"BUILDINGS": buildings(), "CENSUS": cells(), "CENSUS_PEOPLE": "count", "METHOD": 2}
    assert [run("estimatedemand", given, KEEP_TOTAL=keep)["UNPLACED_PEOPLE"] for keep in (False, True)] == [28, 0]


def test_a_raster_alone_and_cut_by_the_study_area(raster):
    assert run("estimatedemand", POPULATION_RASTER=raster)["TOTAL_PEOPLE"] == pytest.approx(68)
    half = layer("Town", [box(50, 0, 200, 100)])
    assert run("estimatedemand", POPULATION_RASTER=raster, STUDY_AREA=half)["TOTAL_PEOPLE"] == pytest.approx(40)


def test_a_towns_total():
    town = layer("Town", [box(0, 0, 300, 100)])
    assert column(run("estimatedemand", BUILDINGS=buildings(), METHOD=1, TOWN_TOTAL=8)["OUTPUT"], "people") == [2, 6]
    assert by_placing(run("estimatedemand", STUDY_AREA=town, NETWORK=streets(), TOWN_TOTAL=90)) == {"street": 90}
    assert "its TOWN_TOTAL" in refusal("estimatedemand", STUDY_AREA=town)
