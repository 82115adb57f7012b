"""The strip at the panel's foot: news, progress, and the buttons that start and end a run. Only a stop moves it."""

from __future__ import annotations

import math
import shutil
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QPushButton, QWidget

from ..algorithms.plain_words import settings_in_words, tool_of
from ..algorithms.proof import gap_in_words
from ..bridge.cures import Cure
from ..i18n import tr
from ..reports.page import paragraph
from . import widgets
from .background import Background
from .question.questions import questions
from .readiness import Readiness

_SUFFIXES = {"REPORT": "html", "SHEETS": "html", "GPX": "gpx", "LOOKUP": "html", "LETTERS": "xlsx"}
_NEWS_LINES, _ERROR_LINES, _MOST_CURES = 3, 6, 3
Done = Callable[[Any, dict[str, Path], str], None]  # the `Result`, files by output id, and the caveats and warnings


class Runner(QWidget):
    """One run at a time. Its files last until `done` has returned."""

    busy_changed = pyqtSignal()

    def __init__(self, readiness: Readiness) -> None:
        super().__init__()
        self.run: Background | None = None
        self._readiness, self._searching = readiness, False
        self.go = widgets.button("")
        self.go.setStyleSheet("font-weight: bold")
        self.go.setMinimumWidth(1)
        self.state, self.error = widgets.text(), widgets.complaint()
        self.error.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        news = widgets.stack(lines := QWidget(), [self.error, self.state])
        news.setContentsMargins(0, 0, 0, 0)
        news.addStretch()
        self._news = widgets.scrolling(lines)
        self.cures: list[QPushButton] = []
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedHeight(5)
        self.stop = widgets.button(tr("Finish"), self._stop, tr("End the search, and keep the best plan so far"))
        self.cancel = widgets.button(
            tr("Cancel"), lambda: self.run.cancel() if self.run else None, tr("End the run with no result")
        )
        for button in (self.stop, self.cancel):
            button.setFixedWidth(button.fontMetrics().horizontalAdvance(button.text()) + 16)
        buttons = widgets.row(self.go, self.stop, self.cancel)
        widgets.stack(self, [buttons, self.progress, self._news]).setContentsMargins(6, 0, 6, 4)
        self._show_busy()

    def start(
        self,
        tool: str,
        parameters: dict[str, Any],
        outputs: tuple[str, ...],
        done: Done,
        failed: Callable[[str], None] = lambda error: None,
        cured: Callable[[dict[str, Any]], None] | None = None,
    ) -> None:
        """Run a tool in the background, with each of `outputs` going to a file. `failed` gets any error.

        If the run stops with cures, `cured` gets the settings of the one that is clicked.
        """
        if self.run is not None:
            self.complain(tr("Another run is under way. Try again when it has ended, or cancel it."))
            return
        folder = Path(tempfile.mkdtemp(prefix="dropsite-", dir=QgsProcessingUtils.tempFolder()))
        files = {output: folder / f"{output.lower()}.{_SUFFIXES.get(output, 'gpkg')}" for output in outputs}
        cache = str(Path(QgsProcessingUtils.tempFolder()) / "dropsite-costs")
        paths = {output: str(file) for output, file in files.items()}
        run = self.run = Background(tool, {**parameters, "COST_CACHE": cache, **paths})
        if tool in questions():
            self._readiness.equip(run.feedback, parameters)

        def end(values: dict[str, Any] | None, error: str) -> None:
            self.run = None
            if run.feedback.standby is not None:  # the run ended before it needed an engine
                run.feedback.standby.close()
            if values is None:
                self._readiness.rest()
            self._show_busy(error)
            if cured is not None:
                for cure in run.feedback.cures[:_MOST_CURES]:
                    self._offer(tool, cure, cured)
            try:
                if values is not None:
                    made = {name: file for name, file in files.items() if file.exists()}
                    done(run.feedback.result, made, paragraph(values["CAVEATS"], *run.feedback.warnings))
                elif error:
                    failed(self.error.text())
            except OSError as fault:
                self.complain(tr("The result cannot be put into the project ({why}).", why=str(fault)))
            finally:
                shutil.rmtree(folder, ignore_errors=True)

        run.feedback.doing.connect(self._doing)
        run.feedback.improved.connect(self._improved)
        run.feedback.progressChanged.connect(self._advance)
        run.ended.connect(end)
        self._show_busy()
        run.start()

    def complain(self, words: str) -> None:
        """Show an error, or with "" none."""
        self._say(self.error, words)
        self._make_room(_NEWS_LINES)
        while self.cures:
            self.cures[-1].hide()
            self.cures.pop().deleteLater()

    def _offer(self, tool: str, cure: Cure, cured: Callable[[dict[str, Any]], None]) -> None:
        words = settings_in_words(tool_of(tool), cure.settings)
        tip = widgets.tip(tr("Run again with this setting. {words}", words=words))
        button = widgets.button((cure.title or words).replace("&", "&&"), partial(cured, cure.settings), tip)
        button.setMinimumWidth(1)
        self.layout().addWidget(button)
        self.cures.append(button)
        self._make_room(_ERROR_LINES)

    def _make_room(self, lines: int) -> None:
        self._news.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 2)

    def tell(self, words: str) -> None:
        self._say(self.state, words)

    def _say(self, label: QLabel, words: str) -> None:
        widgets.say(label, words)
        label.setToolTip(widgets.tip(words))  # the box shows only the first lines

    def _show_busy(self, error: str = "") -> None:
        busy, self._searching = self.run is not None, False
        self.progress.setValue(0)
        self.stop.setEnabled(self.run is not None and "TIME_LIMIT" in self.run.parameters)
        self.cancel.setEnabled(busy)
        self.tell(tr("Starting…") if busy else "")
        self.complain(error)
        self.busy_changed.emit()

    def _doing(self, text: str) -> None:
        if self.run is not None and not self._searching:
            self.tell(text)

    def _advance(self, percent: float) -> None:
        if self.run is not None:
            self.progress.setValue(int(percent))

    def _improved(self, objective: float, gap: float) -> None:
        if self.run is None or self.run.feedback.stop_requested:
            return
        figure = tool_of(self.run.tool_id).score(objective, self.run.parameters)
        if math.isnan(gap):
            self.tell(tr("Best so far: {figure}.", figure=figure))
        else:
            self.tell(tr("Best so far: {figure} (gap {gap}).", figure=figure, gap=gap_in_words(gap)))
        self._searching = True

    def _stop(self) -> None:
        if self.run is not None:
            self.run.feedback.stop_requested = self._searching = True
            self.stop.setEnabled(False)
            self.tell(tr("Stopping, with the best plan so far…"))
