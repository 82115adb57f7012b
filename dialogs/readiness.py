"""What makes a what-if quick: the last run's reading of the layers, and an engine that is already started."""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSlot

from ..bridge import interpreter
from ..bridge.child import Standby
from ..bridge.steering import Memory, Steering

_IDLE_MS = 15 * 60 * 1000  # after which both are given up, since they hold memory


class Readiness(QObject):
    """Any change to one of the project's layers, or to an input's file, makes it forget what was read."""

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._memory, self._state = project, Memory(), object()
        self._standby: Standby | None = None
        self._idle = QTimer(self, singleShot=True, interval=_IDLE_MS, timeout=self.rest)
        QgsApplication.instance().customVariablesChanged.connect(self.forget)
        project.customVariablesChanged.connect(self.forget)
        project.transformContextChanged.connect(self.forget)

    def warm_up(self) -> None:
        """Start an engine for the next run. If that fails, the run itself will tell why."""
        self._idle.start()
        if self._standby is None:
            with contextlib.suppress(QgsProcessingException, OSError):
                self._standby = Standby(interpreter.find())

    def equip(self, feedback: Steering, parameters: dict[str, Any]) -> None:
        """Hand both to a run."""
        layers = (self._project.mapLayer(value) for value in parameters.values() if isinstance(value, str))
        state = [_state_of(layer) for layer in layers if isinstance(layer, QgsVectorLayer)]
        if state != self._state:
            self.forget()
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                for signal in (layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields):
                    with contextlib.suppress(TypeError):  # it is connected already
                        signal.connect(self.forget, Qt.ConnectionType.UniqueConnection)
        self._state, feedback.memory, feedback.standby, self._standby = state, self._memory, self._standby, None

    @pyqtSlot()
    def forget(self) -> None:
        """A run that is under way keeps the old memory."""
        self._memory = Memory()

    def rest(self) -> None:
        self.forget()
        if self._standby is not None:
            self._standby.close()
        self._standby = None


def _state_of(layer: QgsVectorLayer) -> object:
    """What can change without a signal. A database or a service may have changed at any time."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    files = [Path(path), Path(path).with_suffix(".dbf"), Path(f"{path}-wal")] if path else []
    stamps = [
        (stat.st_mtime_ns, stat.st_size) for stat in (file.stat() for file in files if file.is_file()) if stat.st_size
    ]
    if not stamps and layer.providerType() != "memory":
        return object()
    return layer.id(), layer.name(), layer.source(), layer.subsetString(), layer.crs(), layer.featureCount(), stamps
