"""The job that shows an installation to work."""

from __future__ import annotations

from dataclasses import dataclass

from ..record import Record
from .wire import Job


@dataclass(frozen=True)
class CheckAnswer(Record):
    """The version of Python and of each library."""

    versions: dict[str, str]


@dataclass(frozen=True)
class CheckJob(Job[CheckAnswer]):
    """Load every library, and solve a test problem."""

    answer = CheckAnswer
