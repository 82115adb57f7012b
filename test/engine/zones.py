"""Districts for the seeded cases, which may overlap. Nothing here uses the engine's own sums."""

import numpy as np
from dropsite_engine import Floors


def inside(floors, zones, district):
    """Which of these `zones` the district holds."""
    shared = [len(floors) + place for place, districts in enumerate(floors.overlaps) if district in districts]
    return np.isin(zones, [district, *shared])


def floors_of(seed, of_demand, of_site, share, sites, names):
    """For every third seed, some places of the first district also lie in the second, and of the last in all."""
    if seed % 3 != 2:
        return Floors(of_demand, of_site, share, sites, names)
    random, count = np.random.default_rng([3, seed]), len(names)
    zones = [of_demand.copy(), of_site.copy()]
    for zone in zones:
        moved = random.random(len(zone)) < 0.4
        zone[moved & (zone == 0)] = count
        zone[moved & (zone == count - 1)] = count + 1
    return Floors(*zones, share, sites, names, [np.array([0, 1]), np.arange(count)])
