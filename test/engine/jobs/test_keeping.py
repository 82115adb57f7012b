"""Plans that keep an earlier plan's sites, against enumeration."""

import zlib
from functools import partial
from itertools import product

import numpy as np
import pytest
from bins import OPTIONS, bins_case
from brute import each_pair_of, make_case
from dropsite_engine import ConflictError, Search
from dropsite_engine.arrays import mask_of
from dropsite_engine.containers import Start
from dropsite_engine.jobs import keeping
from dropsite_engine.records.models import (
    CapacitatedCoverageModel,
    FewestSitesModel,
    MaxCoverageModel,
    RolloutModel,
    ShortestTravelModel,
)
from dropsite_engine.records.parts import HistoryPart, PlanBefore


def history(case, new, may_change):
    is_open = mask_of(np.array([*new, *case.existing], int), case.matrix.shape[1])
    earlier = PlanBefore(is_open, is_open[None], np.array(new))
    return HistoryPart(np.zeros((0, 2)), earlier, earlier, may_change)


def worth(case, model, sites):
    """More is better; None if these sites will not do."""
    nearest = case.nearest(sites)
    reaches_all = all(nearest[home] is not None for home in case.everyone())
    if isinstance(model, FewestSitesModel):
        return -case.price(sites) if reaches_all else None
    if isinstance(model, ShortestTravelModel):
        return -case.travel(nearest) if reaches_all else None
    return max(map(case.served, case.allocations(sites)), default=None)


@each_pair_of("weight", "existing", "required", "may_close", "budget", "one fewer", "may_change")
@pytest.mark.parametrize("name", ["coverage", "fewest", "travel", "capacity"])
def test_the_best_plan_that_drops_only_what_it_must_and_may(name, options):
    seed = zlib.crc32(repr((name, options)).encode())
    case = make_case(
        seed, (*options, *(["capacity"] if name == "capacity" else [])), homes=6 if name == "capacity" else 14
    )
    free = [site for site in range(7) if site not in (*case.existing, *case.required)]
    new, may_change = np.random.default_rng(seed).permutation(free)[:3].tolist(), int("may_change" in options)
    count, budget = 2 if "one fewer" in options else 3, 0.7 if "budget" in options else None
    model = {
        "coverage": MaxCoverageModel(count, budget, 1.0, "none", None),
        "fewest": FewestSitesModel(1.0, 1),
        "travel": ShortestTravelModel(count, "total"),
        "capacity": CapacitatedCoverageModel(count, budget, [], False),
    }[name]
    choices = case.choices(getattr(model, "count", None), getattr(model, "budget", None))
    plans = [(sites, value) for sites in choices if (value := worth(case, model, sites)) is not None]

    def within(dropped):
        today_stays = dropped > 0
        return [
            value
            for sites, value in plans
            if len(set(new) - sites) <= dropped and (set(case.existing) <= sites or not today_stays)
        ]

    forced = next((dropped for dropped in range(4) if within(dropped)), None)
    if forced is None or not within(forced + may_change):
        return
    plan = keeping.solve(partial(model.solve, legs=None), case.problem(), history(case, new, may_change), Search(20))
    assert len(set(new) - set(plan.open_sites.tolist())) <= forced + may_change
    assert float(worth(case, model, set(plan.open_sites.tolist()))) == pytest.approx(
        float(max(within(forced + may_change)))
    )
    assert plan.proven
    assert plan.scope.may_change == min(forced + may_change, 3)


def test_of_two_kept_sites_that_are_too_close_the_higher_number_goes():
    case = make_case(0, ())
    case.too_close = [(2, 5)]
    model = partial(MaxCoverageModel(2, None, 1.0, "none", None).solve, legs=None)
    assert keeping.solve(model, case.problem(), history(case, [5, 2], 0), Search(5)).is_open[[5, 2]].tolist() == [
        True,
        False,
    ]


def test_a_roll_out_drops_the_highest_numbers():
    case = make_case(0, ())
    model = partial(RolloutModel([1, 1], None, 1.0, "none", None, False).solve, legs=None)
    plan = keeping.solve(model, case.problem(), history(case, [6, 1, 3], 0), Search(5), picks_changes=False)
    assert plan.open_sites.tolist() == [1, 6]
    assert plan.scope.kept == 2


def test_rules_that_collide_anyway_are_named():
    case = make_case(0, ())
    case.required = [0, 1, 2]
    model = partial(MaxCoverageModel(2, None, 1.0, "none", None).solve, legs=None)
    with pytest.raises(ConflictError, match="REQUIRED picks 3 sites"):
        keeping.solve(model, case.problem(), history(case, [4, 5], 0), Search(5))


@each_pair_of(*OPTIONS)
@pytest.mark.parametrize("may_change", [0, 1])
def test_the_best_containers_that_keep_the_earlier_streams(options, may_change):
    seed = zlib.crc32(repr(options).encode())
    case = bins_case(seed, options, homes=12, sites=5)
    case.may_close = 0
    choices = [np.array(takes) for takes in product(product([False, True], repeat=2), repeat=5)]
    scored = [(takes, score) for takes in choices if (score := case.score(takes)) is not None]
    if not scored:
        return
    earlier = scored[seed % len(scored)][0]
    kept = earlier.any(axis=1) & ~case.existing & ~case.required

    def keeps(takes):
        stays = takes.any(axis=1)
        return (kept & ~stays).sum() <= may_change and not (earlier & ~takes)[stays].any()

    plan = case.solve(start=Start(earlier.T, []), kept=kept, may_change=may_change)
    assert keeps(plan.equipment.takes.T)
    assert plan.objective == pytest.approx(abs(max(score for takes, score in scored if keeps(takes))))
    assert plan.proven
