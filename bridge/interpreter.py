"""Which Python runs the engine, and with which packages."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from .. import compat
from ..engine.messages import Note
from .cures import stop
from .solver import ROUTER, Interpreter, is_sealed, other_python_of, python_beside

VARIABLE, SETTING = "DROPSITE_PYTHON", "dropsite/python"


def own_python() -> Path | None:
    """The program of this QGIS's Python, if it has one."""
    return python_beside(sys.platform, Path(sys.base_prefix), Path(sys.executable), sys.version_info[:2])


def home() -> Path:
    """Dropsite's folder in the QGIS profile. A stand-alone script has no real profile, and borrows the default one."""
    in_profile = Path(QgsApplication.qgisSettingsDirPath()) / "dropsite"
    if QgsApplication.organizationName() or in_profile.exists():
        return in_profile
    usual = (folder / compat.profiles() / "default" / "dropsite" for folder in list(in_profile.parents)[2:4])
    return next((folder for folder in usual if folder.exists()), in_profile)


def packages_folder() -> Path:
    """Where the engine's packages go: compiled ones fit one Python version only, and QGIS's may change."""
    return home() / f"engine-py{sys.version_info[0]}.{sys.version_info[1]}"


def chosen_python() -> str:
    """The interpreter that the user named, or ""."""
    return os.environ.get(VARIABLE) or QgsSettings().value(SETTING, "", type=str)


def installed() -> Interpreter | None:
    """The solver in the profile. One that runs on another Python than QGIS's outlives any upgrade of QGIS."""
    for folder in filter(is_sealed, (packages_folder(), *sorted(home().glob("engine-py*"), reverse=True))):
        other = other_python_of(folder)
        if other and other.is_file():
            return Interpreter(other, folder)
        if not other and folder == packages_folder() and (python := own_python()):
            return Interpreter(python, folder, of_qgis=True)
    return None


def is_ready() -> bool:
    """Whether there is an engine to try."""
    return bool(chosen_python() or ((engine := installed()) and not engine.is_outdated))


def find() -> Interpreter:
    """The engine's interpreter, or an error that says how to get one."""
    if chosen := chosen_python():
        python = shutil.which(os.path.expanduser(chosen))  # noqa: PTH111 (a bare command name must stay one)
        if python is None:
            raise stop(
                "{name} names {path}, which is not a program. Correct it, or clear it to use Dropsite's own solver.",
                name=VARIABLE if os.environ.get(VARIABLE) else Note("The solver set-up"),
                path=chosen,
            )
        return Interpreter(Path(python))
    if (engine := installed()) and not engine.is_outdated:
        return engine
    if engine:
        problem = Note("This version of Dropsite needs an update of the solver")
    elif any(home().glob("engine-py*")):
        problem = Note("The solver was installed for another version of Python, or for one that is gone")
    else:
        problem = Note("The solver is not installed yet")
    raise stop("{problem}: {cure}", problem=problem, cure=how_to_set_up())


def need_router() -> None:
    """No run downloads anything, so this only tells how to get it."""
    if not find().has(ROUTER):
        raise stop(
            "Collection routes needs the router, PyVRP, which the solver lacks. Click Plugins ▸ Dropsite ▸ Set up "
            "solver, or type “qgis_process run dropsite:setupengine -- WITH_PYVRP=true”."
        )


def how_to_set_up() -> Note:
    return Note("click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine”.")
