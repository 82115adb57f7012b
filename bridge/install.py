"""Installs the solver into the QGIS profile, with QGIS's log, Cancel button and proxy."""

import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote, urlsplit

from qgis.core import QgsNetworkAccessManager, QgsProcessingException
from qgis.PyQt.QtCore import QLockFile
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..engine.folders import scratch
from ..engine.messages import InputError, Note
from ..engine.records.preparing import CheckJob
from . import child, disk, interpreter, log, trip
from .cures import Cure, stop
from .installer import Installer, UnfitError
from .solver import Interpreter


def check(engine: Interpreter) -> dict[str, str]:
    """Solve a test problem, and return the versions of the engine's libraries."""
    log.doing("Checking the solver…")
    return trip.run(CheckJob(), engine).versions


def install(wheels: str, may_fetch: bool, with_dask: bool, needs_router: bool) -> dict[str, str]:
    """From the package index, or offline from a folder of `wheels`. An earlier install survives failure."""
    home, of_qgis = interpreter.home(), Interpreter(interpreter.own_python() or Path(sys.executable), of_qgis=True)
    lock = QLockFile(str(home / "install.lock"))
    lock.setStaleLockTime(0)
    try:
        home.mkdir(parents=True, exist_ok=True)
        if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
            raise stop("Another QGIS is installing the solver. Wait until it has finished.")
        for leftover in home.glob("installing-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        with scratch(home, "installing-") as folder:
            installer = Installer(
                of_qgis, _run, _checked, _tell, folder, wheels, proxy_variables(), with_dask, needs_router
            )
            return installer.install(interpreter.packages_folder(), may_fetch)
    except InputError as error:
        if not error.cures:
            raise stop(error.note) from None
        offer = Note(
            "Dropsite can download a private Python into your QGIS profile. Allow that with PRIVATE_PYTHON=true."
        )
        raise stop(error.note.then(offer), *map(Cure, error.cures)) from None
    except OSError as error:
        failure = Note("The solver cannot be put into {folder} ({why}).", folder=str(home), why=str(error))
        if disk.is_full(home, str(error)):
            raise stop(failure.then(Note("The disk is full: free some space."))) from None
        raise stop(failure.then(Note("Close other QGIS windows, and check that you may write there."))) from None
    finally:
        lock.unlock()


def _run(command: list[str], environment: dict[str, str], on_line: Callable[[str], None]) -> int:
    return child.follow(child.start(command, environment), on_line)


def _checked(engine: Interpreter) -> dict[str, str]:
    try:
        return check(engine)
    except QgsProcessingException as error:
        if why := getattr(error, "breakage", ""):
            raise UnfitError("The test problem failed with it ({why}).", why=why) from None
        raise


def _tell(note: Note) -> None:
    log.doing(note.template, **note.values)
    log.advance(min(85, log.current().feedback.progress() + 20))


def proxy_variables() -> dict[str, str]:
    """QGIS's proxy, for pip and uv. Empty where it has none, or uses the system's, which they find by themselves."""
    network = QgsNetworkAccessManager()  # a new one, since this thread's may be older than the settings
    network.setupDefaultProxyAndCache()
    proxy = network.fallbackProxy()
    if network.useSystemProxy() or not (host := proxy.hostName().rpartition("://")[2].strip("/ ")):
        return {}
    who = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    scheme = "socks5h" if proxy.type() == QNetworkProxy.ProxyType.Socks5Proxy else "http"
    address = f"{scheme}://{who}{host}:{proxy.port()}" if proxy.port() else f"{scheme}://{who}{host}"
    hosts = ",".join(urlsplit(url).hostname or url for url in network.noProxyList() if url)
    variables = {"HTTPS_PROXY": address, "HTTP_PROXY": address, **({"NO_PROXY": hosts} if hosts else {})}
    return {**variables, **{name.lower(): value for name, value in variables.items()}}
