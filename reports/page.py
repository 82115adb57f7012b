"""What a report is made of. A page holds no map picture, so it is quick to make."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from ..engine.messages import ENGLISH, Note
from ..engine.record import Record
from ..i18n import number, said, signs, tr
from .counted import Counted

UNKNOWN_CURRENCY = "¤"
_CAVEAT_LETTERS, _FIRST_LETTERS = 1100, 2300
Box = Sequence[float]  # left, bottom, right and top in the paper's CRS
Figure = Sequence[str]  # and its caption


@dataclass(frozen=True)
class View(Record):
    """A map to be drawn. `marks` are lettered squares on it, and `layers` names what it shows.

    The `insets` are small maps of outlying parts.
    """

    box: Box
    caption: str = ""
    marks: dict[str, Box] = field(default_factory=dict)
    layers: str = ""
    insets: Sequence[View] = ()

    @property
    def shape(self) -> float:
        """Its height against its width."""
        return (self.box[3] - self.box[1]) / (self.box[2] - self.box[0])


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
    """What every paper on a run says of it. `travel` ends the sentence "Trips are measured …".

    `extent` is the one that the planner gave for the main map.
    """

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
    language: str = "en"
    extent: Box | None = None

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (self.place, self.name)))

    @property
    def credit(self) -> str:
        named = "; ".join(self.credits).replace("© OpenStreetMap contributors", tr("© OpenStreetMap contributors"))
        return tr("Data: {credits}.", credits=named.rstrip(".")) if named else ""

    def money(self, amount: float, cents: bool = False) -> str:
        """Whole, unless it is small or its `cents` matter."""
        figure = f"{abs(amount):,.2f}".translate(str.maketrans(ENGLISH, signs()))
        if (abs(amount) >= 100 and not cents) or not amount % 1:
            figure = number(round(abs(amount)))
        written = tr("{currency} {amount}", currency=self.currency, amount=figure).strip()
        if self.currency == UNKNOWN_CURRENCY:
            written = tr("{amount} units", amount=figure)
        return ("−" if amount < 0 else "") + written.replace(" ", "\N{NO-BREAK SPACE}")

    def appendix(self) -> list[Section]:
        """How the result was made."""
        return [Section(tr("Appendix: settings and data"), table=Table([], self.settings, words=2), small=True)]


@dataclass(frozen=True)
class Page(Record):
    """The first sheet has the `finding`, its `lead`, a few large `figures`, the caveats and the `overview`.

    A paper that asks for a `decision` leads with that, and answers a reader's first questions in its `points`.
    """

    paper: Paper
    finding: str
    lead: str
    figures: Sequence[Figure]
    overview: View | None
    sections: Sequence[Section]
    decision: str = ""
    points: dict[str, str] = field(default_factory=dict)

    @property
    def caveats(self) -> str:
        return paragraph(*map(said, self.paper.caveats))

    @property
    def parted_caveats(self) -> tuple[str, str]:
        """The shortest, for which there is room above the map; and the others."""
        texts = list(map(said, self.paper.caveats))
        by_length = sorted(texts, key=len)
        fit = [text for text, total in zip(by_length, accumulate(map(len, by_length))) if total <= _CAVEAT_LETTERS]
        first = [text for text in texts if text in fit or not self.overview]
        return paragraph(*first), paragraph(*(text for text in texts if text not in first))

    @property
    def is_crowded(self) -> bool:
        """Whether its first words leave no room for the map."""
        return len(paragraph(self.decision, self.lead, *self.points.values(), self.parted_caveats[0])) > _FIRST_LETTERS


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
    return tr(
        "Only the first {n} of {all} are listed here. The layers and the spreadsheet have the full list.",
        n=shown,
        all=count,
    )
