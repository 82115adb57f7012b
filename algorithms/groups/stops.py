"""What the trucks empty: any points with a load, a plan's sites, or a container plan's containers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...engine.arrays import Floats
from ...engine.routes import Fleet, Stops
from ...i18n import tr
from ...layers.reading import materials, name_fields
from ...layers.reading.ids import SITE_ID, read_ids
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.places import Places
from ...layers.reading.planned_containers import PlannedContainers
from ...layers.reading.positions import Frame
from ...layers.reading.route_study import StopList
from ..run import Run
from ..tool import Tool

_STOP_MINUTES = 2


def declare(tool: Tool) -> None:
    """STOPS, and what is known of each."""
    help = tr("Any points, the Sites of a plan, or the Containers of a container plan.")
    tool.add_layer("STOPS", tr("Stops"), help)
    help = tr("Only stops with this waste are emptied, such as “glass”. Containers of several streams need it.")
    tool.add_text("STREAM", tr("Stream"), help)
    help = tr("A field, number or expression. Left empty: a container plan's waste, or a field “load”.")
    tool.add_formula("LOAD", tr("Load at a visit (kg)"), help, "STOPS")
    help = tr("As it lies in the container. Left empty: a container plan's, or a field “volume”.")
    tool.add_formula("VOLUME", tr("Volume at a visit (m³)"), help, "STOPS")
    help = tr('A number for each stop, or an expression such as 0.7 * "count", which is summed over its containers.')
    tool.add_formula("STOP_TIME", tr("Minutes at a stop"), help, "STOPS", str(_STOP_MINUTES))
    help = tr(
        "On evenly spaced working days, which are chosen. Left empty: a container plan's, a field “visits”, or 1."
    )
    tool.add_formula("VISITS", tr("Visits in the cycle"), help, "STOPS")


def declare_details(tool: Tool) -> None:
    """STOP_ID and MATERIALS."""
    help = tr("Left empty: the field that fits the cost table, or else site_id, or the feature id.")
    tool.add_field("STOP_ID", tr("Stop id field"), help, "STOPS", advanced=True)
    fields = QgsProcessingParameterField(
        "MATERIALS",
        tr("Material fields (that record what a stop takes)"),
        None,
        "STOPS",
        allowMultiple=True,
        optional=True,
    )
    tool.add(fields, tr("For STREAM. Left empty: a field “stream”, “streams” or “materials”."), advanced=True)


def read(run: Run, layer: InputLayer, frame: Frame, fleet: Fleet) -> StopList:
    """Those of the stream."""
    layer, stream = _of_stream(run, layer)
    planned = PlannedContainers.of(layer, run.feedback)
    sites = layer.only(planned.leads.tolist()) if planned else layer

    def amounts(name: str, field: str = "", blank: float | None = 0) -> Floats | None:
        """For each stop. A plain number is not summed over its rows."""
        found = not run.has(name) and bool(field) and layer.find(field) is not None
        if found:
            run.feedback.pushInfo(layer.says(tr("{name} is its field “{field}”.", name=name, field=field)))
        if (formula := (run.but({name: field}) if found else run).formula(name)) is None:
            return None
        summed = planned and name != "VISITS" and formula.reads_fields(layer)
        return planned.summed(formula.amounts(layer, blank)) if planned and summed else formula.amounts(sites, blank)

    visits = amounts("VISITS", "visits", blank=None)
    if visits is None:
        visits = planned.visits(fleet) if planned else np.ones(len(sites))
    _check_visits(sites, visits, fleet)
    load, volume = (amounts(name, "" if planned else name.lower()) for name in ("LOAD", "VOLUME"))
    if planned:
        share = planned.share_at_a_visit(fleet, visits)
        load = planned.summed(planned.column("waste_kg") * share) if load is None else load
        volume = planned.summed(planned.column("waste_m3") * share) if volume is None else volume
    _tell_of_limits(run, sites, load, volume)
    load, volume = (np.zeros(len(sites)) if own is None else own for own in (load, volume))
    minutes = amounts("STOP_TIME", blank=_STOP_MINUTES)
    figures = Stops(load, volume, np.zeros(len(sites)) if minutes is None else minutes, visits.astype(int))

    own = name_fields.words_in(sites, sites.find(SITE_ID))
    field = run.text("STOP_ID") or SITE_ID * (all(own) and len(set(own)) == len(own))
    places = Places(sites, field, read_ids(sites, field, "STOP_ID"), frame.points(sites, not run.has("COST_TABLE")))
    if planned and fleet.days > 1:
        return StopList(places, figures, stream, planned.contents(), planned.lifts(), planned.daily_fill())
    return StopList(places, figures, stream, planned.contents() if planned else [""] * len(sites))


def _of_stream(run: Run, layer: InputLayer) -> tuple[InputLayer, str]:
    """The rows of STREAM, and its name."""
    wanted, fields, index = run.text("STREAM"), run.names("MATERIALS"), layer.find("stream")
    if layer.find("streams") is not None and layer.find("equipment") is not None and not run.has("LOAD"):
        raise layer.error(tr("these are a container plan's Sites. Choose its Containers, which have the loads."))
    if index is not None and not fields:
        cells = name_fields.words_in(layer, index)
        streams = sorted(set(cells) - {""})
        if not wanted and len(streams) < 2:
            return layer, "".join(streams)
        if not (rows := [row for row, cell in enumerate(cells) if wanted and cell.casefold() == wanted.casefold()]):
            told = tr("trucks take one stream at a time. Set STREAM to one of: {streams}.", streams=", ".join(streams))
            raise layer.error(told)
    elif not wanted:
        return layer, ""
    else:
        fields = fields or [name for name in ("streams", "materials") if layer.find(name) is not None][:1]
        if not fields:
            told = tr(
                "no field tells its streams, so all stops count as “{stream}”. MATERIALS can name one.", stream=wanted
            )
            run.feedback.pushWarning(layer.says(told))
            return layer, wanted
        known = materials.read(layer, fields, wanted, "", run.feedback)
        blank = ~np.any(list(known.accepts.values()), axis=0)
        new = blank & np.isin(name_fields.words_in(layer, layer.find("role")), ("", "existing"), invert=True)
        if new.any():
            run.feedback.pushInfo(layer.says(tr("the plan's {n} new {n:site counts|sites count} too.", n=new.sum())))
        if len(unknown := np.flatnonzero(blank & ~new)):
            told = tr("no material is known for {features}, which are no stops.", features=layer.some(unknown))
            run.feedback.pushWarning(layer.says(told))
        rows = np.flatnonzero(np.any([new, *(known.accepts[name] for name in known.wanted)], axis=0)).tolist()
        if not rows:
            raise layer.error(tr("no stop takes “{stream}”. Check STREAM and MATERIALS.", stream=wanted))
    run.feedback.pushInfo(
        layer.says(tr("{n} of {all} rows have “{stream}”.", n=len(rows), all=len(layer), stream=wanted))
    )
    return layer.only(rows), wanted


def _check_visits(layer: InputLayer, visits: Floats, fleet: Fleet) -> None:
    if len(rows := np.flatnonzero(visits % 1)):
        raise layer.error(
            tr(
                "VISITS is no whole number in {features}. Lengthen the cycle (DAYS), or round it.",
                features=layer.some(rows),
            )
        )
    if len(rows := np.flatnonzero(visits > len(fleet.working_days))):
        raise layer.error(
            tr(
                "VISITS is more than the {n} working {n:day|days} in {features}. A stop gets one visit a day at most: "
                "lower VISITS, raise DAYS, or take out some REST_DAYS.",
                n=len(fleet.working_days),
                features=layer.some(rows),
            )
        )


def _tell_of_limits(run: Run, layer: InputLayer, load: Floats | None, volume: Floats | None) -> None:
    limited = False
    for name, limit, own in (("LOAD", "TRUCK_CAPACITY", load), ("VOLUME", "TRUCK_VOLUME", volume)):
        if run.has(limit) and own is None:
            run.feedback.pushWarning(
                layer.says(tr("there is no {name}, so {limit} has no effect.", name=name, limit=limit))
            )
        limited |= run.has(limit)
    if not limited:
        run.feedback.pushWarning(tr("There is no TRUCK_CAPACITY or TRUCK_VOLUME, so a truck is never full."))
