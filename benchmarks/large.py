"""Capacity, tours and regions at the sizes of the papers' real cases, and beyond."""

from __future__ import annotations

from typing import Any

import numpy as np
from dropsite_engine.prepare.candidates import by_covering
from dropsite_engine.regions.rectangles import shapes
from dropsite_engine.search.clock import Clock

from . import data
from .measure import Bench, cost, gap, heading, memory, model, row


def capacity(bench: Bench) -> None:
    """The Yogyakarta study's size; and Copenhagen with drawn loads, where each site holds about 2 % of them all."""
    heading(f"Sites that fill up, {bench.limit:g} s limit", "Case", "Answer", "Cost")
    (homes, sites), slowest_s = data.two_radius(), 0.0
    for count, served in enumerate((4761, 9522, 13919, 14948, 15231, 15296, 15296, 15296), 1):
        settings = model("capacitated_coverage", 1500, count=count, inner_radii=[750])
        plan = bench.solve(f"two radii {count}", settings, homes=homes, sites=sites, load=2.1, capacity=10_000)
        bench.check(plan["objective"] == served and plan["proven"], f"two radii, {count} sites")
        slowest_s = max(slowest_s, plan["search_s"])
    row("15,301 homes, two radii, 1 to 8 sites", "proven", f"at most {slowest_s:.2f} s of search")
    if bench.quick:
        return

    (homes, sites), random = data.town_points("copenhagen"), np.random.default_rng(1)
    people, kilograms = random.integers(1, 7, len(homes)), random.lognormal(1, 0.5, len(homes))
    settings = model("capacitated_coverage", 400, count=30)
    for title, weight, share in (
        ("weight 1", 1, 0.018),
        ("weight 1 to 6", people, 0.018),
        ("weight = load", kilograms, 0.018),
        ("weight = load", kilograms, 0.021),
    ):
        name, holds = f"Copenhagen, 30 sites of {share:.1%}, {title}", round(kilograms.sum() * share)
        plan = bench.solve(name, settings, homes=homes, sites=sites, weight=weight, load=kilograms, capacity=holds)
        row(name, gap(plan), cost(plan))


def long_tours(bench: Bench) -> None:
    """The 5,000 most central Copenhagen addresses with 50 sampled candidates; and the whole city along streets."""
    heading("Covering tours at full size, β = 0.5", "Case", "Result", "Bound")
    homes, _ = data.town_points("copenhagen")
    homes = homes[np.argsort(np.hypot(*(homes - np.median(homes, axis=0)).T))[:5000]]
    sites = by_covering(homes, np.ones(len(homes)), 50, 200, 1000, Clock.start(None))
    arrays = {"homes": homes, "sites": sites, "legs": np.linalg.norm(sites[:, None] - sites, axis=2)}
    seeds = range(2 if bench.quick else 5)
    for count in (10,) if bench.quick else (10, 15, 25):
        settings = {**model("covering_tour", 200, count=count), "limit": 10}
        runs = [bench.solve(f"{count} stops, seed {seed}", {**settings, "seed": seed}, **arrays) for seed in seeds]
        values = [run["objective"] for run in runs]
        agreement = f"seeds agree to {max(values) / min(values) - 1:.3%}"
        row(f"5,000 homes, {count} of 50 stops, {len(runs)} seeds, 10 s", agreement, gap(runs[0]))
    if not bench.quick:
        town = data.path("towns/copenhagen_2011.gpkg")
        names = {"DEMAND": "addresses", "CANDIDATES": "candidates", "NETWORK": "roads"}
        layers = {key: f"{town}|layername={name}" for key, name in names.items()}
        tour = bench.tool("copenhagen tour", "coveringtour", **layers, RADIUS=400, COUNT=40, TIME_LIMIT=bench.limit)
        row(f"Copenhagen, 40 of 387 stops, along streets, {bench.limit:g} s", cost(tour), f"gap {tour['GAP']:.2%}")


def regions(bench: Bench) -> None:
    """Random points on full grids."""
    heading("Underserved regions, cells of 50 m", "Case", "Dropsite", "CP-SAT")
    random, grids = np.random.default_rng(1), (((312, 387), 50, 1500, "IE"), ((3163, 3163), 7, 400_000, "PL"))
    for shape, radius, points, indicator in grids[: 1 if bench.quick else None]:
        arrays: dict[str, Any] = {
            "inside": np.ones(shape, bool),
            "point_cells": random.integers(np.prod(shape), size=points),
            "people": random.poisson(3, shape).astype(float),
            "materials": random.random((8, points)) < 0.4,
        }
        ours = bench.run(f"{shape} cells", "regions", {"radius_cells": radius, "indicator": indicator}, **arrays)
        name = f"{np.prod(shape):,} cells, {indicator}, {radius * 50:,} m: {ours['regions']:,} regions"
        row(name, f"{ours['search_s']:.2f} s, {memory(ours)}", "")

    marked = random.random((60, 60)) < 0.25
    arrays = {"inside": np.ones_like(marked), "point_cells": np.flatnonzero(marked)}
    ours = bench.run("first region", "regions", {"radius_cells": 7, "count": 1}, **arrays)
    settings = {"shapes": shapes(7).tolist(), "limit": bench.peer_limit}
    peer = bench.run("first region", "textbook", settings, marked=marked)
    bench.check(round(ours["marked"]) == peer["objective"] or not peer["proven"], "regions: CP-SAT disagrees")
    ratio = f"{peer['search_s']:.1f} s{'' if peer['proven'] else ', unproven'}: "
    ratio += f"{peer['search_s'] / ours['search_s']:,.0f} times as long"
    row(f"{marked.size:,} cells, SA, 350 m: the first region", f"{ours['search_s']:.3f} s", ratio)
