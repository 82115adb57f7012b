"""The window that installs and checks the solver."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QMessageBox,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.tool import icon
from ..bridge import interpreter
from ..bridge.cures import Cure
from ..i18n import tr
from .background import Background


def may_fetch_python(parent: QWidget, cures: Sequence[Cure]) -> bool:
    """Ask, if a set-up that failed has that for its cure."""
    if not any("PRIVATE_PYTHON" in cure.settings for cure in cures):
        return False
    question = tr(
        "No Python on this computer can run the solver. May Dropsite download a private one (about 50 MB) into your "
        "QGIS profile? It needs no administrator rights, and changes nothing else."
    )
    return bool(QMessageBox.question(parent, "Dropsite", question) == QMessageBox.StandardButton.Yes)


class SetupDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up Dropsite's solver"))
        self.setWindowIcon(icon("setupengine"))
        self.resize(620, 380)
        self.run: Background | None = None
        self._diagnosis = ""

        about = QLabel(
            tr("Dropsite's solver is downloaded once, into your QGIS profile. It needs no administrator rights.")
        )
        about.setWordWrap(True)
        self.state = QLabel()
        self.state.setWordWrap(True)
        self.state.setTextFormat(Qt.TextFormat.PlainText)
        self.state.setStyleSheet("font-weight: bold")
        self.progress = QProgressBar()
        self.progress.hide()
        self.log = QPlainTextEdit()
        self.log.setReadOnly(True)
        self.log.setPlaceholderText(tr("Progress is shown here."))

        self.wheels, self.python = QgsFileWidget(), QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.python.setFilePath(interpreter.chosen_python())
        self.python.setEnabled(not os.environ.get(interpreter.VARIABLE))
        other = QgsCollapsibleGroupBoxBasic(tr("Without internet access"))
        form = QFormLayout(other)
        form.addRow(tr("Folder of wheels"), self.wheels)
        form.addRow(tr("Or a Python that has the packages"), self.python)
        other.setCollapsed(not interpreter.chosen_python())

        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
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
        buttons.rejected.connect(self.reject)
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
        run.feedback.progressChanged.connect(self._advance)
        run.succeeded.connect(self._succeed)
        run.failed.connect(partial(self._fail, parameters))
        run.start()

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _succeed(self, values: dict[str, Any]) -> None:
        if not values["DIAGNOSIS"]:
            self._rest(tr("The solver is ready."))
            return
        self._diagnosis = values["DIAGNOSIS"]
        self.log.setPlainText(self._diagnosis)
        self.copy.setEnabled(True)
        self._rest(self.run.feedback.result.summary()[-1] if self.run else "")

    def _fail(self, parameters: dict[str, Any], error: str) -> None:
        cures = self.run.feedback.cures if self.run else ()
        self._rest(error)
        if may_fetch_python(self, cures):
            self._start({**parameters, "PRIVATE_PYTHON": True})

    def _rest(self, message: str) -> None:
        self.run, ready = None, interpreter.is_ready()
        self.progress.hide()
        self.diagnose.setEnabled(True)
        self.state.setText(
            message or (tr("The solver is set up.") if ready else tr("The solver is not installed yet."))
        )
        self.go.setText(tr("Check the solver") if ready else tr("Install"))
