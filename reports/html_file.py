"""A page as one HTML file that needs no internet. The template escapes every text."""

from __future__ import annotations

import base64
import re
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from ..engine import __version__
from ..i18n import RESOURCES, tr
from . import maps
from .page import Page, View


def _embedded(kind: str, data: bytes | str) -> str:
    return f"data:{kind};base64,{base64.b64encode(data.encode() if isinstance(data, str) else data).decode()}"


def _unbroken(value: Any) -> Any:
    """No line break between a figure and its unit."""
    is_text = isinstance(value, str) and not hasattr(value, "__html__")  # what a macro gives is markup already
    return re.sub(r"(?<=\d) (?=(?:m|km|min)\b|%|·)", "\u00a0", value) if is_text else value


def render(page: Page, drawn: Mapping[str, maps.Drawn]) -> str:
    """The whole file. `drawn` has the layers that the views name."""

    def picture(view: View, across: int) -> maps.Picture:
        return maps.draw(view, page.paper.crs, drawn[view.layers], across)

    def legend(views: Sequence[View]) -> list[tuple[bytes, str]]:
        names = dict.fromkeys(view.layers for view in views)
        return list(dict.fromkeys(row for name in names for row in maps.legend(drawn[name])))

    return filled(
        "page.html",
        page=page,
        picture=picture,
        legend=legend,
        caveats_title=tr("What these figures rest on"),
        made=tr("Made on {date} with Dropsite {version}.", date=date.today().isoformat(), version=__version__),
    )


def filled(template: str, **values: Any) -> str:
    import jinja2  # it comes with QGIS, and only reports need it

    loader = jinja2.FileSystemLoader(RESOURCES / "report")
    templates = jinja2.Environment(loader=loader, autoescape=True, finalize=_unbroken, undefined=jinja2.StrictUndefined)
    return str(templates.get_template(template).render(embedded=_embedded, **values))
