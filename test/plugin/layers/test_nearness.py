"""Near points, against trying every pair."""

import numpy as np
import pytest
from dropsite.layers import nearness
from dropsite.layers.positions import Frame
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext


@pytest.mark.parametrize("within_m", [0.1, 3, 6, 200])
def test_chains_and_nearest_points(within_m):
    points = np.random.default_rng(1).integers(0, 9000, (300, 2)) / 100
    points[[5, 9]] = np.nan
    metres = np.nan_to_num(np.linalg.norm(points[:, None] - points, axis=2), nan=np.inf)
    linked = (metres <= within_m) | np.eye(300, dtype=bool)
    for _ in range(9):
        linked = linked.astype(float) @ linked > 0
    assert nearness.Index(points).chains(within_m).tolist() == linked.argmax(axis=1).tolist()
    across = metres[:100, 100:]
    expected = np.where(across.min(axis=1) <= within_m, across.argmin(axis=1), -1)
    assert nearness.Index(points[100:]).nearest(points[:100], within_m).tolist() == expected.tolist()


@pytest.mark.parametrize(
    ("crs", "ends", "metres"),
    [
        ("EPSG:25833", [(500_000, 5_800_000), (500_010, 5_800_000)], 10),
        ("EPSG:4326", [(179.9999, 60), (-179.9999, 60)], 11.16),
        ("EPSG:3857", [(0, 8_399_738), (20, 8_399_738)], 10.025),
        ("EPSG:2263", [(1_000_000, 200_000), (1_000_100, 200_000)], 30.48),
        ("", [(0, 0), (3, 4)], 5),
    ],
)
def test_metres_are_on_the_ground(crs, ends, metres):
    frame = Frame(QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext())
    ((start, end, nowhere),) = nearness.in_metres(frame, np.array([*ends, (np.nan, np.nan)]))
    assert np.linalg.norm(start - end) == pytest.approx(metres, rel=0.005)
    assert np.isnan(nowhere).all()
