"""Puts a run's layers into one group of the layer panel, in the order that they should be drawn."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ... import compat
from ..known_layers import without_project
from . import second_styles

_RANK = "dropsite/rank"
_waiting: set[_Placer | _Courier] = set()  # Qt and QGIS keep only the C++ half of these alive


def unused_name(project: QgsProject, name: str) -> str:
    """`name`, numbered if the project has such a group already."""
    number, unused = 1, name
    while project.layerTreeRoot().findGroup(unused):
        number += 1
        unused = f"{name} {number}"
    return unused


def arrange(context: QgsProcessingContext, sources: list[str], title: str) -> None:
    """Have the layers that are about to load appear in this order, from the top, under `title`."""
    group = _Group(title) if len(sources) > 1 else None
    for rank, source in enumerate(sources):
        _waiting.add(placer := _Placer(group, rank))
        details = context.layerToLoadOnCompletionDetails(source)
        details.setPostProcessor(placer)
        if compat.GROUPS_RESULTS:
            details.layerSortKey = len(sources) - rank


def load_regardless(context: QgsProcessingContext, sources: list[str]) -> None:
    """Add the layers of a cancelled run to their project, which Processing would not do."""
    for source in reversed(sources):
        details = context.layerToLoadOnCompletionDetails(source)
        with without_project(context):
            layer = QgsProcessingUtils.mapLayerFromString(source, context)
        layer = context.takeResultLayer(layer.id())
        layer.setName(details.name)
        courier = _Courier(details.project, layer)
        for parcel in (layer, courier):
            parcel.moveToThread(QgsApplication.instance().thread())
        _waiting.add(courier)
        courier.arrived.emit()
    context.setLayersToLoadOnCompletion({})


class _Courier(QObject):
    arrived = pyqtSignal()

    def __init__(self, project: QgsProject, layer: QgsMapLayer) -> None:
        super().__init__()
        self._project, self._layer = project, layer
        self.arrived.connect(self._deliver)

    @pyqtSlot()
    def _deliver(self) -> None:
        self._project.addMapLayer(self._layer)
        _waiting.discard(self)


class _Group:
    """Made when the first layer arrives, which is in the main thread."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._made = False

    def node(self, project: QgsProject) -> QgsLayerTreeGroup:
        if not self._made:
            self._title, self._made = unused_name(project, self._title), True
        root = project.layerTreeRoot()
        return root.findGroup(self._title) or root.insertGroup(0, self._title)


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group | None, rank: int) -> None:
        super().__init__()
        self._group, self._rank = group, rank

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.discard(self)
        if isinstance(layer, QgsVectorLayer):
            second_styles.offer(layer)
        project = layer.project()
        node = project and project.layerTreeRoot().findLayer(layer.id())
        if node is None or self._group is None:
            return
        group = self._group.node(project)
        placed = group.insertLayer(
            sum(child.customProperty(_RANK, 0) < self._rank for child in group.children()), layer
        )
        placed.setCustomProperty(_RANK, self._rank)
        node.parent().removeChildNode(node)
