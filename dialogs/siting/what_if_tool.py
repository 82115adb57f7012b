"""The map tool that requires, bans or adds a site with a click, and marks those on the map."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsFeatureRequest, QgsPointXY, QgsProject, QgsSpatialIndex, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...i18n import tr
from ...layers.positions import wgs84
from ..canvas import map_view, plan_group
from ..canvas.marks import Mark, Marks
from ..store import WhatIf
from .plots import Plots


class WhatIfTool(QgsMapTool):
    """`mode` names the list of `what_if` that a click changes. A second click takes the first back."""

    changed = pyqtSignal()
    missed = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, settings: Callable[[], dict[str, Any]]) -> None:
        super().__init__(canvas)
        self._settings = settings  # which tell how a table of candidates is read
        self.mode = "required"
        self.what_if = WhatIf()
        self.marks = Marks(canvas)
        self.candidates = ""  # the id of their layer
        self.setCursor(Qt.CursorShape.CrossCursor)

    def reset(self, candidates: str = "", what_if: WhatIf | None = None) -> None:
        self.candidates, self.what_if = candidates, what_if or WhatIf()
        self._mark()

    def _plots(self) -> Plots:
        """With the what-ifs brought up to date, in case the layer was edited."""
        plots = Plots({**self._settings(), "CANDIDATES": self.candidates})
        if gone := plots.find_again(self.what_if):
            words = tr("{n} {n:what-if is|what-ifs are} dropped, because the {n:plot was|plots were} deleted.", n=gone)
            self.missed.emit(words)
        return plots

    def up_to_date(self) -> WhatIf:
        """A copy, for a run."""
        if self.what_if.required or self.what_if.banned:
            self._plots()
        return deepcopy(self.what_if)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        click = event.mapPoint()
        what_if, near = self.what_if, map_view.NEAR_PX * self.canvas().mapUnitsPerPixel()
        to_map = QgsCoordinateTransform(wgs84(), self.canvas().mapSettings().destinationCrs(), QgsProject.instance())
        if again := [place for place in what_if.added if to_map.transform(*place).distance(click) <= near]:
            what_if.added.remove(again[0])
            what_if.set_containers(again[0], [])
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
        self.what_if.plots.pop(str(feature), None)
        for chosen in (self.what_if.required, self.what_if.banned):
            if feature in chosen:
                chosen.remove(feature)
        if mode:
            getattr(self.what_if, mode).append(feature)
        for plot in self._plots().of([feature]).values() if mode == "banned" else ():
            self.what_if.set_containers(plot[:2], [])

    def _candidate_at(self, sites: QgsVectorLayer, place: QgsPointXY) -> int | None:
        """The feature id of the candidate whose middle is there."""
        place = self.canvas().mapSettings().layerToMapCoordinates(sites, place)
        plots = self._plots()
        return plots.fid(map_view.nearest(self.canvas(), plots.layer, place, by_middle=True)[1])

    def candidates_of(self, sites: QgsVectorLayer) -> list[int]:
        """The feature ids of a plan's new sites. Those that were added by hand have none."""
        project, index, plots = QgsProject.instance(), QgsSpatialIndex(), self._plots()
        if (candidates := plots.layer) is None:
            return []
        request = QgsFeatureRequest().setNoAttributes().setDestinationCrs(sites.crs(), project.transformContext())
        for candidate in candidates.getFeatures(request):
            if candidate.hasGeometry():
                index.addFeature(plots.fid(candidate.id()), candidate.geometry().centroid().boundingBox())
        chosen = sites.getFeatures(
            "\"role\" != 'existing' AND \"site_id\" NOT LIKE 'added %' AND $geometry IS NOT NULL"
        )
        return sorted({index.nearestNeighbor(site.geometry().asPoint(), 1)[0] for site in chosen})

    def _candidate_meant(self, click: QgsPointXY) -> int | None:
        """The new site whose badge is clicked; else the nearest candidate, unless one of today's sites is nearer."""
        sites, plots = plan_group.layers(QgsProject.instance()).get("SITES"), self._plots()
        if sites is not None and (new := map_view.badge_at(self.canvas(), sites, click)) is not None:
            return self._candidate_at(sites, sites.getFeature(new).geometry().asPoint())
        today_px = map_view.nearest(self.canvas(), sites, click, "\"role\" = 'existing'")[0]
        away_px, feature = map_view.nearest(self.canvas(), plots.layer, click)
        if today_px <= min(away_px + 1, map_view.NEAR_PX):
            self.missed.emit(
                tr("That is one of today's sites, so it stays. To let some of them move, set “Sites to close”.")
            )
            return None
        if feature is None:
            self.missed.emit(tr("There is no candidate there. Zoom in, or choose “Add”."))
        return plots.fid(feature)

    def _mark(self) -> None:
        marks: list[Mark] = [("added", QgsPointXY(*place), wgs84()) for place in self.what_if.added]
        known = self.up_to_date().plots
        for mode in ("required", "banned"):
            plots = filter(None, (known.get(str(fid)) for fid in getattr(self.what_if, mode)))
            marks += [(mode, QgsPointXY(*plot[:2]), wgs84()) for plot in plots]
        self.marks.show(marks)
        self.changed.emit()
