"""Census areas that lie on each other, and so count the same people twice."""

from __future__ import annotations

from functools import cache

import numpy as np
from qgis.core import QgsGeometry

from ...engine.arrays import Floats, Ints
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.name_fields import area_names

# An overlap is no sliver if it is a good share of the smaller area, or a small one with many homes in it.
_GOOD_SHARE, _SMALL_SHARE, _MANY_HOMES = 0.1, 0.02, 10


def check(census: InputLayer, shapes: list[QgsGeometry | None], counts: Floats, zone: Ints, home: Ints) -> None:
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
    text = tr(
        "areas overlap or are repeated in {features}, such as “{one}” and “{other}”. The people there would be "
        "counted twice. Filter the layer to one level of areas and one row for each, or run "
        "“Delete duplicate geometries” on it.",
        features=census.some(np.unique(found)),
        one=names[found[0][0]],
        other=names[found[0][1]],
    )
    raise census.error(text)


def _sharing(zone: Ints, home: Ints) -> tuple[list[list[int]], list[int]]:
    """Pairs of areas, and the homes they share. Each of a home's areas is paired with the first and the one before."""
    order = np.lexsort((zone, home))
    zone, home = zone[order], home[order]
    later = np.flatnonzero(home[1:] == home[:-1]) + 1
    if not len(later):
        return [], []
    first = np.searchsorted(home, home[later])
    apart = first < later - 1
    ones, others = np.append(later - 1, first[apart]), np.append(later, later[apart])
    pairs, homes = np.unique(np.column_stack([zone[ones], zone[others]]), axis=0, return_counts=True)
    return pairs.tolist(), homes.tolist()
