"""What a report is made of. A page holds no map picture, so it is quick to make and can be kept as JSON."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..i18n import tr
from .counted import Counted

Box = Sequence[float]  # left, bottom, right and top in the page's CRS


@dataclass(frozen=True)
class View:
    """A map to be drawn. `marks` are lettered squares on it, and `layers` names what it shows."""

    box: Box
    caption: str = ""
    marks: dict[str, Box] = field(default_factory=dict)
    layers: str = ""


@dataclass(frozen=True)
class Table:
    """The first `words` columns are text and the rest figures. A `grid` has many narrow columns."""

    head: Sequence[str]
    rows: Sequence[Sequence[Any]]
    words: int = 1
    grid: bool = False


@dataclass(frozen=True)
class Section:
    """A heading, and whichever of the rest it has. Several views, or charts, stand side by side."""

    title: str
    text: Sequence[str] = ()
    table: Table | None = None
    views: Sequence[View] = ()
    charts: Sequence[str] = ()
    small: bool = False


@dataclass(frozen=True)
class Paper:
    """What a run tells its report. `travel` ends the sentence "Reach is measured …"."""

    place: str
    name: str
    counted: Counted
    travel: str
    credit: str
    settings: list[tuple[str, str]]
    notes: list[str]


@dataclass(frozen=True)
class Page:
    """The first sheet has the `finding`, its `lead`, a few large `figures` with their captions, and the `overview`."""

    place: str
    name: str
    finding: str
    lead: Sequence[str]
    figures: Sequence[Sequence[str]]
    overview: View | None
    sections: Sequence[Section]
    crs: str
    credit: str
    caveats: Sequence[str] = ()  # what was assumed or left out

    @property
    def title(self) -> str:
        """The place and the plan's name."""
        return " · ".join(filter(None, (self.place, self.name)))

    @classmethod
    def restored(cls, stored: dict[str, Any]) -> Page:
        """From what `dataclasses.asdict` gave."""

        def section(own: dict[str, Any]) -> Section:
            table, views = own["table"] and Table(**own["table"]), [View(**view) for view in own["views"]]
            return Section(**{**own, "table": table, "views": views})

        overview = stored["overview"] and View(**stored["overview"])
        return cls(**{**stored, "overview": overview, "sections": list(map(section, stored["sections"]))})


def hyphenated(title: str) -> str:
    """For a file's name."""
    return re.sub(r"\W+", "-", title).strip("-")


def cut_short(shown: int, count: int) -> list[str]:
    """A sentence, if a list is."""
    return [
        tr("The first {n} of {all} are listed here; the layers and the spreadsheet have all.", n=shown, all=count)
    ] * (shown < count)
