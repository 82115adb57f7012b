"""The two tables of a container plan: the waste streams, and the types of container."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engine.containers import ContainerType, Stream
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ..places.material_lists import name_of
from ..small_tables import MOST, Form, Table, typed

_LEAST_KG_M3 = 2
_OPTIONAL = ("materials", "days_today", "farthest", "price_tonne")
STREAM_COLUMNS = ("stream", "kg_year", "kg_m3", "days", "reach", "share", *_OPTIONAL)
TYPE_COLUMNS = ("type", "litres", "area_m2", "price", "years", "upkeep", "lift_cost", "streams")
LEAST_LITRES, MOST_LITRES = 20, 200_000
_FRACTIONS = ("0", "00", "5", "50", "25", "75", "33", "333", "67", "667")  # of a day, after a decimal comma

TYPICAL_STREAMS = (
    ("glass", "23", "300", "14 28", "200", "80 %", "glass; glass_bottles"),
    ("paper", "60", "100", "3.5 7 14", "200", "80 %", "paper; cardboard; newspaper; magazines; paper_packaging"),
    (
        *("packaging", "30", "30", "3.5 7 14", "200", "80 %"),
        "packaging; plastic; plastic_packaging; plastic_bottles; cans; beverage_cartons",
    ),
    ("organics", "60", "340", "3.5 7", "100", "80 %", "organics; organic; food_waste"),
    ("residual", "150", "110", "1 2 3.5 7", "100", "80 %", "residual; waste"),
)
STARTER_STREAMS = TYPICAL_STREAMS[:3]
STARTER_TYPES = (
    ("side-loaded", "3200", "3", "1120", "9", "60", "5", ""),
    ("wheeled", "1100", "1.6", "350", "8", "25", "3", ""),
    ("underground", "5000", "5", "7900", "15", "350", "9", ""),
)


def _heads() -> dict[str, str]:
    return {
        "stream": tr("Stream"),
        "kg_year": tr("kg a person\nand year"),
        "kg_m3": tr("kg/m³"),
        "days": tr("Days between\nemptyings"),
        "reach": tr("Reach\n(m)"),
        "share": tr("Share to\nserve"),
        "materials": tr("Its names in\ntoday's list"),
        "days_today": tr("Days\ntoday"),
        "farthest": tr("Brought from\n(m at most)"),
        "price_tonne": tr("Disposal fee\n(a tonne)"),
        "type": tr("Type"),
        "litres": tr("Litres"),
        "area_m2": tr("m²"),
        "price": tr("Price"),
        "years": tr("Life\n(years)"),
        "upkeep": tr("Upkeep\na year"),
        "lift_cost": tr("Cost of an\nemptying"),
        "streams": tr("Only for\nthese streams"),
    }


def _days(table: Table, row: int) -> list[float]:
    """A comma between two figures is a decimal sign before a usual fraction, and parts them before whole weeks."""
    words = []
    for word in re.split(r"[\s;/|]+", str(table.cells("days")[row])):
        parts = list(filter(None, word.split(",")))
        is_pair = len(parts) == 2 and all(map(str.isdecimal, parts))
        if is_pair and parts[1] in _FRACTIONS:
            parts = [".".join(parts)]
        elif is_pair and int(parts[1]) % 7:
            one, two = ".".join(parts), " ".join(parts)
            cure = tr("Write {one} if you mean one figure, or {two} if you mean a choice.", one=one, two=two)
            raise table.fault(row, "days", cure)
        words += parts
    if not words or not all(re.fullmatch(r"\d+\.?\d*|\.\d+", word) and 0.01 <= float(word) <= 3650 for word in words):
        raise table.fault(row, "days", tr("Write the days between emptyings, such as 7, or 3.5 7 14 for a choice."))
    return sorted(set(map(float, words)))


def read_streams(layer: InputLayer) -> tuple[list[Stream], list[list[str]]]:
    """The streams, and for each its words in today's list."""
    table = Table(layer, STREAMS)
    figures = {name: table.numbers(name).tolist() for name in ("kg_year", "kg_m3", "reach", "share", *_OPTIONAL[1:])}
    streams = []
    for row, name in enumerate(table.names):
        given = {column: cells[row] for column, cells in figures.items() if not math.isnan(cells[row])}
        if given.get("farthest", math.inf) < given["reach"]:
            cure = tr("Write a figure that is at least the reach. Leave the cell empty to use three times the reach.")
            raise table.fault(row, "farthest", cure)
        streams.append(Stream(name, days=_days(table, row), **given))
    if light := [stream.name for stream in streams if stream.kg_m3 < _LEAST_KG_M3]:
        raise layer.error(
            "“kg_m3” of {names} is about as light as air. Give the density in kilograms, not in tonnes.", names=light
        )
    return streams, [words or [name_of(name)] for name, words in zip(table.names, table.words("materials"))]


def read_types(layer: InputLayer, streams: Sequence[str] | None) -> list[ContainerType]:
    """Each is for `streams` that there are, where those are known."""
    takes = (table := Table(layer, TYPES)).words("streams")
    known = {name_of(name): name for name in streams or [name for names in takes for name in names]}
    for row, names in enumerate(takes):
        if unknown := [name for name in names if name not in known]:
            about = {"name": unknown[0], "names": ", ".join(known.values())}
            cure = tr(
                "There is no stream “{name}”. Name some of {names}, or leave the cell empty for all streams.", **about
            )
            raise table.fault(row, "streams", cure)
    figures = zip(*(table.numbers(column).tolist() for column in TYPE_COLUMNS[1:-1]))
    return [
        ContainerType(name, litres, area_m2, price, years, upkeep, lift_cost, [known[word] for word in names])
        for name, (litres, area_m2, price, years, upkeep, lift_cost), names in zip(table.names, figures, takes)
    ]


def _type_cells(layer: InputLayer) -> list[list[str]]:
    return [[kind.name, *(typed(getattr(kind, name)) for name in TYPE_COLUMNS[1:])] for kind in read_types(layer, None)]


def _stream_cells(layer: InputLayer) -> list[list[str]]:
    rows = []
    for stream, words in zip(*read_streams(layer)):
        values = {**vars(stream), "stream": stream.name, "share": f"{100 * stream.share:.10g} %", "materials": words}
        values["days"] = " ".join(map(typed, stream.days))
        rows.append([typed(values[name]) for name in STREAM_COLUMNS])
    return rows


STREAMS = Form(
    title=lambda: tr("Waste streams"),
    columns=STREAM_COLUMNS,
    heads=_heads,
    optional=_OPTIONAL,
    money=("price_tonne",),
    limits={"kg_year": (0, MOST), "share": (0, 1), "price_tonne": (-MOST, MOST)},
    starter=STARTER_STREAMS,
    typical=TYPICAL_STREAMS,
    as_cells=_stream_cells,
)
TYPES = Form(
    title=lambda: tr("Container types"),
    columns=TYPE_COLUMNS,
    heads=_heads,
    optional=("streams",),
    money=("price", "upkeep", "lift_cost"),
    limits={"litres": (LEAST_LITRES, MOST_LITRES), "area_m2": (0, MOST)},
    starter=STARTER_TYPES,
    typical=STARTER_TYPES,
    as_cells=_type_cells,
)
