"""Installs the solver into the QGIS profile, with QGIS's log, Cancel button and proxy."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QLockFile

from ..engine.folders import scratch
from ..engine.messages import InputError, Note
from ..engine.records.check import CheckJob
from ..i18n import said, tr
from . import child, disk, interpreter, proxy, trip
from .setup.fetching import Fetcher, UnfitError
from .setup.installer import Installer
from .setup.solver import EXTRAS, PYVRP, Extra, Interpreter

_LINES = 18  # of pip, about; it only paces the progress bar


def check(feedback: QgsProcessingFeedback, engine: Interpreter) -> dict[str, str]:
    """Solve a test problem, and return the versions of the engine's libraries."""
    feedback.setProgressText(tr("Checking the solver…"))
    return trip.run(CheckJob(), feedback, engine).versions


def install(
    feedback: QgsProcessingFeedback,
    wheels: str = "",
    extras: Sequence[Extra] = (),
    may_fetch: bool = False,
    add: bool = False,
    may_move: bool = True,
) -> dict[str, str]:
    """From the package index, or offline from a folder of `wheels`. An earlier install survives failure.

    Its Python is tried first, and its optional packages are kept. With `add` it stays, if the `extras` can join it.
    If they cannot, the solver is installed anew only where it `may_move` to another Python.
    """
    home, earlier = interpreter.home(), interpreter.installed()
    missing = [extra for extra in extras if not (earlier and earlier.has(extra))]
    extras = list(dict.fromkeys([*extras, *(extra for extra in EXTRAS if earlier and earlier.has(extra))]))
    first = [Interpreter(earlier.python)] if earlier and not earlier.of_qgis else []
    first += [Interpreter(own, of_qgis=True)] if (own := interpreter.own_python()) else []
    lock = QLockFile(str(home / "install.lock"))
    lock.setStaleLockTime(0)
    try:
        home.mkdir(parents=True, exist_ok=True)
        if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
            raise QgsProcessingException(tr("Another QGIS is installing the solver. Wait until it has finished."))
        for leftover in home.glob("installing-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        with scratch(home, "installing-") as folder:
            fetcher = Fetcher(partial(_run, feedback), partial(_say, feedback), folder, wheels, proxy.variables())
            installer = Installer(fetcher, partial(_checked, feedback), partial(_tell, feedback), extras, said)
            added = replace(installer, extras=missing).add(earlier) if add and earlier else None
            if not (added or may_move):
                raise InputError("It needs Python 3.11 or later. WITH_PYVRP=true looks for such a Python.")
            return added or installer.install(first, interpreter.packages_folder(), may_fetch)
    except InputError as error:
        raise QgsProcessingException(said(error.note)) from None
    except OSError as error:
        failure = tr("The solver cannot be put into {folder} ({why}).", folder=str(home), why=str(error))
        if disk.is_full(home, str(error)):
            cure = tr("The disk is full: free some space.")
        else:
            cure = tr("Close other QGIS windows, and check that you may write there.")
        raise QgsProcessingException(f"{failure} {cure}") from None
    finally:
        lock.unlock()


def add_router(feedback: QgsProcessingFeedback, wheels: str) -> dict[str, str]:
    """Add it to the installed solver if it has a build for that Python. Returns the versions, or else nothing."""
    try:
        return install(feedback, wheels, [PYVRP], add=True, may_move=False)
    except QgsProcessingException as error:
        child.check_cancel(feedback)
        told = tr("The router, PyVRP, was not installed. All tools but Collection routes work without it.")
        feedback.pushWarning(f"{told} {error}")
        return {}


def _run(
    feedback: QgsProcessingFeedback, command: list[str], environment: dict[str, str], on_line: Callable[[str], None]
) -> int:
    try:
        process = child.start(command, environment)
    except QgsProcessingException as error:
        on_line(str(error))
        return 1
    return child.follow(process, feedback, on_line)


def _checked(feedback: QgsProcessingFeedback, engine: Interpreter) -> dict[str, str]:
    try:
        return check(feedback, engine)
    except QgsProcessingException as error:
        if why := trip.breakage(error):
            raise UnfitError("The test problem failed with it ({why}).", why=why) from None
        raise


def _say(feedback: QgsProcessingFeedback, line: str) -> None:
    feedback.pushConsoleInfo(line)
    feedback.setProgress(min(85, feedback.progress() + 80 / _LINES))


def _tell(feedback: QgsProcessingFeedback, note: Note) -> None:
    (feedback.setProgressText if note.template.endswith("…") else feedback.pushInfo)(said(note))
