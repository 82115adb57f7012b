"""Collection routes in sentences, for the log, the papers and the panel."""

import math
from collections import Counter
from collections.abc import Iterator

from ...engine.containers import DAYS_A_YEAR
from ...engine.messages import EXAMPLES, Note
from ...i18n import number, term, tr
from ...reports.page import paragraph
from .route_facts import RoutesFacts, TodaysRoutes

_MOST_NAMED = 20
_ROUNDING = 1 + 1e-9


def hours(minutes: float) -> str:
    return number(round(minutes / 60, 0 if minutes >= 6000 else 1 if minutes >= 60 else 2))


def _lasting(minutes: float, down: bool = False) -> str:
    """With its unit; a bound is rounded `down`."""
    if minutes < 120:
        return tr("{n} {n:minute|minutes}", n=math.floor(minutes) if down else round(minutes))
    return tr("{n} hours", n=math.floor(minutes / 6) / 10 if down else hours(minutes))


def kilometres(metres: float) -> str:
    return number(round(metres / 1000, 0 if metres >= 100_000 else 1))


def period(days: int) -> str:
    return {1: tr("in a day"), 7: tr("a week")}.get(days, tr("in {n} days", n=days))


def reasons() -> dict[str, tuple[str, Note]]:
    """Why a stop is left out, and the cure."""
    return {
        "no_stream": (tr("No waste stream is recorded"), Note("Fill in the waste stream that these stops take.")),
        "unlocated": (
            tr("No usable position"),
            Note("Check the positions of these stops. If they lie far from the streets, raise MAX_SNAP."),
        ),
        "off_street": (
            tr("No truck can get near"),
            Note(
                "The nearest street is far away, lies beyond a river or a railway, or is closed to the truck. Move "
                "the stop, check the truck's size, or raise TRUCK_REACH."
            ),
        ),
        "no_truck": (
            tr("No truck can empty it"),
            Note(
                "Check the columns “lifts” and “streams” in TRUCK_TYPES. If a side loader has the stop on its wrong "
                "side in a one-way street, move the stop across the street."
            ),
        ),
        "no_tip": (
            tr("No unloading site takes its waste"),
            Note("Check the field “streams” of the unloading sites (TIPS)."),
        ),
        "unreachable": (
            tr("No way there and back"),
            Note("Check the one-way streets, limits and turns there, SIDE and U_TURNS, or the cost table."),
        ),
        "too_heavy": (
            tr("Far heavier than a truck carries"),
            Note("Check LOAD and TRUCK_CAPACITY, or empty these stops more often."),
        ),
        "too_bulky": (
            tr("Far more than a truck holds"),
            Note("Check VOLUME and TRUCK_VOLUME, or empty these stops more often."),
        ),
        "too_long": (
            tr("Too far for one shift"),
            Note("Check the stop's position, lengthen SHIFT, or add a nearer unloading site."),
        ),
        "wrong_hours": (
            tr("No truck gets there in its permitted hours"),
            Note("Check EARLIEST and LATEST, START and SHIFT."),
        ),
        "no_room": (
            tr("Too few trucks that can empty it"),
            Note(
                "Allow more trucks of a type that can empty these stops, lengthen SHIFT or TIME_LIMIT, or check the "
                "hours of the stops and the unloading sites."
            ),
        ),
    }


def are_no_better(routes: RoutesFacts) -> bool:
    """Than today's routes, where those do the same work and keep the rules."""
    today, new = routes.today, routes.totals
    if today is None or today.faults or today.lacking or today.trucks > new.trucks:
        return False
    if today.cost is not None and new.cost is not None:
        return today.cost <= new.cost * _ROUNDING
    return today.minutes <= new.minutes * _ROUNDING and today.metres <= new.metres * _ROUNDING


def decision(routes: RoutesFacts) -> str:
    if not routes.drives:
        return ""
    if are_no_better(routes):
        return tr("Keep today's routes. No better routes were found.")
    change = tr("Change today's routes.") if routes.today and not routes.today.dropped else ""
    about = {"n": routes.totals.trucks, "stops": routes.served, "stream": routes.stream}
    if routes.stream:
        return paragraph(change, tr("Empty {stops} {stops:stop|stops} ({stream}) with {n} {n:truck|trucks}.", **about))
    return paragraph(change, tr("Empty {stops} {stops:stop|stops} with {n} {n:truck|trucks}.", **about))


def finding(routes: RoutesFacts) -> str:
    if not routes.drives:
        return tr("No stop can be routed.")
    work = tr(
        "{n} {n:truck empties|trucks empty} {stops} {stops:stop|stops}. That takes {time} and {km} km {period}.",
        n=routes.totals.trucks,
        stops=routes.served,
        time=_lasting(routes.totals.minutes),
        km=kilometres(routes.totals.metres),
        period=period(routes.totals.days),
    )
    return paragraph(work, tr("Distances are measured in a straight line.") if routes.is_straight else "")


def cost(routes: RoutesFacts) -> str:
    """Nothing without prices, or without routes."""
    totals, money = routes.totals, routes.paper.money
    if totals.cost is None or not routes.drives:
        return ""
    if not totals.is_priced and routes.has_km_price:
        return tr("The kilometres alone cost {cost}. A total needs the cost of an hour too.", cost=money(totals.cost))
    if not totals.is_priced:
        return tr("The hours alone cost {cost}. A total needs the cost of a kilometre too.", cost=money(totals.cost))
    if totals.yearly_cost is None:
        return tr("The routes cost {cost} in a day.", cost=money(totals.cost))
    about = {"cost": money(totals.cost), "period": period(totals.days), "year": money(totals.yearly_cost)}
    replacing = tr(
        "The container plan allowed {lifts} a year for emptying these stops. With the cost of these routes instead, "
        "the whole system costs {whole} a year.",
        lifts=money(totals.lift_cost),
        whole=money(routes.yearly_cost_in_all or 0),
    )
    owning = money(totals.yearly_owning)
    return paragraph(
        tr("The routes cost {cost} {period}, or {year} a year.", **about),
        tr("Of that, {cost} a year is for owning the trucks.", cost=owning) if totals.owning else "",
        "" if routes.containers_cost is None else replacing,
    )


def missed(routes: RoutesFacts) -> Iterator[str]:
    counts = Counter(stop.reason for stop in routes.left_out)
    if by_why := {why: counts[code] for code, (why, _) in reasons().items() if counts[code]}:
        whys = [f"{why} ({count})" if len(counts) > 1 else why for why, count in by_why.items()]
        yield tr("{n} {n:stop is|stops are} left out: {whys}.", n=len(routes.left_out), whys=whys)
    if routes.overflowing:
        yield tr("{n} {n:stop overflows|stops overflow} between two visits.", n=len(routes.overflowing))
    if routes.idle:
        yield tr("{n} {n:stop needs|stops need} no visit.", n=routes.idle)


def left_out_by_name(routes: RoutesFacts) -> str:
    names = [stop.name for stop in routes.left_out]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED:] = ["…"]
    return tr("These stops are on no route: {names}.", names="; ".join(names)) if names else ""


def fleet(routes: RoutesFacts) -> str:
    """Nothing where the trucks have no types."""
    counts = Counter({drive.truck: drive.type for drive in routes.drives if drive.type}.values())
    types = ", ".join(f"{n} × {term(name)}" for name, n in counts.items())
    return tr("The trucks are: {types}.", types=types) if types else ""


def savings(routes: RoutesFacts) -> str:
    """Against today's routes, if those were given."""
    today, totals = routes.today, routes.totals
    if today is None:
        return ""
    sentences = [
        tr(
            "As calculated here, today's routes take {n} {n:truck|trucks}, {time} and {km} km {period}.",
            n=today.trucks,
            time=_lasting(today.minutes),
            km=kilometres(today.metres),
            period=period(totals.days),
        )
    ]
    if today.dropped:
        fewer = tr("The new routes leave out {n} of today's stops, so they cannot be compared.", n=today.dropped)
        return paragraph(*sentences, fewer)
    if today.visits not in (0, visits := sum(drive.stops for drive in routes.drives)):
        sentences.append(tr("They make {today} visits, and the new routes make {new}.", today=today.visits, new=visits))
    if today.lacking:
        lacking = tr("They lack {n} {n:stop|stops} that the new routes have.", n=today.lacking)
        sentences += [lacking, _where(today, "lacking")]
    return paragraph(*sentences, paragraph(*_differences(routes, today)) or tr("The new routes are just as long."))


def _differences(routes: RoutesFacts, today: TodaysRoutes) -> Iterator[str]:
    """Those that are large enough to be written."""
    totals = routes.totals
    if trucks := today.trucks - totals.trucks:
        saving = tr("The new routes need {n} {n:truck|trucks} fewer.", n=trucks)
        yield saving if trucks > 0 else tr("The new routes need {n} {n:truck|trucks} more.", n=-trucks)
    if abs(metres := today.metres - totals.metres) >= 50:
        saving = tr("The new routes save {km} km.", km=kilometres(metres))
        yield saving if metres > 0 else tr("The new routes drive {km} km more.", km=kilometres(-metres))
    if minutes := round(today.minutes - totals.minutes):
        saving = tr("The new routes save {time}.", time=_lasting(minutes))
        yield saving if minutes > 0 else tr("The new routes take {time} more.", time=_lasting(-minutes))
    if today.cost is not None and totals.cost is not None:
        times, when = (DAYS_A_YEAR / totals.days, tr("a year")) if totals.days > 1 else (1, period(1))
        if saved := round((today.cost - totals.cost) * times):
            about = {"cost": routes.paper.money(abs(saved)), "period": when}
            saving = tr("The new routes save {cost} {period}.", **about)
            yield saving if saved > 0 else tr("The new routes cost {cost} more {period}.", **about)


def _where(today: TodaysRoutes, rule: str) -> str:
    names = today.places.get(rule, [])
    first = "; ".join(names[:EXAMPLES]) + ("; …" if names[EXAMPLES:] else "")
    return tr("Where: {names}.", names=first) if names else ""


def broken_rules(routes: RoutesFacts, named: bool = False) -> str:
    """By today's routes. If the places are `named`, each rule has a line."""
    if routes.today is None:
        return ""
    n = Counter(routes.today.faults)
    sentences = {
        "overtime": tr("{n} {n:route does|routes do} not fit into the shift.", n=n["overtime"]),
        "break": tr("{n} {n:route has|routes have} no break in time.", n=n["break"]),
        "rest_day": tr("{n} {n:route is|routes are} on a rest day.", n=n["rest_day"]),
        "stop_hours": tr("{n} {n:visit comes|visits come} too late.", n=n["stop_hours"]),
        "early": tr("{n} {n:visit comes|visits come} too early.", n=n["early"]),
        "tip_hours": tr("{n} {n:time|times}, an unloading site has closed.", n=n["tip_hours"]),
        "wrong_truck": tr("{n} {n:visit is|visits are} by a truck that cannot empty the stop.", n=n["wrong_truck"]),
        "overloaded": tr("{n} {n:visit brings|visits bring} more than the truck holds.", n=n["overloaded"]),
        "visits": tr("{n} {n:stop gets|stops get} too few visits.", n=n["visits"]),
        "uneven": tr("The visits to {n} {n:stop|stops} are not evenly spaced.", n=n["uneven"]),
        "overflow": tr("{n} {n:stop overflows|stops overflow} between two visits.", n=n["overflow"]),
    }
    if not (broken := {rule: sentence for rule, sentence in sentences.items() if rule in n}):
        return tr("Today's routes break no rule.")
    if named:
        broken = {rule: paragraph(sentence, _where(routes.today, rule)) for rule, sentence in broken.items()}
    return ("\n" if named else " ").join([tr("Today's routes break some rules."), *broken.values()])


def reversing(routes: RoutesFacts) -> str:
    if not (count := sum(drive.reversing for drive in routes.drives)):
        return ""
    return tr(
        "The trucks must reverse {times} {period}. The drivers' sheets mark the places.",
        times=tr("once") if count == 1 else tr("{n} times", n=count),
        period=period(routes.totals.days),
    )


def proof(routes: RoutesFacts) -> str:
    """A bound that is far below the driving says nothing of the routes, and is left out."""
    if not routes.drives:
        return ""
    trucks = tr("Fewer trucks cannot empty these stops.")
    if routes.totals.trucks > routes.trucks_bound:
        trucks = tr("Fewer trucks may be possible, but at least {n} {n:is|are} needed.", n=routes.trucks_bound)
    bound = tr("By a rough calculation, any routes need at least {bound}.", bound=_lasting(routes.driving_bound, True))
    driving = paragraph(
        tr(
            "The routes keep to the given loads, shifts and visits, but they are not proven to be the best. They take "
            "{time} of driving.",
            time=_lasting(routes.driving),
        ),
        bound if 2 * routes.driving_bound >= routes.driving else "",
    )
    if unplaced := sum(stop.reason == "no_room" for stop in routes.left_out):
        about = math.ceil(routes.totals.trucks * (1 + unplaced / routes.served))
        return paragraph(driving, tr("Roughly {n} trucks would be needed to empty all stops.", n=about))
    return paragraph(driving, trucks) if routes.totals.trucks > 1 else driving
