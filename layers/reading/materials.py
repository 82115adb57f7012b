"""What each collection point accepts, as cities record it: a list in one field, or a tick in a field for each."""

from __future__ import annotations

import re

import numpy as np

from ...engine.arrays import Mask
from ...i18n import tr
from .input_layer import InputLayer
from .numbers import is_blank
from .ticks import yes_or_no


def names_in(text: object) -> list[str]:
    """The materials in a list such as "Glass; paper", in a spelling that ignores case, spacing and
    OpenStreetMap's prefix.
    """
    parts = text if isinstance(text, list) else re.split(r"[;,|/+\n、，；]", "" if is_blank(text) else str(text))
    names = (
        " ".join(re.sub(r"^\s*recycling[:_]", "", str(part).casefold()).replace("_", " ").split()) for part in parts
    )
    return [name for name in names if name]


def read_materials(layer: InputLayer, fields: list[str]) -> dict[str, Mask]:
    """For each material, the points that accept it."""
    accepts: dict[str, Mask] = {}
    for field in fields:
        index = layer.index(field, "MATERIALS")
        cells = layer.column(index)
        ticks = [yes_or_no(cell) for cell in cells]
        unclear = [row for row, tick in enumerate(ticks) if tick is None]
        if unclear and len(unclear) < sum(tick is not None and not is_blank(cell) for tick, cell in zip(ticks, cells)):
            raise layer.error(
                tr(
                    "“{field}” is neither yes nor no in {features}, such as “{value}”. Write yes, X or 1; "
                    "or no, 0 or nothing.",
                    field=field,
                    features=layer.some(unclear),
                    value=str(cells[unclear[0]]),
                )
            )
        own = [" ".join(names_in(layer.fields[index].name()))]
        for row, (cell, tick) in enumerate(zip(cells, ticks)):
            for name in ([] if tick is False else names_in(cell)) if unclear else own * bool(tick):
                accepts.setdefault(name, np.zeros(len(layer), bool))[row] = True
    return dict(sorted(accepts.items()))


def only(layer: InputLayer, accepts: dict[str, Mask], wanted: str) -> dict[str, Mask]:
    """The materials that `wanted` lists; or an error that lists those there are."""
    if not accepts:
        raise layer.error(
            tr("MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them.")
        )
    if unknown := [name for name in names_in(wanted) if name not in accepts]:
        raise layer.error(
            tr(
                "no point accepts “{name}”. The materials here are: {present}.",
                name=unknown[0],
                present=", ".join(accepts),
            )
        )
    return {name: accepts[name] for name in names_in(wanted)}
