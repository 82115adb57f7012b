"""A plan in sentences, for the log, the report and the panel."""

import math
from collections.abc import Iterable, Iterator

from ....i18n import number, said, term, tr
from ....reports.counted import round_percents
from ....reports.page import paragraph
from ...travel.cost_units import trip_in_words, with_unit
from ..facts import PlanFacts, Site, Standing
from . import change_words, fairness

_MOST_NAMED = 20


def labels(sites: Iterable[Site]) -> list[str]:
    return [site.label for site in sites]


def trip(plan: PlanFacts, standing: Standing) -> str:
    """The average trip, or the longest where that was the aim."""
    return plan.reach.far(standing.longest_trip if plan.proof.aim == "longest" else standing.mean_trip)


def decision(plan: PlanFacts) -> str:
    """What the council is asked for. An audit asks for nothing."""
    if plan.is_audit:
        return ""
    about = {"n": len(plan.new_sites), "material": plan.rules.material}
    opening = tr("Open {n} new collection {n:site|sites}.", **about)
    if plan.rules.material:
        opening = tr("Open {n} new collection {n:site|sites} for {material}.", **about)
    years = tr("Build them over {n} years.", n=len(plan.years)) if plan.years[1:] and plan.new_sites else ""
    return paragraph(opening if plan.new_sites else tr("Open no new collection site."), years, closing(plan))


def closing(plan: PlanFacts) -> str:
    return tr("Close {n} of today's sites.", n=len(plan.closed_sites)) if plan.closed_sites else ""


def finding(plan: PlanFacts) -> str:
    today, planned = plan.today, plan.planned
    about = {"people": plan.paper.counted.plural, "reach": plan.within + plan.reach.how}
    if not plan.within:
        about["after"] = trip(plan, planned) + plan.reach.how
        before = tr("Today it is {before}.", before=trip(plan, today)) if today else ""
        if plan.proof.aim == "longest":
            return paragraph(tr("With this plan, the longest trip to a site is {after}.", **about), before)
        return paragraph(tr("With this plan, the average trip to a site is {after}.", **about), before)
    *before_plan, about["share"] = round_percents(*(state.share for state in (today, planned) if state))
    if plan.is_audit:
        return tr("Today, {share} of {people} have a site within {reach}.", **about)
    share = tr("With this plan, {share} of {people} have a site within {reach}.", **about)
    return paragraph(share, *(tr("Today, {share} do.", share=before) for before in before_plan))


def cost(plan: PlanFacts) -> str:
    money = plan.paper.money
    if plan.is_audit:
        return ""
    if not plan.rules.has_prices:
        return tr("The cost is not estimated, because no prices were given.")
    return paragraph(
        tr("The new sites cost {cost}.", cost=money(plan.spent)),
        tr("Closing sites is assumed to save {saved}.", saved=money(plan.saved)) if plan.saved else "",
        tr("The budget is {budget}.", budget=money(plan.rules.budget)) if plan.rules.budget is not None else "",
    )


def if_nobody_is_sent(plan: PlanFacts) -> str:
    """To follow the figure of a plan that sends some past their nearest site."""
    if plan.by_nearest is None or plan.by_nearest >= plan.planned.served * (1 - 1e-9):
        return ""
    return tr(
        "That is true if each home uses the site that the plan gives it. If each home uses its nearest site, "
        "{share:%} are served.",
        share=plan.by_nearest / plan.paper.counted.total,
    )


def gain(plan: PlanFacts) -> str:
    if plan.today is None:
        gained = tr("The sites serve {who}.", who=plan.who("served"))
    elif not plan.within:
        gained = tr("The new sites serve {who}.", who=plan.who("by new sites"))
    elif plan.is_crowded_today:
        more = max(plan.planned.served - plan.today.served, 0)
        gained = tr("In all, the plan serves {who} more than today.", who=plan.paper.counted(more))
    elif plan.groups["new"].weight:
        gained = tr("The plan newly serves {who}.", who=plan.who("new"))
    else:
        gained = tr("Nobody is newly served.")
    lost = tr("It no longer serves {who}.", who=plan.who("lost")) if plan.groups["lost"].weight else ""
    return paragraph(gained, lost)


def tiers(plan: PlanFacts) -> Iterator[str]:
    for limit, near in plan.tiers:
        who = plan.paper.counted(near.weight, near.homes)
        yield tr("The plan serves {who} within {reach}.", reach=plan.reach.far(limit), who=who)


def sent_past(plan: PlanFacts) -> str:
    if "sent past" not in plan.groups:
        return ""
    if not plan.groups["sent past"].points:
        return tr("Nobody is sent past their nearest open site.")
    return tr("The plan sends {who} past their nearest open site.", who=plan.who("sent past"))


def if_all_went_nearest(plan: PlanFacts) -> str:
    if (site := plan.fullest) is None or site.fill == 0:
        return ""
    if site.fill is None:
        return tr(
            "If everyone used the nearest site, site {label} would get a load of {load}, but it has no capacity.",
            **vars(site),
        )
    return tr(
        "If everyone used the nearest site, the fullest site would be {label}. It would be {fill:%} full, with a "
        "load of {load} and a capacity of {capacity}.",
        **vars(site),
    )


def _how_to_send_nobody(plan: PlanFacts) -> str:
    if plan.fullest is None:
        return ""
    return paragraph(
        tr("Set NEAREST to look for a plan in which the sites hold their load even then."),
        tr("A site that overflows today may then stay as full as it is.") if plan.today else "",
    )


def reasons(plan: PlanFacts) -> dict[str, tuple[str, str]]:
    """By group, why some are left out and what would help."""
    more = tr("New sites") if plan.is_audit else tr("More sites, chosen from the present candidates")
    known = {
        "uncovered": (tr("no open site is in reach"), more),
        "unreachable": (tr("no candidate site is in reach"), tr("Further candidate sites near these homes")),
        "full": (tr("the sites in reach are full"), tr("More room at those sites")),
        "too heavy": (
            tr("the home brings more than any open site in reach can hold"),
            tr("A larger site, or containers of their own"),
        ),
        "unlocated": (tr("the home is far from the streets, or has no usable position"), tr("Correcting the data")),
    }
    if len(plan.streams) > 1:
        known["uncovered"] = tr("the plan has no container for some stream in reach"), more
        known["unreachable"] = tr("there is no candidate site for some stream in reach"), known["unreachable"][1]
    return {group: words for group, words in known.items() if plan.groups[group].weight}


def who_is_not(plan: PlanFacts) -> Iterator[str]:
    """Each reason, with the reach that would cure it."""
    for group, (why, _) in reasons(plan).items():
        told = tr("Left out because {why}: {who}.", why=why, who=plan.who(group))
        yield paragraph(told, *_wider_reach(plan)) if group == "unreachable" and not plan.streams else told


def _wider_reach(plan: PlanFacts) -> Iterator[str]:
    figure = plan.paper.counted.figure
    no_way = plan.groups["no way"].weight if "no way" in plan.groups else 0
    if plan.needed_reach is not None:
        step = 1 if plan.needed_reach >= 100 else 0.01
        radius = with_unit(math.ceil(plan.needed_reach / step - 1e-9) * step, plan.reach.unit)
        some = figure(plan.groups["unreachable"].weight - no_way)
        if no_way:
            yield tr("A reach of {radius} would serve {n} of them.", radius=radius, n=some)
        else:
            yield tr("A reach of {radius} would serve them.", radius=radius)
    if no_way:
        yield tr("For {n} of them there is no way to any site, whatever the reach.", n=figure(no_way))


def left_out(plan: PlanFacts) -> str:
    if not plan.groups["out"].weight:
        return tr("Nobody is left out.")
    if len(plan.streams) > 1:
        return tr("For {who}, at least one stream has no container within reach.", who=plan.who("out"))
    return tr("The sites do not serve {who}.", who=plan.who("out"))


def where_left_out(plan: PlanFacts) -> str:
    groups = [
        (tr("{letter}, around {street}", letter=letter, street=gap.street) if gap.street else letter)
        + f" ({plan.paper.counted(gap.weight)})"
        for letter, gap in zip("ABC", plan.geography.gaps)
    ]
    if not groups:
        return ""
    return tr(
        "The largest {n:group is|groups are} marked on the map: {groups}.", n=len(groups), groups="; ".join(groups)
    )


def what_was_fixed(plan: PlanFacts) -> str:
    """What whoever reads page one alone must know before trusting it."""
    if plan.proof.aim == "order":
        return tr("The sites were given. This plan only puts them in order.")
    if fixed := plan.rules.n_banned + sum(site.role == "required" for site in plan.sites):
        return tr(
            "{n} {n:site was|sites were} required or banned. The section “The rules of the plan” names {n:it|them}.",
            n=fixed,
        )
    return ""


def _what_ifs(plan: PlanFacts) -> Iterator[str]:
    if required := labels(site for site in plan.new_sites if site.role == "required" and not site.added):
        yield tr("Required ({n}): {names}.", n=len(required), names=required)
    if added := labels(site for site in plan.new_sites if site.added):
        yield tr("Added by hand ({n}): {names}.", n=len(added), names=added)
    if plan.rules.banned:
        yield tr("Banned ({n}): {names}.", n=plan.rules.n_banned, names=plan.rules.banned)


def imposed(plan: PlanFacts) -> Iterator[str]:
    """The what-ifs, and the rules beyond the number of sites and the reach."""
    rules = plan.rules
    if plan.proof.aim == "order":
        yield tr("All the sites of a finished plan are built.")
    else:
        yield paragraph(*_what_ifs(plan)) or tr("No candidate site was required or banned.")
    if rules.yearly_counts:
        yield tr("New sites allowed, year by year: {figures}.", figures="; ".join(map(number, rules.yearly_counts)))
    if rules.yearly_budgets:
        budgets = "; ".join(map(plan.paper.money, rules.yearly_budgets))
        yield tr("Budget, year by year: {figures}. Money that is not spent carries over.", figures=budgets)
    yield _spending(plan)
    yield fairness.standard(plan)
    if rules.target_share:
        yield tr(
            "The target is to serve {share:%}. If fewer can be reached, the target is to serve all of those.",
            share=rules.target_share,
        )
    if rules.redundancy > 1:
        yield tr("Each home needs {n} sites in reach.", n=rules.redundancy)
    if rules.may_close:
        yield tr("Up to {n} of today's sites may close.", n=rules.may_close)
    if rules.spacing_m:
        yield tr("New sites are at least {n} m from every other site.", n=rules.spacing_m)
    if rules.has_capacity and rules.nearest:
        yield tr("The sites must hold their load when everyone uses the nearest site.")
    elif rules.has_capacity:
        yield tr("Each site holds a limited load. People may be sent to any site in reach.")


def _spending(plan: PlanFacts) -> str:
    if plan.rules.budget is None:
        return ""
    if plan.streams:
        return tr("The yearly budget is {budget}.", budget=plan.paper.money(plan.rules.budget))
    return cost(plan)


def loss(plan: PlanFacts) -> str:
    """What a swap of sites loses: the words that follow the figure."""
    about = {"people": plan.paper.counted.plural, "unit": plan.reach.unit}
    return {
        "cost": tr("more in cost"),
        "sites": tr("more in the number of sites"),
        "net sites": tr("more in the number of sites"),
        "longest": tr("{unit} more on the longest trip", **about),
        "total": tr("{unit} more on all trips together", **about),
        "use": tr("fewer {people} expected to use a site", **about),
    }.get(plan.proof.aim, tr("fewer {people} served", **about))


def _what_opens(plan: PlanFacts) -> Iterator[str]:
    new, kept = labels(plan.new_sites), plan.planned.sites - len(plan.new_sites)
    material = f" ({term(plan.rules.material)})" if plan.rules.material else ""
    if plan.is_audit:
        yield tr("There {n:is|are} {n} {n:site|sites} today{kind}.", n=kept, kind=material)
        return
    yield tr("{n} new {n:site opens|sites open}: {names}.", n=len(new), names=new) if new else tr("No new site opens.")
    if kept:
        yield tr("{n} of today's sites{kind} {n:stays|stay} open.", n=kept, kind=material)
    if plan.tour:
        yield tr("The truck's round is {length} long.", length=trip_in_words(plan.tour.length, plan.tour.unit))
    if off := labels(plan.off_the_round):
        names = ", ".join([*off[:_MOST_NAMED], "…"] if len(off) > _MOST_NAMED else off)
        yield tr("These sites are not on the round, because the truck cannot get there: {names}.", names=names)
    yield given_up(plan)


def given_up(plan: PlanFacts) -> str:
    closed = labels(plan.closed_sites)
    return tr("{n} of today's sites {n:closes|close}: {names}.", n=len(closed), names=closed) if closed else ""


def _who_is_served(plan: PlanFacts) -> Iterator[str]:
    counted, reach = plan.paper.counted, plan.reach
    served = counted.figure(plan.planned.served)
    who = tr("{n} of {all} ({share:%})", n=served, all=counted(counted.total), share=plan.planned.share)
    if plan.within:
        yield tr("{who} are served within {reach}.", who=who, reach=plan.within + reach.how)
    else:
        yield tr("{who} are served.", who=who)
    yield if_nobody_is_sent(plan)
    yield from tiers(plan)
    if plan.planned.served:
        mean = reach.far(plan.mean_cost) + ("" if plan.within else reach.how)
        yield tr("Their trip is {mean} on average, and at most {most}.", mean=mean, most=reach.far(plan.max_cost))


def _year_by_year(plan: PlanFacts) -> Iterator[str]:
    for year in plan.years:
        yield tr("Year {year}: {new_sites} new {new_sites:site|sites}, {share:%} served.", **vars(year))
    if plan.rules.yearly_budgets:
        yield tr(
            "In all, {spent} is spent, and {left} is left.",
            spent=plan.paper.money(plan.spent - plan.saved),
            left=plan.paper.money(plan.years[-1].unspent),
        )


def _audit(plan: PlanFacts) -> Iterator[str]:
    if spare := labels(site for site in plan.sites if not site.sole):
        yield tr(
            "Everyone who uses {n:this site|these sites} has another site in reach: {names}.", n=len(spare), names=spare
        )
    limited = [site for site in plan.sites if site.capacity is not None]
    if over := labels(site for site in limited if (site.load or 0) > (site.capacity or 0) * (1 + 1e-9)):
        yield tr("{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.", n=len(over), names=over)


def how_good(plan: PlanFacts) -> str:
    if plan.proof.proven or plan.proof.aim in ("audit", "given") or (plan.proof.scope and plan.proof.scope.near):
        return plan.proof.in_full(plan.paper)
    stays = tr("In a large town, part of that gap comes from NEAREST itself, and a longer search does not close it.")
    return paragraph(
        plan.proof.in_full(plan.paper),
        tr("A longer TIME_LIMIT may give a better plan."),
        stays if plan.proof.gap and plan.rules.nearest and plan.rules.has_capacity else "",
    )


def summary(plan: PlanFacts) -> list[str]:
    return [
        paragraph(*_what_opens(plan)),
        paragraph(*_who_is_served(plan)),
        paragraph(change_words.summary(plan), change_words.who_is_affected(plan)),
        paragraph(*_year_by_year(plan)),
        _spending(plan),
        paragraph(sent_past(plan), if_all_went_nearest(plan), _how_to_send_nobody(plan)),
        *who_is_not(plan),
        fairness.worst_district(plan),
        fairness.summary(plan),
        *map(said, plan.notes),
        *(_audit(plan) if plan.is_audit else [how_good(plan)]),
    ]
