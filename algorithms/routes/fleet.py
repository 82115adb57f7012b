"""The trucks: where they start and unload, what they hold, when they work, and what they cost."""

from __future__ import annotations

import math
from dataclasses import replace

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.messages import InputError, Note
from ...engine.routes import MOST_DAYS, Fleet
from ...i18n import tr
from ..run import Run
from ..tool import Tool
from . import calendar
from .planned_containers import PlannedContainers, is_planned
from .route_study import StopList

_USUAL = Fleet()
_SHORT_SHIFT = 12  # a shift of no more minutes was meant as hours
TYPICAL_TRUCK = {"TRUCK_CAPACITY": 9500, "TRUCK_VOLUME": 80}
_ANY_TRUCK = (1000, 20)  # the kg and m³ that even the smallest takes


def declare(tool: Tool) -> None:
    help = (
        "The routes repeat after so many days, such as 7 or 14. Left empty: the weeks that a container plan needs; a "
        "week if rest days are named; or else 1."
    )
    tool.add_number("DAYS", "Days in the cycle", help, whole=True, least=1, most=MOST_DAYS)
    tool.add_text("REST_DAYS", "Rest days", "Their numbers, such as “6 7”; or “Sat Sun” for every week.")
    help = "One feature, where the trucks start and end. In a script, “x,y [EPSG:…]” will do."
    tool.add_layer("DEPOT", "Depot", help)
    tool.add_layer("TIPS", "Tips", "Where the trucks unload. Left empty, at the depot.", optional=True)
    help = "The most on any day. Left empty, as few as will do."
    tool.add_number("TRUCKS", "Trucks", help, whole=True, least=1)
    help = "One of 26 t takes about 9,500. Stops with loads need this, or the volume."
    tool.add_number("TRUCK_CAPACITY", "A truck carries (kg)", help)
    help = "Of loose waste: a body of 20 m³ that presses it to a quarter holds 80. A container plan assumes that."
    tool.add_number("TRUCK_VOLUME", "A truck holds (m³)", help)
    tool.add_text("START", "The shift starts at", "For the schedule.", "06:00")
    help = "From the depot to the depot, with the break."
    tool.add_number("SHIFT", "Shift (minutes)", help, _USUAL.shift)
    tool.add_number("BREAK", "Break (minutes)", "Once on each route, near its middle.", _USUAL.break_time)
    help = "Each time, at a tip or at the depot."
    tool.add_number("UNLOAD_TIME", "Unloading (minutes)", help, _USUAL.unload_time)
    tool.add_number("COST_PER_KM", "Cost of a kilometre", "Fuel and wear.")
    tool.add_number("COST_PER_HOUR", "Cost of an hour", "Of the truck and its crew, from the depot to the depot.")


def read(run: Run, planned: PlannedContainers | None) -> Fleet:
    text = run.listed("REST_DAYS")
    if planned:
        longest_wait = float(planned.days.max())
        run.settle("DAYS", min(7 * math.ceil(longest_wait / 7 - 1e-9), MOST_DAYS))
    elif calendar.names_weekdays(text):
        run.settle("DAYS", 7)
    days = run.whole("DAYS") or 1
    rest = calendar.rest_days(text, days)
    if days > 7 and not days % 7 and rest and max(rest) <= 7:
        weekly = " ".join(map(calendar.weekday, rest))
        told = Note("REST_DAYS “{text}” are in the first of {n} weeks only.", text=text, n=days // 7)
        if min(rest) >= 6:
            cure = Note(
                "For every week, write {weekly}. For one week only, number the days of the last.", weekly=weekly
            )
            raise stop(told.then(cure), Cure({"REST_DAYS": weekly}))
        log.caveat(told)
    if 0 < (shift := run.number("SHIFT") or 0) <= _SHORT_SHIFT:
        raise stop(
            "SHIFT is in minutes, so {n} is too short. For {n} {n:hour|hours}, write {all}.",
            Cure({"SHIFT": 60 * shift}),
            n=shift,
            all=60 * shift,
        )
    try:
        return Fleet(
            trucks=run.whole("TRUCKS"),
            capacity=run.number("TRUCK_CAPACITY"),
            volume=run.number("TRUCK_VOLUME"),
            shift=shift,
            break_time=run.number("BREAK") or 0,
            unload_time=run.number("UNLOAD_TIME") or 0,
            days=days,
            rest_days=rest,
        )
    except InputError as error:
        raise stop(error.note) from None


def sized(run: Run, trucks: Fleet, stops: StopList) -> Fleet:
    """With limits that fit the stops' loads. A container plan's waste can fill a truck by weight or by volume."""
    sums = [float(amount[stops.figures.visits > 0].sum()) for amount in (stops.figures.load, stops.figures.volume)]
    limits = [run.number(name) for name in TYPICAL_TRUCK]
    if not any(map(all, zip(sums, limits))) and any(total > least for total, least in zip(sums, _ANY_TRUCK)):
        needed = {name: usual for (name, usual), total in zip(TYPICAL_TRUCK.items(), sums) if total}
        raise stop(
            "The stops have loads, so the truck's size is needed: set {names}. A truck of 26 t carries about 9500 kg, "
            "and holds 80 m³ of loose waste.",
            Cure(needed, tr("Take such a truck")),
            names=tr(" and ").join(needed),
        )
    for name, limit, total in zip(TYPICAL_TRUCK, limits, sums):
        if limit and not any(sums):
            log.caveat("The stops have no LOAD or VOLUME, so a truck is never full.")
        elif limit and not total:
            log.tell("The stops have no figure for {name}, so it plays no part.", name=name)
    if not is_planned(stops.layer) or limits.count(None) != 1:
        return trucks
    scale = max(1, *((limit or 0) / usual for limit, usual in zip(limits, TYPICAL_TRUCK.values())))
    capacity, volume = (limit or round(scale * usual) for limit, usual in zip(limits, TYPICAL_TRUCK.values()))
    if limits[0] is None and sums[0] > capacity:
        log.caveat("A truck is assumed to carry {n} kg (TRUCK_CAPACITY).", n=capacity)
    if limits[1] is None and sums[1] > volume:
        log.caveat("A truck is assumed to hold {n} m³ of loose waste (TRUCK_VOLUME).", n=volume)
    return replace(trucks, capacity=capacity, volume=volume)
