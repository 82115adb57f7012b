"""Street lines, and the rules on them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ..messages import InputError
from ..routes import WHERE_ROOM
from .ground import Ground


@dataclass(frozen=True, eq=False)
class Streets:
    """Street lines and the rules on them, in the CRS of the points that use them.

    Attributes:
        lines: shapely lines, or their WKB.
        forward, backward: whether each line may be travelled as drawn, and against that.
        speed_kmh: on each line; read only when costs are minutes. Default: the network's own speed.
        tolerance_m: a dead end is linked to the lines that are this near, where that is a real gap.
        barriers: lines and polygons that nobody crosses.
        joinable: False for lines that have no doors, such as tunnels and motorways. If it is given, points pass
            over those, and over one-way traps, for an ordinary street.
        ends_only: lines that a trip may use only where it starts or ends, such as private roads.
        level: each line's level, 0 on the ground. Lines of two levels do not join where they cross.
        end_levels: instead, a column for the level of each line's start and one for its end. Only equals join.
        noded: whether a line has a vertex in common with another only at a junction, as in OpenStreetMap. `level`
            then keeps lines apart only where they were cut at the crossing.
        crossings_join: whether lines of one level that cross without a shared vertex make a junction. With None
            they do not, but streets that are broken up by such crossings, or by gaps, are refused.
        banned, only: lines that are drawn from one street into another. The first are turns that nobody may take.
            Who comes the way that one of the second begins must follow it. Those that fit no streets are passed over.
        drawn_bans: as `banned`, but each must fit the streets.
        turning: lines on which there is room to turn round.
        u_turns: where else a vehicle may turn round, beside dead ends. It counts where some turns are banned.
        turn_times: whether turns take a truck's time, where costs are minutes.
    """

    lines: Any
    forward: ArrayLike = True
    backward: ArrayLike = True
    speed_kmh: ArrayLike | None = None
    tolerance_m: float = 0.0
    barriers: Any = ()
    joinable: ArrayLike | None = None
    ends_only: ArrayLike = False
    level: ArrayLike = 0
    end_levels: ArrayLike | None = None
    noded: bool = False
    crossings_join: bool | None = False
    banned: Any = ()
    only: Any = ()
    drawn_bans: Any = ()
    turning: ArrayLike = False
    u_turns: int = WHERE_ROOM
    turn_times: bool = False

    def __post_init__(self) -> None:
        if not self.tolerance_m >= 0:
            raise InputError("TOLERANCE must be 0 metres or more.")


def geometries(shapes: Any) -> Any:
    """An array of shapely geometries from geometries or WKB; None where there is none."""
    shapes = np.array(list(shapes), dtype=object)
    if not any(isinstance(shape, bytes) for shape in shapes):
        return shapes
    return shapely.from_wkb([shape or None for shape in shapes], on_invalid="ignore")  # a line of one vertex


def on_plane(shapes: Any, ground: Ground) -> Any:
    """As `geometries`, on the ground's plane."""
    return shapely.transform(geometries(shapes), ground.to_plane)
