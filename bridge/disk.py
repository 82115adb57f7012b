"""Whether a failure to write was for lack of room."""

import re
import shutil
from pathlib import Path

_SAID = re.compile(r"\[(Errno 28|WinError 112)\]|No space left|not enough space|disk is full|quota exceeded", re.I)
_LEAST_BYTES = 2**20  # GDAL often gives no reason, and what a failed write leaves free is less than this


def is_full(place: Path, why: str) -> bool:
    """Whether the error `why` says so, or the disk that holds `place` has next to nothing left."""
    if _SAID.search(why):
        return True
    try:
        usage = shutil.disk_usage(next(folder for folder in (place, *place.parents) if folder.exists()))
    except (OSError, StopIteration):
        return False
    return usage.free < _LEAST_BYTES and usage.total > 0  # some network drives report no sizes
