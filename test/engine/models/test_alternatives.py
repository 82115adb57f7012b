"""Each list of next best plots, against every single swap."""

import dropsite_engine as engine
import numpy as np
import pytest
from brute import RULES, exact, pairs_of
from dropsite_engine.records.models import FewestSitesModel, MaxCoverageModel, ShortestTravelModel
from samples import AMPLE, cases


def loss_of(case, model, sites):
    """The best figure of these sites, of which less is better; None if they break a rule."""
    needed = case.everyone() if isinstance(model, ShortestTravelModel) else ()
    plans = [own for own in case.allocations(sites, needed) if case.fair(sites, own)]
    if isinstance(model, MaxCoverageModel):
        return -case.use(sites, model.availability, model.decay) if plans else None
    if isinstance(model, FewestSitesModel):
        target = exact(model.target_share) * sum(map(exact, case.weight))
        enough = (case.served(own) >= target or all(own[home] is not None for home in case.everyone()) for own in plans)
        return float(case.price(sites)) if any(enough) else None
    if model.minimise == "total":
        return min(map(case.travel, plans), default=None)
    return min((max((case.matrix[home, own[home]] for home in needed), default=0) for own in plans), default=None)


MODELS = {
    "coverage": MaxCoverageModel(3, None, 1, "none", None),
    "use": MaxCoverageModel(None, 0.6, 0.7, "linear", None),
    "fewest": FewestSitesModel(0.6, 1),
    "median": ShortestTravelModel(4, "total"),
    "centre": ShortestTravelModel(4, "worst"),
}


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("extra", ["", "floors", "nearest", "capacity"])
@pytest.mark.slow
def test_against_every_swap(name, extra):
    model, listed = MODELS[name], 0
    covering = isinstance(model, MaxCoverageModel)
    if extra and (covering != (extra == "floors")) and name != "fewest":
        extra = "own_reach"
    always = {"floors": ["least_share", "least_sites"], "nearest": ["capacity", "nearest"]}.get(extra, [extra])
    size = {"homes": 5, "sites": 7} if "capacity" in always else {"homes": 14, "sites": 8}
    for options in pairs_of(*RULES):
        case = cases(options, [*always, *["budget"] * (name == "use")], **size)[0]
        try:
            plan = model.solve(case.problem(), AMPLE, None)
        except engine.ConflictError:
            continue
        found, sites = model.alternatives(plan, 2), set(plan.open_sites.tolist())
        allowed = list(case.choices(getattr(model, "count", None), getattr(model, "budget", None)))
        best, shut = loss_of(case, model, sites), set(range(size["sites"])) - sites
        losses = {
            (site, other): figure - best
            for site in [-1, *plan.new_sites.tolist()]
            for other in shut
            if (swapped := sites - {site} | {other}) in allowed
            and (figure := loss_of(case, model, swapped)) is not None
        }
        listed += len(found.rank)
        for swaps in (found.best, found.forcing):
            for site, other, loss in zip(swaps.site, swaps.other, swaps.loss):
                if extra == "capacity":  # only those of the shut site move, so a better allocation may exist
                    assert np.isnan(loss) or loss >= losses[site, other] - 1e-9
                elif not np.isnan(loss):
                    assert loss == pytest.approx(losses[site, other], abs=1e-9)
        for site in plan.new_sites if extra != "capacity" else ():
            least = sorted(loss for (own, _), loss in losses.items() if own == site)[:2]
            assert found.best.loss[found.best.site == site].tolist() == pytest.approx(least, abs=1e-9)
            assert found.rank[found.best.site == site].tolist() == [1, 2][: len(least)]
        for other, loss in zip(found.forcing.other, found.forcing.loss) if extra != "capacity" else ():
            least = min((own for (_, plot), own in losses.items() if plot == other), default=np.nan)
            assert loss == pytest.approx(least, abs=1e-9, nan_ok=True)
    assert listed
