"""The map tool that requires, bans or adds a site with a click, and marks those on the map."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransform, QgsFeatureRequest, QgsPointXY, QgsProject, QgsSpatialIndex, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...i18n import tr
from ...layers.positions import wgs84
from ..canvas import map_view, plan_group
from ..canvas.marks import Mark, Marks
from ..store import WhatIf


class WhatIfTool(QgsMapTool):
    """`mode` names the list of `what_if` that a click changes. A second click takes the first back."""

    changed = pyqtSignal()
    missed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.mode = "required"
        self.what_if = WhatIf()
        self.marks = Marks(canvas)
        self.candidates = ""  # the id of their layer
        self.setCursor(Qt.CursorShape.CrossCursor)

    def reset(self, candidates: str = "", what_if: WhatIf | None = None) -> None:
        self.candidates, self.what_if = candidates, what_if or WhatIf()
        self._mark()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.pick(event.mapPoint())

    def pick(self, click: QgsPointXY) -> None:
        """As a click at this place on the map does."""
        what_if, near = self.what_if, map_view.NEAR_PX * self.canvas().mapUnitsPerPixel()
        to_map = QgsCoordinateTransform(wgs84(), self.canvas().mapSettings().destinationCrs(), QgsProject.instance())
        if again := [place for place in what_if.added if to_map.transform(*place).distance(click) <= near]:
            what_if.added.remove(again[0])
        elif self.mode == "added":
            place = QgsCoordinateTransform(to_map.destinationCrs(), wgs84(), QgsProject.instance()).transform(click)
            what_if.added.append([place.x(), place.y()])
        elif (feature := self._candidate_meant(click)) is not None:
            self._move(feature, None if feature in getattr(what_if, self.mode) else self.mode)
        self._mark()

    def ban_selected(self) -> None:
        """The new sites that are selected in the plan's layer, and so in the panel's table."""
        if (sites := plan_group.layers(QgsProject.instance()).get("SITES")) is None:
            return
        for site in (one for one in sites.selectedFeatures() if one["role"] == "new" and one.hasGeometry()):
            self.impose("banned", sites, site.geometry().asPoint())
        sites.removeSelection()

    def impose(self, mode: str, sites: QgsVectorLayer, place: QgsPointXY) -> None:
        """Require or ban the candidate at a place in a plan's layer, if there is one."""
        if (feature := self._candidate_at(sites, place)) is not None:
            self._move(feature, mode)
        self._mark()

    def _move(self, feature: int, mode: str | None) -> None:
        """Make a candidate required, banned, or with None neither."""
        for chosen in (self.what_if.required, self.what_if.banned):
            if feature in chosen:
                chosen.remove(feature)
        if mode:
            getattr(self.what_if, mode).append(feature)

    def _candidate_at(self, sites: QgsVectorLayer, place: QgsPointXY) -> int | None:
        """The feature id of the candidate whose middle is there."""
        place = self.canvas().mapSettings().layerToMapCoordinates(sites, place)
        candidates = QgsProject.instance().mapLayer(self.candidates)
        return map_view.nearest(self.canvas(), candidates, place, by_middle=True)[1]

    def candidates_of(self, sites: QgsVectorLayer) -> list[int]:
        """The feature ids of a plan's new sites. Those that were added by hand have none."""
        project, index = QgsProject.instance(), QgsSpatialIndex()
        if (candidates := project.mapLayer(self.candidates)) is None:
            return []
        request = QgsFeatureRequest().setNoAttributes().setDestinationCrs(sites.crs(), project.transformContext())
        for candidate in candidates.getFeatures(request):
            if candidate.hasGeometry():
                index.addFeature(candidate.id(), candidate.geometry().centroid().boundingBox())
        chosen = sites.getFeatures(
            "\"role\" != 'existing' AND \"site_id\" NOT LIKE 'added %' AND $geometry IS NOT NULL"
        )
        return sorted({index.nearestNeighbor(site.geometry().asPoint(), 1)[0] for site in chosen})

    def _candidate_meant(self, click: QgsPointXY) -> int | None:
        """The new site whose badge is clicked; else the nearest candidate, unless one of today's sites is nearer."""
        project = QgsProject.instance()
        sites, candidates = plan_group.layers(project).get("SITES"), project.mapLayer(self.candidates)
        if sites is not None and (new := map_view.badge_at(self.canvas(), sites, click)) is not None:
            return self._candidate_at(sites, sites.getFeature(new).geometry().asPoint())
        today_px = map_view.nearest(self.canvas(), sites, click, "\"role\" = 'existing'")[0]
        away_px, feature = map_view.nearest(self.canvas(), candidates, click)
        if today_px <= min(away_px + 1, map_view.NEAR_PX):
            self.missed.emit(tr("That is one of today's sites, and stays. To let some move, set “Sites to give up”."))
            return None
        if feature is None:
            self.missed.emit(tr("There is no candidate there. Zoom in, or choose Add."))
        return feature

    def _mark(self) -> None:
        marks: list[Mark] = [("added", QgsPointXY(*place), wgs84()) for place in self.what_if.added]
        if (layer := QgsProject.instance().mapLayer(self.candidates)) is not None:
            for mode in ("required", "banned"):
                features = layer.getFeatures(QgsFeatureRequest().setFilterFids(getattr(self.what_if, mode)))
                marks += [
                    (mode, one.geometry().centroid().asPoint(), layer.crs()) for one in features if one.hasGeometry()
                ]
        self.marks.show(marks)
        self.changed.emit()
