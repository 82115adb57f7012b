"""The coverage curve: the share served against the number of new sites, or the budget. Its points can be clicked."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent, QPainter, QPaintEvent
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QWidget

from ...i18n import tr
from ...layers.writing.symbols import INK, SITE_COLOURS
from ...reports.charts import ROW, Chart, Line
from ..question.questions import Question
from ..store import Curve
from ..widgets import in_the_dark

_NEAR_PX = 12
_POINTS, _SECONDS = 12, 5  # beside the one at 0, and the most for each


def run_for(question: Question, parameters: dict[str, Any]) -> tuple[str, dict[str, Any], str]:
    """The tool that makes the curve, its further settings, and its output. Counts go to about twice the one asked."""
    settings = {"TIME_LIMIT": min(parameters["TIME_LIMIT"], _SECONDS)}
    if question.curve_by == "BUDGET":
        return question.tool, settings, "CURVE"
    step = -(-max(2 * parameters["COUNT"], _POINTS) // _POINTS)
    counts = sorted({parameters["COUNT"], *range(0, step * _POINTS + 1, step)})
    lists = {"COUNTS": counts, "RADII": parameters["RADIUS"], "BETAS": parameters.get("BETA")}
    return "comparescenarios", {**settings, **lists, "MODEL": question.sweep_model}, "SCENARIOS"


def points_in(scenarios: Path, along: str) -> list[list[float]]:
    rows = QgsVectorLayer(str(scenarios), "", "ogr")
    return [
        [row[along.lower()], row["share"]] for row in rows.getFeatures() if row["status"] in ("optimal", "feasible")
    ]


class CurveView(QWidget):
    """Emits `picked` with the count of the point that is clicked."""

    picked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(150)
        self.setMouseTracking(True)
        self._points: list[list[float]] = []
        self.ringed: list[float] | None = None
        self._money = False

    def show_curve(self, curve: Curve | None, ringed: list[float] | None) -> None:
        """Each point is a count, or a sum of money, and a share. `ringed` is the plan on the map."""
        self._points, self.ringed = curve.points if curve else [], ringed
        self._money = curve is not None and curve.tool == "containerplan"
        self.setVisible(bool(self._points))
        self.update()

    def _chart(self) -> Chart:
        """It is stretched to the widget, so that its words are as large as the panel's."""
        counts, shares = np.transpose(self._points)
        lines = [Line("", counts, 100 * shares, colour=SITE_COLOURS[4 if in_the_dark(self) else 0])]
        if self.ringed:
            lines.append(Line("", self.ringed[:1], [100 * self.ringed[1]], dots=False, ringed=0))
        return Chart(lines, (self.width() / self._stretch(), self.height() / self._stretch()))

    def _stretch(self) -> float:
        return float(self.fontMetrics().height() / ROW)

    def place(self, count: float, share: float) -> QPointF:
        return QPointF(*self._chart().at(count, 100 * share)) * self._stretch()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._points:
            return
        axis = tr("Yearly cost (click a point to see it)") if self._money else tr("New sites (click a point to see it)")
        svg = self._chart().svg(axis, tr("Served (%)")).replace(INK, "#dddddd" if in_the_dark(self) else INK)
        QSvgRenderer(svg.encode()).render(QPainter(self), QRectF(self.rect()))

    def _under(self, event: QMouseEvent) -> list[float] | None:
        def away(point: list[float]) -> float:
            return float((self.place(*point) - QPointF(event.pos())).manhattanLength())

        return min((point for point in self._points if away(point) <= _NEAR_PX), key=away, default=None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self._under(event)
        self.setCursor(Qt.CursorShape.PointingHandCursor if point else Qt.CursorShape.ArrowCursor)
        if point is None:
            self.setToolTip("")
        elif self._money:
            self.setToolTip(tr("{n} a year serves {share:%}", n=point[0], share=point[1]))
        else:
            self.setToolTip(tr("{n} {n:site serves|sites serve} {share:%}", n=point[0], share=point[1]))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if point := self._under(event):
            self.picked.emit(int(point[0]))
