"""The coverage curve: the share served against the number of new sites. Its points can be clicked."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...i18n import tr
from ...layers.styling.palette import INK, SITE_COLOURS
from .widgets import in_the_dark

_NEAR_PX = 12


class CurveView(QWidget):
    """Emits `picked` with the count of the point that is clicked."""

    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(150)
        self.setMouseTracking(True)
        self._points: list[list[float]] = []
        self._marked: int | None = None

    def show_points(self, points: list[list[float]], marked: int | None) -> None:
        """Each point is a count and a share. The one at the count `marked` gets a ring."""
        self._points, self._marked = points, marked
        self.setVisible(bool(points))
        self.update()

    def place(self, count: float, share: float) -> QPointF:
        """Where a point is drawn."""
        metrics = self.fontMetrics()
        plot = QRectF(self.rect()).adjusted(metrics.horizontalAdvance("100 %") + 12, 10, -12, -2 * metrics.height() - 6)
        first, last, floor = self._points[0][0], self._points[-1][0], self._floor()
        across = (count - first) / (last - first or 1)
        return QPointF(
            plot.left() + plot.width() * across, plot.bottom() - plot.height() * (share - floor) / (1 - floor)
        )

    def _floor(self) -> float:
        return min(0.75, math.floor(min(share for _, share in self._points) * 4) / 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._points:
            return
        painter, dark, height = QPainter(self), in_the_dark(self), self.fontMetrics().height()
        ink = QColor("#dddddd" if dark else INK)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        faint, colour = QColor(ink), QColor(SITE_COLOURS[4 if dark else 0])
        faint.setAlpha(50)
        first, last, floor = self._points[0][0], self._points[-1][0], self._floor()
        for quarter in range(round(floor * 4), 5):
            left = self.place(first, quarter / 4)
            painter.setPen(faint)
            painter.drawLine(left, self.place(last, quarter / 4))
            painter.setPen(ink)
            painter.drawText(
                QRectF(0, left.y() - height / 2, left.x() - 8, height), Qt.AlignmentFlag.AlignRight, f"{25 * quarter} %"
            )
        for count, _ in self._points[:: 1 + len(self._points) // 9]:
            foot = self.place(count, floor)
            painter.drawText(
                QRectF(foot.x() - 20, foot.y() + 4, 40, height), Qt.AlignmentFlag.AlignCenter, f"{count:g}"
            )
        painter.drawText(
            QRectF(0, self.height() - height, self.width(), height),
            Qt.AlignmentFlag.AlignCenter,
            tr("New sites (click a point to see it)"),
        )
        painter.setPen(QPen(colour, 2))
        painter.drawPolyline(QPolygonF([self.place(*point) for point in self._points]))
        for count, share in self._points:
            painter.setBrush(colour)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawEllipse(self.place(count, share), 4, 4)
            if count == self._marked:
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.setPen(QPen(ink, 1.5))
                painter.drawEllipse(self.place(count, share), 8, 8)

    def _under(self, event: QMouseEvent) -> list[float] | None:
        def away(point: list[float]) -> float:
            return float((self.place(*point) - QPointF(event.pos())).manhattanLength())

        return min((point for point in self._points if away(point) <= _NEAR_PX), key=away, default=None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self._under(event)
        self.setCursor(Qt.CursorShape.PointingHandCursor if point else Qt.CursorShape.ArrowCursor)
        self.setToolTip(tr("{n} {n:site serves|sites serve} {share:%}", n=point[0], share=point[1]) if point else "")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if point := self._under(event):
            self.picked.emit(int(point[0]))
