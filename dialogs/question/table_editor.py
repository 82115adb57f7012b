"""The form's field for a small table, and the dialog that edits it."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QMenu, QPushButton, QTableWidget, QTableWidgetItem, QVBoxLayout

from ...algorithms import small_tables as tables
from ...algorithms.small_tables import Cells, Form
from ...algorithms.sources import opening
from ...i18n import tr
from .. import widgets
from ..attachments import is_result
from ..background import project_context
from ..fields import Field


class TableEditor(QDialog):
    """It does not close on a table that the tool would refuse."""

    def __init__(self, button: TableButton) -> None:
        super().__init__(button, windowTitle=button.form.title())
        self._button, form = button, button.form
        self.table, self.complaint = QTableWidget(0, len(form.columns), wordWrap=False), widgets.complaint()
        self.table.setHorizontalHeaderLabels([form.heads()[name] for name in form.columns])
        self.table.horizontalHeader().setStretchLastSection(True)
        self.add = widgets.button(tr("Add a row"), self._add)
        self.remove = widgets.button(tr("Remove the row"), lambda: self.table.removeRow(self.table.currentRow()))
        load = widgets.button(tr("From a table"), tip=tr("With the columns: {names}", names=", ".join(form.columns)))
        self.sources = QMenu(self, aboutToShow=self._list_sources)
        load.setMenu(self.sources)
        reset = widgets.button(tr("Typical figures"), lambda: self.show_rows(form.starter))
        self.buttons = widgets.ok_or_cancel(self)
        layout = QVBoxLayout(self)
        hint = widgets.text(tr("The table starts with typical figures. Replace them with the figures of your town."))
        for part in (hint, self.table, self.complaint, widgets.row(self.add, self.remove, load, reset), self.buttons):
            layout.addWidget(part)
        for control in (self.add, self.remove, load, reset):
            control.setAutoDefault(False)
        self.resize(max(940, 88 * len(form.columns)), 340)

    @property
    def rows(self) -> list[list[str]]:
        columns = range(self.table.columnCount())
        items = [[self.table.item(row, column) for column in columns] for row in range(self.table.rowCount())]
        return [[item.text().strip() if item else "" for item in row] for row in items]

    def show_rows(self, rows: Cells) -> None:
        self.table.clearContents()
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
        self.show_rows([*self.rows, next((row for row in self._button.form.typical if row[0] not in names), blank)])

    def _list_sources(self) -> None:
        self.sources.clear()
        self.sources.addAction(tr("A file…"), self._choose)
        for layer in QgsProject.instance().mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and not layer.isSpatial() and not is_result(layer):
                self.sources.addAction(layer.name().replace("&", "&&"), partial(self.load, layer.id()))

    def _choose(self) -> None:
        kinds = tr("Tables") + " (*.csv *.xlsx *.ods *.xls *.txt)"
        if path := QFileDialog.getOpenFileName(self, self.windowTitle(), filter=kinds)[0]:
            self.load(path)

    def load(self, path: str) -> None:
        """The rows of a file or a layer, which is read as the tool reads it."""
        try:
            layer = opening.read(self._button.parameter, path, project_context())
            self.show_rows(self._button.form.as_cells(layer))
        except QgsProcessingException as fault:
            widgets.say(self.complaint, str(fault))

    def accept(self) -> None:
        rows, button, form = [row for row in self.rows if any(row)], self._button, self._button.form
        try:
            if rows or not button.nothing:
                form.as_cells(form.layer_of(rows))
        except QgsProcessingException as fault:
            widgets.say(self.complaint, str(fault))
            return
        is_usual = not rows if button.nothing else form.layer_of(rows).rows == form.layer_of(form.starter).rows
        button.put(None if is_usual else tables.as_line([form.columns, *rows]))
        super().accept()


class TableButton(QPushButton):
    """It names the rows, and opens the `editor`. Its value is the table as one line.

    None stands for the starter; or for no table, if there are words for `nothing`.
    """

    changed = pyqtSignal()

    def __init__(self, parameter: str, form: Form, nothing: str) -> None:
        super().__init__()
        self.parameter, self.form, self.nothing = parameter, form, nothing
        self.value: str | None = None
        self.editor = TableEditor(self)
        self.clicked.connect(self._edit)
        self.setMinimumWidth(1)
        self.put(None)

    @property
    def rows(self) -> Cells:
        """Without the heads."""
        return rows[1:] if (rows := tables.from_line(self.value)) else self.form.starter

    def put(self, value: str | None) -> None:
        self.value = value
        if self.nothing and not value:
            self.setText(self.nothing)
        elif list(map(tuple, self.rows)) == list(map(tuple, self.form.starter)):
            self.setText(tr("{n} typical: edit…", n=len(self.rows)))
        else:
            self.setText(tr("{n} of your own: edit…", n=len(self.rows)))
        self.changed.emit()

    def _edit(self) -> None:
        self.editor.show_rows(self.rows)
        self.editor.open()


def table(parameter: str, form: Form, nothing: str = "") -> Field:
    button = widgets.narrow(TableButton(parameter, form, nothing))
    return Field(button, button.changed, lambda: button.value, button.put)
