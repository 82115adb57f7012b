"""What a building's OpenStreetMap type tells of who lives there."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Mask
from .input_layer import InputLayer

OUTBUILDINGS = frozenset(
    {"garage", "garages", "carport", "shed", "roof", "greenhouse", "barn", "parking", "ruins", "outbuilding", "shelter"}
    | {"transformer_tower", "service", "storage_tank", "silo", "toilets", "kiosk", "container", "stable", "cowshed"}
)


def outbuildings(layer: InputLayer) -> Mask:
    """The buildings in which, by their OpenStreetMap type, nobody lives."""
    index = layer.find("building", "type")
    cells = [None] * len(layer) if index is None else layer.column(index)
    return np.array([str(cell).strip().lower() in OUTBUILDINGS for cell in cells])
