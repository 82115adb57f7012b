"""The waste that there is: that of the homes, that of other producers, and what was measured at today's sites."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats, Ints, Mask, totals
from ...engine.containers import DAYS_A_YEAR, ContainerType, Stock, Stream
from ...engine.records.parts import DemandPart, Facts
from ...layers import name_fields, units
from ...layers.ids import FEATURE_IDS, SITE_ID, Matcher, as_text
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_in
from ..places.material_lists import name_of
from ..places.places import Sites
from ..run import Run
from ..siting.study import Study
from ..sources.osm_sites import CENTRE
from ..tool import Tool

_MOST_FILL_DAY = 5  # containers full in a day: a higher figure was meant as per cent


def declare(tool: Tool) -> None:
    help = (
        "Schools, markets and shops. The layer has a column for each stream, such as “glass”, in kg a year. They "
        "bring their waste to the nearest site, but do not count as residents."
    )
    tool.add_layer("PRODUCERS", "Other producers of waste", help, optional=True)
    help = (
        "A table with the columns site_id, stream, and kg_year or fill_day, such as the result of “Measured waste”. "
        "The amounts at all other sites are scaled like those at the measured sites."
    )
    tool.add_table("MEASURED", "Measured amounts", help, optional=True)


def with_producers(run: Run, study: Study, streams: Sequence[Stream]) -> tuple[Facts, Floats]:
    """The facts with the producers after the homes, and each stream's kg a year for all of those."""
    facts, kg = study.facts(), np.outer([stream.kg_year for stream in streams], study.weight)
    facts = replace(facts, travel=replace(facts.travel, radius=max(stream.brought_from for stream in streams)))
    if (layer := run.optional_layer("PRODUCERS")) is None:
        return facts, kg
    if run.has("COST_TABLE"):
        raise stop(
            "A cost table has no trips for PRODUCERS. Use streets or straight lines, or clear PRODUCERS.",
            Cure({"PRODUCERS": None}),
        )
    spellings = ("{}", "{} kg year", "{} kg a year", "{} year", "kg {}", "kg year {}")
    fields = [
        units.field_for(layer, units.KG, *(form.format(name_of(one.name)) for form in spellings)) for one in streams
    ]
    if not any(fields):
        raise layer.error(
            "this layer needs a column for each stream ({streams}), with the kg a year. It has: {fields}.",
            streams=[stream.name for stream in streams],
            fields=layer.choices(),
        )
    if lacking := [stream.name for stream, field in zip(streams, fields) if not field]:
        layer.caveat(
            "there is no column for {streams}, so these producers are assumed to bring none of it.", streams=lacking
        )
    own = np.nan_to_num([_amounts(layer, field) * units.size_named(field, units.KG) for field in fields])
    layer.caveat(
        "{n} other {n:producer is|producers are} said to bring {tonnes} tonnes a year.",
        n=len(layer),
        tonnes=round(own.sum() / 1000, 1),
    )
    homes = facts.demand
    demand = DemandPart(
        homes.layer,
        np.concatenate([homes.xy, study.frame.points(layer)]),
        np.append(homes.weight, np.zeros(len(layer))),
        np.append(homes.ids, [f"{layer.name} {fid}" for fid in layer.fids]),
    )
    return replace(facts, demand=demand), np.hstack([kg, own])


def _amounts(layer: InputLayer, field: str) -> Floats:
    """NaN where a cell is empty, or the field is missing."""
    amounts = numbers_in(layer, field)
    layer.refuse(amounts < 0, "“{field}” is negative in {features}. Correct them.", field=field)
    return amounts


def read_measured(
    run: Run,
    sites: Sites,
    streams: Sequence[Stream],
    words: Sequence[Sequence[str]],
    types: Sequence[ContainerType],
    stock: Stock,
) -> tuple[Floats, Stock]:
    """Each stream's kg a year at each site, or NaN; and the stock, with a size wherever a fill was measured."""
    shape = len(streams), len(sites)
    if not run.has("MEASURED"):
        return np.full(shape, np.nan), stock
    layer = run.layer("MEASURED", with_positions=False)
    if layer.find(SITE_ID) is None or layer.find("kg_year", "fill_day") is None:
        raise layer.error(
            "this layer needs the columns site_id, stream, and kg_year or fill_day. It has: {fields}. To make such a "
            "table from a log, use “Measured waste”.",
            fields=layer.choices(),
        )
    kg, fill = _amounts(layer, "kg_year"), _amounts(layer, "fill_day")
    layer.refuse(fill > _MOST_FILL_DAY, "“fill_day” is too high in {features}. It is a share: write 8 % as 0.08.")
    if not len(rows := np.flatnonzero(np.isfinite(kg) | np.isfinite(fill))):
        raise layer.error("no row has a figure in kg_year or fill_day. Fill them in, or clear MEASURED.")
    layer, kg, fill = layer.only(rows.tolist()), kg[rows], fill[rows]
    takes = np.zeros(shape, bool)
    takes[stock.stream, stock.site] = True
    site = _sites_of(run, layer, sites)
    called = [[name_of(stream.name), *others] for stream, others in zip(streams, words)]
    stream = _streams_of(layer, called, takes[:, site] & (site >= 0))
    keys = list(zip(*(name_fields.words_in(layer, layer.find(name)) for name in (SITE_ID, "stream"))))
    first = dict(zip(reversed(keys), range(len(keys) - 1, -1, -1)))
    layer.refuse(
        [first[key] != row for row, key in enumerate(keys)],
        "a site and its stream are listed again in {features}. Keep one row for each.",
    )
    if not (known := (site >= 0) & (stream >= 0) & takes[stream, site]).any():
        raise layer.error("no row is for a stream that one of today's sites takes. Check its column “stream”.")
    if not known.all():
        layer.caveat(
            "{n} {n:row is|rows are} not used, because this plan has no such site or stream: {rows}.",
            n=(~known).sum(),
            rows=[" · ".join(filter(None, key)) for key in compress(keys, ~known)],
        )

    def summed(rows: Ints, amounts: Floats) -> Floats:
        return totals(stream[rows] * len(sites) + site[rows], amounts[rows], takes.size).reshape(shape)

    weighed, read = (np.flatnonzero(known & rows) for rows in (np.isfinite(kg), np.isnan(kg)))
    sensors, has_kg = summed(read, np.ones(len(kg))), summed(weighed, np.ones(len(kg))) > 0
    if (unsized := np.isnan(stock.litres) & ((sensors > 0) & ~has_kg)[stock.stream, stock.site]).any():
        typical = np.array([kind.litres for kind in types])[stock.type]
        stock = replace(stock, litres=np.where(unsized, typical, stock.litres))
        log.caveat(
            "The size of {n} measured {n:container is|containers is} not known (EXISTING_LITRES), so {n:it is|each is} "
            "assumed to hold {litres} litres.",
            n=unsized.sum(),
            litres=np.unique(typical[unsized]).round().astype(int),
        )
    litres = totals(stock.stream * len(sites) + stock.site, np.nan_to_num(stock.litres), takes.size).reshape(shape)
    kg_full = litres / 1000 * np.array([one.kg_m3 for one in streams])[:, None]
    by_fill = summed(read, fill) / np.where(sensors > 0, sensors, np.nan) * kg_full * DAYS_A_YEAR
    return np.where(has_kg, summed(weighed, kg), by_fill), stock


def centres(sites: Sites, measured: Floats) -> Mask:
    """The measured recycling centres. Their amounts tell nothing of how much a home brings."""
    found = np.zeros(len(sites), bool)
    if listed := sites.listed:
        kinds = name_fields.words_in(listed.layer, listed.layer.find("kind"))
        rows = np.array([name_of(kind) == CENTRE for kind in kinds], bool) & (listed.site_of >= 0)
        found[len(sites) - len(listed.leads) + listed.site_of[rows]] = True
    if (found := found & np.isfinite(measured).any(axis=0)).any():
        log.caveat(
            "People come to a recycling centre from far away. What it gets beyond its neighbours' waste is assumed to "
            "stay with it, and does not raise the amounts elsewhere."
        )
    return found


def tell_of_scaling(streams: Sequence[Stream], factors: Floats) -> None:
    for stream, factor in zip(streams, factors.tolist()):
        if not np.isnan(factor):
            log.caveat(
                "The measured sites for {stream} get {share:%} of the assumed amount. The amounts at the other sites "
                "are scaled in the same way.",
                stream=stream.name,
                share=round(factor, 2),
            )


def _sites_of(run: Run, layer: InputLayer, sites: Sites) -> Ints:
    """Each row's site, or -1. Unless EXISTING_ID tells, the ids are those of today's field that fits them best."""
    today, listed = sites.today, sites.listed
    if today is None or listed is None:
        raise stop(
            "MEASURED describes today's sites. Give today's sites (EXISTING), or clear MEASURED.",
            Cure({"MEASURED": None}),
        )
    choices = {today.id_field or FEATURE_IDS: today.ids, "": [sites.id_of(today, row) for row in range(len(today))]}
    for index, name in enumerate(() if run.has("EXISTING_ID") else today.layer.fields.names()):
        ids = list(map(as_text, today.layer.column(index)))
        if len({(one, site) for one, site in zip(ids, listed.first.tolist()) if one}) == len(set(ids) - {""}):
            choices[name] = list(ids)
    cells, site_of = layer.column(layer.index(SITE_ID, "MEASURED")), np.append(listed.site_of, -1)
    found = {name: site_of[np.maximum(Matcher(ids).rows(cells), -1)] for name, ids in choices.items()}
    for places in found.values():
        places[[not as_text(cell) for cell in cells]] = -1
    best = max(found, key=lambda name: ((found[name] >= 0).sum(), name.casefold() == SITE_ID, name == today.id_field))
    if not (fits := (found[best] >= 0).sum()):
        raise layer.error(
            "none of its ids ({ids}) is one of today's sites. Set EXISTING_ID to the field of {today} that has them.",
            ids=list(dict.fromkeys(map(as_text, cells))),
            today=today.layer.name,
        )
    rivals = [name for name, places in found.items() if (places >= 0).sum() == fits and (places != found[best]).any()]
    if rivals and best.casefold() not in (SITE_ID, today.id_field.casefold() or SITE_ID):
        raise layer.error(
            "its ids fit both “{one}” and “{other}” of {today}, which mean different sites. Set EXISTING_ID to one.",
            *(Cure({"EXISTING_ID": name}) for name in (best, rivals[0])),
            one=best,
            other=rivals[0],
            today=today.layer.name,
        )
    return np.where(found[best] < 0, -1, len(sites) - len(listed.leads) + found[best])


def _streams_of(layer: InputLayer, words: Sequence[Sequence[str]], takes: Mask) -> Ints:
    """Each row's stream, or -1. A row without one is for the only stream that its site `takes`."""
    names = list(map(name_of, name_fields.words_in(layer, layer.find("stream"))))
    layer.refuse(
        np.array([not name for name in names]) & (takes.sum(axis=0) > 1),
        "“stream” is empty in {features}, whose sites take several streams. Fill it in.",
    )
    numbers = {word: place for place, called in enumerate(words) for word in called}
    numbers |= {called[0]: place for place, called in enumerate(words)}  # a stream's own name counts first
    return np.array([numbers.get(name, -1) if name else only for name, only in zip(names, takes.argmax(axis=0))])
