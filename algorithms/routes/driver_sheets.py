"""A sheet for each truck and day: its map, its stops to tick off, and the way from each to the next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

import numpy as np

from ... import compat
from ...bridge import log
from ...i18n import number, term, tr
from ...layers.writing.output_layer import OutputLayer, integers, line_through, points, texts
from ...reports import html_file, maps, views
from ...reports.page import Box, View
from . import route_styles
from . import route_words as words
from .calendar import clock
from .directions import in_words
from .route_facts import RoutesFacts
from .route_report import calendar_table
from .route_study import RouteStudy
from .routes import Routes, Shift, Step

_DPI_SHARE = 0.65  # of a report's: there are many maps
_STRAIGHT_DEGREES = 45
_CLOSE_UP_STOPS, _CROWDED, _CLOSER = 40, 0.03, 0.6  # the last two are shares of the whole map's width
_WIDER = 1.25  # a map grows by this at most to take in the depot and the tips: the whole way against street names


@dataclass(frozen=True)
class _Sheet:
    title: str
    streams: str
    lead: str
    rows: list[tuple[Step, list[str]]]  # with its cells
    pictures: Sequence[tuple[str, bytes]] = ()  # all stops, and then further maps with their titles
    legend: Sequence[tuple[bytes, str]] = ()


def render(routes: Routes, facts: RoutesFacts) -> str:
    """One HTML file, which prints the calendar and each sheet from a new page."""
    log.doing("Writing the drivers' sheets…")
    study, paper = routes.study, facts.paper
    with maps.in_memory([], maps.streets(study.addresses), study.frame.transforms) as backdrop:
        sheets = (_sheet(study, shift, backdrop) for shift in routes.shifts)
        heads = [tr("No."), tr("Time"), tr("Where"), tr("What"), tr("On board"), tr("Done")]
        calendar = calendar_table(facts) if len(facts.drives) > 1 else None
        return html_file.filled(
            "sheets.html",
            sheets=sheets,
            heads=heads,
            in_words=in_words,
            place=paper.place,
            left_out=words.left_out_by_name(facts),
            credit=paper.credit,
            calendar=calendar,
            calendar_title=tr("Calendar"),
        )


def _sheet(study: RouteStudy, shift: Shift, backdrop: maps.Drawn) -> _Sheet:
    log.check_cancel()
    plane, drive = study.addresses.plane, shift.drive
    lead = tr(
        "{start} to {finish}: {stops} {stops:stop|stops}, {trips} {trips:unloading|unloadings}, {km} km.",
        km=words.kilometres(drive.length),
        **vars(drive),
    )
    if drive.reversing:
        lead += " " + tr("The truck must reverse {n} {n:time|times}. The places are marked ▲.", n=drive.reversing)
    rows = [(step, _cells(study, shift, step)) for step in shift.steps]
    sheet = _Sheet(drive.label, term(drive.streams), lead, rows)
    steps = [step for step in shift.steps if step.kind != "break"]
    line, at = shift.course.xy, shift.course.at.tolist()
    ways = [
        line[start:end] for start, end, one, other in zip(at, at[1:], steps, steps[1:]) if one.number and other.number
    ]
    xy = np.concatenate([study.xy[[step.node for step in steps if step.number]], *ways])
    box, whole = (views.framing(plane, xy[:1], np.ones(1), shown) for shown in (xy, np.concatenate([xy, line])))
    if box is None:
        return sheet
    far = [View(whole, tr("The whole route"))] if whole else []
    if whole and whole[2] - whole[0] <= _WIDER * (box[2] - box[0]):
        box, far = whole, []
    with maps.in_memory(_layers(study, shift, steps, at), [_names(study, shift)], backdrop.transforms) as close_up:
        drawn = replace(close_up, beneath=[*close_up.beneath, *backdrop.beneath])
        shown = [View(box, ""), *_close_ups(study, steps, box), *far]
        pictures = [(view.caption, maps.draw(view, plane.wkt, drawn, maps.PAGE_MM, _DPI_SHARE)) for view in shown]
        return replace(sheet, pictures=pictures, legend=maps.legend(shown, plane.wkt, {"": drawn}))


def _close_ups(study: RouteStudy, steps: list[Step], whole: Box) -> Iterator[View]:
    """Of each run of stops that are too crowded on the map of the `whole` route."""
    stops, plane, width = [step for step in steps if step.number], study.addresses.plane, whole[2] - whole[0]
    for run in np.array_split(np.arange(len(stops)), -(-len(stops) // _CLOSE_UP_STOPS)):
        xy = study.xy[[stops[place].node for place in run]]
        placed = plane.placed(xy) @ (1, 1j)
        neighbours = (np.abs(placed[:, None] - placed) < _CROWDED * width).sum(axis=1) - 1
        box = views.framing(plane, xy, np.ones(len(xy)))
        if box and np.count_nonzero(neighbours) > len(run) / 2 and box[2] - box[0] < _CLOSER * width:
            yield View(box, tr("Stops {first} to {last}", first=stops[run[0]].number, last=stops[run[-1]].number))


def _cells(study: RouteStudy, shift: Shift, step: Step) -> list[str]:
    time, where = clock(step.arrive), study.names[step.node]
    stream = term(step.stream) if ", " in shift.drive.streams else ""
    if step.kind == "break":
        return ["", time, "", tr("Break until {time}", time=clock(step.leave)), "", ""]
    if step.kind != "stop":
        return ["", time, where, tr("Unload {stream}", stream=stream).strip() if step.kind == "tip" else "", "", ""]
    if not any(map(str.isdigit, where)):
        where += f" ({study.stops.ids[step.node]})"
    if step.moves and not step.moves[-1].street:
        longitude, latitude = study.addresses.plane.degrees(study.xy[[step.node]])[0]
        where += f" ({latitude:.5f}, {longitude:.5f})" if np.isfinite(latitude) else ""
    work = [study.stops.contents[step.node], tr("exchange the skip") if study.kinds[shift.type].hauls else ""]
    if len(visits := [other for other in shift.steps if other.number and other.node == step.node]) > 1:
        work.append(tr("visit {n} of {all}", n=visits.index(step) + 1, all=len(visits)))
    what = ": ".join(filter(None, (stream, ", ".join(filter(None, work)))))
    carried = [f"{number(round(step.carried))} kg"] if study.stops.figures.load.any() else []
    carried += [f"{number(round(step.carried_m3, 1))} m³"] if study.stops.figures.volume.any() else []
    return [str(step.number), time, where, what, ", ".join(carried), "☐"]


def _names(study: RouteStudy, shift: Shift) -> OutputLayer:
    """The longest stretch of each street that the route follows without a turn."""
    course, names = shift.course, study.addresses.names
    turns = np.cumsum(np.abs(course.bend) > _STRAIGHT_DEGREES)
    runs = [
        (name, list(steps))
        for (name, _), steps in groupby(range(len(course.line)), lambda step: (names[course.line[step]], turns[step]))
    ]
    longest = {name: steps for name, steps in sorted(runs, key=lambda run: course.metres[run[1]].sum()) if name}
    lines = [line_through(course.xy[steps[0] : steps[-1] + 2]) for steps in longest.values()]
    columns = [texts("name", list(longest))]
    return OutputLayer(columns, compat.LINE, study.frame.crs, lines, style=route_styles.driven_streets)


def _layers(study: RouteStudy, shift: Shift, steps: list[Step], at: list[int]) -> list[OutputLayer]:
    """Its places, where it reverses, and its line cut up at the tips."""
    line, reverses = shift.course.xy, np.flatnonzero(shift.course.reverses)
    numbers, xy = np.array([step.number for step in steps]), study.xy[[step.node for step in steps]]
    columns = [texts("kind", [step.kind for step in steps]), integers("stop_no", numbers, numbers > 0)]
    style = partial(route_styles.schedule, tips=bool(study.tips), numbered=True, always=True)
    cuts = [0, *(place for step, place in zip(steps[:-2], at) if step.kind == "tip")]
    trips = [line_through(line[start : end + 1]) for start, end in zip(cuts, [*cuts[1:], len(line)])]
    crs, numbered = study.frame.crs, [integers("trip", np.arange(len(trips)) + 1)]
    layers = [OutputLayer(columns, compat.POINT, crs, points(xy), style=style)]
    if len(reverses):
        marks = points(line[reverses])
        layers.append(OutputLayer([integers("step", reverses)], compat.POINT, crs, marks, style=route_styles.reversing))
    return [*layers, OutputLayer(numbered, compat.LINE, crs, trips, style=route_styles.one_route)]
