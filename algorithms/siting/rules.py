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
        "The plan opens at most this many new sites. A site that would add nothing is not opened. Required sites "
        "count, but today's sites do not.",
        default,
        whole=True,
    )
    tool.parameterDefinition("COUNT").setGuiDefaultValueOverride(default or USUAL_COUNT)


def declare_budget(tool: Tool) -> None:
    tool.add_number(
        "BUDGET",
        "Budget",
        "The most that the new sites may cost together. You can give this instead of the number of sites, or as well.",
        advanced=True,
    )
    declare_site_cost(tool)


def declare_site_cost(tool: Tool, advanced: bool = True) -> None:
    tool.add_formula(
        "SITE_COST",
        "Cost of a site",
        "The price of opening each candidate: a field, a number or an expression. A budget needs these prices.",
        "CANDIDATES",
        advanced=advanced,
    )


def declare_load(tool: Tool, advanced: bool = True) -> None:
    tool.add_formula(
        "LOAD",
        "Load, such as kilograms of waste",
        "What each home brings to its site: a field, a number or an expression. Leave this empty to use the people.",
        "DEMAND",
        advanced=advanced,
    )


def declare_capacity(tool: Tool, main: bool = False) -> None:
    tool.add_formula(
        "CAPACITY",
        "Capacity of a site",
        "The load that a site can hold: a field, a number or an expression. Each home brings its whole load to one "
        "site.",
        "CANDIDATES",
        advanced=not main,
    )
    declare_load(tool, advanced=not main)
    tool.add_formula(
        "EXISTING_CAPACITY",
        "Capacity today (of each of today's sites)",
        "The figure is read for each row, and added up over the rows of a site. Leave this empty to use the same "
        "field, number or expression as for the candidates.",
        "EXISTING",
        advanced=True,
    )
    tool.add_flag(
        "NEAREST",
        "Everyone goes to the nearest open site",
        "The sites must then hold their load although nobody is sent to a farther site. One of today's sites that "
        "already overflows may stay as full as it is.",
        optional=True,
        advanced=not main,
    )

    tool.add_values(COVERED_NEAREST="People served if each home goes to the nearest open site")


def declare_required(tool: Tool) -> None:
    tool.add_formula(
        "REQUIRED",
        "Candidates that must open",
        "A condition, such as \"kind\" = 'school'. These sites count as new sites.",
        "CANDIDATES",
        advanced=True,
    )
    tool.add_formula(
        "BANNED",
        "Candidates that may not open",
        "A condition, such as \"owner\" = 'private'.",
        "CANDIDATES",
        advanced=True,
    )
    tool.add_text(
        "ADDED_SITES",
        "Further sites that must open, as points",
        "For example “13.31,52.58; 13.32,52.59 [EPSG:4326]”. These sites count as new sites.",
        advanced=True,
    )


def declare_changes(tool: Tool) -> None:
    declare_required(tool)
    tool.add_number(
        "MIN_SPACING",
        "Minimum distance between sites (metres)",
        "Each new site keeps this distance from every other open site, in a straight line.",
        0,
        advanced=True,
    )
    tool.add_number(
        "MAY_CLOSE",
        "Sites to close (at most, of today's sites)",
        "Each site that closes allows one more new site. To move five sites, give 5 here and 0 new sites.",
        0,
        whole=True,
        advanced=True,
    )

    tool.add_values(CLOSED_COUNT="Today's sites that close")


def read(run: Run, town: Town, priced: bool) -> RulesPart:
    """Whichever of these rules the tool has. Unless sites are `priced` by them, SITE_COST is the tool's own concern."""
    sites, formula = town.sites, run.formula("LOAD")
    load = town.pieces.shared(formula.amounts(town.pieces.whole, blank=0)) if formula else None
    capacity = _capacities(run, sites) if run.has("CAPACITY") or run.has("EXISTING_CAPACITY") else None
    may_close, spacing_m = run.whole("MAY_CLOSE") or 0, run.number("MIN_SPACING")
    if may_close and not sites.existing.any():
        log.warn("MAY_CLOSE has no effect without today's sites (EXISTING).")
    if spacing_m and not np.isfinite(sites.xy).any():
        raise stop(
            "MIN_SPACING needs the positions of the sites. Use layers with geometry, or set MIN_SPACING to 0.",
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
            "this layer has no SITE_COST, so closing one of its sites is assumed to save the candidates' median cost "
            "of {cost}.",
            cost=median,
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
