"""A GeoPackage that is filled in bulk, against one that QGIS fills feature by feature."""

import pytest
from dropsite.layers.writing import bulk_rows
from kit import EAST, NORTH, box, layer, opened, run, street
from qgis.core import QgsFeatureSource, QgsRectangle

WORDS = ["it's", 'a "b"', "Åby 台北", "", None]


def content(source):
    result = opened(source)
    near = QgsRectangle(EAST - 1, NORTH - 1, EAST + 60, NORTH + 1)
    return (
        [(field.name(), field.type()) for field in result.fields()],
        [
            (feature.attributes(), feature.geometry().isEmpty() or feature.geometry().asWkt())
            for feature in result.getFeatures()
        ],
        sorted(feature.id() for feature in result.getFeatures(near)),
        (result.featureCount(), result.wkbType(), result.crs().authid(), result.renderer().type()),
        [round(end) for end in (result.extent().xMinimum(), result.extent().xMaximum())],
        result.hasSpatialIndex() == QgsFeatureSource.SpatialIndexPresent,
    )


@pytest.mark.parametrize(
    ("kind", "shapes"),
    [
        ("Point", [0, 50, None, 300, 700]),
        ("Point", [0, 50, "POINT EMPTY", 300, 700]),
        ("Polygon", [box(0, 0, 9, 9), None, "POLYGON EMPTY", box(50, 0, 59, 9), box(700, 0, 709, 9)]),
    ],
)
def test_both_ways_give_the_same_file(kind, shapes, tmp_path, monkeypatch):
    columns = {'it\'s "odd"': WORDS, "big": [2**60, 0, None, -1, 5], "real": [0.1, None, 1e300, -0.0, 2.0]}
    given, found = {**street(), "DEMAND": layer("Homes", shapes, kind=kind, **columns)}, []
    for least in (10**9, 1):
        monkeypatch.setattr(bulk_rows, "_LEAST_ROWS", least)
        files = {name: tmp_path / f"Å's {name} {least}.gpkg" for name in ("ASSIGNMENTS", "LINES")}
        results = run("fewestsites", given, **files)
        found.append([content(results[name]) for name in files])
    assert found[0] == found[1]
    assert (len(found[1][0][2]), found[1][0][-1]) == (2, True)
