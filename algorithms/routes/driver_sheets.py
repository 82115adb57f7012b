"""A sheet for each truck and day: its map, and its stops to tick off."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ... import compat
from ...bridge import log
from ...engine.arrays import Floats
from ...engine.messages import number
from ...i18n import tr
from ...layers.writing.output_layer import OutputLayer, integers, line_through, points, texts
from ...reports import html_file, maps, views
from ...reports.page import Paper, View
from . import route_styles
from . import route_words as words
from .calendar import clock
from .route_study import RouteStudy
from .routes import Routes, Shift, Step

_DPI_SHARE = 0.65  # of a report's: there are many maps
_WIDER = 1.6  # a map grows by this at most to take in the depot and the tips: the whole way against street names


@dataclass(frozen=True)
class _Sheet:
    title: str
    lead: str
    rows: list[tuple[str, list[str]]]
    picture: maps.Picture | None = None
    legend: Sequence[tuple[bytes, str]] = ()


def render(found: Routes, paper: Paper) -> str:
    """One HTML file, which prints each sheet from a new page."""
    log.doing("Writing the drivers' sheets…")
    study = found.study
    with maps.in_memory([], maps.streets(study.addresses), study.frame.transforms) as backdrop:
        sheets = (_sheet(study, shift, backdrop) for shift in found.shifts)
        heads = [tr("No."), tr("Time"), tr("Where"), tr("What"), tr("On board"), tr("Done")]
        title = " · ".join(filter(None, (paper.place, study.stops.stream)))
        return html_file.filled("sheets.html", sheets=sheets, heads=heads, title=title, credit=paper.credit)


def _sheet(study: RouteStudy, shift: Shift, backdrop: maps.Drawn) -> _Sheet:
    log.check_cancel()
    plane, drive = study.addresses.plane, shift.drive
    lead = tr(
        "{start} to {finish}: {stops} {stops:stop|stops}, {trips} {trips:unloading|unloadings}, {km} km.",
        km=words.kilometres(drive.length),
        **vars(drive),
    )
    sheet = _Sheet(drive.label, lead, [(step.kind, _cells(study, step)) for step in shift.steps])
    steps = [step for step in shift.steps if step.kind != "break"]
    at = _along(shift.line, study.node_xy[[step.node for step in steps]])
    ways = [
        shift.line[start:end]
        for start, end, one, other in zip(at, at[1:], steps, steps[1:])
        if one.number and other.number
    ]
    xy = np.concatenate([study.xy[[step.node for step in steps if step.number]], *ways])
    box, whole = (views.framing(plane, xy[:1], np.ones(1), shown) for shown in (xy, np.concatenate([xy, shift.line])))
    if box is None:
        return sheet
    if whole and whole[2] - whole[0] <= _WIDER * (box[2] - box[0]):
        box = whole
    with maps.in_memory(_layers(study, shift, steps, at), [], backdrop.transforms) as close_up:
        drawn = replace(close_up, beneath=backdrop.beneath)
        picture = maps.draw(View(box, sheet.title), plane.wkt, drawn, 1, _DPI_SHARE)
        return replace(sheet, picture=picture, legend=maps.legend(drawn))


def _cells(study: RouteStudy, step: Step) -> list[str]:
    figures = study.stops.figures
    what = {"tip": tr("Unload"), "break": tr("Break until {time}", time=clock(study.start + step.leave))}
    where = study.names[step.node]
    if step.number and not any(map(str.isdigit, where)):
        where = f"{where} ({study.stops.ids[step.node]})"
    carried = [f"{number(round(step.carried))} kg"] if figures.load.any() else []
    carried += [f"{number(round(step.carried_m3, 1))} m³"] if figures.volume.any() else []
    return [
        str(step.number or ""),
        clock(study.start + step.arrive),
        where * (step.kind != "break"),
        study.stops.contents[step.node] if step.number else what.get(step.kind, ""),
        ", ".join(carried) if step.number else "",
        "☐" if step.number else "",
    ]


def _along(line: Floats, places: Floats) -> list[int]:
    """Where the line comes to each of its places in turn."""
    found = [0]
    for place in places:
        found.append(found[-1] + (int(np.argmax((line[found[-1] :] == place).all(axis=1))) if len(line) else 0))
    return found[1:]


def _layers(study: RouteStudy, shift: Shift, steps: list[Step], at: list[int]) -> list[OutputLayer]:
    """Its places, and its line cut up at the tips."""
    line = shift.line
    numbers, xy = np.array([step.number for step in steps]), study.node_xy[[step.node for step in steps]]
    columns = [texts("kind", [step.kind for step in steps]), integers("stop_no", numbers, numbers > 0)]
    style = partial(route_styles.schedule, tips=bool(study.tips), numbered=True, always=True)
    cuts = [0, *(place for step, place in zip(steps[:-2], at) if step.kind == "tip")]
    trips = [line_through(line[start : end + 1]) for start, end in zip(cuts, [*cuts[1:], len(line)])]
    numbered = [integers("trip", np.arange(len(trips)) + 1)]
    return [
        OutputLayer(columns, compat.POINT, study.frame.crs, points(xy), style=style),
        OutputLayer(numbered, compat.LINE, study.frame.crs, trips, style=route_styles.one_route),
    ]
