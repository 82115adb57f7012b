"""The map tool that requires, bans or adds a site with a click, and marks those on the map."""

from __future__ import annotations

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
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...layers.styling.palette import ALARM, INK
from .store import WhatIf

_NEAR_PX = 14
_ICONS = QgsVertexMarker.IconType
_LOOKS = {"required": (_ICONS.ICON_BOX, INK), "banned": (_ICONS.ICON_X, ALARM), "added": (_ICONS.ICON_CROSS, INK)}


class WhatIfTool(QgsMapTool):
    """`mode` names the list of `what_if` that a click changes. A second click takes the first back."""

    changed = pyqtSignal()
    missed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.mode = "required"
        self.what_if = WhatIf()
        self._candidates = ""
        self._markers: list[QgsVertexMarker] = []
        self.setCursor(Qt.CursorShape.CrossCursor)
        canvas.destinationCrsChanged.connect(self._mark)

    def reset(self, candidates: str = "", what_if: WhatIf | None = None) -> None:
        """Start afresh, on the layer with this id."""
        self._candidates, self.what_if = candidates, what_if or WhatIf()
        self._mark()
        self.changed.emit()

    def applies_to(self, candidates: str) -> bool:
        """Whether the what-ifs are about the layer with this id."""
        return candidates == self._candidates

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        what_if, click, near = self.what_if, event.mapPoint(), _NEAR_PX * self.canvas().mapUnitsPerPixel()
        if again := [place for place in what_if.added if self._degrees().transform(*place).distance(click) <= near]:
            what_if.added.remove(again[0])
        elif self.mode == "added":
            place = self._degrees(back=True).transform(click)
            what_if.added.append([place.x(), place.y()])
        elif (feature := self._candidate_at(click, near)) is None:
            self.missed.emit()
            return
        else:
            taken_back = feature in getattr(what_if, self.mode)
            what_if.required, what_if.banned = (
                [other for other in ids if other != feature] for ids in (what_if.required, what_if.banned)
            )
            if not taken_back:
                getattr(what_if, self.mode).append(feature)
        self._mark()
        self.changed.emit()

    def _layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self._candidates)

    def _degrees(self, back: bool = False) -> QgsCoordinateTransform:
        """From longitude and latitude to the map."""
        ends = [QgsCoordinateReferenceSystem("EPSG:4326"), self.canvas().mapSettings().destinationCrs()]
        return QgsCoordinateTransform(*(reversed(ends) if back else ends), QgsProject.instance())

    def _candidate_at(self, click: QgsPointXY, near: float) -> int | None:
        if (layer := self._layer()) is None:
            return None
        around = self.toLayerCoordinates(layer, QgsRectangle.fromCenterAndSize(click, 2 * near, 2 * near))
        spot = QgsGeometry.fromPointXY(self.toLayerCoordinates(layer, click))
        nearest = min(
            layer.getFeatures(QgsFeatureRequest(around)),
            key=lambda feature: feature.geometry().distance(spot),
            default=None,
        )
        return None if nearest is None else int(nearest.id())

    def _mark(self) -> None:
        for marker in self._markers:
            self.canvas().scene().removeItem(marker)
            sip.delete(marker)
        self._markers = []
        places = [("added", self._degrees().transform(*place)) for place in self.what_if.added]
        if (layer := self._layer()) is not None:
            for mode in ("required", "banned"):
                features = layer.getFeatures(QgsFeatureRequest().setFilterFids(getattr(self.what_if, mode)))
                places += [
                    (mode, self.toMapCoordinates(layer, feature.geometry().centroid().asPoint()))
                    for feature in features
                ]
        for mode, place in places:
            self._markers.append(marker := QgsVertexMarker(self.canvas()))
            marker.setIconType(_LOOKS[mode][0])
            marker.setColor(QColor(_LOOKS[mode][1]))
            marker.setIconSize(24)
            marker.setPenWidth(3)
            marker.setCenter(place)
