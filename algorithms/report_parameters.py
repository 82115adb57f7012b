"""The report, its spreadsheet, and the words that head them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from .. import compat
from ..bridge import log
from ..bridge.passwords import without_passwords
from ..engine.messages import Note, number
from ..i18n import tr
from ..layers.plane import Plane
from ..layers.writing.output_layer import OutputLayer
from ..reports import html_file, maps, workbook
from ..reports.counted import Counted
from ..reports.page import Paper
from .plain_words import in_plain_words
from .result import Reported
from .run import Run
from .sources import provenance
from .tool import Tool

_ALWAYS_SHOWN = ("TIME_LIMIT", "CELL_SIZE")
_NEVER_SHOWN = (
    "COST_CACHE",
    "DASK_SCHEDULER",
    "PLACE_NAME",
    "PLAN_NAME",
    "CREDIT",
    "WEIGHT_WORD",
    "ADDED_SITES",
    "CURRENCY",
    "START_PLAN",
    "DRAFT",
    "GIVEN_CONTAINERS",
    "SITE_CONTAINERS",
)
_OF_TRUCK_TYPES = ("START", "SHIFT", "TRUCK_CAPACITY", "TRUCK_VOLUME", "COST_PER_KM", "COST_PER_HOUR")
_FEATURE_IDS = re.compile(r"\$id IN \(([\d, ]+)\)")  # as the panel picks candidates
_MOST_IDS = 40

Makers = Mapping[str, Callable[[], OutputLayer]]  # by output id, the first on top


def declare(tool: Tool, people: bool = True, lists: bool = True) -> None:
    """REPORT, SPREADSHEET and their words, of which one is for a tool that counts `people`."""
    help = "Left empty: the project's title, or else the homes' file name."
    tool.add_text("PLACE_NAME", "Report: place", help, advanced=True)
    tool.add_text("PLAN_NAME", "Report: name of the scenario", "Left empty, the tool's.", advanced=True)
    if people:
        help = "Such as “pupils”. Left empty: residents, or without a weight homes."
        tool.add_text("WEIGHT_WORD", "Report: what the weight counts", help, advanced=True)
    help = "It is added to the rights in the layers' metadata, and to OpenStreetMap's where that is recognised."
    tool.add_text("CREDIT", "Report: credit for the data", help, advanced=True)
    tool.add_file("REPORT", "Report", "A council paper that needs no internet, and prints on A4.", "html")
    if lists:
        help = "Every site and every home, with all their columns. It is not for publication."
        tool.add_file("SPREADSHEET", "Full lists", help, "xlsx")


def is_wanted(run: Run) -> bool:
    return "REPORT" in run.outputs or log.current().steering is not None


def paper(run: Run, plane: Plane | None, weight_name: str, total: float) -> Paper:
    """With the caveats so far. The rest of the log stays out, since it may quote a home's cells."""
    project = run.context.project()
    places = [run.layers[name].place for name in ("DEMAND", "STUDY_AREA", "NETWORK", "STOPS") if name in run.layers]
    credits = [run.text("CREDIT"), *provenance.credits(run.layers.values())]
    return Paper(
        run.text("PLACE_NAME") or (project.title() if project else "") or next(filter(None, places), ""),
        run.text("PLAN_NAME") or run.tool.displayName(),
        Counted.of(weight_name, run.text("WEIGHT_WORD"), total),
        _travel(run),
        plane.wkt if plane else "",
        list(filter(None, dict.fromkeys(credits))),
        _settings(run),
        log.current().notes("caveat"),
        log.current().notes("warning"),
        run.text("CURRENCY"),
    )


def write(run: Run, result: Reported, makers: Makers, backdrop: Callable[[], list[OutputLayer]]) -> None:
    """Write whichever outputs were asked for. The `backdrop` lies beneath the report's maps."""
    transforms = run.context.transformContext()

    def report(path: Path) -> None:
        log.doing("Writing the report…")
        explained = [layer for name in result.DRAWN if name in makers and len(layer := makers[name]())]
        with in_plain_words(run.tool), maps.in_memory(explained, backdrop(), transforms) as drawn:
            path.write_text(html_file.render(result.page(), {"": drawn}), encoding="utf-8")

    def lists(path: Path) -> None:
        names = {sheet.output for sheet in result.sheets()} & makers.keys()
        with maps.in_memory([makers[name]() for name in names], [], transforms) as made:
            workbook.write(result.sheets(), dict(zip(names, made.explained)), transforms, path)

    log.doing("Writing the layers…")
    for name, make in makers.items():
        run.outputs.layer(name, make)
    run.outputs.file("REPORT", report)
    run.outputs.file("SPREADSHEET", lists)


def _travel(run: Run) -> Note:
    if run.has("COST_TABLE"):
        return Note("by the table of travel costs")
    if not run.has("NETWORK"):
        return Note("in a straight line")
    ways = (
        Note("along the streets"),
        Note("on foot along the streets"),
        Note("by bicycle"),
        Note("by car"),
        Note("on trucks' streets"),
    )
    return ways[run.choice("PROFILE")]


def _settings(run: Run) -> list[tuple[str, str]]:
    """The main parameters, and all that differ from their defaults. Layers go by their names, not their paths."""
    settings = [(tr("Method"), run.tool.displayName())]
    for definition in run.tool.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        main = name in _ALWAYS_SHOWN or not definition.flags() & (compat.ADVANCED | compat.HIDDEN)
        if (
            definition.isDestination()
            or name in _NEVER_SHOWN
            or (name in _OF_TRUCK_TYPES and run.has("TRUCK_TYPES"))
            or not run.has(name)
            or not (main or run.is_changed(name))
        ):
            continue
        if kind in ("source", "raster"):
            text = run.layers[name].name if name in run.layers else Path(without_passwords(run.text(name))).name
        elif kind == "enum":
            text = definition.options()[run.choice(name)]
        elif kind == "boolean":
            text = tr("yes") if run.flag(name) else tr("no")
        elif kind == "number":
            text = number(run.number(name) or 0)
        elif picked := _FEATURE_IDS.fullmatch(run.text(name)):
            count = picked[1].count(",") + 1
            text = tr("features {ids}", ids=picked[1]) if count <= _MOST_IDS else tr("{n} features", n=count)
        elif kind == "expression" and "'" in run.text(name) and name not in ("EARLIEST", "LATEST"):
            text = tr("by an expression")  # it may quote an owner's name
        else:
            text = ", ".join(run.names(name)) if kind == "field" else run.text(name)
        settings.append((definition.description(), without_passwords(text)))
    return settings
