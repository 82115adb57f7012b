"""Estimates that put more people into buildings than can live there, or count the same people twice."""

from __future__ import annotations

from functools import cache

import numpy as np
from qgis.core import QgsGeometry

from ...engine.arrays import Floats, Ints, Mask
from ...layers.input_layer import InputLayer
from ...layers.name_fields import area_names
from ..places.demand import LARGEST_BUILDING_M2

# Floor for each person. The limits are low since, where storeys are not given, a tower block counts as one.
_LEAST_IN_AREA_M2, _LEAST_IN_BUILDING_M2 = 2.0, 0.2
_FEW = 30  # so few people can live anywhere
# An area overhangs if little of it lies among the buildings, and those are far fuller than the other areas'.
_LITTLE, _FULLER = 0.3, 3.0
_HARDLY_ANY, _TIGHT_M2 = 0.05, 10.0  # the same, with no other areas to go by
# An overlap is no sliver if it is a good share of the smaller area, or a small one with many homes in it.
_GOOD_SHARE, _SMALL_SHARE, _MANY_HOMES = 0.1, 0.02, 10


def of_census(census: InputLayer, counts: Floats, floor_m2: Floats, among: Floats) -> None:
    """Refuses what is impossible, and tells what is unlikely.

    `floor_m2` is that of each area's homes, and `among` its share that lies among the buildings."""
    housed = (floor_m2 > 0) & (counts > 0)
    each_m2 = np.divide(floor_m2, counts, out=np.full(len(counts), np.inf), where=housed)
    if (inner := housed & (among >= _LITTLE)).any():
        overhang = (among < _LITTLE) & (each_m2 * _FULLER < np.median(each_m2[inner]))
    else:
        overhang = (among < _HARDLY_ANY) & (each_m2 < _TIGHT_M2)
    if (rows := (each_m2 < _LEAST_IN_AREA_M2) & (counts > _FEW)).any():
        worst = each_m2 == each_m2[rows].min()
        raise census.error(
            "the density is impossible in {features}: as many as {people} people land in {floor} m² of floor. "
            "Check that CENSUS_PEOPLE counts people, that the buildings cover each area, and that LEVELS gives "
            "their storeys. Without BUILDINGS, the people are spread along streets or evenly.",
            features=census.some(np.flatnonzero(rows)),
            people=counts[worst][0],
            floor=round(floor_m2[worst][0]),
        )
    if (rows := overhang & (counts > _FEW)).any():
        census.caveat(
            "some areas reach far beyond the buildings: {features}. All their {people} people are put into the few "
            "buildings there. Add the missing buildings, filter these areas out, or reduce their count to the part "
            "that you study.",
            features=census.some(np.flatnonzero(rows)),
            people=counts[rows].sum(),
        )


def check_figures(buildings: InputLayer, people: Floats, floor_m2: Floats, homes: Mask) -> None:
    """For people who are given building by building."""
    crowded = homes & (people > _FEW) & (floor_m2 > 0) & (floor_m2 < people * _LEAST_IN_BUILDING_M2)
    buildings.refuse(
        crowded,
        "the density is impossible in {features}, such as {people} people in {floor} m² of floor. If PEOPLE is a "
        "whole area's count, give the areas as CENSUS.",
        people=people[crowded.argmax()],
        floor=np.round(floor_m2[crowded.argmax()]),
    )


def check_floors(buildings: InputLayer, footprint_m2: Floats, homes: Mask) -> None:
    """For people who are worked out from the floor: a field or a district has none."""
    if len(rows := np.flatnonzero(homes & (footprint_m2 > LARGEST_BUILDING_M2))):
        raise buildings.error(
            "areas larger than any home, of up to {hectares} hectares, would count as floor in {features}. Leave them "
            "out with EXCLUDE, or give their people in PEOPLE.",
            features=buildings.some(rows),
            hectares=footprint_m2[rows].max() / 10_000,
        )


def check_overlaps(
    census: InputLayer, shapes: list[QgsGeometry | None], counts: Floats, zone: Ints, home: Ints
) -> None:
    """Refuse them. `zone` and `home` are the pairs in which an area holds a home."""

    @cache
    def valid(row: int) -> QgsGeometry:
        return QgsGeometry(shapes[row]).makeValid()

    found, lived_in = [], counts[zone] > 0
    for (one, other), homes in zip(*_sharing(zone[lived_in], home[lived_in])):
        least = min(valid(one).area(), valid(other).area()) * (_SMALL_SHARE if homes >= _MANY_HOMES else _GOOD_SHARE)
        if valid(one).intersection(valid(other)).area() > least:
            found.append((one, other))
    if not found:
        return
    names = area_names(census)
    raise census.error(
        "areas overlap or are repeated in {features}, such as “{one}” and “{other}”. The people there would be "
        "counted twice. Filter the layer to one level of areas and one row for each, or run "
        "“Delete duplicate geometries” on it.",
        features=census.some(np.unique(found)),
        one=names[found[0][0]],
        other=names[found[0][1]],
    )


def _sharing(zone: Ints, home: Ints) -> tuple[list[list[int]], list[int]]:
    """Pairs of areas, and the homes they share. Each of a home's areas is paired with the first and the one before."""
    order = np.lexsort((zone, home))
    zone, home = zone[order], home[order]
    later = np.flatnonzero(home[1:] == home[:-1]) + 1
    first = np.searchsorted(home, home[later])
    apart = first < later - 1
    ones, others = np.append(later - 1, first[apart]), np.append(later, later[apart])
    pairs, homes = np.unique(np.column_stack([zone[ones], zone[others]]), axis=0, return_counts=True)
    return pairs.tolist(), homes.tolist()
