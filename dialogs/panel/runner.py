"""The strip at the panel's foot: the button that starts a run, and while one lasts its progress, Stop and Cancel."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from ...engine.messages import number
from ...i18n import tr
from ..background import Background
from . import widgets

_SUFFIXES = {"REPORT": "html", "BRIEF": "json"}
Done = Callable[[dict[str, Any], dict[str, Path], list[str]], None]  # values, files by output id, warnings


class Runner(QWidget):
    """One run at a time. Its files last until `done` has returned."""

    busy_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.run: Background | None = None
        self.go = widgets.button("")
        self.go.setStyleSheet("font-weight: bold; padding: 5px")
        self.state, self.error = widgets.text(), widgets.complaint()
        self.progress = QProgressBar()
        self.stop = widgets.button(tr("Stop"), self._stop, tr("End the search, and keep the best plan so far"))
        self.cancel = widgets.button(
            tr("Cancel"), lambda: self.run.cancel() if self.run else None, tr("End the run with no result")
        )
        self._strip = widgets.row(self.progress, self.stop, self.cancel)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 0, 6, 4)
        layout.setSpacing(3)
        for part in (self.error, self.state, self._strip, self.go):
            layout.addWidget(part)
        self._show_busy()

    def start(self, tool: str, parameters: dict[str, Any], outputs: tuple[str, ...], done: Done) -> None:
        """Run a tool in the background, with each of `outputs` going to a file."""
        if self.run is not None:
            return
        folder = Path(tempfile.mkdtemp(prefix="dropsite-", dir=QgsProcessingUtils.tempFolder()))
        files = {output: folder / f"{output.lower()}.{_SUFFIXES.get(output, 'gpkg')}" for output in outputs}
        cache = str(Path(QgsProcessingUtils.tempFolder()) / "dropsite-costs")
        run = self.run = Background(
            tool, {**parameters, "COST_CACHE": cache, **{name: str(path) for name, path in files.items()}}
        )

        def end(values: dict[str, Any] | None, error: str) -> None:
            self.run = None
            self._show_busy(error)
            try:
                if values is not None:
                    done(
                        {name: value for name, value in values.items() if name not in files},
                        files,
                        run.feedback.warnings,
                    )
            except OSError as fault:
                self.complain(tr("The result cannot be put into the project ({why}).", why=str(fault)))
            finally:
                shutil.rmtree(folder, ignore_errors=True)

        run.feedback.doing.connect(self._doing)
        run.feedback.improved.connect(self._improved)
        run.feedback.progressChanged.connect(self._advance)
        run.succeeded.connect(lambda values: end(values, ""))
        run.failed.connect(lambda error: end(None, error))
        self._show_busy()
        run.start()

    def complain(self, words: str) -> None:
        """Show an error, or with "" none."""
        widgets.say(self.error, words)

    def tell(self, words: str) -> None:
        """Show a line of news."""
        widgets.say(self.state, words)

    def _show_busy(self, error: str = "") -> None:
        busy = self.run is not None
        self.progress.setValue(0)
        self._strip.setVisible(busy)
        self.go.setVisible(not busy)
        self.stop.setEnabled(False)
        self.tell(tr("Starting…") if busy else "")
        self.complain(error)
        self.busy_changed.emit()

    def _doing(self, text: str) -> None:
        if self.run is not None and not self.stop.isEnabled():
            self.tell(text)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _improved(self, objective: float, gap: float) -> None:
        if self.run is None or self.run.feedback.stop_requested:
            return
        figure = {
            "fewestsites": tr("{n} new sites", n=objective),
            "maxcoverage": tr("{n} served", n=objective),
            "capacitatedcoverage": tr("{n} served", n=objective),
        }.get(self.run.tool_id, tr("score {n} (less is better)", n=number(objective)))
        self.tell(tr("Best so far: {figure}, within {gap:%} of the best possible.", figure=figure, gap=gap))
        self.stop.setEnabled(True)

    def _stop(self) -> None:
        if self.run is not None:
            self.run.feedback.stop_requested = True
            self.stop.setEnabled(False)
            self.tell(tr("Stopping, with the best plan so far…"))
