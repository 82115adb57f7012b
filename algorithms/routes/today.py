"""Today's routes, as the stops tell them: each stop's truck, its place in the order, and its days."""

from __future__ import annotations

from collections import defaultdict
from functools import cache

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats
from ...engine.routes import GivenRoute
from ...layers.formulas import Formula
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer
from ...layers.numbers import is_blank
from ..run import Run
from ..tool import Tool
from . import calendar
from .route_study import RouteStudy


def declare(tool: Tool) -> None:
    help = (
        "A field or an expression. The report then says what the new routes save, and which rules today's routes break."
    )
    tool.add_formula("TODAY_TRUCK", "Today's routes: truck", help, "STOPS", advanced=True)
    help = "A number or a time of day that rises along each route."
    tool.add_formula("TODAY_ORDER", "Today's routes: order", help, "STOPS", advanced=True)
    help = (
        "Weekdays such as “Mon Thu”, for every week; or days of the cycle, such as “5 19” for every second Friday. A "
        "cycle of one day does not need this."
    )
    tool.add_formula("TODAY_DAY", "Today's routes: days", help, "STOPS", advanced=True)


def read(run: Run, study: RouteStudy) -> list[GivenRoute]:
    """A truck whose name begins with that of a type is of that type."""
    layer, cycle, named = study.stops.layer, study.fleet.days, ("TODAY_TRUCK", "TODAY_ORDER", "TODAY_DAY")
    if not any(map(run.has, named)):
        return []
    if missing := [name for name in named[: 2 + (cycle > 1)] if not run.has(name)]:
        raise stop("Today's routes also need {names}.", Cure(dict.fromkeys(named)), names=missing)
    trucks = [" ".join(as_text(cell).split()) for cell in run.required_formula("TODAY_TRUCK").cells(layer)]
    rows = [row for row, truck in enumerate(trucks) if truck]
    if not rows:
        raise layer.error("TODAY_TRUCK is empty for every stop. Choose the field that has today's trucks.")
    routed, routes = layer.only(rows), defaultdict(list)
    order, is_timed = _order(run.required_formula("TODAY_ORDER"), routed, study)
    days = _days(run.formula("TODAY_DAY"), routed, cycle)
    for place in np.argsort(order, kind="stable").tolist():
        for day in days[place]:
            routes[trucks[rows[place]].casefold(), day].append(rows[place])
    numbers = {truck: number for number, truck in enumerate(sorted({truck for truck, _ in routes}), 1)}
    types = sorted(enumerate(kind.type.casefold() for kind in study.kinds), key=lambda one: -len(one[1]))
    type_of = {truck: next((n for n, name in types if truck.startswith(name)), None) for truck in numbers}
    if len(types) > 1 and (untyped := sorted({truck for truck in trucks if type_of.get(truck.casefold(), 0) is None})):
        log.caveat(
            "The type of {n} of today's trucks is not known ({names}). Each route is assumed to have the type that "
            "fits it best. To name the type, begin TODAY_TRUCK with it.",
            n=len(untyped),
            names=untyped,
        )
    times = dict(zip(rows, order.tolist())) if is_timed else {}
    return [
        GivenRoute(day, numbers[truck], type_of[truck], stops, trucks[stops[0]], [times[n] for n in stops if times])
        for (truck, day), stops in sorted(routes.items())
    ]


def _order(formula: Formula, layer: InputLayer, study: RouteStudy) -> tuple[Floats, bool]:
    """And whether it is in times of day."""
    cells = formula.cells(layer)
    if not any(hasattr(cell, "toString") or ":" in str(cell) for cell in cells):
        return formula.amounts(layer), False
    times = calendar.times_in(layer, cells, formula.name)
    layer.refuse(np.isnan(times), "“{name}” is empty in {features}, which have a truck. Fill it in.", name=formula.name)
    return calendar.in_working_day(times, times, *study.fleet.hours)[0], True


def _days(formula: Formula | None, layer: InputLayer, cycle: int) -> list[list[int]]:
    if formula is None:
        return [[1]] * len(layer)
    cells = formula.cells(layer)
    listed = cache(lambda text: calendar.listed_days(text, cycle, "TODAY_DAY"))
    days = [[] if is_blank(cell) else sorted(set(listed(as_text(cell)))) for cell in cells]
    layer.refuse(
        [not own or not 1 <= own[0] <= own[-1] <= cycle for own in days],
        "TODAY_DAY is empty or not among the days 1 to {n} in {features}. Correct it, or raise DAYS.",
        n=cycle,
    )
    return days
