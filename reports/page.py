"""What a report is made of. A page holds no map picture, so it is quick to make."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..engine.messages import Note, number
from ..engine.record import Record
from ..i18n import said, tr
from .counted import Counted

Box = Sequence[float]  # left, bottom, right and top in the paper's CRS
Figure = Sequence[str]  # and its caption
_MOST_NOTES = 12


@dataclass(frozen=True)
class View(Record):
    """A map to be drawn. `marks` are lettered squares on it, and `layers` names what it shows."""

    box: Box
    caption: str = ""
    marks: dict[str, Box] = field(default_factory=dict)
    layers: str = ""


@dataclass(frozen=True)
class Table(Record):
    """The first `words` columns are text and the rest figures. A `grid` has many narrow columns."""

    head: Sequence[str]
    rows: Sequence[Sequence[Any]]
    words: int = 1
    grid: bool = False

    @classmethod
    def of(cls, columns: Mapping[str, Iterable[Any]], words: int = 1) -> Table:
        """From each column's cells, by its head."""
        return cls(list(columns), list(zip(*columns.values())), words)


@dataclass(frozen=True)
class Section(Record):
    """A heading, and whichever of the rest it has. `text` has a line for each paragraph.

    Several charts stand in pairs, unless they are `wide`.
    """

    title: str
    text: str = ""
    table: Table | None = None
    views: Sequence[View] = ()
    charts: Sequence[str] = ()
    small: bool = False
    wide: bool = False


@dataclass(frozen=True)
class Paper(Record):
    """What every paper on a run says of it. `travel` ends the sentence "Trips are measured …"."""

    place: str
    name: str
    counted: Counted
    travel: Note
    crs: str = ""
    credits: Sequence[str] = ()
    settings: Sequence[Sequence[str]] = ()
    caveats: Sequence[Note] = ()
    warnings: Sequence[Note] = ()
    currency: str = ""

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (self.place, self.name)))

    @property
    def credit(self) -> str:
        return tr("Data: {credits}.", credits="; ".join(self.credits).rstrip(".")) if self.credits else ""

    def money(self, amount: float, cents: bool = False) -> str:
        """Whole, unless it is small or its `cents` matter."""
        whole = (abs(amount) >= 100 and not cents) or not amount % 1
        figure = number(round(abs(amount))) if whole else f"{abs(amount):,.2f}"
        return ("−" if amount < 0 else "") + f"{self.currency}\N{NO-BREAK SPACE}{figure}".strip()

    def appendix(self, notes: Sequence[str] = ()) -> list[Section]:
        """What the planner should check, and how the result was made."""
        settings = Section(tr("Settings and data"), table=Table([], self.settings, words=2), small=True)
        text = "\n".join(notes[:_MOST_NOTES])
        if len(notes) > _MOST_NOTES:
            text += "\n" + tr("The log has {n} more.", n=len(notes) - _MOST_NOTES)
        return [Section(tr("Notes for the planner"), text, small=True), settings] if notes else [settings]


@dataclass(frozen=True)
class Page(Record):
    """The first sheet has the `finding`, its `lead`, a few large `figures`, the caveats and the `overview`."""

    paper: Paper
    finding: str
    lead: str
    figures: Sequence[Figure]
    overview: View | None
    sections: Sequence[Section]

    @property
    def caveats(self) -> str:
        return paragraph(*map(said, self.paper.caveats))


def paragraph(*sentences: str) -> str:
    """Those that are not empty, on one line."""
    return " ".join(filter(None, sentences))


def hyphenated(title: str) -> str:
    """For a file's name, and short enough for any system."""
    return re.sub(r"\W+", "-", title).strip("-")[:80]


def cut_short(shown: int, count: int) -> str:
    """A sentence, if a list is."""
    if shown >= count:
        return ""
    return tr("The first {n} of {all} are listed here; the layers and the spreadsheet have all.", n=shown, all=count)
