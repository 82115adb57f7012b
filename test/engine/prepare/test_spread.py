"""Areas as points."""

import numpy as np
import pytest
import shapely
from dropsite_engine.messages import InputError
from dropsite_engine.prepare.spread import spread


def test_the_points_lie_in_their_area_and_weigh_as_it_does():
    ring = shapely.Point(0, 0).buffer(400) - shapely.Point(150, 0).buffer(200)
    islands = shapely.box(0, 0, 300, 100) | shapely.box(9000, 0, 9010, 10)
    areas = np.array([shapely.box(0, 0, 20, 20), ring, None, shapely.LineString([(0, 0), (90, 0)]), islands])
    xy, of, share, cells = spread(areas, 20, draw=True)
    assert shapely.intersects_xy(cells, *xy.T).all()
    assert set(of) == {1, 4}
    assert shapely.intersects_xy(areas[of], *xy.T).all()
    for area in (1, 4):
        assert share[of == area].sum() == pytest.approx(1)
        assert share[of == area] @ xy[of == area] == pytest.approx(areas[area].centroid.coords[0], abs=0.5)


def test_nothing_to_spread():
    assert [len(part) for part in spread(np.array([shapely.Point(0, 0)]), 20)] == [0, 0, 0, 0]


def test_too_many_points_are_refused():
    with pytest.raises(InputError, match="Raise SPREAD"):
        spread(np.array([shapely.box(0, 0, 1e5, 1e5)]), 1)
