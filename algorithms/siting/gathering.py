"""Works a plan's facts out from the engine's answer."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...bridge import log
from ...engine.arrays import Floats, Mask, totals
from ...engine.floors import Floors
from ...engine.messages import EXAMPLES
from ...engine.plan import DEMAND_STATUSES
from ...engine.records import models
from ...engine.records.containers import ContainerModel
from ...engine.travel.costs import inclusive
from ...i18n import tr
from ...reports.counted import Counted
from .. import report_parameters
from ..proof import COSTS, Proof
from ..run import Run
from . import changes, geography
from .districts import FLOORS
from .facts import Band, District, FloorCost, Geography, Group, PlanFacts, Rules, Site, Standing, Tour, Year
from .solved_plan import SolvedPlan


def facts_of(run: Run, solved: SolvedPlan, band_limits: Sequence[float] = ()) -> PlanFacts:
    study, answer, figures = solved.study, solved.answer, solved.answer.figures
    if study.district_layer and answer.trips.district is not None and (outside := answer.trips.district < 0).any():
        counted = Counted.of(study.weight_name, run.text("WEIGHT_WORD"), float(study.weight.sum()))
        study.district_layer.caveat(
            "no district contains the homes of {who}.", who=counted(float(study.weight[outside].sum()))
        )
    price = np.ones(len(study.sites)) if study.rules.site_cost is None else study.rules.site_cost
    tier, sites, (today, planned) = answer.trips.tier, _sites(solved), _standings(solved)
    nearest_any = answer.trips.nearest_any
    farther = [] if nearest_any is None else nearest_any[solved.having("unreachable")].tolist()
    priced = study.rules.site_cost is not None or isinstance(solved.model, ContainerModel)
    paper = report_parameters.paper(run, study.plane, study.weight_name, float(study.weight.sum()), priced)
    return PlanFacts(
        paper,
        Proof(_aim(solved), figures.objective, figures.bound, figures.gap, figures.proven, figures.scope),
        study.reach,
        planned,
        today,
        sites,
        measures=list(_measures(solved)),
        groups=_groups(solved),
        tiers=[(limit, study.group((tier > 0) & (tier <= n))) for n, limit in enumerate(answer.inner_radii, 1)],
        mean_cost=figures.mean_cost,
        max_cost=figures.max_cost,
        needed_reach=max(filter(math.isfinite, farther), default=None),
        by_nearest=answer.detours.covered if answer.detours and answer.detours.sent_past.any() else None,
        fullest=_fullest(solved, sites),
        is_crowded_today=bool((solved.having("full") & answer.trips.served_today).any()),
        rules=_rules(solved),
        spent=float(price[solved.new_sites].sum()),
        saved=float(price[solved.closed_sites].sum()),
        tour=Tour(answer.round.length, study.truck.unit, answer.round.alpha) if answer.round and study.truck else None,
        years=_years(solved, price),
        districts=_districts(solved, judged=any(map(run.has, FLOORS))),
        floor_cost=_floor_cost(solved),
        bands=_bands(solved, band_limits) if band_limits else (),
        geography=geography.of(solved, paper.extent) if report_parameters.is_wanted(run) else Geography(),
        notes=[note for note in answer.notes if not note.caveat],
        since_draft=changes.since_draft(solved, sites),
        inputs=log.recalled("digest", lambda: _digest(run)) if log.current().steering else "",
    )


def _digest(run: Run) -> str:
    digest = hashlib.sha256()
    for _, layer in sorted(run.layers.items()):
        digest.update(repr(layer.rows).encode() + b"".join(bytes(shape.asWkb()) for shape in layer.geometries))
    return digest.hexdigest()


def _aim(solved: SolvedPlan) -> str:
    model, rules = solved.model, solved.study.rules
    if solved.is_audit:
        return "audit"
    if isinstance(model, ContainerModel):
        return "yearly cost" if model.budget is None else "served"
    if isinstance(model, models.FewestSitesModel):
        return "cost" if rules.site_cost is not None else "net sites" if rules.may_close else "sites"
    if isinstance(model, models.ShortestTravelModel):
        return "longest" if model.minimise == "worst" else "total"
    if isinstance(model, models.RolloutModel):
        return "order" if model.only_order else "years"
    if isinstance(model, models.MaxCoverageModel) and (model.availability < 1 or model.decay != "none"):
        return "use"
    return "round" if solved.answer.round else "served"


def _standings(solved: SolvedPlan) -> tuple[Standing | None, Standing]:
    """Today's and the plan's, whose trips are those of the same people."""
    trips, weight = solved.trips, solved.study.weight
    known = np.isfinite(trips.nearest_open + (0 if trips.nearest_today is None else trips.nearest_today)) & (weight > 0)

    def standing(is_open: Mask, served: Mask, nearest: Floats) -> Standing:
        mean = float(np.average(nearest[known], weights=weight[known])) if known.any() else None
        longest, total = float(nearest[known].max()) if known.any() else None, float(weight[served].sum())
        return Standing(int(is_open.sum()), total, total / float(weight.sum()), mean, longest)

    planned = standing(solved.answer.is_open, solved.having("served"), trips.nearest_open)
    if trips.nearest_today is None:
        return None, planned
    return standing(solved.study.sites.existing, trips.served_today, trips.nearest_today), planned


def _groups(solved: SolvedPlan) -> dict[str, Group]:
    trips, detours = solved.trips, solved.answer.detours
    masks = {
        **{status: solved.having(status) for status in DEMAND_STATUSES},
        **{outcome: solved.coming_out(outcome) for outcome in ("new", "lost")},
        "too heavy": trips.too_heavy,
        "full": solved.having("full") & ~trips.too_heavy,
        "out": ~solved.having("served"),
        "by new sites": solved.numbers[trips.site_of] > 0,
    }
    if trips.nearest_any is not None:
        masks["no way"] = solved.having("unreachable") & np.isinf(trips.nearest_any)
    if detours and detours.load.any():
        masks["sent past"] = detours.sent_past
    return {name: solved.study.group(mask) for name, mask in masks.items()}


def _measures(solved: SolvedPlan) -> dict[str, Floats]:
    """For each site; NaN where it has none."""
    rules, answer, load = solved.study.rules, solved.answer, solved.answer.takings.load
    measures = {}
    if rules.load is not None or rules.capacity is not None or solved.bin_size:
        measures["load"] = load
    if rules.capacity is not None:
        measures |= {"capacity": rules.capacity, "fill": load / np.where(rules.capacity > 0, rules.capacity, np.nan)}
    if solved.bin_size:
        measures["bins"] = np.ceil(load / solved.bin_size * (1 - 1e-9))
    if answer.round:
        measures["stop"] = np.where(answer.round.stop > 0, answer.round.stop, np.nan)
    if answer.timetable:
        measures["year"] = np.where(answer.timetable.year > 0, answer.timetable.year, np.nan)
    return measures


def _sites(solved: SolvedPlan) -> list[Site]:
    study, answer, rows = solved.study, solved.answer, np.append(solved.open_sites, solved.closed_sites)
    gain = np.full(len(study.sites), np.nan)
    gain[solved.new_sites] = answer.gains.gain
    figures = {**vars(answer.takings), "gain": gain, "sole": answer.sole, **_measures(solved)}
    roles = np.where(answer.is_open, study.roles, "closed").tolist()
    degrees = study.plane.degrees(study.sites.xy[rows]).tolist()
    return [
        Site(
            study.sites.ids[row],
            roles[row],
            label,
            solved.title(row),
            study.sites.xy[row].tolist(),
            position,
            added=study.sites.origin[row][0] is study.sites.added,
            name=study.names.own[row],
            street=solved.streets.get(row, ""),
            site_no=int(solved.numbers[row]) or None,
            colour=int(solved.colours[row]),
            **{name: _known(column[row]) for name, column in figures.items()},
        )
        for row, label, position in zip(rows.tolist(), solved.labels(rows), degrees)
    ]


def _known(figure: float) -> Any:
    return float(figure) if math.isfinite(figure) else None


def _fullest(solved: SolvedPlan, sites: list[Site]) -> Site | None:
    """None unless it tells something: that people are sent farther, or that NEAREST would cure an overflow."""
    detours, capacity, rows = solved.answer.detours, solved.study.rules.capacity, solved.open_sites
    if detours is None or capacity is None or not detours.load.any():
        return None
    with np.errstate(divide="ignore"):
        fill = np.divide(detours.load, capacity, out=np.zeros(len(capacity)), where=detours.load > 0)[rows]
    if not detours.sent_past.any() and (fill.max() <= 1 + 1e-9 or solved.trips.too_heavy.any()):
        return None
    return replace(sites[int(fill.argmax())], load=float(detours.load[rows[fill.argmax()]]), fill=_known(fill.max()))


def _rules(solved: SolvedPlan) -> Rules:
    study, rules, options = solved.study, solved.study.rules, vars(solved.model)
    return Rules(
        study.sites.listed.materials.title if study.sites.listed else "",
        study.names.of_banned(EXAMPLES + 1),
        int(study.sites.banned.sum()),
        options.get("budget"),
        options.get("counts") or (),
        options.get("budgets") or (),
        options.get("target_share"),
        options.get("redundancy", 1),
        rules.may_close,
        rules.spacing_m,
        has_prices=rules.site_cost is not None,
        has_capacity=rules.capacity is not None,
        nearest=rules.nearest,
    )


def _years(solved: SolvedPlan, price: Floats) -> list[Year]:
    table, model, study = solved.answer.timetable, solved.model, solved.study
    if table is None or not isinstance(model, models.RolloutModel):
        return []
    existing, count = study.sites.existing, len(table.covered)
    amounts = ~existing, existing, np.where(existing, -price, price)
    built, closed, spent = (totals(table.year, amount, count + 1)[1:] for amount in amounts)
    unspent = np.maximum(np.round((np.array(model.budgets or np.nan) - spent).cumsum(), 9), 0)
    gain = np.diff(np.append(study.weight[solved.trips.served_today].sum(), table.covered))
    columns = built, closed, spent, unspent, table.covered, table.covered / study.weight.sum(), gain, table.worth
    return [Year(year, *row) for year, row in enumerate(np.transpose(columns).tolist(), 1)]


def _districts(solved: SolvedPlan, judged: bool) -> list[District]:
    """They are `judged` if a floor was given, even one of 0."""
    part, trips, answer = solved.study.districts, solved.trips, solved.answer
    if part is None or trips.district is None or answer.site_district is None:
        return []
    weight, served = solved.study.weight, solved.having("served")
    floors = Floors(trips.district, answer.site_district, part.share, part.sites, part.names, answer.overlaps)
    total, covered = floors.summed(weight), floors.summed(weight * served)
    with np.errstate(invalid="ignore"):
        columns = (
            floors.summed(np.ones(len(weight))),
            total,
            covered,
            covered / total,
            floors.summed(weight * np.nan_to_num(trips.cost)) / covered,
            floors.summed(weight * trips.served_today) / total,
            np.array(part.names),
            floors.counted(answer.is_open),
            floors.share,
            floors.sites,
            floors.met(weight, served, answer.is_open) if judged else np.full(len(total), None),
            floors.share_met(weight, served),
        )
    return [District(*row) for row in zip(*(column.tolist() for column in columns))]


def _floor_cost(solved: SolvedPlan) -> FloorCost | None:
    if (free := solved.answer.without_floors) is None:
        return None
    plan, sign = solved.answer.figures, -1 if _aim(solved) in COSTS else 1
    spans = free.objective - plan.objective, free.objective - plan.bound, free.bound - plan.objective
    cost, least, most = (max(0.0, sign * span) for span in spans)
    return FloorCost(cost, least, most, free.objective, free.covered_share)


def _bands(solved: SolvedPlan, limits: Sequence[float]) -> list[Band]:
    """The last holds all who are farther, or have no way."""
    study = solved.study
    band = np.searchsorted([inclusive(limit) for limit in limits], solved.trips.nearest_open)
    titles = [*(tr("up to {reach}", reach=study.reach.far(limit)) for limit in limits), tr("farther, or no way")]
    count, weight = np.bincount(band, minlength=len(titles)), totals(band, study.weight, len(titles))
    share = weight / (weight.sum() or 1)
    figures: Any = [0, *limits], [*limits, np.inf], count, weight, share, share.cumsum()
    return [Band(title, *row) for title, row in zip(titles, np.transpose(figures).tolist())]
