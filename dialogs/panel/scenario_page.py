"""The page that compares the kept scenarios, and holds the coverage curve."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QLineEdit, QTableWidgetItem, QVBoxLayout, QWidget

from ...i18n import tr
from . import figures, widgets
from .curve import CurveView
from .store import Store


class ScenarioPage(QWidget):
    """The dock connects the buttons, the table's columns and the curve."""

    def __init__(self) -> None:
        super().__init__()
        self.name = QLineEdit()
        self.name.setPlaceholderText(tr("Name for the plan on the map"))
        self.keep = widgets.button(tr("Keep"))
        self.remove = widgets.button(tr("Delete"), tip=tr("Delete the scenario that is on the map"))
        self.hint = widgets.text()
        self.table = widgets.table()
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectColumns)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.draw = widgets.button(tr("Draw the coverage curve"), tip=tr("What does each further site buy?"))
        self.compare = widgets.button(tr("Compare in a report"), tip=tr("The kept scenarios, side by side"))
        self.curve = CurveView()
        layout = QVBoxLayout(self)
        layout.setSpacing(4)
        layout.addWidget(widgets.row(self.name, self.keep, self.remove))
        layout.addWidget(self.hint)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.compare)
        layout.addWidget(self.draw)
        layout.addWidget(self.curve, 1)

    def show_store(self, store: Store) -> None:
        """A column for each scenario; the one on the map is selected."""
        kept, shown, curve = store.kept, store.shown, store.curve
        self.name.setText(shown.name if shown else "")
        self.keep.setText(tr("Rename") if shown in kept else tr("Keep"))
        self.keep.setEnabled(shown is not None)
        self.remove.setEnabled(shown in kept)
        self.compare.setEnabled(any(figures.scenario(store, plan) for plan in kept))
        self.hint.setText(
            tr("Click a scenario to see it on the map.")
            if kept
            else tr("Kept plans are compared here, and saved with the project.")
        )
        columns = [figures.side_by_side(plan) for plan in kept]
        titles = list(dict.fromkeys(title for column in columns for title in column))
        self.table.clear()
        self.table.setColumnCount(len(kept))
        self.table.setRowCount(len(titles))
        self.table.setHorizontalHeaderLabels([plan.name for plan in kept])
        self.table.setVerticalHeaderLabels(titles)
        for column, cells in enumerate(columns):
            for row, title in enumerate(titles):
                self.table.setItem(row, column, item := QTableWidgetItem(cells.get(title, "–")))
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.table.resizeColumnsToContents()
        if shown in kept:
            self.table.selectColumn(kept.index(shown))
        on_curve = shown and curve and {**shown.parameters, "COUNT": 0} == {**curve.parameters, "COUNT": 0}
        self.curve.show_points(
            curve.points if curve else [], shown.parameters.get("COUNT") if shown and on_curve else None
        )
