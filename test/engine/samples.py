"""Cases that the tests of several modules share, and a second solver to check them with."""

import zlib

import dropsite_engine as engine
import numpy as np
import pytest
from brute import make_case
from dropsite_engine import Costs, Problem, Search, StraightLine, pairs_closer_than
from scipy import optimize, sparse

AMPLE = Search(time_limit=600)
APART = Costs.from_matrix(np.where(np.eye(3), 1, np.nan))
SEEDS = range(3)


def one_site(loads, capacity):
    return Problem(Costs.from_matrix(np.ones((len(loads), 1))), load=loads, capacity=capacity)


def town(seed, homes, sites, radius, **facts):
    random = np.random.default_rng(seed)
    demand, places = random.uniform(0, 1000, (homes, 2)), random.uniform(0, 1000, (sites, 2))
    spacing = facts.pop("spacing", 0)
    facts = {name: value(random) if callable(value) else value for name, value in facts.items()}
    return Problem(
        StraightLine(demand, places).costs(radius),
        radius,
        too_close=pairs_closer_than(places, spacing) if spacing else (),
        **facts,
    )


def by_highs(problem, count, value, serve_all=False, gap=0):
    """The textbook assignment model, by another solver."""
    costs, sites = problem.costs, problem.n_sites
    pair = np.arange(len(costs))

    def block(rows, columns, data, height):
        return sparse.coo_array((np.broadcast_to(data, len(rows)), (rows, columns)), (height, sites + len(pair)))

    rows = [
        (block(costs.demand, sites + pair, 1, problem.n_demand), costs.reachable * serve_all, 1),
        (block(pair, sites + pair, 1, len(pair)) - block(pair, costs.site, 1, len(pair)), -np.inf, 0),
        (np.r_[np.ones(sites), 0 * pair], 0, count),
    ]
    if problem.capacity is not None:
        room = block(np.arange(sites), np.arange(sites), problem.capacity, sites)
        rows.append((block(costs.site, sites + pair, problem.load[costs.demand], sites) - room, -np.inf, 0))
    for pair_of_sites in problem.too_close:
        rows.append((block([0, 0], pair_of_sites, 1, 1), 0, 1))
    constraints = [optimize.LinearConstraint(*row) for row in rows]
    whole = np.r_[np.ones(sites), np.full(len(pair), problem.capacity is not None)]
    found = optimize.milp(
        np.r_[np.zeros(sites), -value],
        constraints=constraints,
        integrality=whole,
        bounds=(0, 1),
        options={"mip_rel_gap": gap},
    )
    return -found.fun


def cases(options, always=(), **size):
    return [make_case(zlib.crc32(repr(options).encode()) + seed, (*options, *always), **size) for seed in SEEDS]


def solved(model, possible, *arguments, **options):
    """The proven plan; or None where no plan is possible and the engine says why."""
    if not possible:
        with pytest.raises(engine.ConflictError, match=r"(?i)raise|lower"):
            model(*arguments, **options)
        return None
    plan = model(*arguments, **options)
    assert plan.status == "optimal"
    assert plan.gap == 0
    return plan


def limits(options):
    return {
        "count": None if "budget" in options and "both" not in options else 2,
        "budget": 0.6 if "budget" in options else None,
    }
