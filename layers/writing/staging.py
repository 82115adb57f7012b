"""The hidden folders in which outputs are made, beside the place that they move to."""

import shutil
import uuid
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

_PREFIX = ".dropsite-"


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
