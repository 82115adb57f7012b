"""The report, its spreadsheet, and the words that head them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingParameterFileDestination

from .. import compat
from ..bridge.passwords import without_passwords
from ..engine.messages import number
from ..i18n import tr
from ..layers.writing.output_layer import OutputLayer
from ..reports import html_file, maps, workbook
from ..reports.counted import Counted
from ..reports.page import Paper
from ..reports.workbook import Sheet
from .brief import Brief
from .plain_words import in_plain_words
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
)
_FEATURE_IDS = re.compile(r"\$id IN \(([\d, ]+)\)")  # as the panel picks candidates
_MOST_IDS = 40

Layers = tuple[Sequence[OutputLayer], Sequence[OutputLayer]]  # those that the legend explains, and those beneath


def declare(tool: Tool, people: bool = True) -> None:
    """REPORT, SPREADSHEET and their words, of which one is for a tool that counts `people`."""
    for name, label, help in (
        ("PLACE_NAME", tr("Report: place"), tr("Left empty: the project's title, or else the homes' file name.")),
        ("PLAN_NAME", tr("Report: name of the scenario"), tr("Left empty, the tool's.")),
        (
            "WEIGHT_WORD",
            tr("Report: what the weight counts"),
            tr("Such as “pupils”. Left empty: residents, or without a weight homes."),
        ),
        (
            "CREDIT",
            tr("Report: credit for the data"),
            tr("It is added to the rights in the layers' metadata, and to OpenStreetMap's where that is recognised."),
        ),
    ):
        if people or name != "WEIGHT_WORD":
            tool.add_text(name, label, help, advanced=True)
    for name, label, kinds, help in (
        (
            "REPORT",
            tr("Report"),
            "HTML files (*.html)",
            tr("A council paper that needs no internet, and prints on A4."),
        ),
        (
            "SPREADSHEET",
            tr("Full lists"),
            "Excel files (*.xlsx)",
            tr("Every site and every home, with all their columns. It is not for publication."),
        ),
        ("BRIEF", tr("Brief"), "JSON files (*.json)", tr("For the panel, which makes the report from it later.")),
    ):
        parameter = QgsProcessingParameterFileDestination(name, label, kinds, optional=True, createByDefault=False)
        tool.add(parameter, help, hidden=name == "BRIEF")


def paper(run: Run, weight_name: str, total: float, notes: Sequence[str] = ()) -> Paper:
    """`notes` are for the appendix. The log stays out, since it may quote a home's cells."""
    project = run.context.project()
    homes = next(
        (run.layers[name] for name in ("DEMAND", "STUDY_AREA", "NETWORK", "STOPS") if name in run.layers), None
    )
    place = run.text("PLACE_NAME") or (project.title() if project else "") or (homes.place if homes else "")
    credits = [*filter(None, [run.text("CREDIT")]), *provenance.credits(run.layers.values())]
    return Paper(
        place,
        run.text("PLAN_NAME") or run.tool.displayName(),
        Counted.of(weight_name, run.text("WEIGHT_WORD"), total),
        _travel(run),
        tr("Data: {credits}.", credits="; ".join(dict.fromkeys(credits)).rstrip(".")) if credits else "",
        _settings(run),
        [in_plain_words(run.tool, note) for note in notes],
    )


def write(
    run: Run, brief: Callable[[], Brief], layers: Callable[[], Layers], sheets: Callable[[maps.Drawn], list[Sheet]]
) -> None:
    """Write whichever of the outputs were asked for."""
    caveats = [in_plain_words(run.tool, words) for words in run.feedback.caveats]
    whole, transforms = cache(lambda: brief().resting_on(caveats)), run.context.transformContext()
    with ExitStack() as stack:
        drawn = cache(lambda: stack.enter_context(maps.in_memory(*layers(), transforms)))

        def save(path: Path) -> None:
            run.feedback.setProgressText(tr("Writing the report…"))
            path.write_text(html_file.render(whole().page, {"": drawn()}), encoding="utf-8")

        run.outputs.file("REPORT", save)
        run.outputs.file("SPREADSHEET", lambda path: workbook.write(sheets(drawn()), transforms, path))
        run.outputs.file("BRIEF", lambda path: path.write_text(whole().as_json(), encoding="utf-8"))


def _travel(run: Run) -> str:
    if run.has("COST_TABLE"):
        return tr("by the table of travel costs")
    if not run.has("NETWORK") or not run.tool.parameterDefinition("PROFILE"):
        return tr("in a straight line")
    ways = (
        tr("along the streets"),
        tr("on foot along the streets"),
        tr("by bicycle"),
        tr("by car"),
        tr("on trucks' streets"),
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
        elif kind == "expression" and "'" in run.text(name):  # it may quote an owner's name
            text = tr("by an expression")
        else:
            text = ", ".join(run.names(name)) if kind == "field" else run.text(name)
        settings.append((definition.description(), without_passwords(text)))
    return settings
