"""A page as one HTML file that needs no internet. The template escapes every text."""

from __future__ import annotations

import base64
import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QDate

from ..engine import __version__
from ..i18n import RESOURCES, date_in_words, language, tr
from . import maps
from .page import Page, View, paragraph


def _embedded(kind: str, data: bytes | str) -> str:
    return f"data:{kind};base64,{base64.b64encode(data.encode() if isinstance(data, str) else data).decode()}"


def _unbroken(value: Any) -> Any:
    """No line break between a figure and its unit."""
    is_text = isinstance(value, str) and not hasattr(value, "__html__")  # what a macro gives is markup already
    return re.sub(r"(?<=\d) (?=(?:m|km|min)\b|%|·)", "\u00a0", value) if is_text else value


def write(page: Page, drawn: Mapping[str, maps.Drawn], path: Path) -> None:
    """`drawn` has the layers that the views name."""

    def picture(view: View, width_mm: float) -> bytes:
        return maps.draw(view, page.paper.crs, drawn[view.layers], width_mm)

    legend = partial(maps.legend, crs=page.paper.crs, drawn=drawn)
    text = filled("page.html", page=page, picture=picture, legend=legend, maps=maps, words=frame_words())
    path.write_text(text, encoding="utf-8")


def frame_words() -> dict[str, str]:
    """Those that every report has."""
    made = tr("Made on {date} with Dropsite {version}.", date=date_in_words(QDate.currentDate()), version=__version__)
    made = paragraph(tr("Figures are rounded, so sums can differ slightly."), made)
    return {
        "decision": tr("Proposed decision"),
        "continued": tr("More follows after the map."),
        "caveats": tr("What these figures are based on"),
        "made": made,
    }


def filled(template: str, **values: Any) -> str:
    import jinja2  # it comes with QGIS, and only reports need it

    loader = jinja2.FileSystemLoader(RESOURCES / "report")
    templates = jinja2.Environment(loader=loader, autoescape=True, finalize=_unbroken, undefined=jinja2.StrictUndefined)
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    return str(templates.get_template(template).render(embedded=_embedded, language=language(), **values))
