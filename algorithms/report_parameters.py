"""The report, its spreadsheet, and the words that head them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from .. import compat
from ..bridge import log
from ..bridge.cures import Cure, stop
from ..bridge.passwords import without_passwords
from ..engine.messages import Note
from ..i18n import LANGUAGES, language, number, term, tr
from ..layers import known_layers
from ..layers.parameter_text import typed_points
from ..layers.plane import Plane
from ..layers.writing.output_layer import OutputLayer
from ..reports import document, html_file, maps, views, workbook
from ..reports.counted import Counted
from ..reports.page import Box, Page, Paper
from . import currency
from .plain_words import for_papers
from .result import Reported
from .routes.calendar import in_this_language
from .run import Run
from .sections import OF_PAPERS
from .sources import provenance
from .tool import Tool

_ALWAYS_SHOWN = ("TIME_LIMIT", "CELL_SIZE")
_NEVER_SHOWN = f"{OF_PAPERS}|COST_CACHE|DASK_SCHEDULER|ADDED_SITES|START_PLAN|DRAFT|(GIVEN|SITE)_CONTAINERS"
_OF_TRUCK_TYPES = ("START", "SHIFT", "TRUCK_CAPACITY", "TRUCK_VOLUME", "COST_PER_KM", "COST_PER_HOUR")
_OF_MONEY = ("BUDGET", "SITE_COST", "COST_PER_KM", "COST_PER_HOUR")
_FEATURE_IDS = re.compile(r"\$id IN \(([\d, ]+)\)")  # as the panel picks candidates
_MOST_IDS, _FAR_M = 40, 200_000

Makers = Mapping[str, Callable[[], OutputLayer]]  # by output id, the first on top


def declare(tool: Tool, people: bool = True, lists: bool = True, money: bool = False) -> None:
    """The papers and their words, of which some are for a tool that counts `people`, or has `money`.

    A tool that has no `lists` has no map either.
    """
    help = "The language of the papers and the layers: en, de, es or id. Leave this empty to use the language of QGIS."
    tool.add_text("LANGUAGE", "Language of the papers", help, advanced=True)
    tool.parameterDefinition("LANGUAGE").setMetadata({"widget_wrapper": {"value_hints": list(LANGUAGES)}})
    if money:
        help = "For example € or CHF. Leave this empty to use the currency of the typical prices, or of the country."
        tool.add_text("CURRENCY", "Currency", help, advanced=True)
    if lists:
        extent = QgsProcessingParameterExtent("MAP_EXTENT", "Extent of the report's map", optional=True)
        tool.add(
            extent, "Leave this empty to show where most people live, with insets for outlying parts.", advanced=True
        )
    help = "Leave this empty to use the project's title, or else the name of the homes' file."
    tool.add_text("PLACE_NAME", "Name of the town", help, advanced=True)
    tool.add_text("PLAN_NAME", "Name of the plan", "Leave this empty to use the name of the tool.", advanced=True)
    if people:
        help = "For example “pupils”. Leave this empty to say “residents”, or “homes” if there is no weight."
        tool.add_text("WEIGHT_WORD", "What the weight counts", help, advanced=True)
    help = (
        "This text is added to the rights that the layers' metadata name. OpenStreetMap is credited where its data is "
        "recognised."
    )
    tool.add_text("CREDIT", "Credit for the data", help, advanced=True)
    tool.add_file(
        "REPORT", "Report", "A paper for the council. It opens in a browser without internet, and prints on A4.", "html"
    )
    tool.add_file("DOCUMENT", "Report to edit", "The report as a text document, for Word or LibreOffice.", "odt")
    if lists:
        help = "Every site and every home, with all their columns. It is not for publication."
        tool.add_file("SPREADSHEET", "Full lists", help, "xlsx")


def is_wanted(run: Run) -> bool:
    return "REPORT" in run.outputs or "DOCUMENT" in run.outputs or log.current().steering is not None


def paper(run: Run, plane: Plane | None, weight_name: str, total: float, has_prices: bool = False) -> Paper:
    """With the caveats so far. The rest of the log stays out, since it may quote a home's cells."""
    project = run.context.project()
    places = [run.layers[name].place for name in ("DEMAND", "STUDY_AREA", "NETWORK", "STOPS") if name in run.layers]
    credits = [run.text("CREDIT"), *provenance.credits(run.layers.values())]
    money = run.text("CURRENCY") or (currency.of(run, plane) if has_prices and is_wanted(run) else "")
    tool = run.tool.create()  # whose labels are in the papers' language
    made = Paper(
        run.text("PLACE_NAME") or (project.title() if project else "") or next(filter(None, places), ""),
        run.text("PLAN_NAME") or tool.displayName(),
        Counted.of(weight_name, run.text("WEIGHT_WORD"), total),
        _travel(run),
        plane.wkt if plane else "",
        list(filter(None, dict.fromkeys(credits))),
        (),
        log.current().notes("caveat"),
        log.current().notes("warning"),
        money,
        language(),
        _extent(run, plane) if plane and run.has("MAP_EXTENT") else None,
    )
    return replace(made, settings=_settings(run, tool, made, plane))


def _extent(run: Run, plane: Plane) -> Box:
    """Without a CRS of its own, it is in that of the town's layers."""
    with known_layers.resolved(run.value("MAP_EXTENT"), run.context) as given:
        box = run.tool.parameterAsExtent({"MAP_EXTENT": given}, "MAP_EXTENT", run.context, plane.source)
    corners = plane.placed(np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]]))
    width, height = np.abs(corners[1] - corners[0])
    if not (width > 0 and height > 0 and np.hypot(*plane.metres(np.array([[*box.center()]]))[0]) < _FAR_M):
        raise stop(
            "MAP_EXTENT is empty, or lies far from the town. Write it as “west,east,south,north [EPSG:4326]”.",
            Cure({"MAP_EXTENT": None}),
        )
    return views.box_at(corners.mean(axis=0), max(width, height / views.TALLEST), max(height, 0.4 * width))


def write(run: Run, result: Reported, makers: Makers, backdrop: Callable[[], list[OutputLayer]]) -> None:
    """Write whichever outputs were asked for. The `backdrop` lies beneath the report's maps."""
    transforms = run.context.transformContext()

    def report(write: Callable[[Page, Mapping[str, maps.Drawn], Path], None], path: Path) -> None:
        log.doing("Writing the report…")
        explained = [layer for name in result.DRAWN if name in makers and len(layer := makers[name]())]
        with for_papers(run.tool, language()), maps.in_memory(explained, backdrop(), transforms) as drawn:
            write(result.page(), {"": drawn}, path)

    def lists(path: Path) -> None:
        names = {sheet.output for sheet in result.sheets()} & makers.keys()
        with maps.in_memory([makers[name]() for name in names], [], transforms) as made:
            workbook.write(result.sheets(), dict(zip(names, made.explained)), transforms, path)

    log.doing("Writing the layers…")
    for name, make in makers.items():
        run.outputs.layer(name, make)
    run.outputs.file("REPORT", partial(report, html_file.write))
    run.outputs.file("DOCUMENT", partial(report, document.write))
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
        Note("along the streets that trucks may use"),
    )
    return ways[run.choice("PROFILE")]


def _settings(run: Run, tool: Tool, paper: Paper, plane: Plane | None) -> list[tuple[str, str]]:
    """The main parameters, and all that differ from their defaults. Layers go by their names, not their paths."""
    settings = [(tr("Method"), tool.displayName())]
    for definition in tool.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        main = name in _ALWAYS_SHOWN or not definition.flags() & (compat.ADVANCED | compat.HIDDEN)
        if (
            definition.isDestination()
            or re.fullmatch(_NEVER_SHOWN, name)
            or (name in _OF_TRUCK_TYPES and run.has("TRUCK_TYPES"))
            or (name == "RADIUS" and tool.parameterDefinition("UNIT"))  # the finding has it, with its unit
            or not run.has(name)
            or not (main or run.is_changed(name))
        ):
            continue
        written = partial(paper.money, cents=True) if name in _OF_MONEY else number
        if kind == "source" and plane and (typed := typed_points(name, run.value(name), plane.source)):
            degrees = plane.degrees(run.frame(plane.source).points(typed, False))
            places = [tr("latitude {y}, longitude {x}", y=f"{y:.5f}", x=f"{x:.5f}") for x, y in degrees if x == x]
            text = "; ".join(places) or run.text(name)
        elif kind in ("source", "raster"):
            text = run.layers[name].name if name in run.layers else Path(without_passwords(run.text(name))).name
        elif kind == "enum":
            text = definition.options()[run.choice(name)]
        elif kind == "boolean":
            text = tr("yes") if run.flag(name) else tr("no")
        elif kind == "number":
            text = written(run.number(name) or 0)
        elif kind == "expression" and re.fullmatch(r"\d+(\.\d+)?", run.text(name)):
            text = written(float(run.text(name)))
        elif name == "WEIGHT" and run.text(name).strip('"') == "people":  # Dropsite's own field
            text = paper.counted.heading
        elif name == "REST_DAYS":
            text = in_this_language(run.listed(name))
        elif picked := _FEATURE_IDS.fullmatch(run.text(name)):
            count = picked[1].count(",") + 1
            text = tr("features {ids}", ids=picked[1]) if count <= _MOST_IDS else tr("{n} features", n=count)
        elif kind == "expression" and "'" in run.text(name).strip("'"):
            text = tr("by an expression")  # it may quote an owner's name
        else:
            text = ", ".join(run.names(name)) if kind == "field" else term(run.text(name))
        settings.append((definition.description(), without_passwords(text)))
    return settings
