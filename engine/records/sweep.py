"""The job that solves many scenarios. Each outcome is handed over as it finishes, so that Cancel keeps it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ..arrays import Ints
from ..messages import Note
from ..record import Record
from .models import Model
from .parts import Facts, SearchPart
from .siting import Figures, Takings
from .wire import Done, Job


@dataclass(frozen=True)
class Scenario(Record):
    """Its number, from 1, and its settings. None leaves one as the study has it."""

    number: int
    count: int | None = None
    radius: float | None = None
    factor: float | None = None  # on the capacities
    beta: float | None = None
    sample: int | None = None  # of candidates


@dataclass(frozen=True, eq=False)
class Solved(Record):
    """A scenario with a plan.

    Attributes:
        sites: the open ones, in visiting order where there is a tour; `takings` has a row for each.
        n_stops: how many of them are on the tour; the truck cannot get to the rest.
        inner_radii, tiers: the weight served up to each inner radius from the one before, and then beyond them.
    """

    scenario: Scenario
    seconds: float
    figures: Figures
    sites: Ints
    takings: Takings
    inner_radii: list[float]
    tiers: list[float]
    tour_length: float | None = None
    alpha: float | None = None
    n_stops: int = 0


@dataclass(frozen=True, eq=False)
class Unsolved(Record):
    """A scenario with no plan. Its `status` is "impossible" only where that is proven, and else "failed"."""

    scenario: Scenario
    seconds: float | None
    status: str
    reason: Note


Outcome = Union[Solved, Unsolved]


@dataclass(frozen=True, eq=False)
class SweepJob(Job[Done]):
    """`sample` numbers each site's candidate sample, with 0 for those in all. `scheduler` is Dask's, or ""."""

    facts: Facts
    model: Model
    search: SearchPart
    scenarios: list[Scenario]
    sample: Ints
    scheduler: str
