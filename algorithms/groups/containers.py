"""Streams, types of container, the room at each site, and the containers that stand today."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.arrays import Floats, Mask
from ...engine.containers import ContainerType, Stock, Stream
from ...engine.messages import number
from ...i18n import tr
from ...layers.reading import container_tables as tables
from ...layers.reading.cost_units import metres_a_minute
from ...layers.reading.existing import Existing
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.material_lists import is_kin
from ...layers.reading.materials import listing
from ...layers.reading.places import Sites
from ..run import Run
from ..tool import Tool
from . import rules, streets
from .tables import MINUTES

_SPACE_M2 = 12


def declare_tables(tool: Tool) -> None:
    """STREAMS and CONTAINER_TYPES."""
    for name, label, columns, starter in (
        ("STREAMS", tr("Waste streams"), tables.STREAM_COLUMNS, tr("glass, paper and packaging")),
        ("CONTAINER_TYPES", tr("Container types"), tables.TYPE_COLUMNS, tr("side-loaded, wheeled and underground")),
    ):
        help = tr(
            "A table with the columns {columns}. Left empty, typical figures for {starter}.",
            columns=", ".join(columns),
            starter=starter,
        )
        tool.add_table(name, label, help, optional=True)


def declare_sites(tool: Tool) -> None:
    """EXISTING_LITRES, SPACE and SITE_COST."""
    help = tr("For each material of a row. Where it is empty, that of the stream's first type.")
    tool.add_formula("EXISTING_LITRES", tr("Litres today, of each container"), help, "EXISTING")
    help = tr(
        "A field, a number or an expression. Left empty, 12. Today's sites go by it too, if they have its fields."
    )
    tool.add_formula("SPACE", tr("Space at a site (m²)"), help, "CANDIDATES")
    help = tr("For each new site, beside its containers: a field, a number or an expression. Left empty, 0.")
    tool.add_formula("SITE_COST", tr("Yearly site cost"), help, "CANDIDATES")


def read_tables(run: Run) -> tuple[list[Stream], list[list[str]], list[ContainerType]]:
    """The streams, their words in today's list, and the types."""

    def table(name: str, title: str, starter: tables.Cells) -> InputLayer:
        if not run.has(name):
            run.feedback.pushWarning(
                tr("{name} has typical figures, not this town's. Replace them before deciding.", name=name)
            )
            return tables.layer_of(title, starter)
        if rows := tables.from_line(run.value(name)):
            run.layers[name] = tables.layer_of(title, rows)
            return run.layers[name]
        return run.layer(name, located=False)

    streams, words = tables.read_streams(
        table("STREAMS", tr("Waste streams"), [tables.STREAM_COLUMNS, *tables.STARTER_STREAMS]), run.feedback
    )
    if (in_minutes := run.choice("UNIT") == MINUTES) and not run.has("STREAMS"):
        pace = metres_a_minute(streets.speed_kmh(run))
        streams = [replace(own, reach=round(own.reach / pace, 1)) for own in streams]
    for own in streams:
        about = {
            **vars(own),
            "days": tr(" or ").join(map(number, own.days)),
            "unit": "min" if in_minutes else "m",
        }
        run.feedback.pushInfo(
            tr(
                "{name}: {kg_year} kg a person, {kg_m3} kg/m³, emptied every {days} days, {share:%} within "
                "{reach} {unit}.",
                **about,
            )
        )
    types = table("CONTAINER_TYPES", tr("Container types"), [tables.TYPE_COLUMNS, *tables.STARTER_TYPES])
    return streams, words, tables.read_types(types, [own.name for own in streams], run.feedback)


def read_space(run: Run, sites: Sites) -> Floats:
    """Each site's."""
    formula = run.formula("SPACE")
    if formula is None or sites.candidates is None:
        return np.full(len(sites), float(_SPACE_M2))
    return rules.also_for_today(
        run,
        sites,
        formula,
        formula.amounts(sites.candidates.layer),
        lambda median: tr("there is no SPACE here, so each site has the candidates' median, {n} m².", n=median),
    )


def read_stock(
    run: Run, sites: Sites, streams: Sequence[Stream], words: Sequence[Sequence[str]], types: Sequence[ContainerType]
) -> Stock:
    """A row is one container for each stream that it takes, of the type that is nearest in size."""
    listed, found = sites.listed, []
    if listed is None:
        return Stock.of()
    formula, start = run.formula("EXISTING_LITRES"), len(sites) - len(listed.leads)
    given = formula.amounts(listed.layer, blank=np.nan) if formula else np.full(len(listed.layer), np.nan)
    takes = _rows_that_take(run, listed, streams, words)
    for place, (stream, rows) in enumerate(zip(streams, takes)):
        kinds = [kind for kind, own in enumerate(types) if own.takes(stream)]
        for row in np.flatnonzero(rows).tolist() if kinds else ():
            litres = given[row] if given[row] > 0 else types[kinds[0]].litres
            kind = min(kinds, key=lambda kind: abs(np.log(types[kind].litres / litres)))
            count = max(1, round(litres / types[kind].litres))
            found += [(start + listed.site_of[row], place, kind, litres / count)] * count
    if unsized := int(takes[:, ~(given > 0)].sum()):
        told = tr(
            "{n} {n:container has|containers have} no volume (EXISTING_LITRES), and {n:counts|count} as the first type "
            "for {n:its|their} stream.",
            n=unsized,
        )
        (run.feedback.pushWarning if formula else run.feedback.pushInfo)(listed.layer.says(told))
    return Stock.of(found)


def _rows_that_take(run: Run, listed: Existing, streams: Sequence[Stream], words: Sequence[Sequence[str]]) -> Mask:
    accepts, layer, none = listed.materials.accepts, listed.layer, np.zeros(len(listed.layer), bool)
    takes = np.array([np.any([none, *(accepts.get(word, none) for word in own)], axis=0) for own in words])
    counts = [f"{stream.name} {rows.sum()}" for stream, rows in zip(streams, takes)]
    run.feedback.pushInfo(layer.says(tr("today's containers: {counts}.", counts=", ".join(counts))))
    if idle := int((~takes.any(axis=0)).sum()):
        others = [name for name, rows in accepts.items() if (rows & ~takes.any(axis=0)).any()]
        cure = tr("To count {names}, add it to a stream's “materials”.", names=listing(others))
        cure = cure if others else "" if run.has("MATERIALS") else tr("Set MATERIALS to the fields that record them.")
        told = tr("{n} {n:row has|rows have} no material of these streams, and {n:counts|count} for none.", n=idle)
        run.feedback.pushWarning(layer.says(f"{told} {cure}".strip()))
    used = {word for own in words for word in own}
    for stream, own, rows in zip(streams, words, takes):
        kin = [
            name
            for name in accepts
            if name not in used and (accepts[name] & ~rows).any() and any(is_kin(name, word) for word in own)
        ]
        if kin:
            told = tr(
                "there is also {kin}. If that is “{stream}”, add it to that stream's “materials”.",
                kin=listing(kin),
                stream=stream.name,
            )
            run.feedback.pushWarning(layer.says(told))
    return takes
