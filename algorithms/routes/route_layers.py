"""Collection routes as layers."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ... import compat
from ...engine.routes import ROUTE_REASONS
from ...layers.writing.output_layer import OutputLayer, columns_of, ids, integers, line_through, points, reals, texts
from ...layers.writing.second_styles import Style
from . import route_styles
from .calendar import clock
from .directions import in_words
from .route_facts import Drive
from .route_words import reasons
from .routes import Routes, Step


def all_of(routes: Routes) -> dict[str, Callable[[], OutputLayer]]:
    """By output id, the first on top."""
    days = {shift.drive.day: routes.study.day(shift.drive.day) for shift in routes.shifts}
    return {
        "LEFT_OUT": partial(_left_out, routes),
        "SCHEDULE": partial(_schedule, routes, days),
        "ROUTES": partial(_routes, routes, days),
    }


def _kind(routes: Routes, geometry: Any) -> Any:
    return geometry if np.isfinite(routes.study.xy).any() else compat.NO_GEOMETRY


def _day_styles(days: dict[int, str], style: Callable[..., None], **options: bool) -> dict[str, Style]:
    """A further style for each of several days."""
    return {name: partial(style, only=day, **options) for day, name in days.items() if len(days) > 1}


def _routes(routes: Routes, days: dict[int, str]) -> OutputLayer:
    drives = [shift.drive for shift in routes.shifts]
    trucks = {day: [drive.truck for drive in drives if drive.day == day] for day in days}
    style = partial(route_styles.routes, days=days, trucks=trucks)
    lines = [line_through(shift.course.xy) for shift in routes.shifts]
    columns, others, crs = columns_of(Drive, drives), _day_styles(days, style), routes.study.frame.crs
    return OutputLayer(columns, _kind(routes, compat.LINE), crs, lines, style=style, other_styles=others)


def _schedule(routes: Routes, days: dict[int, str]) -> OutputLayer:
    study = routes.study
    drives = [shift.drive for shift in routes.shifts for _ in shift.steps]
    steps = [step for shift in routes.shifts for step in shift.steps]
    node, number = (np.array([getattr(step, name) for step in steps], int) for name in ("node", "number"))
    columns = [
        *columns_of(Drive, drives, "day", "truck"),
        integers("step", np.array([place for shift in routes.shifts for place in range(len(shift.steps))])),
        texts("kind", [step.kind for step in steps]),
        integers("stop_no", number, number > 0),
        ids("stop_id", study.stops.ids, np.where(number > 0, node, -1)),
        texts("label", [study.names[place] for place in node.tolist()]),
        texts("arrive", [clock(step.arrive) for step in steps]),
        texts("leave", [clock(step.leave) for step in steps]),
        reals("minute", [step.arrive - shift.steps[0].leave for shift in routes.shifts for step in shift.steps]),
        *columns_of(Step, steps, "driving", "length", "load", "volume", "carried", "carried_m3", "stream"),
        texts("directions", [". ".join(map(in_words, step.moves)) for step in steps]),
        integers("reversing", [step.reversing for step in steps]),
    ]
    style = partial(route_styles.schedule, tips=bool(study.tips), numbered=len(days) == 1)
    others = _day_styles(days, style, numbered=True)
    places = points(study.xy[node])
    return OutputLayer(columns, _kind(routes, compat.POINT), study.frame.crs, places, style=style, other_styles=others)


def _left_out(routes: Routes) -> OutputLayer:
    study, rows, layer = routes.study, routes.left_out, routes.study.stops.layer
    codes = [ROUTE_REASONS[index] for index in routes.plan.reason[rows]]
    whys = [reasons()[code][0] for code in codes]
    return OutputLayer(
        [ids("stop_id", study.stops.ids, rows), texts("reason", codes), texts("why", whys)],
        _kind(routes, compat.POINT),
        study.frame.crs,
        points(study.xy[rows]),
        inputs=[layer],
        kept=[(layer, row) for row in rows.tolist()],
        style=partial(route_styles.left_out, reasons=dict(zip(codes, whys))),
    )
