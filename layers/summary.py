"""A plan in a few plain sentences: what opens, who is served, who is not and why, and whether it is proven."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Mask
from ..engine.messages import number
from ..i18n import tr
from .study import Answer


def amount(answer: Answer, demand: Mask) -> str:
    """Some of the demand, in points and in weight."""
    study, count = answer.study, int(demand.sum())
    if not study.weight_name:
        return tr("{n} demand {n:point|points}", n=count)
    return tr("{n} demand {n:point|points} (weight {weight})", n=count, weight=study.weight[demand].sum())


def what_opens(answer: Answer) -> list[str]:
    """The sites."""
    names = answer.study.sites.names()
    new, kept = len(answer.new_sites), len(answer.open_sites) - len(answer.new_sites)
    if answer.study.sites.candidates is None:
        return [tr("There {n:is|are} {n} {n:site|sites} today.", n=kept)]
    opened = [names[site] for site in answer.new_sites]
    sentences = [
        tr("{n} new {n:site opens|sites open}: {names}.", n=new, names=opened) if new else tr("No new site opens.")
    ]
    if kept:
        sentences.append(tr("{n} existing {n:site stays|sites stay} open.", n=kept))
    if "tour" in answer.result.arrays:
        sentences.append(
            tr("The truck's round is {length} long.", length=answer.study.far(answer["tour_length"], truck=True))
        )
    if len(closed := answer.closed_sites):
        sentences.append(
            tr(
                "{n} existing {n:site is|sites are} given up: {names}.",
                n=len(closed),
                names=[names[site] for site in closed],
            )
        )
    return [" ".join(sentences)]


def finding(answer: Answer) -> str:
    """Who is served, in one sentence."""
    study = answer.study
    about = {"covered": answer["covered"], "total": study.weight.sum(), "share": answer["covered_share"]}
    if study.weight_name:
        who = tr("{covered} of {total} ({share:%}, counting “{weight}”)", weight=study.weight_name, **about)
    else:
        who = tr("{covered} of {total} demand points ({share:%})", **about)
    if study.radius is None:
        return tr("{who} are served.", who=who)
    return tr("{who} are served within {reach}.", who=who, reach=study.far(study.radius))


def who_is_served(answer: Answer) -> list[str]:
    """Coverage, tiers and travel."""
    study, sentences = answer.study, [finding(answer)]
    for tier, limit in enumerate(answer["inner_radii"], 1):
        near = study.weight[(answer["tier"] > 0) & (answer["tier"] <= tier)].sum()
        sentences.append(tr("{weight} of them are within {reach}.", weight=near, reach=study.far(limit)))
    if answer["covered"]:
        sentences.append(
            tr(
                "Their trip is {mean} on average, and {most} at most.",
                mean=study.far(answer["mean_cost"]),
                most=study.far(answer["max_cost"]),
            )
        )
    return [" ".join(sentences)]


def who_is_not(answer: Answer) -> list[str]:
    """Each reason, with its cure."""
    study, sentences = answer.study, []
    if (uncovered := answer.having("uncovered")).any():
        sentences.append(tr("Left out because no open site is in reach: {who}.", who=amount(answer, uncovered)))
    if (full := answer.having("full")).any():
        sentences.append(tr("Left out because the sites in reach are full: {who}.", who=amount(answer, full)))
    if (unreachable := answer.having("unreachable")).any():
        nearest = answer["nearest_any"][unreachable]
        sentence = tr("Left out because not even a candidate is in reach: {who}.", who=amount(answer, unreachable))
        if np.isfinite(nearest).any():
            needed = nearest[np.isfinite(nearest)].max()
            step = 1 if needed >= 100 else 0.01
            radius = f"{number(math.ceil(needed / step - 1e-9) * step)} {study.unit}".strip()
            some = tr("A radius of {radius} would reach {n} of them.", radius=radius, n=np.isfinite(nearest).sum())
            sentence += " " + (
                some if np.isinf(nearest).any() else tr("A radius of {radius} would reach them.", radius=radius)
            )
        if np.isinf(nearest).any():
            sentence += " " + tr(
                "For {n} of them there is no way to any site, whatever the radius.", n=np.isinf(nearest).sum()
            )
        sentences.append(sentence)
    if (unlocated := answer.having("unlocated")).any():
        sentences.append(tr("Left out for lack of a usable position: {who}.", who=amount(answer, unlocated)))
    return sentences


def how_good(answer: Answer) -> list[str]:
    """The proof, or the gap."""
    if answer.study.sites.candidates is None:
        return []
    if answer["proven"]:
        return [tr("This plan is proven optimal: no other choice among these sites does better.")]
    if not answer["gap"]:
        return [
            tr(
                "No plan does better on the main figure; the inner tiers are not proven best. "
                "A longer TIME_LIMIT may improve them."
            )
        ]
    return [
        tr(
            "This plan is not proven optimal, but it is within {gap:%} of the best possible: it scores {objective}, "
            "and no plan can do better than {bound}. A longer TIME_LIMIT may narrow that.",
            **{name: answer[name] for name in ("gap", "objective", "bound")},
        )
    ]


def remarks(answer: Answer) -> list[str]:
    """What the model has to add."""
    return [tr(note["template"], **note["values"]) for note in answer["notes"]]


def summary(answer: Answer) -> list[str]:
    """All of it."""
    return [*what_opens(answer), *who_is_served(answer), *who_is_not(answer), *remarks(answer), *how_good(answer)]
