"""The people's and the truck's cost tables: their columns, and their unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...bridge.cures import Cure
from ...engine.arrays import Floats, Mask
from ...engine.messages import Note
from ...engine.records.parts import Pairs
from ...i18n import tr
from ...layers import nearness
from ...layers.ids import Names
from ...layers.positions import Frame
from ..run import Run
from ..tool import Tool
from . import cost_table, cost_units, streets
from .cost_table import CostTable
from .cost_units import SIZE, TIMES, UNITS, metres_a_minute, title

TRUCK = "TOUR_"  # what the names of the truck's parameters begin with
MINUTES = 1  # the option of UNIT
_NO_ROUTE = 1  # the option of ZERO_COST
_SAMPLE = 20_000  # rows that tell a table's unit
_TELLING = 20  # pairs, whose costs do not fit another unit by chance
_ZERO_M = 200.0  # nearer points may join the streets at one place
_OWN_REACH = {"min": 30, "h": 1, "km": 10, "mi": 10}  # so short a reach is in the table's unit, and not in metres


def declare(tool: Tool, label: str, help: str, prefix: str = "") -> None:
    """A cost table, with its three columns and its unit."""
    table, name = f"{prefix}COST_TABLE", tr("Truck's table") if prefix else tr("Cost table")
    tool.add_table(table, label, help, optional=True, advanced=True)
    help = "Leave this empty to have the columns of Dropsite, QGIS, QNEAT3, ORS Tools and Valhalla recognised."
    for column, what in (("FROM", tr("from")), ("TO", tr("to")), ("COST", tr("cost"))):
        tool.add_field(
            f"{prefix}{column}_FIELD", tr("{table}: {column}", table=name, column=what), help, table, advanced=True
        )
    help = (
        "The unit of the table's costs. With “As in the table”, the unit comes from the name of the column, or else "
        "from its figures."
    )
    options = [tr("As in the table"), *(title(unit).capitalize() for unit in UNITS[1:])]
    tool.add_choice(f"{prefix}COST_UNIT", tr("{table}: unit", table=name), help, options, optional=True, advanced=True)
    if not prefix:
        help = (
            "This applies to places that lie far apart. If you leave this empty, the tool stops and asks when it "
            "meets such a pair."
        )
        tool.add_choice(
            "ZERO_COST", "Cost table: a cost of 0 means", help, ["No travel", "No route"], None, advanced=True
        )


def read(run: Run, starts: Sequence[Names], ends: Sequence[Names], timed: bool, prefix: str = "") -> CostTable:
    """`starts` and `ends` are the ids that it may use. `timed` prefers a column of durations, if no unit is set."""
    stated = UNITS[run.choice(f"{prefix}COST_UNIT")]
    table = run.layer(f"{prefix}COST_TABLE", with_positions=False)
    named = {prefix + name: run.text(prefix + name) for name in ("FROM_FIELD", "TO_FIELD", "COST_FIELD")}
    timed = stated in TIMES if stated else timed
    return cost_table.wide(table, named, starts, ends) or cost_table.long(table, named, stated, timed)


def in_unit(
    run: Run, table: CostTable, pairs: Pairs, frame: Frame, ends: tuple[Floats, Floats], reach: float | None = None
) -> tuple[Pairs, str]:
    """The pairs, converted where their unit is known, and the unit that they are then in. `ends` are the positions."""
    pairs, unit, fitting = _examined(run, table, pairs, *nearness.in_metres(frame, *ends))
    of_truck, is_stated = table.layer.parameter.startswith(TRUCK), run.choice(table.parameter("COST_UNIT"))
    wanted = "min" if run.choice("UNIT") == MINUTES and not of_truck else "m"
    if not unit:
        return pairs, _as_it_stands(table, pairs, fitting, wanted, reach)
    if of_truck or (reach is None and not is_stated and wanted == "m"):
        wanted = "min" if unit in TIMES else "m"
    elif wanted == "m" and not is_stated and _is_in(unit, reach):
        wanted = unit
    return replace(pairs, cost=pairs.cost * _factor(run, table, unit, wanted)), wanted


def in_minutes(run: Run, table: CostTable, legs: Pairs, frame: Frame, xy: Floats) -> Pairs:
    """For routes, which need times whatever the table has."""
    legs, unit, fitting = _examined(run, table, legs, *nearness.in_metres(frame, xy, xy))
    if not unit:
        if fitting and "min" not in fitting:
            raise _ask_for_unit(table, fitting, "min")
        (table.layer.tell if fitting else table.layer.caveat)(Note("its costs are assumed to be minutes."))
        unit = "min"
    if unit in TIMES:
        table.layer.caveat(
            "the table has {unit}, so the kilometres are only estimates, at {speed} km/h (DEFAULT_SPEED).",
            unit=title(unit),
            speed=streets.speed_kmh(run),
        )
    return replace(legs, cost=legs.cost * _factor(run, table, unit, "min"))


def _examined(run: Run, table: CostTable, pairs: Pairs, start: Floats, end: Floats) -> tuple[Pairs, str, list[str]]:
    """The true pairs, their unit if it is known, and the units that fit these positions in metres."""
    pairs = _without_false_zeros(run, table, pairs, start, end)
    sample = slice(None, None, 1 + len(pairs.cost) // _SAMPLE)
    return pairs, _known_unit(run, table), cost_units.evident(table.column, *_measured(pairs, start, end, sample))


def _is_in(unit: str, reach: float | None) -> bool:
    return reach is not None and reach <= _OWN_REACH.get(unit, 0)


def _measured(pairs: Pairs, start: Floats, end: Floats, rows: slice | Mask) -> tuple[Floats, Floats]:
    return pairs.cost[rows], np.linalg.norm(start[pairs.start[rows]] - end[pairs.end[rows]], axis=1)


def _without_false_zeros(run: Run, table: CostTable, pairs: Pairs, start: Floats, end: Floats) -> Pairs:
    """Some routers write 0 where they find no route. `start` and `end` are positions in metres."""
    if pairs.cost.all() or (run.has("ZERO_COST") and run.choice("ZERO_COST") != _NO_ROUTE):
        return pairs
    low = pairs.cost <= 1
    cost, apart_m = _measured(pairs, start, end, low)
    # A 0 is false where the pair lies too far apart for that to be rounding.
    ones = apart_m[(cost == 1) & np.isfinite(apart_m)]
    rounded_m = float(np.median(ones)) if len(ones) and (cost == np.round(cost)).all() else 0
    false = (cost == 0) & (np.nan_to_num(apart_m) > max(_ZERO_M, rounded_m))
    if run.has("ZERO_COST"):
        dropped = np.flatnonzero(low)[false | ((cost == 0) & np.isnan(apart_m))]
        return Pairs(np.delete(pairs.start, dropped), np.delete(pairs.end, dropped), np.delete(pairs.cost, dropped))
    if false.any():
        raise table.layer.error(
            "{n} {n:pair costs|pairs cost} 0, though the layers put {n:its|their} ends up to {metres} m apart. If 0 "
            "means that there is no route, empty those cells, or set ZERO_COST to 1. If it is a true cost, set "
            "ZERO_COST to 0.",
            Cure({"ZERO_COST": _NO_ROUTE}),
            Cure({"ZERO_COST": 0}),
            n=false.sum(),
            metres=round(apart_m[false].max()),
        )
    return pairs


def _known_unit(run: Run, table: CostTable) -> str:
    """That of the cells, the one that is stated, or that in the column's name; or else ""."""
    parameter = table.parameter("COST_UNIT")
    stated, named = UNITS[run.choice(parameter)], cost_units.named_in(table.column)
    if table.clock and stated and stated not in TIMES:
        raise table.layer.error(
            "its costs are durations, but {name} says {unit}. Set it to minutes.",
            Cure({parameter: UNITS.index("min")}),
            name=parameter,
            unit=title(stated),
        )
    if stated and not table.clock and named not in ("", stated):
        table.layer.caveat(
            "“{column}” is read as {stated}, as {parameter} says, though its name says {named}.",
            column=table.column,
            stated=title(stated),
            parameter=parameter,
            named=title(named),
        )
    return "min" if table.clock else stated or named


def _ask_for_unit(table: CostTable, fitting: list[str], expected: str) -> Exception:
    parameter = table.parameter("COST_UNIT")
    return table.layer.error(
        "compared with the positions, its costs seem to be {unit}, and not {expected}. Name their unit in {parameter}.",
        *(Cure({parameter: UNITS.index(unit)}) for unit in (*fitting, expected)),
        unit=title(fitting[0]),
        expected=title(expected),
        parameter=parameter,
    )


def _factor(run: Run, table: CostTable, unit: str, wanted: str) -> float:
    about = {"unit": title(unit), "wanted": title(wanted)}
    if (unit in TIMES) == (wanted in TIMES):
        if unit != wanted:
            table.layer.tell("its {unit} are converted to {wanted}.", **about)
        return SIZE[unit] / SIZE[wanted]
    speed = streets.speed_kmh(run)
    if unit in TIMES and not run.has("DEFAULT_SPEED"):
        raise table.layer.error(
            "its costs are times, but the reach is in metres. Set UNIT to minutes, and give the reach in minutes. Or "
            "give the speed at which the table was made in DEFAULT_SPEED.",
            Cure({"DEFAULT_SPEED": speed}),
        )
    (table.layer.tell if run.has("DEFAULT_SPEED") else table.layer.caveat)(
        Note("its {unit} are converted to {wanted} at {speed} km/h (DEFAULT_SPEED).", speed=speed, **about)
    )
    return SIZE[unit] * (metres_a_minute(speed) if unit in TIMES else 1 / metres_a_minute(speed))


def _as_it_stands(table: CostTable, pairs: Pairs, fitting: list[str], expected: str, reach: float | None) -> str:
    """The likeliest of the `fitting` units, or "". It is an error if the reach cannot be meant in that."""
    if not fitting and expected == "min" and table.column.casefold() in ("", "cost"):
        fitting = [expected]
    if not fitting:
        parameter = table.parameter("COST_UNIT")
        (table.layer.caveat if expected == "min" else table.layer.tell)(
            Note(
                "the unit of its costs is not known, so they are used as they are. Name the unit in {name}.",
                name=parameter,
            )
        )
        return ""
    fitting = sorted(
        fitting, key=lambda unit: (unit != expected, not _is_in(unit, reach), (unit in TIMES) != (expected in TIMES))
    )
    unit = fitting[0]
    is_plain = unit == expected or (expected == "m" and _is_in(unit, reach))
    if reach and not is_plain and (len(pairs.cost) >= _TELLING or len(np.unique(pairs.cost <= reach)) == 1):
        raise _ask_for_unit(table, fitting, expected)
    (table.layer.tell if is_plain else table.layer.caveat)(
        Note("its costs are used as they are, and are assumed to be {unit}.", unit=title(unit))
    )
    return unit
