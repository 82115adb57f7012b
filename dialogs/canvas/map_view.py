"""Moving the map to what the planner should see, and finding what lies under a click."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

_BADGE_PX = 8  # a click this near a new site is on its badge, whatever lies under that
NEAR_PX = 14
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


def frame(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    if layer.featureCount():
        _show(canvas, canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))


def take_in(canvas: QgsMapCanvas, places: Sequence[QgsPointXY]) -> None:
    """Zoom out as far as it takes to see these places, if any is off the map."""
    if not all(map(canvas.extent().contains, places)):
        extent = QgsRectangle(canvas.center(), canvas.center())
        for place in places:
            extent.combineExtentWith(place.x(), place.y())
        _show(canvas, extent)


def nearest(
    canvas: QgsMapCanvas, layer: QgsVectorLayer | None, place: QgsPointXY, condition: str = "", by_middle: bool = False
) -> tuple[float, int | None, QgsPointXY | None]:
    """The nearest feature within a click's reach: how many pixels away it is, its id, and its middle on the map."""
    nothing, per_pixel = (math.inf, None, None), canvas.mapUnitsPerPixel()
    if layer is None:
        return nothing
    side = 2 * NEAR_PX * per_pixel
    request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(place, side, side))
    request.setDestinationCrs(canvas.mapSettings().destinationCrs(), QgsProject.instance().transformContext())
    if condition:
        request.setFilterExpression(condition)
    spot, found = QgsGeometry.fromPointXY(place), []
    for feature in layer.getFeatures(request):
        middle = feature.geometry().centroid()
        away = (middle if by_middle else feature.geometry()).distance(spot) / per_pixel
        found.append((away, int(feature.id()), middle.asPoint()))
    return min(found, key=lambda entry: entry[:2], default=nothing)


def _show(canvas: QgsMapCanvas, extent: QgsRectangle) -> None:
    canvas.setExtent(extent.scaled(1.25))
    canvas.refresh()


def is_on_badge(new_px: float, other_px: float) -> bool:
    """Whether a click so far from a new site, and so far from another, means the new one."""
    return new_px <= min(_BADGE_PX, other_px + _BADGE_PX / 2)
