"""What has changed since the draft, in sentences and as a section of the report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ....engine.messages import WHOLE_FROM
from ....i18n import tr
from ....reports.page import Section, Table, cut_short, paragraph
from ..facts import Change, PlanFacts, SinceDraft

_MOST_ROWS = 60


def difference(plan: PlanFacts, served: float, yearly_cost: float | None, investment: float | None) -> Iterator[str]:
    """From another plan, which has these figures."""
    people, money = plan.paper.counted, plan.paper.money
    dearer = 0 if yearly_cost is None else round(plan.yearly_cost - yearly_cost)
    if dearer > 0:
        yield tr("The plan now costs {cost} more a year.", cost=money(dearer))
    elif dearer < 0:
        yield tr("The plan now costs {cost} less a year.", cost=money(-dearer))
    elif plan.streams and yearly_cost is not None:
        yield tr("The yearly cost stays the same.")
    if investment is not None and (before := money(round(investment))) != (now := money(round(plan.investment))):
        yield tr("The containers to buy cost {now}, instead of {before}.", now=now, before=before)
    gain = plan.planned.served - served
    gain = round(gain, 0 if abs(gain) >= WHOLE_FROM else 6)
    about = {"n": people.figure(abs(gain)), "people": people.word(abs(gain))}
    if about["n"] != "0":
        yield tr("It serves {n} more {people}.", **about) if gain > 0 else tr("It serves {n} fewer {people}.", **about)
    else:
        yield tr("It serves as many people as before.")


def counted(since: SinceDraft) -> Iterator[str]:
    n = Counter(one.change for one in since.changes)
    if n["moved"]:
        yield tr("{n} {n:site is|sites are} moved.", n=n["moved"])
    if n["went"]:
        yield tr("{n} {n:site is|sites are} dropped.", n=n["went"])
    if n["came"]:
        yield tr("{n} {n:site is|sites are} added.", n=n["came"])
    if n["refitted"]:
        yield tr("At {n} other {n:site|sites}, the containers or their emptying change.", n=n["refitted"])


def summary(plan: PlanFacts) -> str:
    if (since := plan.since_draft) is None:
        return ""
    if not since.changes:
        return tr("No site has changed since the draft.")
    every = tr("Only those with every stream in reach count as served.") if plan.streams[1:] else ""
    return paragraph(*counted(since), *difference(plan, since.served, since.yearly_cost, since.investment), every)


def who_is_affected(plan: PlanFacts) -> str:
    if (since := plan.since_draft) is None:
        return ""
    better, worse = (plan.paper.counted(group.weight, group.homes) for group in (since.better, since.worse))
    most = tr("No trip grows by more than {length}.", length=plan.reach.far(since.most_longer))
    by_stream = tr("A trip counts as longer if it grows for any stream, and as shorter if it grows for none.")
    return paragraph(
        tr("The trip to the nearest site is shorter for {who}.", who=better) if since.better.weight else "",
        tr("The trip to the nearest site is longer for {who}.", who=worse) if since.worse.weight else "",
        most if since.most_longer else "",
        by_stream if plan.streams[1:] and (since.better.weight or since.worse.weight) else "",
        tr("The draft served {who} that this plan does not serve.", who=plan.paper.counted(lost.weight, lost.homes))
        if (lost := since.lost) and lost.weight
        else "",
        luck(plan) if since.changes else "",
    )


def luck(plan: PlanFacts) -> str:
    if plan.proof.scope or plan.proof.proven or plan.proof.aim in ("audit", "given"):
        return ""
    return tr("This is a fresh plan, and it is not proven optimal. Some of the difference may be chance.")


def _what(change: Change, plan: PlanFacts) -> str:
    moved = tr("Moved {n} m, from {site}", n=round(change.distance or 0), site=change.from_label)
    what = {"came": tr("Added"), "went": tr("Dropped"), "refitted": tr("Other containers"), "moved": moved}
    is_asked = any(site.role == "required" and str(site.site_id) == change.site_id for site in plan.new_sites)
    return tr("{change}, on request", change=what[change.change]) if is_asked else what[change.change]


def section(plan: PlanFacts) -> list[Section]:
    if (since := plan.since_draft) is None:
        return []
    rows = since.changes[:_MOST_ROWS]
    columns = {tr("Site"): [one.label for one in rows], tr("Change"): [_what(one, plan) for one in rows]}
    if plan.streams:
        equipment = {tr("In the draft"): [one.before for one in rows], tr("Now"): [one.after for one in rows]}
        columns |= {title: cells for title, cells in equipment.items() if any(cells)}
    text = paragraph(summary(plan), who_is_affected(plan), cut_short(len(rows), len(since.changes)))
    table = Table.of(columns, len(columns)) if rows else None
    return [Section(tr("What changed since the draft"), text, table, small=bool(plan.streams))]
