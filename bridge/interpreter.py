"""Which Python runs the engine, and with which packages."""

from __future__ import annotations

import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException, QgsSettings

from ..i18n import tr

VARIABLE, SETTING = "DROPSITE_PYTHON", "dropsite/python"
ENGINE = Path(__file__).resolve().parent.parent / "engine"
REQUIREMENTS = ENGINE / "requirements.txt"
_LEAKS = ("PYTHONPATH", "PYTHONEXECUTABLE", "PYTHONSTARTUP", "PYTHONINSPECT", "__PYVENV_LAUNCHER__")


@dataclass(frozen=True)
class Interpreter:
    """QGIS's own Python with a folder of `packages`, or a foreign one that has its own."""

    python: Path
    packages: Path | None = None

    def command(self, job_folder: Path) -> list[str]:
        """Starts the engine. -S keeps out QGIS's packages, and OSGeo4W's sitecustomize with its old C++ runtime."""
        launch = [str(ENGINE / "jobs" / "launch.py"), str(job_folder)]
        return [str(self.python), "-S", *launch, str(self.packages)] if self.packages else [str(self.python), *launch]

    def environment(self) -> dict[str, str]:
        """QGIS's environment, less what would lead the child to QGIS's libraries."""
        dropped = (*_LEAKS, "PROJ_LIB", "PROJ_DATA", *(() if self.packages else ("PYTHONHOME",)))
        kept = {name: value for name, value in os.environ.items() if name not in dropped}
        return {**kept, "PYTHONUTF8": "1", "OPENBLAS_NUM_THREADS": "1", "PROJ_NETWORK": "OFF"}


def python_beside(platform: str, prefix: Path, executable: Path, version: tuple[int, int]) -> Path | None:
    """The interpreter of QGIS's own Python. `sys.executable` is QGIS itself, or whatever came first on PATH."""
    exact = f"python{version[0]}.{version[1]}"
    if platform == "win32":
        places = [prefix / "python.exe", prefix / "python3.exe", executable.parent / "python3.exe"]
    elif platform == "darwin":
        bundle = executable.parent
        places = [bundle / "python", bundle / "bin" / exact, bundle / "bin" / "python3", bundle / exact]
        places += [prefix / "bin" / exact, prefix / "bin" / "python3"]
    else:
        places = [prefix / "bin" / exact, Path("/usr/bin") / exact, prefix / "bin" / "python3"]
    return next((place for place in places if place.is_file()), None)


def own_python() -> Path:
    """`python_beside` for this QGIS."""
    python = python_beside(sys.platform, Path(sys.base_prefix), Path(sys.executable), sys.version_info[:2])
    if python is None:
        raise QgsProcessingException(
            tr(
                "QGIS's Python program was not found. Set {name} to a Python that has the solver's packages.",
                name=VARIABLE,
            )
        )
    return python


def home() -> Path:
    """Dropsite's folder in the QGIS profile. A stand-alone script has no real profile, and borrows the default one."""
    own = Path(QgsApplication.qgisSettingsDirPath()) / "dropsite"
    if QgsApplication.organizationName() or own.exists():
        return own
    usual = (folder / "QGIS/QGIS3/profiles/default/dropsite" for folder in list(own.parents)[2:4])
    return next((folder for folder in usual if folder.exists()), own)


def packages_folder() -> Path:
    """Where the engine's packages go: compiled ones fit one Python version only."""
    return home() / f"engine-py{sys.version_info[0]}.{sys.version_info[1]}"


def chosen_python() -> str:
    """The interpreter that the user named, or ""."""
    return os.environ.get(VARIABLE) or QgsSettings().value(SETTING, "", type=str)


def is_installed() -> bool:
    """Whether the profile holds the packages that this version of the engine asks for."""
    stamp = packages_folder() / REQUIREMENTS.name
    return stamp.is_file() and stamp.read_text().split() == REQUIREMENTS.read_text().split()


def is_ready() -> bool:
    """Whether there is an engine to try."""
    return bool(chosen_python()) or is_installed()


def find() -> Interpreter:
    """The engine's interpreter, or an error that says how to get one."""
    if chosen := chosen_python():
        python = shutil.which(os.path.expanduser(chosen))  # noqa: PTH111 (a bare command name must stay one)
        if python is None:
            raise QgsProcessingException(
                tr(
                    "{name} names {path}, which is not a program. "
                    "Correct it, or clear it to use Dropsite's own solver.",
                    name=VARIABLE if os.environ.get(VARIABLE) else tr("The solver set-up"),
                    path=chosen,
                )
            )
        return Interpreter(Path(python))
    if is_installed():
        return Interpreter(own_python(), packages_folder())
    if any(home().glob("engine-py*")):
        problem = tr("The solver was installed for another version of Python or of Dropsite")
    else:
        problem = tr("The solver is not installed yet")
    raise QgsProcessingException(f"{problem}: {how_to_set_up()}")


def how_to_set_up() -> str:
    """What to click or type."""
    return tr("click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine”.")
