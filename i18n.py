"""Translation of everything that the planner reads."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .engine.messages import Note, fill

CONTEXT = "Dropsite"
RESOURCES = Path(__file__).parent / "resources"


def tr(template: str, /, **values: Any) -> str:
    """Translate, then put `values` in; `engine.messages.fill` tells how."""
    text: str = QCoreApplication.translate(CONTEXT, template)
    return fill(text, values) if values else text


def said(note: Note) -> str:
    """One of the engine's notes, translated."""
    return tr(note.template, **{name: said(own) if isinstance(own, Note) else own for name, own in note.values.items()})


def install_translator() -> QTranslator | None:
    """Use resources/i18n/dropsite_<language>.qm, where there is one for QGIS's language."""
    translator = QTranslator()
    if not translator.load(QLocale(QgsApplication.locale()), "dropsite", "_", str(RESOURCES / "i18n")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
