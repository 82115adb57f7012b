"""Problems that can be seen at a glance, to be flagged beside their field. The tools find the rest."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ... import compat
from ...i18n import tr
from ...layers import tags
from ...layers.numbers import read_numbers
from ...layers.parameter_text import read_years
from ...layers.positions import wgs84

_FAR_DEGREES = 1.0
_GLANCE = 1000


def of_layer(layer: QgsVectorLayer, demand: QgsVectorLayer | None) -> str:
    """What is wrong with a chosen layer, or ""."""
    if not layer.isValid():
        return tr("This layer's data cannot be opened.")
    if layer.featureCount() == 0:
        return tr("This layer has no features. Check its filter.")
    here, there = _in_degrees(layer), demand and _in_degrees(demand)
    if here and there and not here.buffered(_FAR_DEGREES).intersects(there):
        return tr("This layer lies far from {demand}. Check its CRS.", demand=demand.name() if demand else "")
    return ""


def of_formula(text: str, layer: QgsVectorLayer | None) -> str:
    """What is wrong with a field, number or expression, or ""."""
    if not text or layer is None:
        return ""
    index = layer.fields().lookupField(text)
    if index >= 0:
        cells = layer.uniqueValues(index, _GLANCE)
        numbers = read_numbers([None if compat.is_null(cell) else cell for cell in cells])
        if numbers.unreadable:
            return tr("“{field}” holds something other than numbers.", field=text)
        return tr("“{field}” has negative values.", field=text) if any(value < 0 for value in numbers.values) else ""
    if not read_numbers([text]).unreadable or _is_tag(text, layer):
        return ""
    expression = QgsExpression(text)
    if expression.hasParserError():
        return tr("This is not a field, a number or an expression.")
    for name in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
        if layer.fields().lookupField(name) < 0 and not _is_tag(name, layer):
            return tr("{layer} has no field “{field}”.", layer=layer.name(), field=name)
    return ""


def of_years(text: str) -> str:
    """What is wrong with a list of yearly figures, or ""."""
    try:
        read_years(text, "")
    except QgsProcessingException:
        return tr("Type one number for each year, with commas between and no thousands separator.")
    return ""


def _is_tag(name: str, layer: QgsVectorLayer) -> bool:
    packed = [index for index in map(layer.fields().lookupField, tags.COLUMNS) if index >= 0]
    return any(name in tags.unpacked(cell) for index in packed for cell in layer.uniqueValues(index, _GLANCE))


def _in_degrees(layer: QgsVectorLayer) -> QgsRectangle | None:
    """None also where QGIS could not work out its extent."""
    if not (layer.isSpatial() and layer.crs().isValid()) or layer.extent().isNull():
        return None
    try:
        return QgsCoordinateTransform(layer.crs(), wgs84(), QgsProject.instance()).transformBoundingBox(layer.extent())
    except QgsCsException:
        return None
