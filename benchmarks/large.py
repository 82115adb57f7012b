"""Capacity, tours and regions at the sizes of the papers' real cases, and beyond."""

from __future__ import annotations

from typing import Any

import numpy as np
from dropsite_engine.prepare.candidates import by_covering
from dropsite_engine.regions.rectangles import shapes
from dropsite_engine.search.clock import Clock

from . import data
from .measure import Bench, cost, gap, table


def capacity(bench: Bench) -> None:
    """The Yogyakarta study's size; and Copenhagen with drawn loads, where each site holds about 2 % of them all."""
    homes, sites = data.two_radius()
    runs = []
    for count, served in enumerate((4761, 9522, 13919, 14948, 15231, 15296, 15296, 15296), 1):
        settings = {
            "model": "capacitated_coverage",
            "radius": 1500,
            "options": {"count": count, "inner_radii": [750]},
            "limit": bench.limit,
        }
        runs.append(
            found := bench.run(
                f"two radii {count}", "engine", settings, homes=homes, sites=sites, load=2.1, capacity=10_000
            )
        )
        bench.check(found["objective"] == served and found["proven"], f"two radii, {count} sites")
    rows = [
        [
            "15,301 homes, two radii, 1 to 8 sites",
            "proven",
            f"at most {max(found['search_s'] for found in runs):.2f} s of search",
        ]
    ]

    (homes, sites), random = data.town_points("copenhagen"), np.random.default_rng(1)
    people, kilograms = random.integers(1, 7, len(homes)), random.lognormal(1, 0.5, len(homes))
    kinds = (
        ("weight 1", 1, 0.018),
        ("weight 1 to 6", people, 0.018),
        ("weight = load", kilograms, 0.018),
        ("weight = load", kilograms, 0.021),
    )
    for title, weight, share in () if bench.quick else kinds:
        name = f"Copenhagen, 30 sites of {share:.1%}, {title}"
        settings = {"model": "capacitated_coverage", "radius": 400, "options": {"count": 30}, "limit": bench.limit}
        found = bench.run(
            name,
            "engine",
            settings,
            homes=homes,
            sites=sites,
            weight=weight,
            load=kilograms,
            capacity=round(kilograms.sum() * share),
        )
        rows.append([name, gap(found), cost(found)])
    table(f"Sites that fill up, {bench.limit:g} s limit", ["Case", "Answer", "Cost"], rows)


def long_tours(bench: Bench) -> None:
    """The 5,000 most central Copenhagen addresses with 50 sampled candidates; and the whole city along streets."""
    homes, _ = data.town_points("copenhagen")
    homes = homes[np.argsort(np.hypot(*(homes - np.median(homes, axis=0)).T))[:5000]]
    sites = by_covering(homes, np.ones(len(homes)), 50, 200, 1000, Clock.start(None))
    legs, rows = np.linalg.norm(sites[:, None] - sites, axis=2), []
    for count in (10,) if bench.quick else (10, 15, 25):
        settings = {"model": "covering_tour", "radius": 200, "options": {"count": count}, "limit": 10}
        runs = [
            bench.run(
                f"{count} stops, seed {seed}", "engine", {**settings, "seed": seed}, homes=homes, sites=sites, legs=legs
            )
            for seed in range(2 if bench.quick else 5)
        ]
        values = [found["objective"] for found in runs]
        rows.append(
            [
                f"5,000 homes, {count} of 50 stops, {len(runs)} seeds, 10 s",
                f"seeds agree to {max(values) / min(values) - 1:.3%}",
                gap(runs[0]),
            ]
        )
    if not bench.quick:
        town = data.path("towns/copenhagen_2011.gpkg")
        layers = {
            key: f"{town}|layername={name}"
            for key, name in (("DEMAND", "addresses"), ("CANDIDATES", "candidates"), ("NETWORK", "roads"))
        }
        parameters = {**layers, "RADIUS": 400, "COUNT": 40, "TIME_LIMIT": bench.limit}
        found = bench.run(
            "copenhagen tour", "in_qgis", {"task": "tool", "tool": "dropsite:coveringtour", "parameters": parameters}
        )
        rows.append(
            [f"Copenhagen, 40 of 387 stops, along streets, {bench.limit:g} s", cost(found), f"gap {found['GAP']:.2%}"]
        )
    table("Covering tours at full size, β = 0.5", ["Case", "Result", "Bound"], rows)


def regions(bench: Bench) -> None:
    """Random points on full grids."""
    random, rows = np.random.default_rng(1), []
    for shape, radius, points, indicator in (((312, 387), 50, 1500, "IE"), ((3163, 3163), 7, 400_000, "PL"))[
        : 1 if bench.quick else 2
    ]:
        arrays: dict[str, Any] = {
            "inside": np.ones(shape, bool),
            "point_cells": random.integers(np.prod(shape), size=points),
            "people": random.poisson(3, shape).astype(float),
            "materials": random.random((8, points)) < 0.4,
        }
        found = bench.run(f"{shape} cells", "regions", {"radius_cells": radius, "indicator": indicator}, **arrays)
        name = f"{np.prod(shape):,} cells, {indicator}, {radius * 50:,} m: {found['regions']:,} regions"
        rows.append([name, f"{found['search_s']:.2f} s, {found['peak_mb']:,.0f} MB", ""])

    marked = random.random((60, 60)) < 0.25
    own = bench.run(
        "first region",
        "regions",
        {"radius_cells": 7, "count": 1},
        inside=np.ones_like(marked),
        point_cells=np.flatnonzero(marked),
    )
    peer = bench.run(
        "first region", "textbook", {"shapes": shapes(7).tolist(), "limit": bench.peer_limit}, marked=marked
    )
    bench.check(round(own["marked"]) == peer["objective"] or not peer["proven"], "regions: CP-SAT disagrees")
    ratio = f"{peer['search_s']:.1f} s{'' if peer['proven'] else ', unproven'}: "
    ratio += f"{peer['search_s'] / own['search_s']:,.0f} times as long"
    rows.append([f"{marked.size:,} cells, SA, 350 m: the first region", f"{own['search_s']:.3f} s", ratio])
    table("Underserved regions, cells of 50 m", ["Case", "Dropsite", "CP-SAT"], rows)
