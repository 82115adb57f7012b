"""A Processing tool run in the background, for our own windows."""

from __future__ import annotations

import time
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from ..algorithms.plain_words import in_plain_words, tool_of
from ..bridge.steering import Steering
from ..i18n import tr

_running: set[Background] = set()  # a task uses its context and feedback until it ends, whoever lets go of it


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


class Feedback(Steering):
    """Passes the log on as signals, which Qt delivers in the main thread."""

    wants_plain_words = True
    said = pyqtSignal(str)
    doing = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.doing.emit(text)

    def pushInfo(self, info: str) -> None:
        self.said.emit(info)

    pushConsoleInfo = pushInfo

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        self.said.emit(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip())


class Background(QObject):
    """Emits `ended` with the tool's outputs and "", or with None and a message: "" after a cancel."""

    ended = pyqtSignal(object, str)

    def __init__(self, tool_id: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.tool_id, self.parameters = tool_id, parameters
        self.feedback = Feedback()
        self.context = project_context()
        self.context.expressionContext().appendScope(QgsExpressionContextUtils.globalScope())
        self.context.expressionContext().appendScope(QgsExpressionContextUtils.projectScope(self.context.project()))
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self) -> None:
        with in_plain_words(tool := tool_of(self.tool_id)):
            sound, complaint = tool.checkParameterValues(self.parameters, self.context)
        if not sound:
            self.ended.emit(None, complaint)
            return
        _running.add(self)
        self._task = QgsProcessingAlgRunnerTask(tool, self.parameters, self.context, self.feedback)
        self._task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self, wait: bool = False) -> None:
        """End the run. With `wait`, return only once it has let go of the layers and the engine is gone."""
        self.feedback.cancel()
        if self._task is not None:
            self._task.cancel()
        deadline = time.monotonic() + 10
        while wait and self._task and self._task.isActive() and not self.feedback.ended and time.monotonic() < deadline:
            time.sleep(0.01)  # the tool's thread needs Python's lock to finish

    def abandon(self) -> None:
        """End the run and see it out, before the plugin's code goes away."""
        self.cancel(wait=True)
        deadline = time.monotonic() + 5
        while self._task is not None and time.monotonic() < deadline:
            QgsApplication.processEvents()

    def _finish(self, ok: bool, results: dict[str, Any]) -> None:
        self._task = None
        _running.discard(self)
        # Python may free the context in the next run's thread, and QGIS crashes if it still has layers then.
        self.context.temporaryLayerStore().removeAllMapLayers()
        if self.feedback.isCanceled():
            self.ended.emit(None, "")
        elif ok:
            self.ended.emit(results, "")
        elif any("PRIVATE_PYTHON" in cure.settings for cure in self.feedback.cures) and _may_fetch_python():
            self.parameters = {**self.parameters, "PRIVATE_PYTHON": True}
            self.feedback.errors.clear()
            self.feedback.cures, self.feedback.ended = (), False
            self.start()
        else:
            self.ended.emit(None, "\n".join(self.feedback.errors))


def _may_fetch_python() -> bool:
    question = tr(
        "No Python on this computer can run the solver. May Dropsite download a private Python (about 50 MB) into "
        "your QGIS profile? That needs no administrator rights, and changes nothing else."
    )
    answer = QMessageBox.question(QApplication.activeWindow(), "Dropsite", question)
    return bool(answer == QMessageBox.StandardButton.Yes)
