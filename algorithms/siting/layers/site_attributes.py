"""The input attributes that sites carry into an output, such that it can be the next run's existing sites."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields

from .... import compat
from ....layers.ids import as_text
from ....layers.input_layer import InputLayer, fields_of
from ....layers.number_columns import numbers_of
from ...places.existing import Existing
from ...places.places import Places, Sites


def carried(sites: Sites) -> dict[Places, InputLayer]:
    """For each layer of sites, the attributes of its rows."""
    layers = {places: places.layer for places in sites.groups}
    if listed := sites.listed:
        for places in layers:
            layers[places] = _merged(places, listed) if places is sites.today else _with_material(places.layer, listed)
    return layers


def _merged(today: Places, listed: Existing) -> InputLayer:
    """The lead of a site of several rows has the site's id, all its materials, and its whole capacity."""
    layer, columns = today.layer, {}
    if not listed.merged:
        return layer
    for field in listed.materials.fields:
        cells = columns[field.index] = list(field.cells)
        for lead, members in listed.merged.items():
            names = list(dict.fromkeys(name for row in members if listed.counts[row] for name in field.takes[row]))
            if set(names) != set(field.takes[lead]):
                cells[lead] = field.cell_for(names, cells[lead])
    if today.id_field:
        index = layer.index(today.id_field, "EXISTING_ID")
        columns[index] = [layer.rows[first][index] for first in listed.first.tolist()]
    if listed.capacity and (summed := layer.find(listed.capacity)) is not None:
        cells = columns[summed] = [None] * len(layer)
        amounts = listed.total(numbers_of(listed.counted, listed.counted.column(summed), listed.capacity))
        for lead, amount in zip(listed.leads.tolist(), np.round(amounts, 9).tolist()):
            cells[lead] = int(amount) if amount.is_integer() else amount

    fields = fields_of(_field_for(one, columns[at]) if at in columns else one for at, one in enumerate(layer.fields))
    rows = [list(row) for row in layer.rows]
    for index, cells in columns.items():
        as_words = fields[index].type() == compat.TEXT
        for row, cell in zip(rows, cells):
            row[index] = _as_words(cell) if as_words else cell
    return replace(layer, fields=fields, rows=rows)


def _with_material(layer: InputLayer, listed: Existing) -> InputLayer:
    """New sites take the material that was planned for, and say so as today's do."""
    fields, cells = QgsFields(), []
    for field in listed.materials.fields if listed.materials.wanted else ():
        source, cell = listed.layer.fields[field.index], field.cell_for(listed.materials.wanted)
        if cell is not None and layer.find(source.name()) is None and field.index < len(listed.layer.own_fields()):
            fields.append(_field_for(source, [cell]))
            cells.append(cell)
    fields.extend(layer.fields)
    return replace(layer, fields=fields, rows=[cells + row for row in layer.rows]) if cells else layer


def _field_for(source: QgsField, cells: list[Any]) -> QgsField:
    kind = compat.TEXT if any(isinstance(cell, str) for cell in cells) else source.type()
    return QgsField(source.name(), kind, "", 0, 0, source.comment(), source.subType())


def _as_words(cell: Any) -> str | None:
    if compat.is_null(cell):
        return None
    return json.dumps(cell, ensure_ascii=False) if isinstance(cell, (dict, list)) else as_text(cell)
