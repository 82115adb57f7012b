"""The form's field for a small table, and the dialog that edits it."""

from __future__ import annotations

import csv
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingUtils
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from ...algorithms.containers import container_tables as tables
from ...algorithms.containers.container_tables import Cells
from ...algorithms.sources import file_layers
from ...i18n import tr
from .. import widgets
from ..fields import Field


class TableEditor(QDialog):
    """It does not close on a table that the tool would refuse."""

    def __init__(self, button: TableButton) -> None:
        super().__init__(button)
        self._button = button
        self.setWindowTitle(button.title)
        self.table, self.complaint = QTableWidget(0, len(button.columns)), widgets.complaint()
        self.table.setHorizontalHeaderLabels([tables.heads()[name] for name in button.columns])
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setWordWrap(False)
        self.add = widgets.button(tr("Add a row"), self._add)
        self.remove = widgets.button(tr("Remove the row"), lambda: self.table.removeRow(self.table.currentRow()))
        load = widgets.button(
            tr("From a spreadsheet…"), self._choose, tr("With the columns: ") + ", ".join(button.columns)
        )
        reset = widgets.button(tr("Typical figures"), lambda: self.show_rows(button.starter))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self._keep)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        hint = widgets.text(tr("The first figures are typical ones. Replace them with your town's."))
        for part in (hint, self.table, self.complaint, widgets.row(self.add, self.remove, load, reset), self.buttons):
            layout.addWidget(part)
        for control in (self.add, self.remove, load, reset):
            control.setAutoDefault(False)
        self.resize(940, 340)

    @property
    def rows(self) -> list[list[str]]:
        items = [
            [self.table.item(row, column) for column in range(self.table.columnCount())]
            for row in range(self.table.rowCount())
        ]
        return [[item.text().strip() if item else "" for item in row] for row in items]

    def show_rows(self, rows: Cells) -> None:
        self.table.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                self.table.setItem(row, column, QTableWidgetItem(cell))
        self.table.resizeColumnsToContents()
        for column in range(self.table.columnCount()):
            self.table.setColumnWidth(column, min(self.table.columnWidth(column) + 12, 260))
        widgets.say(self.complaint, "")

    def _add(self) -> None:
        names = [row[0] for row in self.rows]
        blank = [""] * self.table.columnCount()
        self.show_rows([*self.rows, next((row for row in self._button.typical if row[0] not in names), blank)])

    def _choose(self) -> None:
        kinds = tr("Tables") + " (*.csv *.xlsx *.ods *.xls *.txt)"
        if path := QFileDialog.getOpenFileName(self, self.windowTitle(), filter=kinds)[0]:
            self.load(path)

    def load(self, path: str) -> None:
        """The rows of a file, which is read as the tool reads it."""
        try:
            layer = file_layers.read(self._button.parameter, path, QgsProcessingContext())
            self.show_rows(tables.as_cells(layer, self._button.of_streams))
        except QgsProcessingException as fault:
            widgets.say(self.complaint, str(fault))

    def _keep(self) -> None:
        rows, button = [row for row in self.rows if any(row)], self._button
        try:
            tables.as_cells(tables.layer_of(button.title, [button.columns, *rows]), button.of_streams)
        except QgsProcessingException as fault:
            widgets.say(self.complaint, str(fault))
            return
        button.put(None if rows == list(map(list, button.starter)) else tables.as_line([button.columns, *rows]))
        self.accept()


class TableButton(QPushButton):
    """It names the rows, and opens the `editor`. Its value is the table as one line, or None for the starter."""

    changed = pyqtSignal()

    def __init__(self, parameter: str) -> None:
        super().__init__()
        self.parameter, self.of_streams = parameter, parameter == "STREAMS"
        self.value: str | None = None
        self.title = tr("Waste streams") if self.of_streams else tr("Container types")
        self.columns = tables.STREAM_COLUMNS if self.of_streams else tables.TYPE_COLUMNS
        self.starter: Cells = tables.STARTER_STREAMS if self.of_streams else tables.STARTER_TYPES
        self.typical: Cells = tables.TYPICAL_STREAMS if self.of_streams else self.starter  # offered for adding
        self.editor = TableEditor(self)
        self.clicked.connect(self._edit)
        self.setMinimumWidth(1)
        self.put(None)

    @property
    def rows(self) -> Cells:
        """Without the heads."""
        return rows[1:] if (rows := tables.from_line(self.value)) else self.starter

    def put(self, value: str | None) -> None:
        self.value = value
        self.setText(
            tr("{n}, your own: edit…", n=len(self.rows)) if value else tr("{n} typical: edit…", n=len(self.rows))
        )
        self.changed.emit()

    def _edit(self) -> None:
        self.editor.show_rows(self.rows)
        self.editor.open()


def table(parameter: str) -> Field:
    button = widgets.narrow(TableButton(parameter))
    return Field(button, button.changed, lambda: button.value, button.put)


def as_file(name: str, value: object) -> object:
    """For a tool's dialog, which takes tables only as layers or files. Any other value stays as it is."""
    if (rows := tables.from_line(value)) is None:
        return value
    path = Path(QgsProcessingUtils.generateTempFilename(f"{name.lower()}.csv"))
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return str(path)
