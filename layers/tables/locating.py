"""Gives a table its geometry and its CRS. What it leaves open, another layer may settle; or else the run stops."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ...bridge.cures import Cure
from ...engine.arrays import Floats
from ...engine.messages import Note
from ..input_layer import InputLayer
from ..positions import Frame, all_moved, crs_name, in_degree_range, like_degrees, middles, wgs84
from . import position_columns
from .position_columns import Columns
from .position_text import MOST_NESTED, NestingError

_NEAR_DEGREES = 2.0  # of the two orders, the one wins that alone lies so near another layer


@dataclass(frozen=True, eq=False)
class Input:
    """A layer, and what the planner said of it: its `position` columns and its `crs`. Some tools need `shapes`."""

    layer: InputLayer
    position: str = ""
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    shapes: bool = False

    @cached_property
    def is_table(self) -> bool:
        return bool(len(self.layer)) and bool(self.position or all(shape.isNull() for shape in self.layer.geometries))

    @cached_property
    def columns(self) -> Columns | None:
        """Those of a table's positions. A latitude is never beyond 90°."""
        found: Columns | None
        try:
            if self.position:
                found = position_columns.typed(self.layer, self.position)
            else:
                found = position_columns.recognised(self.layer, self.shapes)
        except NestingError:
            raise self.layer.error(
                "a geometry has collections more than {n} deep, which is the limit. Remove that row.", n=MOST_NESTED
            ) from None
        if found is None or found.shapes or in_degree_range(found.sample) == like_degrees(found.sample[:, ::-1]):
            return found
        return replace(found, xy=found.xy if in_degree_range(found.sample) else found.xy[:, ::-1], is_ordered=True)

    @cached_property
    def own_crs(self) -> QgsCoordinateReferenceSystem:
        """As far as the input itself tells."""
        if not self.is_table or self.columns is None:
            return self.layer.crs
        stated = (self.crs, QgsCoordinateReferenceSystem(f"EPSG:{self.columns.epsg or 0}"), self.layer.crs)
        crs = next((crs for crs in stated if crs.isValid()), self.crs)
        if self.columns.says_degrees and in_degree_range(self.columns.sample) and not crs.isGeographic():
            return wgs84()
        return wgs84() if not crs.isValid() and like_degrees(self.columns.sample) else crs

    @property
    def sure_xy(self) -> Floats:
        if not self.is_table:
            return middles(self.layer.geometries)
        return self.columns.sample if self.columns and self.columns.is_ordered else np.zeros((0, 2))


def located(table: Input, others: Callable[[], Iterable[Input]], frame: Frame, measured: bool) -> InputLayer:
    """With the geometry that its columns hold, if any do. Unless distances are `measured`, that is only drawn."""
    layer, columns, crs = replace(table.layer), table.columns, table.own_crs
    if columns is None:
        return layer
    named = Note.both(*(f"“{title}”" for title in columns.titles))
    if not (crs.isValid() and columns.is_ordered):
        known = [other for other in others() if other.own_crs.isValid() and len(other.sure_xy)]
        if not crs.isValid() and known and measured:
            crs = _borrowed_crs(layer, named, known)
        if not columns.is_ordered:
            columns = _in_order(layer, columns, replace(frame, crs=crs), known, measured)
    layer.crs, layer.geometries = crs, columns.geometries()
    layer.tell("positions are read from {columns}.", columns=named)
    return layer


def _borrowed_crs(layer: InputLayer, named: str | Note, known: list[Input]) -> QgsCoordinateReferenceSystem:
    for other in known:
        if not other.own_crs.isGeographic():
            layer.caveat("there is no CRS, so the coordinates are assumed to be in {crs}.", crs=crs_name(other.own_crs))
            return other.own_crs
    raise layer.error(
        "the positions in {columns} have no CRS that puts them near {other}. Set {parameter}_CRS to theirs.",
        columns=named,
        parameter=layer.parameter,
        other=known[0].layer.name,
    )


def _in_order(layer: InputLayer, columns: Columns, frame: Frame, known: list[Input], measured: bool) -> Columns:
    def in_degrees(xy: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        return all_moved(np.median(xy, axis=0)[None], QgsCoordinateTransform(crs, wgs84(), frame.transforms))[0]

    orders = [columns, replace(columns, xy=columns.xy[:, ::-1])]
    for other in known if frame.crs.isValid() else ():
        there = in_degrees(other.sure_xy, other.own_crs)
        near = [order for order in orders if np.abs(in_degrees(order.sample, frame.crs) - there).max() < _NEAR_DEGREES]
        if len(near) == 1:
            return near[0]
    if not (measured and frame.crs.isValid()):
        return columns
    x, y = ("lon", "lat") if frame.crs.isGeographic() else ("x", "y")
    name, cures = f"{layer.parameter}_POSITION", [f"{columns.titles[0]}: {x} {y}", f"{columns.titles[0]}: {y} {x}"]
    raise layer.error(
        "it is not clear whether the {x} or the {y} comes first in “{column}”. Set {name} to “{one}” or to “{other}”.",
        *(Cure({name: cure}, cure) for cure in cures),
        column=columns.titles[0],
        x=Note("longitude") if frame.crs.isGeographic() else Note("easting"),
        y=Note("latitude") if frame.crs.isGeographic() else Note("northing"),
        name=name,
        one=cures[0],
        other=cures[1],
    )
