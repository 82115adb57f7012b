"""Where Pythons are: QGIS's own, and the others on this computer."""

from __future__ import annotations

import contextlib
import glob
import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path

_PLACES = {
    "win32": (
        "{LOCALAPPDATA}/Programs/Python/Python3*/python.exe",
        "{PROGRAMFILES}/Python3*/python.exe",
        "{APPDATA}/uv/python/cpython-3*/python.exe",
        "{USERPROFILE}/*conda3/python.exe",
    ),
    "darwin": (
        "/Library/Frameworks/Python.framework/Versions/3.*/bin/python3",
        "/opt/homebrew/opt/python@3.*/bin/python3.*",
        "/usr/local/opt/python@3.*/bin/python3.*",
        "/opt/local/bin/python3.*",
        "{HOME}/.local/share/uv/python/cpython-3*/bin/python3",
        "{HOME}/*conda3/bin/python3",
        "/Library/Developer/CommandLineTools/usr/bin/python3",
    ),
    "linux": ("{HOME}/.local/share/uv/python/cpython-3*/bin/python3", "{HOME}/*conda3/bin/python3"),
}
_NAME = re.compile(r"python(3(\.\d+)?)?(\.exe)?", re.IGNORECASE)


def beside(platform: str, prefix: Path, executable: Path, version: tuple[int, int]) -> Path | None:
    """The interpreter of QGIS's own Python. `sys.executable` is QGIS itself, or whatever came first on PATH."""
    exact = f"python{version[0]}.{version[1]}"
    if platform == "win32":
        places = [prefix / "python.exe", prefix / "python3.exe", executable.parent / "python3.exe"]
    elif platform == "darwin":
        bundle = executable.parent
        places = [bundle / exact, bundle / "bin" / exact, bundle / "bin" / "python3", prefix / "bin" / exact]
        places += [prefix / "bin" / "python3", bundle / "python"]  # this wrapper fails where its path has a space
    else:
        places = [prefix / "bin" / exact, Path("/usr/bin") / exact, prefix / "bin" / "python3"]
    return next((place for place in places if place.is_file()), None)


def others(platform: str, environment: Mapping[str, str]) -> list[Path]:
    """Each once. Stubs that would open a shop or an installer are left out."""
    found = _registered()
    for pattern in _PLACES.get(platform, _PLACES["linux"]):
        with contextlib.suppress(KeyError):
            escaped = {name.upper(): glob.escape(value) for name, value in environment.items()}
            found += map(Path, sorted(glob.glob(pattern.format_map(escaped))))  # noqa: PTH207
    for folder in map(Path, environment.get("PATH", "").split(os.pathsep)):
        is_stub = folder.name == "WindowsApps" or (platform == "darwin" and folder == Path("/usr/bin"))
        if folder.is_absolute() and not is_stub:
            with contextlib.suppress(OSError):
                found += sorted(folder.glob("python*"))
    programs = [path for path in found if _NAME.fullmatch(path.name) and os.path.isfile(path)]  # noqa: PTH113 (never raises)
    return list({os.path.realpath(path): path for path in reversed(programs)}.values())[::-1]


def _registered() -> list[Path]:
    """As PEP 514 has installers do."""
    found: list[Path] = []
    if sys.platform == "win32":
        import winreg

        for root in (winreg.HKEY_CURRENT_USER, winreg.HKEY_LOCAL_MACHINE):
            with contextlib.suppress(OSError), winreg.OpenKey(root, r"Software\Python\PythonCore") as core:
                for index in range(winreg.QueryInfoKey(core)[0]):
                    with contextlib.suppress(OSError):
                        folder = winreg.QueryValue(core, winreg.EnumKey(core, index) + r"\InstallPath")
                        found.append(Path(folder, "python.exe"))
    return found
