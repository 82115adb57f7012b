"""The sample town as a styled GeoPackage, and as layers of a project."""

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from .... import compat
from ....engine.folders import scratch
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.output_layer import Column, OutputLayer
from ....layers.writing.symbols import GREY, INK, PAPER
from ...sources.provenance import PLACE
from . import town

_TYPES = {int: compat.INTEGER, float: compat.REAL}


def titles() -> dict[str, str]:
    """Each table and its name in the layer panel, from the top."""
    return {
        "containers": tr("Today's containers"),
        "plots": tr("Plots"),
        "buildings": tr("Buildings"),
        "streets": tr("Streets"),
        "river": tr("River"),
        "districts": tr("Districts"),
    }


def write(path: Path) -> None:
    """Make the GeoPackage, whole or not at all."""
    looks = {
        "containers": symbols.marker("square", GREY, 2.4, INK),
        "plots": symbols.marked(symbols.area(PAPER, GREY), symbols.marker("circle", PAPER, 1.3, INK, 0.2)),
        "buildings": symbols.area("#c4bfb6"),
        "streets": symbols.line("#b3b3b3", 0.35),
        "river": symbols.area("#cfe3ee"),
        "districts": symbols.area("#f7f5f0", "#dcd8cf", 0.3),
    }
    with scratch(path.parent) as folder:
        draft = folder / path.name
        for table, features in town.draw().items():
            _write_table(draft, table, features)
            layer = open_table(draft, table)
            symbols.plain(layer, looks[table])
            compat.store_style(layer, layer.name())
            del layer
        draft.replace(path)


def open_table(path: Path, table: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{path}|layername={table}", titles()[table], "ogr")
    layer.setCustomProperty(PLACE, "Alderwick")
    return layer


def add_to(project: QgsProject, path: Path) -> dict[str, QgsVectorLayer]:
    """Put the town into a project, once, making the file if need be."""
    if not path.exists():
        write(path)
    present = {layer.source(): layer for layer in project.mapLayers().values()}
    root, title = project.layerTreeRoot(), tr("Alderwick (sample town)")
    group = root.findGroup(title) or root.insertGroup(0, title)
    layers = {}
    for table in titles():
        layers[table] = present.get(f"{path}|layername={table}")
        if layers[table] is None:
            layers[table] = project.addMapLayer(open_table(path, table), False)
            group.addLayer(layers[table])
    return layers


def _write_table(path: Path, table: str, features: list[town.Feature]) -> None:
    shapes = [QgsGeometry.fromWkt(shape) for shape, _ in features]
    columns = [
        Column(name, _TYPES.get(type(first), compat.TEXT), [attributes[name] for _, attributes in features])
        for name, first in features[0][1].items()
    ]
    layer = OutputLayer(columns, shapes[0].wkbType(), QgsCoordinateReferenceSystem(town.CRS), shapes).in_memory()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error, why, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(why)
