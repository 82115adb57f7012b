"""Marks on the map that belong to no layer: the what-ifs, the sites that came in or went out, and alternatives."""

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...i18n import tr
from ...layers.writing.symbols import INK, NEW_SITE, PAPER

Mark = tuple[str, QgsPointXY, QgsCoordinateReferenceSystem]  # its kind, and where it is
_RING_PX = 13


def _look(kind: str) -> tuple[str, str]:
    """Its word and its colour. Any other kind is its own word."""
    return {
        "required": (tr("required"), INK),
        "banned": (tr("banned"), "#b3261e"),
        "added": (tr("added"), INK),
        "in": (tr("new"), "#00794f"),
        "out": (tr("dropped"), "#b3261e"),
    }.get(kind, (kind, NEW_SITE))


class _Ring(QgsMapCanvasItem):
    """A ring with its word, on a side where that covers no other. What is gone is crossed out."""

    def __init__(self, canvas: QgsMapCanvas, kind: str, place: QgsPointXY) -> None:
        super().__init__(canvas)
        self.kind, self.place = kind, place
        self.updatePosition()

    def updatePosition(self) -> None:
        self.setPos(self.toCanvasCoordinates(self.place))
        self.tag = QRectF()  # where its word stands on the map, once that is painted

    def boundingRect(self) -> QRectF:
        return QRectF(-120, -40, 240, 80)

    def paint(self, painter: QPainter, *_: object) -> None:
        word, colour = _look(self.kind)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        arm = 0.7 * _RING_PX
        for pen in (QPen(QColor(PAPER), 5), QPen(QColor(colour), 2.5)):
            painter.setPen(pen)
            painter.drawEllipse(QPointF(), _RING_PX, _RING_PX)
            for way in (1, -1) if self.kind in ("banned", "out") else ():
                painter.drawLine(QPointF(-arm, -arm * way), QPointF(arm, arm * way))
        if not word:
            return
        if self.tag.isNull():
            font = painter.fontMetrics()
            self.tag = self._free_side(font.horizontalAdvance(word) + 6, font.height())
        tag = self.tag.translated(-self.pos())
        painter.fillRect(tag, QColor(colour))
        painter.setPen(QColor(PAPER))
        painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, word)

    def _free_side(self, width: float, height: float) -> QRectF:
        """A what-if's word tries above first. In a crowd a change goes without, since its ring tells as much."""
        above, below = (-width / 2, -_RING_PX - height), (-width / 2, _RING_PX)
        is_change, inner = self.kind in ("in", "out"), QRectF(1 - _RING_PX, 1 - _RING_PX, *[2 * _RING_PX - 2] * 2)
        corners = [below, above] if is_change else [above, below]
        corners += [(-_RING_PX - width, -height / 2), (_RING_PX, -height / 2)]
        others = [item for item in self.collidingItems() if isinstance(item, _Ring)]
        taken = [box for ring in others for box in (ring.tag, inner.translated(ring.pos()))]
        sides = [QRectF(*corner, width, height).translated(self.pos()) for corner in corners]
        free = (side for side in sides if not any(map(side.intersects, taken)))
        return next(free, QRectF() if is_change else sides[0])


class Marks(QObject):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._marks: Sequence[Mark] = ()
        self.rings: list[_Ring] = []
        canvas.destinationCrsChanged.connect(self._redraw)

    def show(self, marks: Sequence[Mark] = ()) -> None:
        self._marks = marks
        self._redraw()

    def _redraw(self) -> None:
        """In the map's present CRS."""
        for ring in self.rings:
            self._canvas.scene().removeItem(ring)
            sip.delete(ring)
        self.rings = []
        for kind, place, crs in self._marks:
            to_map = QgsCoordinateTransform(crs, self._canvas.mapSettings().destinationCrs(), QgsProject.instance())
            try:
                self.rings.append(_Ring(self._canvas, kind, to_map.transform(place)))
            except QgsCsException:  # this map cannot show the place
                continue
