"""What the trucks empty: any points with a load, a plan's sites, or a container plan's containers."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints, Mask
from ...engine.routes import MOST_PARTS, Fleet, Stops
from ...i18n import term, tr
from ...layers import name_fields, units
from ...layers.ids import SITE_ID, as_text, read_ids
from ...layers.input_layer import InputLayer
from ..places import materials
from ..places.material_lists import name_of
from ..run import Run
from ..tool import Tool
from . import calendar, fleet
from .planned_containers import PlannedContainers, is_planned, numbers_in
from .route_study import StopList
from .truck_types import Kind

_STOP_MINUTES = 2
_FOR_A_STREAM = r"([^\W\d_]+(?:[ _-][^\W\d_]+)*) +(\d\d?(?:[:.]\d\d)?)\b[,; ]*"  # as in “glass 08:00”
_BY_FIELD = {"VISITS": {}, "LOAD": units.KG, "VOLUME": units.M3}  # left empty, these are the fields of their name


def declare(tool: Tool) -> None:
    help = "Any points; or the layer Sites of a plan; or the layer Containers of a container plan."
    tool.add_layer("STOPS", "Stops", help)
    help = (
        "Only stops with this waste stream are emptied, such as “glass”. Leave this empty to empty all streams. A "
        "truck carries one stream at a time."
    )
    tool.add_text("STREAM", "Stream", help)
    help = (
        "The average load of a visit. A visit after a longer wait takes more. Leave this empty to use the waste of a "
        "container plan, or a field “load”."
    )
    tool.add_formula("LOAD", "Load at a visit (kg)", help, "STOPS")
    help = (
        "The volume as the waste lies in the container. Leave this empty to use the volume of a container plan, or a "
        "field “volume”."
    )
    tool.add_formula("VOLUME", "Volume at a visit (m³)", help, "STOPS")
    help = (
        'A number for each stop. It can also be an expression such as 0.7 * "count", which is added up over the '
        "stop's containers."
    )
    tool.add_formula("STOP_TIME", "Minutes at a stop", help, "STOPS", str(_STOP_MINUTES), advanced=True)
    help = (
        "The tool spreads the visits evenly over the working days. Leave this empty to follow a container plan or a "
        "field “visits”, or else for one visit."
    )
    tool.add_formula("VISITS", "Visits in the cycle", help, "STOPS", advanced=True)


def declare_details(tool: Tool) -> None:
    help = "A field or an expression. Leave this empty to use a plan's label, or a field with a name like “name”."
    tool.add_formula("STOP_NAME", "Stop name", help, "STOPS", advanced=True)
    help = (
        "This is needed if some truck types lift only some kinds of container. Leave this empty to use a field “type” "
        "or “kind”."
    )
    tool.add_formula("STOP_KIND", "Kind of container", help, "STOPS", advanced=True)
    help = (
        "A time such as 08:00, a time for one stream such as “glass 08:00”, a field or an expression. Leave this "
        "empty to use a field “earliest”."
    )
    tool.add_formula("EARLIEST", "Emptied from", help, "STOPS", advanced=True)
    help = "The latest time at which emptying may begin. Leave this empty to use a field “latest”."
    tool.add_formula("LATEST", "Emptied until", help, "STOPS", advanced=True)
    help = "Leave this empty to use the field that fits the cost table, or else site_id, or else the feature id."
    tool.add_field("STOP_ID", "Stop id field", help, "STOPS", advanced=True)
    label = "Material fields (which say what a stop takes)"
    help = (
        "These fields are read for the chosen stream. Leave this empty to use a field “stream”, “streams” or "
        "“materials”."
    )
    tool.add_field("MATERIALS", label, help, "STOPS", several=True, advanced=True)


def read(
    run: Run, layer: InputLayer, kinds: Sequence[Kind], depots: Sequence[int], kmh: float
) -> tuple[StopList, Fleet]:
    """The rows that may take the streams as stops, and the trucks, whose cycle decides the visits."""
    if layer.find("streams") is not None and layer.find("equipment") is not None and not run.has("LOAD"):
        raise layer.error(
            "this is the layer Sites of a container plan. Choose the plan's layer Containers, which has the loads."
        )
    streams, stream, takes, unknown = _of_streams(run, layer)
    if not takes.any():
        raise layer.error("no stop takes “{stream}”. Check STREAM and MATERIALS.", stream=streams[0])
    if not takes.all() and len(streams) == 1:
        layer.tell("{n} of {all} rows have “{stream}”.", n=takes.sum(), all=len(layer), stream=streams[0])
    rows = np.flatnonzero(takes | unknown)
    stops, stream, streamless = layer.only(rows.tolist()), stream[rows], unknown[rows]
    containers = _kinds(run, stops, {name for kind in kinds for name in kind.lifts})
    site_ids, site_of = name_fields.words_in(stops, stops.find(SITE_ID)), np.arange(len(stops))
    planned = None
    if is_planned(stops):
        hauls = _hauls(stops, kinds, [streams[number] for number in stream])
        planned = PlannedContainers(layer, stops, hauls, stream.tolist(), containers)
        if any(kind.cost_km or kind.cost_hour or kind.cost_year for kind in kinds):
            planned.heed_currency(run)
        rows = planned.rows[planned.leads]
        stops, stream, streamless = stops.only(rows.tolist()), stream[rows], streamless[rows]
        containers, numbers = [containers[row] for row in rows], dict[str, int]()
        site_of = np.array([numbers.setdefault(site_ids[row], len(numbers)) for row in rows])
        site_ids = list(numbers)
    trucks = fleet.read(run, kinds, depots, planned, kmh)
    figures = _figures(run, stops, planned, stream, streamless, trucks)
    sites = stops.only(np.unique(site_of, return_index=True)[1].tolist())
    field = run.text("STOP_ID") or (SITE_ID if all(site_ids) and len(set(site_ids)) == len(site_ids) else "")
    listed = StopList(
        layer=stops,
        sites=sites,
        site_of=site_of,
        site_ids=read_ids(sites, field, "STOP_ID"),
        figures=figures,
        streams=streams,
        kinds=containers,
        contents=planned.contents() if planned else containers,
        names=_names(run, stops),
        streamless=streamless,
        followed=planned if trucks.days > 1 else None,
    )
    return listed, trucks


def _hauls(layer: InputLayer, kinds: Sequence[Kind], streams: Sequence[str]) -> Ints:
    """For each row of a container plan, its containers if a truck may haul them one at a time; else 1."""
    haulers, counts = [kind for kind in kinds if kind.hauls], numbers_in(layer, "count")
    containers = name_fields.words_in(layer, layer.find("type"))
    is_hauled = [any(kind.empties(*pair) for kind in haulers) for pair in zip(containers, streams)]
    return np.where(is_hauled & (counts > 1), counts.clip(max=MOST_PARTS), 1).astype(int)


def _kinds(run: Run, layer: InputLayer, lifted: set[str]) -> list[str]:
    """Of container, for each row. They play a part only where some type of truck lifts only some."""
    if formula := run.formula("STOP_KIND"):
        return [" ".join(as_text(cell).split()) for cell in formula.cells(layer)]
    if not lifted:
        types = set(name_fields.words_in(layer, layer.find("type"))) - {""}
        if is_planned(layer) and len(types) > 1 and not run.has("TRUCK_TYPES"):
            log.caveat("One type of truck is assumed to lift every type of container (TRUCK_TYPES).")
        return [""] * len(layer)
    for name in ("type", "kind"):
        cells = name_fields.words_in(layer, layer.find(name))
        if is_planned(layer) or not lifted.isdisjoint(map(name_of, cells)):
            return cells
    raise layer.error(
        "TRUCK_TYPES says which containers each truck lifts ({lifted}), but no field “type” or “kind” has these "
        "values. Set STOP_KIND.",
        Cure({"STOP_KIND": "''"}, tr("Any truck lifts them")),
        lifted=sorted(lifted),
    )


def _times(run: Run, layer: InputLayer, name: str) -> Floats:
    """NaN where a stop has none."""
    if layer.find(name.lower()) is not None:
        run.settle(name, name.lower())
    if re.fullmatch(f"(?:{_FOR_A_STREAM})+", run.text(name)):
        return _times_of_streams(layer, name, re.findall(_FOR_A_STREAM, run.text(name)))
    if (formula := run.formula(name)) is None:
        return np.full(len(layer), np.nan)
    if (typed := calendar.minutes_of(formula.text)) is not None:
        return np.full(len(layer), float(typed))
    return calendar.times_in(layer, formula.cells(layer), formula.name)


def _times_of_streams(layer: InputLayer, name: str, typed: list[tuple[str, str]]) -> Floats:
    streams = name_fields.words_in(layer, layer.find("stream"))
    cells = [""] * len(layer)
    for word, time in typed:
        rows = [row for row, one in enumerate(streams) if word.casefold() in (one.casefold(), term(one).casefold())]
        if not rows:
            raise layer.error(
                "{name} names “{word}”, but no stop has that in the field “stream”.", name=name, word=word
            )
        for row in rows:
            cells[row] = time
    return calendar.times_in(layer, cells, name)


def _figures(
    run: Run, sites: InputLayer, planned: PlannedContainers | None, stream: Ints, streamless: Mask, trucks: Fleet
) -> Stops:
    """The `streamless` have no visits."""
    wanted, zeros = np.flatnonzero(~streamless).tolist(), np.zeros(len(sites))

    def amounts(name: str, measure: units.Measure, otherwise: Floats, blank: float | None = None) -> Floats:
        """For each stop. A plain number is not summed over its rows."""
        if (formula := run.formula(name)) is None:
            return otherwise
        if planned and name != "VISITS" and formula.reads_fields(sites):
            return planned.summed(formula.amounts(planned.layer, blank, measure))
        values = zeros.copy()
        values[wanted] = formula.amounts(sites.only(wanted), blank, measure)
        return values

    for name, measure in ({"VISITS": {}} if planned else _BY_FIELD).items():
        if not run.has(name) and (field := units.field_for(sites, measure, name.lower())):
            run.settle(name, field)
            sites.tell("{name} is read from the field “{field}”.", name=name, field=field)
    usual = planned.visits(trucks) if planned and not run.has("VISITS") else (~streamless).astype(float)
    visits = amounts("VISITS", {}, usual)
    sites.refuse(visits % 1 > 0, "VISITS is not a whole number in {features}. Lengthen the cycle (DAYS), or round it.")
    sites.refuse(
        visits > len(trucks.working_days),
        "VISITS is more than the {n} working {n:day|days} in {features}. VISITS counts days, not truckloads. Lower "
        "VISITS, raise DAYS, or have fewer REST_DAYS.",
        n=len(trucks.working_days),
    )
    kg, m3 = planned.waste(trucks, visits) if planned else (zeros, zeros)
    minutes = amounts("STOP_TIME", units.MINUTES, zeros, _STOP_MINUTES)
    hours = calendar.in_working_day(_times(run, sites, "EARLIEST"), _times(run, sites, "LATEST"), *trucks.hours)
    kg, m3 = amounts("LOAD", units.KG, kg), amounts("VOLUME", units.M3, m3)
    return Stops(kg, m3, minutes, visits.astype(int), stream, *hours)


def _names(run: Run, sites: InputLayer) -> list[str]:
    if formula := run.formula("STOP_NAME"):
        return [" ".join(as_text(cell).split()) for cell in formula.cells(sites)]
    if sites.find(SITE_ID) is not None and (index := sites.find("label")) is not None:
        return name_fields.words_in(sites, index)
    return name_fields.site_names(sites, "", "")


def _of_streams(run: Run, layer: InputLayer) -> tuple[list[str], Ints, Mask, Mask]:
    """Their names, each row's number among those, the rows that take one, and those that have no stream on record."""
    wanted, every, first = run.text("STREAM"), np.ones(len(layer), bool), np.zeros(len(layer), int)
    if not is_planned(layer) and wanted:
        return [wanted], first, *_taking(run, layer, wanted)
    if not is_planned(layer) and run.names("MATERIALS"):
        return [""], first, every, ~every
    cells = name_fields.words_in(layer, layer.find("stream"))
    names, streams = list(map(name_of, cells)), {name_of(cell): cell for cell in cells if cell}
    if not wanted and len(streams) < 2:
        return ["".join(streams.values())], first, every, ~every
    if not wanted:
        numbers = {name: number for number, name in enumerate(streams)}
        is_known = np.array(list(map(bool, cells)))
        return list(streams.values()), np.array([numbers.get(name, 0) for name in names]), is_known, ~is_known
    if name_of(wanted) not in streams:
        known = sorted(streams.values())
        cures = (Cure({"STREAM": name}) for name in known)
        raise layer.error(
            "this layer has no “{stream}”. Set STREAM to one of {streams}, or clear it.",
            *cures,
            stream=wanted,
            streams=known,
        )
    return [wanted], first, np.array(names) == name_of(wanted), ~every


def _taking(run: Run, layer: InputLayer, wanted: str) -> tuple[Mask, Mask]:
    """The rows whose materials have this stream, and those that have none on record."""
    if not (fields := run.names("MATERIALS") or materials.fields_for(layer, [name_of(wanted)])):
        layer.caveat(
            "no field says which streams the stops take (MATERIALS), so all stops count as “{stream}”.", stream=wanted
        )
        return np.ones(len(layer), bool), np.zeros(len(layer), bool)
    known = materials.read(layer, fields, wanted, "")
    new = known.unsaid & np.isin(name_fields.words_in(layer, layer.find("role")), ("", "existing"), invert=True)
    if new.any():
        layer.tell("the plan's {n} new {n:site counts|sites count} too.", n=new.sum())
    return known.taking(known.wanted) | new, known.unsaid & ~new
