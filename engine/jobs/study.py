"""From a study's facts to what the models take."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..floors import Floors
from ..messages import InputError, Note
from ..problem import Problem
from ..records.parts import Facts
from ..travel.base import Travel
from ..travel.straight import pairs_closer_than
from .reporter import Reporter

if TYPE_CHECKING:
    from .truck import Truck


def truck_of(facts: Facts, problem: Problem, reporter: Reporter) -> Truck | None:
    """The truck, if the study has one."""
    if facts.truck is None:
        return None
    from .truck import Truck

    reporter.stage("truck")
    truck = Truck(facts, facts.truck, reporter)
    reporter.notes(truck.of_stranded(problem))
    return truck


def problem_of(facts: Facts, travel: Travel, floors: Floors | None, reporter: Reporter) -> Problem:
    """The study as a model takes it. Existing sites with no position are not counted as such."""
    rules, ids, lost = facts.rules, facts.sites.ids, ~travel.site_located
    if (lost & rules.required).any():
        raise InputError(
            "{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.",
            layer=facts.sites.candidates_layer,
            ids=ids[lost & rules.required],
        )
    if lost.any():
        reporter.notes([Note("Sites without a usable position serve nobody: ids {ids}.", ids=ids[lost], caveat=True)])
    return Problem(
        travel.costs(facts.travel.widest),
        facts.travel.radius,
        weight=facts.demand.weight,
        load=rules.load,
        capacity=rules.capacity,
        site_cost=1.0 if rules.site_cost is None else rules.site_cost,
        existing=facts.sites.existing & ~lost,
        required=rules.required,
        too_close=pairs_closer_than(facts.sites.xy, rules.spacing_m, crs=facts.crs) if rules.spacing_m else (),
        may_close=rules.may_close,
        site_ids=ids,
        demand_ids=facts.demand.ids,
        nearest=rules.nearest,
        demand_radius=facts.travel.demand_radius,
        floors=floors,
    )
