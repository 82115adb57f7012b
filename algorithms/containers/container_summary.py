"""A container plan in sentences, for the log and for the council."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.messages import percent
from ...i18n import tr
from ...reports.counted import round_percents
from .. import gaps
from ..siting.words import fairness, plan_summary
from ..siting.words.council import Council
from .containers import CURES, Containers

_UNSPENT = _UNUSED = 0.1  # of a budget, and of the cost: more is worth a word


def streams_in_words(found: Containers) -> str:
    """ "glass, paper and packaging"."""
    *others, last = found.names
    return tr("{others} and {last}", others=", ".join(others), last=last) if others else last


def reach_in_words(found: Containers) -> str:
    """To follow the word "within"."""
    reaches = [stream.reach for stream in found.model.streams]
    least, most = map(found.solved.study.far, (min(reaches), max(reaches)))
    return most if least == most else tr("{least} to {most}", least=least, most=most)


def purchase(found: Containers) -> str:
    """What is bought, and where it goes."""
    bought, existing = found.equipment.bought, found.solved.study.sites.existing
    if not bought.any():
        return tr("No container is bought.")
    about = {"n": bought.sum(), "price": found.money(found.equipment.investment), "new": len(found.solved.new_sites)}
    if old := int(np.count_nonzero(bought.any(axis=(0, 2)) & existing)):
        return tr(
            "{n} {n:container is|containers are} bought for {price}, for {new} new {new:site|sites} "
            "and {old} of today's.",
            old=old,
            **about,
        )
    return tr("{n} {n:container is|containers are} bought for {price}, for {new} new {new:site|sites}.", **about)


def cost(found: Containers) -> str:
    """Of the whole system."""
    yearly, today = found.equipment.yearly_cost, found.equipment.today_cost
    each = found.money(yearly / found.solved.study.weight.sum())
    sentence = tr(
        "The whole system costs {cost} a year, which is {each} a person.", cost=found.money(yearly), each=each
    )
    return sentence + (
        " " + tr("Today's containers, emptied as assumed, cost {cost}.", cost=found.money(today))
    ) * bool(today)


def overflow(found: Containers) -> list[str]:
    """Today's, its cheaper cure, and what stays."""
    if not found.equipment.today_cost and not found.model.stock.site.size:
        return []
    if np.isnan(found.model.stock.litres).all():
        return [tr("Whether today's containers overflow is not known, since their sizes are not.")]
    if not (count := len(found.cures)):
        if found.unsized.any():
            return [tr("None of today's containers whose size is known overflows.")]
        return [tr("None of today's containers overflows.")]
    ways = dict(zip(CURES, np.bincount(found.cures, minlength=len(CURES)).tolist()))
    cures = (
        tr("more emptyings for {n}", n=ways["emptyings"]),
        tr("more containers for {n}", n=ways["containers"]),
        tr("more emptyings and containers together for {n}", n=ways["both"]),
    )
    sites = len(np.unique(found.equipment.overflow.site))
    told = tr("Today, containers overflow at {sites} {sites:site|sites}.", sites=sites)
    sentences = [told, *[tr("Counting each stream, that is {n} cases.", n=count)] * (count > sites)]
    if curable := [words for words, number in zip(cures, ways.values()) if number]:
        sentences.append(tr("Without a new site, the cheapest cure is {cures}.", cures=", ".join(curable)))
    if ways["none"]:
        sentences.append(tr("For {n}, only a new site helps.", n=ways["none"]))
    if len(stays := np.flatnonzero(found.overfull.any(axis=0))):
        sentences.append(
            tr(
                "With the plan, {n} {n:site still overflows|sites still overflow}: {names}. More space there, or a "
                "candidate nearer to the homes, would help.",
                n=len(stays),
                names=found.solved.study.names.of(stays.tolist()),
            )
        )
    else:
        sentences.append(tr("With the plan, none overflows."))
    return sentences


def proof(found: Containers) -> str:
    """That no plan is better, or how much better one could be."""
    figures = found.solved.figures
    if figures.proven:
        return tr("This plan is proven optimal: under these rules and with this data, no other does better.")
    if found.model.budget is not None:
        return tr(
            "This plan is not proven the best, but none within the budget can give every stream to more than {most}. "
            "That is {gap} more.",
            most=np.ceil(figures.bound),
            gap=gaps.figure(figures.gap),
        )
    return tr(
        "This plan is not proven the cheapest, but no plan under these rules can cost less than {bound} a year, "
        "which is {gap:%} less.",
        bound=found.money(np.floor(figures.bound)),
        gap=figures.gap,
    )


def _unused(found: Containers) -> list[str]:
    """Where the homes are one district and today's containers the whole town's, these swell the cost."""
    idle = found.equipment.takes & (found.equipment.people == 0)
    if (paid := float(found.costs.sum(axis=(0, 3))[idle].sum())) <= _UNUSED * found.equipment.yearly_cost:
        return []
    told = tr(
        "{n} {n:container serves|containers serve} none of these homes, but {n:counts|count} for {cost} a year.",
        n=found.counts[idle].sum(),
        cost=found.money(paid),
    )
    return [told]


def remarks(found: Containers) -> list[str]:
    """What the model has to add."""
    told, budget = plan_summary.remarks(found.solved) + _unused(found), found.model.budget
    if budget and (left := budget - found.equipment.yearly_cost) > _UNSPENT * budget:
        unspent = tr(
            "{left} of the budget of {budget} is not spent.", left=found.money(left), budget=found.money(budget)
        )
        told.append(unspent + (" " + tr("A longer search may find a use for it.")) * (not found.solved.figures.proven))
    return told


def summary(found: Containers) -> list[str]:
    """For the log."""
    solved, study = found.solved, found.solved.study
    streams = [
        tr(
            "{stream}: {share:%} within {reach} ({today:%} today).",
            stream=own.name,
            share=share,
            today=today,
            reach=study.far(own.reach) + study.how,
        )
        for own, share, today in zip(found.model.streams, found.shares(), found.shares(today=True))
    ]
    every = [tr("{share:%} have every stream.", share=solved.figures.covered_share)] * (len(streams) > 1)
    closed = [tr("Given up: {names}.", names=solved.labels(solved.closed_sites))] * bool(len(solved.closed_sites))
    lost = solved.having("unlocated")
    unplaced = [tr("Left out for lack of a usable position: {who}.", who=plan_summary.amount(solved, lost))] * bool(
        lost.any()
    )
    lines = [[purchase(found), *closed], [cost(found)], streams + every, overflow(found), unplaced]
    return [
        *filter(None, map(" ".join, lines)),
        *fairness.summary(solved),
        *remarks(found),
        proof(found),
    ]


@dataclass(eq=False)
class ContainerCouncil(Council):
    """The served are those who have every stream."""

    found: Containers

    def finding(self) -> str:
        found, shares = self.found, [own.share for own in (self.today, self.planned) if own]
        about = {
            "cost": found.money(found.equipment.yearly_cost),
            "people": self.counted.many,
            "streams": streams_in_words(found),
            "reach": reach_in_words(found) + found.solved.study.how,
            **dict(zip(("before", "after")[-len(shares) :], round_percents(*shares))),
        }
        if self.today is None:
            return tr("For {cost} a year, {after} of {people} have {streams} containers within {reach}.", **about)
        return tr(
            "For {cost} a year, {after} of {people} have {streams} containers within {reach}; today {before} do.",
            **about,
        )

    def imposed(self) -> list[str]:
        model = self.found.model
        sentences = [*self.what_ifs(), *fairness.standard(self.solved), *self.rules_on_sites()]
        if model.budget is not None:
            sentences.append(tr("The yearly budget is {budget}.", budget=self.found.money(model.budget)))
        sentences += [tr("Each new site takes every stream.")] * model.together
        least, most = model.space.min(), model.space.max()
        space = tr("{n} m²", n=most) if least == most else tr("{least} to {most} m²", least=least, most=most)
        return [
            *sentences,
            tr(
                "A site has {space}, and containers are emptied at {fill} full or less.",
                space=space,
                fill=percent(model.max_fill),
            ),
        ]

    def out_of_reach(self) -> tuple[str, str]:
        if len(self.found.names) == 1:
            return super().out_of_reach()
        return tr("Some stream has no site in reach"), tr("Some stream has no possible site in reach")

    def proof(self) -> str:
        return proof(self.found)

    def caveats(self) -> list[str]:
        stays = int(self.found.overfull.any(axis=0).sum())
        missed = [tr("{n} of today's sites still {n:overflows|overflow}.", n=stays)] * bool(stays)
        return missed + _unused(self.found) + super().caveats()
