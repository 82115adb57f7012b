"""Rasters that are not quite head counts."""

import numpy as np
import pytest
from kit import EAST, NORTH, box, layer, refusal, run
from osgeo import gdal


@pytest.mark.parametrize(
    ("values", "warning", "total"),
    [
        ([900, 0, 600], "", "1,500"),
        ([40, -0.5, -70], "2 pixels are negative", "40"),
        ([9000, 8000, 7000], "impossible density", None),
    ],
)
def test_doubtful_pixels_are_counted_or_stop_the_run(tmp_path, values, warning, total):
    path = tmp_path / "people.tif"
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 3, 1, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((EAST, 100, 0, NORTH + 100, 0, -100))
    dataset.SetProjection("EPSG:25833")
    dataset.WriteRaster(0, 0, 3, 1, np.array(values, np.float32).tobytes())
    del dataset
    given = {"STUDY_AREA": layer("Area", [box(0, 0, 300, 100)]), "EXISTING": layer("Sites", [(10, 10)])}
    if total is None:
        assert warning in refusal("underservedregions", given, RADIUS=100, POPULATION_RASTER=path)
        return
    log = run("underservedregions", given, RADIUS=100, POPULATION_RASTER=path)["log"]
    assert [warning in said for said in log.doubts] == [True] * bool(warning)
    assert f"of its {total} people" in log
