"""What limits the choice of sites: their number, price, capacity and spacing, and which must or may close."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats, Mask, lower_quantile
from ...engine.messages import Note
from ...engine.records.parts import RulesPart
from ...layers.formulas import Formula
from ...layers.units import Measure
from ..places.places import Sites
from ..run import Run
from ..tool import Tool
from .study import Town

USUAL_COUNT = 8


def declare_count(tool: Tool, default: int | None = None) -> None:
    """COUNT. Beside BUDGET, which it would override unseen, only a dialog shows a default."""
    tool.add_number(
        "COUNT",
        "New sites (how many)",
        "At most this many: a site that adds nothing stays shut. Required sites count; existing ones do not.",
        default,
        whole=True,
    )
    tool.parameterDefinition("COUNT").setGuiDefaultValueOverride(default or USUAL_COUNT)


def declare_budget(tool: Tool) -> None:
    tool.add_number(
        "BUDGET",
        "Budget",
        "The most that the new sites may cost together. Give it instead of their number, or as well.",
        advanced=True,
    )
    declare_site_cost(tool)


def declare_site_cost(tool: Tool, advanced: bool = True) -> None:
    tool.add_formula(
        "SITE_COST",
        "Cost of a site",
        "The price of opening each candidate: a field, a number or an expression. A budget needs it.",
        "CANDIDATES",
        advanced=advanced,
    )


def declare_load(tool: Tool, advanced: bool = True) -> None:
    tool.add_formula(
        "LOAD",
        "Load, such as kilograms of waste",
        "What each demand feature brings to its site: a field, a number or an expression. Left empty, the weight.",
        "DEMAND",
        advanced=advanced,
    )


def declare_capacity(tool: Tool, main: bool = False) -> None:
    tool.add_formula(
        "CAPACITY",
        "Capacity of a site",
        "The load that a site holds: a field, a number or an expression. Each demand feature goes whole to one site.",
        "CANDIDATES",
        advanced=not main,
    )
    declare_load(tool, advanced=not main)
    tool.add_formula(
        "EXISTING_CAPACITY",
        "Capacity today (of each existing site)",
        "Read for each row, and summed over a site's rows. Left empty, the candidates' field, number or expression.",
        "EXISTING",
        advanced=True,
    )
    tool.add_flag(
        "NEAREST",
        "Everyone goes to the nearest open site",
        "The capacities then hold although nobody is sent farther or turned away. An existing site that overflows "
        "today may get no fuller than it is.",
        optional=True,
        advanced=not main,
    )

    tool.add_values(COVERED_NEAREST="Weight served if each home goes to the nearest open site")


def declare_required(tool: Tool) -> None:
    tool.add_formula(
        "REQUIRED",
        "Candidates that must open",
        "A condition, such as \"kind\" = 'school'. These sites count among the new ones.",
        "CANDIDATES",
        advanced=True,
    )
    tool.add_formula(
        "BANNED", "Candidates that may not open", "A condition, as for those that must.", "CANDIDATES", advanced=True
    )
    tool.add_text(
        "ADDED_SITES",
        "Further sites that must open, as points",
        "Such as “13.31,52.58; 13.32,52.59 [EPSG:4326]”. They count among the new ones.",
        advanced=True,
    )


def declare_changes(tool: Tool) -> None:
    declare_required(tool)
    tool.add_number(
        "MIN_SPACING",
        "Least distance between sites (metres)",
        "In a straight line, from each new site to every other open site.",
        0,
        advanced=True,
    )
    tool.add_number(
        "MAY_CLOSE",
        "Sites to give up (at most, of today's)",
        "Each one that is given up frees one more new site. To move five sites, give 5 here and 0 new sites.",
        0,
        whole=True,
        advanced=True,
    )

    tool.add_values(CLOSED_COUNT="Existing sites given up")


def read(run: Run, town: Town, priced: bool) -> RulesPart:
    """Whichever of these rules the tool has. Unless sites are `priced` by them, SITE_COST is the tool's own concern."""
    sites, formula = town.sites, run.formula("LOAD")
    load = town.pieces.shared(formula.amounts(town.pieces.whole, blank=0)) if formula else None
    capacity = _capacities(run, sites) if run.has("CAPACITY") or run.has("EXISTING_CAPACITY") else None
    may_close, spacing_m = run.whole("MAY_CLOSE") or 0, run.number("MIN_SPACING")
    if may_close and not sites.existing.any():
        log.warn("MAY_CLOSE has no effect without existing sites (EXISTING).")
    if spacing_m and not np.isfinite(sites.xy).any():
        raise stop(
            "MIN_SPACING needs the sites' positions. Use layers with geometry, or set it to 0.",
            Cure({"MIN_SPACING": 0}),
        )
    budget = next(filter(run.has, ("BUDGET", "BUDGETS")), None)
    if budget and priced and sites.candidates and not run.has("SITE_COST"):
        raise sites.candidates.layer.error(
            "{name} needs the cost of each site. Set SITE_COST to a field or a number.",
            *(Cure({"SITE_COST": field}) for field in sites.candidates.layer.numeric_fields()),
            name=budget,
        )
    if (nearest := run.flag("NEAREST")) and capacity is None and not run.has("CAPACITY_FACTORS"):
        log.warn("NEAREST has no effect without a CAPACITY: everyone goes to the nearest site anyway.")
    costs = _site_costs(run, sites) if priced else None
    return RulesPart(_required(run, sites), load, capacity, costs, may_close, spacing_m, nearest)


def _required(run: Run, sites: Sites) -> Mask:
    """An existing site that is required, or added again, may not be given up."""
    formula, picked = run.formula("REQUIRED"), np.zeros(len(sites.candidates or ()), bool)
    kept = [sites.twins(sites.added)] if sites.added else []
    if formula and sites.candidates:
        picked = formula.picks(sites.candidates.layer)
        kept.append(sites.twins(sites.candidates)[picked])
        sites.candidates.layer.tell("{n} {n:candidate is|candidates are} required.", n=picked.sum())
    if (planned := run.formula("PLAN_SITES")) and sites.candidates:
        if not (in_plan := planned.picks(sites.candidates.layer)).any():
            raise sites.candidates.layer.error("PLAN_SITES picks none of the candidates. Correct it, or clear it.")
        picked = picked | in_plan
    stays = np.isin(np.arange(sites.existing.sum()), np.concatenate([[], *kept]))
    return sites.gather(picked, stays if sites.existing.any() else 0, of_added=1) > 0


def _capacities(run: Run, sites: Sites) -> Floats:
    capacity = run.formula("CAPACITY")
    new = capacity.amounts(sites.candidates.layer) if capacity and sites.candidates else np.inf
    today = run.formula("EXISTING_CAPACITY") or capacity
    listed = sites.listed
    if listed is None or today is None or not listed.counts.any():
        return sites.gather(new, np.inf)
    if today is capacity and sites.candidates and not today.fits(listed.layer):
        raise listed.layer.error(
            "CAPACITY “{text}” names a field that this layer lacks. "
            "Add it, or give these sites' capacity in EXISTING_CAPACITY.",
            text=today.text,
        )
    return sites.gather(new, listed.total(today.amounts(listed.counted)))


def _site_costs(run: Run, sites: Sites) -> Floats | None:
    """An existing site's cost matters only as what giving it up saves."""
    cost = run.formula("SITE_COST")
    if cost is None or sites.candidates is None:
        return None
    new = cost.amounts(sites.candidates.layer)
    if sites.listed is None or not (run.whole("MAY_CLOSE") and sites.existing.any()):
        return sites.gather(new, 0)
    return also_for_today(
        sites,
        cost,
        new,
        lambda median: Note(
            "there is no SITE_COST here, so giving up a site saves the candidates' median cost, {cost}.", cost=median
        ),
    )


def also_for_today(
    sites: Sites, formula: Formula, new: Floats, lacking: Callable[[float], Note], measure: Measure | None = None
) -> Floats:
    """The candidates have `new`. Today's sites go by the formula too, or else get the median, with those words."""
    typical = float(lower_quantile(new))
    if sites.listed is None:
        return sites.gather(new, typical)
    today = sites.listed.layer.only(sites.listed.leads.tolist())
    if formula.fits(today):
        return sites.gather(new, formula.amounts(today, typical, measure))
    today.caveat(lacking(typical))
    return sites.gather(new, typical)
