"""Container plan."""

from dataclasses import replace
from typing import Any

import numpy as np

from ... import compat
from ...bridge import trip
from ...engine.records.containers import ContainerJob, ContainerModel
from ...i18n import tr
from .. import report_parameters
from ..places import demand, existing
from ..run import Run
from ..siting import districts, earlier, gathering, plan, rules, town_parameters
from ..siting.layers import plan_layers
from ..siting.papers import residents
from ..tool import Tool
from ..travel import streets
from . import container_layers, equipment, given, waste
from .container_report import ContainerResult
from .containers import Containers


class ContainerPlanTool(Tool):
    ID, GROUP = "containerplan", "choose"
    TITLE = "Container plan"
    QUESTION = "Which containers, for which waste, where, and at what cost?"
    HELP = (
        "Chooses the sites for each waste stream, the containers at each site, and how often they are emptied. It "
        "finds the lowest yearly cost at which each stream serves its target share of the people. With a budget, it "
        "gives every stream to as many people as possible.",
        "Everyone brings their waste to the nearest site that takes the stream, also from beyond the reach. The "
        "containers are sized for that. Today's containers stay, and are used first. If some of them overflow today, "
        "the result lists the cheapest remedy for each.",
        "The waste streams and the container types are two small tables. Without your own tables, typical figures are "
        "used.",
    )
    TAGS = "bins,containers,streams,fractions,emptying,cost,budget,purchase,waste,recycling"

    def declare(self) -> None:
        demand.declare(self)
        town_parameters.declare_candidates(self)
        demand.declare_weight(self)
        help = (
            "The number of people in each home: a field, a number or an expression. You can leave this empty only if "
            "Dropsite has estimated the people."
        )
        self.parameterDefinition("WEIGHT").setHelp(tr(help))
        equipment.declare_tables(self)
        existing.declare(self, material=False)
        equipment.declare_sites(self)
        waste.declare(self)
        streets.declare_network(self)
        help = "People can then bring all their waste in one trip."
        self.add_flag("TOGETHER", "Each new site takes every stream", help)
        help = (
            "The most that all containers and their emptying may cost in a year, including today's containers. With a "
            "budget, the target shares of the streams are not used."
        )
        self.add_number("BUDGET", "Yearly budget", help)
        help = "How full a container may be at an average emptying. The rest of its room is kept for busy days."
        self.add_number("MAX_FILL", "Greatest fill (0.8 is 80 %)", help, 0.8, most=1, advanced=True)
        rules.declare_changes(self)
        help = "Closing a site saves the upkeep and the emptying of its containers."
        self.parameterDefinition("MAY_CLOSE").setHelp(tr(help))
        help = (
            "The budgets for the curve of cost against coverage. Each budget gets the whole time limit. Leave this "
            "empty to compare seven budgets around the plan's cost."
        )
        self.add_text("BUDGETS", "Budgets to compare, such as 200000-600000 step 100000", help, advanced=True)
        earlier.declare(self)
        given.declare(self)
        plan.declare_details(self, floors=True, own_radius=False)
        self.add_sink("SITES", "Sites", "The open sites, with their streams and costs.", compat.POINTS)
        help = "One row for each site, stream and container type, with how full the containers get."
        self.add_sink("CONTAINERS", "Containers", help, compat.POINTS)
        help = "Every home, with its nearest site for each stream."
        self.add_sink("ASSIGNMENTS", "Assignments", help, compat.ANY_GEOMETRY)
        help = "The containers to buy. You can save this as an .xlsx file."
        self.add_sink("ORDER", "Purchase order", help, compat.ANY_TABLE)
        help = "The containers that overflow today, each with its cheapest remedy."
        self.add_sink("OVERFLOW", "Overflowing today", help, compat.POINTS, False)
        self.add_sink("CLOSED", "Sites to close", "Today's sites that the plan closes.", compat.POINTS, False)
        earlier.declare_outputs(self)
        help = "One further plan for each of several budgets."
        self.add_sink("CURVE", "Cost against coverage", help, compat.ANY_TABLE, False)
        districts.declare_output(self)
        report_parameters.declare(self, money=True)
        residents.declare(self)
        plan.declare_values(self)
        self.add_values(
            YEARLY_COST="Yearly cost of the whole system, with any disposal fees and sales",
            TODAY_COST="Yearly cost of today's containers, with any disposal fees and sales",
            TONNES="Tonnes collected in a year",
            TONNES_TODAY="Tonnes that today's containers collect in a year",
            TONNES_MISSED="Tonnes a year that are too far from every container",
            INVESTMENT="Price of the new containers",
            CONTAINER_COUNT="New containers",
            OVERFLOW_COUNT="Cases in which a stream overflows at a site today",
            BREACH_COUNT="Number of rules that the containers set by hand break",
            FLOOR_COST="What the districts' minimums cost, in the unit of the optimised figure",
        )

    def score(self, objective: float, parameters: dict[str, Any]) -> str:
        return tr("{n} served", n=objective) if parameters.get("BUDGET") else tr("{n} a year", n=round(objective))

    def work(self, run: Run) -> ContainerResult:
        streams, words, types = equipment.read_tables(run)
        if not run.has("CONTAINER_TYPES"):
            run = equipment.with_typical_prices(run, streams)
        study = plan.read_study(run, streams)
        residents.check(run, study)
        equipment.need_people(run, study.pieces.whole)
        study = replace(study, travel=replace(study.travel, radius=max(stream.reach for stream in streams)))
        sites, price = study.sites, run.formula("SITE_COST")
        facts, kg = waste.with_producers(run, study, streams)
        stock = equipment.read_stock(run, sites, streams, words, types)
        measured, stock = waste.read_measured(run, sites, streams, words, types, stock)
        equipment.tell_of_unsized(stock, types)
        fixed, by_hand = given.read(run, study, streams, types)
        model = ContainerModel(
            streams,
            types,
            kg,
            stock,
            equipment.read_space(run, sites),
            sites.gather(price.amounts(sites.candidates.layer), 0)
            if price and sites.candidates
            else np.zeros(len(sites)),
            run.positive("MAX_FILL") or 1,
            run.flag("TOGETHER"),
            run.number("BUDGET"),
            fixed,
        )
        curve = run.numbers("BUDGETS") if run.has("BUDGETS") or "CURVE" in run.outputs else None
        search, is_typical = plan.read_search(run), not run.has("STREAMS")
        amounts = len(study.weight), measured, waste.centres(sites, measured)
        answer = trip.run(ContainerJob(facts, model, *amounts, search, is_typical, curve, residents.are_wanted(run)))
        waste.tell_of_scaling(streams, answer.scaled_by)
        solved = plan.accepted(study, model, answer.siting)
        containers = Containers(solved, model, answer, np.isfinite(measured), by_hand)
        result = containers.result(gathering.facts_of(run, solved))
        layers = container_layers.all_of(containers, result)
        report_parameters.write(run, result, layers, lambda: plan_layers.backdrop(study, result))
        residents.write(run, solved, result)
        return result
