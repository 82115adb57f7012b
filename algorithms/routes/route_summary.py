"""Collection routes in sentences, for the log and the report."""

from __future__ import annotations

import math

import numpy as np

from ...engine.messages import number
from ...engine.routes import ROUTE_REASONS
from ...i18n import tr
from .routes import Routes

_FAR_OFF_M = 50  # from the street: no crew wheels a container so far


def hours(minutes: float) -> str:
    """As a figure."""
    return number(round(minutes / 60, 0 if minutes >= 6000 else 1 if minutes >= 60 else 2))


def _lasting(minutes: float, down: bool = False) -> str:
    """With its unit; a bound is rounded `down`."""
    if minutes < 120:
        return tr("{n} {n:minute|minutes}", n=math.floor(minutes) if down else round(minutes))
    return tr("{n} hours", n=math.floor(minutes / 6) / 10 if down else hours(minutes))


def kilometres(metres: float) -> str:
    """As a figure."""
    return number(round(metres / 1000, 0 if metres >= 100_000 else 1))


def period(days: int) -> str:
    """What the sums are for."""
    return {1: tr("in a day"), 7: tr("a week")}.get(days, tr("in {n} days", n=days))


def reasons() -> dict[str, tuple[str, str]]:
    """Why a stop is left out, and the cure."""
    return {
        "no_stream": (tr("No stream on record"), tr("Fill in the waste that they take.")),
        "unlocated": (tr("No usable position"), tr("Check their positions; or, along streets, raise MAX_SNAP.")),
        "unreachable": (tr("No way there and back"), tr("Check one-way streets and limits there, or the cost table.")),
        "too_heavy": (
            tr("Heavier than a truck carries"),
            tr("Check LOAD and TRUCK_CAPACITY, or empty them more often."),
        ),
        "too_bulky": (tr("More than a truck holds"), tr("Check VOLUME and TRUCK_VOLUME, or empty them more often.")),
        "too_long": (tr("Too far for one shift"), tr("Lengthen SHIFT, or add a nearer tip.")),
        "no_room": (
            tr("No room found on the trucks"),
            tr("Raise TRUCKS or leave it empty, or lengthen SHIFT or TIME_LIMIT."),
        ),
    }


def finding(found: Routes) -> str:
    """The answer."""
    plan, stream = found.plan, found.study.stops.stream
    if not plan.routes:
        return tr("No stop can be routed.")
    about = {
        "n": plan.trucks,
        "stops": int((plan.reason == 0).sum()),
        "stream": f" {stream}" * bool(stream),
        "time": _lasting(found.minutes),
        "km": kilometres(found.metres),
        "period": period(found.study.fleet.days),
        "how": tr(", in a straight line") if found.study.is_straight else "",
    }
    return tr(
        "{n} {n:truck empties|trucks empty} {stops}{stream} {stops:stop|stops}: {time} and {km} km {period}{how}.",
        **about,
    )


def cost(found: Routes) -> list[str]:
    """Nothing without prices, or without routes."""
    if found.cost is None or not found.plan.routes:
        return []
    if found.study.cost_per_hour is None:
        return [
            tr("The kilometres alone cost {cost}. A total needs the cost of an hour too.", cost=found.money(found.cost))
        ]
    if found.study.cost_per_km is None:
        return [
            tr("The hours alone cost {cost}. A total needs the cost of a kilometre too.", cost=found.money(found.cost))
        ]
    if found.yearly_cost is None:
        return [tr("That costs {cost}.", cost=found.money(found.cost))]
    about = {"cost": found.money(found.cost), "period": period(found.study.fleet.days)}
    sentences = [tr("That costs {cost} {period}, or {year} a year.", year=found.money(found.yearly_cost), **about)]
    if found.study.stops.lifts:
        told = tr(
            "This replaces the {lifts} that the container plan allowed for emptying, so these containers cost {whole} "
            "a year in all.",
            lifts=found.money(found.lift_cost),
            whole=found.money(found.yearly_cost_in_all or 0),
        )
        sentences.append(told)
    return sentences


def proof(found: Routes) -> str:
    """What is known of better routes."""
    plan = found.plan
    trucks = (
        tr("Fewer trucks cannot empty these stops.")
        if plan.trucks == plan.trucks_bound
        else tr("It is not proven that more than {n} {n:truck is|trucks are} needed.", n=plan.trucks_bound)
    )
    return tr(
        "The routes keep to the given loads, shifts and visits, but are not proven best. They have {time} of "
        "driving; by a rough bound, any routes need {bound} or more. {trucks}",
        time=_lasting(plan.driving),
        bound=_lasting(plan.driving_bound, down=True),
        trucks=trucks * (plan.trucks > 1),
    ).strip()


def summary(found: Routes) -> list[str]:
    """For the log."""
    whys = [why.lower() for reason, (why, _) in reasons().items() if ROUTE_REASONS.index(reason) in found.plan.reason]
    out = [tr("{n} {n:stop is|stops are} left out: {whys}.", n=len(found.left_out), whys=whys)] if whys else []
    if over := len(found.overflowing):
        out.append(tr("{n} {n:stop overflows|stops overflow} between two visits.", n=over))
    idle = int((found.plan.reason == ROUTE_REASONS.index("no_visits")).sum())
    out += [tr("{n} {n:stop has|stops have} no visits to get.", n=idle)] * bool(idle)
    return [finding(found), *cost(found), *out, *[proof(found)] * bool(found.plan.routes)]


def warnings(found: Routes) -> list[str]:
    """The ids of the stops that the summary counts as left out or overflowing, with the cures."""
    told, ids = [], found.study.ids
    for reason, (why, cure) in reasons().items():
        if own := [ids[row] for row in np.flatnonzero(found.plan.reason == ROUTE_REASONS.index(reason))]:
            words = tr("{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}).", why=why, n=len(own), ids=own)
            told.append(f"{words} {cure}")
    if over := [ids[row] for row in found.overflowing]:
        words = tr(
            "{n} {n:stop overflows|stops overflow} in {n:its|their} longest wait between two visits "
            "({n:id|ids} {ids}). Have fewer rest days, or plan the containers less full.",
            n=len(over),
            ids=over,
        )
        told.append(words)
    return told


def caveats(found: Routes) -> list[str]:
    """On stops that lie far from the truck's streets."""
    told, ids = [], found.study.ids
    off = found.answer.off_street_m
    if far := [ids[row] for row in np.flatnonzero((found.plan.reason == 0) & (off > _FAR_OFF_M))]:
        words = tr(
            "{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). The "
            "routes go there in a straight line: check that a crew can.",
            n=len(far),
            metres=_FAR_OFF_M,
            ids=far,
        )
        told.append(words)
    return told
