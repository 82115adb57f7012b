"""A plan's figures in words, alone and against another's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from ...algorithms import gaps
from ...algorithms.brief import Brief
from ...algorithms.plain_words import in_plain_words
from ...algorithms.siting.papers import comparison_report
from ...algorithms.siting.papers.comparison_report import Scenario
from ...algorithms.travel.cost_units import trip_in_words
from ...engine.containers import DAYS_A_YEAR
from ...engine.messages import WHOLE_FROM, number, percent
from ...i18n import tr
from ...reports.counted import money
from ...reports.page import Table
from ..question.questions import questions, tool_of
from ..store import Plan, Store

Figure = Sequence[str]  # and its caption
_WIDE_GAP, _MOST_NAMED = 0.2, 3
_CAVEAT_LETTERS = 220  # that the result page has room for


def _far(plan: Plan, cost: float | None) -> str:
    if cost is None:
        return "–"
    return trip_in_words(cost, "min" if plan.parameters.get("UNIT") else "m")


def headline(plan: Plan, brief: Brief | None) -> tuple[Figure, list[Figure]]:
    """The finding, before and after, and the few figures that matter beside it."""
    if brief is None or brief.planned is None:
        first, *rest = brief.page.figures if brief else of_values(plan)
        return first, rest
    audit = plan.tool == "evaluateplan"
    standings = [own for own in (None if audit else brief.today, brief.planned) if own]
    if brief.reach:
        shown = [percent(own.share) for own in standings]
        caption = tr("of {people} within {reach}", people=brief.counted.many, reach=brief.reach)
    elif plan.parameters.get("MINIMISE"):
        shown, caption = [_far(plan, own.longest_trip) for own in standings], tr("the longest walk")
    else:
        shown, caption = [_far(plan, own.mean_trip) for own in standings], tr("the mean walk")
    caption += f" {brief.travel}" if "NETWORK" not in plan.parameters else ""
    caption = tr("{what}: today → plan", what=caption) if len(standings) > 1 else caption
    tiles = brief.page.figures if audit else brief.page.figures[:-1]  # the last is the proof, which has a line here
    return (" → ".join(shown), caption), [tile for place, tile in enumerate(tiles) if brief.reach or place != 1]


def of_values(plan: Plan) -> list[Figure]:
    """The few figures that matter, for a plan that has no brief."""
    values = plan.values
    if "REGION_COUNT" in values:
        return [(number(values["REGION_COUNT"]), tr("regions in need"))]
    audit = plan.tool == "evaluateplan"
    figures: list[Figure] = [
        (percent(values["COVERED_SHARE"]), tr("served")),
        (number(len(plan.sites)), tr("sites")) if audit else (number(values["SITE_COUNT"]), tr("new sites")),
        (_far(plan, values["MEAN_COST"]), tr("their mean walk")),
    ]
    if "TOUR_LENGTH" in values:
        figures.append((f"{number(round(values['TOUR_LENGTH'] / 1000, 1))} km", tr("round")))
    return figures


def verdict(plan: Plan) -> str:
    """The proof or the gap, in a line."""
    if not questions()[plan.tool].chooses:
        return str(plan.values["SUMMARY"].splitlines()[0])
    if plan.values["STATUS"] == "optimal" and "PLAN_SITES" in plan.parameters:
        return tr("Proven: no other order does better.")
    if plan.values["STATUS"] == "optimal" and plan.what_if:
        return tr("Proven: with your what-ifs, no other choice of sites does better.")
    if plan.values["STATUS"] == "optimal":
        return tr("Proven: no other choice of sites does better.")
    if not plan.values["GAP"]:
        return tr("Proven on the main figure. A finer aim, such as shorter trips, may still be bettered.")
    if plan.values["GAP"] > _WIDE_GAP:
        return tr("Not proven: a much better plan may exist (gap {gap}). More time can help.", gap=_proof(plan))
    return tr(
        "Not proven, but {distance}.",
        distance=gaps.clause(plan.values["OBJECTIVE"], plan.values["BOUND"], plan.values["GAP"]),
    )


def first_caveats(plan: Plan) -> str:
    """As many as there is room for, after what becomes of a plan if nobody goes where they are sent."""
    values = plan.values
    told = [in_plain_words(tool_of(plan.tool), line) for line in values.get("CAVEATS", "").splitlines()]
    if values.get("COVERED_NEAREST", math.inf) < values.get("COVERED", 0) * (1 - 1e-9):
        share = values["COVERED_SHARE"] * values["COVERED_NEAREST"] / values["COVERED"]
        told.insert(0, tr("If each home goes to the nearest site, {share:%} are served.", share=share))
    shown = max(1, sum(length <= _CAVEAT_LETTERS for length in accumulate(map(len, told))))
    more = [tr("There {n:is|are} {n} more under Details.", n=len(told) - shown)] if told[shown:] else []
    return " ".join([*told[:shown], *more])


def details(plan: Plan) -> list[str]:
    """The summary, and the warnings."""
    lines = [in_plain_words(tool_of(plan.tool), line) for line in plan.values["SUMMARY"].splitlines()]
    lines += [" ".join(own.values["SUMMARY"].splitlines()) for own in plan.routes]
    return [*lines, *(tr("Warning: {words}", words=words) for words in warnings(plan))]


def warnings(plan: Plan) -> list[str]:
    """Its own, and those of its routes."""
    return [in_plain_words(tool_of(plan.tool), words) for words in plan.warnings] + route_warnings(plan)


def route_warnings(plan: Plan) -> list[str]:
    """Each once, after the streams that it is about."""
    told = []
    for words in dict.fromkeys(words for own in plan.routes for words in own.warnings):
        streams = ", ".join(own.stream for own in plan.routes if words in own.warnings)
        told.append(f"{tr('Routes')} {streams}".strip() + ": " + in_plain_words(tool_of("collectionroutes"), words))
    return told


def has_prices(plan: Plan) -> bool:
    """Whether the cost of its routes is known."""
    return all(own.entries.get(name) is not None for own in plan.routes for name in ("COST_PER_KM", "COST_PER_HOUR"))


def _running(plan: Plan) -> dict[str, float]:
    """The sums of its routes. Each stream has trucks of its own, and a cost needs prices."""

    def summed(name: str, days: float | None = None) -> float:
        return float(sum(own.values[name] * (days or own.days) / own.days for own in plan.routes))

    sums = {name: summed(name) for name in ("TRUCKS_USED", "UNSERVED")}
    sums |= {"hours": round(summed("TOTAL_TIME", 7) / 60, 1), "km": round(summed("TOTAL_LENGTH", 7) / 1000)}
    if has_prices(plan):
        sums["cost"] = round(summed("COST", DAYS_A_YEAR))
        if "YEARLY_COST" in plan.values:
            sums["whole"] = round(plan.values["YEARLY_COST"] - summed("LIFT_COST") + summed("COST", DAYS_A_YEAR))
    return sums


def _in_use(plan: Plan) -> float:
    """The share of the trucks' shifts that their routes fill."""
    trucks = sum(own.values["TRUCKS_USED"] for own in plan.routes)
    return float(sum(own.values["TRUCKS_USED"] * own.values["SHIFT_USE"] for own in plan.routes) / (trucks or 1))


def trucks(plan: Plan) -> str:
    """What it takes to empty the plan's sites, once that is known."""
    if not plan.routes:
        return ""
    sums = _running(plan)
    sentences = [tr("{TRUCKS_USED} {TRUCKS_USED:truck|trucks}, {hours} hours and {km} km a week.", **sums)]
    if len(plan.routes) > 1:
        sentences.append(
            tr("Each stream has its own.")
            if _in_use(plan) > 0.5
            else tr("Each stream has its own, mostly idle: shared trucks may be fewer.")
        )
    currency = plan.routes[0].currency
    if "whole" in sums:
        sentences.append(
            tr(
                "At the routes' cost, instead of a price for each emptying, the plan costs {cost} a year.",
                cost=money(sums["whole"], currency),
            )
        )
    elif "cost" in sums:
        sentences.append(tr("That costs {cost} a year.", cost=money(sums["cost"], currency)))
    if sums["UNSERVED"]:
        sentences.append(tr("{UNSERVED} {UNSERVED:stop is|stops are} left out.", **sums))
    return " ".join(sentences)


def _running_cells(plan: Plan) -> dict[str, str]:
    titles = {
        "TRUCKS_USED": tr("Trucks"),
        "hours": tr("Hours a week"),
        "km": tr("km a week"),
        "cost": tr("Routes' cost"),
        "whole": tr("Cost with routes"),
        "UNSERVED": tr("Stops missed"),
    }
    sums = _running(plan) if plan.routes else {}
    return {
        title: money(sums[name], plan.routes[0].currency) if name in ("cost", "whole") else number(sums[name])
        for name, title in titles.items()
        if name in sums
    }


def _proof(plan: Plan) -> str:
    if plan.tool == "evaluateplan":
        return "–"
    return tr("proven") if plan.values["STATUS"] == "optimal" else gaps.figure(plan.values["GAP"])


def scenario(store: Store, plan: Plan) -> Scenario | None:
    """A plan of sites as it is compared; None without a brief."""
    if (brief := store.brief(plan)) is None or brief.planned is None:
        return None
    with_routes = replace(brief, money={**brief.money, **_running_cells(plan)})
    return Scenario(with_routes, brief.planned, _proof(plan), route_warnings(plan))


def side_by_side(store: Store) -> Table:
    """A column for each kept plan, after one for today where they share it."""
    scenarios = {plan.key: own for plan in store.kept if (own := scenario(store, plan))}
    table = comparison_report.side_by_side(list(scenarios.values())) if scenarios else Table([""], [])
    titles, *cells = zip(*table.rows) if scenarios else [()]
    columns = [dict(zip(titles, column)) for column in cells]
    today, by_key = columns[: len(columns) - len(scenarios)], dict(zip(reversed(scenarios), reversed(columns)))
    columns = today + [{**by_key.get(plan.key, {}), **_own_cells(plan, plan.key in by_key)} for plan in store.kept]
    rows = [
        [title, *(column.get(title, "–") for column in columns)]
        for title in dict.fromkeys(t for c in columns for t in c)
    ]
    return Table(["", *table.head[1 : 1 + len(today)], *(plan.name for plan in store.kept)], rows)


def _own_cells(plan: Plan, has_brief: bool) -> dict[str, str]:
    """What only a plan's values tell. Without a brief, the mean walk is known only of those who are served."""
    values = plan.values
    if "REGION_COUNT" in values:
        return {tr("Regions"): number(values["REGION_COUNT"])}
    cells = {tr("Round"): f"{number(round(values['TOUR_LENGTH']))} m"} if "TOUR_LENGTH" in values else {}
    if has_brief:
        return cells
    return {
        tr("Share served"): percent(values["COVERED_SHARE"]),
        tr("Served"): number(values["COVERED"]),
        tr("New sites"): number(values["SITE_COUNT"]),
        tr("Reach"): _far(plan, plan.parameters.get("RADIUS")),
        tr("Gap"): _proof(plan),
        tr("Mean walk, served"): _far(plan, values["MEAN_COST"]),
        **_running_cells(plan),
        **cells,
    }


def are_alike(before: Plan, after: Plan) -> bool:
    """Whether two plans answer the same question for the same people, so that one is a change to the other."""
    same = ("DEMAND", "WEIGHT", "CANDIDATES", "EXISTING", "MATERIAL", "UNIT", "RADIUS", "DEMAND_RADIUS")
    return (before.tool, "COVERED" in after.values) == (after.tool, True) and all(
        before.parameters.get(name) == after.parameters.get(name) for name in same
    )


def change(store: Store, before: Plan, after: Plan) -> str:
    """What is different from the plan before. The sites that went out have lost their numbers."""
    sentences = []
    for words, one, other in ((tr("In: {names}."), after, before), (tr("Out: {names}."), before, after)):
        if names := [name for site, name in one.sites.items() if site not in other.sites]:
            names = list(map(_as_it_was, names)) if one is before else names
            sentences.append(
                words.format(names=", ".join(names) if len(names) <= _MOST_NAMED else tr("{n} sites", n=len(names)))
            )
    if more := round(after.values.get("YEARLY_COST", 0) - before.values.get("YEARLY_COST", 0)):
        cost = money(abs(more), brief.currency if (brief := store.brief(after)) else "")
        sentences.append(tr("It costs {cost} {way} a year.", cost=cost, way=tr("more") if more > 0 else tr("less")))
    gain = after.values["COVERED"] - before.values["COVERED"]
    gain = round(gain, 0 if abs(gain) >= WHOLE_FROM else 6)
    shares = [percent(plan.values["COVERED_SHARE"]) for plan in (before, after)]
    about = {"n": abs(gain), "shares": " ({} → {})".format(*shares) * (shares[0] != shares[1])}
    walks = [_far(plan, own.planned.mean_trip) for plan in (before, after) if (own := scenario(store, plan))]
    if gain > 0:
        sentences.append(tr("{n} more {n:is|are} served{shares}.", **about))
    elif gain < 0:
        sentences.append(tr("{n} fewer {n:is|are} served{shares}.", **about))
    elif len(set(walks)) > 1:
        sentences.append(tr("As many are served; mean walk {before} → {after}.", before=walks[0], after=walks[1]))
    else:
        sentences.append(tr("As many are served as before."))
    return " ".join(sentences)


def _as_it_was(label: str) -> str:
    place, _, street = label.partition(" · ")
    return tr("{street} (was {n})", street=street, n=place) if street and place.isdigit() else label
