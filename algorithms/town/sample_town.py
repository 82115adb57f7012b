"""The sample town Alderwick, as a styled GeoPackage and as layers of a project.

It is a bent street grid on both banks of a river with two bridges, and is the same on every run.
"""

import math
from collections import defaultdict
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from ... import compat
from ...engine.folders import scratch
from ...i18n import tr
from ...layers.writing import symbols
from ...layers.writing.output_layer import Column, OutputLayer
from ...layers.writing.symbols import GREY, INK, PAPER
from ..sources.provenance import PLACE

_CRS = "EPSG:32631"
_ORIGIN = (500_000.0, 6_200_000.0)  # in the North Sea, where no base map contradicts it
_BLOCK_X, _BLOCK_Y, _BANK = 120.0, 90.0, 45.0
_COLUMNS, _ROWS = range(-9, 9), range(7)
_BRIDGES = (-6, 5)
_FOOTWAYS = ((-3, 1), (3, 3))
_PLOTS = ("car park", "shop", "school", "green", "vacant lot")
_NAMES = (
    "Alder",
    "Birch",
    "Chapel",
    "Dove",
    "Elm",
    "Ferry",
    "Garden",
    "Hazel",
    "Ivy",
    "Juniper",
    "Kiln",
    "Linden",
    "Mill",
)
_SUFFIXES = ("Square", "Corner", "Yard", "Green", "Court", "Row", "Place", "Close", "Walk", "Gate", "End")
_MATERIALS = ("glass;paper;plastic", "glass", "glass;paper", "paper;plastic", "glass;textiles", "paper")
_TYPES = {int: compat.INTEGER, float: compat.REAL}

Place = tuple[float, float]
Feature = tuple[str, dict[str, Any]]  # WKT and attributes
SampleTown = dict[str, list[Feature]]  # by table


def titles() -> dict[str, str]:
    """Each table and its name in the layer panel, from the top."""
    return {
        "containers": tr("Today's containers"),
        "plots": tr("Plots"),
        "buildings": tr("Buildings"),
        "streets": tr("Streets"),
        "river": tr("River"),
        "districts": tr("Districts"),
    }


def write(path: Path) -> None:
    """Make the GeoPackage, whole or not at all."""
    looks = {
        "containers": symbols.marker("square", GREY, 2.4, INK),
        "plots": symbols.marked(symbols.area(PAPER, GREY), symbols.marker("circle", PAPER, 1.3, INK, 0.2)),
        "buildings": symbols.area("#c4bfb6"),
        "streets": symbols.line("#b3b3b3", 0.35),
        "river": symbols.area("#cfe3ee"),
        "districts": symbols.area("#f7f5f0", "#dcd8cf", 0.3),
    }
    with scratch(path.parent) as folder:
        draft = folder / path.name
        for table, features in _draw().items():
            _write_table(draft, table, features)
            layer = _open_table(draft, table)
            symbols.plain(layer, looks[table])
            compat.store_style(layer, layer.name())
            del layer
        draft.replace(path)


def _open_table(path: Path, table: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{path}|layername={table}", titles()[table], "ogr")
    layer.setCustomProperty(PLACE, "Alderwick")
    return layer


def add_to(project: QgsProject, path: Path) -> dict[str, QgsVectorLayer]:
    """Put the town into a project, once, making the file if need be."""
    if not path.exists():
        write(path)
    present = {layer.source(): layer for layer in project.mapLayers().values()}
    root, title = project.layerTreeRoot(), tr("Alderwick (sample town)")
    group = root.findGroup(title) or root.insertGroup(0, title)
    layers = {}
    for table in titles():
        layers[table] = present.get(f"{path}|layername={table}")
        if layers[table] is None:
            layers[table] = project.addMapLayer(_open_table(path, table), False)
            group.addLayer(layers[table])
    return layers


def _write_table(path: Path, table: str, features: list[Feature]) -> None:
    shapes = [QgsGeometry.fromWkt(shape) for shape, _ in features]
    columns = [
        Column(name, _TYPES.get(type(first), compat.TEXT), [attributes[name] for _, attributes in features])
        for name, first in features[0][1].items()
    ]
    layer = OutputLayer(columns, shapes[0].wkbType(), QgsCoordinateReferenceSystem(_CRS), shapes).in_memory()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error, why, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(why)


def _draw() -> SampleTown:
    """The whole town. It is laid out square, along (u) and across (v) the river, and then bent."""
    rng = np.random.RandomState(7)  # this generator's numbers never change between numpy versions
    town: SampleTown = defaultdict(list)
    blocks = [
        (column, row, side)
        for column, row, side in product(_COLUMNS, _ROWS, (1, -1))
        if math.hypot((column + 0.5) / 9.3, (row + 0.3) / (7 if side > 0 else 5.6)) < 1
    ]
    names = [f"{name} {suffix}" for suffix, name in product(_SUFFIXES, _NAMES)]
    rng.shuffle(names)
    for block in blocks:
        _build_block(town, rng, names, *block)
    _lay_streets(town, blocks)
    west, east = (_COLUMNS[0] - 1) * _BLOCK_X, (_COLUMNS[-1] + 2) * _BLOCK_X
    town["river"].append((_rectangle(west, -24, east, 24, steps=60), {"name": "River Alder"}))
    for (bank, v), (end, u) in product((("North", 740), ("South", -650)), (("west", west), ("east", east))):
        outline = _rectangle(min(u, 0), min(v, 0), max(u, 0), max(v, 0), steps=30)
        town["districts"].append((outline, {"name": bank + end}))
    return town


def _bend(u: float, v: float) -> str:
    x = u + 45 * math.sin(v / 330) + 0.06 * v
    y = v + 85 * math.sin(u / 360 + 0.6) * math.exp(-((v / 900) ** 2)) + 0.08 * u
    return f"{_ORIGIN[0] + x:.2f} {_ORIGIN[1] + y:.2f}"


def _rectangle(u0: float, v0: float, u1: float, v1: float, steps: int = 1) -> str:
    corners = [(u0, v0), (u1, v0), (u1, v1), (u0, v1), (u0, v0)]
    ring = [
        place for start, end in zip(corners, corners[1:]) for place in np.linspace(start, end, steps, endpoint=False)
    ]
    return f"POLYGON(({', '.join(_bend(*place) for place in [*ring, corners[0]])}))"


def _corner(column: int, row: int, side: int) -> Place:
    return column * _BLOCK_X, side * (_BANK + row * _BLOCK_Y)


def _build_block(
    town: SampleTown, rng: np.random.RandomState, names: list[str], column: int, row: int, side: int
) -> None:
    """Two rows of lots. Some blocks give a corner to a plot, and a few of the central ones to a container."""
    u0, v0 = _corner(column, row, side)
    centrality = math.exp(-(((u0 + 100) / 620) ** 2) - ((v0 - 90) / 330) ** 2)
    park, has_plot = rng.rand() < 0.06, rng.rand() < 0.6
    for lot, back in product(range(9), (0, 1)):
        u = u0 + 9 + lot * 11.5
        v, inward = (v0 + side * (_BLOCK_Y - 8), -side) if back else (v0 + side * 8, side)
        if has_plot and not back and lot < 2:
            if lot == 0:
                _add_plot(town, rng, names.pop(), (u, v, inward), centrality)
        elif not park and rng.rand() < 0.72 + 0.28 * centrality:
            flats = rng.rand() < 0.75 * centrality
            levels = int(rng.randint(3, 6) if flats else rng.randint(1, 3))
            people = int(rng.randint(2, 4) * levels if flats else rng.randint(1, 6))
            depth = rng.uniform(14, 19) if flats else rng.uniform(8, 13)
            outline = _rectangle(u, v, u + (11 if flats else 8.5), v + inward * depth)
            _add_building(town, outline, "apartments" if flats else "house", levels, people)
            if not flats and rng.rand() < 0.12:
                shed = _rectangle(u + 2, v + inward * 22, u + 6, v + inward * 27)
                _add_building(town, shed, "garage" if lot % 2 else "shed", 1, 0)
    if (column * 5 + row * 3 + side) % 13 == 0 and centrality > 0.12:
        number = len(town["containers"])
        attributes = {"id": f"C{number + 1}", "name": f"Container {number + 1}", "materials": _MATERIALS[number % 6]}
        town["containers"].append((f"POINT({_bend(u0 + 60, v0 + side * 4)})", {**attributes, "capacity": 1500}))


def _add_building(town: SampleTown, shape: str, kind: str, levels: int, people: int) -> None:
    attributes = {"id": len(town["buildings"]) + 1, "building": kind, "levels": levels, "people": people}
    town["buildings"].append((shape, {**attributes, "waste_kg": round(people * 1.4, 1)}))


def _add_plot(
    town: SampleTown, rng: np.random.RandomState, name: str, front: tuple[float, float, int], centrality: float
) -> None:
    u, v, inward = front
    attributes = {
        "id": f"P{len(town['plots']) + 1}",
        "name": name,
        "kind": _PLOTS[rng.randint(len(_PLOTS))],
        "price": int(round(4000 + 5000 * centrality + rng.uniform(0, 3000), -2)),
        "capacity": (1000, 1500, 2500)[rng.randint(3)],
    }
    town["plots"].append((_rectangle(u, v, u + rng.uniform(12, 21), v + inward * rng.uniform(10, 24)), attributes))


def _lay_streets(town: SampleTown, blocks: list[tuple[int, int, int]]) -> None:
    """A street on every side of every block, tagged as in OpenStreetMap."""

    def add(start: Place, end: Place, highway: str, **tags: str) -> None:
        shape = f"LINESTRING({', '.join(_bend(*place) for place in np.linspace(start, end, 4))})"
        speed = "50" if highway == "secondary" else "30" if highway == "residential" else None
        town["streets"].append((shape, {"highway": highway, "oneway": None, "bridge": None, "maxspeed": speed, **tags}))

    along = {(column, row + step, side) for column, row, side in blocks for step in (0, 1)}
    across = {(column + step, row, side) for column, row, side in blocks for step in (0, 1)}
    for column, row, side in sorted(along):
        add(_corner(column, row, side), _corner(column + 1, row, side), "secondary" if row == 2 else "residential")
    for column, row, side in sorted(across):
        ends = _corner(column, row, side), _corner(column, row + 1, side)
        if column in (-1, 1) and row < 2:
            add(*ends, "residential", oneway="yes" if column > 0 else "-1")
        elif (column, row) in _FOOTWAYS:
            add(*ends, "footway")
        else:
            add(*ends, "secondary" if column in _BRIDGES else "residential")
    for column in _BRIDGES:
        add(_corner(column, 0, -1), _corner(column, 0, 1), "secondary", bridge="yes")
