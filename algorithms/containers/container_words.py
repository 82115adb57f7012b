"""A container plan in sentences, for the log, the report and the panel."""

from collections import Counter
from collections.abc import Iterator

from ...engine.messages import number
from ...i18n import said, tr
from ...reports.counted import round_percents
from ...reports.page import paragraph
from ..siting.words import change_words, fairness, plan_words
from .container_facts import ContainerFacts, StreamOutcome

_UNSPENT = _UNUSED = 0.1  # of a budget, and of the cost: more is worth a word


def finding(plan: ContainerFacts) -> str:
    *others, last = plan.streams
    *before, after = round_percents(*(state.share for state in (plan.today, plan.planned) if state))
    about = {
        "cost": plan.paper.money(plan.yearly_cost),
        "people": plan.paper.counted.many,
        "streams": tr("{others} and {last}", others=", ".join(others), last=last) if others else last,
        "reach": plan.reaches + plan.reach.how,
        "after": after,
    }
    if not before:
        return tr("For {cost} a year, {after} of {people} have {streams} containers within {reach}.", **about)
    return tr(
        "For {cost} a year, {after} of {people} have {streams} containers within {reach}; today {before} do.",
        before=before,
        **about,
    )


def purchase(plan: ContainerFacts) -> str:
    if not plan.order:
        return tr("No container is bought.")
    where = tr("{n} new {n:site|sites}", n=len(plan.new_sites))
    if plan.refitted:
        where = tr("{new} and {n} of today's", new=where, n=plan.refitted)
    count, price = sum(item.count for item in plan.order), plan.paper.money(plan.investment)
    return tr("{n} {n:container is|containers are} bought for {price}, for {where}.", n=count, price=price, where=where)


def cost(plan: ContainerFacts) -> str:
    whole, each, today = map(
        plan.paper.money, (plan.yearly_cost, plan.yearly_cost / plan.paper.counted.total, plan.whole_cost_today)
    )
    return paragraph(
        tr("The whole system costs {cost} a year, which is {each} a person.", cost=whole, each=each),
        tr("Today's containers are assumed to cost {cost} a year.", cost=today) if plan.today_cost else "",
        tr("That includes disposal fees and sales.") if plan.has_fees else "",
    )


def tonnes(amount: float) -> str:
    return number(round(amount, 0 if amount >= 100 else 1 if amount >= 1 else 2))


def collected(plan: ContainerFacts) -> str:
    """Nothing for a plan that was stored without its tonnes."""
    if not (in_all := plan.tonnes("tonnes_in_all")):
        return ""
    missed = in_all - plan.tonnes()
    return paragraph(
        tr("The containers collect {n} of the {all} tonnes a year.", n=tonnes(plan.tonnes()), all=tonnes(in_all)),
        tr("The other {n} tonnes are too far from any container, and are not collected.", n=tonnes(missed))
        if missed > 1e-9 * in_all
        else "",
    )


def basis(row: StreamOutcome) -> str:
    """Of today's tonnes."""
    if row.measured and row.measured < row.sites_today:
        return tr("measured at {n} of {all} sites", n=row.measured, all=row.sites_today)
    return tr("measured") if row.measured else tr("assumed")


def scaling(plan: ContainerFacts) -> Iterator[str]:
    for row in plan.outcomes:
        if row.scaled_by is not None:
            yield tr(
                "The measured sites for {stream} get {share:%} of what was assumed. The rest is scaled by that.",
                stream=row.stream.name,
                share=round(row.scaled_by, 2),
            )


def overflow(plan: ContainerFacts) -> str:
    """Today's, its cheaper cure, and what stays."""
    if plan.overflow:
        return paragraph(*_cures(plan))
    if not plan.sized:
        return (
            tr("Whether today's containers overflow is not known, since their sizes are not.") if plan.unsized else ""
        )
    if plan.unsized:
        return tr("None of today's containers whose size is known overflows.")
    return tr("None of today's containers overflows.")


def _cures(plan: ContainerFacts) -> Iterator[str]:
    ways, sites = Counter(site.cure for site in plan.overflow), len({site.site_id for site in plan.overflow})
    cures = {
        "emptyings": tr("more emptyings for {n}", n=ways["emptyings"]),
        "containers": tr("more containers for {n}", n=ways["containers"]),
        "both": tr("more emptyings and containers together for {n}", n=ways["both"]),
    }
    yield tr("Today, containers overflow at {n} {n:site|sites}.", n=sites)
    if len(plan.overflow) > sites:
        yield tr("Counting each stream, that is {n} cases.", n=len(plan.overflow))
    if curable := [words for cure, words in cures.items() if ways[cure]]:
        yield tr("Without a new site, the cheapest cure is {cures}.", cures=curable)
    if ways["none"]:
        yield tr("For {n}, only a new site helps.", n=ways["none"])
    if plan.still_overflowing:
        yield still_overflowing(plan)
        yield tr("More space there, or a candidate nearer to the homes, would help.")
    else:
        yield tr("With the plan, none overflows.")


def still_overflowing(plan: ContainerFacts) -> str:
    if not (names := plan.still_overflowing):
        return ""
    return tr("With the plan, {n} {n:site still overflows|sites still overflow}: {names}.", n=len(names), names=names)


def unused(plan: ContainerFacts) -> str:
    """Where the homes are one district and today's containers the whole town's, these swell the cost."""
    if plan.idle_cost <= _UNUSED * sum(plan.costs):
        return ""
    return tr(
        "{n} {n:container serves|containers serve} none of these homes, but {n:counts|count} for {cost} a year.",
        n=plan.idle,
        cost=plan.paper.money(plan.idle_cost),
    )


def remarks(plan: ContainerFacts) -> list[str]:
    told, budget, money = [*map(said, plan.notes), unused(plan)], plan.rules.budget, plan.paper.money
    if budget and (left := budget - sum(plan.costs)) > _UNSPENT * budget:
        unspent = tr("{left} of the budget of {budget} is not spent.", left=money(left), budget=money(budget))
        told.append(paragraph(unspent, "" if plan.proof.proven else tr("A longer search may find a use for it.")))
    return list(filter(None, told))


def imposed(plan: ContainerFacts) -> str:
    least, most = plan.space
    space = tr("{n} m²", n=most) if least == most else tr("{least} to {most} m²", least=least, most=most)
    return paragraph(
        *plan_words.imposed(plan),
        tr("Each new site takes every stream.") if plan.together else "",
        tr("A site has {space}, and containers are emptied at {fill:%} full or less.", space=space, fill=plan.max_fill),
    )


def _coverage(plan: ContainerFacts) -> Iterator[str]:
    for row in plan.outcomes:
        reach = plan.reach.far(row.stream.reach) + plan.reach.how
        yield tr("{name}: {share:%} within {reach} ({today:%} today).", name=row.stream.name, reach=reach, **vars(row))
    if len(plan.streams) > 1:
        yield tr("{share:%} have every stream.", share=plan.planned.share)


def checked(plan: ContainerFacts) -> str:
    """Of containers that were set by hand."""
    if plan.proof.aim != "given":
        return ""
    if not plan.breaches:
        return tr("With the containers that were set by hand, the plan keeps every rule.")
    broken = tr("With the containers that were set by hand, the plan breaks {n} {n:rule|rules}.", n=len(plan.breaches))
    return paragraph(broken, *map(said, plan.breaches))


def summary(plan: ContainerFacts) -> list[str]:
    return [
        checked(plan),
        paragraph(purchase(plan), plan_words.given_up(plan)),
        cost(plan),
        paragraph(*_coverage(plan)),
        paragraph(change_words.summary(plan), change_words.who_is_affected(plan)),
        paragraph(collected(plan), *scaling(plan)),
        overflow(plan),
        *plan_words.who_is_not(plan),
        fairness.summary(plan),
        *remarks(plan),
        plan_words.how_good(plan),
    ]
