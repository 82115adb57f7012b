"""The log of the run that this thread works on. Outside a run, what is said goes nowhere.

A message is a template with its values, as `tr` takes them. It is kept so, and put into words where it is shown. The
log is in QGIS's language, whatever that of the run's papers is.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, TypeVar

from qgis.core import QgsProcessingFeedback

from ..engine.messages import Note
from ..i18n import said, speaking, tr
from .cures import stop
from .passwords import without_passwords
from .steering import Line, Steering

Kept = TypeVar("Kept")


@dataclass
class Log:
    """What a run has said, and the `feedback` that hears it without passwords."""

    feedback: QgsProcessingFeedback = field(default_factory=lambda: QgsProcessingFeedback(False))
    lines: list[Line] = field(default_factory=list)

    @property
    def steering(self) -> Steering | None:
        """The feedback, if one of our own windows runs the tool."""
        return self.feedback if isinstance(self.feedback, Steering) else None

    def add(self, kind: str, note: Note) -> None:
        """Caveats wait for the end of the summary."""
        self.lines.append((kind, note := note.changed(without_passwords)))
        if kind != "caveat":
            with speaking(""):
                (self.feedback.pushWarning if kind == "warning" else self.feedback.pushInfo)(said(note))

    def notes(self, kind: str) -> list[Note]:
        return list({str(note): note for its_kind, note in self.lines if its_kind == kind}.values())


_current: ContextVar[Log | None] = ContextVar("log", default=None)


def current() -> Log:
    return _current.get() or Log()


@contextmanager
def to(feedback: QgsProcessingFeedback) -> Iterator[Log]:
    """Within, all that is said goes to this feedback."""
    token = _current.set(log := Log(feedback))
    try:
        yield log
    finally:
        _current.reset(token)


def quiet() -> AbstractContextManager[Log]:
    """For a second look at a layer, whose faults have been told."""
    return to(QgsProcessingFeedback(False))


def tell(message: str | Note, /, **values: Any) -> None:
    current().add("info", Note.of(message, values))


def warn(message: str | Note, /, **values: Any) -> None:
    """Only for a result that is right."""
    current().add("warning", Note.of(message, values))


def caveat(message: str | Note, /, **values: Any) -> None:
    """Say what was assumed or left out. That stands on every paper, so it must hold no cell of a home."""
    current().add("caveat", Note.of(message, values))


def doing(template: str, /, **values: Any) -> None:
    """Name the step that begins."""
    with speaking(""):
        current().feedback.setProgressText(tr(template, **values))


def advance(percent: float) -> None:
    current().feedback.setProgress(percent)


def is_cancelled() -> bool:
    return bool(current().feedback.isCanceled())


def check_cancel() -> None:
    if is_cancelled():
        raise stop("Cancelled. Nothing was written.")


def recalled(step: Hashable, make: Callable[[], Kept]) -> Kept:
    """What `make` gives; in the panel, what it gave in the last run if only a what-if has changed."""
    log = current()
    if log.steering is None or (memory := log.steering.memory) is None:
        return make()
    if step in memory.steps:
        for line in memory.steps[step][1]:
            log.add(*line)
    else:
        before = len(log.lines)
        memory.steps[step] = make(), log.lines[before:]
    kept: Kept = memory.steps[step][0]
    return kept
