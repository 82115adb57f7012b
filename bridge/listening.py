"""A run's feedback: it keeps the caveats, and what the panel's next run need not work out again."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback
from qgis.PyQt.QtCore import pyqtSignal

from .cures import Cure
from .passwords import without_passwords
from .standby import Standby

Kept = TypeVar("Kept")
Line = tuple[str, str]  # the method of `Listening` that took it, and its words


class Memory:
    """Results of the steps of a run, with what each step said. They hold for as long as `basis` is the same."""

    def __init__(self) -> None:
        self.basis: object = None
        self.steps: dict[Hashable, tuple[Any, list[Line]]] = {}

    def rest_on(self, basis: object) -> None:
        """Forget everything, unless it rests on this."""
        if basis != self.basis:
            self.basis, self.steps = basis, {}


class Steering(QgsProcessingFeedback):
    """A feedback that also hears of each better plan, and can stop the search while keeping the best one.

    With a `memory` a run reuses the last one's reading, and with a `standby` it need not wait for the engine to start.
    """

    improved = pyqtSignal(float, float)  # objective, gap
    stop_requested = False
    ended = False  # the tool's thread is through; its task learns that only from the event loop
    cures: tuple[Cure, ...] = ()  # for the error with which the run stopped
    memory: Memory | None = None
    standby: Standby | None = None


class Listening(QgsProcessingMultiStepFeedback):
    """Passes everything on to `outer` without passwords, and is cancelled with it."""

    def __init__(self, outer: QgsProcessingFeedback) -> None:
        super().__init__(1, outer)
        self._outer = outer
        self._lines: list[Line] = []
        self.steering = outer if isinstance(outer, Steering) else None
        self.memory = None if self.steering is None else self.steering.memory
        if outer.isCanceled():
            self.cancel()

    @property
    def caveats(self) -> list[str]:
        """So far, each once."""
        return list(dict.fromkeys(words for method, words in self._lines if method == "caveat"))

    def caveat(self, words: str) -> None:
        """Say what was assumed or left out. That ends the summary, and stands on the first page of every paper."""
        self._lines.append(("caveat", without_passwords(words)))

    def pushInfo(self, info: str) -> None:
        self._lines.append(("pushInfo", info))
        self._outer.pushInfo(without_passwords(info))

    def pushWarning(self, warning: str) -> None:
        self._lines.append(("pushWarning", warning))
        self._outer.pushWarning(without_passwords(warning))

    def recalled(self, step: Hashable, make: Callable[[], Kept]) -> Kept:
        """What `make` gives, or gave in an earlier run; either way with its lines in the log."""
        if self.memory is None:
            return make()
        if step in self.memory.steps:
            for method, words in self.memory.steps[step][1]:
                getattr(self, method)(words)
        else:
            before = len(self._lines)
            self.memory.steps[step] = make(), self._lines[before:]
        kept: Kept = self.memory.steps[step][0]
        return kept


def caveat(feedback: QgsProcessingFeedback, words: str) -> None:
    """As `Listening.caveat`, for readers that are also used outside a run. The words must hold no cell of a home."""
    if isinstance(feedback, Listening):
        feedback.caveat(words)
