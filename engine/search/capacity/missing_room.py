"""What capacity would let in those whom a plan turns away. Adding what is named here is always enough."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats, Mask, starts_of, totals
from ...messages import Note, number, rounded_up
from ...plan import FULL, Plan
from ...problem import Problem
from ..rules import Rules


def missing_room(plan: Plan, rules: Rules) -> list[Note]:
    """How much capacity is missing and where, and who fits no site whole."""
    problem, full = plan.problem, plan.demand_status == FULL
    if problem.capacity is None:
        return []
    room = problem.capacity - plan.by_site(problem.load)
    blocks = problem.too_heavy(~plan.served & (full | (problem.weight > 0)), rules.may)
    notes = _on_blocks(plan, rules, blocks, room) if blocks.any() else []
    is_one_block = blocks.sum() == 1 and (full == blocks).all()
    if full.any() and not is_one_block and (extra := _extra(plan, full, room)).any():
        notes.append(_on_sites(problem, extra))
    return notes


def _extra(plan: Plan, full: Mask, room: Floats) -> Floats:
    """For each site, what it lacks when each point goes to its nearest, or to one whose free room would go unused."""
    problem, costs = plan.problem, plan.problem.costs.of_demand(full)
    costs = costs.of_sites(plan.is_open)
    site_of = costs.nearest_site(plan.is_open)
    by_site, starts = costs.demand[np.lexsort((costs.cost, costs.site))], starts_of(costs.site, problem.n_sites)
    moved = np.zeros(problem.n_demand, bool)
    for site in np.argsort(-room, kind="stable")[: np.count_nonzero(room > 0)]:
        points = by_site[starts[site] : starts[site + 1]]
        point = points[~moved[points]][:1]
        site_of[point], moved[point] = site, True
    return np.maximum(totals(site_of[full], problem.load[full], problem.n_sites) - room, 0)


def _on_sites(problem: Problem, extra: Floats) -> Note:
    sites = np.argsort(-extra, kind="stable")[: np.count_nonzero(extra)]
    return Note(
        "To serve everyone who finds no room, the sites need {load} more capacity in all. These sites need "
        "the most, with the capacity to add in brackets: {places}.",
        load=rounded_up(float(extra.sum())),
        places=[f"{problem.site_ids[site]} ({number(rounded_up(extra[site]))})" for site in sites],
    )


def _on_blocks(plan: Plan, rules: Rules, blocks: Mask, room: Floats) -> list[Note]:
    """The cure for the heaviest: at a site that is open, or that the rules still let open."""
    problem, costs = plan.problem, plan.problem.costs
    block = int(np.where(blocks, problem.load, -1).argmax())
    sites = costs.site[costs.starts[block] : costs.starts[block + 1]]
    sites = sites[(plan.is_open | rules.addable(plan.is_open))[sites]]
    sites = sites[np.argsort(-room[sites], kind="stable")]
    about: dict[str, Any] = {"id": str(problem.demand_ids[block]), "load": problem.load[block]}
    for name, site in zip(("first", "second"), sites):
        about |= {name: str(problem.site_ids[site]), f"{name}_lacks": rounded_up(problem.load[block] - room[site])}
    if len(sites) > 1:
        cure = Note(
            "Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to "
            "the capacity of site {first}, or {second_lacks} to that of site {second}.",
            **about,
        )
    elif len(sites):
        cure = Note(
            "Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to "
            "the capacity of site {first}.",
            **about,
        )
    else:
        cure = Note(
            "Home {id} brings a load of {load}, which is too much for any one site. Split it, or raise CAPACITY.",
            **about,
        )
    others = problem.demand_ids[blocks & (np.arange(len(blocks)) != block)]
    more = Note(
        "{n} more {n:home brings|homes bring} too much for any one site (ids {ids}).", n=len(others), ids=others
    )
    return [cure, more] if len(others) else [cure]
