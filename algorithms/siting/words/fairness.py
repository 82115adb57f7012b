"""The districts in words: what their floors ask, who meets them, and what they cost the town."""

from collections.abc import Callable

from ....engine.messages import Note
from ....i18n import number, percent, tr
from ....reports.page import paragraph
from ...proof import COSTS
from ..facts import PlanFacts


def standard(plan: PlanFacts) -> str:
    def span(figures: list[float], written: Callable[[float], str]) -> str:
        least, most = written(min(filter(None, figures))), written(max(figures))
        return least if least == most else tr("{least} to {most}", least=least, most=most)

    shares = [district.min_share for district in plan.districts]
    sites = [float(district.min_sites) for district in plan.districts]
    asks = [tr("{share} served", share=span(shares, percent))] if any(shares) else []
    if any(sites):
        asks.append(tr("{sites} {n:site|sites}", sites=span(sites, number), n=max(sites)))
    if not asks:
        return ""
    each = tr("Each district") if all(map(any, zip(shares, sites))) else tr("Each district with a minimum")
    about = {"asks": Note.both(*asks), "each": each}
    if plan.years:
        return tr("{each} must have at least {asks} by the last year.", **about)
    return tr("{each} must have at least {asks}.", **about)


def verdict(plan: PlanFacts) -> str:
    """Who meets them. Those that do not are named, from the worst."""
    if not plan.has_floors:
        return ""
    failing = [district for district in plan.districts if not district.meets]
    failing.sort(
        key=lambda district: (district.meets_share, (district.share if district.weight else 0) - district.min_share)
    )
    names = [
        f"{district.label} "
        f"({tr('{n} {n:site|sites}', n=district.n_sites) if district.meets_share else percent(district.share)})"
        for district in failing
    ]
    if not names:
        return tr("{n:The district meets its minimum|All districts meet their minimums}.", n=len(plan.districts))
    return tr(
        "{n} of {all} districts {n:is|are} below {n:its|their} minimum: {names}.",
        n=len(names),
        all=len(plan.judged),
        names=names,
    )


def price(plan: PlanFacts, in_full: bool = True) -> str:
    """Unless both plans are proven, the cost comes `in_full` with the range that the two bounds leave."""
    if (floors := plan.floor_cost) is None:
        unknown = tr(
            "It is not known what the districts' minimums cost. The time ran out before a plan without them was found."
        )
        return unknown if standard(plan) and not plan.is_audit else ""

    def amount(figure: float) -> str:
        if plan.proof.aim in ("sites", "net sites"):
            return tr("{n} {n:site|sites}", n=figure)
        return plan.paper.money(figure) if plan.proof.aim in COSTS else plan.paper.counted(figure)

    if floors.most <= 1e-9 * abs(plan.proof.objective):
        return tr("The districts' minimums cost the town nothing. No plan without them does better.")
    if not floors.cost:
        return tr(
            "No better plan was found without the districts' minimums. They cost at most {most}.",
            most=amount(floors.most),
        )
    about = {"cost": amount(floors.cost), "share": floors.free_share, "free": amount(floors.free_objective)}
    if plan.proof.aim in COSTS:
        sentence = tr(
            "The districts' minimums cost the town {cost} more. Without them, {free} would be enough.", **about
        )
    elif plan.years:
        sentence = tr(
            "Because of the districts' minimums, the town as a whole serves {cost} fewer, added up over the years.",
            **about,
        )
    else:
        sentence = tr(
            "Because of the districts' minimums, the town as a whole serves {cost} fewer. Without them, {share:%} "
            "would be served.",
            **about,
        )
    span = tr(
        "The true cost of the minimums is proven to lie between {least} and {most}.",
        least=amount(floors.least),
        most=amount(floors.most),
    )
    return paragraph(sentence, span) if in_full and floors.least != floors.most else sentence


def summary(plan: PlanFacts, in_full: bool = True) -> str:
    return paragraph(standard(plan), verdict(plan), price(plan, in_full))


def worst_district(plan: PlanFacts) -> str:
    if len(lived_in := [district for district in plan.districts if district.weight]) < 2:
        return ""
    worst = min(lived_in, key=lambda district: district.share)
    return tr("The district that is served worst is {label}, with {share:%}.", **vars(worst))
