"""Compare scenarios."""

import math
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from .... import compat
from ....bridge import log, trip
from ....bridge.cures import Cure, stop
from ....engine.arrays import Floats, Ints
from ....engine.messages import Note
from ....engine.records.models import CoveringTourModel
from ....engine.records.sweep import Outcome, Scenario, Solved, SweepJob, Unsolved
from ....i18n import speaking, tr
from ....layers.input_layer import InputLayer
from ....layers.writing import symbols
from ....layers.writing.output_layer import points
from ....layers.writing.symbols import SERVED_TODAY
from ....reports import maps, views
from ... import report_parameters
from ...places import demand
from ...proof import gap_in_words
from ...run import Run
from ...tool import Tool
from ...town import generate_candidates
from ...travel import streets
from .. import districts, plan, rules, town_parameters, travel, truck
from ..study import Study
from ..tools import capacitated_coverage, fewest_sites, max_coverage, shortest_travel
from . import sweep_layers
from .sweep import Sweep

FEWEST, COVERAGE, CAPACITATED, SHORTEST, TOUR = range(5)
MAX_SCENARIOS = 2000
_TOOLS = {FEWEST: fewest_sites, COVERAGE: max_coverage, CAPACITATED: capacitated_coverage, SHORTEST: shortest_travel}
_ONLY_FOR: dict[tuple[str, ...], tuple[int, ...]] = {
    ("COUNTS",): (COVERAGE, CAPACITATED, SHORTEST, TOUR),
    ("CAPACITY", "CAPACITY_FACTORS", "EXISTING_CAPACITY", "NEAREST"): (FEWEST, CAPACITATED, SHORTEST),
    ("BETAS", "DEPOT", "TOUR_COST_TABLE", "TOUR_COST_UNIT", "SAMPLES"): (TOUR,),
    ("BUDGET",): (COVERAGE, CAPACITATED),
    ("MIN_SPACING", "MAY_CLOSE"): (FEWEST, COVERAGE, CAPACITATED, SHORTEST),
    ("TARGET_SHARE", "REDUNDANCY"): (FEWEST,),
    ("SITE_COST",): (FEWEST, COVERAGE, CAPACITATED),
    ("AVAILABILITY", "DECAY", "HALF_USE_AT"): (COVERAGE,),
    ("INNER_RADII", "REACH_ALL"): (CAPACITATED,),
    districts.FLOORS: (FEWEST, COVERAGE, CAPACITATED),
    ("MINIMISE",): (SHORTEST,),
}
_RULES = ("CAPACITY", "CAPACITY_FACTORS", "BUDGET", "MIN_SPACING", *districts.FLOORS)  # no plan may ignore these


class CompareScenarios(Tool):
    ID, GROUP = "comparescenarios", "assess"
    TITLE = "Compare scenarios"
    QUESTION = "What do one more site or a longer walk achieve?"
    HELP = (
        "Solves one of the siting models for every combination of the numbers that you list, and compares the "
        "results. You can write lists as “1, 2, 5”, “1-8” or “200-600 step 100”.",
        "The sites that most scenarios choose are the safest first investments. The report shows from which number "
        "further sites add little.",
        "The time limit is for each scenario. If you cancel, the scenarios that have finished are kept.",
    )
    TAGS = "sweep,sensitivity,trade-off,pareto,what if,coverage curve"
    ONLY_FOR = "MODEL", _ONLY_FOR

    def declare(self) -> None:
        demand.declare(self)
        self.add_layer(
            "CANDIDATES",
            "Candidate sites",
            "The places where a site could go. Leave this empty only to study tours on generated samples.",
            optional=True,
        )
        options = ["Fewest sites", "Maximum coverage", "Capacitated coverage", "Shortest travel", "Covering tour"]
        self.add_choice("MODEL", "Model", "Each model works like the tool of that name.", options, default=COVERAGE)
        self.add_text(
            "COUNTS",
            "Numbers of new sites, such as 1-8",
            "The model “Fewest sites” does not use this list, because it finds the number itself.",
        )
        self.add_text(
            "RADII", "Reaches, such as 200, 300", "Leave this empty to use 300, or no limit for “Shortest travel”."
        )
        plan.declare_context(self)
        self.add_text(
            "CAPACITY_FACTORS",
            "Capacity factors, such as 1, 1.5, 2",
            "Each factor multiplies the capacity. If no capacity is given, it multiplies the total load divided by "
            "the number of candidates.",
            advanced=True,
        )
        self.add_text(
            "BETAS", "Balances of the tour, such as 0-1 step 0.1", "Leave this empty to use 0.5.", advanced=True
        )
        rules.declare_capacity(self)
        rules.declare_budget(self)
        for tool in _TOOLS.values():
            tool.declare_options(self)
        rules.declare_changes(self)
        truck.declare_depot(self, advanced=True)
        truck.declare_details(self)
        self.add_number(
            "SAMPLES",
            "Candidate samples",
            "Repeats a tour study on this many generated sets of candidates. That shows how much the choice of "
            "candidates matters.",
            0,
            whole=True,
            most=50,
            advanced=True,
        )
        self.add_number(
            "SAMPLE_CANDIDATES",
            "Candidates in a sample",
            "The candidates are generated as in “Generate candidates”.",
            50,
            whole=True,
            least=1,
            advanced=True,
        )
        generate_candidates.declare_sample_size(self)
        self.add_text(
            "DASK_SCHEDULER",
            "Dask scheduler",
            "The address of a cluster that you trust. Its workers then solve the scenarios. Leave this empty to solve "
            "them on this computer.",
            advanced=True,
        )
        plan.declare_details(self, floors=True)
        self.parameterDefinition("DISTRICTS").setHelp(
            tr("The areas that have a minimum share or a minimum number of sites.")
        )
        self.add_sink("SCENARIOS", "Scenarios", "One row for each scenario.", compat.ANY_TABLE)
        self.add_sink(
            "FREQUENCY", "How often each site is chosen", "Every site, with its share of the scenarios.", compat.POINTS
        )
        self.add_sink(
            "SITES",
            "Sites of each scenario",
            "All sites in one layer. The field “scenario” tells the scenarios apart.",
            compat.POINTS,
        )
        self.add_sink(
            "STABILITY", "Stability over samples", "Means and coefficients of variation.", compat.ANY_TABLE, False
        )
        report_parameters.declare(self)
        self.add_values(SCENARIO_COUNT="Scenarios that were run")

    def work(self, run: Run) -> Sweep:
        model = run.choice("MODEL")
        run = _for_model(run, model)
        scenarios = _scenarios(run, model)
        study, sample = _read_study(run, model, scenarios)
        # Each scenario sets the count and the balance anew.
        options = CoveringTourModel(count=0, beta=0) if model == TOUR else _TOOLS[model].read_model(run)
        job = SweepJob(study.facts(), options, plan.read_search(run), scenarios, sample, run.text("DASK_SCHEDULER"))
        return _write(run, study, job, _solve(run, job))


def _write(run: Run, study: Study, job: SweepJob, rows: list[Outcome]) -> Sweep:
    paper = report_parameters.paper(run, study.plane, study.weight_name, float(study.weight.sum()))
    truck_unit, existing = study.truck.unit if study.truck else "", study.sites.existing
    sweep = Sweep(paper, study.reach, truck_unit, job.model, rows, len(job.scenarios), job.sample, existing)
    changing = np.flatnonzero(sweep.chosen != existing * len(sweep.solved)).tolist()
    sweep.names = dict(zip(changing, study.names.of(changing)))
    sweep.box = paper.extent or views.framing(
        study.plane, study.demand.xy, study.weight, study.sites.xy[(sweep.chosen > 0) & ~existing]
    )
    makers = {
        "FREQUENCY": lambda: sweep_layers.frequency(sweep, study),
        "SITES": lambda: sweep_layers.sites(sweep, study),
        "SCENARIOS": lambda: sweep_layers.scenarios(sweep, study),
        "STABILITY": lambda: sweep_layers.stability(sweep),
        "HOMES": lambda: maps.dots(study.demand.xy, study.frame.crs, symbols.small_dot(SERVED_TODAY), tr("Homes")),
    }
    report_parameters.write(run, sweep, makers, lambda: maps.streets(study.names.addresses))
    return sweep


def _for_model(run: Run, model: int) -> Run:
    """Without the parameters that this model has no use for."""
    parameters = dict(run.parameters)
    for group, models in _ONLY_FOR.items():
        if model in models:
            continue
        for name in group:
            if run.is_changed(name) and name in _RULES:
                raise stop(
                    "This MODEL cannot keep to {name}. Choose another model, or clear it.",
                    Cure({name: None}),
                    name=name,
                )
            if run.is_changed(name):
                log.warn("{name} has no effect on this model.", name=name)
            parameters.pop(name, None)
    if model in _ONLY_FOR["BUDGET",]:
        plan.check_site_cost(run)
    run.truck_profile = "TRUCK_PROFILE" if model == TOUR else ""
    return run.but(parameters)


def _scenarios(run: Run, model: int) -> list[Scenario]:
    for one, many in (("COUNT", "COUNTS"), ("RADIUS", "RADII"), ("BETA", "BETAS")):
        if run.parameters.get(one) and not run.has(many):  # the other tools' parameter would be passed over
            raise stop("This tool takes a list: write {many} for {one}.", one=one, many=many)
    counts, radii, betas = map(run.numbers, ("COUNTS", "RADII", "BETAS"))
    factors = run.numbers("CAPACITY_FACTORS") or ([1.0] if model == CAPACITATED else [])
    if model != FEWEST and not counts and not run.has("BUDGET"):
        raise stop("List the numbers of new sites to compare (COUNTS), such as 1-8.")
    if any(count % 1 for count in counts) or 0 in radii or any(beta > 1 for beta in betas):
        raise stop("COUNTS must be whole numbers, RADII more than 0, and BETAS from 0 to 1.")
    lists: list[Any] = [
        list(map(int, counts)),
        radii or ([300.0] if model != SHORTEST else []),
        factors,
        betas or ([0.5] if model == TOUR else []),
        range(1, (run.whole("SAMPLES") or 0) + 1),
    ]
    if (total := math.prod(len(values) or 1 for values in lists)) > MAX_SCENARIOS:
        raise stop(
            "The lists make {n} scenarios, and the limit is {limit}. Shorten them.", n=total, limit=MAX_SCENARIOS
        )
    # The count changes fastest, since the plan for one site less is the best start.
    combinations = product(*(values or [None] for values in reversed(lists)))
    return [Scenario(number, *reversed(values)) for number, values in enumerate(combinations, 1)]


def _read_study(run: Run, model: int, scenarios: list[Scenario]) -> tuple[Study, Ints]:
    """Also returns each site's candidate sample."""
    run.settle("CAPACITY_FACTORS", scenarios[0].factor)
    radius = max((scenario.radius for scenario in scenarios if scenario.radius), default=None)
    run.settle("RADIUS", radius)
    travel.check(run)
    sampled = _sampled_candidates(run, scenarios[0].radius or 0) if run.whole("SAMPLES") else None
    if sampled is None and not run.has("CANDIDATES"):
        raise stop("Give the candidate sites (CANDIDATES). Generate candidates can propose some.")
    study = plan.complete(run, town_parameters.read(run, sampled))
    if model == TOUR:
        study = replace(study, truck=truck.read(run, study))
    if scenarios[0].factor is not None and not run.has("CAPACITY"):
        study = replace(study, rules=replace(study.rules, capacity=_even_capacities(study)))
    return study, study.sites.gather(np.array(sampled.column(0)) if sampled else 0, 0, of_added=0).astype(int)


def _even_capacities(study: Study) -> Floats:
    load, given = study.rules.load, study.rules.capacity
    share = float((study.weight if load is None else load).sum()) / len(study.sites.candidates or study.sites)
    log.tell("At a factor of 1 a site holds {load}: the total load ÷ the number of candidates.", load=share)
    return np.full(len(study.sites), share) if given is None else np.where(np.isinf(given), share, given)


def _sampled_candidates(run: Run, radius: float) -> InputLayer:
    if run.has("CANDIDATES") or run.has("COST_TABLE") or run.has("CANDIDATE_ID"):
        raise stop(
            "SAMPLES generates the candidates. Clear CANDIDATES, their id field and any cost table, or set "
            "SAMPLES to 0."
        )
    homes = demand.read_layer(run)
    frame = run.frame(homes.crs)
    placing = generate_candidates.by_covering(run, run.whole("SAMPLE_CANDIDATES") or 1, travel.in_metres(run, radius))
    network = streets.read_layer(run, run.layer("NETWORK")) if run.has("NETWORK") else None
    one_reach = run.but({**run.parameters, "DEMAND_RADIUS": None})
    answer = trip.run(generate_candidates.job_for(one_reach, frame, homes, placing, network))
    rows, shapes = answer.sample[:, None].tolist(), list(points(answer.xy))
    return InputLayer.of_rows(tr("Samples"), {"of_sample": compat.INTEGER}, rows, crs=frame.crs, geometries=shapes)


def _solve(run: Run, job: SweepJob) -> list[Outcome]:
    """The scenarios that finish, even if the run is cancelled."""
    rows: list[Outcome] = []

    def take(row: Any) -> None:
        if isinstance(row, Solved):
            with speaking(""):
                gap = gap_in_words(row.figures.gap)
            outcome = Note("{share:%} served (gap {gap}).", share=row.figures.covered_share, gap=gap)
        else:
            outcome = row.reason
        rows.append(row)
        log.tell("Scenario {n} of {all}: {outcome}", n=row.scenario.number, all=len(job.scenarios), outcome=outcome)

    try:
        trip.run(job, on_part=take)
    except QgsProcessingException:
        if not (rows and log.is_cancelled()):
            raise
        run.outputs.outlast_cancel()
    if not any(isinstance(row, Solved) for row in rows):
        first, *others = {str(row.reason): row.reason for row in rows if isinstance(row, Unsolved)}.values()
        raise stop("No scenario has a plan. {why}", why=first.then(others[0]) if others else first)
    return sorted(rows, key=lambda row: row.scenario.number)
