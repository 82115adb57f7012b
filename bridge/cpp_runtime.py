"""Microsoft's C++ runtime, which OR-Tools needs on Windows and does not bring."""

import os
import shutil
import struct
import sys
from collections.abc import Sequence
from pathlib import Path

from ..engine.messages import InputError

LEAST = (14, 40)  # with an older msvcp140.dll, OR-Tools crashes at its first lock
_VERSION_INFO = b"\xbd\x04\xef\xfe"  # the signature of VS_FIXEDFILEINFO


def version_of(dll: Path) -> tuple[int, ...]:
    """Major, minor and build; empty if it tells none."""
    try:
        data = dll.read_bytes()
    except OSError:
        return ()
    if (start := data.rfind(_VERSION_INFO)) < 0 or len(data) < start + 16:
        return ()
    minor, major, _, build = struct.unpack_from("<4H", data, start + 8)
    return major, minor, build


def provide(packages: Path, folders: Sequence[Path]) -> tuple[int, ...]:
    """Put the newest copies beside OR-Tools' libraries, and return the version of the C++ library.

    Other wheels bring it under a name of their own. What it rests on lies in the `folders` of QGIS and Windows.
    """
    (target := packages / "ortools" / ".libs").mkdir(parents=True, exist_ok=True)
    for name, bundled in (("msvcp140.dll", "msvcp140-*.dll"), ("vcruntime140_1.dll", "vcruntime140_1-*.dll")):
        copies = [*packages.glob(f"*.libs/{bundled}"), *(folder / name for folder in (target, *folders))]
        newest = max(copies, key=version_of)
        if version_of(newest) > version_of(target / name):
            shutil.copyfile(newest, target / name)
    return version_of(target / "msvcp140.dll")


def give(packages: Path, python: Path) -> None:
    """From the packages, QGIS, that Python or Windows; or an error if none of them has one that is new enough."""
    qgis = Path(sys.executable).parent, Path(os.environ.get("OSGEO4W_ROOT", ""), "bin")
    if provide(packages, [*qgis, python.parent, Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32")]) < LEAST:
        raise InputError(
            "The solver needs Microsoft's Visual C++ Redistributable (x64), version {version} or later. Install that, "
            "and set the solver up again. Nothing was changed.",
            version="{}.{}".format(*LEAST),
        )
