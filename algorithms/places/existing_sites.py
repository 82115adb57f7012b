"""Today's list as sites: the rows on one spot are one, and only those that take the material count."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...bridge.listening import caveat
from ...engine.arrays import Floats, Ints, Mask, finite_rows, totals
from ...i18n import tr
from ...layers import nearness
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wgs84
from .materials import Materials

ONE_SPOT_M = 0.1  # more than a position moves when it is reprojected, or written with six decimals of a degree
_LONG_CHAIN_M = 25.0  # more than a row of containers is long


@dataclass(frozen=True, eq=False)
class Existing:
    """The rows of EXISTING, and the sites that they make.

    Attributes:
        within_m: how near rows are one site; None keeps them all apart.
        first: for each row, the first row of its site. Rows of every material make up a site, so that it has the same
            id whichever is asked for.
        counts: the rows that take the material.
        capacity: what the planner gave as a row's capacity, or "".
    """

    layer: InputLayer
    frame: Frame
    xy: Floats
    materials: Materials
    within_m: float | None
    first: Ints
    counts: Mask
    capacity: str = ""

    @classmethod
    def of(cls, layer: InputLayer, frame: Frame, xy: Floats, materials: Materials, within_m: float | None) -> Existing:
        """Merge the rows, and say so."""
        if not (layer.crs.isValid() and frame.crs.isValid()) and _look_like_degrees(xy):
            frame = replace(frame, crs=wgs84())
        first: Ints = np.arange(len(layer))
        if within_m is not None:
            within_m = max(within_m, ONE_SPOT_M)
            (space,) = nearness.in_metres(frame, xy)
            first = nearness.Index(space).chains(within_m)
            _tell_of_merging(layer, frame, space, first, within_m)
        wanted = [materials.accepts[name] for name in materials.wanted] or [np.ones(len(layer), bool)]
        return cls(layer, frame, xy, materials, within_m, first, np.asarray(np.any(wanted, axis=0)))

    @cached_property
    def leads(self) -> Ints:
        """For each site that counts, the first of its rows that does. The site has that row's position."""
        rows = np.flatnonzero(self.counts)
        return rows[np.unique(self.first[rows], return_index=True)[1]]

    @cached_property
    def site_of(self) -> Ints:
        """For each row, its site's place among the `leads`; -1 where that site does not count."""
        place = np.full(len(self.layer), -1)
        place[self.first[self.leads]] = np.arange(len(self.leads))
        return place[self.first]

    @cached_property
    def counted(self) -> InputLayer:
        """The rows that count."""
        return self.layer.only(np.flatnonzero(self.counts).tolist())

    @cached_property
    def merged(self) -> dict[int, list[int]]:
        """For the lead of each site that counts and has several rows, all of those."""
        found: dict[int, list[int]] = {}
        several = (np.bincount(self.first)[self.first] > 1) & (self.site_of >= 0)
        for row, lead in zip(np.flatnonzero(several).tolist(), self.leads[self.site_of[several]].tolist()):
            found.setdefault(lead, []).append(row)
        return found

    def total(self, amounts: Floats | Mask) -> Floats:
        """Each site's sum, from an amount for each of the `counted` rows."""
        return totals(self.site_of[self.counts], amounts, len(self.leads))

    def beneath(self, xy: Floats) -> Ints:
        """For each position, the first row of the site that it lies on, or -1. A site that counts comes first."""
        if self.within_m is None:
            return np.full(len(xy), -1)
        points, rows = nearness.in_metres(self.frame, xy, self.xy)
        counting, any_site = (
            nearness.Index(np.where(among[:, None], rows, np.nan)).nearest(points, self.within_m)
            for among in (self.site_of >= 0, self.site_of < 0)
        )
        return np.append(self.first, -1)[np.where(counting >= 0, counting, any_site)]


def _look_like_degrees(xy: Floats) -> bool:
    """Beside a cost table, positions with no CRS are let through. Taken as metres, a whole town would be one spot."""
    xy = xy[finite_rows(xy)]
    return bool(len(xy) and (np.abs(xy) <= (360, 90)).all() and np.ptp(xy, axis=0).max() < 5 and (xy % 1).any())


def _tell_of_merging(layer: InputLayer, frame: Frame, space: Floats, first: Ints, within_m: float) -> None:
    sites = len(np.unique(first))
    if sites == len(layer):
        return
    about = {"rows": len(layer), "n": sites, "metres": within_m}
    frame.feedback.pushInfo(
        layer.says(
            tr("rows within {metres} m of each other are one site, so {rows} rows make {n} {n:site|sites}.", **about)
            if within_m > ONE_SPOT_M
            else tr(
                "rows on one spot are one site, so {rows} rows make {n} {n:site|sites}. "
                "A MERGE_WITHIN of -1 keeps them apart.",
                **about,
            )
        )
    )
    away_m = np.nan_to_num(np.linalg.norm(space - space[first], axis=1))
    if len(long := np.unique(first[away_m > max(2 * within_m, _LONG_CHAIN_M)])):
        caveat(
            frame.feedback,
            layer.says(
                tr(
                    "chains of rows, each near the next, make sites up to {metres} m long; they begin at {features}. "
                    "Such a site counts at one point only.",
                    metres=round(away_m.max()),
                    features=layer.some(long),
                )
            ),
        )
