"""OSRM's scenarios on turns and barriers, side by side on one map."""

import heapq
import math
from itertools import pairwise

import osrm
import pytest
from kit import column, layer, run
from osm_maps import OsmMap

TILE_M, TILES_A_ROW = 30_000, 10
CAR, TRUCK = 3, 4


def with_barriers_as_maps(cases):
    """Each row of a table of barriers becomes a street with that node in its middle."""
    for case in cases:
        if "approaches" in case.file:
            continue
        for y, row in enumerate(case.barriers):
            start, middle, end = (chr(0x100 + 3 * y + x) for x in range(3))
            case.places |= {node: (1000 * x, -1000 * y) for x, node in enumerate((start, middle, end))}
            case.nodes.append({"node": middle, **{key[5:]: cell for key, cell in row.items() if "/" in key}})
            case.ways.append({"nodes": (name := start + middle + end)})
            case.routes.append({"from": start, "to": end, "route": name if "bothw" in row else ""})
        yield case


def add(case, made):
    """Returns each node's place on the common map."""
    segments = [[complex(*case.places[node]) for node in pair] for way in case.ways for pair in pairwise(way["nodes"])]
    for digit in filter(str.isdigit, case.places):  # these are drawn beside their street
        point = complex(*case.places[digit])
        feet = (
            start + (end - start) * min(max(((point - start) / (end - start)).real, 0), 1) for start, end in segments
        )
        foot = min(feet, key=lambda foot, point=point: abs(foot - point))
        case.places[digit] = foot.real, foot.imag
    row, tile = divmod(case.number, TILES_A_ROW)
    at = {node: (x + tile * TILE_M, y + row * TILE_M) for node, (x, y) in case.places.items()}
    for tags in case.nodes:
        made.node(*at[tags["node"]], **tags)
    number = {}
    for way in case.ways:
        number[way["nodes"]] = made.way(*map(at.get, way["nodes"]), **{"highway": "primary", **way})
    for rule in case.relations:
        members = [
            (key.partition(":")[2], (number.get(name) or number[name[::-1]]) if key.startswith("way:") else at[name])
            for key, cell in rule.items()
            if key.startswith(("way:", "node:"))
            for name in cell.split(",")
        ]
        made.relation(*members, **rule)
    return at


def length(case, asked, metres):
    """Of the shortest way along the expected streets, in their order."""
    names, steps = osrm.names_in(asked["route"]), []
    for way in case.ways:
        for start, end in zip(way["nodes"], way["nodes"][1:]):
            between = (node for node in case.places if node.isdigit() and is_between(case.places, start, node, end))
            nodes = [start, *sorted(between, key=lambda node, start=start: metres(start, node)), end]
            for pair in zip(nodes, nodes[1:]):
                ways = {"yes": [pair], "-1": [pair[::-1]]}.get(way.get("oneway"), [pair, pair[::-1]])
                steps += [(way.get("name", way["nodes"]), *ends) for ends in ways]
    front, seen = [(0, asked["from"], -1)], set()
    while front and names:
        total, node, place = heapq.heappop(front)
        if node == asked["to"] and place == len(names) - 1:
            return total
        if (node, place) not in seen:
            seen.add((node, place))
            for name, start, end in steps:
                for onward in (place, place + 1):
                    if start == node and 0 <= onward < len(names) and names[onward] == name:
                        heapq.heappush(front, (total + metres(start, end), end, onward))
    return math.inf


def is_between(places, start, node, end):
    a, b, c = places[start], places[node], places[end]
    return math.dist(a, b) + math.dist(b, c) < math.dist(a, c) + 1


@pytest.mark.parametrize(("profile", "reasons"), [(CAR, osrm.WHY_A_CAR_DIFFERS), (TRUCK, osrm.WHY_A_TRUCK_DIFFERS)])
def test_routes_are_osrms_unless_there_is_a_reason(profile, reasons, data, tmp_path):
    made, trips = OsmMap(), []
    for case in with_barriers_as_maps(osrm.cases(data / osrm.FILE)):
        at = add(case, made)
        shrink = math.cos(math.radians(50 + next(iter(at.values()))[1] / 111_229)) / math.cos(math.radians(50))

        def metres(start, end, at=at, shrink=shrink):
            return math.hypot((at[start][0] - at[end][0]) * shrink, at[start][1] - at[end][1])

        for asked in (row for row in case.routes if "from" in row):
            expected = length(case, asked, metres) if "route" in asked else metres(asked["from"], asked["to"])
            trips.append((case.number, at[asked["from"]], at[asked["to"]], expected))
    ends = {
        name: layer(
            name,
            [f"POINT({9 + t[end][0] / 71_696:.7f} {50 + t[end][1] / 111_229:.7f})" for t in trips],
            crs="EPSG:4326",
        )
        for name, end in (("DEMAND", 1), ("CANDIDATES", 2))
    }
    table = run("costmatrix", ends, NETWORK=made.save(tmp_path / "all.osm"), PROFILE=profile, MAX_SNAP=5)["OUTPUT"]
    costs = dict(zip(zip(column(table, "demand_id"), column(table, "site_id")), column(table, "cost")))
    differing = {
        number: (costs.get((row, row), math.inf), expected)
        for row, (number, _, _, expected) in enumerate(trips, 1)
        if costs.get((row, row), math.inf) != pytest.approx(expected, rel=0.005)
    }
    assert len(trips) > 300
    assert set(differing) == set(reasons), differing
