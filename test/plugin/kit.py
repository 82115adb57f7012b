"""Makes layers, runs tools and reads their results."""

import contextlib
import html
import json
import re
import subprocess
from pathlib import Path

import processing
import pytest
from dropsite import compat
from dropsite.bridge.steering import Steering
from dropsite.layers.input_layer import InputLayer
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

ROOT = Path(__file__).resolve().parents[2]
EAST, NORTH = 500_000, 5_800_000
TEMPORARY = "TEMPORARY_OUTPUT"


def at(x, y=0):
    return f"{EAST + x} {NORTH + y}"


def line(*places):
    return f"LINESTRING({', '.join(at(*place) for place in places)})"


def box(left, bottom, right, top):
    return f"POLYGON(({at(left, bottom)}, {at(right, bottom)}, {at(right, top)}, {at(left, top)}, {at(left, bottom)}))"


def layer(title, shapes=None, /, crs="EPSG:25833", kind=None, **columns):
    """A memory layer. A shape is WKT, None, or metres from a fixed origin: x or (x, y). Without shapes, a table."""
    count = len(shapes if shapes is not None else next(iter(columns.values())))
    wkts = [
        shape
        if shape is None or isinstance(shape, str)
        else f"POINT({at(*shape if isinstance(shape, tuple) else (shape,))})"
        for shape in shapes or [None] * count
    ]
    kind = kind or ("None" if shapes is None else next(filter(None, wkts), "Point").partition("(")[0].replace(" ", ""))
    made = QgsVectorLayer(kind, title, "memory")
    made.setCrs(type(made.crs())(crs))
    for name, values in columns.items():
        types = set(map(type, values))
        made.dataProvider().addAttributes(
            [QgsField(name, compat.TEXT if str in types else compat.REAL if float in types else compat.INTEGER)]
        )
    made.updateFields()
    features = [QgsFeature(made.fields()) for _ in wkts]
    for row, (feature, wkt) in enumerate(zip(features, wkts)):
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes([values[row] for values in columns.values()])
    assert made.dataProvider().addFeatures(features)[0] or not features
    made.updateExtents()
    return made


def saved(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def read(source):
    """A layer as the readers hold it."""
    return InputLayer.of(QgsProcessingUtils.variantToSource(source, QgsProcessingContext()), source.name())


def street():
    """Six homes and three candidates along a line. Site a reaches homes 1-3, b homes 3-4, c home 5; none reaches 6."""
    return {
        "DEMAND": layer("Homes", [0, 50, 180, 300, 700, 2000], people=[1, 2, 3, 4, 5, 6]),
        "CANDIDATES": layer("Plots", [90, 250, 650], code=["a", "b", "c"], price=[1.0, 2.0, 4.0]),
        "CANDIDATE_ID": "code",
        "RADIUS": 100,
    }


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.lines = []
        self.doubts = []  # the warnings, and after a run its caveats

    def pushInfo(self, info):
        self.lines.append(info)

    def setProgressText(self, text):
        self.lines.append(text)

    def pushWarning(self, warning):
        self.lines.append(warning)
        self.doubts.append(warning)

    def __contains__(self, words):
        return any(words in line for line in self.lines)

    def __repr__(self):
        return "\n".join(self.lines)


def run(tool, base=(), /, log=None, **parameters):
    """Run a tool. The results also hold the `log`."""
    log = log or Log()
    wanted = {"SITES": TEMPORARY, "ASSIGNMENTS": TEMPORARY, "OUTPUT": TEMPORARY, **dict(base), **parameters}
    if tool == "comparescenarios" and "RADII" not in wanted:
        wanted["RADII"] = wanted.pop("RADIUS", None)
    wanted = {name: str(value) if isinstance(value, Path) else value for name, value in wanted.items()}
    found = processing.run(f"dropsite:{tool}", wanted, feedback=log)
    if isinstance(log, Log):
        log.doubts += found.get("CAVEATS", "").splitlines()  # a model has none
    return {**found, "log": log}


def refusal(tool, base=(), /, **parameters):
    """The message with which a run fails."""
    with pytest.raises(QgsProcessingException) as error:
        run(tool, base, **parameters)
    assert "Traceback" not in str(error.value)
    return str(error.value)


def cures(tool, base=(), /, **parameters):
    """The settings that a run which stops offers."""
    refusal(tool, base, log=(steering := Steering()), **parameters)
    return [cure.settings for cure in steering.cures]


def result_of(tool, base=(), /, **parameters):
    """The `Result` in which a run ends."""
    run(tool, base, log=(steering := Steering()), **parameters)
    return steering.result


def opened(source):
    return source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "result", "ogr")


def column(source, name):
    return [None if compat.is_null(feature[name]) else feature[name] for feature in opened(source).getFeatures()]


def shapes(source):
    return [feature.geometry() for feature in opened(source).getFeatures()]


def command(*words):
    return [str(ROOT / "scripts" / "qgis-env"), "qgis_process", *map(str, words)]


def headless(tool, environment=None, **parameters):
    """Run a tool through qgis_process, and return its results."""
    words = command("run", tool if ":" in tool or "/" in tool else f"dropsite:{tool}", "--json", "--")
    done = subprocess.run(
        [*words, *(f"{name}={value}" for name, value in parameters.items())],
        capture_output=True,
        text=True,
        env=environment,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return json.loads(done.stdout)["results"]


def engines(parent):
    """The process ids of the engines that `parent` has started."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            own = f"\nPPid:\t{parent}\n" in (process / "status").read_text()
            found += [int(process.name)] * (own and b"launch.py" in (process / "cmdline").read_bytes())
    return found


def words(path):
    page = path.read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|(src|href)=\"(?!data:)", page)
    return html.unescape(re.sub(r"<[^>]+>", " ", page)).replace("\u00a0", " ")


def degrees(*places, crs="EPSG:4326"):
    return layer("Homes", [f"POINT({x} {y})" for x, y in places], crs=crs)
