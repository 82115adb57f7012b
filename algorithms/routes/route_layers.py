"""Collection routes as layers."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ... import compat
from ...engine.routes import ROUTE_REASONS
from ...layers.writing.output_layer import (
    Column,
    OutputLayer,
    columns_of,
    ids,
    integers,
    line_through,
    points,
    reals,
    texts,
)
from ...layers.writing.second_styles import Style
from . import route_styles
from .calendar import clock
from .route_facts import Drive
from .route_words import reasons
from .routes import Routes, Shift


def _figures(rows: Sequence[Any], **attributes: str) -> list[Column]:
    return [reals(name, np.array([getattr(row, source) for row in rows])) for name, source in attributes.items()]


def _kind(found: Routes, geometry: Any) -> Any:
    return geometry if np.isfinite(found.study.xy).any() else compat.NO_GEOMETRY


def _days(found: Routes) -> dict[int, str]:
    return {shift.day: found.study.day(shift.day) for shift in found.shifts}


def routes(found: Routes) -> OutputLayer:
    """ROUTES, with a further style for each day."""
    shifts, days = found.shifts, _days(found)
    columns = columns_of(Drive, list(map(found.drive, shifts)))
    trucks = {day: max(shift.truck for shift in shifts if shift.day == day) for day in days}
    style = partial(route_styles.routes, days=days, trucks=trucks)
    lines = [line_through(shift.line) for shift in shifts]
    others: dict[str, Style] = {name: partial(style, only=day) for day, name in days.items() if len(days) > 1}
    return OutputLayer(
        columns, _kind(found, compat.LINE), found.study.frame.crs, lines, style=style, other_styles=others
    )


def schedule(found: Routes) -> OutputLayer:
    study, days = found.study, _days(found)
    shifts = [shift for shift in found.shifts for _ in shift.steps]
    steps = [step for shift in found.shifts for step in shift.steps]
    node, number = (np.array([getattr(step, name) for step in steps], int) for name in ("node", "number"))
    columns = [
        *columns_of(Shift, shifts, "day", "truck"),
        integers("step", np.array([place for shift in found.shifts for place in range(len(shift.steps))])),
        texts("kind", [step.kind for step in steps]),
        integers("stop_no", number, number > 0),
        ids("stop_id", study.ids, np.where(number > 0, node, -1)),
        texts("label", [study.names[place] for place in node.tolist()]),
        texts("arrive", [clock(study.start + step.arrive) for step in steps]),
        texts("leave", [clock(study.start + step.leave) for step in steps]),
        *_figures(steps, minute="arrive", driving="driving", length="metres", load="load", volume="volume"),
        *_figures(steps, carried="carried", carried_m3="carried_m3"),
    ]
    style = partial(route_styles.schedule, tips=bool(study.tips), numbered=len(days) == 1)
    others: dict[str, Style] = {
        name: partial(style, only=day, numbered=True) for day, name in days.items() if len(days) > 1
    }
    places = points(study.node_xy[node])
    return OutputLayer(columns, _kind(found, compat.POINT), study.frame.crs, places, style=style, other_styles=others)


def left_out(found: Routes) -> OutputLayer:
    study, rows, layer = found.study, found.left_out, found.study.stops.places.layer
    codes = [ROUTE_REASONS[index] for index in found.plan.reason[rows]]
    columns = [
        ids("stop_id", study.ids, rows),
        texts("reason", codes),
        texts("why", [reasons()[code][0] for code in codes]),
    ]
    return OutputLayer(
        columns,
        _kind(found, compat.POINT),
        study.frame.crs,
        points(study.xy[rows]),
        inputs=[layer],
        kept=[(layer, row) for row in rows.tolist()],
        style=partial(route_styles.left_out, reasons={code: reasons()[code][0] for code in codes}),
    )
