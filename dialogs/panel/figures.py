"""A plan's figures in words, alone and against another's."""

from __future__ import annotations

from ...engine.messages import number, percent
from ...i18n import tr
from ...layers.reports.comparison_report import Scenario
from .store import Plan, Store


def _far(plan: Plan, cost: float) -> str:
    return f"{number(round(cost, 1))} min" if plan.parameters.get("UNIT") else f"{number(round(cost))} m"


def of_values(plan: Plan) -> list[tuple[str, str]]:
    """The few figures that matter, each with its caption, for a plan that has no brief."""
    values = plan.values
    if "REGION_COUNT" in values:
        return [(number(values["REGION_COUNT"]), tr("regions in need"))]
    audit = plan.tool == "evaluateplan"
    figures = [
        (percent(values["COVERED_SHARE"]), tr("served")),
        (number(len(plan.sites)), tr("sites")) if audit else (number(values["SITE_COUNT"]), tr("new sites")),
        (_far(plan, values["MEAN_COST"]), tr("mean walk")),
    ]
    if "TOUR_LENGTH" in values:
        figures.append((f"{number(round(values['TOUR_LENGTH'] / 1000, 1))} km", tr("round")))
    return figures


def verdict(plan: Plan) -> str:
    """The proof or the gap, in a line."""
    if plan.tool in ("evaluateplan", "underservedregions"):
        return str(plan.values["SUMMARY"].splitlines()[plan.tool == "evaluateplan"])
    if plan.values["STATUS"] == "optimal":
        return tr("Proven: no other choice of these sites does better.")
    return tr("Not proven, but within {gap:%} of the best possible.", gap=plan.values["GAP"])


def scenario(store: Store, plan: Plan) -> Scenario | None:
    """A plan of sites as it is compared; None without a brief."""
    brief, values = store.brief(plan), plan.values
    if brief is None or brief.planned is None:
        return None
    proof = (
        "–"
        if plan.tool == "evaluateplan"
        else tr("proven")
        if values["STATUS"] == "optimal"
        else percent(values["GAP"])
    )
    return Scenario(brief, brief.planned, proof)


def side_by_side(plan: Plan) -> dict[str, str]:
    """A scenario's column in the comparison."""
    values, dash = plan.values, "–"
    if "REGION_COUNT" in values:
        return {tr("Regions"): number(values["REGION_COUNT"])}
    column = {
        tr("Share served"): percent(values["COVERED_SHARE"]),
        tr("Served"): number(values["COVERED"]),
        tr("New sites"): number(values["SITE_COUNT"]),
        tr("Reach"): _far(plan, plan.parameters["RADIUS"]) if "RADIUS" in plan.parameters else dash,
        tr("Mean walk"): _far(plan, values["MEAN_COST"]),
        tr("Longest walk"): _far(plan, values["MAX_COST"]),
        tr("Gap"): tr("proven") if values["STATUS"] == "optimal" else percent(values["GAP"]),
    }
    return {**column, tr("Round"): f"{number(round(values['TOUR_LENGTH']))} m"} if "TOUR_LENGTH" in values else column


def change(before: Plan | None, after: Plan) -> str:
    """What is different from the plan before, if that answered the same question for the same people."""
    same = ("DEMAND", "WEIGHT", "CANDIDATES", "EXISTING", "UNIT")
    if before is None or before.tool != after.tool or "COVERED" not in after.values:
        return ""
    if any(before.parameters.get(name) != after.parameters.get(name) for name in same):
        return ""
    sentences = []
    if opened := [name for site, name in after.sites.items() if site not in before.sites]:
        sentences.append(tr("In: {names}.", names=opened))
    if dropped := [name for site, name in before.sites.items() if site not in after.sites]:
        sentences.append(tr("Out: {names}.", names=dropped))
    gain, shares = (
        after.values["COVERED"] - before.values["COVERED"],
        [plan.values["COVERED_SHARE"] for plan in (before, after)],
    )
    about = {"n": abs(round(gain, 6)), "before": shares[0], "after": shares[1]}
    if about["n"]:
        sentences.append(
            tr("{n} more are served ({before:%} → {after:%}).", **about)
            if gain > 0
            else tr("{n} fewer are served ({before:%} → {after:%}).", **about)
        )
    else:
        walks = [_far(plan, plan.values["MEAN_COST"]) for plan in (before, after)]
        sentences.append(tr("As many are served; mean walk {before} → {after}.", before=walks[0], after=walks[1]))
    return " ".join(sentences)
