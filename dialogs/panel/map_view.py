"""Moving the map to what the planner should see."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

_STREET_SCALE = 8000  # at which a site's surroundings can be made out


def go_to(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature: int) -> None:
    """Centre it, and zoom in if the map is too far out to tell it from its neighbours."""
    if not (shape := layer.getFeature(feature).geometry()).isEmpty():
        canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, shape.centroid().asPoint()))
        if canvas.scale() > _STREET_SCALE:
            canvas.zoomScale(_STREET_SCALE)
        canvas.refresh()


def shows(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> bool:
    """Whether any of its extent is on the map."""
    return bool(canvas.extent().intersects(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())))


def frame(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    """Show all of a layer."""
    if layer.featureCount():
        _show(canvas, canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))


def take_in(canvas: QgsMapCanvas, places: Sequence[QgsPointXY]) -> None:
    """Zoom out as far as it takes to see these places, if any is off the map."""
    if not all(map(canvas.extent().contains, places)):
        extent = QgsRectangle(canvas.center(), canvas.center())
        for place in places:
            extent.combineExtentWith(place.x(), place.y())
        _show(canvas, extent)


def _show(canvas: QgsMapCanvas, extent: QgsRectangle) -> None:
    canvas.setExtent(extent.scaled(1.25))
    canvas.refresh()
