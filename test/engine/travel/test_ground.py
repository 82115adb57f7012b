"""Ground metres in any CRS."""

import numpy as np
import pyproj
import pytest
import shapely
from dropsite_engine import Network, StraightLine, Streets


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:25833", "EPSG:32620", "EPSG:4807", "EPSG:3035"])
def test_distance_is_ground_metres_in_any_crs(crs):
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(13.3, 52.6, 40, 1000)
    xy = np.column_stack(pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform([13.3, lon], [52.6, lat]))
    assert StraightLine(xy[:1], xy[1:], crs=crs).costs(1010).cost == pytest.approx([1000], rel=0.005)
    along = Network(xy[:1], xy[1:], Streets([shapely.LineString(xy)]), crs=crs)
    assert along.costs(1010).cost == pytest.approx([1000], rel=0.005)


def test_a_true_crs_is_used_as_it_is_and_feet_are_converted():
    assert StraightLine([(400_000, 5_800_000)], [(400_300, 5_800_000)], crs="EPSG:25833").costs(300).cost.tolist() == [
        300
    ]
    feet = StraightLine([(1_000_000, 200_000)], [(1_003_937, 200_000)], crs="EPSG:2263")
    assert feet.costs(1200).cost == pytest.approx([1200], abs=1e-6)


def test_across_the_antimeridian():
    ends = [(179.999, 0), (-179.999, 0)]
    assert StraightLine(ends[:1], ends[1:], crs=4326).costs(300).cost == pytest.approx([222.64], abs=0.01)
    streets = Streets([shapely.LineString([ends[0], (180, 0)]), shapely.LineString([(-180, 0), ends[1]])])
    assert Network(ends[:1], ends[1:], streets, crs=4326).costs(300).cost == pytest.approx([222.64], abs=0.01)
