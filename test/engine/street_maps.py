"""Small street networks, and trips on them."""

import numpy as np
import pytest
import shapely
from dropsite_engine import Network, Streets

CROSS = [[(0, 0), (100, 0), (200, 0)], [(100, -100), (100, 0), (100, 100)]]
RING = [[(0, 0), (100, 0)], [(100, 0), (100, 100), (0, 100), (0, 0)]]


def network(lines, homes, sites, *, speed_kmh=None, max_snap_m=500, street_kmh=None, **rules):
    shapes = [shapely.from_wkt(line) if isinstance(line, str) else shapely.LineString(line) for line in lines]
    return Network(
        homes, sites, Streets(shapes, speed_kmh=street_kmh, **rules), speed_kmh=speed_kmh, max_snap_m=max_snap_m
    )


def trip(lines, home, site, **options):
    costs = network(lines, [home], [site], **options).costs()
    return pytest.approx(costs.cost[0], abs=0.02) if len(costs) else None


def grid_town(seed):
    random = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(*[np.arange(0, 1500, 100.0)] * 2), axis=-1) + random.normal(0, 12, (15, 15, 2))
    ends = [
        *zip(corners[:-1].reshape(-1, 2), corners[1:].reshape(-1, 2)),
        *zip(corners[:, :-1].reshape(-1, 2), corners[:, 1:].reshape(-1, 2)),
    ]
    rules = {"backward": random.random(len(ends)) < 0.8, "street_kmh": random.choice([5, 30], len(ends))}
    return ends, random.uniform(0, 1400, (300, 2)), random.uniform(0, 1400, (12, 2)), rules
