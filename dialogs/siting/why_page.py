"""The page that answers "Why here?" for the site or plot that is clicked on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Optional

from qgis.core import QgsExpression, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QListWidget, QSizePolicy, QWidget

from ... import compat
from ...algorithms.siting.facts import PlanFacts
from ...algorithms.siting.words import plan_words
from ...i18n import roughly, tr
from ...reports.page import paragraph
from .. import widgets
from ..canvas import map_view, plan_group
from ..canvas.marks import Marks
from ..store import Store

_SCALE = 4000  # at which the marks on neighbouring plots stand apart
_DEPENDANTS = "#d81b60"
Swap = tuple[QgsPointXY, Optional[QgsPointXY]]  # the plot that comes in, and any site that goes, in the plan's CRS


class WhyPage(QWidget):
    """Call `close_down` before deleting it."""

    swapped = pyqtSignal(object, object, object)  # the two places of a `Swap`, and the plan's layer of sites

    def __init__(self, canvas: QgsMapCanvas, store: Store) -> None:
        super().__init__()
        self._canvas, self._store, self._project = canvas, store, store.project
        self.tool, self.marks = QgsMapToolEmitPoint(canvas), Marks(canvas)
        self.homes: QgsRubberBand | None = None
        self.armed = False
        self._swaps: list[Swap] = []
        self.title, self.story, self.plots = widgets.text(bold=True), widgets.text(), QListWidget()
        self.plots.setWordWrap(True)
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plots.setMinimumHeight(60)
        self.swap = widgets.button("", self._swap, tr("Require this candidate, and solve again"))
        widgets.stack(self, [self.title, self.story, self.plots, self.swap], {self.plots: 1})
        self.tool.canvasClicked.connect(lambda place, _: self.pick(place))
        self.plots.currentRowChanged.connect(self._follow)
        self.clear()

    def close_down(self) -> None:
        self.arm(False)
        self.tool.deleteLater()

    def arm(self, armed: bool) -> None:
        """While the page shows, clicks on the map go to it. It opens on the site that is selected."""
        self.armed = armed
        self.clear()
        if not armed:
            self._canvas.unsetMapTool(self.tool)
            return
        self._canvas.setMapTool(self.tool)
        sites = plan_group.layers(self._project).get("SITES")
        for site in sites.selectedFeatures()[:1] if sites is not None else ():
            self._show_site(sites, site)

    def clear(self) -> None:
        if self.homes is not None:
            self._canvas.scene().removeItem(self.homes)
            sip.delete(self.homes)
        self.homes = None
        self.marks.show()
        self._tell(
            tr("Click a site on the map"),
            tr(
                "You will see who depends on the site, and the next best candidates. Click a candidate that was not "
                "chosen to see what requiring it would cost."
            ),
        )

    def pick(self, click: QgsPointXY) -> None:
        """As a click at this place on the map does."""
        self.clear()
        sites, plots = plan_group.layers(self._project).get("SITES"), self._stored("UNCHOSEN")
        if sites is None:
            return
        site_px, site = map_view.nearest(self._canvas, sites, click)
        plot_px, plot = map_view.nearest(self._canvas, plots, click)
        if (new := map_view.badge_at(self._canvas, sites, click)) is not None:
            self._show_site(sites, sites.getFeature(new))
        elif site is not None and site_px <= plot_px:
            self._show_site(sites, sites.getFeature(site))
        elif plots is not None and plot is not None:
            self._show_plot(sites, plots.getFeature(plot))

    @property
    def _plan(self) -> Any:
        return (shown := self._store.shown) and shown.result

    def _stored(self, output: str) -> QgsVectorLayer | None:
        return self._store.layer(self._store.shown, output) if self._store.shown else None

    def _show_site(self, sites: QgsVectorLayer, site: QgsFeature) -> None:
        plan, others = self._plan, self._stored("ALTERNATIVES")
        if not site.hasGeometry():
            return
        condition = QgsExpression.createFieldEqualityExpression("site_id", site["site_id"])
        plots = [] if others is None else sorted(others.getFeatures(condition), key=lambda plot: plot["rank"])
        story = [tr("It serves {who}.", who=plan.paper.counted(site["served"]))]
        if plan.streams:
            story.append(f"{site['equipment']}." if not compat.is_null(site["equipment"]) else "")
        elif site["sole"]:
            who = plan.paper.counted(site["sole"], self._mark_homes(condition))
            story.append(tr("For {who}, this is the only site in reach. Their homes are marked in pink.", who=who))
        elif plan.within:
            story.append(tr("All of them have another site in reach."))
        if plots:
            story.append(tr("The next best candidates, if all other sites stay:"))
        elif site["role"] == "new" and others is not None:
            story.append(tr("No single other candidate can replace this site under the rules."))
        elif site["role"] == "new":
            story.append(tr("To see the plan without this site, ban it on the tab “Result”."))
        else:
            story.append(tr("It was required.") if site["role"] == "required" else tr("It is one of today's sites."))
        here, lines = site.geometry().asPoint(), []
        for letter, plot in zip(map(chr, range(ord("a"), ord("z") + 1)), plots):
            away = tr("{n} m away", n=round(plot["distance"])) if not compat.is_null(plot["distance"]) else ""
            lines.append(f"{letter}: {plot['label']}, {away}\n{_loss(plan, plot)}")
            if plan.proof.aim == "total" and site["served"]:
                lines[-1] += tr(
                    ", or {n} for each person whom the site serves", n=round(plot["loss"] / site["served"], 1)
                )
        places = [plot.geometry().asPoint() for plot in plots]
        self._tell(site["label"], " ".join(story), lines, [(place, here) for place in places])
        tags = [("", here), *((line[0], place) for line, place in zip(lines, places))]
        self.marks.show([(word, place, sites.crs()) for word, place in tags])
        map_view.go_to(self._canvas, sites, site.id(), _SCALE)

    def _show_plot(self, sites: QgsVectorLayer, plot: QgsFeature) -> None:
        plan, place = self._plan, plot.geometry().asPoint()
        tags = [(tr("this candidate"), place)]
        condition = QgsExpression.createFieldEqualityExpression("site_id", plot["instead_of"])
        story = tr(
            "No single swap was found that includes this candidate. Require it to see the best plan that has it."
        )
        if not compat.is_null(plot["loss"]):
            how = tr("Added to the plan")
            for site in sites.getFeatures(condition):
                how = tr("In place of {site}", site=site["label"])
                tags.append((tr("would go"), site.geometry().asPoint()))
            story = tr(
                "{how}: {loss}. Requiring this candidate costs no more than that, because other sites may then move "
                "too.",
                how=how,
                loss=_loss(plan, plot),
            )
        self._tell(tr("Candidate {id} was not chosen", id=str(plot["site_id"])), story, (), [(place, None)])
        self.swap.setText(tr("Require it"))
        self.marks.show([(word, spot, sites.crs()) for word, spot in tags])

    def _mark_homes(self, of_site: str) -> int | None:
        """Those that depend on the site. Returns how many are lived in."""
        homes = plan_group.layers(self._project).get("ASSIGNMENTS")
        if homes is None:
            return None
        shapes = [home.geometry() for home in homes.getFeatures(f"{of_site} AND sole = 1 AND weight > 0")]
        self.homes = QgsRubberBand(self._canvas, homes.geometryType())
        self.homes.setColor(QColor(_DEPENDANTS))
        self.homes.setIconSize(4)
        self.homes.setToGeometry(QgsGeometry.collectGeometry(shapes), homes)
        return len(shapes) or None

    def _tell(self, title: str, story: str, lines: Sequence[str] = (), swaps: Sequence[Swap] = ()) -> None:
        self._swaps = []
        self.title.setText(title)
        self.story.setText(story)
        self.plots.clear()
        self.plots.addItems(lines)
        self.plots.setCurrentRow(0)
        self.plots.setEnabled(bool(lines))
        self.swap.setText(tr("Use this candidate instead"))
        self.swap.setEnabled(bool(swaps))
        self._swaps = list(swaps)

    def _follow(self, row: int) -> None:
        if 0 <= row < len(self._swaps) and row + 1 < len(self.marks.rings):
            map_view.take_in(self._canvas, [self.marks.rings[0].place, self.marks.rings[row + 1].place])

    def _swap(self) -> None:
        if (sites := plan_group.layers(self._project).get("SITES")) is not None:
            self.swapped.emit(*self._swaps[max(self.plots.currentRow(), 0)], sites)


def _loss(plan: PlanFacts, swap: QgsFeature) -> str:
    """In the objective, or else in people."""
    if swap["loss"] > 0:
        return paragraph(roughly(swap["loss"]), plan_words.loss(plan))
    if swap["left_out"] > 0:
        return tr("as good for the aim, but {who} fewer served", who=plan.paper.counted(swap["left_out"]))
    return tr("as good") if swap["loss"] == 0 else tr("better")
