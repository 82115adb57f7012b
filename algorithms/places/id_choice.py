"""Which ids a cost table means, where no field is named: a layer's `demand_id` or `site_id`, or its feature ids."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from qgis.core import QgsProcessingException

from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints
from ...i18n import tr
from ...layers.ids import DEMAND_ID, FEATURE_IDS, SITE_ID, Matcher, Names, as_text, read_ids
from ...layers.input_layer import InputLayer
from ...layers.name_fields import words_in
from .places import Places, Sites

CHECK_FIELD = "id_check"
_WRITTEN_WITH = {DEMAND_ID: ("site_id", "tier", "outcome"), SITE_ID: ("role", "n_demand")}  # in our own outputs

Reading = TypeVar("Reading", Places, Sites)  # the demand or the sites, by one of the `choices` for each layer


def choices(layer: InputLayer, xy: Floats, usual: str, site_of: Ints | None = None) -> list[Places]:
    """The layer by its field `usual`, if that can serve as ids, and then by its feature ids."""
    by_feature = Places(layer, "", list(layer.fids), xy)
    try:
        return [Places(layer, usual, read_ids(layer, usual, "", site_of), xy), by_feature]
    except QgsProcessingException:
        return [by_feature]


def check_of(demand: Places, sites: Sites) -> str:
    """What a table that we write says of the layers that it names by their feature ids, though they have the field."""
    return " ".join(
        _fingerprint(places.layer, field)
        for places, field in ((demand, DEMAND_ID), (sites.candidates, SITE_ID), (sites.today, SITE_ID))
        if places and not places.id_field and places.layer.find(field) is not None
    )


def _fingerprint(layer: InputLayer, field: str) -> str:
    pairs = (f"{fid}={as_text(cell)}" for fid, cell in zip(layer.fids, layer.column(layer.index(field, ""))))
    return f"fid:{zlib.crc32(' '.join(pairs).encode(errors='replace')):08x}"


def _may_mean(table: InputLayer, cells: list[Any], layer: InputLayer, field: str) -> bool:
    """Whether the field has any of the table's ids, unless we wrote the table with this very layer's feature ids."""
    values = list(filter(None, words_in(layer, layer.find(field))))
    if not values or set(Matcher(values).rows(cells)) <= {Matcher.MISSING}:
        return False
    return _fingerprint(layer, field) not in " ".join(words_in(table, table.find(CHECK_FIELD)))


def _by_layer(reading: Places | Sites) -> dict[InputLayer, Places]:
    return {places.layer: places for places in (reading.groups if isinstance(reading, Sites) else [reading])}


def choose(table: InputLayer, cells: list[Any], readings: Sequence[Reading], free: dict[InputLayer, str]) -> Reading:
    """The reading that knows all of the ids in `cells`, or else the only one that knows any. Fields come first.

    `free` has the layers whose id parameter is empty, with its name.
    """
    field = SITE_ID if isinstance(readings[0], Sites) else DEMAND_ID
    in_doubt = []
    for layer in filter(free.__contains__, _by_layer(readings[0])):
        if _may_mean(table, cells, layer, field):
            in_doubt.append(layer)
        else:
            readings = [reading for reading in readings if not _by_layer(reading)[layer].id_field]
    found = {reading: reading.known_as.find(cells) for reading in readings}
    known = {reading: Names.knows(found[reading]).sum() for reading in readings}
    least = len(cells) if len(cells) in known.values() else min(1, max(known.values()))
    fitting = [reading for reading in readings if known[reading] >= least]
    best = fitting[0]
    others = [other for other in fitting if (np.maximum(found[other], -1) != np.maximum(found[best], -1)).any()]

    for layer in in_doubt:
        ids = list(map(as_text, _by_layer(best)[layer].ids))
        rivals = [other for other in others if list(map(as_text, _by_layer(other)[layer].ids)) != ids]
        if all(layer.find(name) is not None for name in _WRITTEN_WITH[field]):
            # Our own outputs go by their field, unless far more of the ids fit another reading.
            rivals = [other for other in rivals if known[other] > 2 * known[best]]
        can_serve = any(_by_layer(reading)[layer].id_field for reading in readings)
        if rivals or not can_serve:
            raise layer.error(
                "the ids in {table} could mean the field “{field}” or the feature ids. Set {parameter} to “{fid}” for "
                "the feature ids. Or set it to “{field}”, which must have no empty or repeated values.",
                *([Cure({free[layer]: field})] if can_serve else []),
                Cure({free[layer]: FEATURE_IDS}, tr("Use the feature ids")),
                table=table.name,
                field=field,
                parameter=free[layer],
                fid=FEATURE_IDS,
            )
        if _by_layer(best)[layer].id_field:
            layer.tell("its field “{field}” has the ids of {table}, and is used.", field=field, table=table.name)
    return best
