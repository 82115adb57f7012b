"""How the trucks of Collection routes travel: along streets, in a straight line, or by a table."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import compress

import numpy as np
from qgis.core import QgsProcessingException

from ...bridge import log
from ...engine.arrays import Floats
from ...engine.records.parts import Pairs, StreetsPart
from ...i18n import tr
from ...layers.formulas import Formula
from ...layers.ids import FEATURE_IDS, SITE_ID, Id, Matcher, Names, as_text, read_ids
from ...layers.input_layer import InputLayer
from ..run import Run
from ..siting import cost_pairs
from ..siting.study import DEPOT
from ..tool import Tool
from ..travel import streets, tables
from ..travel.cost_table import CostTable
from ..travel.street_rules import StreetLayer
from .route_study import RouteStudy


def declare_details(tool: Tool) -> None:
    streets.declare_details(tool)
    help = (
        "The tool reads OpenStreetMap's tags for access, limits, barriers, turns and speeds. Leave this empty to use "
        "“Truck”."
    )
    tool.parameterDefinition("PROFILE").setHelp(tr(help))
    help = (
        "The speed on straight lines, and on streets without a speed limit. Leave this empty to use a speed for each "
        "road class, or else 30 km/h."
    )
    tool.parameterDefinition("DEFAULT_SPEED").setHelp(tr(help))
    streets.declare_truck_reach(tool)
    help = "There is room at dead ends, at turning places, at the depot and at the unloading sites."
    tool.add_choice("U_TURNS", "A truck may turn round", help, turning_names(), optional=True, advanced=True)
    help = "A side loader can only empty what stands on its own side of the street."
    tool.add_choice("SIDE", "Stops must lie", help, side_names(), optional=True, advanced=True)
    help = (
        "One row for each pair of places among the stops, the depot and the unloading sites; or a matrix. A missing "
        "pair means that there is no way."
    )
    tables.declare(tool, tr("Cost table, instead of streets"), help)
    help = "Leave this empty to use the depot's own value that the table contains, or else “depot”."
    tool.add_text("DEPOT_ID", "The depot's id in the cost table", help, advanced=True)
    help = "Leave this empty to use the field whose values the table contains, or else “tip 1”, “tip 2” and so on."
    tool.add_field("TIP_ID", "Id field of the unloading sites", help, "TIPS", advanced=True)


def turning_names() -> list[str]:
    return [tr("Only where there is room"), tr("Also at junctions"), tr("Also at junctions and stops")]


def side_names() -> list[str]:
    return [tr("On either side of the truck"), tr("On the truck's right"), tr("On the truck's left")]


def read_streets(run: Run, study: RouteStudy, network: StreetLayer, speed: float) -> tuple[StreetsPart, Floats]:
    """Also how far from a street each place may lie."""
    ways = streets.read(run, study.frame, network, speed)
    reach_m = np.full(len(study.places), ways.max_snap_m)
    if (limit_m := streets.truck_reach_m(run, network)) is not None:
        stops = study.stops.sites
        reach_m[: len(stops)] = limit_m
        if stops.find("edge_m") is not None:
            reach_m[: len(stops)] += Formula("edge_m", "STOPS", run.context).amounts(stops, blank=0)
    return replace(ways, rules=replace(ways.rules, u_turns=run.choice("U_TURNS"))), reach_m


def read_table(run: Run, study: RouteStudy) -> tuple[RouteStudy, Pairs]:
    """The study with the table's ids for its stops, and the legs in minutes."""
    stops = study.stops.sites
    choices = _id_choices(stops, run.text("STOP_ID"), "STOP_ID")
    names = [Names(ids, np.arange(len(ids))) for ids in choices.values()]
    table = tables.read(run, names, names, timed=True)
    field, ids = _best_fit(table, stops, choices, [], "STOP_ID")
    table.layer.tell("the table names the stops by “{field}”.", field=field or FEATURE_IDS)
    legs = _read_legs(table, [*ids, *_hub_ids(run, study, table, field, ids)], stops.name)
    study = replace(study, stops=replace(study.stops, site_ids=ids))
    return study, tables.in_minutes(run, table, legs, study.frame, study.places)


def _hub_ids(run: Run, study: RouteStudy, table: CostTable, field: str, stops: list[Id]) -> list[Id]:
    """The depots', and then the tips'."""

    def fitting(layer: InputLayer, parameter: str, *words: list[Id]) -> list[Id]:
        """A field that is named like the stops' comes first, then our `words`."""
        if layer is study.depots and len(layer) == 1 and run.has(parameter):
            choices: dict[str, list[Id]] = {"": [run.text(parameter)]}
        else:
            choices = _id_choices(layer, run.text(parameter), parameter)
        if not run.has(parameter):
            alike = {field: choices[field]} if field and field in choices else {}
            choices = {**alike, **{str(ids): ids for ids in words}, **choices}
        return _best_fit(table, layer, choices, stops, parameter)[1]

    usual: list[Id] = [DEPOT] if len(study.depots) == 1 else [f"{DEPOT} {n + 1}" for n in range(len(study.depots))]
    depot = fitting(study.depots, "DEPOT_ID", usual)
    table.layer.tell("the table calls the depot “{id}”.", id=", ".join(map(str, depot)))
    if not study.tips:
        return depot
    numbered: list[list[Id]] = [[f"tip{gap}{n + 1}" for n in range(len(study.tips))] for gap in (" ", "", "_")]
    if len(study.tips) == 1:
        numbered.append(["tip"])
    tips = fitting(study.tips, "TIP_ID", *numbered)
    log.tell("The unloading sites are {ids}.", ids=tips)
    return [*depot, *tips]


def _id_choices(layer: InputLayer, chosen: str, parameter: str) -> dict[str, list[Id]]:
    """What a table may call the features, by field and the likeliest first. "" stands for the feature ids."""
    if chosen:
        return {chosen: read_ids(layer, chosen, parameter)}
    found = {}
    for field in (SITE_ID, "stop_id", "id", "", *layer.fields.names()):
        with suppress(QgsProcessingException):  # it is missing, or cannot serve as ids
            found[field] = read_ids(layer, field, parameter)
    return found


def _best_fit(
    table: CostTable, layer: InputLayer, choices: dict[str, list[Id]], taken: Sequence[Id], parameter: str
) -> tuple[str, list[Id]]:
    """The choice that most of the table's ids fit, other than those that are `taken`."""
    free = [cell for cell, row in zip(table.ids, Matcher(taken).rows(table.ids)) if row == Matcher.MISSING]
    fits = {name: len({row for row in Matcher(ids).rows(free) if row >= 0}) for name, ids in choices.items()}
    best = max(fits, key=fits.__getitem__)
    if not fits[best]:
        raise layer.error(
            "{table} has none of its ids ({own}); it has {ids}. Set {parameter}, so that the stops, the depot and the "
            "unloading sites all have ids of their own.",
            table=table.layer.name,
            own=next(iter(choices.values())),
            ids=list(map(as_text, free or table.ids)),
            parameter=parameter,
        )
    written = {name: list(map(as_text, ids)) for name, ids in choices.items() if fits[name] == fits[best]}
    rivals = [name for name in written if written[name] != written[best]]
    if rivals and not taken and best != SITE_ID:  # which is the field of our own plans
        raise layer.error(
            "the ids of {table} fit both “{one}” and “{other}”, which mean different stops. Set {parameter} to one.",
            table=table.layer.name,
            one=best or FEATURE_IDS,
            other=rivals[0] or FEATURE_IDS,
            parameter=parameter,
        )
    return best, choices[best]


def _read_legs(table: CostTable, ids: list[Id], layer: str) -> Pairs:
    """Between the nodes with these `ids`. A tip may have the depot's, and then has the same legs."""
    names = Names(ids, np.arange(len(ids)))
    legs = cost_pairs.read_legs(table, names, layer, "STOP_ID")
    start, end, cost = legs.start, legs.end, legs.cost
    place = names.find(list(map(as_text, ids)))
    named = np.isin(place, names.find(table.ids))
    if absent := list(compress(ids, ~named)):
        table.layer.caveat("{n} {n:place is|places are} in no row (ids {ids}).", n=len(absent), ids=absent)
    listed = len(np.unique(place[named]))
    if (lacking := listed * (listed - 1) - len(np.unique(start * len(ids) + end))) > 0:
        table.layer.tell("{n} {n:pair has|pairs have} no cost, so no truck drives {n:it|them}.", n=lacking)
    for node in np.flatnonzero(place != np.arange(len(ids))).tolist():
        leaves, arrives, twin = start == place[node], end == place[node], place[node]
        start = np.concatenate([start, np.full(leaves.sum(), node), start[arrives], [node, twin]])
        end = np.concatenate([end, end[leaves], np.full(arrives.sum(), node), [twin, node]])
        cost = np.concatenate([cost, cost[leaves], cost[arrives], [0, 0]])
    return Pairs(start, end, cost)
