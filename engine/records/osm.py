"""The job that reads an OpenStreetMap file."""

from __future__ import annotations

from dataclasses import dataclass

from ..record import Record
from .wire import Job, Shapes

NODE = "node:"  # before the keys of a node's tags, on the short piece of street that stands for it
TURNING_PLACES = ("turning_circle", "turning_loop", "mini_roundabout")
PIECE_M = 1.0  # such a piece reaches this far to either side of its node


@dataclass(frozen=True, eq=False)
class Things(Record):
    """Each id begins with n, w or r. The shapes are in degrees."""

    ids: list[str]
    tags: list[dict[str, str]]
    shapes: Shapes


@dataclass(frozen=True, eq=False)
class OsmAnswer(Record):
    """Beside the ways, `lines` has a line for each turn restriction, drawn from one street into the other.

    The counts are of what the file holds only in part, and of the restrictions whose ways do not meet as they say.
    """

    points: Things
    lines: Things
    areas: Things
    cut_buildings: int
    cut_lines: int
    faulty_turns: int


@dataclass(frozen=True)
class OsmJob(Job[OsmAnswer]):
    """Read the points, lines and areas that have one of their keys.

    Lines must touch `line_box`, and all else `box`. Each is west, south, east and north.
    """

    path: str
    point_keys: list[str]
    line_keys: list[str]
    area_keys: list[str]
    box: list[float]
    line_box: list[float]
