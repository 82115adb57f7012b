"""Installs the solver into the QGIS profile, with QGIS's log, Cancel button and proxy."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QLockFile

from ..engine.folders import scratch
from ..engine.messages import InputError, Note
from ..engine.records.check import CheckJob
from ..i18n import said, tr
from . import child, disk, interpreter, proxy, trip
from .cures import Cure, stop
from .installer import Installer, UnfitError
from .solver import Interpreter


def check(feedback: QgsProcessingFeedback, engine: Interpreter) -> dict[str, str]:
    """Solve a test problem, and return the versions of the engine's libraries."""
    feedback.setProgressText(tr("Checking the solver…"))
    return trip.run(CheckJob(), feedback, engine).versions


def install(
    feedback: QgsProcessingFeedback, wheels: str, may_fetch: bool, with_dask: bool, needs_router: bool
) -> dict[str, str]:
    """From the package index, or offline from a folder of `wheels`. An earlier install survives failure."""
    home, own = interpreter.home(), Interpreter(interpreter.own_python() or Path(sys.executable), of_qgis=True)
    lock = QLockFile(str(home / "install.lock"))
    lock.setStaleLockTime(0)
    try:
        home.mkdir(parents=True, exist_ok=True)
        if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
            raise QgsProcessingException(tr("Another QGIS is installing the solver. Wait until it has finished."))
        for leftover in home.glob("installing-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        with scratch(home, "installing-") as folder:
            steps = partial(_run, feedback), partial(_checked, feedback), partial(_tell, feedback)
            installer = Installer(own, *steps, folder, wheels, proxy.variables(), with_dask, needs_router)
            return installer.install(interpreter.packages_folder(), may_fetch)
    except InputError as error:
        offer = tr("Dropsite can fetch a private Python into your QGIS profile: allow that with PRIVATE_PYTHON=true.")
        raise stop(
            f"{said(error.note)} {offer}" if error.cures else said(error.note), *map(Cure, error.cures)
        ) from None
    except OSError as error:
        failure = tr("The solver cannot be put into {folder} ({why}).", folder=str(home), why=str(error))
        if disk.is_full(home, str(error)):
            cure = tr("The disk is full: free some space.")
        else:
            cure = tr("Close other QGIS windows, and check that you may write there.")
        raise QgsProcessingException(f"{failure} {cure}") from None
    finally:
        lock.unlock()


def _run(
    feedback: QgsProcessingFeedback, command: list[str], environment: dict[str, str], on_line: Callable[[str], None]
) -> int:
    return child.follow(child.start(command, environment), feedback, on_line)


def _checked(feedback: QgsProcessingFeedback, engine: Interpreter) -> dict[str, str]:
    try:
        return check(feedback, engine)
    except QgsProcessingException as error:
        if why := trip.breakage(error):
            raise UnfitError("The test problem failed with it ({why}).", why=why) from None
        raise


def _tell(feedback: QgsProcessingFeedback, note: Note) -> None:
    feedback.setProgressText(said(note))
    feedback.setProgress(min(85, feedback.progress() + 20))
