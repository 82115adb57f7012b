"""How the trucks of Collection routes travel: along streets, in a straight line, or by a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.records.parts import Pairs
from ...i18n import tr
from ...layers import nearness
from ...layers.ids import Id, Names, read_ids
from ...layers.input_layer import InputLayer
from ..run import Run
from ..siting.study import DEPOT
from ..tool import Tool
from ..travel import cost_table, osm, streets, tables
from ..travel.cost_table import CostTable
from ..travel.cost_units import SIZE, TIMES, UNITS, metres_a_minute, title
from . import truck_table
from .route_study import RouteStudy


def declare_details(tool: Tool) -> None:
    """The advanced parameters of travel."""
    streets.declare_details(tool)
    tool.parameterDefinition("PROFILE").setHelp(
        tr("Reads OpenStreetMap's tags: access, limits, one-way streets, speeds. Left empty, “Truck”.")
    )
    tool.parameterDefinition("DEFAULT_SPEED").setHelp(
        tr("For straight lines, and streets with no speed. Left empty, 30.")
    )
    help = tr("A row for each pair among the stops, the depot and the tips, or a matrix. A missing pair is no way.")
    tool.add_table("COST_TABLE", tr("Cost table, instead of streets"), help, optional=True, advanced=True)
    for name, label in (
        ("FROM", tr("Cost table: from")),
        ("TO", tr("Cost table: to")),
        ("COST", tr("Cost table: cost")),
    ):
        tool.add_field(f"{name}_FIELD", label, tr("Left empty, it is recognised."), "COST_TABLE", advanced=True)
    help = tr("As it stands: minutes, unless the column's name has a unit. Lengths are driven at the default speed.")
    tables.declare_unit(tool, "COST_UNIT", tr("Cost table: unit"), help)
    tables.declare_zero(tool)
    help = tr("Left empty: the value of its own that the table has, or else “depot”.")
    tool.add_text("DEPOT_ID", tr("The depot's id in the cost table"), help, advanced=True)
    help = tr("Left empty: the field whose values the table has, or else “tip 1”, “tip 2” and so on.")
    tool.add_field("TIP_ID", tr("Tip id field"), help, "TIPS", advanced=True)


def speed_kmh(run: Run) -> float:
    """Where nothing else gives one."""
    return run.positive("DEFAULT_SPEED") or (osm.PROFILES[run.choice("PROFILE")] or osm.TRUCK).speed_kmh


def read_table(run: Run, study: RouteStudy) -> tuple[RouteStudy, Pairs]:
    """The study with the table's ids for its stops, and the legs in minutes."""
    stops = study.stops.places.layer
    choices = truck_table.id_choices(stops, run.text("STOP_ID"), "STOP_ID")
    names = [Names(ids, np.arange(len(ids))) for ids in choices.values()]
    stated = UNITS[run.choice("COST_UNIT")]
    fields = [run.text(f"{name}_FIELD") for name in ("FROM", "TO", "COST")]
    columns = cost_table.Columns(fields[0], fields[1], fields[2], not stated or stated in TIMES, "", stated)
    table = cost_table.read(run.layer("COST_TABLE", with_positions=False), columns, names, names, run.feedback)
    field, ids = truck_table.best_fit(table, stops, choices, [], "STOP_ID")
    told = (
        tr("it names the stops by “{field}”.", field=field) if field else tr("it names the stops by their feature ids.")
    )
    run.feedback.pushInfo(table.layer.says(told))
    legs = truck_table.read_legs(table, [*ids, *_hub_ids(run, study, table, field, ids)], run.feedback)
    places = replace(study.stops.places, id_field=field, ids=read_ids(stops, field, "STOP_ID"))
    study = replace(study, stops=replace(study.stops, places=places))
    ends = nearness.in_metres(study.frame, study.xy, study.xy)
    legs = tables.without_false_zeros(run, table, legs, *ends)
    unit = tables.known_unit(run, table, "COST_UNIT") or _unnamed_unit(
        run, table, tables.evident_units(table, legs, *ends)
    )
    return study, replace(legs, cost=legs.cost * _minutes_a_unit(run, table, unit))


def _hub_ids(run: Run, study: RouteStudy, table: CostTable, field: str, stops: list[Id]) -> list[Id]:
    """The depot's, and then the tips'."""

    def fitting(layer: InputLayer, parameter: str, *words: list[Id]) -> list[Id]:
        """A field that is named like the stops' comes first, then our `words`."""
        own = truck_table.id_choices(layer, "", parameter)
        choices = {**({field: own[field]} if field and field in own else {}), **{str(ids): ids for ids in words}, **own}
        if run.has(parameter):
            given = run.text(parameter)
            choices = {"": [given]} if layer is study.depot else truck_table.id_choices(layer, given, parameter)
        return truck_table.best_fit(table, layer, choices, stops, parameter)[1]

    found = fitting(study.depot, "DEPOT_ID", [DEPOT])
    if tips := study.tips:
        numbered: list[list[Id]] = [[f"tip{gap}{n + 1}" for n in range(len(tips))] for gap in (" ", "", "_")]
        if len(tips) == 1:
            numbered.append(["tip"])
        found = [*found, *fitting(tips, "TIP_ID", *numbered)]
    told = tr("it calls the depot “{id}”.", id=str(found[0])) + (" " + tr("The tips are {ids}.", ids=found[1:])) * bool(
        tips
    )
    run.feedback.pushInfo(table.layer.says(told))
    return found


def _unnamed_unit(run: Run, table: CostTable, fitting: list[str]) -> str:
    if fitting and "min" not in fitting:
        raise tables.ask_for_unit(table, fitting, "min", "COST_UNIT")
    (run.feedback.pushInfo if fitting else run.feedback.caveat)(
        table.layer.says(tr("its costs are taken to be minutes."))
    )
    return "min"


def _minutes_a_unit(run: Run, table: CostTable, unit: str) -> float:
    about = {"unit": title(unit), "speed": speed_kmh(run)}
    if unit in TIMES:
        told = tr("it has {unit}, so the kilometres are only estimates, at {speed} km/h (DEFAULT_SPEED).", **about)
    else:
        told = tr("its {unit} are taken to be driven at {speed} km/h (DEFAULT_SPEED).", **about)
    run.feedback.caveat(table.layer.says(told))
    return SIZE[unit] if unit in TIMES else SIZE[unit] / metres_a_minute(speed_kmh(run))
