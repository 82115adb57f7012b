"""The one place where vector input is opened: it picks the reader for a parameter's value."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...i18n import tr
from . import table_file
from .input_layer import InputLayer


def read(
    name: str,
    value: Any,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    protect: Callable[[str, str], None],
) -> InputLayer:
    """The layer that the parameter `name` holds. `protect` first hears of its address, and of `name`."""
    reference, partial = value, False
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        reference = value.source.value(context.expressionContext())[0]
        partial = value.selectedFeaturesOnly or value.featureLimit >= 0 or bool(getattr(value, "filterExpression", ""))
    known = reference
    if not isinstance(reference, QgsVectorLayer):
        known = QgsProcessingUtils.mapLayerFromString(str(reference), context, False)
    address = known.source() if known is not None else str(reference)
    protect(address, name)

    as_seen = partial or (known is not None and (known.isSpatial() or known.isModified() or known.vectorJoins()))
    if table_file.is_table_file(address) and not as_seen and not _has_virtual_fields(known):
        layer = table_file.read_table(address, feedback)
    else:
        source = QgsProcessingUtils.variantToSource(value, context)
        if source is None:
            raise QgsProcessingException(cannot_open(name, address))
        title = source.sourceName()
        if known is None or known.project() is None:
            title = address.partition("|layername=")[2].partition("|")[0] or title
        layer = InputLayer.of(source, title or name, feedback)
        if partial:
            layer.sort()
    return layer


def cannot_open(name: str, address: object) -> str:
    """The message for an input that is not there."""
    return tr(
        "{name}: “{address}” cannot be opened. Check the path and the layer's name.", name=name, address=str(address)
    )


def _has_virtual_fields(layer: QgsVectorLayer | None) -> bool:
    return layer is not None and layer.isValid() and layer.fields().count() != layer.dataProvider().fields().count()
