"""The table of a depot's types of truck."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...bridge import log
from ...engine.record import Record
from ...engine.routes import EITHER_SIDE, LEFT_SIDE, RIGHT_SIDE
from ...i18n import tr
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer
from ...layers.numbers import is_blank
from ...layers.ticks import yes_or_no
from ..places.material_lists import name_of
from ..small_tables import Form, Table, typed
from . import calendar

SHORT_SHIFT = 12  # a shift of no more minutes was meant as hours
PRICES = ("cost_km", "cost_hour", "cost_year")
_COLUMNS = ("type", "count", "kg", "m3", "lifts", "streams", "hauls", "side", "depot", "start", "shift", *PRICES)
_SIDES = {"either": EITHER_SIDE, "both": EITHER_SIDE, "right": RIGHT_SIDE, "left": LEFT_SIDE}
_SIDES |= {str(side): side for side in _SIDES.values()}
_STARTER = (
    ("rear loader", "", "9500", "80", "wheeled", *[""] * 6, "1.2", "70", "30000"),
    ("crane truck", "", "9000", "60", "underground; side-loaded; igloo", *[""] * 6, "1.3", "50", "38000"),
)


@dataclass(frozen=True)
class Kind(Record):
    """A type of truck as it is given. It `lifts` these kinds of container and takes these `streams`, or all."""

    type: str
    count: int | None
    kg: float | None
    m3: float | None
    side: int
    start: float
    shift: float
    cost_km: float | None
    cost_hour: float | None
    cost_year: float | None = None
    lifts: Sequence[str] = ()
    streams: Sequence[str] = ()
    hauls: bool = False
    depot: str = ""

    def empties(self, container: str, stream: str) -> bool:
        """A stop with no kind or no stream on record suits any truck."""
        pairs = (name_of(container), self.lifts), (name_of(stream), self.streams)
        return all(name in listed for name, listed in pairs if name and listed)


def read(layer: InputLayer, usual: Kind) -> list[Kind]:
    """An empty cell is as in the `usual` one. A type of which there are 0 trucks is left out."""
    table = Table(layer, FORM)
    numbers = {name: table.numbers(name).tolist() for name in ("count", "kg", "m3", "shift", *PRICES)}
    kinds = []
    for row, (name, lifts, streams) in enumerate(zip(table.names, table.words("lifts"), table.words("streams"))):
        given: dict[str, Any] = {column: own[row] for column, own in numbers.items() if not math.isnan(own[row])}
        if given.get("count", 0) % 1:
            cure = tr("Write a whole number. Leave the cell empty to use as many trucks as needed.")
            raise table.fault(row, "count", cure)
        if given.get("shift", math.inf) <= SHORT_SHIFT:
            raise table.fault(row, "shift", tr("The shift is in minutes, so write {n}.", n=60 * given["shift"]))
        if "count" in given:
            given["count"] = int(given["count"])
        for column, (meaning, advice) in _WORDS.items():
            if not is_blank(cell := table.cells(column)[row]):
                given[column] = meaning(cell)
                if given[column] is None:
                    raise table.fault(row, column, advice())
        kinds.append(replace(usual, type=name, lifts=lifts, streams=streams, **given))
    for column in PRICES:
        prices = [getattr(kind, column) for kind in kinds]
        if None in prices and set(prices) != {None}:
            raise table.fault(prices.index(None), column, tr("Give this price for every type, or for none."))
    figures = {(kind.kg, kind.m3, kind.cost_km, kind.cost_hour, kind.cost_year) for kind in kinds}
    if any(tuple(map(float, (*row[2:4], *row[-3:]))) in figures for row in FORM.typical):
        log.caveat(
            "Some truck types and their prices (TRUCK_TYPES) are assumed. They are typical figures, not this town's."
        )
    if not (kinds := [kind for kind in kinds if kind.count != 0]):
        raise layer.error("“count” is 0 in every row, so there is no truck.")
    return kinds


_WORDS: dict[str, tuple[Callable[[Any], Any], Callable[[], str]]] = {
    "hauls": (yes_or_no, lambda: tr("Write yes or no.")),
    "side": (lambda cell: _SIDES.get(as_text(cell).casefold()), lambda: tr("Write right, left or either.")),
    "start": (calendar.minutes_of, lambda: tr("Write a time of day, such as 06:30.")),
    "depot": (as_text, str),
}


def _heads() -> dict[str, str]:
    return {
        "type": tr("Type"),
        "count": tr("Trucks"),
        "kg": tr("kg"),
        "m3": tr("m³\n(loose)"),
        "lifts": tr("Lifts these\ncontainers"),
        "streams": tr("Only for\nthese streams"),
        "hauls": tr("Hauls\nskips"),
        "side": tr("Side"),
        "depot": tr("Depot"),
        "start": tr("Start"),
        "shift": tr("Shift\n(minutes)"),
        "cost_km": tr("Cost of\na km"),
        "cost_hour": tr("Cost of\nan hour"),
        "cost_year": tr("Owning it,\na year"),
    }


def _cells(layer: InputLayer) -> list[list[str]]:
    rows = []
    for kind in read(layer, Kind("", None, None, None, EITHER_SIDE, math.nan, math.nan, None, None)):
        values = {**vars(kind), "count": str(kind.count or ""), "hauls": "yes" if kind.hauls else ""}
        values["side"] = ("", "right", "left")[kind.side]
        values["start"] = "" if math.isnan(kind.start) else calendar.clock(kind.start)
        rows.append(["" if values[name] != values[name] else typed(values[name]) for name in _COLUMNS])
    return rows


FORM = Form(
    title=lambda: tr("Types of truck"),
    columns=_COLUMNS,
    heads=_heads,
    optional=_COLUMNS[4:],
    money=PRICES,
    limits={"count": (0, 10_000), "shift": (1, 24 * 60)},
    starter=_STARTER,
    typical=(*_STARTER, ("skip truck", "", "8000", "7", "skip", "", "yes", *[""] * 4, "1.1", "45", "24000")),
    as_cells=_cells,
    may_be_empty=("count", "kg", "m3"),
)
