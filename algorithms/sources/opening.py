"""The one place where vector input is opened: it picks the layer and the reader for a parameter's value.

Given the path alone of a file that holds several layers, QGIS would read the first of them without a word.
"""

from __future__ import annotations

import locale
from collections.abc import Callable
from functools import partial
from os.path import exists
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ...bridge.passwords import without_passwords
from ...engine.messages import Note
from ...i18n import tr
from ...layers import known_layers
from ...layers.input_layer import InputLayer
from ...layers.positions import kinds_in_words
from ...layers.tables import table_file
from ...layers.tables.table_file import TableFile
from ...layers.writing.files import DATABASES
from . import layer_roles, osm_extract, osm_features, provenance
from .osm_extract import Extract, Keys

# Formats of one layer, and workbooks, whose reader picks the sheet.
_NO_CHOICE = {".shp", ".dbf", ".geojson", ".json", ".fgb", ".tab", ".csv", ".tsv", ".txt", ".xlsx", ".ods"}
_IN_FOLDERS = (".shp", ".tab", ".fgb", ".csv", ".dbf")
_NO_DATA = {"layer_styles", "qgis_projects", "data_licenses", "knn", "knn2", "spatialindex", "elementarygeometries"}
_GLANCE = 100  # features that tell a layer's kind, where its format does not


def is_archive(value: str) -> bool:
    """Whether this names a zip file, into whose folders QGIS does not look by itself."""
    path = Path(value.partition("|")[0])
    return path.suffix.lower() == ".zip" and exists(path)


def read(name: str, value: Any, context: QgsProcessingContext, code_page: str = "") -> InputLayer:
    """The layer that the parameter `name` holds; of a file with several, the one that it asks for.

    `code_page` is that of a text file which is not Unicode; "" leaves it to be detected.
    """
    path, _, options = _typed(value, context).partition("|")
    file = Path(path)
    table_file.check_unpacked(file)

    def opened(address: str) -> InputLayer:
        return _read_layer(name, _pointing_at(address, value, context), context, code_page)

    if not options and osm_extract.is_osm_file(path):
        return osm_features.pick(name, file, partial(osm_extract.read, file), context)
    packed = bool(path) and exists(file) and (file.is_dir() or is_archive(path))
    layers = _layers_in(file) if packed or (path and not options) else {}
    if options:
        first, bar, rest = options.partition("|")
        if named := layers.get(first.partition("layername=")[2]):
            return opened(named + bar + rest)
    elif layers.keys() >= osm_features.LAYERS:
        return osm_features.pick(name, file, _osm_reader(file, opened, layers), context)
    elif len(layers) > 1:
        return opened(_chosen(name, path, layers))
    elif layers:
        only = opened(next(iter(layers.values())))
        only.name = provenance.own_stem(path)
        return only
    layer = _read_layer(name, value, context, code_page)
    if name == "NETWORK" and (beside := _osm_file_of_lines(value, context)):
        layers = _layers_in(beside)
        reader = _osm_reader(beside, lambda address: _read_layer(name, address, context), layers)
        return osm_features.whole_streets(layer, reader)
    return layer


def _read_layer(name: str, value: Any, context: QgsProcessingContext, code_page: str = "") -> InputLayer:
    """The layer at this very address, by the reader for its format."""
    reference = known_layers.reference_in(value, context)
    is_part = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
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
        if is_part or (file.subset and reference != address):
            layer = table_file.as_shown(layer, file, gdal_ids, opened())
        elif file.subset:
            layer = table_file.filtered(layer, file.subset, context)
    if layer is None:
        source = opened()
        title = source.sourceName()
        if known is None or known.project() is None:
            title = address.partition("|layername=")[2].partition("|")[0] or title
        layer = InputLayer.of(source, without_passwords(title) or name)
        if is_part:  # a selection comes in an order that changes from run to run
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


def addresses(name: str, typed: str) -> list[str]:
    """Those that `read` opens for the parameter `name`, where the planner `typed` a database or a folder."""
    path, _, options = typed.partition("|")
    file = Path(path)
    is_folder = exists(file) and file.is_dir()
    layers = _layers_in(file) if is_folder or (file.suffix.lower() in DATABASES and not options) else {}
    if options:
        meant = [options.partition("|")[0].partition("layername=")[2]]
    elif layers.keys() >= osm_features.LAYERS:
        meant = list(osm_features.LAYERS)
    else:
        chosen = layer_roles.pick(name, _kinds_in(layers), file.stem)
        meant = [chosen] if chosen else list(layers)
    return [layers[title] for title in meant if title in layers] or [typed]


def _osm_reader(file: Path, opened: Callable[[str], InputLayer], layers: dict[str, str]) -> Callable[[Keys], Extract]:
    """For a file that has OpenStreetMap's layers: one in its own format, or one that GDAL has made of that."""
    if osm_extract.is_osm_file(file.name) or file.suffix.lower() in (".xml", ""):
        return partial(osm_extract.read, file)
    return partial(osm_extract.of_layers, lambda table: opened(layers[table]))


def _osm_file_of_lines(value: Any, context: QgsProcessingContext) -> Path | None:
    """The OpenStreetMap file whose layer `lines` this is."""
    known = known_layers.loaded(reference := known_layers.reference_in(value, context), context)
    path, *options = (str(reference) if known is None else known.source()).split("|")
    if "layername=lines" not in options or not _layers_in(Path(path)).keys() >= osm_features.LAYERS:
        return None
    return Path(path)


def _typed(value: Any, context: QgsProcessingContext) -> str:
    """The address that was typed; "" for a layer of the project, which is read as the planner sees it."""
    reference = known_layers.reference_in(value, context)
    return reference if isinstance(reference, str) and known_layers.in_project(reference, context) is None else ""


def _layers_in(file: Path) -> dict[str, str]:
    """Their addresses by name, less styles and a database's own tables."""
    if file.suffix.lower() in _NO_CHOICE or not exists(file):
        return {}
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(file.absolute()))
    layers = {}
    for layer in found:
        name, address = layer.name(), layer.uri()
        if name.casefold() in _NO_DATA:
            continue
        if file.is_dir():  # by its own file, which no output may then overwrite
            files = (file / f"{name}{spelling}" for suffix in _IN_FOLDERS for spelling in (suffix, suffix.upper()))
            address = next((str(path) for path in files if path.is_file()), address)
        elif "|" not in address and file.suffix.lower() in DATABASES:  # an output may be a table in the same file
            address += f"|layername={name}"
        if Path(name).suffix.lower() in _NO_CHOICE and sum(Path(o.name()).stem == Path(name).stem for o in found) == 1:
            name = Path(name).stem
        layers[name] = address
    return dict(sorted(layers.items()))


def _kinds_in(layers: dict[str, str]) -> dict[str, set[Any]]:
    """Each one's kinds of geometry: None for a table's rows, and nothing if it is empty."""
    kinds = {}
    for name, address in layers.items():
        layer = QgsVectorLayer(address, name, "ogr")
        shapes = [feature.geometry() for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_GLANCE))]
        kinds[name] = {None if shape.isNull() else shape.type() for shape in shapes}
    return kinds


def _pointing_at(address: str, value: Any, context: QgsProcessingContext) -> Any:
    """The parameter's value, with another address."""
    if address.startswith("/vsi"):  # Processing cannot open a layer in an archive
        layer = QgsVectorLayer(address, Path(address.partition("|")[0]).stem, "ogr")
        if layer.isValid():
            context.temporaryLayerStore().addMapLayer(layer)
            address = layer.id()
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return address
    other = QgsProcessingFeatureSourceDefinition(value)
    other.source = QgsProperty.fromValue(address)
    return other


def _chosen(name: str, path: str, layers: dict[str, str]) -> str:
    file = Path(path)
    kinds = _kinds_in(layers)
    about = {"name": name, "file": file.name, "path": path, "n": len(layers)}
    chosen = layer_roles.pick(name, kinds, file.stem)
    if chosen is None:
        held = {title: kinds_in_words(one) or (tr("table") if one else tr("empty")) for title, one in kinds.items()}
        raise stop(
            "{name}: {file} has {n} layers: {layers}. To say which layer you mean, type “{path}|layername=” and its "
            "name.",
            layers=", ".join(f"{title} ({what})" for title, what in held.items()),
            **about,
        )
    log.tell(
        "{name}: of the {n} layers of {file}, “{layer}” is read. For another, type “{path}|layername=” and its name.",
        layer=chosen,
        **about,
    )
    return layers[chosen]
