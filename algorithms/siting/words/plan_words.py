"""A plan in sentences, for the log, the report and the panel."""

import math
from collections.abc import Iterable, Iterator

from ....engine.messages import number
from ....i18n import said, tr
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


def _proposal(plan: PlanFacts) -> str:
    """Such as "30 new sites for glass"."""
    if plan.is_audit:
        sites = tr("today's {n} {n:site|sites}", n=plan.planned.sites)
    else:
        sites = tr("{n} new {n:site|sites}", n=len(plan.new_sites))
    if plan.rules.material:
        sites = tr("{sites} for {material}", sites=sites, material=plan.rules.material)
    if plan.years:
        sites = tr("{sites} over {n} {n:year|years}", sites=sites, n=len(plan.years))
    return tr("{sites} and {n} given up", sites=sites, n=len(plan.closed_sites)) if plan.closed_sites else sites


def finding(plan: PlanFacts) -> str:
    today, planned = plan.today, plan.planned
    about = {"sites": _proposal(plan), "people": plan.paper.counted.many, "reach": plan.within + plan.reach.how}
    if not plan.within:
        about["trip"] = (
            tr("the longest trip to a site") if plan.proof.aim == "longest" else tr("the average trip to a site")
        )
        about["after"] = trip(plan, planned) + plan.reach.how
        if today is None:
            return tr("With {sites}, {trip} is {after}.", **about)
        return tr("With {sites}, {trip} goes from {before} today to {after}.", before=trip(plan, today), **about)
    if today is None:
        about["share"] = round_percents(planned.share)[0]
        return tr("With {sites}, {share} of {people} are served within {reach}.", **about)
    about["before"], about["after"] = round_percents(today.share, planned.share)
    if about["before"] == about["after"]:
        return tr("With {sites}, the share of {people} served within {reach} stays at {after}.", **about)
    return tr("With {sites}, the share of {people} served within {reach} goes from {before} today to {after}.", **about)


def if_nobody_is_sent(plan: PlanFacts) -> str:
    """To follow the figure of a plan that sends some past their nearest site."""
    if plan.by_nearest is None or plan.by_nearest >= plan.planned.served * (1 - 1e-9):
        return ""
    share = plan.by_nearest / plan.paper.counted.total
    return tr(
        "That holds if each home goes where it is sent. If each goes to the nearest site, {share:%} are served.",
        share=share,
    )


def gain(plan: PlanFacts) -> str:
    if plan.today is None:
        gained = tr("Served: {who}.", who=plan.who("served"))
    elif not plan.within:
        gained = tr("Served by a new site: {who}.", who=plan.who("by new sites"))
    elif plan.is_crowded_today:
        more = max(plan.planned.served - plan.today.served, 0)
        gained = tr("On balance, {n} more are served.", n=plan.paper.counted.figure(more))
    elif plan.groups["new"].weight:
        gained = tr("Newly served: {who}.", who=plan.who("new"))
    else:
        gained = tr("Nobody is newly served.")
    lost = tr("Served today, but no longer: {who}.", who=plan.who("lost")) if plan.groups["lost"].weight else ""
    return paragraph(gained, lost)


def tiers(plan: PlanFacts) -> Iterator[str]:
    for limit, near in plan.tiers:
        who = plan.paper.counted(near.weight, near.homes)
        yield tr("Served within {reach}: {who}.", reach=plan.reach.far(limit), who=who)


def sent_past(plan: PlanFacts) -> str:
    if "sent past" not in plan.groups:
        return ""
    if not plan.groups["sent past"].points:
        return tr("Nobody is sent past their nearest open site.")
    return tr("Sent past their nearest open site: {who}.", who=plan.who("sent past"))


def if_all_went_nearest(plan: PlanFacts) -> str:
    if (site := plan.fullest) is None:
        return ""
    if site.fill is None:
        fullest = tr("If everyone went to the nearest, site {label} would get {load}, and holds nothing.", **vars(site))
    else:
        fullest = tr(
            "If everyone went to the nearest, the fullest site, {label}, would be {fill:%} full: a load of {load} "
            "where it holds {capacity}.",
            **vars(site),
        )
    return paragraph(
        fullest if site.fill != 0 else "",
        tr("Set NEAREST to look for a plan whose capacities hold when they do."),
        tr("A site that overflows today may then stay as full as it is.") if plan.today else "",
    )


def reasons(plan: PlanFacts) -> dict[str, tuple[str, str]]:
    """By group, why some are left out and what would help."""
    more = tr("New sites") if plan.is_audit else tr("More sites, on plots already listed")
    known = {
        "uncovered": (tr("no open site is in reach"), more),
        "unreachable": (tr("not even a candidate is in reach"), tr("Finding further plots near them")),
        "full": (tr("the sites in reach are full"), tr("More room at those sites")),
        "too heavy": (
            tr("they bring more than any open site in reach can hold"),
            tr("A larger site, or one of their own"),
        ),
        "unlocated": (tr("they are off the streets, or lack a usable position"), tr("Correcting the data")),
    }
    if len(plan.streams) > 1:
        known["uncovered"] = tr("some stream has no site in reach"), more
        known["unreachable"] = tr("some stream has no possible site in reach"), known["unreachable"][1]
    return {group: words for group, words in known.items() if plan.groups[group].weight}


def who_is_not(plan: PlanFacts) -> Iterator[str]:
    """Each reason, with the reach that would cure it."""
    for group, (why, _) in reasons(plan).items():
        told = tr("Left out because {why}: {who}.", why=why, who=plan.who(group))
        yield paragraph(told, *_wider_reach(plan)) if group == "unreachable" and not plan.streams else told


def _wider_reach(plan: PlanFacts) -> Iterator[str]:
    no_way = plan.groups["no way"].weight if "no way" in plan.groups else 0
    if plan.needed_reach is not None:
        step = 1 if plan.needed_reach >= 100 else 0.01
        radius = with_unit(math.ceil(plan.needed_reach / step - 1e-9) * step, plan.reach.unit)
        some = plan.paper.counted.figure(plan.groups["unreachable"].weight - no_way)
        if no_way:
            yield tr("A radius of {radius} would reach {n} of them.", radius=radius, n=some)
        else:
            yield tr("A radius of {radius} would reach them.", radius=radius)
    if no_way:
        yield tr(
            "For {n} of them there is no way to any site, whatever the radius.", n=plan.paper.counted.figure(no_way)
        )


def left_out(plan: PlanFacts) -> str:
    return tr("Left out: {who}.", who=plan.who("out")) if plan.groups["out"].weight else tr("Nobody is left out.")


def where_left_out(plan: PlanFacts) -> str:
    groups = [
        (tr("{letter}, around {street}", letter=letter, street=gap.street) if gap.street else letter)
        + f" ({plan.paper.counted.figure(gap.weight)})"
        for letter, gap in zip("ABC", plan.geography.gaps)
    ]
    if not groups:
        return ""
    return tr(
        "The largest {n:group of them is|groups of them are} marked on the map: {groups}.",
        n=len(groups),
        groups="; ".join(groups),
    )


def what_was_fixed(plan: PlanFacts) -> str:
    """What whoever reads page one alone must know before trusting it."""
    if plan.proof.aim == "order":
        return tr("The sites were given; this plan puts them in order.")
    if fixed := plan.rules.n_banned + sum(site.role == "required" for site in plan.sites):
        return tr("{n} {n:plot was|plots were} required or ruled out; see “What was imposed”.", n=fixed)
    return ""


def _what_ifs(plan: PlanFacts) -> Iterator[str]:
    if required := labels(site for site in plan.new_sites if site.role == "required" and not site.added):
        yield tr("Required ({n}): {names}.", n=len(required), names=required)
    if added := labels(site for site in plan.new_sites if site.added):
        yield tr("Added by hand ({n}): {names}.", n=len(added), names=added)
    if plan.rules.banned:
        yield tr("Ruled out ({n}): {names}.", n=plan.rules.n_banned, names=plan.rules.banned)


def imposed(plan: PlanFacts) -> Iterator[str]:
    """The what-ifs, and the rules beyond the number of sites and the reach."""
    rules = plan.rules
    if plan.proof.aim == "order":
        yield tr("All the sites of a finished plan are built.")
    else:
        yield paragraph(*_what_ifs(plan)) or tr("No plot was required or ruled out.")
    if rules.yearly_counts:
        yield tr("New sites allowed, year by year: {figures}.", figures="; ".join(map(number, rules.yearly_counts)))
    if rules.yearly_budgets:
        budgets = "; ".join(map(number, rules.yearly_budgets))
        yield tr("Money, year by year: {figures}. What is not spent carries over.", figures=budgets)
    yield _spending(plan)
    yield fairness.standard(plan)
    if rules.target_share:
        yield tr("The target is {share:%}, or all who can be reached if that is fewer.", share=rules.target_share)
    if rules.redundancy > 1:
        yield tr("Each needs {n} sites in reach.", n=rules.redundancy)
    if rules.may_close:
        yield tr("Up to {n} of today's sites may be given up.", n=rules.may_close)
    if rules.spacing_m:
        yield tr("New sites keep {n} m from every other site.", n=rules.spacing_m)
    if rules.has_capacity and rules.nearest:
        yield tr("The sites must hold their load with everyone going to the nearest.")
    elif rules.has_capacity:
        yield tr("Sites hold a limited load, and people may be sent to any site in reach.")


def _spending(plan: PlanFacts) -> str:
    if plan.rules.budget is None:
        return ""
    if plan.streams:
        return tr("The yearly budget is {budget}.", budget=plan.paper.money(plan.rules.budget))
    return paragraph(
        tr("The budget is {budget}; the new sites cost {spent}.", budget=plan.rules.budget, spent=plan.spent),
        tr("Those given up are taken to save {saved}.", saved=plan.saved) if plan.saved else "",
    )


def loss(plan: PlanFacts) -> str:
    """What a swap of sites loses: the words that follow the figure."""
    about = {"people": plan.paper.counted.many, "unit": plan.reach.unit}
    return {
        "cost": tr("more in cost"),
        "sites": tr("site more"),
        "net sites": tr("site more"),
        "longest": tr("{unit} more on the longest trip", **about),
        "total": tr("{unit} more on all trips together", **about),
        "use": tr("fewer {people} expected to use a site", **about),
    }.get(plan.proof.aim, tr("fewer {people} served", **about))


def _what_opens(plan: PlanFacts) -> Iterator[str]:
    new, kept = labels(plan.new_sites), plan.planned.sites - len(plan.new_sites)
    material = " " + tr("for {material}", material=plan.rules.material) if plan.rules.material else ""
    if plan.is_audit:
        yield tr("There {n:is|are} {n} {n:site|sites}{material} today.", n=kept, material=material)
        return
    yield tr("{n} new {n:site opens|sites open}: {names}.", n=len(new), names=new) if new else tr("No new site opens.")
    if kept:
        yield tr("{n} existing {n:site|sites}{material} {n:stays|stay} open.", n=kept, material=material)
    if plan.tour:
        yield tr("The truck's round is {length} long.", length=trip_in_words(plan.tour.length, plan.tour.unit))
    if off := labels(plan.off_the_round):
        names = ", ".join([*off[:_MOST_NAMED], "…"] if len(off) > _MOST_NAMED else off)
        yield tr("Off the round, since the truck cannot get there: {names}.", names=names)
    yield given_up(plan)


def given_up(plan: PlanFacts) -> str:
    closed = labels(plan.closed_sites)
    return tr("{n} existing {n:site is|sites are} given up: {names}.", n=len(closed), names=closed) if closed else ""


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
        yield tr("Their trip is {mean} on average, and {most} at most.", mean=mean, most=reach.far(plan.max_cost))


def _year_by_year(plan: PlanFacts) -> Iterator[str]:
    for year in plan.years:
        yield tr("Year {year}: {new_sites} new {new_sites:site|sites}, {share:%} served.", **vars(year))
    if plan.rules.yearly_budgets:
        yield tr(
            "In all, {spent} is spent, and {left} is left.", spent=plan.spent - plan.saved, left=plan.years[-1].unspent
        )


def _audit(plan: PlanFacts) -> Iterator[str]:
    if spare := labels(site for site in plan.sites if not site.sole):
        yield tr(
            "{n} {n:site serves|sites serve} nobody who has no other site in reach: {names}.", n=len(spare), names=spare
        )
    limited = [site for site in plan.sites if site.capacity is not None]
    if over := labels(site for site in limited if (site.load or 0) > (site.capacity or 0) * (1 + 1e-9)):
        yield tr("{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.", n=len(over), names=over)


def how_good(plan: PlanFacts) -> str:
    if plan.proof.proven or plan.proof.aim in ("audit", "given") or (plan.proof.scope and plan.proof.scope.near):
        return plan.proof.in_full(plan.paper)
    stays = tr("In a large case part of that gap is the price of NEAREST itself, and stays.")
    return paragraph(
        plan.proof.in_full(plan.paper),
        tr("A longer TIME_LIMIT may improve on that."),
        stays if plan.proof.gap and plan.rules.nearest and plan.rules.has_capacity else "",
    )


def summary(plan: PlanFacts) -> list[str]:
    return [
        paragraph(*_what_opens(plan)),
        paragraph(*_who_is_served(plan)),
        paragraph(change_words.summary(plan), change_words.who_is_affected(plan)),
        paragraph(*_year_by_year(plan)),
        _spending(plan),
        paragraph(sent_past(plan), if_all_went_nearest(plan)),
        *who_is_not(plan),
        fairness.worst_district(plan),
        fairness.summary(plan),
        *map(said, plan.notes),
        *(_audit(plan) if plan.is_audit else [how_good(plan)]),
    ]
