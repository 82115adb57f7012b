"""Finds the layer that a parameter names, in a way that is safe in a tool's thread.

QGIS's own search frees the project's cached expression scope, which no lock guards. If the main thread is using that
scope just then, to draw a legend say, QGIS crashes. So QGIS never gets a context with a project from a running tool.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsVectorLayerSelectedFeatureSource,
)

from .. import compat


def reference_in(value: Any, context: QgsProcessingContext) -> Any:
    """The layer, or the text that names it, in an input's value."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value.source.value(context.expressionContext())[0]
    return value


def in_project(reference: Any, context: QgsProcessingContext, kind: type[QgsMapLayer] = QgsVectorLayer) -> Any:
    """The project's layer with this id, or else this name, or else this address; or None."""
    if not isinstance(reference, str) or (project := context.project()) is None:
        return None
    layers = [layer for layer in project.mapLayers().values() if isinstance(layer, kind) and layer.isValid()]
    plain = QgsProcessingUtils.normalizeLayerSource
    found = [layer for layer in layers if layer.id() == reference]
    found += [layer for layer in layers if layer.name() == reference]
    found += [layer for layer in layers if plain(layer.source()) == plain(reference)]
    return found[0] if found else None


def loaded(reference: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer itself, or the one of the project or of this run that the text names. It opens no file."""
    layer = reference if isinstance(reference, QgsVectorLayer) else in_project(reference, context)
    if layer is None:
        with without_project(context):
            layer = QgsProcessingUtils.mapLayerFromString(str(reference), context, False)
    return layer if isinstance(layer, QgsVectorLayer) else None


def source_of(value: Any, context: QgsProcessingContext) -> QgsProcessingFeatureSource | None:
    """An input's features, with its selection, limit and filter. None if it cannot be opened."""
    layer = in_project(reference_in(value, context), context)
    if layer is None or not isinstance(value, QgsProcessingFeatureSourceDefinition):
        with resolved(value, context, QgsVectorLayer) as given:
            return QgsProcessingUtils.variantToSource(given, context)
    features = QgsVectorLayerSelectedFeatureSource(layer) if value.selectedFeaturesOnly else layer
    condition = [value.filterExpression] if compat.is_filtered(value) else []
    source = QgsProcessingFeatureSource(features, context, False, value.featureLimit, *condition)
    source.features = features  # it does not own them
    return source


@contextmanager
def resolved(value: Any, context: QgsProcessingContext, kind: type[QgsMapLayer] = QgsMapLayer) -> Iterator[Any]:
    """Gives the value to hand to QGIS's readers of parameters, which may be called only within."""
    layer = in_project(value, context, kind)
    with without_project(context):
        yield value if layer is None else layer


@contextmanager
def without_project(context: QgsProcessingContext) -> Iterator[None]:
    """Within, QGIS finds only the run's own layers, and files."""
    project, transforms = context.project(), context.transformContext()
    context.setProject(None)
    try:
        yield
    finally:
        context.setProject(project)
        context.setTransformContext(transforms)
