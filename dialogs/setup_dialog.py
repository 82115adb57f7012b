"""The window that installs and checks the solver."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.tool import icon
from ..bridge import interpreter
from ..i18n import tr
from . import widgets
from .background import Background


class SetupDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, windowTitle=tr("Set up Dropsite's solver"), windowIcon=icon("setupengine"))
        self.resize(620, 380)
        self.run: Background | None = None
        self._diagnosis = ""

        about = widgets.text(
            tr("Dropsite's solver is downloaded once, into your QGIS profile. It needs no administrator rights.")
        )
        self.state = widgets.text(bold=True)
        self.progress = QProgressBar()
        self.log = QPlainTextEdit(readOnly=True, placeholderText=tr("Progress is shown here."))

        self.wheels, self.python = QgsFileWidget(), QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.python.setFilePath(interpreter.chosen_python())
        self.python.setEnabled(not os.environ.get(interpreter.VARIABLE))
        other = QgsCollapsibleGroupBoxBasic(tr("Without internet access"))
        form = QFormLayout(other)
        form.addRow(tr("Folder of wheels"), self.wheels)
        form.addRow(tr("Or a Python that has the packages"), self.python)
        other.setCollapsed(not interpreter.chosen_python())

        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, rejected=self.reject)
        self.go = buttons.addButton("", QDialogButtonBox.ButtonRole.ActionRole)
        self.go.setDefault(True)
        self.go.clicked.connect(self._start_or_cancel)
        self.diagnose = buttons.addButton(tr("Check this computer"), QDialogButtonBox.ButtonRole.ActionRole)
        self.diagnose.setToolTip(tr("Plan the sample town, and write each kind of output"))
        self.diagnose.clicked.connect(lambda: self._start({"DIAGNOSE": True}))
        self.copy = buttons.addButton(tr("Copy diagnosis"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy.setToolTip(tr("For a bug report. It holds no personal paths."))
        self.copy.setEnabled(False)
        self.copy.clicked.connect(lambda: QApplication.clipboard().setText(self._diagnosis))
        layout = QVBoxLayout(self)
        for widget in (about, self.state, self.progress, self.log, other, buttons):
            layout.addWidget(widget)
        self._rest("")

    def reject(self) -> None:
        if self.run:
            self.run.abandon()
        super().reject()

    def _start_or_cancel(self) -> None:
        if self.run:
            self.run.cancel()
        else:
            self._start({"WHEELS": self.wheels.filePath()})

    def _start(self, parameters: dict[str, Any]) -> None:
        if self.python.isEnabled():
            QgsSettings().setValue(interpreter.SETTING, self.python.filePath())
        self.log.clear()
        self.progress.setValue(0)
        self.progress.show()
        self.go.setText(tr("Cancel"))
        self.diagnose.setEnabled(False)
        self.run = run = Background("setupengine", parameters)
        run.feedback.said.connect(self.log.appendPlainText)
        run.feedback.doing.connect(self.state.setText)
        run.feedback.progressChanged.connect(lambda percent: self.progress.setValue(int(percent)))
        run.ended.connect(self._end)
        run.start()

    def _end(self, values: dict[str, Any] | None, error: str) -> None:
        if values is None:
            self._rest(error)
        elif values["DIAGNOSIS"] and self.run:
            self.log.setPlainText(values["DIAGNOSIS"])
            self._diagnosis = values["DIAGNOSIS"]
            self.copy.setEnabled(True)
            self._rest(self.run.feedback.result.summary()[-1])
        else:
            self._rest(tr("The solver is ready."))

    def _rest(self, message: str) -> None:
        self.run, ready = None, interpreter.is_ready()
        self.progress.hide()
        self.diagnose.setEnabled(True)
        state = tr("The solver is set up.") if ready else tr("The solver is not installed yet.")
        self.state.setText(message or state)
        self.go.setText(tr("Check the solver") if ready else tr("Install"))
