"""Writes a run's outputs. Files are made beside their destination and move into place only when all are whole."""

from __future__ import annotations

import shutil
import tempfile
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QLockFile

from ... import compat
from ...bridge import disk, log
from ...bridge.cures import stop
from ...engine.messages import Note
from ...i18n import tr
from .. import origins
from ..known_layers import without_project
from . import databases, output_formats, second_styles
from .files import DATABASES, SwapError, swap_in
from .layer_tree import arrange, load_regardless
from .output_layer import OutputLayer, feature_of
from .output_path import SHAPEFILE, OutputPath, check_all

_BATCH = 2000
_PREFIX = ".dropsite-"  # of the hidden folders in which outputs are made
_CACHE_MB = "256"  # with less, SQLite takes twice as long to index a million points
_READ_FROM_FILES = ("source", "raster", "file", "extent")  # types of parameter


class OutputWriter(ExitStack):
    """The outputs that a run was asked for. Use it in a `with` block; only `commit` touches earlier results."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        addresses: Callable[[str, str], list[str]],
    ) -> None:
        """`addresses` gives the layers that are read for a parameter, where a path was typed."""
        super().__init__()
        self._tool, self._parameters, self._context = tool, parameters, context
        self._destinations: dict[str, OutputPath] = {}
        self._staging: dict[Path, Staging] = {}  # by the file that an output goes to
        self._written: dict[str, str] = {}
        self._outlasting = False
        for definition in tool.destinationParameterDefinitions():
            name, value = definition.name(), parameters.get(definition.name())
            value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
            value = value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else value
            if compat.is_null(value) or value == "":
                continue
            destination = OutputPath.of(str(value), f".{definition.defaultFileExtension()}")
            if destination.path is None and definition.type() != "sink":
                destination = OutputPath.of(definition.generateTemporaryDestination())
            destination.check_writable(name)
            destination.check_kind(name, definition.type())
            self._destinations[name] = destination
        inputs = [one.name() for one in tool.parameterDefinitions() if one.type() in _READ_FROM_FILES]
        given = [name for name in inputs if not compat.is_null(parameters.get(name)) and parameters[name] != ""]
        check_all(
            self._destinations,
            {name: origins.behind(parameters[name], partial(addresses, name), context) for name in given},
        )

    def __contains__(self, name: str) -> bool:
        return name in self._destinations

    def outlast_cancel(self) -> None:
        """Write and load the outputs although the run was cancelled."""
        self._outlasting = True

    def layer(self, name: str, make: Callable[[], OutputLayer]) -> None:
        """Write a vector output with its style, if it was asked for."""
        if name not in self:
            return
        destination, result = self._destinations[name], make()
        fields, rows = output_formats.fitted(destination.suffix, *result.layout(), name)
        try:
            source = self._filled(name, fields, rows, result)
            if destination.is_file and result.wkb_type == compat.NO_GEOMETRY:
                source = output_formats.table_address(source)
            self._finish(source, result, destination)
        except (OSError, QgsProcessingException) as error:
            self._check_cancel()
            raise stop(self._failure(name, error)) from None
        self._written[name] = source

    def _filled(self, name: str, fields: QgsFields, rows: output_formats.Rows, result: OutputLayer) -> str:
        sink, source = self._open(name, fields, result)
        try:
            features = map(feature_of, rows, result.geometries)
            while batch := list(islice(features, _BATCH)):
                if self._destinations[name].path:  # a table on a server cannot be taken back, so it is finished
                    self._check_cancel()
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise OSError(sink.lastError())
            sink.flushBuffer()
        finally:
            del sink  # only this closes the file
        return source

    def file(self, name: str, write: Callable[[Path], Any]) -> None:
        """Write any other output, if it was asked for."""
        if name in self:
            with self._writing(name):
                write(path := self._staged(name))
            self._written[name] = str(path)

    def commit(self) -> dict[str, str]:
        """Move the files into place, have QGIS load the layers (the first on top), and return where they are."""
        if self._staging:
            self._check_cancel()
        self._put_in_place()
        loaded = []
        for name, source in self._written.items():
            value, definition = self._parameters[name], self._tool.parameterDefinition(name)
            project = value.destinationProject if isinstance(value, QgsProcessingOutputLayerDefinition) else None
            if project is not None and definition.type() != "fileDestination":
                details = QgsProcessingContext.LayerDetails(
                    value.destinationName or definition.description(), project, name
                )
                details.forceName = True
                self._context.addLayerToLoadOnCompletion(source, details)
                loaded.append(source)
        if self._outlasting:
            load_regardless(self._context, loaded)
        else:
            arrange(self._context, loaded, self._tool.displayName())
        return dict(self._written)

    def _put_in_place(self) -> None:
        """Tables join a shared file in a transaction, which ends only once the other files have moved."""
        paths = {name: path for name in self._written if (path := self._destinations[name].path)}
        shared = {path: name for name, path in paths.items() if self._destinations[name].shares_its_file}
        with ExitStack() as transactions:
            for path, name in shared.items():
                transactions.enter_context(self._writing(name))
                transactions.enter_context(databases.merged(self._staged(name), path))
            self._swap_in({name: path for name, path in paths.items() if path not in shared})
        for name, path in paths.items():
            folder = self._staging[path].folder.name
            source = self._written[name].replace(f"{folder}/", "").replace(f"{folder}\\", "")
            self._written[name] = f"{source}|layername={path.stem}" if path in shared and "|" not in source else source

    @contextmanager
    def _writing(self, name: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise stop(self._failure(name, error)) from None

    def _swap_in(self, paths: dict[str, Path]) -> None:
        new: dict[Path, Path] = {}
        owners: dict[Path, str] = {}  # of each place that changes
        for name, path in paths.items():
            for file in self._staging[path].folder.iterdir():
                new.setdefault(place := path.with_name(file.name), file)
                owners.update(dict.fromkeys([place, *_stale_companions(place)], name))
        try:
            swap_in(new, stale=owners.keys() - new)
        except SwapError as error:
            if error.stranded:
                folder = str(error.stranded[0].parent)
                lost = Note("Some earlier files could not be put back, and lie in {folder}.", folder=folder)
            else:
                lost = Note("The earlier files are as they were.")
            raise stop(self._failure(owners[error.place], error.cause).then(lost)) from None

    def _staged(self, name: str) -> Path:
        path = self._destinations[name].path or Path()
        if path not in self._staging:
            self._staging[path] = Staging(path.parent)
            self.callback(self._staging[path].remove)
        return self._staging[path].folder / path.name

    def _sink_address(self, name: str) -> str:
        destination = self._destinations[name]
        if destination.path is None:
            return destination.text
        file = self._staged(name)
        if not destination.table:  # QGIS writes a .dbf only as part of a shapefile, and only under a lower-case suffix
            return (file.with_suffix(".shp") if destination.suffix in SHAPEFILE else file).as_posix()
        uri = QgsDataSourceUri()
        uri.setDatabase(str(file))
        uri.setDataSource("", destination.table, "geom")
        return f"ogr:{uri.uri()}"

    def _open(self, name: str, fields: QgsFields, result: OutputLayer) -> tuple[QgsFeatureSink, str]:
        given, target = self._parameters[name], QgsProcessingOutputLayerDefinition(self._sink_address(name))
        target.createOptions = {"fileEncoding": "UTF-8", **getattr(given, "createOptions", {})}
        gdal.SetThreadLocalConfigOption("OGR_SQLITE_CACHE", _CACHE_MB)
        try:
            sink, source = self._tool.parameterAsSink(
                {name: target}, name, self._context, fields, result.wkb_type, result.crs
            )
        finally:
            gdal.SetThreadLocalConfigOption("OGR_SQLITE_CACHE", None)
        if sink is None:
            raise OSError(tr("it cannot be created"))
        return sink, source

    def _check_cancel(self) -> None:
        if not self._outlasting:
            log.check_cancel()

    def _finish(self, source: str, result: OutputLayer, destination: OutputPath) -> None:
        """Read the layer back to see that it is whole, and give it its style."""
        if destination.suffix in output_formats.WRITE_ONLY:
            return
        if destination.path is None:
            with without_project(self._context):
                layer = QgsProcessingUtils.mapLayerFromString(source, self._context)
        else:
            options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
            layer = QgsVectorLayer(source, destination.table or destination.path.stem, "ogr", options)
            if len(result) and not (layer.isValid() and layer.featureCount() in (-1, len(result), len(result) + 1)):
                raise OSError(tr("it came out incomplete"))
        if result.style is None or layer is None or not layer.isSpatial():
            return
        file = Path(source.partition("|")[0]) if destination.is_file else None
        second_styles.give(layer, result.style, result.other_styles, file, destination.suffix in DATABASES)

    def _failure(self, name: str, error: Exception) -> Note:
        destination, why = self._destinations[name], str(error).strip()
        if disk.is_full(destination.path or Path(tempfile.gettempdir()), why):
            cure = Note("The disk is full: free some space, or choose another place.")
        elif isinstance(error, PermissionError):
            cure = Note("Close the file in other programs, or choose another place.")
        else:
            cure = Note("Choose another place, or another format such as GeoPackage.")
        place = str(destination.path or destination.text)
        return Note("{name} could not be written to {place} ({why}).", name=name, place=place, why=why).then(cure)


def _stale_companions(path: Path) -> list[Path]:
    """The journals and indices of the file that `path` is about to replace, and a table's earlier geometry."""
    if path.suffix.lower() in SHAPEFILE:
        return [path.with_suffix(suffix) for suffix in (".shp", ".shx", ".qix", ".sbn", ".sbx")]
    return [path.with_name(path.name + suffix) for suffix in ("-wal", "-shm", ".aux.xml")]


class Staging:
    """A folder in `parent`. Its lock tells later runs whether it is in use, or was left by a run that was killed."""

    def __init__(self, parent: Path) -> None:
        parent.mkdir(parents=True, exist_ok=True)
        for earlier in parent.glob(_PREFIX + "[0-9a-f]" * 8):
            if (lock := _lock_of(earlier)).tryLock(0):
                shutil.rmtree(earlier, ignore_errors=True)
                lock.unlock()
        self.folder = parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
        self._lock = _lock_of(self.folder)
        self._lock.tryLock(0)
        self.folder.mkdir()

    def remove(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self._lock.unlock()


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(0)  # only the end of its process frees it
    return lock
