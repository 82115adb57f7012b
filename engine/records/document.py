"""The job that writes a text document."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..record import Record
from .wire import Done, Job


@dataclass(frozen=True)
class Picture(Record):
    """`image` is its place among the job's images, and `words` describe it to those who cannot see it."""

    image: int
    width_mm: float
    height_mm: float
    words: str = ""


@dataclass(frozen=True)
class Passage(Record):
    """A paragraph of texts and pictures. Its `style` is "title", "heading", "strong", "lead", "small" or "text"."""

    style: str
    parts: Sequence[str | Picture]


@dataclass(frozen=True)
class Grid(Record):
    """A table. The first `words` columns are text, and the rest figures."""

    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: int


@dataclass(frozen=True)
class DocumentJob(Job[Done]):
    """For an A4 page with 180 mm of text, as an OpenDocument file at `path`. The `images` are PNG files."""

    path: str
    title: str
    language: str
    blocks: Sequence[Passage | Grid]
    images: list[bytes]
