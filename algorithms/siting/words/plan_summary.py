"""A plan in a few plain sentences: what opens, who is served, who is not and why, and whether it is proven."""

from __future__ import annotations

import math

import numpy as np

from ....engine.arrays import Mask
from ....i18n import said, tr
from ... import gaps
from ...travel.cost_units import with_unit
from ..solved_plan import SolvedPlan
from . import fairness
from .years import year_by_year

_MOST_NAMED = 20


def amount(solved: SolvedPlan, demand: Mask) -> str:
    """Some of the demand, in points and in weight."""
    study, count = solved.study, int(demand.sum())
    if study.pieces.are_cut:
        return tr("a weight of {weight}", weight=study.weight[demand].sum())
    if not study.weight_name:
        return tr("{n} demand {n:point|points}", n=count)
    return tr("{n} demand {n:point|points} (weight {weight})", n=count, weight=study.weight[demand].sum())


def what_opens(solved: SolvedPlan) -> list[str]:
    """The sites."""
    new, kept = len(solved.new_sites), len(solved.open_sites) - len(solved.new_sites)
    listed = solved.study.sites.listed
    material = listed.materials.title if listed else ""
    if solved.is_audit:
        if material:
            return [tr("There {n:is|are} {n} {n:site|sites} for {material} today.", n=kept, material=material)]
        return [tr("There {n:is|are} {n} {n:site|sites} today.", n=kept)]
    opened = solved.labels(solved.new_sites)
    sentences = [
        tr("{n} new {n:site opens|sites open}: {names}.", n=new, names=opened) if new else tr("No new site opens.")
    ]
    if kept and material:
        sentences.append(
            tr("{n} existing {n:site|sites} for {material} {n:stays|stay} open.", n=kept, material=material)
        )
    elif kept:
        sentences.append(tr("{n} existing {n:site stays|sites stay} open.", n=kept))
    if solved.answer.round:
        sentences.append(
            tr("The truck's round is {length} long.", length=solved.study.far(solved.answer.round.length, truck=True))
        )
    if len(off := solved.off_the_round):
        sentences.append(
            tr(
                "Off the round, since the truck cannot get there: {names}.",
                names=", ".join(solved.labels(off[:_MOST_NAMED])) + ", …" * (len(off) > _MOST_NAMED),
            )
        )
    if len(closed := solved.closed_sites):
        sentences.append(
            tr(
                "{n} existing {n:site is|sites are} given up: {names}.",
                n=len(closed),
                names=solved.labels(closed),
            )
        )
    return [" ".join(sentences)]


def spending(solved: SolvedPlan) -> list[str]:
    """Where there is a budget."""
    if (budget := getattr(solved.model, "budget", None)) is None:
        return []
    price = solved.study.rules.site_cost
    spent, saved = (
        len(rows) if price is None else price[rows].sum() for rows in (solved.new_sites, solved.closed_sites)
    )
    sentence = tr("The budget is {budget}; the new sites cost {spent}.", budget=budget, spent=spent)
    return [sentence + (" " + tr("Those given up are taken to save {saved}.", saved=saved)) * bool(saved)]


def finding(solved: SolvedPlan) -> str:
    """Who is served, in one sentence."""
    study = solved.study
    about = {"covered": solved.figures.covered, "total": study.weight.sum(), "share": solved.figures.covered_share}
    if study.weight_name:
        who = tr("{covered} of {total} ({share:%}, counting “{weight}”)", weight=study.weight_name, **about)
    else:
        who = tr("{covered} of {total} demand points ({share:%})", **about)
    if study.radius is None:
        return tr("{who} are served.", who=who)
    return tr("{who} are served within {reach}.", who=who, reach=study.reach + study.how)


def if_nobody_is_sent(solved: SolvedPlan) -> list[str]:
    """To follow the headline of a plan that sends some past their nearest site."""
    if solved.covered_by_nearest >= solved.figures.covered * (1 - 1e-9):
        return []
    share = solved.covered_by_nearest / solved.study.weight.sum()
    return [
        tr(
            "That holds if each home goes where it is sent. If each goes to the nearest site, {share:%} are served.",
            share=share,
        )
    ]


def who_is_served(solved: SolvedPlan) -> list[str]:
    """Coverage, tiers and travel."""
    study, sentences = solved.study, [finding(solved), *if_nobody_is_sent(solved)]
    for tier, limit in enumerate(solved.answer.inner_radii, 1):
        near = study.weight[(solved.trips.tier > 0) & (solved.trips.tier <= tier)].sum()
        sentences.append(tr("{weight} of them are within {reach}.", weight=near, reach=study.far(limit)))
    if solved.figures.covered:
        sentences.append(
            tr(
                "Their trip is {mean} on average, and {most} at most.",
                mean=study.far(solved.figures.mean_cost) + (study.how if study.radius is None else ""),
                most=study.far(solved.figures.max_cost),
            )
        )
    return [" ".join(sentences)]


def who_goes_farther(solved: SolvedPlan) -> list[str]:
    """How much the capacities depend on people doing as the plan says."""
    detours, capacity = solved.answer.detours, solved.study.rules.capacity
    if detours is None or capacity is None or not detours.load.any():
        return []
    if detours.sent_past.any():
        sentence = tr("Sent past their nearest open site: {who}.", who=amount(solved, detours.sent_past))
    else:
        sentence = tr("Nobody is sent past their nearest open site.")
    return [" ".join([sentence, *_if_all_went_nearest(solved)])]


def _if_all_went_nearest(solved: SolvedPlan) -> list[str]:
    detours, capacity = solved.answer.detours, solved.study.rules.capacity
    if detours is None or capacity is None or not detours.load.any():
        return []
    with np.errstate(divide="ignore"):
        fill = np.divide(detours.load, capacity, out=np.zeros(len(capacity)), where=detours.load > 0)
    site, sentences = int(fill.argmax()), []
    if not detours.sent_past.any() and (fill[site] <= 1 + 1e-9 or solved.trips.too_heavy.any()):
        return []  # NEAREST is no cure for those
    about = {"name": solved.labels([site])[0], "load": detours.load[site], "capacity": capacity[site]}
    if np.isinf(fill[site]):
        sentences.append(
            tr("If everyone went to the nearest, site {name} would get {load}, and holds nothing.", **about)
        )
    elif fill[site]:
        sentences.append(
            tr(
                "If everyone went to the nearest, the fullest site, {name}, would be {fill:%} full: a load of {load} "
                "where it holds {capacity}.",
                fill=fill[site],
                **about,
            )
        )
    sentences.append(tr("Set NEAREST to look for a plan whose capacities hold when they do."))
    if solved.study.sites.today:
        sentences.append(tr("A site that overflows today may then stay as full as it is."))
    return sentences


def who_is_not(solved: SolvedPlan) -> list[str]:
    """Each reason, with its cure."""
    study, sentences = solved.study, []
    if (uncovered := solved.having("uncovered")).any():
        sentences.append(tr("Left out because no open site is in reach: {who}.", who=amount(solved, uncovered)))
    if (heavy := solved.trips.too_heavy).any():
        sentences.append(
            tr("Left out for bringing more than any open site in reach can hold: {who}.", who=amount(solved, heavy))
        )
    if (full := solved.having("full") & ~heavy).any():
        sentences.append(tr("Left out because the sites in reach are full: {who}.", who=amount(solved, full)))
    if (unreachable := solved.having("unreachable")).any() and solved.trips.nearest_any is not None:
        nearest = solved.trips.nearest_any[unreachable]
        sentence = tr("Left out because not even a candidate is in reach: {who}.", who=amount(solved, unreachable))
        if np.isfinite(nearest).any():
            needed = nearest[np.isfinite(nearest)].max()
            step = 1 if needed >= 100 else 0.01
            radius = with_unit(math.ceil(needed / step - 1e-9) * step, study.unit)
            some = tr("A radius of {radius} would reach {n} of them.", radius=radius, n=np.isfinite(nearest).sum())
            sentence += " " + (
                some if np.isinf(nearest).any() else tr("A radius of {radius} would reach them.", radius=radius)
            )
        if np.isinf(nearest).any():
            sentence += " " + tr(
                "For {n} of them there is no way to any site, whatever the radius.", n=np.isinf(nearest).sum()
            )
        sentences.append(sentence)
    if (unlocated := solved.having("unlocated")).any():
        sentences.append(tr("Left out for lack of a usable position: {who}.", who=amount(solved, unlocated)))
    return sentences


def how_good(solved: SolvedPlan) -> list[str]:
    """The proof, or the gap."""
    if solved.is_audit:
        return []
    if solved.figures.proven and getattr(solved.model, "only_order", False):
        return [tr("This order is proven optimal: no other order of these sites does better.")]
    if solved.figures.proven:
        return [tr("This plan is proven optimal: no other choice among these sites does better.")]
    if not solved.figures.gap and solved.answer.round:
        return [
            tr(
                "No round covers more, but this one is not proven the shortest that covers as much. "
                "A longer TIME_LIMIT may shorten it."
            )
        ]
    if not solved.figures.gap:
        return [
            tr(
                "No plan does better on the main figure; the inner tiers are not proven best. "
                "A longer TIME_LIMIT may improve them."
            )
        ]
    sentence = tr(
        "This plan is not proven optimal, but {distance}: it scores {objective}, "
        "and no plan can do better than {bound}. A longer TIME_LIMIT may narrow that.",
        distance=gaps.clause(solved.figures.objective, solved.figures.bound, solved.figures.gap),
        objective=solved.figures.objective,
        bound=solved.figures.bound,
    )
    if solved.answer.round:
        sentence += " " + tr("The score weighs the round's length against those who are left out; less is better.")
    if solved.answer.timetable:
        sentence += " " + tr("The score is the weight served, summed over the years.")
    if solved.study.rules.nearest and solved.study.rules.capacity is not None:
        sentence += " " + tr("In a large case part of that gap is the price of NEAREST itself, and stays.")
    return [sentence]


def worst_district(solved: SolvedPlan) -> list[str]:
    """Where the smallest share is served."""
    districts = solved.study.districts
    if districts is None or np.count_nonzero(total := solved.by_district(solved.study.weight)) < 2:
        return []
    served = solved.by_district(solved.study.weight * solved.having("served"))
    shares = np.divide(served, total, out=np.full(len(total), np.inf), where=total > 0)
    return [
        tr(
            "The worst served district is {name}, at {share:%}.",
            name=districts.names[shares.argmin()],
            share=shares.min(),
        )
    ]


def remarks(solved: SolvedPlan) -> list[str]:
    """What the model has to add."""
    return [said(note) for note in solved.answer.notes if not note.caveat]


def advice(solved: SolvedPlan) -> list[str]:
    """What is for the planner's eyes more than for the council's."""
    return [*remarks(solved), *filter(None, [" ".join(_if_all_went_nearest(solved))])]


def summary(solved: SolvedPlan) -> list[str]:
    """All of it."""
    parts = (
        *(what_opens, who_is_served, year_by_year, spending, who_goes_farther, who_is_not),
        *(worst_district, fairness.summary, remarks, how_good),
    )
    return [sentence for part in parts for sentence in part(solved)]
