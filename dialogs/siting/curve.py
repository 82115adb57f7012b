"""The coverage curve: the share served against the number of new sites, or the budget. Its points can be clicked."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...engine.messages import number
from ...i18n import tr
from ...layers.writing.symbols import INK, SITE_COLOURS
from ...reports.maps import round_length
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
        self.setMinimumHeight(130)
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

    def place(self, count: float, share: float) -> QPointF:
        metrics = self.fontMetrics()
        plot = QRectF(self.rect()).adjusted(metrics.horizontalAdvance("100 %") + 12, 10, -12, -2 * metrics.height() - 6)
        across = count / self._last()
        return QPointF(plot.left() + plot.width() * across, plot.bottom() - plot.height() * share)

    def _last(self) -> float:
        return max(self._points[-1][0], self.ringed[0] if self.ringed else 0, 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._points:
            return
        painter, dark, height = QPainter(self), in_the_dark(self), self.fontMetrics().height()
        ink = QColor("#dddddd" if dark else INK)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        faint, colour = QColor(ink), QColor(SITE_COLOURS[4 if dark else 0])
        faint.setAlpha(50)
        for quarter in range(5):
            left = self.place(0, quarter / 4)
            painter.setPen(faint)
            painter.drawLine(left, self.place(self._last(), quarter / 4))
            painter.setPen(ink)
            painter.drawText(
                QRectF(0, left.y() - height / 2, left.x() - 8, height), Qt.AlignmentFlag.AlignRight, f"{25 * quarter} %"
            )
        for tick in range(
            0, int(self._last()) + 1, max(1, int(round_length(self._last() / (2 if self._money else 3))))
        ):
            foot = self.place(tick, 0)
            painter.drawText(
                QRectF(foot.x() - 40, foot.y() + 4, 80, height), Qt.AlignmentFlag.AlignCenter, number(tick)
            )
        painter.drawText(
            QRectF(0, self.height() - height, self.width(), height),
            Qt.AlignmentFlag.AlignCenter,
            tr("Yearly cost (click a point to see it)") if self._money else tr("New sites (click a point to see it)"),
        )
        painter.setPen(QPen(colour, 2))
        painter.drawPolyline(QPolygonF([self.place(*point) for point in self._points]))
        for count, share in self._points:
            painter.setBrush(colour)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawEllipse(self.place(count, share), 4, 4)
        if self.ringed:
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.setPen(QPen(ink, 1.5))
            painter.drawEllipse(self.place(*self.ringed), 8, 8)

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
