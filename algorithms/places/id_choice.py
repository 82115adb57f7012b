"""Which ids a cost table means, where no field is named: a layer's `demand_id` or `site_id`, or its feature ids."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints
from ...i18n import tr
from ...layers.ids import DEMAND_ID, FEATURE_IDS, SITE_ID, Id, Matcher, Names, as_text, read_ids
from ...layers.input_layer import InputLayer
from ..travel.cost_table import CostTable
from .places import Places, Sites

CHECK_FIELD = "id_check"
_WRITTEN_WITH = {DEMAND_ID: ("site_id", "tier", "outcome"), SITE_ID: ("role", "n_demand")}  # in our own outputs
_NEARLY_ALL = 0.9  # of the ids that the best reading knows; a table may have a few that no layer has


def choices(layer: InputLayer, xy: Floats, usual: str, site_of: Ints | None = None) -> list[Places]:
    """The layer by its field `usual`, if that can serve as ids, and then by its feature ids."""
    by_feature = Places(layer, "", list(layer.fids), xy)
    try:
        return [Places(layer, usual, read_ids(layer, usual, "", site_of), xy), by_feature]
    except QgsProcessingException:
        return [by_feature]


def check_of(demand: Places, sites: Sites) -> str:
    """What a table that we write says of those layers whose feature ids could be taken for their id field's values."""
    marks = []
    for places, usual in ((demand, DEMAND_ID), (sites.candidates, SITE_ID), (sites.today, SITE_ID)):
        if places and not places.id_field and (index := places.layer.find(usual)) is not None:
            written = demand.ids if places is demand else sites.known_as.ids
            cells = places.layer.column(index)
            if max(Matcher(written).rows(cells)) >= 0 and _texts(cells) != _texts(places.ids):
                marks.append(_fingerprint(places.layer, index))
    return " ".join(marks)


def _is_marked(layer: InputLayer, field: str, marks: list[str]) -> bool:
    """Whether a table was written with the feature ids of this very layer."""
    index = layer.find(field)
    return bool(marks) and index is not None and _fingerprint(layer, index) in marks


def _texts(cells: Sequence[Any]) -> list[str]:
    return list(map(as_text, cells))


def _fingerprint(layer: InputLayer, index: int) -> str:
    pairs = (f"{fid}={as_text(cell)}" for fid, cell in zip(layer.fids, layer.column(index)))
    return f"fid:{zlib.crc32(' '.join(pairs).encode(errors='replace')):08x}"


@dataclass(frozen=True, eq=False)
class _Reading:
    """One way to read a table. Without `demand`, it leads from site to site."""

    table: CostTable
    demand: Places | None
    sites: Sites

    @property
    def layers(self) -> list[Places | None]:
        return [self.demand, self.sites.candidates, self.sites.today]

    @cached_property
    def found(self) -> tuple[Ints, Ints]:
        """The place of each distinct id in the table's two columns."""
        starts = self.demand or self.sites
        return starts.known_as.find(self.table.start.cells), self.sites.known_as.find(self.table.end.cells)

    @cached_property
    def known(self) -> Ints:
        """How many of each column's ids it knows."""
        return np.array([Names.knows(found).sum() for found in self.found])

    def usual_field(self, places: Places) -> str:
        return DEMAND_ID if places is self.demand else SITE_ID

    def uses(self, places: Places, ids: Sequence[Id]) -> bool:
        """Whether the table has any of `ids` where it would have those of `places`."""
        start, end = self.table.start.cells, self.table.end.cells
        return max(Matcher(ids).rows(start if places is self.demand else end if self.demand else start + end)) >= 0

    def differs(self, other: _Reading, side: int) -> bool:
        """Whether an id in the first or the second column means something else to the two."""
        return bool((np.maximum(self.found[side], -1) != np.maximum(other.found[side], -1)).any())


def choose(
    table: CostTable, demand: Sequence[Places | None], sites: Sequence[Sites], free: list[InputLayer]
) -> tuple[Places | None, Sites]:
    """The likeliest of the `choices`, in which fields come first. `free` are the layers with no id parameter."""
    readings = [_Reading(table, homes, places) for homes in demand for places in sites]
    index = table.layer.find(CHECK_FIELD)
    marks = [] if index is None else " ".join(map(as_text, set(table.layer.column(index)))).split()

    def ruled_out(reading: _Reading, places: Places | None) -> bool:
        if not (places and places.id_field and places.layer in free):
            return False
        ids = [reading.sites.id_of(places, row) for row in range(len(places))]
        return _is_marked(places.layer, places.id_field, marks) or not reading.uses(places, ids)

    readings = _knowing_most(
        [reading for reading in readings if not any(ruled_out(reading, places) for places in reading.layers)]
    )
    best = readings[0]
    for role, parameter in enumerate(("DEMAND_ID", "CANDIDATE_ID", "EXISTING_ID")):
        places = best.layers[role]
        if places and places.layer in free and not _is_marked(places.layer, best.usual_field(places), marks):
            rivals = [
                other
                for other in readings
                if (rival := other.layers[role])
                and _texts(rival.ids) != _texts(places.ids)
                and other.differs(best, min(role, 1))
            ]
            _settle(best, places, parameter, rivals)
    return best.demand, best.sites


def _knowing_most(readings: list[_Reading]) -> list[_Reading]:
    """Those that know all of the table's ids; or if none does, about as many as any."""
    table = readings[0].table
    if len(readings) == 1:
        return readings
    for side, column in ((1, table.end), (0, table.start)):
        most = max(reading.known[side] for reading in readings)
        enough = most if most == len(column.cells) else min(most - 1, _NEARLY_ALL * most)
        readings = [reading for reading in readings if reading.known[side] >= max(enough, min(most, 1))]
    return readings


def _settle(reading: _Reading, places: Places, parameter: str, rivals: list[_Reading]) -> None:
    """Say which ids are used; or stop, if the others would do as well."""
    layer, field = places.layer, reading.usual_field(places)
    about = {"field": field, "table": reading.table.layer.name, "parameter": parameter, "fid": FEATURE_IDS}
    cells = [] if (index := layer.find(field)) is None else _texts(layer.column(index))
    by_feature = Cure({parameter: FEATURE_IDS}, tr("Use the feature ids"))
    is_ours = all(layer.find(name) is not None for name in _WRITTEN_WITH[field])
    has_faults = len(set(cells) - {""}) < len(cells)
    if rivals and not is_ours:
        raise layer.error(
            "the ids of {table} fit both its field “{field}” and its feature ids, which mean different features. "
            "Set {parameter} to “{field}”, or to “{fid}” for the feature ids.",
            Cure({parameter: field}),
            by_feature,
            **about,
        )
    if places.id_field:
        layer.tell("its field “{field}” has the ids of {table}, and is used.", **about)
    elif has_faults and reading.uses(places, list(filter(None, cells))):
        raise layer.error(
            "its field “{field}” has ids of {table}, but some of its values are empty or repeated. Correct them; or if "
            "the table means the feature ids, set {parameter} to “{fid}”.",
            by_feature,
            **about,
        )
