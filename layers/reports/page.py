"""What a report is made of, and how it becomes HTML. The template escapes every text."""

from __future__ import annotations

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from ...engine import __version__
from ...i18n import RESOURCES, tr


def embedded(kind: str, data: bytes) -> str:
    """A picture as an address that holds it."""
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


@dataclass(frozen=True)
class Map:
    """`legend` pairs each symbol's picture ("" for a heading) with its words; the scale bar is a share of the width."""

    picture: str
    legend: list[tuple[str, str]]
    scale_share: float
    scale_text: str


@dataclass(frozen=True)
class Table:
    """The first `words` columns are text and the rest figures. A `grid` has many narrow columns."""

    head: Sequence[str]
    rows: Sequence[Sequence[Any]]
    words: int = 1
    grid: bool = False


@dataclass(frozen=True)
class Section:
    """A heading, and whichever of the rest it has."""

    title: str
    text: Sequence[str] = ()
    map: Map | None = None
    chart: str = ""
    table: Table | None = None


@dataclass(frozen=True)
class Page:
    """`figures` are the few large numbers under the finding, each with its caption."""

    finding: str
    figures: list[tuple[str, str]]
    sections: list[Section] = field(default_factory=list)


def _unbroken(value: Any) -> Any:
    """No line break between a figure and its unit."""
    return re.sub(r"(?<=\d) (?=(?:m|km|min)\b|%)", "\u00a0", value) if isinstance(value, str) else value


def render(page: Page, title: str, settings: list[tuple[str, str]]) -> str:
    """The whole file."""
    import jinja2  # it comes with QGIS, and only reports need it

    loader = jinja2.FileSystemLoader(RESOURCES / "report")
    template = jinja2.Environment(
        loader=loader, autoescape=True, finalize=_unbroken, undefined=jinja2.StrictUndefined
    ).get_template("page.html")
    sections = [*page.sections, Section(tr("Settings"), table=Table([], settings, words=2))]
    made = tr("Made on {date} with Dropsite {version}.", date=date.today().isoformat(), version=__version__)
    return str(template.render(title=title, finding=page.finding, figures=page.figures, sections=sections, made=made))
