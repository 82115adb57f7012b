"""Today's sites: which rows are one site, and which of them take the material."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...bridge import log
from ...bridge.cures import stop
from ...engine.arrays import Floats, Ints, Mask, finite_rows, totals
from ...engine.messages import Note
from ...layers import nearness
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, like_degrees, wgs84
from ..run import Run
from ..tool import Tool
from . import materials
from .materials import Materials

APART = -1
ONE_SPOT_M = 0.1  # more than a position moves when it is reprojected, or written with six decimals of a degree
_LONG_CHAIN_M = 25.0  # more than a row of containers is long


def declare(tool: Tool, advanced: bool = False, material: bool = True) -> None:
    """EXISTING beside candidates, with its details. Without `material`, all materials count, and are in plain view."""
    tool.add_layer(
        "EXISTING",
        "Today's sites",
        "The collection sites that are open today. They stay open, and do not count as new sites.",
        optional=True,
        advanced=advanced,
    )
    declare_details(tool, advanced=material, material=material)


def declare_details(tool: Tool, advanced: bool = False, material: bool = True) -> None:
    """MATERIALS, MATERIAL, YES_WORDS and MERGE_WITHIN. `advanced` is about the first two."""
    tool.add_field(
        "MATERIALS",
        "Material fields (which say what a site takes)",
        "One field with lists such as “glass;paper”; or a field for each material, with X, yes or 1; or "
        "OpenStreetMap's other_tags. Leave this empty to use a field with a name like “materials”.",
        "EXISTING",
        several=True,
        advanced=advanced,
    )
    if material:
        tool.add_text(
            "MATERIAL",
            "Material (only today's sites that take it count)",
            "For example “glass”, or a list of materials. Kinds of the material count too, such as glass_bottles. "
            "Leave this empty to count all of today's sites.",
            advanced=advanced,
        )
    tool.add_text(
        "YES_WORDS",
        "Further words for yes",
        "Other words that mean yes in the material fields. The usual words of many languages are already known.",
        advanced=True,
    )
    tool.add_number(
        "MERGE_WITHIN",
        "Join today's containers into one site within (metres)",
        "Containers this close together count as one site, with their capacities and materials added up. A candidate "
        "this close counts as that site. Leave this empty to join only rows at the same position, or within 15 m in "
        "an OpenStreetMap file. -1 keeps all rows apart.",
        least=APART,
        advanced=True,
    )


def read(
    run: Run, layer: InputLayer, frame: Frame, measured: bool = True, streams: Sequence[str] | None = None
) -> Existing:
    """The sites in `layer`. With `streams`, which may be none, their materials matter even without MATERIAL."""
    stated_m = run.number("MERGE_WITHIN") or 0 if run.has("MERGE_WITHIN") else layer.one_place_m
    if APART < stated_m < 0:
        raise stop("MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart.")
    xy = frame.points(layer, measured)
    fields = run.names("MATERIALS") or ([] if streams is None else materials.fields_for(layer, streams))
    taken = materials.read(layer, fields, run.text("MATERIAL"), run.text("YES_WORDS"))
    if taken.fields:
        present = [name for name, rows in taken.accepts.items() if rows.any()]
        layer.tell("the materials are: {names}.", names=materials.listing(present) or "–")
        if (streams is not None or taken.asked) and taken.unsaid.any():
            log.caveat(
                "{n} of the {all} entries in the list of today's sites {n:has|have} no material on record, and "
                "{n:is|are} not counted.",
                n=taken.unsaid.sum(),
                all=len(layer),
            )
    if not (layer.crs.isValid() and frame.crs.isValid()) and like_degrees(xy[finite_rows(xy)]):
        frame = replace(frame, crs=wgs84())
    within_m = None if stated_m == APART else max(stated_m, ONE_SPOT_M)
    first = np.arange(len(layer)) if within_m is None else _merge(layer, frame, xy, within_m)
    counts = taken.taking(taken.wanted) if taken.asked else np.ones(len(layer), bool)
    capacity = (run.text("EXISTING_CAPACITY") or run.text("CAPACITY")).strip('"')
    listed = Existing(layer, frame, xy, taken, within_m, first, counts, capacity)
    if taken.asked:
        about = {"n": len(listed.leads), "all": len(np.unique(first)), "material": " / ".join(taken.wanted)}
        layer.tell("{n} of {all} {all:site|sites} {n:takes|take} {material}.", **about)
    return listed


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
    capacity: str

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


def _merge(layer: InputLayer, frame: Frame, xy: Floats, within_m: float) -> Ints:
    """For each row, the first row of its site. The log tells what was merged."""
    (space,) = nearness.in_metres(frame, xy)
    first = nearness.Index(space).chains(within_m)
    sites = len(np.unique(first))
    if sites == len(layer):
        return first
    if within_m > ONE_SPOT_M:
        merged = Note("rows within {metres} m of each other are one site", metres=within_m)
    else:
        merged = Note("rows at the same position are one site (set MERGE_WITHIN to -1 to keep them apart)")
    layer.tell("{merged}, so {rows} rows make {n} {n:site|sites}.", merged=merged, rows=len(layer), n=sites)
    away_m = np.nan_to_num(np.linalg.norm(space - space[first], axis=1))
    if len(long := np.unique(first[away_m > max(2 * within_m, _LONG_CHAIN_M)])):
        layer.caveat(
            "some rows form chains in which each is near the next. That makes sites up to {metres} m long, which "
            "begin at {features}. Each such site counts at one point only.",
            metres=round(away_m.max()),
            features=layer.some(long),
        )
    return first
