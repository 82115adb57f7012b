"""Three real towns, beside spopt, plain CP-SAT and QGIS's network analysis."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely
from dropsite_engine import Network, Streets
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from . import data
from .measure import Answer, Bench, cost, gap, heading, memory, model, remark, row

TOWNS = {"berlin": (300, 10, 2725), "copenhagen": (400, 30, 22_300), "las_palmas": (400, 30, 19_748)}
_TEXTBOOK_LIMIT = 20


def cases(town: str) -> dict[str, dict[str, Any]]:
    """The three models' settings."""
    radius, count, _ = TOWNS[town]
    return {
        "covering": model("max_coverage", radius, count=count),
        "median": model("shortest_travel", count=count),
        "centre": model("shortest_travel", count=count, minimise="worst"),
    }


def score(kind: str, town: str, homes: Any, sites: Any, plan: Answer) -> float:
    """A plan's objective, worked out afresh from the coordinates."""
    metres = KDTree(sites[plan["open_sites"]]).query(homes)[0] if plan["open_sites"] else np.full(len(homes), np.inf)
    return float({"covering": (metres <= TOWNS[town][0]).sum(), "median": metres.sum(), "centre": metres.max()}[kind])


def against_spopt(bench: Bench) -> None:
    """Covering, median and centre to proof, from coordinates, each program's start included."""
    title = "To proof, beside spopt"
    heading(title, "Case", "Answer", "Dropsite", "spopt with HiGHS", "Times faster", "Share of its memory")
    for town in ("berlin",) if bench.quick else TOWNS:
        homes, sites = data.town_points(town)
        for kind, settings in cases(town).items():
            name = f"{town} {kind}"
            if bench.quick and kind != "covering":
                continue
            peer = bench.run(name, "spopt_highs", settings, bench.peer_limit, homes=homes, sites=sites)
            ours = bench.solve(name, settings, homes=homes, sites=sites)
            value = score(kind, town, homes, sites, ours)
            bench.check(math.isclose(value, ours["objective"]), f"{name}: the objective is {value}")
            bench.check(kind != "covering" or value == TOWNS[town][2], f"{name}: {value} is not the known optimum")
            faster, share = "", f"{ours['peak_mb'] / peer['peak_mb']:.0%}"
            if peer["finished"] and ours["proven"]:
                bench.check(math.isclose(value, score(kind, town, homes, sites, peer)), f"{name}: spopt disagrees")
                faster = f"{peer['seconds'] / ours['seconds']:.0f}"
            row(name, f"{value:,.0f}, {gap(ours)}", cost(ours), cost(peer), faster, share)


def against_textbook(bench: Bench) -> None:
    """Covering at a short limit."""
    title = "Covering at a short limit"
    heading(title, "Town", "Optimum", "Dropsite, 5 s limit", f"CP-SAT's defaults, {_TEXTBOOK_LIMIT} s limit")
    for town in ("berlin",) if bench.quick else TOWNS:
        (homes, sites), settings = data.town_points(town), cases(town)["covering"]
        ours = bench.solve(f"{town} in 5 s", {**settings, "limit": 5}, homes=homes, sites=sites)
        peer = bench.run(town, "textbook", {**settings, "limit": _TEXTBOOK_LIMIT}, homes=homes, sites=sites)
        covered, by_peer = (score("covering", town, homes, sites, plan) for plan in (ours, peer))
        bench.check(by_peer <= TOWNS[town][2] <= ours["bound"], f"{town}: the bound is below the optimum")
        theirs = f"{by_peer:,.0f}{', proven' if peer['proven'] else ''}; {cost(peer)}"
        row(town, f"{TOWNS[town][2]:,}", f"{covered:,.0f}, {gap(ours)}; {cost(ours)}", theirs)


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
    ours = bench.run(f"{town} streets", "engine", {"radius": 500}, **arrays)
    peer = bench.run(f"{town} streets", "in_qgis", {"task": "network", "radius": 500}, **arrays)
    common = _pairs_off_fragments(homes, sites, xy, line)
    bench.check(abs(common / peer["pairs"] - 1) < 0.005, "street costs: QGIS finds other pairs")
    far = {
        "streets": np.concatenate([xy + np.array([step * 50_000, 0]) for step in range(5)]),
        "street_of": np.concatenate([line + step * (line[-1] + 1) for step in range(5)]),
    }
    wider = bench.run(f"{town} more streets", "engine", {"radius": 500}, **{**arrays, **far})
    heading(f"Street costs within 500 m, {town}", "Program", "Pairs", "Time", "Of it, shortest paths", "Memory")
    for name, answer in (
        ("Dropsite", ours),
        ("QGIS's graph builder and Dijkstra", peer),
        ("Dropsite, with five times the streets", wider),
    ):
        paths = f"{answer['search_s']:.2f} s" if "search_s" in answer else ""
        row(name, f"{answer['pairs']:,}", f"{answer['travel_s']:.2f} s", paths, memory(answer))
    remark(
        f"{peer['travel_s'] / ours['travel_s']:.0f} times faster. "
        f"QGIS strands the points that lie beside a loose fragment; without them Dropsite has {common:,} pairs."
    )
