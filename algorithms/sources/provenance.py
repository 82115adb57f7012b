"""What the inputs tell of themselves: the place that they cover, and whom to credit."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDir

from ...layers import tags
from ...layers.input_layer import InputLayer
from . import layer_roles

PLACE = "dropsite/place"  # a layer's custom property, and a keyword in its metadata
OPENSTREETMAP = "© OpenStreetMap contributors"
_ATTACHED = re.compile(r".+-[^\W_]{6}/[^\W_]{6}_")
_NO_PLACE = re.compile(
    r"output|layer|data|export|temp|tmp|test|new|final|copy|input|points?|map|latest|osm|gis|free|v?\d+|[0-9a-f]{8,}|.",
    re.IGNORECASE,
)


def place_of(address: str, layer: QgsVectorLayer | None) -> str:
    """As the layer says, or as its file is called, less the words for what is in it: "las_palmas_homes.shp"."""
    if layer is not None and (place := layer.customProperty(PLACE) or "".join(layer.metadata().keywords(PLACE))):
        return str(place)
    unnamed = _is_attached(address) or (layer is not None and layer.providerType() != "ogr")
    is_file = address.startswith("/vsizip/") or os.path.exists(address.partition("|")[0])
    return place_in(address) if is_file and not unnamed else ""


def own_stem(address: str) -> str:
    """A file's name, less its suffix and the random letters that it has inside a project."""
    stem = Path(address).stem
    return stem.partition("_")[2] if _is_attached(address) else stem


def _is_attached(address: str) -> bool:
    """It goes by the path, since a tool's thread must not ask the project."""
    file = Path(address.partition("|")[0])
    return file.parent.parent == Path(QDir.tempPath()) and bool(_ATTACHED.match(f"{file.parent.name}/{file.name}"))


def place_in(address: str) -> str:
    stem = Path(address.partition("|")[0]).name.partition(".")[0]
    words = [word for word in re.split(r"[\s_-]+", stem) if word and not _NO_PLACE.fullmatch(word)]
    return " ".join(word[0].upper() + word[1:] for word in words if not layer_roles.tells_of_a_role(word))


def is_estimate(homes: InputLayer, weight: str) -> bool:
    """Whether `weight` is the people that Import OpenStreetMap or Estimate demand has worked out."""
    names = set(homes.fields.names())
    return weight == "people" and ({"basis", "levels"} <= names or {"waste_kg", "floor_m2"} <= names)


def credits(layers: Iterable[InputLayer]) -> list[str]:
    """Each once. OpenStreetMap's data is known by its fields."""
    found = []
    for layer in layers:
        from_osm = any(name.casefold() in tags.OSM_FIELDS for name in layer.fields.names())
        found += layer.rights or ([OPENSTREETMAP] if from_osm else [])
    return list(dict.fromkeys(found))
