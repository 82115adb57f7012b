"""Points at one doorstep, between which nobody goes out to the street and back."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, finite_rows
from .graph import SAME_PLACE_M
from .snapping import obstructed

_ONE_PLOT_M = 5.0  # points this close are neighbours even if they join different streets
_BEND_M = 1.0  # on a bend, two points join the street a little farther apart than they lie


@dataclass(frozen=True, eq=False)
class Doors:
    """Points on the ground's plane, and where each joins the street: NaN if it does not."""

    xy: Floats
    foot: Floats

    @property
    def leg_m(self) -> Floats:
        """The way to the street."""
        return np.hypot(*(self.xy - self.foot).T)


def doorsteps(homes: Doors, sites: Doors, walls: Any, divides: Any) -> tuple[Ints, Ints]:
    """The pairs that are nearer to each other than either is to the street, and join the same stretch of it.

    Those that join different streets may have a fence or a river between them that no layer shows.
    """
    placed, joined = np.flatnonzero(finite_rows(homes.foot)), np.flatnonzero(finite_rows(sites.foot))
    around = KDTree(homes.xy[placed], balanced_tree=False).query_ball_point(sites.xy[joined], sites.leg_m[joined])
    home, site = placed[np.fromiter(chain.from_iterable(around), int)], joined.repeat([len(own) for own in around])
    apart = np.hypot(*(homes.xy[home] - sites.xy[site]).T)
    together = (np.hypot(*(homes.foot[home] - sites.foot[site]).T) <= apart + _BEND_M) | (apart <= _ONE_PLOT_M)
    near = together & (apart <= homes.leg_m[home]) & (homes.leg_m[home] > SAME_PLACE_M)
    home, site = home[near], site[near]
    free = ~obstructed(homes.xy[home], sites.xy[site], walls, divides)
    return home[free], site[free]
