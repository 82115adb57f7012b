"""What the trucks empty: any points with a load, a plan's sites, or a container plan's containers."""

from __future__ import annotations

import numpy as np

from ...bridge.cures import Cure
from ...engine.arrays import Floats, Mask
from ...engine.routes import Fleet, Stops
from ...layers import name_fields, units
from ...layers.ids import SITE_ID, as_text, read_ids
from ...layers.input_layer import InputLayer
from ..places import materials
from ..places.material_lists import name_of
from ..run import Run
from ..tool import Tool
from . import fleet
from .planned_containers import PlannedContainers, is_planned
from .route_study import StopList

_STOP_MINUTES = 2
_BY_FIELD = {"VISITS": {}, "LOAD": units.KG, "VOLUME": units.M3}  # left empty, these are the fields of their name


def declare(tool: Tool) -> None:
    help = "Any points, the Sites of a plan, or the Containers of a container plan."
    tool.add_layer("STOPS", "Stops", help)
    help = "Only stops with this waste are emptied, such as “glass”. Containers of several streams need it."
    tool.add_text("STREAM", "Stream", help)
    help = (
        "On average; a visit after a longer wait takes more. Left empty: a container plan's waste, or a field “load”."
    )
    tool.add_formula("LOAD", "Load at a visit (kg)", help, "STOPS")
    help = "As it lies in the container. Left empty: a container plan's, or a field “volume”."
    tool.add_formula("VOLUME", "Volume at a visit (m³)", help, "STOPS")
    help = 'A number for each stop, or an expression such as 0.7 * "count", which is summed over its containers.'
    tool.add_formula("STOP_TIME", "Minutes at a stop", help, "STOPS", str(_STOP_MINUTES))
    help = "On evenly spaced working days, which are chosen. Left empty: a container plan's, a field “visits”, or 1."
    tool.add_formula("VISITS", "Visits in the cycle", help, "STOPS")


def declare_details(tool: Tool) -> None:
    help = "A field or an expression. Left empty: a plan's label, or a field that is called like a name."
    tool.add_formula("STOP_NAME", "Stop name", help, "STOPS", advanced=True)
    help = "Left empty: the field that fits the cost table, or else site_id, or the feature id."
    tool.add_field("STOP_ID", "Stop id field", help, "STOPS", advanced=True)
    label = "Material fields (that record what a stop takes)"
    help = "For STREAM. Left empty: a field “stream”, “streams” or “materials”."
    tool.add_field("MATERIALS", label, help, "STOPS", several=True, advanced=True)


def read(run: Run, layer: InputLayer) -> tuple[StopList, Fleet]:
    """The rows that may take the stream as stops, and the trucks, whose cycle decides the visits."""
    if layer.find("streams") is not None and layer.find("equipment") is not None and not run.has("LOAD"):
        raise layer.error("these are a container plan's Sites. Choose its Containers, which have the loads.")
    stream, takes, unknown = _of_stream(run, layer)
    if not takes.any():
        raise layer.error("no stop takes “{stream}”. Check STREAM and MATERIALS.", stream=stream)
    if not takes.all():
        layer.tell("{n} of {all} rows have “{stream}”.", n=takes.sum(), all=len(layer), stream=stream)
    sites = layer.only(np.flatnonzero(takes | unknown).tolist())
    streamless = unknown[takes | unknown]
    if planned := PlannedContainers(sites) if is_planned(sites) else None:
        sites, streamless = sites.only(planned.leads.tolist()), streamless[planned.leads]
    trucks = fleet.read(run, planned)
    figures = _figures(run, sites, planned, streamless, trucks)
    site_ids = name_fields.words_in(sites, sites.find(SITE_ID))
    field = run.text("STOP_ID") or SITE_ID * (all(site_ids) and len(set(site_ids)) == len(site_ids))
    ids = read_ids(sites, field, "STOP_ID")
    contents = planned.contents() if planned else [""] * len(sites)
    followed = planned if trucks.days > 1 else None
    return StopList(sites, ids, figures, stream, contents, _names(run, sites), streamless, followed), trucks


def _figures(run: Run, sites: InputLayer, planned: PlannedContainers | None, streamless: Mask, trucks: Fleet) -> Stops:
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
            sites.tell("{name} is its field “{field}”.", name=name, field=field)
    usual = planned.visits(trucks) if planned and not run.has("VISITS") else (~streamless).astype(float)
    visits = amounts("VISITS", {}, usual)
    sites.refuse(visits % 1 > 0, "VISITS is no whole number in {features}. Lengthen the cycle (DAYS), or round it.")
    sites.refuse(
        visits > len(trucks.working_days),
        "VISITS is more than the {n} working {n:day|days} in {features}. A stop gets one visit a day at most: "
        "lower VISITS, raise DAYS, or take out some REST_DAYS.",
        n=len(trucks.working_days),
    )
    kg, m3 = planned.waste(trucks, visits) if planned else (zeros, zeros)
    minutes = amounts("STOP_TIME", units.MINUTES, zeros, _STOP_MINUTES)
    return Stops(amounts("LOAD", units.KG, kg), amounts("VOLUME", units.M3, m3), minutes, visits.astype(int))


def _names(run: Run, sites: InputLayer) -> list[str]:
    if formula := run.formula("STOP_NAME"):
        return [" ".join(as_text(cell).split()) for cell in formula.cells(sites)]
    if sites.find(SITE_ID) is not None and (index := sites.find("label")) is not None:
        return name_fields.words_in(sites, index)
    return name_fields.site_names(sites, "", "")


def _of_stream(run: Run, layer: InputLayer) -> tuple[str, Mask, Mask]:
    """Its name, the rows that take it, and those that have no stream on record."""
    wanted, fields, every = run.text("STREAM"), run.names("MATERIALS"), np.ones(len(layer), bool)
    if is_planned(layer) or not (wanted or fields):
        cells = name_fields.words_in(layer, layer.find("stream"))
        streams = {name_of(cell): cell for cell in cells if cell}
        if not wanted and len(streams) < 2:
            return "".join(streams.values()), every, ~every
        if name_of(wanted) not in streams:
            names = sorted(streams.values())
            raise layer.error(
                "trucks take one stream at a time. Set STREAM to one of: {streams}.",
                *(Cure({"STREAM": name}) for name in names),
                streams=", ".join(names),
            )
        return wanted, np.array([name_of(cell) == name_of(wanted) for cell in cells]), ~every
    if not wanted:
        return "", every, ~every
    if not (fields := fields or materials.fields_for(layer, [name_of(wanted)])):
        layer.caveat("no field tells its streams (MATERIALS), so all stops count as “{stream}”.", stream=wanted)
        return wanted, every, ~every
    known = materials.read(layer, fields, wanted, "")
    new = known.unsaid & np.isin(name_fields.words_in(layer, layer.find("role")), ("", "existing"), invert=True)
    if new.any():
        layer.tell("the plan's {n} new {n:site counts|sites count} too.", n=new.sum())
    return wanted, known.taking(known.wanted) | new, known.unsaid & ~new
