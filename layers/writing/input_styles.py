"""How the streets and areas beneath a result look."""

from qgis.core import QgsExpression, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ... import compat
from . import symbols
from .symbols import STREET

NAMED_BELOW = 8000  # the scale
_QGIS_WIDTH_MM = 0.26
_RIVER, _RAILWAY = "#b5d3ea", "#a9a29a"


def streets(layer: QgsVectorLayer, name_field: str) -> None:
    """Pale lines that widen with the scale, and are named from close by."""
    line = symbols.line(STREET, 0.2)
    symbols.follow(line.symbolLayer(0), compat.STROKE_WIDTH, "clamp(0.1, 4000 / @map_scale, 2)")
    if layer.fields().indexOf("rule") >= 0:
        colour = f"map_get(map('river', '{_RIVER}', 'railway', '{_RAILWAY}'), \"rule\")"
        symbols.follow(line.symbolLayer(0), compat.STROKE_COLOUR, colour)
    symbols.plain(layer, line)
    layer.setLabelsEnabled(False)
    if name_field:
        name = f"if(@map_scale < {NAMED_BELOW}, {QgsExpression.quotedColumnRef(name_field)}, NULL)"
        symbols.label(layer, name, size=6, placement=compat.LABEL_ALONG, colour="#555555", bold=False)


def ground(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, symbols.border())


def is_unstyled(layer: QgsVectorLayer) -> bool:
    """Whether lines or areas look as QGIS makes a layer look that brings no style."""
    if not isinstance(renderer := layer.renderer(), QgsSingleSymbolRenderer) or layer.labelsEnabled():
        return False
    first, *more = renderer.symbol().symbolLayers()
    if first.layerType() == "SimpleFill":
        solid = first.brushStyle() == Qt.BrushStyle.SolidPattern and first.color().alpha() == 255
        return not more and solid and layer.opacity() == 1 and round(first.strokeWidth(), 2) == _QGIS_WIDTH_MM
    return not more and first.layerType() == "SimpleLine" and round(first.width(), 2) == _QGIS_WIDTH_MM
