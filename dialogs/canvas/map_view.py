"""Moving the map to what the planner should see, and finding what lies under a click."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer

_BADGE_PX = 8  # a click this near a new site is on its badge, whatever lies under that
NEAR_PX = 14
_FEW = 5
_STREET_SCALE = 8000  # at which a site's surroundings can be made out


def go_to(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature: int, scale: float = _STREET_SCALE) -> None:
    """Centre it, and zoom in if the map is too far out to tell it from its neighbours."""
    if not (shape := layer.getFeature(feature).geometry()).isEmpty():
        canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, shape.centroid().asPoint()))
        if canvas.scale() > scale:
            canvas.zoomScale(scale)
        canvas.refresh()


def shows(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> bool:
    """Whether any of its extent is on the map."""
    return bool(canvas.extent().intersects(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())))


def dwarfs(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> bool:
    """Whether its many features fill only a small part of the map."""
    extent, view = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()), canvas.extent()
    return layer.featureCount() > _FEW and extent.width() < view.width() / 2 and extent.height() < view.height() / 2


def frame(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    if layer.featureCount():
        _show(canvas, canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))


def frame_soon(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    """QGIS zooms to a project's first layers by itself, a moment after they are added."""
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    QTimer.singleShot(100, lambda: _show(canvas, extent, 1.05))


def take_in(canvas: QgsMapCanvas, places: Sequence[QgsPointXY]) -> None:
    """Zoom out as far as it takes to see these places, if any is off the map."""
    if not all(map(canvas.extent().contains, places)):
        extent = QgsRectangle(canvas.center(), canvas.center())
        for place in places:
            extent.combineExtentWith(place.x(), place.y())
        _show(canvas, extent)


def nearest(
    canvas: QgsMapCanvas, layer: QgsVectorLayer | None, place: QgsPointXY, condition: str = "", by_middle: bool = False
) -> tuple[float, int | None]:
    """The nearest feature within a click's reach: how many pixels away it is, and its id."""
    nothing, per_pixel = (math.inf, None), canvas.mapUnitsPerPixel()
    if layer is None:
        return nothing
    side = 2 * NEAR_PX * per_pixel
    request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(place, side, side))
    request.setDestinationCrs(canvas.mapSettings().destinationCrs(), QgsProject.instance().transformContext())
    if condition:
        request.setFilterExpression(condition)
    spot, found = QgsGeometry.fromPointXY(place), []
    for feature in layer.getFeatures(request):
        shape = feature.geometry().centroid() if by_middle else feature.geometry()
        found.append((shape.distance(spot) / per_pixel, int(feature.id())))
    return min(found, default=nothing)


def _show(canvas: QgsMapCanvas, extent: QgsRectangle, room: float = 1.25) -> None:
    canvas.setExtent(extent.scaled(room))
    canvas.refresh()


def badge_at(canvas: QgsMapCanvas, sites: QgsVectorLayer | None, click: QgsPointXY) -> int | None:
    """The id of the new site whose badge is clicked, unless one of today's sites is much nearer."""
    new_px, new = nearest(canvas, sites, click, "\"role\" != 'existing'")
    return new if new_px <= min(_BADGE_PX, nearest(canvas, sites, click)[0] + _BADGE_PX / 2) else None
