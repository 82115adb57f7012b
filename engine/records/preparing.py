"""The jobs that come before a plan: to check the solver, to read a file, and to prepare demand and candidates."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Union

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..record import Record
from .parts import SearchPart, StreetRules, StreetsPart
from .wire import Job, Shapes


@dataclass(frozen=True)
class CheckAnswer(Record):
    versions: dict[str, str]


@dataclass(frozen=True)
class CheckJob(Job[CheckAnswer]):
    """Show that the solver works."""


@dataclass(frozen=True)
class EncodingAnswer(Record):
    name: str


@dataclass(frozen=True)
class EncodingJob(Job[EncodingAnswer]):
    path: str


@dataclass(frozen=True, eq=False)
class MeasureAnswer(Record):
    """Each shape's area, and its metres to the nearest shape of each of the job's `others`.

    `zone` and `member` are the pairs in which a zone holds one of the job's points. `among` is the share of each
    zone that lies among the shapes: in their convex hull, or near it.
    """

    area: Floats
    distances: list[Floats]
    zone: Ints
    member: Ints
    among: Floats


@dataclass(frozen=True, eq=False)
class MeasureJob(Job[MeasureAnswer]):
    """Measure `shapes` on the ground. `xy` has a point for each."""

    crs: str
    xy: Floats
    shapes: Shapes
    others: list[Shapes] = field(default_factory=list)
    zones: Shapes = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class KerbAnswer(Record):
    """The metres from each place to a street on which a truck can come and go, and the point that they are from.

    They are infinite beyond the job's limit, and all NaN where there is no such street at all.
    """

    metres: Floats
    xy: Floats


@dataclass(frozen=True, eq=False)
class KerbJob(Job[KerbAnswer]):
    """A place with one of the `outlines` is measured from its edge."""

    crs: str
    xy: Floats
    outlines: Shapes
    streets: StreetsPart
    limit_m: float


@dataclass(frozen=True, eq=False)
class SpreadAnswer(Record):
    """Points, each with the job's shape that it is `of`, and its share of that. They are in the order of the shapes."""

    xy: Floats
    of: Ints
    share: Floats
    on_street: Mask
    outlines: Shapes


@dataclass(frozen=True, eq=False)
class SpreadJob(Job[SpreadAnswer]):
    """Turn each of `shapes` that is wider than `spacing_m` into several points. The others keep their point in `xy`.

    A shape that has some of the `streets` in it is spread along those. Without streets, it can also `draw_cells`.
    """

    crs: str
    xy: Floats
    shapes: Shapes
    spacing_m: float
    streets: Shapes = field(default_factory=list)
    draw_cells: bool = False


@dataclass(frozen=True)
class ByCovering(Record):
    """The `count` homes of a random sample that cover the most of it."""

    count: int
    radius_m: float
    sample_size: int


@dataclass(frozen=True)
class ByClusters(Record):
    count: int


@dataclass(frozen=True)
class AlongStreets(Record):
    """Points on `lines` that have a home within `radius_m`, and where a point may join them."""

    lines: Shapes
    rules: StreetRules
    spacing_m: float
    radius_m: float


@dataclass(frozen=True)
class AtKerbs(Record):
    """Points beside the lines that have `kerbs`, where a truck gets by these `rules`."""

    lines: Shapes
    rules: StreetRules
    kerbs: Mask
    spacing_m: float
    radius_m: float


@dataclass(frozen=True)
class OnGrid(Record):
    spacing_m: float


@dataclass(frozen=True, eq=False)
class AtPlaces(Record):
    """The given points, in their order."""

    xy: Floats


@dataclass(frozen=True, eq=False)
class Surroundings(Record):
    """What candidates keep out of: the `outlines` of buildings, and circles around those that are only points.

    Those that are placed among the homes move to one of the `streets`, if that is near.
    """

    outlines: Shapes = field(default_factory=list)
    centres: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    radius_m: Floats = field(default_factory=lambda: np.zeros(0))
    streets: Shapes = field(default_factory=list)


Placing = Union[AtPlaces, ByCovering, ByClusters, AlongStreets, AtKerbs, OnGrid]


@dataclass(frozen=True, eq=False)
class CandidatesAnswer(Record):
    """Each candidate's position, its sample (from 1), and the demand to which it is the nearest.

    `mean_m` and `max_m` tell how far the homes are from the last sample. Those at a kerb have their `line`, and the
    metres that a truck must reverse from them.
    """

    xy: Floats
    sample: Ints
    n_demand: Floats
    weight: Floats
    mean_m: float
    max_m: float
    line: Ints
    reverse_m: Floats


@dataclass(frozen=True, eq=False)
class CandidatesJob(Job[CandidatesAnswer]):
    """Generate candidates for the homes of `layer`: one set for each of `samples` seeds."""

    crs: str
    layer: str
    xy: Floats
    weight: Floats
    placing: Placing
    search: SearchPart
    samples: int = 1
    may_be_none: bool = False
    demand_radius: Floats | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)
