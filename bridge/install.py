"""Installs the engine's packages into the QGIS profile. They move into place only after a real solve has passed."""

from __future__ import annotations

import shutil
import sysconfig
import tempfile
from collections import deque
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QLockFile

from ..engine.records.check import CheckJob
from ..i18n import tr
from . import disk, interpreter, trip
from .child import follow, start
from .interpreter import REQUIREMENTS, Interpreter

_DASK = "distributed>=2024.8"
_PACKAGES = 14  # about; it only paces the progress bar


def check(feedback: QgsProcessingFeedback, engine: Interpreter) -> dict[str, str]:
    """Solve a test problem, and return the versions of the engine's libraries."""
    feedback.setProgressText(tr("Solving a test problem…"))
    return trip.run(CheckJob(), feedback, engine).versions


def has_dask() -> bool:
    """Whether the installed packages include Dask's client."""
    return (interpreter.packages_folder() / "distributed").is_dir()


def install(feedback: QgsProcessingFeedback, wheels: str = "", dask: bool = False) -> dict[str, str]:
    """Install from the package index, or offline from a folder of `wheels`. An earlier install survives failure."""
    home, target = interpreter.home(), interpreter.packages_folder()
    lock = QLockFile(str(home / "install.lock"))
    lock.setStaleLockTime(0)
    try:
        home.mkdir(parents=True, exist_ok=True)
        if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
            raise QgsProcessingException(tr("Another QGIS is installing the solver. Wait until it has finished."))
        for leftover in home.glob("installing-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        with tempfile.TemporaryDirectory(prefix="installing-", dir=home) as name:
            engine = Interpreter(interpreter.own_python(), Path(name) / "new")
            _pip(feedback, engine, Path(name), wheels, dask or has_dask())
            versions = check(feedback, engine)
            shutil.copyfile(REQUIREMENTS, Path(name) / "new" / REQUIREMENTS.name)
            if target.exists():
                target.rename(Path(name) / "old")
            (Path(name) / "new").rename(target)
            return versions
    except OSError as error:
        failure = tr("The solver cannot be put into {folder} ({why}).", folder=str(home), why=str(error))
        if disk.is_full(home, str(error)):
            cure = tr("The disk is full: free some space.")
        else:
            cure = tr("Close other QGIS windows, and check that you may write there.")
        raise QgsProcessingException(f"{failure} {cure}") from None
    finally:
        lock.unlock()


def _pip(feedback: QgsProcessingFeedback, engine: Interpreter, scratch: Path, wheels: str, dask: bool) -> None:
    feedback.setProgressText(tr("Installing the solver (about 120 MB to download, 450 MB on disk)…"))
    environment = {**engine.environment(), "TMPDIR": str(scratch), "PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0"}
    command = [*_pip_program(feedback, engine, environment), "install", "--only-binary", ":all:"]
    command += ["--target", str(engine.packages), "--requirement", str(REQUIREMENTS), "--ignore-installed"]
    command += [
        "--no-input",
        "--disable-pip-version-check",
        "--no-warn-conflicts",
        "--progress-bar",
        "off",
        "--retries",
        "2",
    ]
    if dask:
        command.append(_DASK)
    if wheels:
        command += ["--no-index", "--find-links", wheels]
    last: deque[str] = deque(maxlen=6)

    def on_line(line: str) -> None:
        last.append(line)
        if line.startswith(("Collecting", "Processing", "Installing")):
            feedback.pushConsoleInfo(line)
            feedback.setProgress(min(85, feedback.progress() + 80 / _PACKAGES))

    if follow(start(command, environment), feedback, on_line) == 0:
        return
    for line in last:
        feedback.pushConsoleInfo(line)
    if complaint := next((line for line in reversed(last) if disk.is_full(scratch, line)), None):
        raise OSError(complaint)
    if wheels:
        raise QgsProcessingException(
            tr(
                "{folder} lacks wheels that fit this computer. The manual's set-up page tells how to get them.",
                folder=wheels,
            )
        )
    raise QgsProcessingException(
        tr(
            "The solver could not be downloaded. Check the internet connection and proxy, or install from a folder "
            "of wheels (WHEELS). Nothing was changed."
        )
    )


def _pip_program(feedback: QgsProcessingFeedback, engine: Interpreter, environment: dict[str, str]) -> list[str]:
    """pip itself, or else the copy that Python keeps for new environments."""
    python = str(engine.python)
    if follow(start([python, "-m", "pip", "--version"], environment), feedback, lambda line: None) == 0:
        return [python, "-m", "pip"]
    for folder in (Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled", Path("/usr/share/python-wheels")):
        for wheel in folder.glob("pip-*.whl"):
            return [python, str(wheel / "pip")]
    raise QgsProcessingException(
        tr("QGIS's Python has no pip. Install it (on Debian and Ubuntu: “sudo apt install python3-pip”) and try again.")
    )
