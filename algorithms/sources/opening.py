"""The one place where vector input is opened: it picks the reader for a parameter's value."""

from __future__ import annotations

import locale
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ... import compat
from ...bridge.cures import stop
from ...bridge.passwords import without_passwords
from ...engine.messages import Note
from ...layers import known_layers
from ...layers.input_layer import InputLayer
from ...layers.tables import table_file
from ...layers.tables.table_file import TableFile
from . import provenance


def read(name: str, value: Any, context: QgsProcessingContext, code_page: str = "") -> InputLayer:
    """The layer that the parameter `name` holds.

    `code_page` is that of a text file which is not Unicode; "" leaves it to be detected.
    """
    reference = known_layers.reference_in(value, context)
    partial = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or compat.is_filtered(value)
    )
    known = known_layers.loaded(reference, context)
    address = known.source() if known is not None else str(reference)

    def opened() -> QgsProcessingFeatureSource:
        source = known_layers.source_of(value, context)
        if source is None:
            raise stop(cannot_open(name, address))
        return source

    layer = None
    file = TableFile.at(address)
    if file and not _is_more_than_its_file(known, file):
        layer, gdal_ids = table_file.read_table(file, _chosen_code_page(known) or code_page)
        if partial or (file.subset and reference != address):
            layer = table_file.as_shown(layer, file, gdal_ids, opened())
        elif file.subset:
            layer = table_file.filtered(layer, file.subset, context)
    if layer is None:
        source = opened()
        title = source.sourceName()
        if known is None or known.project() is None:
            title = address.partition("|layername=")[2].partition("|")[0] or title
        layer = InputLayer.of(source, without_passwords(title) or name)
        if partial:  # a selection comes in an order that changes from run to run
            layer = layer.only(sorted(range(len(layer)), key=layer.fids.__getitem__))
        if (file := file or _delimited_file(known, address)) and file.is_text:
            table_file.look_behind(layer, file)
    loaded = known_layers.loaded(address, context) if known is None else known
    if loaded is None and layer.find("osm_id") is not None and address.partition("|")[0].endswith(".gpkg"):
        loaded = QgsVectorLayer(address, options=QgsVectorLayer.LayerOptions(False))  # an import has named its town
    layer.place = provenance.place_of(address, loaded)
    layer.rights = [] if loaded is None else [text for text in map(str.strip, loaded.metadata().rights()) if text]
    return layer


def cannot_open(name: str, address: object) -> Note:
    return Note(
        "{name}: “{address}” cannot be opened. Check the path and the layer's name.", name=name, address=str(address)
    )


def _is_more_than_its_file(layer: QgsVectorLayer | None, file: TableFile) -> bool:
    """Whether it has edits, joined or virtual fields, or geometry that we would not read from the file alike."""
    if layer is None or not layer.isValid():
        return False
    placed = layer.isSpatial() and (layer.crs().isValid() or file.path.with_suffix(".csvt").exists())
    return bool(placed or layer.isModified() or layer.fields().count() != layer.dataProvider().fields().count())


def _chosen_code_page(layer: QgsVectorLayer | None) -> str:
    """The encoding in a layer's properties, unless it is one that QGIS sets by itself."""
    if layer is None or not layer.isValid():
        return ""
    chosen = table_file.encoding_named(layer.dataProvider().encoding()) or ""
    return "" if chosen in ("utf-8", table_file.encoding_named(locale.getpreferredencoding(False))) else chosen


def _delimited_file(layer: QgsVectorLayer | None, address: str) -> TableFile | None:
    """The file of a layer made by “Add Delimited Text Layer”."""
    uri = address.removeprefix("delimitedtext://")
    if uri == address and (layer is None or layer.providerType() != "delimitedtext"):
        return None
    return TableFile.at(QgsProviderRegistry.instance().decodeUri("delimitedtext", uri).get("path") or "")
