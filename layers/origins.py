"""The real files and tables behind an input, however it is named: by a path, a provider's address, or a layer."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from . import known_layers
from .writing.databases import tables_in
from .writing.files import DATABASES

SHAPEFILE = (".shp", ".dbf", ".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx")
_FAMILIES = (SHAPEFILE, (".tab", ".dat", ".id", ".map"), (".mif", ".mid"), (".gml", ".xsd", ".gfs"))
_WITHOUT_CRS = (".csv", ".tsv", ".txt", ".xlsx", ".ods", ".asc", ".bil", ".xyz")  # files beside them describe them


@dataclass(frozen=True)
class Holding:
    """A `table` of a file or of a server's database; without one, the whole file or folder."""

    store: Path | str
    table: str = ""

    def overlaps(self, other: Holding) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        if isinstance(self.store, str) or isinstance(other.store, str):
            return self.store == other.store
        return any(_is_same(place, other.store) for place in (self.store, *self.store.parents))

    def __str__(self) -> str:
        return f"{self.store}|layername={self.table}" if self.table else str(self.store)


def _is_same(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def parts_of(file: Path) -> list[Holding]:
    """The files that make up a layer in this file's format, whether or not they are there yet."""
    family = next((suffixes for suffixes in _FAMILIES if file.suffix.lower() in suffixes), ())
    return [Holding(file), *(Holding(file.with_suffix(suffix)) for suffix in family)]


def in_database(address: str) -> Holding:
    """The table that an address such as "dbname='town' table=sites" names."""
    uri = QgsDataSourceUri(address)
    if Path(uri.database()).suffix.lower() in DATABASES:
        return Holding(Path(uri.database()).absolute(), uri.table())
    return Holding(uri.database() or uri.service(), f"{uri.schema() or 'public'}.{uri.table()}")


def behind(value: Any, addresses: Callable[[str], list[str]], context: QgsProcessingContext) -> list[Holding]:
    """All that is read for an input with this value. `addresses` gives the layers that a typed path stands for."""
    reference = known_layers.reference_in(value, context)
    layer = (
        reference if isinstance(reference, QgsMapLayer) else known_layers.in_project(reference, context, QgsMapLayer)
    )
    if layer is None and not os.path.exists(str(reference)):
        layer = known_layers.loaded(reference, context)
    if layer is not None:
        return list(_of_layer(layer, context))
    if named := re.fullmatch(r"(\w{3,})://(.*)", str(reference), re.DOTALL):
        return list(_at(named[1], named[2], context))
    return [holding for address in addresses(str(reference)) for holding in _at("ogr", address, context)]


def _of_layer(layer: QgsMapLayer, context: QgsProcessingContext) -> Iterator[Holding]:
    yield from _at(layer.providerType(), layer.source(), context)
    for join in layer.vectorJoins() if isinstance(layer, QgsVectorLayer) else ():
        if (joined := join.joinLayer()) is not None:
            yield from _at(joined.providerType(), joined.source(), context)


def _at(provider: str, address: str, context: QgsProcessingContext) -> Iterator[Holding]:
    if provider == "virtual":
        yield from _of_query(QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(address.encode())), context)
    elif "dbname=" in address or "service=" in address:
        yield in_database(address)
    elif provider != "memory":
        parts = QgsProviderRegistry.instance().decodeUri(provider, address)
        if parts.get("path") and os.path.exists(file := Path(parts["path"]).expanduser().absolute()):
            yield from _in_file(file, address if provider == "ogr" else "")


def _of_query(query: QgsVirtualLayerDefinition, context: QgsProcessingContext) -> Iterator[Holding]:
    """A virtual layer lists its sources, or its SQL names layers of the project."""
    project, referenced = context.project(), []
    for source in query.sourceLayers():
        referenced.append(source.reference())
        yield from _at(source.provider(), source.source(), context)
    for layer in project.mapLayers().values() if project else ():
        is_used = layer.id() in referenced or _names(query.query(), layer.name()) or _names(query.query(), layer.id())
        if is_used and layer.providerType() != "virtual":
            yield from _of_layer(layer, context)


def _in_file(file: Path, address: str) -> Iterator[Holding]:
    suffix = file.suffix.lower()
    if suffix in DATABASES and address:
        yield from (Holding(file, table) for table in _tables_read(file, address))
        return
    yield from parts_of(file)
    if suffix in _WITHOUT_CRS:
        yield from (Holding(file.with_suffix(other)) for other in (".prj", ".cpg", ".csvt"))
    if (style := file.with_suffix(".qml")).is_file() and b"dropsite/" not in style.read_bytes():
        yield Holding(style)
    if suffix == ".vrt":
        with suppress(RuntimeError, AttributeError):  # it cannot be opened, which reading it will tell
            for source in gdal.OpenEx(str(file)).GetFileList():
                yield from parts_of(Path(source).absolute())


def _tables_read(file: Path, address: str) -> set[str]:
    """The layer's own table, and those that its filter or its view names. "" stands for all."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", address)
    try:
        data = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        table = parts.get("layerName") or data.GetLayer(int(parts.get("layerId") or 0)).GetName()
        tables = tables_in(file)
    except (RuntimeError, AttributeError, OSError):
        return {""}
    found, texts = {table.casefold()}, [parts.get("subset") or "", tables.get(table.casefold(), "")]
    for text in texts:
        named = {name for name in tables.keys() - found if _names(text, name)}
        found |= named
        texts += [tables[name] for name in named]
    return found


def _names(sql: str, name: str) -> bool:
    return re.search(rf"(?<!\w){re.escape(name)}(?!\w)", sql, re.IGNORECASE) is not None
