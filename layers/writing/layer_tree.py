"""Puts a run's layers into one group of the layer panel, in the order that they should be drawn."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from itertools import count

from qgis.core import (
    QgsApplication,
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
    names = (f"{name} {number}" if number > 1 else name for number in count(1))
    return next(other for other in names if not project.layerTreeRoot().findGroup(other))


def arrange(context: QgsProcessingContext, sources: list[str], title: str) -> None:
    """Have the layers that are about to load appear in this order, from the top, under `title`."""
    # The group is named once, when the first layer arrives, which is in the main thread.
    group_name = cache(partial(unused_name, name=title)) if len(sources) > 1 else None
    for rank, source in enumerate(sources):
        _waiting.add(placer := _Placer(group_name, rank))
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


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group_name: Callable[[QgsProject], str] | None, rank: int) -> None:
        super().__init__()
        self._group_name, self._rank = group_name, rank

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.discard(self)
        if isinstance(layer, QgsVectorLayer):
            second_styles.offer(layer)
        project = layer.project()
        node = project and project.layerTreeRoot().findLayer(layer.id())
        if node is None or self._group_name is None:
            return
        root, name = project.layerTreeRoot(), self._group_name(project)
        group = root.findGroup(name) or root.insertGroup(0, name)
        above = sum(child.customProperty(_RANK, 0) < self._rank for child in group.children())
        placed = group.insertLayer(above, layer)
        placed.setCustomProperty(_RANK, self._rank)
        node.parent().removeChildNode(node)
