"""A layer's further styles, kept with its file and offered under Styles in the layer's menu."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from qgis.core import QgsMapLayer, QgsMapLayerStyle, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ... import compat
from ...i18n import tr

Style = Callable[[QgsVectorLayer], None]
_NAMES = "dropsite/styles"  # a custom property, which the first style carries


def give(layer: QgsVectorLayer, first: Style, others: Mapping[str, Style], file: Path | None, in_file: bool) -> None:
    """Style a layer, and keep its styles `in_file`, or beside its `file`, or without one in the layer alone."""
    layer.setCustomProperty(_NAMES, list(others))
    for name, style in others.items():
        style(layer)
        if in_file:
            compat.store_style(layer, f"{layer.name()} ({name})", default=False)
        elif file:
            save(layer, _beside(file, name))
        else:
            layer.styleManager().addStyleFromLayer(name)
    first(layer)
    if in_file:
        compat.store_style(layer, layer.name())
        if layer.listStylesInDatabase()[0] <= len(others):
            raise OSError(tr("its style could not be stored"))
    elif file:
        save(layer, file.with_suffix(".qml"))


def save(layer: QgsMapLayer, file: Path) -> None:
    """As a .qml file. QGIS's own call says nothing when the disk is full."""
    layer.exportNamedStyle(document := QDomDocument())
    file.write_text(document.toString(2), encoding="utf-8")


def names(layer: QgsVectorLayer) -> list[str]:
    """Of its further styles, in the order that they were given in."""
    found = layer.customProperty(_NAMES) or []
    return [found] if isinstance(found, str) else list(found)


def offer(layer: QgsVectorLayer) -> None:
    """Put the further styles of a layer that has just been opened into its menu."""
    for name in set(names(layer)) - set(layer.styleManager().styles()):
        if text := _stored(layer, name):
            layer.styleManager().addStyle(name, QgsMapLayerStyle(text))


def _stored(layer: QgsVectorLayer, name: str) -> str:
    if (path := _beside(Path(layer.source().partition("|")[0]), name)).is_file():
        return path.read_text(encoding="utf-8")
    related, ids, titles, *_ = layer.listStylesInDatabase()
    keys = [key for key, title in zip(ids[: max(related, 0)], titles) if title.endswith(f"({name})")]
    return str(layer.getStyleFromDatabase(keys[-1])[0]) if keys else ""


def _beside(file: Path, name: str) -> Path:
    plain = re.sub(r"\W+", "_", name.casefold())
    return file.with_name(f"{file.stem}.{plain}.qml")
