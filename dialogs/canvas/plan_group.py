"""The one group of the layer panel that shows the panel's plan, and the inputs that step back for it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsFeatureRequest, QgsLayerTreeGroup, QgsLayerTreeLayer, QgsProject, QgsVectorLayer

from ... import compat
from ...algorithms.plain_words import tool_of
from ...algorithms.siting.layers import district_styles
from ...i18n import tr
from ...layers.writing import input_styles, second_styles
from .. import attachments
from ..attachments import OUTPUT, is_result
from ..question.questions import questions
from ..store import Routed, Store, StoredPlan
from . import own_styling

COPY = "copy"
_GROUP, _HOMES, _FIRST_STYLE = "dropsite/plan", "dropsite/homes", "dropsite/first style"
_OF_ROUTES = ("LEFT_OUT", "SCHEDULE", "ROUTES")
_UNDER_ROUTES = ("SITES", "ASSIGNMENTS")
_AT_HAND = ("OVERFLOW", "CONTAINERS")  # in the layer panel, but at first not on the map
_OF_PLAN = ("SITES", "CLOSED", "TOUR", "ASSIGNMENTS", "REGIONS", "BY_DISTRICT", "BY_YEAR", "ORDER")
_ORDER = (*_OF_ROUTES, *_AT_HAND, *_OF_PLAN)
_PROBES = 9  # homes that tell whether an area lies under the town


def layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """The shown plan's layers, by output id."""
    marked = {layer.customProperty(OUTPUT): layer for layer in project.mapLayers().values()}
    return {output: layer for output, layer in marked.items() if output and output != COPY}


def _nodes(project: QgsProject) -> dict[str, QgsLayerTreeLayer]:
    nodes = {output: project.layerTreeRoot().findLayer(layer) for output, layer in layers(project).items()}
    return {output: node for output, node in nodes.items() if node is not None}


def title(plan: StoredPlan) -> str:
    return plan.name or questions()[plan.tool].title


def show(store: Store, plan: StoredPlan) -> None:
    """Put a plan on the map in place of the last, whose styling and ticks it takes over.

    Layers that the planner put into the group stay.
    """
    project = store.project
    before = layers(project)
    opened = {output: _opened(store, plan, output) for output in _ORDER if _has(plan, output)}
    for output in (before.keys() & opened.keys()).difference(_OF_ROUTES):
        own_styling.carry_over(before[output], opened[output])
    states = {output: (node.itemVisibilityChecked(), node.isExpanded()) for output, node in _nodes(project).items()}
    if (group := _group(project)) is None:
        group = project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(_GROUP, True)
    is_other_town = group.customProperty(_HOMES) != plan.parameters.get("DEMAND", "")
    group.setCustomProperty(_HOMES, plan.parameters.get("DEMAND", ""))
    if is_other_town or ("ASSIGNMENTS" in before) != ("ASSIGNMENTS" in plan.files):
        # A plan's layers show the homes and the sites, so the inputs would only clutter it. Regions need them.
        for name in ("DEMAND", "EXISTING", "CANDIDATES"):
            tick(project, plan.parameters.get(name, ""), "ASSIGNMENTS" not in plan.files)
    tick(project, plan.parameters.get("STUDY_AREA", ""), False)  # it would cover the regions
    tick(project, plan.parameters.get("DISTRICTS", ""), False)  # the plan has its own, as outlines
    _calm_inputs(project, plan)
    sources = [attachments.plain(layer.source()) for layer in before.values()]
    project.removeMapLayers([layer.id() for layer in before.values()])
    for path in set(sources).intersection(project.attachedFiles()):
        project.removeAttachedFile(path)
    for output, layer in opened.items():
        node = group.addLayer(project.addMapLayer(layer, False))
        ticked, expanded = states.get(output, (output not in _AT_HAND,) * 2)
        node.setItemVisibilityChecked(ticked)
        node.setExpanded(expanded)
    if ("ROUTES" in before) != bool(plan.routes):
        tick_routes(project, bool(plan.routes))
    for expanded in (False, True):  # the layer panel heeds only a change
        group.setExpanded(expanded)
    group.setItemVisibilityChecked(True)
    rename(project, plan)


def show_style(project: QgsProject, name: str, of_routes: bool = False) -> None:
    """Switch the plan's own layers, or those `of_routes`, to the style of this name; with "" to their first."""
    for output, layer in layers(project).items():
        styles = layer.styleManager()
        if len(styles.styles()) > 1 and (output in _OF_ROUTES) == of_routes:
            styles.setCurrentStyle(name if name in styles.styles() else layer.customProperty(_FIRST_STYLE))


def tick_routes(project: QgsProject, ticked: bool) -> None:
    """Show the routes, or else the sites and homes, over which they cannot be read."""
    for output, node in _nodes(project).items():
        if output in (*_OF_ROUTES, *_UNDER_ROUTES):
            node.setItemVisibilityChecked(shown := (output in _OF_ROUTES) == ticked)
            node.setExpanded(shown)


def routes_are_ticked(project: QgsProject) -> bool:
    node = _nodes(project).get("ROUTES")
    return node is not None and bool(node.itemVisibilityChecked())


def _has(plan: StoredPlan, output: str) -> bool:
    if plan.routes and output in _OF_ROUTES:
        return output in plan.routes[0].files and (output != "LEFT_OUT" or bool(plan.routes[0].result.totals.missed))
    return output in plan.files


def _opened(store: Store, plan: StoredPlan, output: str) -> QgsVectorLayer:
    owner = plan.routes[0] if output in _OF_ROUTES else plan
    name = tool_of(plan.tool if owner is plan else "collectionroutes").parameterDefinition(output).description()
    name += f": {owner.stream}" if isinstance(owner, Routed) and owner.stream else ""
    layer = QgsVectorLayer(attachments.source_for(store.project, store.path(owner, output)), name, "ogr")
    if output == "BY_DISTRICT":  # under the homes, whose colours a wash would drown
        district_styles.outlines(layer)
    second_styles.offer(layer)
    first = layer.styleManager().currentStyle()
    for style in sorted(layer.styleManager().styles(), key=first.__eq__):
        layer.styleManager().setCurrentStyle(style)
        layer.setCustomProperty(OUTPUT, output)  # each named style has custom properties of its own
        layer.setCustomProperty(_FIRST_STYLE, first)
        layer.setReadOnly(True)
        own_styling.note_as_given(layer)
    return layer


def tick(project: QgsProject, layer_id: str, ticked: bool) -> None:
    if (node := project.layerTreeRoot().findLayer(layer_id)) is not None:
        node.setItemVisibilityChecked(ticked)


def lasting_copy(project: QgsProject, layer: QgsVectorLayer) -> QgsVectorLayer:
    """A copy of one of the plan's layers, in the project but not in its layer panel."""
    copy = layer.clone()
    copy.setDataSource(attachments.source_for(project, layer.source()), layer.name(), "ogr")
    copy.setCustomProperty(OUTPUT, COPY)
    return project.addMapLayer(copy, False)


def rename(project: QgsProject, plan: StoredPlan) -> None:
    if (group := _group(project)) is not None:
        group.setName(f"Dropsite: {title(plan)}")


def place_below(project: QgsProject) -> int:
    """The first place in the layer panel at which an input does not cover the plan."""
    nodes, group = project.layerTreeRoot().children(), _group(project)
    return nodes.index(group) + 1 if group in nodes else 0


def _group(project: QgsProject) -> QgsLayerTreeGroup | None:
    return next((group for group in project.layerTreeRoot().findGroups(True) if group.customProperty(_GROUP)), None)


def _calm_inputs(project: QgsProject, plan: StoredPlan) -> None:
    """Streets and areas in the random colour that QGIS gave them would drown a plan, so they get a quieter style.

    Each layer's first style stays in its menu, and if the planner goes back to that, it is left alone.
    """
    streets, homes = (project.mapLayer(plan.parameters.get(name, "")) for name in ("NETWORK", "DEMAND"))
    if streets is not None and _is_untouched(streets):
        _restyle(streets, lambda layer: input_styles.streets(layer, ""))  # with labels it is drawn anew for every plan
    for layer in project.layerTreeRoot().checkedLayers():
        is_area = isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.POLYGON_KIND
        if is_area and homes not in (None, layer) and _is_untouched(layer) and _lies_under(project, layer, homes):
            _restyle(layer, input_styles.ground)


def _backdrop_name() -> str:
    return tr("Dropsite backdrop")


def _is_untouched(layer: QgsVectorLayer) -> bool:
    is_input = layer.isValid() and not is_result(layer)
    return is_input and input_styles.is_unstyled(layer) and _backdrop_name() not in layer.styleManager().styles()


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
    layer.styleManager().addStyleFromLayer(_backdrop_name())
    layer.styleManager().setCurrentStyle(_backdrop_name())
    style(layer)
    layer.emitStyleChanged()
    layer.triggerRepaint()
