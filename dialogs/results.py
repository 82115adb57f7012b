"""How the panel knows its own result layers from the planner's."""

from __future__ import annotations

from qgis.core import QgsMapLayer

OUTPUT = "dropsite/output"  # their custom property


def is_result(layer: QgsMapLayer) -> bool:
    """Whether it is a plan's layer, or a copy of one."""
    return bool(layer.customProperty(OUTPUT))
