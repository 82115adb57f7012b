"""Layers whose files are saved inside the project.

QGIS unpacks those into the temporary folder, takes any layer there for scratch, and on closing warns that it will be
lost. It goes by how the path begins, so such a layer gets another spelling of its path, which is undone on saving.
"""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsPathResolver, QgsProject, QgsVectorLayer

_MARK = "/./"


def plain(source: str) -> str:
    """The usual spelling of a path of ours; any other source as it is."""
    head, mark, rest = source.partition(_MARK)
    return f"{head}/{rest}" if mark and "/" not in head else source


def _respelled(path: str) -> str:
    return plain(path).replace("/", _MARK, 1)


def is_attached(project: QgsProject, layer: QgsVectorLayer) -> bool:
    """Whether its file is one of the project's."""
    return plain(layer.source()).partition("|")[0] in project.attachedFiles()


def attach(project: QgsProject, made: Path, keep: bool = False) -> str:
    """Move a file into the project, or with `keep` copy it there, and return its path."""
    path = str(project.createAttachedFile(made.name))
    (shutil.copyfile if keep else shutil.move)(str(made), path)
    return path


def source_for(project: QgsProject, file: str) -> str:
    """For a layer of a copy of this file. Each has its own, since newer QGIS deletes an attachment with its layer."""
    return _respelled(attach(project, Path(plain(file)), keep=True))


class Keeper:
    """Respells the attached layers of each project that is read, until `close_down`."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._writer = QgsPathResolver.setPathWriter(plain)
        project.readProject.connect(self._respell)
        self._respell()

    def close_down(self) -> None:
        """Without the plugin, the project must be saved with the usual spelling."""
        self._project.readProject.disconnect(self._respell)
        self._respell(back=True)
        QgsPathResolver.removePathWriter(self._writer)

    def _respell(self, *_: object, back: bool = False) -> None:
        project, dirty = self._project, self._project.isDirty()
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" and is_attached(project, layer):
                source = (plain if back else _respelled)(layer.source())
                if source != layer.source():
                    layer.setDataSource(source, layer.name(), layer.providerType())
        project.setDirty(dirty)
