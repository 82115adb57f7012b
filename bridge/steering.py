"""What our own windows hand to a run beside its parameters, and get back beside its outputs."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import pyqtSignal

from ..engine.messages import Note
from .cures import Cure

Line = tuple[str, Note]  # "info", "warning" or "caveat", and the message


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
    wants_plain_words = False  # messages then name settings by their labels, and not by their ids
    ended = False  # the tool's thread is through; its task learns that only from the event loop
    cures: tuple[Cure, ...] = ()  # for the error with which the run stopped
    result: Any = None  # the `Result` in which it ended
    memory: Memory | None = None
    standby: Any = None  # a `Standby`
