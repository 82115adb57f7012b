"""An installed solver: a folder of packages, and the Python that they fit."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from pathlib import Path

ENGINE = Path(__file__).resolve().parents[1] / "engine"
REQUIREMENTS = ENGINE / "requirements.txt"
ROUTER, DASK = "pyvrp", "distributed"  # the packages that a solver may lack
_OTHER_PYTHON = "python.txt"  # in a folder of packages that are not for QGIS's own Python
_LEAKS = ("PYTHONPATH", "PYTHONEXECUTABLE", "PYTHONSTARTUP", "PYTHONINSPECT", "__PYVENV_LAUNCHER__", "PYTHONHOME")
_LIBRARIES = ("PROJ_LIB", "PROJ_DATA", "DYLD_LIBRARY_PATH", "DYLD_FRAMEWORK_PATH")


@dataclass(frozen=True)
class Interpreter:
    """A Python with a folder of `packages`, or else with its own. `of_qgis` is the one that QGIS brings."""

    python: Path
    packages: Path | None = None
    of_qgis: bool = False

    def command(self, job_folder: Path) -> list[str]:
        """Starts the engine. -S keeps out QGIS's packages, and OSGeo4W's sitecustomize with its old C++ runtime."""
        launch = [str(ENGINE / "jobs" / "launch.py"), str(job_folder)]
        return [str(self.python), "-S", *launch, str(self.packages)] if self.packages else [str(self.python), *launch]

    def environment(self) -> dict[str, str]:
        """QGIS's environment, less what would lead the child to QGIS's libraries."""
        kept = {name: value for name, value in os.environ.items() if name not in (*_LEAKS, *_LIBRARIES)}
        home = os.environ.get("PYTHONHOME") or (sys.base_prefix if sys.platform == "darwin" else "")
        if self.of_qgis and home:
            kept["PYTHONHOME"] = home
        return {**kept, "PYTHONUTF8": "1", "OPENBLAS_NUM_THREADS": "1", "PROJ_NETWORK": "OFF"}

    def has(self, package: str) -> bool:
        """Of a Python with packages of its own it is taken on trust."""
        return self.packages is None or (self.packages / package).is_dir()

    @property
    def is_outdated(self) -> bool:
        """Whether it was installed for other requirements than this release has."""
        sealed = self.packages / REQUIREMENTS.name if self.packages else REQUIREMENTS
        return sealed.read_bytes().split() != REQUIREMENTS.read_bytes().split()

    def seal(self) -> None:
        """Mark its folder as whole, and note whose it is."""
        if self.packages:
            if not self.of_qgis:
                (self.packages / _OTHER_PYTHON).write_text(str(self.python), encoding="utf-8")
            (self.packages / REQUIREMENTS.name).write_bytes(REQUIREMENTS.read_bytes())


def is_sealed(packages: Path) -> bool:
    return (packages / REQUIREMENTS.name).is_file()


def other_python_of(packages: Path) -> Path | None:
    """None if they are for QGIS's own."""
    note = packages / _OTHER_PYTHON
    return Path(note.read_text(encoding="utf-8")) if note.is_file() else None


def python_beside(platform: str, prefix: Path, executable: Path, version: tuple[int, int]) -> Path | None:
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
