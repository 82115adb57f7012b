"""Three real towns, beside spopt, plain CP-SAT and QGIS's network analysis."""

from __future__ import annotations

import math
from statistics import geometric_mean
from typing import Any

import numpy as np
import shapely
from dropsite_engine import Network, Streets
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from . import data
from .measure import Bench, cost, gap, table

TOWNS = {"berlin": (300, 10, 2725), "copenhagen": (400, 30, 22_300), "las_palmas": (400, 30, 19_748)}
_TEXTBOOK_LIMIT = 20


def cases(town: str) -> dict[str, dict[str, Any]]:
    """The three models' settings."""
    radius, count, _ = TOWNS[town]
    return {
        "covering": {"model": "max_coverage", "radius": radius, "options": {"count": count}},
        "median": {"model": "shortest_travel", "options": {"count": count}},
        "centre": {"model": "shortest_travel", "options": {"count": count, "minimise": "worst"}},
    }


def score(kind: str, town: str, homes: Any, sites: Any, found: dict[str, Any]) -> float:
    """A plan's objective, worked out afresh from the coordinates."""
    metres = KDTree(sites[found["open_sites"]]).query(homes)[0] if found["open_sites"] else np.full(len(homes), np.inf)
    return float({"covering": (metres <= TOWNS[town][0]).sum(), "median": metres.sum(), "centre": metres.max()}[kind])


def against_spopt(bench: Bench) -> None:
    """Covering, median and centre to proof, from coordinates, each program's start included.

    A run of either program that ends without a proof counts as the peer's whole time limit.
    """
    rows, ratios = [], []
    for town in ("berlin",) if bench.quick else TOWNS:
        homes, sites = data.town_points(town)
        for kind, settings in cases(town).items():
            name = f"{town} {kind}"
            if bench.quick and kind != "covering":
                continue
            peer = bench.run(name, "spopt_highs", settings, bench.peer_limit, homes=homes, sites=sites)
            own = bench.run(name, "engine", {**settings, "limit": bench.limit}, homes=homes, sites=sites)
            value = score(kind, town, homes, sites, own)
            bench.check(math.isclose(value, own["objective"]), f"{name}: the objective is {value}")
            bench.check(kind != "covering" or value == TOWNS[town][2], f"{name}: {value} is not the known optimum")
            bench.check(
                not (peer["finished"] and own["proven"]) or math.isclose(value, score(kind, town, homes, sites, peer)),
                f"{name}: spopt disagrees",
            )
            ratios.append(peer["seconds"] / (own["seconds"] if own["proven"] else bench.peer_limit))
            rows.append(
                [
                    name,
                    f"{value:,.0f}, {gap(own)}",
                    cost(own),
                    cost(peer),
                    f"{ratios[-1]:.0f}" if own["proven"] else "",
                    f"{own['peak_mb'] / peer['peak_mb']:.0%}",
                ]
            )
    head = ["Case", "Answer", "Dropsite", "spopt with HiGHS", "Times faster", "Share of its memory"]
    table("To proof, beside spopt", head, rows, f"Geometric mean: {geometric_mean(ratios):.0f} times faster.")


def against_textbook(bench: Bench) -> None:
    """Covering at a short limit."""
    rows = []
    for town in ("berlin",) if bench.quick else TOWNS:
        (homes, sites), settings = data.town_points(town), cases(town)["covering"]
        own = bench.run(f"{town} in 5 s", "engine", {**settings, "limit": 5}, homes=homes, sites=sites)
        peer = bench.run(town, "textbook", {**settings, "limit": _TEXTBOOK_LIMIT}, homes=homes, sites=sites)
        ours, theirs = (score("covering", town, homes, sites, found) for found in (own, peer))
        bench.check(theirs <= TOWNS[town][2] <= own["bound"], f"{town}: the bound is below the optimum")
        rows.append(
            [
                town,
                f"{TOWNS[town][2]:,}",
                f"{ours:,.0f}, {gap(own)}; {cost(own)}",
                f"{theirs:,.0f}{', proven' * peer['proven']}; {cost(peer)}",
            ]
        )
    table(
        "Covering at a short limit",
        ["Town", "Optimum", "Dropsite, 5 s limit", f"CP-SAT's defaults, {_TEXTBOOK_LIMIT} s limit"],
        rows,
    )


def _pairs_off_fragments(homes: Any, sites: Any, xy: Any, line: Any) -> int:
    """Dropsite's pairs, less those with an end whose nearest street is not joined to the main network."""
    streets, joined = shapely.linestrings(xy, indices=line), line[1:] == line[:-1]
    node = np.unique(xy, axis=0, return_inverse=True)[1].ravel()
    graph = sparse.coo_array((joined[joined], (node[:-1][joined], node[1:][joined])), shape=(node.max() + 1,) * 2)
    part = connected_components(graph, directed=False)[1]
    main = np.zeros(len(streets), bool)
    main[line] = part[node] == np.bincount(part).argmax()
    home_ok, site_ok = (main[shapely.STRtree(streets).nearest(shapely.points(points))] for points in (homes, sites))
    costs = Network(homes, sites, Streets(streets)).costs(500)
    return int((home_ok[costs.demand] & site_ok[costs.site]).sum())


def street_costs(bench: Bench) -> None:
    """The 500 m matrix along all roads; and again with far-off streets added, which must add little."""
    town = "berlin" if bench.quick else "las_palmas"
    homes, sites = data.town_points(town)
    xy, line = shapely.get_coordinates(data.town_layer(town, "roads"), return_index=True)
    arrays = {"homes": homes, "sites": sites, "streets": xy, "street_of": line}
    own = bench.run(f"{town} streets", "engine", {"radius": 500}, **arrays)
    peer = bench.run(f"{town} streets", "in_qgis", {"task": "network", "radius": 500}, **arrays)
    common = _pairs_off_fragments(homes, sites, xy, line)
    bench.check(abs(common / peer["pairs"] - 1) < 0.005, "street costs: QGIS finds other pairs")
    far = {
        "streets": np.concatenate([xy + np.array([step * 50_000, 0]) for step in range(5)]),
        "street_of": np.concatenate([line + step * (line[-1] + 1) for step in range(5)]),
    }
    wider = bench.run(f"{town} more streets", "engine", {"radius": 500}, **{**arrays, **far})
    rows = [
        [
            name,
            f"{found['pairs']:,}",
            f"{found['travel_s']:.2f} s",
            f"{found['search_s']:.2f} s" if "search_s" in found else "",
            f"{found['peak_mb']:,.0f} MB",
        ]
        for name, found in (
            ("Dropsite", own),
            ("QGIS's graph builder and Dijkstra", peer),
            ("Dropsite, with five times the streets", wider),
        )
    ]
    remark = f"{peer['travel_s'] / own['travel_s']:.0f} times faster. "
    remark += f"QGIS strands the points that lie beside a loose fragment; without them Dropsite has {common:,} pairs."
    table(
        f"Street costs within 500 m, {town}",
        ["Program", "Pairs", "Time", "Of it, shortest paths", "Memory"],
        rows,
        remark,
    )
