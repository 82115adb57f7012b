"""Translation of everything that the planner reads."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .engine.messages import Note, fill

CONTEXT = "Dropsite"
RESOURCES = Path(__file__).parent / "resources"
# Where it is set, it gives each template anew for the reader in hand, before the users' own text is put in.
REWORDING: ContextVar[Callable[[str, dict[str, Any]], str] | None] = ContextVar("rewording", default=None)


def tr(template: str, /, **values: Any) -> str:
    """Translate, then put `values` in; `engine.messages.fill` tells how."""
    text: str = QCoreApplication.translate(CONTEXT, template)
    if reword := REWORDING.get():
        text = reword(text, values)
    worded = {name: said(value) if isinstance(value, Note) else value for name, value in values.items()}
    return fill(text, worded) if worded else text


def said(note: Note) -> str:
    return tr(note.template, **note.values)


def install_translator() -> QTranslator | None:
    """Use resources/i18n/dropsite_<language>.qm, where there is one for QGIS's language."""
    translator = QTranslator()
    if not translator.load(QLocale(QgsApplication.locale()), "dropsite", "_", str(RESOURCES / "i18n")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
