"""The textbook MIP of a medium case, for HiGHS. Its plans are scored afresh, so its tolerances cannot mislead."""

import numpy as np
from scipy import optimize, sparse
from zones import inside


class Mip:
    def __init__(self):
        self.value, self.whole, self.upper, self.blocks = [], [], [], []

    def variables(self, size, value=0, whole=True, upper=1):
        first = len(self.value)
        for column, entries in ((self.value, value), (self.whole, whole), (self.upper, upper)):
            column.extend(np.broadcast_to(entries, size))
        return first + np.arange(size)

    def rows(self, size, *terms, lower=-np.inf, upper=np.inf):
        parts = zip(*(np.broadcast_arrays(*map(np.atleast_1d, term)) for term in terms))
        self.blocks.append((size, *map(np.concatenate, parts), lower, upper))

    def solve(self, seconds):
        """The best values found or None, and whether that is the last word."""
        constraints = [
            optimize.LinearConstraint(sparse.csr_array((data, (row, column)), (size, len(self.value))), lower, upper)
            for size, row, column, data, lower, upper in self.blocks
            if size
        ]
        value = np.array(self.value, float)
        found = optimize.milp(
            -value / (np.median(np.abs(value[value != 0])) if value.any() else 1),
            constraints=constraints,
            integrality=self.whole,
            bounds=(0, self.upper),
            options={"mip_rel_gap": 1e-9, "time_limit": seconds},
        )
        return found.x, found.status in (0, 2)


def rival(case, seconds, below=np.inf, alpha=0, tier=None):
    """HiGHS's plan as `Medium.score` takes it, or None; and whether it is proven.

    No trip of the needed is as long as `below`. `tier` is an inner radius to fill, and the weight to serve meanwhile.
    """
    if case.model == "rollout":
        return _rollout(case, seconds)
    mip, options, (n_homes, n_sites) = Mip(), case.options, case.matrix.shape
    x = mip.variables(n_sites, -case.site_cost * (case.model == "fewest_sites"))
    _rules(mip, case, x)
    home, site = np.nonzero(case.reach)
    cost, weight, pair = case.matrix[home, site], case.weight[home], np.arange(len(home))
    y = t = None
    if case.capacity is not None or case.model == "shortest_travel":
        value = weight * (cost <= (tier[0] if tier else np.inf)) * (case.model == "capacitated_coverage")
        value = -weight * cost if options.get("minimise") == "total" else value
        y = mip.variables(
            len(pair), value, case.capacity is not None and not case.nearest, (cost < below) | ~case.everyone[home]
        )
        mip.rows(n_homes, (home, y, 1), lower=case.everyone * (case.model == "shortest_travel"), upper=1)
        mip.rows(len(pair), (pair, y, 1), (pair, x[site], -1), upper=0)
    if case.capacity is not None:
        room = np.minimum(case.room, case.load.sum())
        unit = np.where(room > 0, room, case.load[case.load > 0].min(initial=1))
        mip.rows(n_sites, (site, y, case.load[home] / unit[site]), (x, x, -room / unit), upper=0)
    if case.nearest:
        order = np.lexsort((site, cost, home))
        rank = pair - np.searchsorted(home, home)
        row = pair.repeat(rank + 1)
        as_near = row - (np.arange(len(row)) - np.searchsorted(row, row))
        mip.rows(len(pair), (row, y[order[as_near]], 1), (pair, x[site[order]], -1), lower=0)
    if tier:
        mip.rows(1, (0, y, weight / tier[1]), lower=1 - 1e-12)
    if options.get("reach_all"):
        mip.rows(n_homes, (home, x[site], 1), lower=case.everyone)
    if case.model in ("fewest_sites", "covering_tour"):
        met, homes = (
            mip.variables(n_homes, (1 - alpha) * case.weight * (case.model == "covering_tour")),
            np.arange(n_homes),
        )
        mip.rows(n_homes, (homes, met, case.need), (home, x[site], -1), upper=0)
    if case.model == "fewest_sites":
        if y is not None:
            mip.rows(n_homes, (homes, met, 1), (home, y, -1), upper=0)
        if case.target is None:
            mip.rows(1, (0, met, case.everyone * 1.0), lower=case.everyone.sum())
        else:
            mip.rows(1, (0, met, case.weight / case.target), lower=1)
    if case.model == "max_coverage":
        _tries(mip, case, x, home, site)
    _floors(mip, case, x, y)
    if case.model == "covering_tour":
        t, start, end = _round(mip, case, x, alpha)
    found, proven = mip.solve(seconds)
    if found is None:
        return None, proven
    site_of, tour = np.full(n_homes, -1), []
    if y is not None:
        site_of[home[found[y] > 0.5]] = site[found[y] > 0.5]
    if t is not None:
        onward = dict(zip(start[found[t] > 0.5], end[found[t] > 0.5]))
        tour = [next(iter(onward))]
        while len(tour) < len(onward):
            tour.append(onward[tour[-1]])
    return (found[x] > 0.5, site_of, tour, alpha), proven


def _rollout(case, seconds):
    mip, (home, site), x = Mip(), np.nonzero(case.reach), []
    each, way = np.arange(len(case.existing)), np.where(case.existing, -1, 1)
    for year in map(case.year, range(case.years)):
        x.append(mip.variables(len(each)))
        _rules(mip, year, x[-1])
        _tries(mip, year, x[-1], home, site)
        _floors(mip, year, x[-1])
    for before, after, count in zip(x, x[1:], case.options.get("counts", [np.inf] * len(x))[1:]):
        mip.rows(len(each), (each, after, way), (each, before, -way), lower=0)
        mip.rows(1, (0, after, 1), (0, before, -1), upper=count)
    found, proven = mip.solve(seconds)
    return None if found is None else (found[np.array(x)] > 0.5, None), proven


def _floors(mip, case, x, y=None):
    """`y` has a variable for each pair, where being in reach is not enough."""
    if (floors := case.floors) is None:
        return
    (home, site), homes = np.nonzero(case.reach), np.arange(len(case.weight))
    served = mip.variables(len(homes), whole=False)
    mip.rows(len(homes), (homes, served, 1), (home, x[site] if y is None else y, -1), upper=0)
    for district, share in enumerate(floors.share):
        weight = case.weight * inside(floors, floors.of_demand, district)
        weight = (weight > 0) * 1.0 if share == 1 else weight
        mip.rows(int(weight.any()), (0, served, weight / (weight.sum() or 1)), lower=share)
        mip.rows(1, (0, x, inside(floors, floors.of_site, district) * 1.0), lower=floors.sites[district])


def _rules(mip, case, x):
    count, budget, today = case.options.get("count"), case.options.get("budget"), case.existing
    mip.rows(len(x), (np.arange(len(x)), x, 1), lower=case.required)
    mip.rows(1, (0, x, today * 1.0), lower=today.sum() - case.may_close)
    if count is not None:
        mip.rows(1, (0, x, 1), lower=(count + today.sum()) * (case.model == "covering_tour"), upper=count + today.sum())
    if budget is not None:
        money = budget + case.site_cost[today].sum()
        mip.rows(1, (0, x, case.site_cost / (money or 1)), upper=bool(money))
    pairs = np.array(case.clashes, int).reshape(-1, 2)
    mip.rows(len(pairs), (np.arange(len(pairs)).repeat(2), x[pairs.ravel()], 1), upper=1)


def _tries(mip, case, x, home, site):
    """Each open site is a home's first try, or its second, and so on. Six are as good as all."""
    chance, pair = case.options["availability"], np.arange(len(home))
    tries = [
        mip.variables(len(pair), case.weight[home] * case.use[home, site] * chance * (1 - chance) ** rank, whole=False)
        for rank in range(1 if chance == 1 else 6)
    ]
    mip.rows(len(pair), *((pair, y, 1) for y in tries), (pair, x[site], -1), upper=0)
    for y in tries:
        mip.rows(len(case.weight), (home, y, 1), upper=1)


def _round(mip, case, x, alpha):
    """One stop, the root, sends a unit of flow along the legs to each other."""
    legs, stops = case.options["legs"], case.options["count"] + case.existing.sum() + 1
    nodes = np.arange(len(legs))
    on_round = np.append(x, mip.variables(len(legs) - len(x)))
    mip.rows(len(nodes), (nodes, on_round, 1), lower=nodes >= len(x))
    start, end = np.nonzero(np.isfinite(legs) & ~np.eye(len(legs), dtype=bool))
    t, leg = mip.variables(len(start), -alpha * legs[start, end]), np.arange(len(start))
    flow, root = mip.variables(len(start), whole=False, upper=stops), mip.variables(len(nodes))
    for side in (start, end):
        mip.rows(len(nodes), (side, t, 1), (nodes, on_round, -1), lower=0, upper=0)
    mip.rows(len(leg), (leg, flow, 1), (leg, t, -stops), upper=0)
    mip.rows(len(nodes), (end, flow, 1), (start, flow, -1), (nodes, on_round, -1), (nodes, root, stops + 1), lower=0)
    mip.rows(1, (0, root, 1), lower=1, upper=1)
    return t, start, end
