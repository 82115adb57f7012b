"""A run that stops names the settings that would let it go on. The panel offers each as a click."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingException

from ..engine.messages import Note
from ..i18n import said, speaking


@dataclass(frozen=True)
class Cure:
    """New values for some parameters, where None clears one. Without a `title`, the panel names the values."""

    settings: dict[str, Any]
    title: str = ""


def stop(message: str | Note, /, *cures: Cure, **values: Any) -> QgsProcessingException:
    """The error to raise. It is no subclass, since QGIS would take that for a bug and print a traceback."""
    with speaking(""):
        error = QgsProcessingException(said(Note.of(message, values)))
    error.cures = cures
    return error


def cures_of(error: QgsProcessingException) -> tuple[Cure, ...]:
    """None for an error that only a change to the data can cure."""
    return tuple(getattr(error, "cures", ()))
