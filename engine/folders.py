"""Working folders beside the place that their files will move to. The plugin imports this too.

`tempfile` does not serve there. On Windows it tries 2³¹ names in a folder whose access list refuses it, and what is
made in its folders stays private to the owner after it has moved out.
"""

import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def fresh_folder(parent: Path, prefix: str = ".dropsite-") -> Path:
    """With the permissions that `parent` gives to anything new."""
    parent.mkdir(parents=True, exist_ok=True)
    (folder := parent / f"{prefix}{uuid.uuid4().hex[:8]}").mkdir()
    return folder


@contextmanager
def scratch(parent: Path, prefix: str = ".dropsite-") -> Iterator[Path]:
    folder = fresh_folder(parent, prefix)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
