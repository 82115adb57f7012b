"""The public reference cases, read from the folder that DROPSITE_DATA names. The tests use them too."""

from __future__ import annotations

import csv
import json
import os
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
import shapely
from scipy import sparse
from scipy.sparse.csgraph import shortest_path

TOWNS = {  # file, demand layer, EPSG code
    "berlin": ("berlin_borsigwalde", "buildings", 25833),
    "copenhagen": ("copenhagen_2011", "addresses", 25832),
    "las_palmas": ("las_palmas", "buildings", 32628),
}
MCLP_SPHERE = "+proj=longlat +R=6378100"
PEOPLE = "clamp(1, round(area(transform($geometry, 'EPSG:4326', 'EPSG:32628')) / 40), 60)"  # of a Las Palmas building


def path(name: str) -> Path:
    """A file of the reference data."""
    return Path(os.environ["DROPSITE_DATA"]) / name


def table(name: str) -> list[dict[str, str]]:
    """The rows of a CSV file."""
    with path(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def town_layer(town: str, layer: str) -> Any:
    """A layer's shapes, in the town's metric CRS."""
    file, _, epsg = TOWNS[town]
    with closing(sqlite3.connect(f"file:{path(f'towns/{file}.gpkg')}?immutable=1", uri=True)) as package:
        column = package.execute(
            "select column_name from gpkg_geometry_columns where table_name = ?", [layer]
        ).fetchone()[0]
        blobs = [row[0] for row in package.execute(f"select {column} from {layer}")]
    shapes = shapely.from_wkb([blob[8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7] :] for blob in blobs])
    to_metres = pyproj.Transformer.from_crs(4326, epsg, always_xy=True)
    return shapely.transform(shapes, lambda xy: np.column_stack(to_metres.transform(*xy.T)))


def town_points(town: str) -> tuple[Any, Any]:
    """Demand and candidates, in metres."""
    homes, sites = (
        shapely.get_coordinates(shapely.centroid(town_layer(town, layer))) for layer in (TOWNS[town][1], "candidates")
    )
    return homes, sites


def two_radius() -> tuple[Any, Any]:
    """Households and candidates, in metres."""
    homes, sites = (
        np.array([[row["x"], row["y"]] for row in table(f"two_radius/{name}.csv")], float)
        for name in ("households", "candidates")
    )
    return homes, sites


def set_covering(name: str) -> tuple[Any, list[int]]:
    """An OR-Library case: the matrix with 1 where a column covers a row and else NaN, and the columns' costs."""
    numbers = map(int, path(f"orlib/{name}.txt").read_text().split())
    matrix = np.full((next(numbers), next(numbers)), np.nan)
    costs = [next(numbers) for _ in matrix.T]
    for row in matrix:
        row[[next(numbers) - 1 for _ in range(next(numbers))]] = 1
    return matrix, costs


def median_case(name: str) -> tuple[Any, int]:
    """An OR-Library graph's shortest paths, and p. Of repeated edges the last counts."""
    (nodes, _, count), *edges = np.loadtxt(path(f"orlib/{name}.txt"), int)
    lengths = np.zeros((nodes, nodes))
    for one, other, length in edges:
        lengths[one - 1, other - 1] = lengths[other - 1, one - 1] = length
    return shortest_path(sparse.csr_matrix(lengths)), int(count)


def optima(name: str) -> dict[str, int]:
    """An OR-Library list of optimal values."""
    rows = map(str.split, path(f"orlib/{name}.txt").read_text().splitlines())
    return {row[0]: int(row[1]) for row in rows if row and row[0].startswith("pmed")}


def capacitated_medians() -> list[dict[str, Any]]:
    """OR-Library's 20 cases, with distances cut to whole numbers."""
    numbers, cases = map(int, path("orlib/pmedcap1.txt").read_text().split()), []
    for _ in range(next(numbers)):
        _, best, size, count, capacity = (next(numbers) for _ in range(5))
        rows = np.array([[next(numbers) for _ in range(4)] for _ in range(size)])
        matrix = np.floor(np.linalg.norm(rows[:, None, 1:3] - rows[:, 1:3], axis=2))
        cases.append({"best": best, "count": count, "capacity": capacity, "matrix": matrix, "load": rows[:, 3]})
    return cases


def city_blocks(name: str) -> dict[str, Any]:
    """A capacitated median of Lorena and Senne, whose distances are not rounded."""
    head, *lines = path(f"orlib/{name}.dat").read_text().splitlines()
    rows = np.array([line.split() for line in lines if line.strip()], float)
    matrix = np.linalg.norm(rows[:, None, :2] - rows[:, :2], axis=2)
    return {"count": int(head.split()[1]), "capacity": rows[:, 2], "matrix": matrix, "load": rows[:, 3]}


def census_points(name: str) -> tuple[Any, Any]:
    """A New York borough's points as longitude and latitude, and their populations."""
    rows = [line.split() for line in path(f"us_mclp/{name}.txt").read_text().splitlines() if line.strip()[:1].isdigit()]
    places = np.array([row for row in rows if len(row) == 2], float)[:, ::-1]
    return places, np.array([row[0] for row in rows if len(row) == 1], float)


def tsplib(name: str) -> Any:
    """The distances between all of a TSPLIB case's nodes, not rounded."""
    rows = [line.split() for line in path(f"tsplib/{name}.tsp").read_text().splitlines() if line.strip()[:1].isdigit()]
    xy = np.array(rows, float)[:, 1:]
    return np.linalg.norm(xy[:, None] - xy, axis=2)


def periodic_routes(name: str) -> tuple[dict[str, Any], dict[str, Any], list[int]]:
    """A case of `pvrpif`: the fleet, the arrays for `collection_routes`, and each node's id."""
    case = json.loads(path(f"routes/pvrpif/instances/{name}.geojson").read_text(encoding="utf-8"))
    places, info = [feature["properties"] for feature in case["features"]], case["info"]
    places.sort(key=lambda own: ("customer", "depot", "intermediateFacility").index(own["type"]))
    ids, stops = [own["id"] for own in places], places[: info["customer"]]
    fleet = {"trucks": "numVehicles", "capacity": "maxCapacity", "shift": "maxDuration", "days": "planningHorizon"}
    arrays = {
        name: np.array([own[key] for own in stops])
        for name, key in (("load", "demand"), ("stop_time", "service"), ("visits", "frequency"))
    }
    arrays["minutes"] = np.array(case["duration"])[np.ix_(ids, ids)]
    return {**{name: info[key] for name, key in fleet.items()}, "unload_time": 0}, arrays, ids


def single_day(row: dict[str, str]) -> tuple[dict[str, Any], dict[str, Any]]:
    """A row of `pvrpif/days.csv`, as above."""
    fleet, arrays, ids = periodic_routes(row["instance"])
    stops = [ids.index(int(own)) for own in row["customer_ids"].split()]
    nodes = [*stops, *range(len(arrays["load"]), len(ids))]
    own = {name: arrays[name][stops] for name in ("load", "stop_time")}
    return {**fleet, "days": 1}, {**own, "minutes": arrays["minutes"][np.ix_(nodes, nodes)]}
