"""What the tools that prepare demand and candidates share: building types, tallies of reasons, and styles."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsProperty, QgsSingleSymbolRenderer, QgsVectorLayer

from .. import compat
from ..engine.arrays import Mask
from ..engine.messages import number
from . import symbols
from .layer import Layer
from .palette import ALARM, GREY, INK, PAPER, SITE_COLOURS

OUTBUILDINGS = frozenset(
    {"garage", "garages", "carport", "shed", "roof", "greenhouse", "barn", "parking", "ruins", "outbuilding", "shelter"}
    | {"transformer_tower", "service", "storage_tank", "silo", "toilets", "kiosk", "container", "stable", "cowshed"}
)


def outbuildings(layer: Layer) -> Mask:
    """The buildings in which, by their OpenStreetMap type, nobody lives."""
    index = layer.find("building", "type")
    cells = [None] * len(layer) if index is None else layer.column(index)
    return np.array([str(cell).strip().lower() in OUTBUILDINGS for cell in cells])


def tally(reasons: Iterable[str]) -> str:
    """ "garage or shed (120), too small (4)"."""
    return ", ".join(f"{reason} ({number(count)})" for reason, count in Counter(filter(None, reasons)).most_common())


def style_demand(layer: QgsVectorLayer) -> None:
    """Dots that grow with the people."""
    dot = symbols.marker("circle", symbols.tint(INK, 0.6), 1.2)
    dot.setDataDefinedSize(QgsProperty.fromExpression('min(4, 0.7 + 0.3 * sqrt("people"))'))
    layer.setRenderer(QgsSingleSymbolRenderer(dot))


def style_candidates(layer: QgsVectorLayer) -> None:
    """Hollow circles."""
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.marker("circle", PAPER, 2.4, INK, 0.4)))


def style_screened(layer: QgsVectorLayer, accepted: bool) -> None:
    """Blue dots for the accepted, red crosses for the rest; on their outline where they are plots."""
    mark = (
        symbols.marker("circle", SITE_COLOURS[0], 2.4, PAPER)
        if accepted
        else symbols.marker("cross2", ALARM, 2.2, ALARM, 0.5)
    )
    if layer.geometryType() == compat.POLYGON_KIND:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols.marked(symbols.area(PAPER, GREY), mark)))
    elif layer.geometryType() == compat.POINT_KIND:
        layer.setRenderer(QgsSingleSymbolRenderer(mark))
