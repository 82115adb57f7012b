"""An engine that has loaded its libraries, and waits for its one job."""

from __future__ import annotations

import tempfile
from pathlib import Path

from ..engine.jobs.worker import STANDBY
from . import child
from .solver import Interpreter


class Standby:
    """Its job goes into `folder`. Like any engine, it ends with QGIS."""

    def __init__(self, engine: Interpreter) -> None:
        self.engine = engine
        self._folder = tempfile.TemporaryDirectory(prefix="dropsite-")
        self.folder = Path(self._folder.name)
        self.process = child.start(engine.command(self.folder), {**engine.environment(), STANDBY: "1"})

    def serves(self, engine: Interpreter) -> bool:
        """Whether it still waits, and is this engine."""
        return engine == self.engine and self.process.poll() is None

    def close(self) -> None:
        """End it, and remove its folder."""
        child.end(self.process)
        if self.process.stdout:
            self.process.stdout.close()
        self._folder.cleanup()
