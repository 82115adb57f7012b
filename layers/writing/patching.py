"""A large output that differs from the last run's in a few rows: copying that file and mending it is far quicker."""

from __future__ import annotations

import shutil
import weakref
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFields, QgsProcessingUtils, QgsVectorLayer

from ...engine.folders import fresh_folder
from .output_layer import OutputLayer

_MOST_CHANGED = 0.3  # of the rows: beyond that, writing anew is quicker


class Pattern:
    """A GeoPackage as it was written, before it was styled. It has a row for each feature of one input, in order."""

    def __init__(self, file: Path, fields: QgsFields, result: OutputLayer) -> None:
        folder = fresh_folder(Path(QgsProcessingUtils.tempFolder()), "dropsite-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self._file = shutil.copyfile(file, folder / file.name)
        self._fields, self._columns, self._rows = fields, result.columns, result.inputs[0].rows

    def patched(self, file: Path, fields: QgsFields, result: OutputLayer) -> bool:
        """Make `file` hold `result`, if that carries the very same input and most of the same values."""
        if (file.name, fields) != (self._file.name, self._fields) or result.inputs[0].rows is not self._rows:
            return False
        changes: dict[int, dict[int, object]] = {}
        for index, (before, after) in enumerate(zip(self._columns, result.columns), 1):  # after the file's own id
            for row, (old, new) in enumerate(zip(before.values, after.values), 1):
                if old != new:
                    changes.setdefault(row, {})[index] = new
        if len(changes) > _MOST_CHANGED * len(result) or not self._file.is_file():
            return False
        shutil.copyfile(self._file, file)
        layer = QgsVectorLayer(
            str(file), "", "ogr", QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
        )
        if changes and not layer.dataProvider().changeAttributeValues(changes):
            raise OSError("; ".join(layer.dataProvider().errors()))
        return True
