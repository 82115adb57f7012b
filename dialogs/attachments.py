"""Layers whose files are saved inside the project.

QGIS unpacks those into the temporary folder, takes any layer there for scratch, and on closing warns that it will be
lost. It goes by how the path begins, so such a layer gets another spelling of its path, which is undone on saving.

An attachment is saved only with the project, so edits to it are easily lost. Layers that the planner may edit are
attachments only until the project has a folder; then they move into ordinary files beside it.
"""

import shutil
import sqlite3
from collections.abc import Iterable
from contextlib import closing, suppress
from pathlib import Path

from qgis.core import QgsMapLayer, QgsPathResolver, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from ..layers.input_layer import free_name
from ..reports.page import hyphenated

_MARK = "/./"
OUTPUT = "dropsite/output"  # the custom property of a plan's layers


def plain(source: str) -> str:
    """The usual spelling of a path of ours; any other source as it is."""
    head, mark, rest = source.partition(_MARK)
    return f"{head}/{rest}" if mark and "/" not in head else source


def _respelled(path: str) -> str:
    return plain(path).replace("/", _MARK, 1)


def is_result(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(OUTPUT))


def is_attached(project: QgsProject, layer: QgsVectorLayer) -> bool:
    return plain(layer.source()).partition("|")[0] in project.attachedFiles()


def attach(project: QgsProject, file: Path, stem: str = "") -> str:
    """Copy a file into the project, and return its path there."""
    return str(shutil.copyfile(file, project.createAttachedFile(stem.lower() + file.suffix if stem else file.name)))


def source_for(project: QgsProject, file: str) -> str:
    """For a layer of a copy of this file. Each has its own, since newer QGIS deletes an attachment with its layer."""
    return _respelled(attach(project, Path(plain(file))))


def move_inputs_out(project: QgsProject) -> None:
    """Into a folder beside the project. A layer stays attached while it is edited, or if it cannot be written."""
    if not project.absolutePath() or not Path(project.absolutePath()).is_dir():
        return
    folder = Path(project.absolutePath(), f"{project.baseName()}-layers")
    for layer in project.mapLayers().values():
        if _is_attached_input(project, layer) and not layer.isEditable():
            with suppress(OSError, sqlite3.Error):
                _move_out(project, layer, folder)


def _is_attached_input(project: QgsProject, layer: QgsMapLayer) -> bool:
    is_package = isinstance(layer, QgsVectorLayer) and layer.source().partition("|")[0].endswith(".gpkg")
    return is_package and not is_result(layer) and is_attached(project, layer)


def _move_out(project: QgsProject, layer: QgsVectorLayer, folder: Path) -> None:
    attached, bar, options = plain(layer.source()).partition("|")
    folder.mkdir(exist_ok=True)
    stem = free_name(hyphenated(layer.name())[:80] or "layer", {file.stem.casefold() for file in folder.iterdir()})
    with closing(sqlite3.connect(attached)) as old, closing(sqlite3.connect(file := folder / f"{stem}.gpkg")) as new:
        old.backup(new)  # unlike a copy of the file, this has the edits that are still in its journal
    layer.setDataSource(f"{file.as_posix()}{bar}{options}", layer.name(), "ogr")
    if not any(plain(other.source()).partition("|")[0] == attached for other in project.mapLayers().values()):
        project.removeAttachedFile(attached)
    project.setDirty(True)


class Keeper(QObject):
    """Respells the attached layers of each project that is read, and moves inputs out, until `close_down`."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self._writer = QgsPathResolver.setPathWriter(plain)
        project.readProject.connect(self._respell)
        project.writeProject.connect(self._move_out)  # it comes before the layers are written
        project.layersAdded.connect(self._watch)
        self._respell()
        self._watch(project.mapLayers().values())

    def close_down(self) -> None:
        """Without the plugin, the project must be saved with the usual spelling."""
        self._project.readProject.disconnect(self._respell)
        self._project.writeProject.disconnect(self._move_out)
        self._project.layersAdded.disconnect(self._watch)
        self._respell(back=True)
        self.deleteLater()
        QgsPathResolver.removePathWriter(self._writer)

    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if _is_attached_input(self._project, layer):
                layer.afterCommitChanges.connect(self._edited)
                layer.editingStopped.connect(self._move_out_soon)

    @pyqtSlot()
    def _edited(self) -> None:
        if is_attached(self._project, self.sender()):
            self._project.setDirty(True)  # so that QGIS asks before it closes

    @pyqtSlot()
    def _move_out_soon(self) -> None:
        QTimer.singleShot(0, self._move_out)

    @pyqtSlot()
    def _move_out(self) -> None:
        move_inputs_out(self._project)

    def _respell(self, *_: object, back: bool = False) -> None:
        project, dirty = self._project, self._project.isDirty()
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" and is_attached(project, layer):
                source = (plain if back else _respelled)(layer.source())
                if source != layer.source():
                    layer.setDataSource(source, layer.name(), layer.providerType())
        project.setDirty(dirty)
