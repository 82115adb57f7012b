"""A generated city, from its GeoPackages through the plugin to written layers."""

from __future__ import annotations

from typing import Any

import numpy as np

from .measure import RESULTS, Bench, table

_ORIGIN = (480_000, 6_180_000)
_HOMES_PER_KM2 = 2500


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
        corners = (
            np.stack(np.meshgrid(*[np.linspace(0, side, size)] * 2), axis=-1)
            + random.normal(0, 4, (size, size, 2))
            + _ORIGIN
        )
        lines = np.concatenate([corners, corners.transpose(1, 0, 2)])
        city.update(streets=lines.reshape(-1, 2), street_of=np.arange(2 * size).repeat(size))
    return city


def scale(bench: Bench) -> None:
    """One site for each 1,000 homes, at 300 m."""
    rows, largest = [], 100_000 if bench.quick else 1_000_000
    for n_homes, streets in ((largest // 10, False), (largest, False), (largest, True)):
        name = f"{n_homes:,} homes{', streets' * streets}"
        folder = RESULTS / f"city-{n_homes}"
        folder.mkdir(parents=True, exist_ok=True)
        if not streets:
            bench.run(
                f"save {n_homes}",
                "in_qgis",
                {"task": "save", "folder": str(folder)},
                **generate(n_homes, n_homes == largest),
            )
        layers = {
            "DEMAND": "homes",
            "CANDIDATES": "sites",
            "SITES": "plan",
            "ASSIGNMENTS": "served",
            **({"NETWORK": "streets"} if streets else {}),
        }
        parameters: dict[str, Any] = {key: str(folder / f"{file}.gpkg") for key, file in layers.items()}
        copying = {"INPUT": parameters["DEMAND"], "OUTPUT": str(folder / "copy.gpkg")}
        copy = bench.run(
            f"copy {n_homes}", "in_qgis", {"task": "tool", "tool": "native:savefeatures", "parameters": copying}
        )
        parameters.update(RADIUS=300, COUNT=n_homes // 1000, TIME_LIMIT=5 if bench.quick else bench.limit)
        found = bench.run(name, "in_qgis", {"task": "tool", "tool": "dropsite:maxcoverage", "parameters": parameters})
        bench.check(found["finished"], f"{name} did not finish")
        if found["finished"]:
            layers_s = found["tool_s"] - found["engine_s"]
            times = (
                f"{seconds:.1f} s"
                for seconds in (found["search_s"], found["engine_s"] - found["search_s"], layers_s, copy["tool_s"])
            )
            rows.append(
                [
                    name,
                    "proven" if found["STATUS"] == "optimal" else f"gap {found['GAP']:.2%}",
                    *times,
                    f"{found['peak_mb']:,.0f} MB",
                ]
            )
    head = [
        "City",
        "Answer",
        "Search",
        "Travel and checks",
        "Reading and writing",
        "QGIS copying the homes",
        "QGIS and engine",
    ]
    table("City scale", head, rows)
