"""A container plan in sentences, for the log, the report and the panel."""

from collections import Counter
from collections.abc import Iterator

from ...i18n import number, said, term, tr
from ...reports.counted import round_percents
from ...reports.page import paragraph
from ..siting.words import change_words, fairness, plan_words
from .container_facts import ContainerFacts, StreamOutcome

_UNSPENT = _UNUSED = 0.1  # of a budget, and of the cost: more is worth a word


def decision(plan: ContainerFacts) -> str:
    about = {"n": plan.bought, "price": plan.paper.money(plan.investment)}
    return paragraph(
        tr("Buy {n} {n:container|containers} for {price}.", **about) if plan.order else tr("Buy no new container."),
        tr("Open {n} new collection {n:site|sites}.", n=len(plan.new_sites)) if plan.new_sites else "",
        plan_words.closing(plan),
    )


def finding(plan: ContainerFacts) -> str:
    *others, last = map(term, plan.streams)
    *before, after = round_percents(*(state.share for state in (plan.today, plan.planned) if state))
    return paragraph(
        tr(
            "With this plan, {share} of {people} have containers for {streams} within {reach}.",
            share=after,
            people=plan.paper.counted.plural,
            streams=tr("{others} and {last}", others=", ".join(others), last=last) if others else last,
            reach=plan.reaches + plan.reach.how,
        ),
        *(tr("Today, {share} do.", share=share) for share in before),
    )


def purchase(plan: ContainerFacts) -> str:
    if not plan.order:
        return tr("No container is bought.")
    price = plan.paper.money(plan.investment)
    return paragraph(
        tr("The plan buys {n} {n:container|containers} for {price}.", n=plan.bought, price=price),
        tr("It opens {n} new {n:site|sites}.", n=len(plan.new_sites)),
        tr("It adds containers at {n} of today's sites.", n=plan.refitted) if plan.refitted else "",
    )


def cost(plan: ContainerFacts) -> str:
    money, counted = plan.paper.money, plan.paper.counted
    about = {"cost": money(plan.yearly_cost), "each": money(plan.yearly_cost / counted.total), "one": counted.singular}
    today, lacks_site_costs = money(plan.whole_cost_today), plan.new_sites and not any(plan.costs[3:])
    return paragraph(
        tr("The whole system then costs {cost} a year, which is {each} for each {one}.", **about),
        tr("Today's containers are assumed to cost {cost} a year.", cost=today) if plan.today_cost else "",
        tr("The cost of preparing the new sites is not included.") if lacks_site_costs else "",
        tr("These costs include disposal fees and sales.") if plan.has_fees else "",
        tr("A cost below 0 is an income.") if min(plan.yearly_cost, plan.whole_cost_today) < 0 else "",
    )


def tonnes(amount: float) -> str:
    return number(round(amount, 0 if amount >= 100 else 1 if amount >= 1 else 2))


def collected(plan: ContainerFacts) -> str:
    """Nothing for a plan that was stored without its tonnes."""
    if not (in_all := plan.tonnes("tonnes_in_all")):
        return ""
    text = tr("The containers collect {n} of the {all} tonnes a year.", n=tonnes(plan.tonnes()), all=tonnes(in_all))
    missed = in_all - plan.tonnes()
    others = tr("The other {n} tonnes are too far from any container, and are not collected.", n=tonnes(missed))
    return paragraph(text, others) if missed > 1e-9 * in_all else text


def basis(row: StreamOutcome) -> str:
    """Of today's tonnes."""
    if row.measured and row.measured < row.sites_today:
        return tr("measured at {n} of {all} sites", n=row.measured, all=row.sites_today)
    return tr("measured") if row.measured else tr("assumed")


def overflow(plan: ContainerFacts) -> str:
    """Today's, its cheaper cure, and what stays."""
    if plan.overflow:
        return paragraph(*_cures(plan))
    if plan.sized and plan.unsized:
        return tr("None of today's containers whose size is known overflows.")
    if plan.unsized:
        return tr("It is not known whether today's containers overflow, because their sizes are not known.")
    return tr("None of today's containers overflows.") if plan.sized else ""


def _cures(plan: ContainerFacts) -> Iterator[str]:
    ways, sites = Counter(site.cure for site in plan.overflow), len({site.site_id for site in plan.overflow})
    cures = {
        "emptyings": tr("more emptyings in {n} {n:case|cases}", n=ways["emptyings"]),
        "containers": tr("more containers in {n} {n:case|cases}", n=ways["containers"]),
        "both": tr("more emptyings and more containers in {n} {n:case|cases}", n=ways["both"]),
    }
    yield tr("Today, containers overflow at {n} {n:site|sites}.", n=sites)
    if len(plan.overflow) > sites:
        yield tr("That makes {n} cases, because each stream counts separately.", n=len(plan.overflow))
    if curable := [words for cure, words in cures.items() if ways[cure]]:
        yield tr("Without a new site, the cheapest remedy is {cures}.", cures=curable)
    if ways["none"]:
        yield tr("In {n} {n:case|cases}, only a new site helps.", n=ways["none"])
    if plan.still_overflowing:
        yield still_overflowing(plan)
        yield tr("More space at these sites would help, and so would a candidate site nearer to the homes.")
    else:
        yield tr("With the plan, no container overflows.")


def still_overflowing(plan: ContainerFacts) -> str:
    if not (names := plan.still_overflowing):
        return ""
    return tr("With the plan, containers still overflow at {n} {n:site|sites}: {names}.", n=len(names), names=names)


def unused(plan: ContainerFacts) -> str:
    """Where the homes are one district and today's containers the whole town's, these swell the cost."""
    if plan.idle_cost <= _UNUSED * sum(plan.costs):
        return ""
    return tr(
        "{n} {n:container serves|containers serve} none of these homes, but {n:adds|add} {cost} a year to the cost.",
        n=plan.idle,
        cost=plan.paper.money(plan.idle_cost),
    )


def remarks(plan: ContainerFacts) -> list[str]:
    told, budget, money = [*map(said, plan.notes), unused(plan)], plan.rules.budget, plan.paper.money
    if budget and (left := budget - sum(plan.costs)) > _UNSPENT * budget:
        unspent = tr("{left} of the budget of {budget} is not spent.", left=money(left), budget=money(budget))
        hope = "" if plan.proof.proven else tr("A longer search may find a use for this money.")
        told.append(paragraph(unspent, hope))
    return list(filter(None, told))


def imposed(plan: ContainerFacts) -> str:
    least, most = plan.space
    space = tr("{n} m²", n=most) if least == most else tr("{least} to {most} m²", least=least, most=most)
    return paragraph(
        checked(plan) if plan.breaches else "",
        *plan_words.imposed(plan),
        tr("The containers were set by hand at: {names}.", names="; ".join(plan.by_hand)) if plan.by_hand else "",
        tr("Each new site takes every stream.") if plan.together else "",
        tr(
            "A site has {space} for containers. If the emptyings are evenly spaced, a container gets at most {fill:%} "
            "full.",
            space=space,
            fill=plan.max_fill,
        ),
    )


def _coverage(plan: ContainerFacts) -> Iterator[str]:
    for row in plan.outcomes:
        reach = plan.reach.far(row.stream.reach) + plan.reach.how
        yield tr(
            "{name}: {share:%} within {reach} ({today:%} today).", name=term(row.stream.name), reach=reach, **vars(row)
        )
    if len(plan.streams) > 1:
        yield tr("{share:%} have every stream within reach.", share=plan.planned.share)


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
        collected(plan),
        overflow(plan),
        *plan_words.who_is_not(plan),
        fairness.summary(plan),
        *remarks(plan),
        plan_words.how_good(plan),
    ]
