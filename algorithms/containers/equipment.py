"""Streams, types of container, the room at each site, and the containers that stand today."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats, Mask
from ...engine.containers import ContainerType, Stock, Stream
from ...engine.messages import Note
from ...i18n import tr
from ...layers import name_fields, units
from ...layers.formulas import Formula
from ...layers.input_layer import InputLayer
from .. import currency
from ..places import container_counts, materials
from ..places.existing import Existing
from ..places.places import Sites
from ..run import Run
from ..siting import rules
from ..tool import Tool
from ..travel import streets
from ..travel.cost_units import metres_a_minute
from ..travel.tables import MINUTES
from . import container_tables as tables

_SPACE_M2, _MOST_IN_A_ROW = 12, 100
_LIKE_THE_EURO = ("CHF", "Fr.", "GBP", "£", "USD", "$")


def declare_tables(tool: Tool) -> None:
    for name, label, columns, starter in (
        ("STREAMS", tr("Waste streams"), tables.STREAM_COLUMNS, tr("glass, paper and packaging")),
        ("CONTAINER_TYPES", tr("Container types"), tables.TYPE_COLUMNS, tr("side-loaded, wheeled and underground")),
    ):
        help = tr(
            "A table with the columns {columns}. Leave this empty to use typical figures for {starter}.",
            columns=", ".join(columns),
            starter=starter,
        )
        tool.add_table(name, label, help, optional=True)


def declare_sites(tool: Tool) -> None:
    help = (
        "The size of one container, for each material of a row. Leave this empty to use a field such as “litres”. A "
        "container of unknown size is assumed not to overflow."
    )
    tool.add_formula("EXISTING_LITRES", "Litres today, of each container", help, "EXISTING")
    help = (
        "The area that containers may take up: a field, a number or an expression. Leave this empty to use a field "
        "“space”, or else 12 m². It also applies to today's sites, if their layer has the same fields."
    )
    tool.add_formula("SPACE", "Space at a site (m²)", help, "CANDIDATES")
    help = (
        "What each new site costs in a year, apart from its containers: a field, a number or an expression. Leave "
        "this empty if sites cost nothing."
    )
    tool.add_formula("SITE_COST", "Yearly site cost", help, "CANDIDATES")


def read_tables(run: Run) -> tuple[list[Stream], list[list[str]], list[ContainerType]]:
    """The streams, their words in today's list, and the types."""
    if not run.has("STREAMS") and run.has("MEASURED"):
        log.caveat("The target shares, and the amounts of waste before measuring, are typical figures (STREAMS).")
    elif not run.has("STREAMS"):
        log.caveat(
            "The amounts of waste and the target shares (STREAMS) are assumed. They are typical figures, not this "
            "town's."
        )
    table = run.table("STREAMS", tables.STREAMS)
    streams, words = tables.read_streams(table)
    if run.choice("UNIT") == MINUTES and not run.has("STREAMS"):
        pace = metres_a_minute(streets.speed_kmh(run))
        streams = [replace(stream, reach=round(stream.reach / pace, 1)) for stream in streams]
    table = run.table("CONTAINER_TYPES", tables.TYPES)
    return streams, words, tables.read_types(table, [stream.name for stream in streams])


def with_typical_prices(run: Run, streams: Sequence[Stream]) -> Run:
    """The run in their currency. They are rough enough to pass for money that is worth about a euro, but no other."""
    log.caveat(
        "The container types and their prices (CONTAINER_TYPES) are assumed. They are typical figures, not this town's."
    )
    run.settle("CURRENCY", "€")
    if currency.are_alike(sign := run.text("CURRENCY"), "€"):
        return run
    if any(currency.are_alike(sign, other) for other in _LIKE_THE_EURO):
        log.caveat("The typical prices are euros. They are shown as {sign}, but were not converted.", sign=sign)
        return run
    if any(map(run.has, ("SITE_COST", "BUDGET", "BUDGETS"))) or any(stream.price_tonne for stream in streams):
        raise stop(
            "The typical container prices are in euros, and cannot be added to your sums in {sign}. Give "
            "CONTAINER_TYPES with your own prices, or give all sums in euros.",
            sign=sign,
        )
    log.caveat("The costs are in euros, not in {sign}, because the container prices are typical ones.", sign=sign)
    return run.but({**run.parameters, "CURRENCY": "€"})


def need_people(run: Run, homes: InputLayer) -> None:
    """Containers are sized by people, so a home cannot count as 1 by default."""
    if not run.has("WEIGHT"):
        raise homes.error(
            "the size of the containers depends on the number of people. Set WEIGHT to the people in each home: a "
            "field, or a number such as 2.5.",
            *(Cure({"WEIGHT": name}) for name in [*homes.numeric_fields(), "1"]),
        )


def read_space(run: Run, sites: Sites) -> Floats:
    if sites.candidates:
        run.settle("SPACE", units.field_for(sites.candidates.layer, units.M2, "space"))
    formula = run.formula("SPACE")
    if formula is None or sites.candidates is None:
        return np.full(len(sites), float(_SPACE_M2))
    return rules.also_for_today(
        sites,
        formula,
        formula.amounts(sites.candidates.layer, measure=units.M2),
        lambda median: Note(
            "this layer has no SPACE, so each of its sites is assumed to have the candidates' median of {n} m².",
            n=median,
        ),
        units.M2,
    )


def read_stock(
    run: Run, sites: Sites, streams: Sequence[Stream], words: Sequence[Sequence[str]], types: Sequence[ContainerType]
) -> Stock:
    """A row is one container for each stream that it takes, unless it counts them. Each is of the nearest size."""
    listed, found = sites.listed, []
    if listed is None:
        return Stock.of()
    given, start = _litres(run, listed.layer), len(sites) - len(listed.leads)
    takes, counts = _rows_that_take(listed, streams, words), _counts(run, listed.layer)
    contents = name_fields.words_in(listed.layer, listed.layer.find(container_counts.FIELD))
    for place, (stream, rows, called) in enumerate(zip(streams, takes, _kinds(listed, words))):
        kinds = [kind for kind, model in enumerate(types) if model.takes(stream)]
        for row in np.flatnonzero(rows).tolist() if kinds else ():
            litres, kind, count = given[row], kinds[0], 1
            if not np.isnan(litres):
                kind = min(kinds, key=lambda kind: abs(np.log(types[kind].litres / litres)))
                count = max(1, round(litres / types[kind].litres))
            alike = counts[row] * (container_counts.taking(contents[row], called) or 1)
            found += [(start + listed.site_of[row], place, kind, litres / count)] * count * alike
    return Stock.of(found)


def tell_of_unsized(stock: Stock, types: Sequence[ContainerType]) -> None:
    if unsized := np.isnan(stock.litres).sum():
        log.caveat(
            "The size of {n} of today's containers is not known (EXISTING_LITRES). They are assumed to be large "
            "enough, and to cost as much as this type: {type}.",
            n=unsized,
            type=" / ".join(types[kind].name for kind in np.unique(stock.type[np.isnan(stock.litres)])),
        )


def _counts(run: Run, layer: InputLayer) -> list[int]:
    """How many containers each row stands for."""
    if layer.find("count") is None:
        return [1] * len(layer)
    counts = Formula("count", "EXISTING", run.context).amounts(layer, blank=1)
    layer.refuse(
        counts > _MOST_IN_A_ROW,
        "“count” is above {n} containers in {features}. Correct it, or rename the field.",
        n=_MOST_IN_A_ROW,
    )
    return [round(count) for count in counts.tolist()]


def _litres(run: Run, layer: InputLayer) -> Floats:
    """Each row's, or NaN."""
    run.settle("EXISTING_LITRES", units.field_for(layer, units.LITRES, "", "volume", "size"))
    if (formula := run.formula("EXISTING_LITRES")) is None:
        return np.full(len(layer), np.nan)
    litres = formula.amounts(layer, np.nan, units.LITRES)
    litres[litres == 0] = np.nan
    if len(rows := np.flatnonzero((litres < tables.LEAST_LITRES) | (litres > tables.MOST_LITRES))):
        raise layer.error(
            "EXISTING_LITRES gives {litres} litres in {features}, but containers hold from {least} to {most} litres. "
            "Correct the figures. If they are in m³, multiply them by 1000.",
            Cure({"EXISTING_LITRES": f"({formula.expression(layer)}) * 1000"}, tr("These are m³")),
            litres=litres[rows[0]],
            features=layer.some(rows),
            least=tables.LEAST_LITRES,
            most=tables.MOST_LITRES,
        )
    return litres


def _kinds(listed: Existing, words: Sequence[Sequence[str]]) -> list[list[str]]:
    """For each stream, the materials that count as it: its words, and their kinds that no other stream names."""
    named = {word for called in words for word in called}
    return [
        [name for name in listed.materials.kinds_of(called) if name in called or name not in named] for called in words
    ]


def _rows_that_take(listed: Existing, streams: Sequence[Stream], words: Sequence[Sequence[str]]) -> Mask:
    known, layer = listed.materials, listed.layer
    if not known.fields:
        if len(streams) > 1:
            raise materials.ask_for_fields(layer, "EXISTING")
        layer.caveat(
            "no field says what each site takes (MATERIALS), so all sites are assumed to take {stream}.",
            stream=streams[0].name,
        )
        return np.ones((1, len(layer)), bool)
    takes = np.array(list(map(known.taking, _kinds(listed, words))))
    counts = [f"{stream.name} {rows.sum()}" for stream, rows in zip(streams, takes)]
    layer.tell("the rows that take each stream: {counts}.", counts=", ".join(counts))
    if others := [name for name, rows in known.accepts.items() if (rows & ~takes.any(axis=0)).any()]:
        log.caveat(
            "{n} of today's sites {n:takes|take} only other waste, and {n:is|are} not counted. To count such waste "
            "({names}), add it to the column “materials” in STREAMS.",
            n=(known.taking(others) & ~takes.any(axis=0)).sum(),
            names=others,
        )
    return takes
