"""Positions in any CRS and any kind of geometry."""

import numpy as np
import processing
import pytest
from dropsite.layers.positions import all_moved
from kit import (
    EAST,
    NORTH,
    TEMPORARY,
    at,
    box,
    column,
    degrees,
    layer,
    refusal,
    run,
    shapes,
    street,
)
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext


def reprojected(source, crs):

    return processing.run("native:reprojectlayer", {"INPUT": source, "TARGET_CRS": crs, "OUTPUT": TEMPORARY})["OUTPUT"]


@pytest.mark.parametrize(
    ("demand", "sites"), [("EPSG:4326", "EPSG:25833"), ("EPSG:3857", "EPSG:4326"), ("EPSG:25833", "EPSG:3857")]
)
def test_a_mix_of_crs(demand, sites):
    given = street()
    found = run(
        "fewestsites",
        given,
        DEMAND=reprojected(given["DEMAND"], demand),
        CANDIDATES=reprojected(given["CANDIDATES"], sites),
    )
    assert column(found["ASSIGNMENTS"], "cost")[:5] == pytest.approx([90, 40, 70, 50, 50], rel=0.001)
    assert found["SITES"].crs() == QgsCoordinateReferenceSystem(demand)


def test_polygons_and_multipoints_are_taken_at_their_centroid_and_keep_their_shape():
    homes = layer("Homes", [box(-10, -10, 10, 10)])
    found = run("fewestsites", DEMAND=homes, CANDIDATES=layer("Plots", [f"MULTIPOINT(({at(20)}), ({at(60)}))"]))
    assert found["MAX_COST"] == 40
    assert shapes(found["ASSIGNMENTS"])[0].area() == 400
    assert shapes(found["SITES"])[0].asWkt() == f"Point ({at(40)})"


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


def test_no_crs_is_assumed_to_be_metres():
    found = run("fewestsites", DEMAND=layer("Homes", [0], crs=""), CANDIDATES=layer("Plots", [70], crs=""))
    assert found["MAX_COST"] == 70
    assert "Homes: there is no CRS, so the coordinates are assumed to be metres." in found["log"].doubts


def test_lost_and_coincident_points():
    homes = layer("Homes", [0, 0, None, "POINT EMPTY", "POINT(0 0)", 50, 60])
    found = run("maxcoverage", DEMAND=homes, CANDIDATES=layer("Plots", [0, 0, None]), COUNT=2)
    assert column(found["ASSIGNMENTS"], "status") == ["served"] * 2 + ["unlocated"] * 3 + ["served"] * 2
    assert found["SITE_COUNT"] == 1
    assert "no usable position in 3 features (ids 3, 4, 5)" in found["log"]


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


def test_points_are_moved_at_once_as_they_are_one_by_one():
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:4326", "EPSG:25833"))
    transform = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext())
    xy = np.array([(13.3, 52.5), (np.nan, 1), (13.4, 52.6), (13, 400), (14, 51)])
    found = all_moved(xy, transform)
    np.testing.assert_allclose(found[::2], [tuple(transform.transform(*point)) for point in xy[::2].tolist()])
    assert np.isnan(found[:, 0]).tolist() == [0, 1, 0, 1, 0]
    assert all_moved(xy[:0], transform).shape == (0, 2)
