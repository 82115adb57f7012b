"""Small widgets that the panel's pages share."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)


def text(words: str = "", bold: bool = False, small: bool = False) -> QLabel:
    """Wrapping text that is never taken for markup, since it may hold the planner's own names."""
    label = QLabel(words, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    font = label.font()
    font.setBold(bold)
    font.setPointSizeF(font.pointSizeF() * (0.88 if small else 1))
    label.setFont(font)
    return label


def in_the_dark(widget: QWidget) -> bool:
    """Whether the window is dark. QGIS's own dark themes are style sheets, which the palette does not show."""
    themed = QgsApplication.themeName() in ("Night Mapping", "Blend of Gray")
    return themed or widget.palette().color(QPalette.ColorRole.Window).lightness() < 128


def tip(words: str) -> str:
    """A tooltip that wraps, and is never taken for markup."""
    return "<qt>" + html.escape(words).replace("\n", "<br>")


def warning_colour(widget: QWidget) -> str:
    return "#ff9a55" if in_the_dark(widget) else "#b04000"


def complaint() -> QLabel:
    """Text in a warning colour; hidden until it has something to say."""
    label = text()
    label.setStyleSheet(f"color: {warning_colour(label)}")
    label.hide()
    return label


def say(label: QLabel, words: str) -> None:
    """Show a label only while it has words."""
    label.setText(words.replace(" %", "\N{NO-BREAK SPACE}%"))
    label.setVisible(bool(words))


def button(title: str, action: Callable[[], Any] | None = None, tip: str = "") -> QPushButton:
    made = QPushButton(title, toolTip=tip)
    if action:
        made.clicked.connect(lambda: action())
    return made


def ok_or_cancel(dialog: QDialog) -> QDialogButtonBox:
    choices = QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
    return QDialogButtonBox(choices, accepted=dialog.accept, rejected=dialog.reject)


def row(*parts: QWidget) -> QWidget:
    box = QWidget()
    layout = QHBoxLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part)
    return box


def stack(page: QWidget, parts: list[QWidget], stretch: dict[QWidget, int] | None = None) -> QVBoxLayout:
    """Lay a page out from top to bottom. The parts in `stretch` share the spare room."""
    layout = QVBoxLayout(page)
    layout.setContentsMargins(6, 4, 6, 4)
    layout.setSpacing(3)
    for part in parts:
        layout.addWidget(part, stretch.get(part, 0) if stretch else 0)
    return layout


def narrow(widget: Any) -> Any:
    """Let a long name be cut short, and not widen the dock."""
    for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(6)
    widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return widget


def scrolling(page: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(page)
    return area


class Sentences(QScrollArea):
    """As tall as its labels, where there is room for that."""

    def __init__(self, *labels: QLabel) -> None:
        super().__init__(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Maximum)
        stack(page := QWidget(), list(labels)).setContentsMargins(0, 0, 0, 0)
        self.setWidget(page)
        page.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)

    def sizeHint(self) -> QSize:
        return QSize(0, self.widget().heightForWidth(self.viewport().width()))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A scroll area watches its page."""
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            self.updateGeometry()
        return bool(super().eventFilter(watched, event))


def window_for(page: QWidget, title: str, parent: QWidget) -> QDialog:
    """One that scrolls, and leaves the panel free."""
    window = QDialog(parent, windowTitle=title)
    layout = QVBoxLayout(window)
    layout.addWidget(scrolling(page))
    layout.addWidget(QDialogButtonBox(QDialogButtonBox.StandardButton.Close, rejected=window.reject))
    window.resize(window.fontMetrics().horizontalAdvance("m" * 45), window.fontMetrics().height() * 28)
    return window


def for_reading(made: QTableWidget) -> QTableWidget:
    made.setWordWrap(False)
    made.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    made.verticalHeader().setMinimumSectionSize(10)
    made.verticalHeader().setDefaultSectionSize(made.fontMetrics().height() + 6)
    made.setMinimumHeight(90)
    made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    return made


def fill(table: QTableWidget, heads: Sequence[str], rows: Sequence[Sequence[str]], figures_from: int = 0) -> None:
    """With cells that show their whole text as a tooltip. The columns of figures are set to the right."""
    table.clear()
    table.setColumnCount(len(heads))
    table.setHorizontalHeaderLabels(heads)
    table.setRowCount(len(rows))
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            table.setItem(row, column, item := QTableWidgetItem(cell))
            item.setToolTip(tip(cell))
            if column >= figures_from:
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
