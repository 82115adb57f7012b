"""How underserved regions look."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ... import compat
from ...engine.arrays import Floats, Singles
from ...engine.messages import number
from ...i18n import tr
from . import symbols
from .palette import ALARM, INK, PAPER

_FIRST = 10
_NEED_TO_PLENTY = ("#a63603", "#fd8d3c", "#fdd0a2", "#f7f7f7")


def regions(layer: QgsVectorLayer) -> None:
    """Dashed rectangles with their priority, as in Lin and Chen's figures."""
    rules = []
    for title, condition, opacity, width in (
        (tr("The first {n}", n=_FIRST), f'"priority" <= {_FIRST}', 0.45, 0.6),
        (tr("Further regions"), f'"priority" > {_FIRST}', 0.12, 0.25),
    ):
        symbol = symbols.area(ALARM, INK, width, opacity)
        symbol.symbolLayer(0).setStrokeStyle(symbols.DASHED)
        rules.append(symbols.rule(symbol, title, condition))
    symbols.apply(layer, rules)
    symbols.label(
        layer,
        f'if("priority" <= {_FIRST} OR @map_scale < 30000, "priority", NULL)',
        size=10,
        placement=compat.LABEL_OVER,
        priority='10 - min(10, log10("priority") * 4)',
    )


def suggested(layer: QgsVectorLayer) -> None:
    """Stars."""
    symbols.apply(layer, [symbols.rule(symbols.marker("star", PAPER, 3.2, INK), tr("Suggested point"))])


def indicator(layer: QgsRasterLayer, surface: Floats | Singles) -> None:
    """Dark where the need is greatest."""
    known = surface[np.isfinite(surface)]
    high = float(np.quantile(known, 0.95) or known.max() or 1) if len(known) else 1.0
    ramp = QgsColorRampShader(0, high)
    stops = [high * math.pow(step / 3, 2) for step in range(4)]
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(stop, QColor(colour), number(stop))
            for stop, colour in zip(stops, _NEED_TO_PLENTY)
        ]
    )
    shader = QgsRasterShader(0, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(high)
    renderer.setOpacity(0.55)
    layer.setRenderer(renderer)
