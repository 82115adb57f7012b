"""Container plan."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ... import compat
from ...bridge import interpreter, trip
from ...engine.records.containers import ContainerJob, ContainerModel
from ...i18n import tr
from .. import report_parameters
from ..places import demand, existing, names
from ..run import Run
from ..siting import districts, plan, rules, steps, town_parameters, travel
from ..siting.layers import plan_layers
from ..tool import About, Tool
from ..travel import streets
from . import container_layers, container_report, container_summary, equipment
from .containers import Containers


class ContainerPlan(Tool):
    ID, GROUP = "containerplan", "choose"

    def about(self) -> About:
        return About(
            tr("Container plan"),
            tr("Which containers, for which waste, where, and at what cost?"),
            [
                tr(
                    "Chooses the sites for each waste stream, the containers at each, and how often they are emptied, "
                    "for the least yearly cost at which each stream reaches its share of the people. With a budget, "
                    "it gives the most people every stream instead."
                ),
                tr(
                    "People use the nearest site that takes the stream, and the containers are sized for that. "
                    "Today's stay and are used first; those that overflow today are listed with their cheaper cure."
                ),
                tr("Streams and container types are two small tables. Without them, typical figures are used."),
            ],
            tr("bins,containers,streams,fractions,emptying,cost,budget,purchase,waste,recycling"),
        )

    def declare(self) -> None:
        demand.declare(self)
        town_parameters.declare_candidates(self)
        demand.declare_weight(self)
        self.parameterDefinition("WEIGHT").setHelp(
            tr(
                "The people in each home: a field, a number or an expression. It is needed, unless Dropsite has "
                "estimated them."
            )
        )
        equipment.declare_tables(self)
        existing.declare(self, material=False)
        equipment.declare_sites(self)
        streets.declare_network(self)
        self.add_flag("TOGETHER", tr("Each new site takes every stream"), tr("So that one walk does for all of them."))
        help = tr("For the whole system, today's containers included. The streams' shares then play no part.")
        self.add_number("BUDGET", tr("Yearly budget"), help)
        help = tr("Of a container's litres, at an average emptying. The rest is for busy days.")
        self.add_number("MAX_FILL", tr("Most fill (0.8 is 80 %)"), help, 0.8, most=1, advanced=True)
        rules.declare_changes(self)
        self.parameterDefinition("MAY_CLOSE").setHelp(
            tr("Giving one up saves the upkeep and emptying of its containers.")
        )
        help = tr("For the curve, each with the time limit anew. Left empty, seven around the plan's cost.")
        self.add_text("BUDGETS", tr("Budgets to compare, such as 200000-600000 step 100000"), help, advanced=True)
        help = tr("Left empty: € with the typical container types, and else none.")
        self.add_text("CURRENCY", tr("Report: currency"), help, advanced=True)
        plan.declare_search(self)
        travel.declare_details(self, own_radius=False)
        town_parameters.declare_ids(self)
        names.declare(self)
        districts.declare(self, floors=True)
        for name, label, help, kind, by_default in (
            ("SITES", tr("Sites"), tr("The open sites, with their streams and costs."), compat.POINTS, True),
            ("CONTAINERS", tr("Containers"), tr("By site, stream and type, with their fill."), compat.POINTS, True),
            (
                "ASSIGNMENTS",
                tr("Assignments"),
                tr("Every home, with its site for each stream."),
                compat.ANY_GEOMETRY,
                True,
            ),
            ("ORDER", tr("Purchase order"), tr("What to buy. It can be an .xlsx file."), compat.ANY_TABLE, True),
            ("OVERFLOW", tr("Overflowing today"), tr("Each with its cheaper cure."), compat.POINTS, False),
            ("CLOSED", tr("Sites to give up"), tr("The existing sites that close."), compat.POINTS, False),
            (
                "CURVE",
                tr("Cost against coverage"),
                tr("A further plan for each of some budgets."),
                compat.ANY_TABLE,
                False,
            ),
        ):
            self.add_sink(name, label, help, kind, by_default)
        districts.declare_output(self)
        report_parameters.declare(self)
        plan.declare_values(self)
        self.add_values(
            YEARLY_COST=tr("Yearly cost of the whole system"),
            INVESTMENT=tr("Price of the new containers"),
            CONTAINER_COUNT=tr("New containers"),
            OVERFLOW_COUNT=tr("Streams at sites that overflow today"),
            FLOOR_COST=tr("What the districts' floors cost, in the unit of the optimised figure"),
        )

    def work(self, run: Run) -> dict[str, Any]:
        interpreter.find()
        streams, words, types = equipment.read_tables(run)
        study = steps.read_study(run, streams)
        equipment.need_people(run, study.pieces.whole)
        study = replace(study, travel=replace(study.travel, radius=max(stream.reach for stream in streams)))
        sites, price = study.sites, run.formula("SITE_COST")
        model = ContainerModel(
            streams,
            types,
            equipment.read_stock(run, sites, streams, words, types),
            equipment.read_space(run, sites),
            sites.gather(price.amounts(sites.candidates.layer), 0)
            if price and sites.candidates
            else np.zeros(len(sites)),
            run.positive("MAX_FILL") or 1,
            run.flag("TOGETHER"),
            run.number("BUDGET"),
        )
        curve = run.numbers("BUDGETS") if run.has("BUDGETS") or "CURVE" in run.outputs else None
        job = ContainerJob(study.facts(), model, plan.read_search(run), not run.has("STREAMS"), curve)
        answer = trip.run(job, run.feedback)
        currency = run.text("CURRENCY") or "€" * (not run.has("CONTAINER_TYPES"))
        return _write(
            run,
            Containers(
                plan.accepted(run, study, model, answer.siting), model, answer.equipment, answer.curve, currency
            ),
        )


def _write(run: Run, found: Containers) -> dict[str, Any]:
    solved, study = found.solved, found.solved.study
    run.feedback.setProgressText(tr("Writing the layers…"))
    makers = {
        "SITES": lambda: container_layers.sites(found),
        "CLOSED": lambda: plan_layers.closed(solved),
        "OVERFLOW": lambda: container_layers.overflow(found),
        "CONTAINERS": lambda: container_layers.containers(found),
        "ASSIGNMENTS": lambda: container_layers.assignments(found),
        "ORDER": lambda: container_layers.order(found),
        "CURVE": lambda: container_layers.curve(found),
    }
    for name, make in makers.items():
        run.outputs.layer(name, make)
    plan.write_districts(run, solved)
    paper = report_parameters.paper(run, study.weight_name, float(study.weight.sum()), container_summary.remarks(found))
    drawn = {name: makers.pop(name) for name in ("SITES", *["CLOSED"] * bool(len(solved.closed_sites)), "ASSIGNMENTS")}
    plan.write_report(run, solved, paper, lambda: container_report.brief(found, paper), drawn, makers)
    return {
        **plan.values(run, solved, container_summary.summary(found)),
        "YEARLY_COST": found.equipment.yearly_cost,
        "INVESTMENT": found.equipment.investment,
        "CONTAINER_COUNT": int(found.equipment.bought.sum()),
        "OVERFLOW_COUNT": len(found.equipment.overflow.site),
    }
