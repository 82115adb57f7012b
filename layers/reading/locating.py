"""Gives a run's tables their geometry. Of the ways to read one, that which lies near the other layers wins.

All inputs are settled together, the surest first, so the order in which a tool reads them plays no part.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProcessingFeedback

from ...bridge.cures import Cure
from ...bridge.listening import caveat
from ...engine.arrays import Floats
from ...i18n import tr
from . import position_columns
from .input_layer import InputLayer
from .position_columns import Columns, Form, Order
from .position_text import MOST_NESTED, NestingError
from .positions import crs_name, in_degree_range, like_degrees
from .whereabouts import Whereabouts, wgs84

_REGION_M = 200_000.0  # a reading further than this from all other layers is not borne out by them
_TOWN_M = 30_000.0  # most rows must be this near, where only their numbers suggest a position
_NAMED_M = 50_000.0  # what the names say stands if it is this near, however near another reading is
_OPEN_M = 1_000.0  # the same for the usual order, where nothing names one
_NEARER = 5  # and otherwise it yields to a reading that is so many times nearer
_TOWN_DEGREES = 0.3  # with no other layer, unnamed numbers must lie this close together


@dataclass(frozen=True, eq=False)
class Input:
    """A layer, and what the planner said of it: its `position` columns and its `crs`. Some tools need `shapes`."""

    layer: InputLayer
    position: str = ""
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    shapes: bool = False

    @cached_property
    def is_table(self) -> bool:
        """Whether its positions must come from its columns."""
        return bool(len(self.layer)) and bool(self.position or all(shape.isNull() for shape in self.layer.geometries))

    @cached_property
    def readings(self) -> list[Reading]:
        """The ways to read a table, the likeliest first."""
        try:
            if self.position:
                found = [position_columns.typed(self.layer, self.position, f"{self.layer.parameter}_POSITION")]
            else:
                found = position_columns.recognised(self.layer)
                found = [own for own in found if own.form is Form.SHAPES and self.shapes] or found
        except NestingError:
            raise _too_nested(self.layer) from None
        return [reading for columns in found for reading in _readings(columns, self)]


@dataclass(frozen=True, eq=False)
class Reading:
    """Columns, their order and a CRS, which may be `assumed`. One that is `doubtful` needs another layer near it."""

    columns: Columns
    swapped: bool
    mirrored: bool
    crs: QgsCoordinateReferenceSystem
    assumed: bool
    doubtful: bool
    gap_m: float = math.inf
    near: str = ""

    @property
    def xy(self) -> Floats:
        """Some rows' positions."""
        return position_columns.turned(self.columns.sample, self.swapped, self.mirrored)

    @property
    def lacks_crs(self) -> bool:
        """Whether these are no degrees, and nothing says what else they are."""
        return bool(len(self.xy)) and (not in_degree_range(self.xy) if self.crs.isGeographic() else self.assumed)

    @property
    def is_turned(self) -> bool:
        """Whether it goes against the columns' names, or the usual order."""
        return self.swapped != self.columns.y_first

    @property
    def is_open(self) -> bool:
        """Whether only another layer can tell that the order and the hemisphere are right."""
        either_way = not self.crs.isGeographic() or in_degree_range(self.xy[:, ::-1])
        return (self.columns.order is Order.NOTHING and either_way) or self.columns.says_o


def _readings(columns: Columns, given: Input) -> Iterator[Reading]:
    stated = [given.crs, QgsCoordinateReferenceSystem(f"EPSG:{columns.epsg}" * bool(columns.epsg)), given.layer.crs]
    crs = next((own for own in stated if own.isValid()), given.crs)
    orders = [columns.y_first, not columns.y_first][: 1 if columns.order is Order.CELLS else 2]
    samples = {swapped: position_columns.turned(columns.sample, swapped, False) for swapped in orders}
    in_range = [swapped for swapped in orders if in_degree_range(samples[swapped])]
    says_degrees = columns.form is Form.PAIRS or (columns.form is Form.ANGLES and columns.order is not Order.AXES)
    looks_so = any(like_degrees(samples[swapped]) for swapped in in_range)

    def ways(orders: list[bool], crs: QgsCoordinateReferenceSystem, assumed: bool, doubtful: bool) -> Iterator[Reading]:
        for swapped in orders:
            for mirrored in (False, True)[: 1 + columns.says_o]:
                yield Reading(columns, swapped, mirrored, crs, assumed, doubtful or columns.unnamed)

    if crs.isGeographic():
        yield from ways(in_range or orders[:1], crs, False, False)
    elif in_range and (says_degrees or (looks_so and not crs.isValid())):
        yield from ways(in_range, wgs84(), not says_degrees, False)
    elif crs.isValid():
        yield from ways(orders, crs, False, False)
    elif columns.order is Order.DEGREES:  # metres under these names, or degrees that have lost their decimal sign
        yield from ways(orders[:1], wgs84(), False, False)
        yield from ways(orders, crs, True, True)
    else:
        yield from ways(orders, crs, True, False)
        yield from ways(in_range, wgs84(), True, True)


class Locator:
    """Settles all `inputs` at once. Unless distances are `measured` between them, positions are only drawn."""

    def __init__(self, inputs: list[Input], transforms: QgsCoordinateTransformContext, measured: bool) -> None:
        self._measured = measured
        self._settled = [
            Whereabouts(own.layer.name, own.layer.crs, position_columns.centres(own.layer.geometries), transforms)
            for own in inputs
            if not own.is_table
        ]
        self._settled = [known for known in self._settled if len(known.xy)]
        self._chosen: dict[str, Reading] = {}
        for table in sorted((own for own in inputs if own.is_table and own.readings), key=_doubt):
            if reading := self._choose(table):
                self._chosen[table.layer.parameter] = reading
                if len(reading.xy) and (in_degree_range(reading.xy) or not reading.crs.isGeographic()):
                    self._settled.append(Whereabouts(table.layer.name, reading.crs, reading.xy, transforms))

    def located(self, table: Input, feedback: QgsProcessingFeedback) -> InputLayer:
        """A table with the geometry that its columns hold, if they hold one. The log says what was taken."""
        layer = replace(table.layer)
        reading = self._chosen.get(layer.parameter)
        likeliest = reading or next(iter(table.readings), None)
        if self._measured and likeliest and likeliest.lacks_crs and not likeliest.near:
            self._ask_for_crs(layer, likeliest)
        if reading is None:
            return layer
        try:
            layer.crs, layer.geometries = reading.crs, reading.columns.geometries(reading.swapped, reading.mirrored)
        except NestingError:
            raise _too_nested(layer) from None
        if self._measured and reading.is_open and reading.crs.isValid() and not reading.near:
            _ask_for_order(layer, reading)
        feedback.pushInfo(layer.says(_told(reading)))
        if self._measured and reading.assumed and reading.crs.isValid() and reading.crs != wgs84():
            told = tr("there is no CRS, so its coordinates are taken to be in {crs}.", crs=crs_name(reading.crs))
            caveat(feedback, layer.says(told))
        return layer

    def _choose(self, table: Input) -> Reading | None:
        options = [self._compared(reading) for own in table.readings for reading in self._with_crs(own)]
        best = next((own for own in options if not own.doubtful or self._stands_alone(own)), None)
        for other in options:
            if not other.near:
                continue
            rivals = best is not None and best.columns is other.columns and best.is_open
            if best is None or best.gap_m > max(_OPEN_M if rivals else _NAMED_M, _NEARER * other.gap_m):
                best = other
        return best

    def _with_crs(self, reading: Reading) -> list[Reading]:
        """Coordinates without a CRS may be in that of another layer."""
        if reading.crs.isValid():
            return [reading]
        projected = [known.crs for known in self._settled if known.crs.isValid() and not known.crs.isGeographic()]
        return [*(replace(reading, crs=crs) for crs in projected), reading]

    def _compared(self, reading: Reading) -> Reading:
        columns, others = reading.columns, self._settled
        if reading.is_turned and columns.order is Order.DEGREES and reading.crs.isGeographic():
            # Against another layer in degrees, there is no telling which of the two is the wrong way round.
            possible = in_degree_range(reading.xy[:, ::-1])
            others = [known for known in others if not (possible and known.crs.isGeographic())]
        gaps = [(known.gaps_m(reading.xy, reading.crs), known.name) for known in others]
        (to_m, from_m), name = min(gaps, key=lambda own: min(own[0]), default=((math.inf, math.inf), ""))
        if reading.doubtful:  # among numbers that lie all over the world, some are near by chance
            near = to_m <= _TOWN_M or (reading.crs.isGeographic() and to_m <= _REGION_M and from_m <= _TOWN_M)
        else:
            near = min(to_m, from_m) <= _REGION_M
        return replace(reading, gap_m=min(to_m, from_m), near=name if near else "")

    def _stands_alone(self, reading: Reading) -> bool:
        """Whether unnamed numbers serve in a run that needs positions and has no others: with a CRS, or as degrees."""
        xy = reading.xy
        if self._settled or not (self._measured and reading.columns.unnamed and reading.crs.isValid() and len(xy)):
            return False
        if not reading.crs.isGeographic():
            return True
        middle = np.median(xy, axis=0)
        close = np.median(np.abs(xy - middle).max(axis=1)) < _TOWN_DEGREES
        to_the_metre = (np.abs(xy * 1000 - np.round(xy * 1000)) > 1e-6).any(axis=0).all()
        return bool(close and to_the_metre and np.abs(middle).max() > 3)  # shares would lie in the Gulf of Guinea

    def _ask_for_crs(self, layer: InputLayer, reading: Reading) -> None:
        """Refuse coordinates that cannot be laid over the layers which have a CRS. Datums are too alike to guess."""
        known = next((own for own in self._settled if own.crs.isValid()), None)
        if known is None:
            return
        fitting = known.fitting_crs(reading.xy)
        if reading.doubtful and not fitting:  # then they are just numbers
            return
        about = {"columns": _listed(reading), "parameter": layer.parameter, "other": known.name}
        ask = tr(
            "the positions in {columns} have no CRS that puts them near {other}. Set {parameter}_CRS to theirs.",
            **about,
        )
        fits = [tr("They would lie there in: {fitting}.", fitting="; ".join(fitting))] * bool(fitting)
        raise layer.error(" ".join([ask, *fits]))


def _too_nested(layer: InputLayer) -> Exception:
    told = tr("a geometry has collections more than {n} deep, which is the limit. Remove that row.", n=MOST_NESTED)
    return layer.error(told)


def _doubt(table: Input) -> tuple[bool, ...]:
    first = table.readings[0]
    either_way = first.columns.order is Order.AXES and in_degree_range(first.xy[:, ::-1])
    return first.lacks_crs, first.doubtful, first.is_open, either_way


def _listed(reading: Reading) -> str:
    titles = reading.columns.titles[:: -1 if reading.swapped else 1]
    return tr("“{x}” and “{y}”", x=titles[0], y=titles[1]) if len(titles) > 1 else f"“{titles[0]}”"


def _told(reading: Reading) -> str:
    """What was taken."""
    columns, degrees = reading.columns, reading.crs.isGeographic()
    parts = [tr("positions are read from {columns}", columns=_listed(reading))]
    plain = not reading.is_turned and (columns.form is Form.SHAPES or columns.order is not Order.NOTHING)
    if (columns.form is Form.PAIRS and columns.order is not Order.CELLS) or not plain:
        x, y = (tr("longitude"), tr("latitude")) if degrees else (tr("easting"), tr("northing"))
        first, second = (y, x) if reading.swapped and len(columns.indices) == 1 else (x, y)
        parts.append(tr("as {first} and {second}", first=first, second=second))
    if columns.says_o:
        parts.append(tr("with O for east") if reading.mirrored else tr("with O for west"))
    if reading.crs.isValid() and (reading.assumed or reading.crs != wgs84()):
        parts.append(tr("in {crs}", crs=crs_name(reading.crs)))
    is_guess = reading.assumed and reading.crs.isValid()
    if reading.near and (reading.is_open or reading.is_turned or reading.doubtful or is_guess):
        parts.append(tr("which puts them near {other}", other=reading.near))
    return ", ".join(parts) + "."


def _ask_for_order(layer: InputLayer, reading: Reading) -> None:
    """Nothing tells which of the two figures is x."""
    name, titles = f"{layer.parameter}_POSITION", reading.columns.titles
    x, y = ("lon", "lat") if reading.crs.isGeographic() else ("x", "y")
    if len(titles) > 1:
        orders = [", ".join(titles), ", ".join(reversed(titles))]
    else:
        orders = [f"{titles[0]}: {x} {y}", f"{titles[0]}: {y} {x}"]
    if reading.columns.says_o:
        raise layer.error(tr("“O” in {columns} may be east or west. Write E or W instead.", columns=_listed(reading)))
    told = tr(
        "nothing tells whether the {x} or the {y} comes first in {columns}. Set {name} to “{one}” or to “{other}”.",
        columns=_listed(reading),
        x=tr("longitude") if reading.crs.isGeographic() else tr("easting"),
        y=tr("latitude") if reading.crs.isGeographic() else tr("northing"),
        name=name,
        one=orders[0],
        other=orders[1],
    )
    raise layer.error(told, *(Cure({name: order}, order) for order in orders))
