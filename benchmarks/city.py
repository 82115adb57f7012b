"""A generated city, from its GeoPackages through the plugin to written layers."""

from __future__ import annotations

from typing import Any

import numpy as np

from .measure import RESULTS, Bench, gap, heading, memory, row

_ORIGIN = (480_000, 6_180_000)
_HOMES_PER_KM2 = 2500
_FILES = {"DEMAND": "homes", "CANDIDATES": "sites", "SITES": "plan", "ASSIGNMENTS": "served"}


def generate(n_homes: int, streets: bool) -> dict[str, Any]:
    """Homes and a hundredth as many candidates, both clustered, and a bent grid with one segment for each home."""
    random, side = np.random.default_rng(1), 1000 * np.sqrt(n_homes / _HOMES_PER_KM2)
    centres = random.uniform(0, side, (n_homes // 2000, 2))

    def scatter(count: int) -> Any:
        clustered = centres[random.integers(len(centres), size=count)] + random.normal(0, 300, (count, 2))
        return (
            np.where(random.random((count, 1)) < 0.6, clustered, random.uniform(0, side, (count, 2))) % side + _ORIGIN
        )

    city = {"homes": scatter(n_homes), "sites": scatter(n_homes // 100)}
    if streets:
        size = round(np.sqrt(n_homes / 2)) + 1
        grid = np.stack(np.meshgrid(*[np.linspace(0, side, size)] * 2), axis=-1)
        corners = grid + random.normal(0, 4, (size, size, 2)) + _ORIGIN
        lines = np.concatenate([corners, corners.transpose(1, 0, 2)])
        city.update(streets=lines.reshape(-1, 2), street_of=np.arange(2 * size).repeat(size))
    return city


def scale(bench: Bench) -> None:
    """One site for each 1,000 homes, at 300 m."""
    steps = "Search", "Travel and checks", "Reading and writing", "QGIS copying the homes"
    heading("City scale", "City", "Answer", *steps, "QGIS and engine")
    largest = 100_000 if bench.quick else 1_000_000
    for n_homes, streets in ((largest // 10, False), (largest, False), (largest, True)):
        name = f"{n_homes:,} homes{', streets' if streets else ''}"
        folder = RESULTS / f"city-{n_homes}"
        folder.mkdir(parents=True, exist_ok=True)
        parameters: dict[str, Any] = {key: f"{folder}/{file}.gpkg" for key, file in _FILES.items()}
        if streets:  # they were saved with the homes of the case before
            parameters["NETWORK"] = f"{folder}/streets.gpkg"
        else:
            city = generate(n_homes, n_homes == largest)
            bench.run(f"save {n_homes}", "in_qgis", {"task": "save", "folder": str(folder)}, **city)
        files = {"INPUT": parameters["DEMAND"], "OUTPUT": f"{folder}/copy.gpkg"}
        copying = {"task": "tool", "tool": "native:savefeatures", "parameters": files}
        copy = bench.run(f"copy {n_homes}", "in_qgis", copying)
        parameters.update(RADIUS=300, COUNT=n_homes // 1000, TIME_LIMIT=5 if bench.quick else bench.limit)
        plan = bench.tool(name, "maxcoverage", **parameters)
        bench.check(plan["finished"], f"{name} did not finish")
        if plan["finished"]:
            search_s, engine_s = plan["search_s"], plan["engine_s"]
            times = search_s, engine_s - search_s, plan["tool_s"] - engine_s, copy["tool_s"]
            row(name, gap(plan), *(f"{seconds:.1f} s" for seconds in times), memory(plan))
