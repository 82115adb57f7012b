"""Everything that the planner reads, in their language: words, numbers and dates.

The translations are Qt's files in resources/i18n. Text is in QGIS's language, except within `speaking`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QDate, QLocale, QTranslator

from .engine import messages
from .engine.messages import WHOLE_FROM, Note

CONTEXT = "Dropsite"
LANGUAGES = ("en", "de", "es", "id")
RESOURCES = Path(__file__).parent / "resources"
# The names in Dropsite's own typical tables. They stay English in the data, and are translated where they are shown.
TERMS = (
    *("glass", "paper", "packaging", "organics", "residual", "plastic", "cans", "clothes"),
    *("side-loaded", "wheeled", "underground", "rear loader", "crane truck"),
)
# Where it is set, it gives each template anew for the reader in hand, before the users' own text is put in.
REWORDING: ContextVar[Callable[[str, dict[str, Any]], str] | None] = ContextVar("rewording", default=None)
_SPOKEN = ContextVar("language", default="")


def language() -> str:
    return _SPOKEN.get() or _language_of_qgis()


@cache
def _language_of_qgis() -> str:
    """It changes only with a restart."""
    code = str(QgsApplication.instance().translation() or QgsApplication.locale())[:2]
    return code if code in LANGUAGES else "en"


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Within, this thread's text is in that language; with "", in QGIS's."""
    token = _SPOKEN.set(code)
    try:
        yield
    finally:
        _SPOKEN.reset(token)


@cache
def _translator(code: str) -> QTranslator:
    (translator := QTranslator()).load(f"dropsite_{code}", str(RESOURCES / "i18n"))
    return translator


def _translated(text: str) -> str:
    return text if language() == "en" else _translator(language()).translate(CONTEXT, text.encode()) or text


def tr(template: str, /, **values: Any) -> str:
    """Translate, then put `values` in; `engine.messages.fill` tells how."""
    text = _translated(template)
    if reword := REWORDING.get():
        text = reword(text, values)
    worded = {name: _worded(value) for name, value in values.items()}
    for name in ("stream", "material", "type"):  # in quotes, it is what the planner has typed or must type
        if isinstance(values.get(name), str) and f"“{{{name}}}" not in template:
            worded[name] = term(values[name])
    return messages.fill(text, worded, signs()) if worded else text


def _worded(value: Any) -> Any:
    return list(map(_worded, value)) if isinstance(value, list) else said(value) if isinstance(value, Note) else value


def said(note: Note) -> str:
    return tr(note.template, **note.values)


def term(names: str) -> str:
    """A stream or a type, or a list of those, with any of the TERMS translated."""
    return "".join(_translated(part) if part in TERMS else part for part in re.split("(, | / )", names))


def signs() -> str:
    """For decimals and for thousands."""
    return _signs(language())


@cache
def _signs(code: str) -> str:
    return f"{QLocale(code).decimalPoint()}{QLocale(code).groupSeparator()}"


def number(value: float) -> str:
    return messages.number(value, signs())


def roughly(value: float) -> str:
    """As `number`, but whole unless it is small. A half rounds up, as in QGIS's layouts."""
    return number(math.floor(value + 0.5) if value >= WHOLE_FROM else value)


def percent(share: float) -> str:
    return messages.percent(share, signs())


def date_in_words(day: QDate) -> str:
    return str(QLocale(language()).toString(day, _translated(Note("d MMMM yyyy").template)))
