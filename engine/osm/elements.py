"""What is kept of a file's ways and relations while it is read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats

Tags = dict[str, str]


@dataclass(frozen=True)
class Way:
    """`flat` has longitude and latitude by turns, with NaN for a missing node. Only a line has its nodes' `refs`."""

    id: int
    tags: Tags
    flat: Sequence[float]
    refs: list[int]
    is_closed: bool

    @property
    def xy(self) -> Floats:
        return np.array(self.flat, float).reshape(-1, 2)

    @property
    def is_whole(self) -> bool:
        return not math.isnan(sum(self.flat))


@dataclass(frozen=True)
class Relation:
    """A member is its type's letter, its id and its role."""

    id: int
    tags: Tags
    members: list[tuple[str, int, str]]

    def refs(self, kind: str, role: str | None = None) -> list[int]:
        """The ids of its members of one type: all of them, or those with this role."""
        return [ref for letter, ref, given in self.members if letter == kind and role in (None, given)]


@dataclass(frozen=True)
class Thing:
    """Its shape is None where the file holds too little of it."""

    id: str
    tags: Tags
    shape: Any
