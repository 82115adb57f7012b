"""Numbers that are many powers of ten apart, in every model, against trying everything."""

import dropsite_engine as engine
import numpy as np
import pytest
from brute import make_case
from rounds import every_round, make_legs

SPANS = (1e7, 1e9, 1e12, 1e15, 1e20, 1e40)
SEEDS = range(12)
SEARCH = engine.Search(time_limit=3)


def stretched(values, random, span):
    """Unround the values, and make one or two huge, or spread them all over the span."""
    values = (np.asarray(values, float) + 0.1) * random.uniform(0.8, 1.2, np.shape(values))
    if (kind := random.integers(4)) == 0:
        return values * span ** random.random(values.shape)
    some = random.choice(values.size, max(1 + (kind == 1), values.size // 8), replace=False)
    values.flat[some] = span if kind == 2 else values.flat[some] * span
    return values


def wide_case(seed, what, options=(), **size):
    random, span = np.random.default_rng([seed, len(what)]), SPANS[seed % len(SPANS)]
    rules = [rule for rule in ("existing", "may_close", "spacing", "required") if random.random() < 0.3]
    case = make_case(seed, ("weight", "site_cost", *options, *rules), **size)
    for name in what.split("+"):
        values = stretched(getattr(case, name), random, span)
        setattr(case, name, values if name == "matrix" else values.tolist())
    if "matrix" in what:
        case.radius = 1e300
    return case


def check(solve, figures, best):
    """The bound holds, and "optimal" is. Returns the plan."""
    if not figures:
        with pytest.raises(engine.InputError):
            solve()
        return None
    plan, optimum = solve(), float(best(figures))
    slack = abs(optimum) * 1e-8
    assert min(plan.objective, plan.bound) - slack <= optimum <= max(plan.objective, plan.bound) + slack
    assert not plan.proven or plan.bound == plan.objective
    return plan


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("what", ["site_cost", "weight", "site_cost+weight+matrix"])
def test_fewest_sites(what, seed):
    case = wide_case(seed, what)
    prices = [case.price(sites) for sites in case.choices() if all(case.reach(home, sites) for home in case.everyone())]
    plan = check(lambda: engine.fewest_sites(case.problem(), search=SEARCH), prices, min)
    assert plan is None or plan.proven or case.may_close


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("chance", "decay"), [(1, "none"), (0.6, "none"), (1, "linear"), (0.6, "linear")])
@pytest.mark.parametrize("what", ["site_cost", "weight"])
def test_max_coverage(what, chance, decay, seed):
    case = wide_case(seed, what)
    count, budget = (seed % 3 + 1, None) if what == "weight" else (None, sorted(case.site_cost)[seed % 7] + 0.51)

    def use(sites):
        return sum(
            case.weight[home] * chance * (1 - chance) ** n * (1 - case.matrix[home, site] / 35 * (decay == "linear"))
            for home in case.homes
            for n, site in enumerate(case.reach(home, sites))
        )

    options = {"budget": budget, "availability": chance, "decay": decay, "search": SEARCH}
    figures = [use(sites) for sites in case.choices(count, budget)]
    if not figures or (budget and budget * 1e-9 > 0.01):  # then cheap sites are within the budget's own tolerance
        return
    assert check(lambda: engine.max_coverage(case.problem(), count, **options), figures, max).proven or case.may_close


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("minimise", ["total", "worst"])
@pytest.mark.parametrize("what", ["matrix", "weight"])
def test_shortest_travel(what, minimise, seed):
    case = wide_case(seed, what)
    ways = [way for way in map(case.nearest, case.choices(3)) if all(way[home] is not None for home in case.everyone())]
    figures = [
        case.travel(way) if minimise == "total" else max(case.matrix[home, way[home]] for home in case.everyone())
        for way in ways
    ]
    plan = check(lambda: engine.shortest_travel(case.problem(), 3, minimise=minimise, search=SEARCH), figures, min)
    assert plan is None or plan.proven


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("what", ["site_cost", "weight", "load", "capacity", "load+capacity", "matrix"])
@pytest.mark.slow
def test_with_capacity(what, seed):
    case = wide_case(seed, what, ("load", "capacity"), homes=6, sites=4)
    case.capacity = [1.9 * capacity + 0.3 * ("load" in what) for capacity in case.capacity]
    problem, everyone = case.problem(), case.everyone()
    served = [case.served(way) for sites in case.choices(2) for way in case.allocations(sites)]
    check(lambda: engine.capacitated_coverage(problem, 2, search=SEARCH), served, max)
    prices = [case.price(sites) for sites in case.choices() if any(True for _ in case.allocations(sites, everyone))]
    check(lambda: engine.fewest_sites(problem, search=SEARCH), prices, min)
    travel = [case.travel(way) for sites in case.choices(3) for way in case.allocations(sites, everyone)]
    check(lambda: engine.shortest_travel(problem, 3, search=SEARCH), travel, min)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("alpha", [0, 1e-9, 0.05])
@pytest.mark.parametrize("what", ["legs", "weight"])
def test_tours(what, alpha, seed):
    case, legs = wide_case(seed, "weight" if what == "weight" else "site_cost"), make_legs(seed, ("asymmetric",))
    if what == "legs":
        legs = stretched(legs, np.random.default_rng(seed), SPANS[seed % len(SPANS)]) * (1 - np.eye(7))
    figures = [alpha * length + (1 - alpha) * uncovered for uncovered, length in every_round(case, legs, 3)]
    assert check(lambda: engine.covering_tour(case.problem(), 3, legs, alpha=alpha, search=SEARCH), figures, min).proven


@pytest.mark.parametrize("span", SPANS)
def test_no_site_overfills_where_huge_and_small_loads_both_fill_sites(span):
    load = [span / 3, span / 3, 1 / 3, 1 / 3, 1 / 3]
    costs = engine.Costs.from_matrix([[1, np.nan]] * 2 + [[np.nan, 1]] * 3)
    plan = engine.capacitated_coverage(engine.Problem(costs, load=load, capacity=[span / 2, 0.7]), 2)
    assert plan.objective <= 3 <= plan.bound
    assert span > 1e12 or (plan.objective, plan.status) == (3, "optimal")


def test_a_huge_load_elsewhere_lets_no_nearest_site_overfill():
    costs = engine.Costs.from_matrix([[1, np.nan]] + [[np.nan, 1]] * 3)
    problem = engine.Problem(costs, load=[1e15 / 3, 1 / 3, 1 / 3, 1 / 3], capacity=[np.inf, 0.5], nearest=True)
    plan = engine.capacitated_coverage(problem, 2)
    assert plan.open_sites.tolist() == [0]
