"""Set up solver. To check a computer, it plans the sample town and writes every format."""

import getpass
import platform
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingParameterFile
from qgis.PyQt.QtCore import QT_VERSION_STR

from .. import compat
from ..bridge import install, interpreter, log
from ..bridge.cures import stop
from ..bridge.solver import DASK, ROUTER
from ..bridge.steering import Steering
from ..engine import __version__
from ..engine.folders import scratch
from ..engine.messages import Note
from ..i18n import tr
from .result import Tally
from .run import Run
from .tool import Tool
from .town import sample_town

_FILES = {
    "maxcoverage": {
        "SITES": "sites.gpkg",
        "ASSIGNMENTS": "homes.shp",
        "LINES": "lines.geojson",
        "SERVICE_AREAS": "areas.gpkg|layername=areas",
        "CLOSED": "closed.csv",
        "REPORT": "report.html",
        "SPREADSHEET": "lists.xlsx",
    },
    "underservedregions": {"REGIONS": "regions.xlsx", "RASTER": "need.tif"},
}


class SetupEngine(Tool):
    ID, GROUP = "setupengine", "setup"
    TITLE = "Set up solver"
    QUESTION = "Install or check the solver"
    HELP = (
        "Downloads the solver into your QGIS profile, and tries it on a small problem. The solver is OR-Tools, the "
        "router PyVRP and the packages that they need. The download needs no administrator rights, and does not "
        "change the Python of QGIS.",
        "If the solver is already installed, it is only checked. A damaged solver is repaired.",
    )
    TAGS = "install,engine,or-tools,dependencies,check"

    def declare(self) -> None:
        self.add_flag("CHECK_ONLY", "Only check; install nothing", "The tool fails if the solver does not work.")
        self.add_flag("REINSTALL", "Install again", "Installs the solver even if it works.", advanced=True)
        self.add_flag("WITH_DASK", "Also install Dask", "Dask runs scenarios on a cluster of computers.", advanced=True)
        self.add(
            QgsProcessingParameterFile("WHEELS", "Folder of wheels, to install offline", compat.FOLDER, optional=True),
            "Wheel files that “pip download” fetched on another computer.",
            advanced=True,
        )
        self.add_flag(
            "PRIVATE_PYTHON",
            "Fetch a private Python if none here can run the solver",
            "The tool uv downloads about 50 MB into your QGIS profile. A recent QGIS on a Mac may need this.",
            optional=True,
        )
        self.add_flag(
            "DIAGNOSE",
            "Check this computer; install nothing",
            "Plans the sample town, writes each kind of output, and gives a text for a bug report.",
            optional=True,
        )
        help = "The router PyVRP needs Python 3.11. Without this tick, an older Python gets no router."
        self.add_flag("WITH_PYVRP", "Move to another Python if the router needs it", help, optional=True)
        self.add_words(
            DIAGNOSIS="The outcome of checking this computer, without personal paths",
            PYTHON="The Python that runs the solver",
            FOLDER="Where its packages are; empty for a Python of your own",
        )

    def work(self, run: Run) -> Tally:
        if run.flag("DIAGNOSE"):
            sound, text = _diagnosis()
            verdict = (
                Note("Dropsite works on this computer.") if sound else Note("Something does not work on this computer.")
            )
            return Tally({"PYTHON": "", "FOLDER": "", "DIAGNOSIS": text}, [Note("{text}", text=text), verdict])
        versions, engine = None, interpreter.installed()
        with_dask, needs_router = run.flag("WITH_DASK"), run.flag("WITH_PYVRP")
        lacks = engine is None or (with_dask and not engine.has(DASK)) or (needs_router and not engine.has(ROUTER))
        if interpreter.chosen_python() or run.flag("CHECK_ONLY"):
            versions = install.check(interpreter.find())
        elif engine and not (lacks or run.flag("REINSTALL") or engine.is_outdated):
            try:
                versions = install.check(engine)
            except QgsProcessingException:
                log.check_cancel()
                log.tell("The installed solver does not work, and is replaced.")
        if not versions:
            with_dask = with_dask or bool(engine and engine.has(DASK))
            versions = install.install(run.text("WHEELS"), run.flag("PRIVATE_PYTHON"), with_dask, needs_router)
        engine = interpreter.find()
        listed = ", ".join(f"{name} {version}" for name, version in versions.items())
        values = {"PYTHON": str(engine.python), "FOLDER": str(engine.packages or ""), "DIAGNOSIS": ""}
        return Tally(values, [Note("The solver is ready: {versions}.", versions=listed)])


def _diagnosis() -> tuple[bool, str]:
    """Whether all went well, and the text for a bug report."""
    lines = [
        f"Dropsite {__version__} on {platform.platform()} ({platform.machine()})",
        f"QGIS {Qgis.version()}, Qt {QT_VERSION_STR}, GDAL {gdal.__version__}",
        f"Python {platform.python_version()}, NumPy {np.__version__}",
    ]
    sound = True
    with scratch(Path(tempfile.gettempdir()), "dropsite-check-") as folder:
        for title, step in _steps(folder):
            log.doing("{step}…", step=title)
            try:
                lines.append(f"{tr('OK')}  {title}: {step()}")
            except Exception as error:  # whatever it is, it belongs in the diagnosis
                log.check_cancel()
                sound = False
                lines.append(f"{tr('FAILED')}  {title}: {str(error) or type(error).__name__}")
    return sound, impersonal("\n".join(lines))


def _steps(folder: Path) -> Iterator[tuple[str, Callable[[], str]]]:
    town = folder / "town.gpkg"
    homes, plots, bins, streets, districts = (
        f"{town}|layername={name}" for name in ("buildings", "plots", "containers", "streets", "districts")
    )
    given = {"DEMAND": homes, "WEIGHT": "people", "EXISTING": bins, "COUNT": 3}

    def solver() -> str:
        engine = interpreter.find()
        versions = ", ".join(f"{name} {version}" for name, version in install.check(engine).items())
        return f"{versions}; {engine.python}"

    def sample() -> str:
        sample_town.write(town)
        return town.name

    yield tr("The solver"), solver
    yield tr("The sample town"), sample
    yield (tr("A plan"), partial(_written, "maxcoverage", {**given, "CANDIDATES": plots, "NETWORK": streets}, folder))
    yield tr("Regions"), partial(_written, "underservedregions", {**given, "STUDY_AREA": districts}, folder)


def _written(tool_id: str, parameters: dict[str, Any], folder: Path) -> str:
    tool, files = QgsApplication.processingRegistry().createAlgorithmById(f"dropsite:{tool_id}"), _FILES[tool_id]
    quiet = Steering(False)
    log.current().feedback.canceled.connect(quiet.cancel)
    outputs = {name: str(folder / file) for name, file in files.items()}
    tool.processAlgorithm({**parameters, **outputs}, QgsProcessingContext(), quiet)
    names = [file.partition("|")[0] for file in files.values()]
    if missing := [name for name in names if not (folder / name).is_file()]:
        raise stop("Not written: {names}.", names=missing)
    return f"{quiet.result.verdict()} ({', '.join(names)})"


def impersonal(text: str) -> str:
    """Without the folders and the name that tell who the planner is."""
    folders = {
        QgsApplication.qgisSettingsDirPath(): "<profile>",
        tempfile.gettempdir(): "<temp>",
        str(Path(__file__).resolve().parents[1]): "<plugin>",
        str(Path.home()): "<home>",
    }
    for folder in sorted(folders, key=len, reverse=True):
        if len(parts := re.split(r"[\\/]+", folder.rstrip("\\/"))) > 1:
            text = re.sub(r"[\\/]+".join(map(re.escape, parts)) + r"(?!\w)", folders[folder], text, flags=re.IGNORECASE)
    text = re.sub(r"(?i)([\\/](?:Users|home)[\\/]+)[^\\/\n]+", r"\1<user>", text)
    with suppress(KeyError, OSError, ImportError):
        text = re.sub(rf"(?i)(?<=[\\/]){re.escape(getpass.getuser())}(?=[\\/])", "<user>", text)
    return text
