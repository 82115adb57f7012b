"""The people's and the truck's cost tables: their columns, and their unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.arrays import Floats, Mask
from ...engine.records.parts import Pairs
from ...i18n import tr
from ...layers.reading import cost_table, cost_units, nearness
from ...layers.reading.cost_table import CostTable
from ...layers.reading.cost_units import SIZE, TIMES, UNITS, metres_a_minute, title
from ...layers.reading.ids import Names
from ...layers.reading.positions import Frame
from ..run import Run
from ..tool import Tool
from . import streets

TRUCK = "TOUR_"  # what the names of the truck's parameters begin with
MINUTES = 1  # the option of UNIT
_SAMPLE = 20_000  # rows that tell a table's unit


def declare_unit(tool: Tool, name: str, label: str, help: str) -> None:
    """COST_UNIT, or the truck's."""
    options = [tr("As it stands"), *(title(unit).capitalize() for unit in UNITS[1:])]
    tool.add_choice(name, label, help, options, optional=True, advanced=True)


def read(run: Run, starts: Sequence[Names], ends: Sequence[Names], prefix: str = "") -> CostTable:
    """A table's rows. `starts` and `ends` are the ids that it may use."""
    stated = UNITS[run.choice(f"{prefix}COST_UNIT")]
    timed = stated in TIMES if stated else not prefix and run.choice("UNIT") == MINUTES
    start, end, cost = (run.text(f"{prefix}{name}_FIELD") for name in ("FROM", "TO", "COST"))
    columns = cost_table.Columns(start, end, cost, timed, prefix, stated)
    return cost_table.read(run.layer(f"{prefix}COST_TABLE", located=False), columns, starts, ends, run.feedback)


def in_unit(
    run: Run, table: CostTable, pairs: Pairs, frame: Frame, ends: tuple[Floats, Floats], prefix: str = ""
) -> tuple[Pairs, str]:
    """The pairs, converted if their unit is stated, and the unit that they are then in. `ends` are the positions."""
    parameter = f"{prefix}COST_UNIT"
    stated, wanted = UNITS[run.choice(parameter)], "min" if run.choice("UNIT") == MINUTES else "m"
    start, end = nearness.in_space(frame, *ends)

    tell_of_zeros(run, table, pairs, start, end)
    check_stated(run, table, stated, parameter)
    if table.clock:
        stated = _of_durations(run, table, stated, bool(prefix) or wanted == "min")
        if not stated:
            return pairs, "min"
    if stated:
        wanted = ("min" if stated in TIMES else "m") if prefix else wanted
        return replace(pairs, cost=pairs.cost * _factor(run, table, stated, wanted)), wanted
    fitting = evident_units(table, pairs, start, end)
    return pairs, _as_it_stands(run, table, fitting, "m" if prefix else wanted, prefix)


def _measured(pairs: Pairs, start: Floats, end: Floats, rows: slice | Mask) -> tuple[Floats, Floats]:
    return pairs.cost[rows], np.linalg.norm(start[pairs.start[rows]] - end[pairs.end[rows]], axis=1)


def evident_units(table: CostTable, pairs: Pairs, start: Floats, end: Floats) -> list[str]:
    """Those that fit the column's name, or else the distances between these positions in space."""
    sample = slice(None, None, 1 + len(pairs.cost) // _SAMPLE)
    return cost_units.evident(table.column, *_measured(pairs, start, end, sample))


def tell_of_zeros(run: Run, table: CostTable, pairs: Pairs, start: Floats, end: Floats) -> None:
    """Warn of costs of 0 between positions in space that are far apart."""
    if not pairs.cost.all() and len(apart_m := cost_units.false_zeros(*_measured(pairs, start, end, pairs.cost <= 1))):
        told = tr(
            "{n} {n:pair costs|pairs cost} 0, though the layers put {n:its|their} ends up to {metres} m apart. A cost "
            "of 0 counts as no way to go at all. If it means that there is no route, empty those cells or filter "
            "those rows out.",
            n=len(apart_m),
            metres=round(apart_m.max()),
        )
        run.feedback.pushWarning(table.layer.says(told))


def check_stated(run: Run, table: CostTable, stated: str, parameter: str) -> None:
    """The cells, and the column's name, must not belie the unit that is `stated`."""
    if table.clock and stated and stated not in TIMES:
        raise table.layer.error(
            tr(
                "its costs are durations, but {name} says {unit}. Set it to minutes.",
                name=parameter,
                unit=title(stated),
            )
        )
    if stated and not table.clock and (named := cost_units.named_in(table.column)) not in ("", stated):
        told = tr(
            "“{column}” is read as {stated}, as {parameter} says, though its name says {named}.",
            column=table.column,
            stated=title(stated),
            parameter=parameter,
            named=title(named),
        )
        run.feedback.pushWarning(table.layer.says(told))


def _of_durations(run: Run, table: CostTable, stated: str, expected: bool) -> str:
    """The unit to convert from, where the cells show their own: minutes, whichever time is `stated`."""
    says = table.layer.says
    run.feedback.pushInfo(says(tr("its costs are durations, and are read as minutes.")))
    if not (stated or expected) and (radius := run.number("RADIUS")):
        told = tr(
            "the costs are times, so the reach is {reach}. If that is meant, set UNIT to minutes. For a reach in "
            "metres, set COST_UNIT to minutes and give DEFAULT_SPEED.",
            reach=cost_units.with_unit(radius, "min"),
        )
        run.feedback.pushWarning(says(told))
    return "min" if stated else ""


def _factor(run: Run, table: CostTable, stated: str, wanted: str) -> float:
    says, about = table.layer.says, {"stated": title(stated), "wanted": title(wanted)}
    if (stated in TIMES) == (wanted in TIMES):
        if stated != wanted:
            run.feedback.pushInfo(says(tr("its {stated} are converted to {wanted}.", **about)))
        return SIZE[stated]
    if stated in TIMES and not run.has("DEFAULT_SPEED"):
        raise table.layer.error(
            tr(
                "its costs are {stated} (COST_UNIT), but the reach is in metres. Set UNIT to minutes, and give the "
                "reach in those; or give the speed at which the table was made in DEFAULT_SPEED.",
                **about,
            )
        )
    speed = streets.speed_kmh(run)
    (run.feedback.pushInfo if run.has("DEFAULT_SPEED") else run.feedback.pushWarning)(
        says(tr("its {stated} are converted to {wanted} at {speed} km/h (DEFAULT_SPEED).", speed=speed, **about))
    )
    return SIZE[stated] * (metres_a_minute(speed) if stated in TIMES else 1 / metres_a_minute(speed))


def _as_it_stands(run: Run, table: CostTable, fitting: list[str], expected: str, prefix: str) -> str:
    """The likeliest of the `fitting` units, or ""; with a warning where the planner would not expect it."""
    says, parameter = table.layer.says, f"{prefix}COST_UNIT"
    if not fitting and expected == "min" and table.column.casefold() in ("", "cost"):
        fitting = [expected]
    if not fitting:
        (run.feedback.pushWarning if expected == "min" else run.feedback.pushInfo)(
            says(
                tr(
                    "the unit of its costs is not known, so they count as they stand. Name it in {name}.",
                    name=parameter,
                )
            )
        )
        return ""
    unit = min(fitting, key=lambda unit: (unit != expected, (unit in TIMES) != (expected in TIMES)))
    if unit in (expected, "min"):
        run.feedback.pushInfo(says(tr("its costs count as they stand, and are taken to be {unit}.", unit=title(unit))))
        return unit
    about = {"unit": title(unit), "column": table.column, "parameter": parameter}
    sentences = [
        tr("by its name, “{column}” is in {unit}.", **about)
        if cost_units.named_in(table.column)
        else tr("compared with the positions, its costs seem to be in {unit}.", **about)
    ]
    if (radius := run.number("RADIUS")) and not prefix:
        sentences.append(
            tr("The costs count as they stand, so the reach is {reach}.", reach=cost_units.with_unit(radius, unit))
        )
    sentences.append(tr("To convert them, set {parameter}.", **about))
    run.feedback.pushWarning(says(" ".join(sentences)))
    return unit
