"""Check this computer: the sample town is planned and written in every format, and the outcome is put in words."""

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
from qgis.core import Qgis, QgsApplication, QgsProcessingContext
from qgis.PyQt.QtCore import QT_VERSION_STR

from ..bridge import install, interpreter, log
from ..bridge.cures import stop
from ..bridge.steering import Steering
from ..engine import __version__
from ..engine.folders import scratch
from ..i18n import tr
from .town.sample import package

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


def diagnosis() -> tuple[bool, str]:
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
        package.write(town)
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
