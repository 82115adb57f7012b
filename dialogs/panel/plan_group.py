"""The one group of the layer panel that shows the panel's plan."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsVectorLayer

from ...i18n import tr
from ...layers.styling import second_styles
from .guess import OUTPUT
from .questions import questions
from .store import Plan, Store

COPY = "copy"
_GROUP = "dropsite/plan"


def layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """The shown plan's layers, by output id."""
    marked = {layer.customProperty(OUTPUT): layer for layer in project.mapLayers().values()}
    return {output: layer for output, layer in marked.items() if output and output != COPY}


def is_result(layer: QgsMapLayer) -> bool:
    """Whether it is a plan's layer, or a copy of one."""
    return bool(layer.customProperty(OUTPUT))


def title(plan: Plan) -> str:
    """What a plan is called."""
    return plan.name or questions()[plan.tool].title


def clear(project: QgsProject) -> None:
    """Take the plan off the map. Layers that the planner put into its group stay."""
    sources = {layer.id(): layer.source() for layer in layers(project).values()}
    project.removeMapLayers(list(sources))
    for path in set(sources.values()).intersection(project.attachedFiles()):
        project.removeAttachedFile(path)
    if (group := _group(project)) is not None and not group.children():
        group.parent().removeChildNode(group)


def show(project: QgsProject, store: Store, plan: Plan) -> None:
    """Put a plan on the map, in place of the last."""
    clear(project)
    if (group := _group(project)) is None:
        group = project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(_GROUP, True)
    names = {"SITES": tr("Sites"), "TOUR": tr("Round"), "ASSIGNMENTS": tr("Assignments"), "REGIONS": tr("Regions")}
    for output in (output for output in names if output in plan.files):
        layer = QgsVectorLayer(_attached_copy(project, store.path(plan, output)), names[output], "ogr")
        second_styles.offer(layer)
        layer.setCustomProperty(OUTPUT, output)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # an attachment only looks temporary
        layer.setReadOnly(True)
        group.addLayer(project.addMapLayer(layer, False))
    for expanded in (False, True):  # the layer panel heeds only a change
        group.setExpanded(expanded)
    rename(project, plan)


def lasting_copy(project: QgsProject, layer: QgsVectorLayer) -> QgsVectorLayer:
    """A copy of one of the plan's layers, in the project but not in its layer panel."""
    copy = layer.clone()
    copy.setDataSource(_attached_copy(project, layer.source()), layer.name(), "ogr")
    copy.setCustomProperty(OUTPUT, COPY)
    return project.addMapLayer(copy, False)


def rename(project: QgsProject, plan: Plan) -> None:
    """Call the group after its plan."""
    if (group := _group(project)) is not None:
        group.setName(f"Dropsite: {title(plan)}")


def _attached_copy(project: QgsProject, source: str) -> str:
    """Each layer gets a file of its own, because newer QGIS deletes an attachment together with its layer."""
    path = project.createAttachedFile(Path(source).name)
    shutil.copyfile(source, path)
    return str(path)


def _group(project: QgsProject) -> QgsLayerTreeGroup | None:
    return next((group for group in project.layerTreeRoot().findGroups(True) if group.customProperty(_GROUP)), None)
