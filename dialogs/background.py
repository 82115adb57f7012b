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

from ..algorithms.plain_words import in_plain_words, tool_of
from ..bridge.steering import Steering

_running: set[Background] = set()  # a task uses its context and feedback until it ends, whoever lets go of it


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

    def pushConsoleInfo(self, info: str) -> None:
        self.said.emit(info)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        self.said.emit(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip())


class Background(QObject):
    """Emits `succeeded` with the tool's outputs, or `failed` with a message: "" after a cancel."""

    succeeded = pyqtSignal(dict)
    failed = pyqtSignal(str)

    def __init__(self, tool_id: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.tool_id, self.parameters = tool_id, parameters
        self.feedback = Feedback()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self) -> None:
        self.context.expressionContext().appendScope(QgsExpressionContextUtils.globalScope())
        self.context.expressionContext().appendScope(QgsExpressionContextUtils.projectScope(self.context.project()))
        with in_plain_words(tool := tool_of(self.tool_id)):
            sound, complaint = tool.checkParameterValues(self.parameters, self.context)
        if not sound:
            self.failed.emit(complaint)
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
        if not wait:
            return
        deadline = time.monotonic() + 10
        while self._task is not None and self._task.isActive() and time.monotonic() < deadline:
            if self.feedback.ended:
                return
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
        if self.feedback.isCanceled():
            self.failed.emit("")
        elif ok:
            self.succeeded.emit(results)
        else:
            self.failed.emit("\n".join(self.feedback.errors))
