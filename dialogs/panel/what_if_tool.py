"""The map tool that requires, bans or adds a site with a click, and marks those on the map."""

from __future__ import annotations

import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...i18n import tr
from . import plan_group
from .marks import Mark, Marks
from .store import WhatIf

_NEAR_PX = 14
_BADGE_PX = 8  # a click this near a new site is on its badge, whatever lies under that
_DEGREES = "EPSG:4326"


class WhatIfTool(QgsMapTool):
    """`mode` names the list of `what_if` that a click changes. A second click takes the first back."""

    changed = pyqtSignal()
    missed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.mode = "required"
        self.what_if = WhatIf()
        self.marks = Marks(canvas)
        self._candidates = ""
        self.setCursor(Qt.CursorShape.CrossCursor)

    def reset(self, candidates: str = "", what_if: WhatIf | None = None) -> None:
        """Start afresh, on the layer with this id."""
        self._candidates, self.what_if = candidates, what_if or WhatIf()
        self._mark()

    def applies_to(self, candidates: str) -> bool:
        """Whether the what-ifs are about the layer with this id."""
        return candidates == self._candidates

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.pick(event.mapPoint())

    def pick(self, click: QgsPointXY) -> None:
        """As a click at this place on the map does."""
        what_if, near = self.what_if, _NEAR_PX * self.canvas().mapUnitsPerPixel()
        to_map = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(_DEGREES), self.canvas().mapSettings().destinationCrs(), QgsProject.instance()
        )
        if again := [place for place in what_if.added if to_map.transform(*place).distance(click) <= near]:
            what_if.added.remove(again[0])
        elif self.mode == "added":
            place = QgsCoordinateTransform(
                to_map.destinationCrs(), to_map.sourceCrs(), QgsProject.instance()
            ).transform(click)
            what_if.added.append([place.x(), place.y()])
        elif (feature := self._candidate_meant(click)) is not None:
            taken_back = feature in getattr(what_if, self.mode)
            what_if.required, what_if.banned = (
                [other for other in own if other != feature] for own in (what_if.required, what_if.banned)
            )
            if not taken_back:
                getattr(what_if, self.mode).append(feature)
        self._mark()

    def ban_selected(self) -> None:
        """The new sites that are selected in the plan's layer, and so in the panel's table."""
        project = QgsProject.instance()
        if (sites := plan_group.layers(project).get("SITES")) is None:
            return
        for site in (one for one in sites.selectedFeatures() if one["role"] == "new" and one.hasGeometry()):
            place = self.canvas().mapSettings().layerToMapCoordinates(sites, site.geometry().asPoint())
            feature = self._nearest(project.mapLayer(self._candidates), place, by_middle=True)[1]
            if feature is not None and feature not in self.what_if.banned:
                self.what_if.banned.append(feature)
        sites.removeSelection()
        self._mark()

    def _candidate_meant(self, click: QgsPointXY) -> int | None:
        """The new site whose badge is clicked; else the nearest candidate, unless one of today's sites is nearer."""
        project = QgsProject.instance()
        sites, candidates = plan_group.layers(project).get("SITES"), project.mapLayer(self._candidates)
        new_px, _, new = self._nearest(sites, click, "\"role\" != 'existing'")
        today_px = self._nearest(sites, click, "\"role\" = 'existing'")[0]
        if new is not None and new_px <= min(_BADGE_PX, today_px + _BADGE_PX / 2):
            return self._nearest(candidates, new, by_middle=True)[1]
        away_px, feature, _ = self._nearest(candidates, click)
        if today_px <= min(away_px + 1, _NEAR_PX):
            self.missed.emit(tr("That is one of today's sites, and stays. To let some move, set “Sites to give up”."))
            return None
        if feature is None:
            self.missed.emit(tr("There is no candidate there. Zoom in, or choose Add."))
        return feature

    def _nearest(
        self, layer: QgsVectorLayer | None, place: QgsPointXY, condition: str = "", by_middle: bool = False
    ) -> tuple[float, int | None, QgsPointXY | None]:
        """The nearest feature within a click's reach: how many pixels away it is, its id, and its middle on the map."""
        nothing, per_pixel = (math.inf, None, None), self.canvas().mapUnitsPerPixel()
        if layer is None:
            return nothing
        side = 2 * _NEAR_PX * per_pixel
        request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(place, side, side))
        request.setDestinationCrs(
            self.canvas().mapSettings().destinationCrs(), QgsProject.instance().transformContext()
        )
        if condition:
            request.setFilterExpression(condition)
        spot, found = QgsGeometry.fromPointXY(place), []
        for feature in layer.getFeatures(request):
            middle = feature.geometry().centroid()
            away = (middle if by_middle else feature.geometry()).distance(spot) / per_pixel
            found.append((away, int(feature.id()), middle.asPoint()))
        return min(found, key=lambda entry: entry[:2], default=nothing)

    def _mark(self) -> None:
        degrees = QgsCoordinateReferenceSystem(_DEGREES)
        marks: list[Mark] = [("added", QgsPointXY(*place), degrees) for place in self.what_if.added]
        if (layer := QgsProject.instance().mapLayer(self._candidates)) is not None:
            for mode in ("required", "banned"):
                features = layer.getFeatures(QgsFeatureRequest().setFilterFids(getattr(self.what_if, mode)))
                marks += [
                    (mode, one.geometry().centroid().asPoint(), layer.crs()) for one in features if one.hasGeometry()
                ]
        self.marks.show(marks)
        self.changed.emit()
