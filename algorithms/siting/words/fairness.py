"""The districts' floors in words: what they ask, who meets them, and what they cost the town."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....engine.messages import number, percent
from ....engine.records.containers import ContainerModel
from ....engine.records.models import FewestSitesModel, RolloutModel
from ....i18n import tr
from ..solved_plan import SolvedPlan


def standard(solved: SolvedPlan) -> list[str]:
    """What the floors ask."""
    if (floors := solved.floors) is None:
        return []

    def span(figures: list[float], written: Callable[[float], str]) -> str:
        least, most = written(min(filter(None, figures), default=0)), written(max(figures))
        return least if least == most else tr("{least} to {most}", least=least, most=most)

    asks = [tr("{share} served", share=span(floors.share.tolist(), percent))] * bool(floors.share.any())
    sites = tr("{sites} {n:site|sites}", sites=span(floors.sites.tolist(), number), n=floors.sites.max())
    asks += [sites] * bool(floors.sites.any())
    if not asks:
        return []
    every = (floors.share + floors.sites).all()
    about = {"asks": tr(" and ").join(asks), "each": tr("Each district") if every else tr("Each district with a floor")}
    if isinstance(solved.model, RolloutModel):
        return [tr("{each} must have at least {asks} by the last year.", **about)]
    return [tr("{each} must have at least {asks}.", **about)]


def verdict(solved: SolvedPlan) -> list[str]:
    """Who meets them. Those that do not are named, from the worst."""
    if (floors := solved.floors) is None:
        return []
    if solved.meeting.all():
        return [tr("{n:The district meets its floor|All districts meet their floors}.", n=len(floors))]
    weight, served, sites = solved.study.weight, solved.having("served"), floors.counted(solved.answer.is_open)
    share, share_met = (
        floors.summed(weight * served) / np.maximum(floors.summed(weight), 1e-300),
        floors.share_met(weight, served),
    )
    failing = sorted(np.flatnonzero(~solved.meeting), key=lambda own: (share_met[own], share[own] - floors.share[own]))
    names = [
        f"{floors.names[own]} ({tr('{n} {n:site|sites}', n=sites[own]) if share_met[own] else percent(share[own])})"
        for own in failing
    ]
    return [
        tr(
            "{n} of {all} districts {n:falls|fall} short of {n:its|their} floor: {names}.",
            n=len(names),
            all=solved.judged.sum(),
            names=names,
        )
    ]


def floor_cost(solved: SolvedPlan) -> float | None:
    """By how much the best plan found without them does better."""
    if (free := solved.answer.without_floors) is None:
        return None
    return max(0.0, _sign(solved) * (free.objective - solved.figures.objective))


def _sign(solved: SolvedPlan) -> int:
    by_cost = isinstance(solved.model, ContainerModel) and solved.model.budget is None
    return -1 if by_cost or isinstance(solved.model, FewestSitesModel) else 1


def price(solved: SolvedPlan, people: Callable[[float], str] = number) -> list[str]:
    """That cost in a sentence. Unless both plans are proven, it comes with the range that the two bounds leave."""
    free, figures, cost, sign = solved.answer.without_floors, solved.figures, floor_cost(solved), _sign(solved)
    if free is None or cost is None:
        if solved.floors is None or solved.is_audit or not standard(solved):
            return []
        return [tr("What the floors cost is not known: the time ran out before a plan without them was found.")]
    by_sites = isinstance(solved.model, FewestSitesModel) and solved.study.rules.site_cost is None

    def amount(figure: float) -> str:
        if sign < 0:
            return tr("{n} {n:site|sites}", n=figure) if by_sites else number(round(figure, 0 if figure >= 100 else 2))
        return people(figure)

    least, most = max(0.0, sign * (free.objective - figures.bound)), max(0.0, sign * (free.bound - figures.objective))
    if most <= 1e-9 * abs(figures.objective):
        return [tr("The floors cost the town nothing: no plan without them does better.")]
    about = {"cost": amount(cost), "share": free.covered_share, "free": amount(free.objective)}
    if not cost:
        return [
            tr("No plan that does better without the floors was found; they cost {most} at most.", most=amount(most))
        ]
    if sign < 0:
        sentence = tr("The floors cost the town {cost} more: without them, {free} would do.", **about)
    elif isinstance(solved.model, RolloutModel):
        sentence = tr("The floors cost the town as a whole {cost}, summed over the years.", **about)
    else:
        sentence = tr("The floors cost the town as a whole {cost}: without them, {share:%} would be served.", **about)
    if least == most:
        return [sentence]
    return [
        sentence,
        tr("The true cost is proven to lie between {least} and {most}.", least=amount(least), most=amount(most)),
    ]


def summary(solved: SolvedPlan) -> list[str]:
    """For the log."""
    sentences = [*standard(solved), *verdict(solved), *price(solved)]
    return [" ".join(sentences)] * bool(sentences)
