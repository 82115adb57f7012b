"""The trucks: where they start and unload, what they hold, when they work, and what they cost."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Mask
from ...engine.containers import DAYS_A_YEAR
from ...engine.messages import InputError, Note
from ...engine.routes import MOST_DAYS, Fleet, Tip, TruckType
from ...i18n import tr
from ...layers import name_fields
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer, are_few
from ...layers.parameter_text import typed_points
from ...layers.positions import Frame
from ..places.material_lists import name_of
from ..run import Run
from ..small_tables import names_in
from ..tool import Tool
from . import calendar, truck_types
from .planned_containers import PlannedContainers, is_planned
from .route_study import StopList
from .truck_types import Kind

_USUAL = Fleet()
TYPICAL_TRUCK = {"TRUCK_CAPACITY": 9500, "TRUCK_VOLUME": 80}
_MOST_TONNES, _FAR_MORE = 40, 10  # a capacity this low, beside loads so many times as high, was meant as tonnes
_ANY_TRUCK = (1000, 20)  # the kg and m³ that even the smallest takes
_TIP_FIELDS = (
    ("streams", "stream", "materials", "takes"),
    ("opens", "open", "opening", "opens_at", "open_from", "opening_time", "from"),
    ("closes", "close", "closing", "closes_at", "open_until", "closing_time", "until", "to"),
)


def declare(tool: Tool) -> None:
    help = (
        "The routes repeat after this many days, such as 7 or 14. If you leave this empty, the cycle has as many "
        "weeks as a container plan needs. For other stops it is one week if rest days are named, and else one day."
    )
    tool.add_number("DAYS", "Days in the cycle", help, whole=True, least=1, most=MOST_DAYS, advanced=True)
    help = "The numbers of the days without work, such as “6 7”. Write “Sat Sun” for every week."
    tool.add_text("REST_DAYS", "Rest days", help, advanced=True)
    help = (
        "Where the trucks start and end. The truck types can name several depots. In a script you can write “x,y "
        "[EPSG:…]”."
    )
    tool.add_layer("DEPOT", "Depot", help)
    help = (
        "The transfer stations, landfills or plants where the trucks unload. Leave this empty to unload at the depot. "
        "The layer may have the fields “streams”, “opens” and “closes”."
    )
    tool.add_layer("TIPS", "Unloading sites", help, optional=True)
    help = tr(
        "A table with the columns {needed}. It may also have {others}. An empty cell takes the value of the settings "
        "below. Leave this empty if all trucks are of the one type that those settings describe.",
        needed=", ".join(truck_types.FORM.columns[:4]),
        others=", ".join(truck_types.FORM.optional),
    )
    tool.add_table("TRUCK_TYPES", truck_types.FORM.title(), help, optional=True)
    help = "The greatest number of trucks, for all streams together. Leave this empty to use as few trucks as possible."
    tool.add_number("TRUCKS", "Trucks", help, whole=True, least=1)
    help = "A truck of 26 t carries about 9,500 kg. If the stops have loads, this figure or the volume is needed."
    tool.add_number("TRUCK_CAPACITY", "A truck carries (kg)", help)
    help = (
        "The volume of loose waste. A body of 20 m³ that presses the waste to a quarter holds 80 m³. That figure is "
        "assumed for a container plan."
    )
    tool.add_number("TRUCK_VOLUME", "A truck holds (m³)", help)
    tool.add_text("START", "The shift starts at", "A truck leaves later if it would only wait.", "06:00", advanced=True)
    help = "The time from leaving the depot to returning, including the break."
    tool.add_number("SHIFT", "Shift (minutes)", help, _USUAL.shift, advanced=True)
    help = "It begins 3 to 5 hours into a shift of 8 hours. A truck that is back within 5 hours needs no break."
    tool.add_number("BREAK", "Break (minutes)", help, _USUAL.break_time, advanced=True)
    help = "The time that each unloading takes."
    tool.add_number("UNLOAD_TIME", "Unloading (minutes)", help, _USUAL.unload_time, advanced=True)
    tool.add_number("COST_PER_KM", "Cost of a kilometre", "The cost of fuel and wear.", advanced=True)
    help = "The cost of the truck and its crew, from leaving the depot to returning."
    tool.add_number("COST_PER_HOUR", "Cost of an hour", help, advanced=True)


def declare_details(tool: Tool) -> None:
    help = "Two times of day, such as 11:00-12:00. Leave this empty for a break near the middle of the shift."
    tool.add_text("BREAK_TIMES", "The break begins between", help, advanced=True)
    help = (
        "The total working time may grow by this much, so that the work is spread evenly over days and drivers. Set "
        "it to 0 for the least driving."
    )
    tool.add_number(
        "EVEN_OUT", "Extra work allowed to even out the days (%)", help, 5, most=100, optional=True, advanced=True
    )


def read_kinds(run: Run) -> list[Kind]:
    if 0 < (shift := run.number("SHIFT") or 0) <= truck_types.SHORT_SHIFT:
        raise stop(
            "SHIFT is in minutes, so {n} is too short. For {n} {n:hour|hours}, write {all}.",
            Cure({"SHIFT": 60 * shift}),
            n=shift,
            all=60 * shift,
        )
    kg, m3, per_km, per_hour = map(run.number, (*TYPICAL_TRUCK, "COST_PER_KM", "COST_PER_HOUR"))
    start = calendar.time_of_day(run.text("START"), "START")
    usual = Kind("", None, kg, m3, run.choice("SIDE"), start, shift, per_km, per_hour)
    return truck_types.read(run.table("TRUCK_TYPES", truck_types.FORM), usual) if run.has("TRUCK_TYPES") else [usual]


def read(
    run: Run, kinds: Sequence[Kind], depots: Sequence[int], planned: PlannedContainers | None, kmh: float
) -> Fleet:
    """The price of a kilometre counts in the search as that of the time which it takes at `kmh`."""
    days, rest = _read_days(run, planned)
    try:
        types = [
            TruckType(
                kind.type,
                kind.count,
                kind.kg,
                kind.m3,
                kind.hauls,
                depot,
                kind.start,
                kind.shift,
                cost_cycle=kind.cost_year and kind.cost_year * days / DAYS_A_YEAR,
                cost_driving=kind.cost_km and kind.cost_km * kmh / 60,
                cost_minute=kind.cost_hour and kind.cost_hour / 60,
            )
            for kind, depot in zip(kinds, depots)
        ]
        return Fleet(
            trucks=run.whole("TRUCKS"),
            break_time=run.number("BREAK") or 0,
            unload_time=run.number("UNLOAD_TIME") or 0,
            days=days,
            rest_days=rest,
            types=types,
            break_times=_break_times(run, types),
            even_out=(run.number("EVEN_OUT") or 0) / 100,
        )
    except InputError as error:
        raise stop(error.note) from None


def _break_times(run: Run, types: Sequence[TruckType]) -> list[float]:
    if not (text := run.text("BREAK_TIMES")):
        return []
    parts = re.split(r"\s*(?:[-–;,]|to|and)\s*|\s+(?=\d)", text)
    times = np.array(list(map(calendar.minutes_of, parts)), float)
    if len(times) != 2 or np.isnan(times).any():
        raise stop("BREAK_TIMES “{text}” are not two times of day. Write them as 11:00-12:00.", text=text)
    if not run.number("BREAK"):
        raise stop("BREAK_TIMES is given, but BREAK is 0. Set the break's minutes.", Cure({"BREAK": 30}))
    return [float(own[0]) for own in calendar.in_working_day(times[:1], times[1:], *Fleet(types=types).hours)]


def _read_days(run: Run, planned: PlannedContainers | None) -> tuple[int, list[int]]:
    """Those of the cycle, and the rest days."""
    text = run.listed("REST_DAYS")
    if planned:
        longest_wait = float(planned.days.max())
        run.settle("DAYS", min(7 * math.ceil(longest_wait / 7 - 1e-9), MOST_DAYS))
    elif calendar.names_weekdays(text):
        run.settle("DAYS", 7)
    days = run.whole("DAYS") or 1
    rest = calendar.listed_days(text, days)
    if days > 7 and not days % 7 and rest and max(rest) <= 7:
        weekly = " ".join(map(calendar.weekday, rest))
        told = Note("REST_DAYS “{text}” names days only in the first of {n} weeks.", text=text, n=days // 7)
        if min(rest) >= 6:
            cure = Note(
                "For every week, write {weekly}. For one week only, number the days of the last.", weekly=weekly
            )
            raise stop(told.then(cure), Cure({"REST_DAYS": weekly}))
        log.caveat(told)
    return days, rest


def serves(kinds: Sequence[Kind], stops: StopList) -> Mask:
    """For each type, the stops whose stream it takes and whose containers it lifts."""
    pairs = list(zip(stops.kinds, (stops.streams[number] for number in stops.figures.stream)))
    empties = np.array([[kind.empties(*pair) for pair in pairs] for kind in kinds])
    wanted = stops.figures.visits > 0
    if any(kind.lifts for kind in kinds) and (unknown := sum(wanted & np.array([not name for name in stops.kinds]))):
        stops.layer.caveat(
            "{n} {n:stop has|stops have} no kind of container (STOP_KIND), so any truck may lift {n:it|them}.",
            n=unknown,
        )
    if len(rows := np.flatnonzero(wanted & ~empties.any(axis=0))):
        told = Note(
            "no type of truck can empty {features} ({what}). In TRUCK_TYPES, add that to a type's “lifts” or "
            "“streams”, or add a type. Those columns now have: {words}.",
            words=", ".join(dict.fromkeys(word for kind in kinds for word in (*kind.lifts, *kind.streams))),
            features=stops.layer.some(rows),
            what=sorted({" ".join(filter(None, pairs[row])) for row in rows}),
        )
        if not are_few(len(rows), int(wanted.sum())):
            raise stops.layer.error(told)
        stops.layer.caveat(told)
    return empties


def sized(run: Run, trucks: Fleet, stops: StopList) -> Fleet:
    """With limits that fit the stops' loads. A container plan's waste can fill a truck by weight or by volume."""
    sums = [float(amount[stops.figures.visits > 0].sum()) for amount in (stops.figures.load, stops.figures.volume)]
    for kind in trucks.types:
        if (kg := kind.capacity or math.inf) <= _MOST_TONNES and np.median(stops.figures.load) > _FAR_MORE * kg:
            raise stop(
                "A truck is said to carry {n} kg. If that is tonnes, write {kg}.", n=kg, kg=str(round(1000 * kg))
            )
        is_sized = (sums[0] and kind.capacity) or (sums[1] and kind.volume)
        if kind.hauls or is_sized or all(total <= least for total, least in zip(sums, _ANY_TRUCK)):
            continue
        if kind.name:
            columns = [column for column, total in zip(("kg", "m3"), sums) if total]
            raise stop(
                "The stops have loads, so the size of “{type}” is needed. In TRUCK_TYPES, fill in its {columns}.",
                type=kind.name,
                columns=Note.either(*columns),
            )
        needed = {name: usual for (name, usual), total in zip(TYPICAL_TRUCK.items(), sums) if total}
        raise stop(
            "The stops have loads, so the truck's size is needed: set {names}. A truck of 26 t carries about 9500 kg, "
            "and holds 80 m³ of loose waste.",
            Cure(needed, tr("Use such a truck")),
            names=Note.both(*needed),
        )
    if run.has("TRUCK_TYPES"):
        return trucks
    limits = [trucks.types[0].capacity, trucks.types[0].volume]
    for name, limit, total in zip(TYPICAL_TRUCK, limits, sums):
        if limit and not any(sums):
            log.caveat("The stops have no LOAD or VOLUME, so a truck is never full.")
        elif limit and not total:
            log.tell("The stops have no figure for {name}, so it is not used.", name=name)
    if not is_planned(stops.layer) or limits.count(None) != 1:
        return trucks
    scale = max(1, *((limit or 0) / usual for limit, usual in zip(limits, TYPICAL_TRUCK.values())))
    capacity, volume = (limit or round(scale * usual) for limit, usual in zip(limits, TYPICAL_TRUCK.values()))
    if limits[0] is None and sums[0] > capacity:
        log.caveat("A truck is assumed to carry {n} kg (TRUCK_CAPACITY).", n=capacity)
    if limits[1] is None and sums[1] > volume:
        log.caveat("A truck is assumed to hold {n} m³ of loose waste (TRUCK_VOLUME).", n=volume)
    return replace(trucks, types=[replace(trucks.types[0], capacity=capacity, volume=volume)])


def read_depots(run: Run, frame: Frame, kinds: Sequence[Kind]) -> tuple[InputLayer, list[int]]:
    """Those that some type starts from, and each type's row among them."""
    layer = typed_points("DEPOT", run.value("DEPOT"), frame.crs) or run.layer("DEPOT")
    rows = [0 if len(layer) == 1 else _depot_of(layer, kind) for kind in kinds]
    used = sorted(set(rows))
    return layer.only(used), list(map(used.index, rows))


def _depot_of(layer: InputLayer, kind: Kind) -> int:
    """By a value that one feature alone has in a field, or else by its place in the layer."""
    if not kind.depot:
        raise layer.error(
            "DEPOT has {n} features. Select one of them. Or name the depot of each truck type in the column “depot” "
            "of TRUCK_TYPES.",
            n=len(layer),
        )
    wanted = kind.depot.casefold()
    rows = [row for row, cells in enumerate(layer.rows) if wanted in (as_text(cell).casefold() for cell in cells)]
    if not rows and wanted in map(str, range(1, len(layer) + 1)):
        return int(wanted) - 1
    if len(rows) != 1:
        raise layer.error(
            "the type “{type}” starts from “{depot}”, which names {n} of these depots. "
            "In TRUCK_TYPES, write one of: {names}.",
            type=kind.type,
            depot=kind.depot,
            n=len(rows),
            names=[name or str(row) for row, name in enumerate(name_fields.site_names(layer, "", ""), 1)],
        )
    return rows[0]


def read_tips(layer: InputLayer | None, streams: Sequence[str], fleet: Fleet) -> list[Tip]:
    """With the streams that each takes and its hours, where the layer has those."""
    if layer is None:
        return []
    listed, *hours = (
        [None] * len(layer) if (index := layer.find(*names)) is None else layer.column(index) for names in _TIP_FIELDS
    )
    if layer.find(*_TIP_FIELDS[1], *_TIP_FIELDS[2]) is None and layer.find("hours", "opening_hours") is not None:
        raise layer.error(
            "the opening hours of an unloading site belong in two fields, “opens” and “closes”. Add these fields. An "
            "empty cell means that the site is always open."
        )
    opens, closes = (calendar.times_in(layer, cells, name) for cells, name in zip(hours, ("opens", "closes")))
    opens, closes = calendar.in_working_day(opens, closes, *fleet.hours)
    tips = []
    for cell, first, last in zip(listed, opens.tolist(), closes.tolist()):
        names = set(names_in(cell))
        takes = [n for n, stream in enumerate(streams) if not (stream and names - {"all"}) or name_of(stream) in names]
        tips.append(Tip(takes, first, last if np.isfinite(last) else None))
    if homeless := [stream for n, stream in enumerate(streams) if not any(n in (tip.streams or ()) for tip in tips)]:
        raise layer.error(
            "no unloading site takes {names}. Add {n:it|them} to an unloading site's field “streams”, or add an "
            "unloading site.",
            names=homeless,
            n=len(homeless),
        )
    return tips
