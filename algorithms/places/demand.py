"""Who needs a site: the features that are homes, their weight, and large areas cut into cells."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsGeometry

from ... import compat
from ...bridge import log, trip
from ...engine.arrays import Floats
from ...engine.records.preparing import SpreadJob
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, from_wkb, ruler, wkb_of
from ..run import Run
from ..sources import osm_features, provenance
from ..tool import Tool
from .places import Pieces, Places

_WALK_M = 300  # stands in where a tool has no reach
_CELLS, _MOST_CELLS = 20_000, 250_000  # finer cells against time and memory
_FINEST, _USUAL, _COARSEST = 30, 6, 2  # cells to a reach
LARGEST_BUILDING_M2 = 100_000.0
_LEAST_AREA_M2 = 2000.0  # of the usual polygon in a layer of areas: a little under a cell of 50 m


def declare(tool: Tool) -> None:
    tool.add_layer(
        "DEMAND",
        "Homes (points, buildings or areas)",
        "The homes that need a site. A building counts at its centre. The people of an area or a grid cell are spread "
        "over it.",
    )


def declare_weight(tool: Tool) -> None:
    tool.add_formula(
        "WEIGHT",
        "People (or another weight)",
        "How much each home counts: a field, a number or an expression. Leave this empty to use the people that "
        "Dropsite has estimated, or else to count each home as 1.",
        "DEMAND",
    )


def read_layer(run: Run) -> InputLayer:
    """DEMAND. Unless the weight tells who lives where, OpenStreetMap's garages, shops and trees are left out."""
    layer = run.layer("DEMAND")
    if not run.has("WEIGHT") and provenance.is_estimate(layer, "people"):
        run.settle("WEIGHT", "people")
    if provenance.is_estimate(layer, run.text("WEIGHT").strip('"')):
        log.caveat("The residents of each home are estimated, not counted.")
    if (formula := run.formula("WEIGHT")) and formula.reads_fields(layer):
        return layer
    return log.recalled("lived in", lambda: osm_features.only_homes(layer))


def read_weight(run: Run, layer: InputLayer) -> Floats:
    formula = run.formula("WEIGHT")
    weight = formula.amounts(layer, blank=0) if formula else np.ones(len(layer))
    if not weight.any():
        raise layer.error(
            "WEIGHT “{text}” is 0 everywhere. Choose another field, or leave it empty.", text=run.text("WEIGHT")
        )
    return weight


def spread(frame: Frame, homes: Places, reach_m: float | None) -> Pieces:
    """With each area cut into cells that are small beside the reach. Buildings and points stay as they are."""
    layer, reach_m = homes.layer, reach_m or _WALK_M
    area_m2 = area_sizes_m2(frame, layer) * np.isfinite(homes.xy[:, 0])
    total_m2 = float(area_m2.sum())
    side_m = float(np.clip(math.sqrt(total_m2 / _CELLS), reach_m / _FINEST, reach_m / _USUAL))
    side_m = max(side_m, math.sqrt(total_m2 / _MOST_CELLS))
    if not len(rows := np.flatnonzero(area_m2 > side_m**2)):
        return Pieces.of_whole(homes)
    if side_m > reach_m / _COARSEST:
        raise layer.error(
            "the areas cover {km2} km². That is too much ground for a reach of {reach} m. Plan one part at a time. Or "
            "run “Estimate demand” with these areas as CENSUS, and with buildings or streets.",
            km2=round(total_m2 / 1e6),
            reach=round(reach_m),
        )
    shapes = wkb_of(frame.shapes(layer.only(rows.tolist()), compat.POLYGON_KIND, quiet=True))
    cells = trip.run(SpreadJob(frame.wkt, homes.xy[rows], shapes, side_m, draw_cells=True))
    whole = np.delete(np.arange(len(layer)), rows)
    of = np.append(whole, rows[cells.of])
    order = np.argsort(of, kind="stable")
    geometries = [*(layer.geometries[row] for row in whole), *map(from_wkb, cells.outlines)]
    cut = replace(layer.only(of[order].tolist()), geometries=[geometries[place] for place in order])
    places = Places(
        cut, homes.id_field, [homes.ids[row] for row in of[order]], np.concatenate([homes.xy[whole], cells.xy])[order]
    )
    layer.caveat(
        "people are assumed to live evenly spread over {n:the one large area|each of the large areas}.", n=len(rows)
    )
    return Pieces(places, layer, of[order], np.append(np.ones(len(whole)), cells.share)[order])


def area_sizes_m2(frame: Frame, layer: InputLayer) -> Floats:
    """Each area's size, and 0 for buildings and points."""
    on_map = np.array(list(map(QgsGeometry.area, layer.geometries))).clip(0)
    if not on_map.any():
        return np.zeros(len(layer))
    largest = int(np.argmax(on_map))
    sizes = on_map * np.nan_to_num(ground_m2(layer.geometries[largest], layer.crs, frame) / on_map[largest])
    are_buildings = layer.find("building") is not None or np.median(sizes[sizes > 0]) < _LEAST_AREA_M2
    return np.where(sizes > (LARGEST_BUILDING_M2 if are_buildings else 0), sizes, 0)


def ground_m2(shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, frame: Frame) -> float:
    """Its area on the ground. Without a CRS, coordinates are metres."""
    with suppress(QgsCsException):  # it has no usable position, which has been told
        return float(ruler(crs, frame.transforms).measureArea(shape))
    return 0.0
