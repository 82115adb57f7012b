"""A first choice of layers and fields, by their names, kinds and sizes. The planner sees it, and can change it."""

from __future__ import annotations

import re

from qgis.core import QgsProject, QgsVectorLayer

from ... import compat

OUTPUT = "dropsite/output"  # the custom property of the panel's own result layers
_AREAS_OR_POINTS = (compat.POLYGON_KIND, compat.POINT_KIND)
_LAYERS = {  # in the order in which they take their pick
    "NETWORK": (r"street|road|highway|network|stra(ß|ss)e|calle|jalan", (compat.LINE_KIND,)),
    "EXISTING": (r"contain|contened|recycl|existing|today|\bbins?\b", _AREAS_OR_POINTS),
    "CANDIDATES": (r"candidat|plot|parcel|possible|\bsites?\b", _AREAS_OR_POINTS),
    "STUDY_AREA": (r"boundar|study|municipal|district|border", (compat.POLYGON_KIND,)),
    "DEMAND": (r"demand|household|home|address|building|population|census|geb(ä|ae)ude|edific", _AREAS_OR_POINTS),
}
_FIELDS = {
    "WEIGHT": r"people|pop(ulation)?_?\d*|residents|inhabitants|einwohner|persons",
    "LOAD": r"waste(_kg)?|load|kg(_per_day)?",
    "CAPACITY": r"capacity|cap",
    "MATERIALS": r"materials?",
}


def layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """A layer for each parameter that has a likely one. Without a telling name, the largest is the demand."""
    free = [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and not layer.customProperty(OUTPUT)
    ]
    free.sort(key=lambda layer: -layer.featureCount())
    found = {}
    for name, (words, kinds) in _LAYERS.items():
        fitting = [layer for layer in free if layer.geometryType() in kinds]
        named = [layer for layer in fitting if re.search(words, layer.name().replace("_", " "), re.IGNORECASE)]
        for layer in (named or fitting * (name == "DEMAND"))[:1]:
            found[name] = layer
            free.remove(layer)
    return found


def field(name: str, layer: QgsVectorLayer | None) -> str:
    """The likely field for a parameter, or ""."""
    names = layer.fields().names() if layer is not None else []
    return next((own for own in names if re.fullmatch(_FIELDS[name], own, re.IGNORECASE)), "")
