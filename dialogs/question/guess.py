"""A first choice of layers and fields, by their names, kinds and sizes. The planner sees it, and can change it."""

from __future__ import annotations

import re
from itertools import islice

from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from ... import compat
from ...algorithms.places import materials as material_fields
from ...layers.input_layer import InputLayer
from ..attachments import is_result

_MOST_READ = 20_000  # rows, for a list of their materials
_AREAS_OR_POINTS = (compat.POLYGON_KIND, compat.POINT_KIND)
_LAYERS = {  # in the order in which they take their pick
    "NETWORK": (r"street|road|highway|network|stra(ß|ss)e|calle|jalan", (compat.LINE_KIND,)),
    "EXISTING": (
        r"contain|kontain|contened|recycl|behälter|existing|today|heutig|actuales|saat ini|\b(bins?|tps)\b",
        _AREAS_OR_POINTS,
    ),
    "CANDIDATES": (
        r"[ck]andidat|plot|parcel|parzell|grundst|lahan|bidang|calon|mögliche|possible|\bsites?\b",
        _AREAS_OR_POINTS,
    ),
    "STUDY_AREA": (
        r"boundar|study|municipal|distri[ct]|border|grenze|bezirk|límite|batas|wilayah",
        (compat.POLYGON_KIND,),
    ),
    "DEMAND": (
        r"demand|household|home|address|building|population|census|"
        r"geb(ä|ae)ude|edific|wohn|vivienda|domicilio|rumah|bangunan",
        _AREAS_OR_POINTS,
    ),
}
_FIELDS = {
    "WEIGHT": r"people|pop(ulation)?_?\d*|residents|inhabitants|einwohner|persons",
    "LOAD": r"waste(_kg)?|load|kg(_per_day)?",
    "CAPACITY": r"capacity|cap",
    "SITE_COST": r"(site_)?cost|price",
    "EXISTING_LITRES": r"lit(re|er)s?|litros|volume_?l",
    "SPACE": r"space(_m2)?",
    "MATERIALS": r"materials?|fractions?|waste_?types?",
}


def layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """A layer for each parameter that has a likely one. Without a telling name, the largest is the demand."""
    free = [
        layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer) and not is_result(layer)
    ]
    free.sort(key=lambda layer: -layer.featureCount())
    likely = {}
    for name, (words, kinds) in _LAYERS.items():
        fitting = [layer for layer in free if layer.geometryType() in kinds]
        named = [layer for layer in fitting if re.search(words, layer.name().replace("_", " "), re.IGNORECASE)]
        named.sort(key=_is_a_plan)
        if named or (fitting and name == "DEMAND"):
            likely[name] = (named or fitting)[0]
            free.remove(likely[name])
    return likely


def _is_a_plan(layer: QgsVectorLayer) -> bool:
    """Whether a tool has written it as its Sites, Containers or Assignments."""
    return {"site_id", "colour"} <= (names := set(layer.fields().names())) or {"site_id", "stream", "days"} <= names


def field(name: str, layer: QgsVectorLayer | None) -> str:
    """The likely field for a parameter, or ""."""
    names = layer.fields().names() if layer is not None and name in _FIELDS else []
    return next((field for field in names if re.fullmatch(_FIELDS[name], field, re.IGNORECASE)), "")


def materials(layer: QgsVectorLayer | None, name: str | None) -> list[str]:
    """Those in a field, the commonest first."""
    if layer is None or not name or layer.fields().lookupField(name) < 0:
        return []
    rows = [feature.attributes() for feature in islice(layer.getFeatures(), _MOST_READ)]
    read = InputLayer(layer.name(), layer.fields(), fids=list(range(len(rows))), rows=rows)
    try:
        accepts = material_fields.read(read, [name], "", "").accepts
    except QgsProcessingException:  # the run will say why
        return []
    names = [material for material, takers in accepts.items() if takers.any()]
    return sorted(names, key=lambda material: -accepts[material].sum())
