"""Streets and areas in the random colour that QGIS gave them would drown a plan, so they get a quieter style."""

from collections.abc import Callable

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ... import compat
from ...i18n import tr
from ...layers.writing import input_styles
from ..attachments import is_result
from ..store import StoredPlan

_PROBES = 9  # homes that tell whether an area lies under the town


def calm(project: QgsProject, plan: StoredPlan) -> None:
    """Each layer's first style stays in its menu, and if the planner goes back to that, it is left alone."""
    streets, homes = (project.mapLayer(plan.parameters.get(name, "")) for name in ("NETWORK", "DEMAND"))
    if streets is not None and _is_untouched(streets):
        _restyle(streets, lambda layer: input_styles.streets(layer, ""))  # with labels it is drawn anew for every plan
    for layer in project.layerTreeRoot().checkedLayers():
        is_area = isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.POLYGON_KIND
        if is_area and homes not in (None, layer) and _is_untouched(layer) and _lies_under(project, layer, homes):
            _restyle(layer, input_styles.ground)


def _name() -> str:
    return tr("Dropsite backdrop")


def _is_untouched(layer: QgsVectorLayer) -> bool:
    is_input = layer.isValid() and not is_result(layer)
    return is_input and input_styles.is_unstyled(layer) and _name() not in layer.styleManager().styles()


def _lies_under(project: QgsProject, areas: QgsVectorLayer, homes: QgsVectorLayer) -> bool:
    """A boundary or districts do; water and parks, whose colour may be meant, do not."""
    some = QgsFeatureRequest().setLimit(_PROBES).setNoAttributes()
    some.setDestinationCrs(areas.crs(), project.transformContext())
    inside = [
        any(area.geometry().intersects(shape) for area in areas.getFeatures(shape.boundingBox()))
        for shape in (home.geometry() for home in homes.getFeatures(some) if home.hasGeometry())
    ]
    return 2 * sum(inside) > len(inside)


def _restyle(layer: QgsVectorLayer, style: Callable[[QgsVectorLayer], None]) -> None:
    layer.styleManager().addStyleFromLayer(_name())
    layer.styleManager().setCurrentStyle(_name())
    style(layer)
    layer.emitStyleChanged()
    layer.triggerRepaint()
