"""The window that installs and checks the solver."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.tool import icon
from ..bridge import interpreter
from ..i18n import tr
from .background import Background


class SetupDialog(QDialog):
    """A front for `dropsite:setupengine`."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up Dropsite's solver"))
        self.setWindowIcon(icon("setupengine"))
        self.resize(520, 340)
        self.run: Background | None = None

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
            return
        if self.python.isEnabled():
            QgsSettings().setValue(interpreter.SETTING, self.python.filePath())
        self.log.clear()
        self.progress.setValue(0)
        self.progress.show()
        self.go.setText(tr("Cancel"))
        self.run = run = Background("setupengine", {"WHEELS": self.wheels.filePath()})
        run.feedback.said.connect(self.log.appendPlainText)
        run.feedback.doing.connect(self.state.setText)
        run.feedback.progressChanged.connect(self._advance)
        run.succeeded.connect(self._succeed)
        run.failed.connect(self._rest)
        run.start()

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _succeed(self, _: dict[str, Any]) -> None:
        self._rest(tr("The solver is ready."))

    def _rest(self, message: str) -> None:
        self.run, ready = None, interpreter.is_ready()
        self.progress.hide()
        self.state.setText(
            message or (tr("The solver is set up.") if ready else tr("The solver is not installed yet."))
        )
        self.go.setText(tr("Check") if ready else tr("Install"))
