"""The page that compares the kept scenarios, and holds the coverage curve."""

from __future__ import annotations

import textwrap

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from ...algorithms.siting.papers.comparison_report import side_by_side
from ...i18n import tr
from .. import widgets
from ..question.questions import questions
from ..store import Curve, Store, StoredPlan
from .curve import CurveView

_HEAD_LETTERS = 10  # in a line of a scenario's name
_CELL_DIGITS = 11  # in a column at least


class _Columns(QTableWidget):
    """Only whole columns show, since one that is cut at its left would show 69 % as 9 %."""

    def updateGeometries(self) -> None:
        super().updateGeometries()
        header, room = self.horizontalHeader(), self.viewport().width()
        width = room // max(1, room // self.fontMetrics().horizontalAdvance("0" * _CELL_DIGITS))
        if header.defaultSectionSize() != width >= header.minimumSectionSize():
            header.setDefaultSectionSize(width)


class ScenarioPage(QWidget):
    """Emits `picked` with a scenario's place among the kept."""

    picked = pyqtSignal(int)

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.name = QLineEdit(placeholderText=tr("Name for the plan on the map"))
        self.keep = widgets.button(tr("Rename"))
        self.keep.setFixedWidth(self.keep.sizeHint().width())
        self.remove = widgets.button(tr("Delete"), tip=tr("Delete the scenario that is on the map"))
        self.hint = widgets.text()
        self.table = widgets.for_reading(_Columns())
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectColumns)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self._first = 0  # the column of the first scenario
        self.table.cellClicked.connect(lambda row, column: self._pick(column) if row else None)
        self.table.itemChanged.connect(self._tick)
        self.table.horizontalHeader().sectionClicked.connect(self._pick)
        self.draw = widgets.button(tr("Coverage curve"), tip=tr("Shows what each further site achieves"))
        self.compare = widgets.button(tr("Compare in a report"), tip=tr("The ticked scenarios, side by side"))
        self.curve = CurveView()
        naming, buttons = widgets.row(self.name, self.keep, self.remove), widgets.row(self.draw, self.compare)
        widgets.stack(self, [naming, self.hint, self.table, self.curve, buttons], {self.table: 3, self.curve: 2})

    def _pick(self, column: int) -> None:
        if column >= self._first:
            self.picked.emit(column - self._first)

    def _tick(self, item: QTableWidgetItem) -> None:
        self._store.kept[item.column() - self._first].compared = item.checkState() == Qt.CheckState.Checked
        self._store.save()
        self.compare.setEnabled(bool(self._store.compared))

    def refresh(self) -> None:
        """A column for each scenario; the one on the map is selected."""
        store, kept, shown = self._store, self._store.kept, self._store.shown
        self.name.setText(shown.name if shown else "")
        self.keep.setText(tr("Rename") if shown in kept else tr("Keep"))
        self.keep.setEnabled(shown is not None)
        self.remove.setEnabled(shown in kept)
        self.compare.setEnabled(bool(store.compared))
        self.hint.setText(
            tr("Click a scenario to see it on the map.")
            if kept
            else tr("Kept plans are compared here, and saved with the project.")
        )
        table = side_by_side([store.scenario(plan) if plan.has_sites else store.named(plan) for plan in kept])
        self._first = len(table.head) - 1 - len(kept)
        heads = [textwrap.fill(name, _HEAD_LETTERS) for name in table.head[1:]]
        rows = [[tr("Compare"), *[""] * len(heads)], *table.rows] if kept else []
        self.table.blockSignals(True)
        widgets.fill(self.table, heads, [row[1:] for row in rows])
        for column, plan in enumerate(kept, self._first):
            if plan.has_sites:
                state = Qt.CheckState.Checked if plan.compared else Qt.CheckState.Unchecked
                self.table.item(0, column).setCheckState(state)
        self.table.blockSignals(False)
        self.table.setVerticalHeaderLabels([row[0] for row in rows])
        if shown in kept:
            self.table.selectColumn(self._first + kept.index(shown))
        self.curve.show_curve(store.curve, _on_curve(store.curve, shown) if store.curve and shown else None)


def _on_curve(curve: Curve, plan: StoredPlan) -> list[float] | None:
    """The plan's own count and share, if the curve answers its question. With a what-if it may lie below the curve."""
    floored = "DISTRICT_SHARE" in plan.parameters or "DISTRICT_SITES" in plan.parameters
    blank = dict.fromkeys((questions()[plan.tool].curve_by, "TIME_LIMIT", "" if floored else "DISTRICTS"))
    if curve.tool != plan.tool or {**plan.parameters, **blank} != {**curve.parameters, **blank}:
        return None
    values = plan.result.values()
    return [plan.result.yearly_cost or values["SITE_COUNT"] - values.get("CLOSED_COUNT", 0), values["COVERED_SHARE"]]
