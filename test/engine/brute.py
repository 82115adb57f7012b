"""Small seeded cases, and their answers by trying everything in exact arithmetic.

Nothing here uses the engine's search.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from dropsite_engine import Costs, Floors, Problem
from zones import floors_of, inside

RULES = ("weight", "existing", "required", "spacing", "may_close", "site_cost")


def exact(value):
    return Fraction(str(value))


@dataclass
class Case:
    matrix: np.ndarray
    radius: float
    weight: list
    site_cost: list
    load: list = None
    capacity: list = None
    existing: list = field(default_factory=list)
    required: list = field(default_factory=list)
    too_close: list = field(default_factory=list)
    may_close: int = 0
    nearest_only: bool = False
    demand_radius: list = None
    floors: Floors = None

    def problem(self):
        fields = {name: value for name, value in vars(self).items() if name not in ("matrix", "radius", "nearest_only")}
        return Problem(Costs.from_matrix(self.matrix), self.radius, nearest=self.nearest_only, **fields)

    def radius_of(self, home):
        own = self.demand_radius[home] if self.demand_radius else np.nan
        return own if own == own else self.radius or 1e9

    def fair(self, sites, site_of):
        """Whether every district has its floors."""
        floors = self.floors
        for district in range(len(floors) if floors else 0):
            homes = [home for home in self.homes if inside(floors, floors.of_demand[home], district)]
            served = sum(exact(self.weight[home]) for home in homes if site_of[home] is not None)
            if served < exact(floors.share[district]) * sum(exact(self.weight[home]) for home in homes):
                return False
            if sum(inside(floors, floors.of_site[site], district) for site in sites) < floors.sites[district]:
                return False
        return True

    def use(self, sites, availability=1, decay="none"):
        def share(home, site):
            ratio = self.matrix[home, site] / self.radius_of(home)
            return {"none": 1, "linear": 1 - ratio, "exponential": 0.25**ratio}[decay]

        return sum(
            self.weight[home] * availability * (1 - availability) ** tried * share(home, site)
            for home in self.homes
            for tried, site in enumerate(self.reach(home, sites))
        )

    def reach(self, home, sites=None):
        """The sites in reach, from near to far."""
        sites = range(self.matrix.shape[1]) if sites is None else sites
        near = [site for site in sites if self.matrix[home, site] <= self.radius_of(home)]
        return sorted(near, key=lambda site: (self.matrix[home, site], site))

    @property
    def homes(self):
        return range(len(self.matrix))

    def everyone(self):
        loads = (self.load or self.weight) if self.capacity else self.weight
        return [home for home in self.homes if self.reach(home) and (self.weight[home] or loads[home])]

    def price(self, sites):
        return sum(exact(self.site_cost[site]) for site in sites) - sum(
            exact(self.site_cost[site]) for site in self.existing
        )

    def choices(self, count=None, budget=None):
        """Every set of open sites that keeps the rules."""
        every, today = range(self.matrix.shape[1]), set(self.existing)
        for sites in (set(chosen) for size in range(len(every) + 1) for chosen in combinations(every, size)):
            if (
                set(self.required) <= sites
                and len(today - sites) <= self.may_close
                and (count is None or len(sites) - len(today) <= count)
                and (budget is None or self.price(sites) <= exact(budget))
                and not any({a, b} <= sites and not {a, b} <= today for a, b in self.too_close)
            ):
                yield sites

    def allocations(self, sites, needed=()):
        """Every way for the homes to go to these sites, or nowhere, without overfilling one."""
        loads = [exact(load) for load in self.load or self.weight]
        options = [self.reach(home, sites) + [None] * (home not in needed) for home in self.homes]
        if not self.capacity or self.nearest_only:
            options = [choices[:1] for choices in options]
        today = self.nearest(self.existing if self.nearest_only else ())

        def filled(site_of, site):
            return sum(load for load, at in zip(loads, site_of) if at == site)

        for site_of in product(*options):
            if not self.capacity or all(
                filled(site_of, site) <= max(exact(self.capacity[site]), filled(today, site)) for site in sites
            ):
                yield site_of

    def served(self, site_of, within=np.inf):
        return sum(
            exact(self.weight[home])
            for home, site in enumerate(site_of)
            if site is not None and self.matrix[home, site] <= within
        )

    def travel(self, site_of):
        return sum(self.weight[home] * self.matrix[home, site] for home, site in enumerate(site_of) if site is not None)

    def nearest(self, sites):
        return [next(iter(self.reach(home, sites)), None) for home in self.homes]


def make_case(seed, options, homes=14, sites=7):
    random = np.random.default_rng(seed)
    demand, places = random.uniform(0, 100, (homes, 2)), random.uniform(0, 100, (sites, 2))
    matrix = np.linalg.norm(demand[:, None] - places, axis=2)
    if seed % 2:
        matrix = np.round(matrix / 5) * 5  # ties, zeros, and costs exactly at the radius
    case = Case(matrix, 50.0 if "capacity" in options else 35.0, [1] * homes, [1] * sites)
    order = random.permutation(sites).tolist()
    if "weight" in options:
        case.weight = random.choice([0, 0.1, 0.7, 1, 2.5, 4], homes).tolist()
        case.weight[0] = 1
    if "site_cost" in options or "budget" in options:
        case.site_cost = random.choice([0, 0.1, 0.2, 0.3, 0.3, 0.5], sites).tolist()
    if "existing" in options or "may_close" in options:
        case.existing = order[:2]
        case.may_close = int("may_close" in options) * (1 + seed % 2)
    if "required" in options:
        case.required = order[2:3]
    if "spacing" in options:
        case.too_close = [(a, b) for a, b in combinations(range(sites), 2) if np.hypot(*(places[a] - places[b])) < 28]
    if "load" in options:
        case.load = random.choice([0, 0.0007, 0.0021, 0.0035], homes).tolist()
    if "capacity" in options:
        loads = case.load or case.weight
        case.capacity = [round(float(sum(random.choice(loads, random.integers(2, 5)))), 6) for _ in range(sites)]
    case.nearest_only = "nearest" in options
    if "own_reach" in options:
        case.demand_radius = random.choice([25, 55, np.nan], homes).tolist()
    if "least_share" in options or "least_sites" in options:
        of_demand, of_site = (
            (xy[:, 0] // 40).astype(int) - (xy[:, 1] > 90) * (xy[:, 0] < 40) for xy in (demand, places)
        )
        share = random.choice([0, 0.3, 0.5, 0.5, 1], 3) * ("least_share" in options)
        case.floors = floors_of(
            seed, of_demand, of_site, share, random.choice([0, 1, 1, 2], 3) * ("least_sites" in options), "ABC"
        )
    return case


def pairs_of(*options):
    """No option, each alone, each pair, and all at once."""
    return [(), *combinations(options, 1), *combinations(options, 2), options]


def each_pair_of(*options):
    """Runs a test for each of `pairs_of`, as its `options`. Only none and all at once are not slow."""
    cases = [
        pytest.param(own, marks=[pytest.mark.slow] if 0 < len(own) < len(options) else []) for own in pairs_of(*options)
    ]
    return pytest.mark.parametrize("options", cases, ids="+".join)


def site_list(plan):
    return [None if site < 0 else site for site in plan.site_of.tolist()]
