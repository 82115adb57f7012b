"""Evaluate today's sites."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .... import compat
from ....engine.records.models import Evaluation
from ....i18n import tr
from ....reports.counted import Counted
from ....reports.page import Section
from ...places import demand, existing, names
from ...run import Run
from ...tool import About, Tool
from ...travel import streets
from .. import districts, plan, rules, steps, town_parameters, travel
from ..layers import audit_layers
from ..papers.site_tables import tabled
from ..solved_plan import SolvedPlan

_DEFAULT_BANDS = (0.25, 0.5, 0.75, 1, 1.5, 2)  # of the radius


class EvaluatePlan(Tool):
    ID, GROUP = "evaluateplan", "assess"

    def about(self) -> About:
        return About(
            tr("Evaluate sites"),
            tr("How well do today's sites serve?"),
            [
                tr(
                    "Scores a given set of sites: today's, or a plan of your own. Everyone goes to the nearest site "
                    "in reach; nothing is chosen or moved."
                ),
                tr(
                    "Each site gets its load, and the demand that only it serves (“sole”): a site with none could "
                    "close without leaving anyone out. Tables give the coverage by distance and by district."
                ),
                tr("With a least share or a least number of sites, each district passes or fails."),
            ],
            tr("audit,accessibility,coverage,catchment,service area,existing,waste,recycling"),
        )

    def declare(self) -> None:
        demand.declare(self)
        self.add_layer("EXISTING", tr("Today's sites (or any to evaluate)"), tr("Today's sites, or those of any plan."))
        existing.declare_details(self)
        travel.declare_radius(self)
        demand.declare_weight(self)
        streets.declare_network(self)
        districts.declare(self, advanced=False, floors=True)
        self.add_text(
            "BANDS",
            tr("Distance bands"),
            tr("Their outer limits, such as 100, 200, 500. Left empty: each quarter of the reach, and on to twice it."),
            advanced=True,
        )
        rules.declare_load(self)
        self.add_formula(
            "CAPACITY",
            tr("Capacity of a site"),
            tr("Summed over a site's rows. Shows how full each site would be; nobody is turned away."),
            "EXISTING",
            advanced=True,
        )
        travel.declare_details(self)
        town_parameters.declare_ids(self)
        names.declare(self)
        plan.declare_outputs(self)
        self.add_sink("BY_BAND", tr("Coverage by distance"), tr("The demand in each distance band."), compat.ANY_TABLE)
        districts.declare_output(self, by_default=True)
        self.add_values(DISTRICTS_SHORT=tr("Districts that fall short of their floor"))

    def work(self, run: Run) -> dict[str, Any]:
        study = steps.read_study(run)
        bands = run.numbers("BANDS") or [share * (study.radius or 0) for share in _DEFAULT_BANDS]
        if study.rules.load is None:
            study = replace(study, rules=replace(study.rules, load=study.weight))
        solved = plan.solve(run, study, Evaluation())
        by_band = audit_layers.by_band(solved, bands)

        def more(counted: Counted) -> list[Section]:
            heads = {"weight": counted.heading, "share": tr("Share"), "cum_share": tr("Share up to here")}
            return [tabled(tr("Coverage by distance"), by_band.columns[0].values, by_band, heads)]

        values = plan.write(run, solved, more)
        run.outputs.layer("BY_BAND", lambda: by_band)
        values["DISTRICTS_SHORT"] = int((~solved.meeting).sum())
        return {**values, "SUMMARY": "\n".join([values["SUMMARY"], *_remarks(solved)])}


def _remarks(solved: SolvedPlan) -> list[str]:
    remarks = []
    if spare := solved.labels(np.flatnonzero(solved.answer.is_open & (solved.answer.sole == 0))):
        remarks.append(
            tr(
                "{n} {n:site serves|sites serve} nobody who has no other site in reach: {names}.",
                n=len(spare),
                names=spare,
            )
        )
    capacity = np.inf if solved.study.rules.capacity is None else solved.study.rules.capacity
    if overfull := solved.labels(np.flatnonzero(solved.answer.takings.load > capacity * (1 + 1e-9))):
        remarks.append(
            tr(
                "{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.",
                n=len(overfull),
                names=overfull,
            )
        )
    return remarks
