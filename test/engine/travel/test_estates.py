"""Roads that are open only at a trip's own ends."""

import heapq

import numpy as np
import pytest
import shapely
from street_maps import RING, network, trip


def test_a_private_road_serves_its_own_homes_and_is_no_short_cut():
    private = {"ends_only": [True, False]}
    assert trip(RING, (0, 10), (100, 10), **private) == 280
    assert trip(RING, (0, 0), (100, 0), **private) == 300
    assert [trip(RING, (30, 0), site, **private) for site in ((100, 10), (60, 0))] == [80, 30]
    assert trip(RING, (100, 10), (30, 0), **private) == 80


def test_an_untagged_lane_behind_a_private_road_is_part_of_the_estate():
    lines = [[(0, 0), (3000, 0)], [(0, 0), (0, 400)], [(0, 400), (0, 500)]]
    assert trip(lines, (0, 500), (50, 0), ends_only=[False, True, False]) == 550


@pytest.mark.parametrize("seed", range(4))
def test_costs_and_routes_equal_a_search_that_tracks_the_stage_of_the_trip(seed):
    random = np.random.default_rng(seed)
    corners = [(x, y) for x in range(0, 7000, 1000) for y in range(0, 7000, 1000)]
    lines = [(a, b) for a in corners for b in ((a[0] + 1000, a[1]), (a[0], a[1] + 1000)) if b in corners]
    private = random.random(len(lines)) < 0.3
    middles = np.mean(lines, axis=1)
    homes, sites = np.split(random.permutation(len(lines))[:30], [20])
    travel = network(lines, middles[homes], middles[sites], ends_only=private)

    def expected(home, site):
        """Stage 0 is leaving an estate, 1 is in public, and 2 is arriving in an estate."""
        front, seen = [(500, end, int(not private[home])) for end in lines[home]], set()
        while front:
            metres, node, stage = heapq.heappop(front)
            if node in lines[site] and (private[site] or stage < 2):
                return metres + 500
            if (node, stage) not in seen:
                seen.add((node, stage))
                for line, closed in zip(lines, private):
                    if node in line and (closed or stage < 2):
                        heapq.heappush(front, (metres + 1000, line[line[0] == node], 2 * (stage > 0) if closed else 1))
        return np.inf

    costs, found = travel.costs(), np.full((len(homes), len(sites)), np.inf)
    found[costs.demand, costs.site] = costs.cost
    assert found.ravel() == pytest.approx([expected(home, site) for home in homes for site in sites])
    assert shapely.length(travel.routes(costs.demand, costs.site, costs.cost)) == pytest.approx(costs.cost)
