"""What a run ends in: facts, from which the log, the papers and the panel make their words when they need them.

A project stores its results under the names of their classes and fields. To rename one takes a migration.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, ClassVar

from ..engine.messages import Note
from ..engine.record import Record
from ..i18n import number, said
from ..reports.page import Figure, Page, Paper
from ..reports.workbook import Sheet


class Result(Record):
    def values(self) -> dict[str, Any]:
        """By output id. A tool gives those of them that it declares."""
        raise NotImplementedError

    def summary(self) -> list[str]:
        """The paragraphs that end the log."""
        raise NotImplementedError


@dataclass
class Tally(Result):
    """Of a tool that prepares data."""

    figures: dict[str, Any]
    sentences: list[Note]

    def values(self) -> dict[str, Any]:
        return self.figures

    def summary(self) -> list[str]:
        return list(map(said, self.sentences))


@dataclass
class Reported(Result):
    """One that has a report, whose maps show the outputs that are `DRAWN`, the first on top."""

    DRAWN: ClassVar[tuple[str, ...]] = ()

    paper: Paper

    def page(self) -> Page:
        raise NotImplementedError

    def sheets(self) -> list[Sheet]:
        return []

    def headline(self) -> list[Figure]:
        """For the panel: the main figure, and then the others."""
        raise NotImplementedError

    def verdict(self) -> str:
        """The line beneath those."""
        return self.summary()[0]


def tally(reasons: Iterable[str], most: int | None = None) -> str:
    """ "garage or shed (120), too small (4)"; of many, the `most` commonest."""
    counts = Counter(filter(None, reasons))
    listed = [f"{reason} ({number(count)})" for reason, count in counts.most_common(most)]
    return ", ".join(listed + (["…"] if len(listed) < len(counts) else []))
