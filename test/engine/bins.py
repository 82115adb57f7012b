"""Seeded container cases, what a plan for one costs, and the textbook MIP. Nothing here uses the engine's search."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import product

import numpy as np
from dropsite_engine import ContainerType, Costs, Floors, Problem, Search, Stock, Stream, container_plan
from highs import Mip
from scipy.spatial.distance import cdist
from zones import floors_of, inside

OPTIONS = (
    *("today", "litres", "may_close", "required", "spacing", "site_cost", "space"),
    *(
        "together",
        "budget",
        "least_share",
        "least_sites",
        "everyone",
        "only_for",
        "unrounded",
        "producers",
        "no_farther",
    ),
)
FIT = 1 + 1e-9


@dataclass(eq=False)
class Bins:
    matrix: np.ndarray
    weight: np.ndarray
    kg: np.ndarray
    streams: list
    types: list
    stock: list  # site, stream, type and litres
    existing: np.ndarray
    required: np.ndarray
    too_close: list
    may_close: int
    space: np.ndarray
    site_cost: np.ndarray
    together: bool
    budget: float
    floors: Floors

    def solve(self, seconds=600, seed=0, start=None, **keeping):
        facts = {
            name: getattr(self, name) for name in ("weight", "existing", "required", "too_close", "may_close", "floors")
        }
        options = {name: getattr(self, name) for name in ("kg", "space", "site_cost", "together", "budget")}
        stock = Stock.of(self.stock)
        problem = Problem(Costs.from_matrix(self.matrix), **facts, **keeping)
        return container_plan(
            problem, self.streams, self.types, stock=stock, start=start, **options, search=Search(seconds, seed)
        )

    def today(self, site, stream):
        return [(self.types[kind], litres) for at, own, kind, litres in self.stock if (at, own) == (site, stream)]

    def room(self, site):
        return max(self.space[site], sum(self.types[kind].area_m2 for at, _, kind, _ in self.stock if at == site))

    @cache  # noqa: B019
    def kits(self, site, stream):
        """Every one: how many kg a year it holds, its area and its cost."""
        waste, today, found = self.streams[stream], self.today(site, stream), []
        kinds = [kind for kind in self.types if not kind.streams or waste.name in kind.streams]
        for days, *counts in product(
            waste.days, *(range(int(self.room(site) * FIT // kind.area_m2) + 1) for kind in kinds)
        ):
            new = [kind for kind, count in zip(kinds, counts) for _ in range(count)]
            own = today + [(kind, kind.litres) for kind in new]
            area = sum(kind.area_m2 for kind, _ in own)
            cost = sum(kind.upkeep + kind.lift_cost * 365 / days for kind, _ in own) + sum(
                k.price / k.years for k in new
            )
            holds = 0.8 * sum(litres for _, litres in own) / (days / 365 / waste.kg_m3 * 1000)
            found += [(holds, area, cost)] * bool(own and area <= self.room(site) * FIT)
        return found

    @cache  # noqa: B019
    def walk(self, stream, sites):
        """Who has the stream within reach, and each site's kg."""
        trips, waste = np.where(np.isin(range(len(self.space)), sites), self.matrix, np.inf), self.streams[stream]
        brought = self.kg[stream] * (trips.min(axis=1) <= waste.farthest)
        return trips.min(axis=1) <= waste.reach, np.bincount(trips.argmin(axis=1), brought, len(self.space))

    @cache  # noqa: B019
    def site_price(self, site, kg):
        """`kg` is None for a stream that it does not take."""
        choices = [
            [kit for kit in self.kits(site, stream) if kit[0] * FIT >= own]
            for stream, own in enumerate(kg)
            if own is not None
        ]
        costs = [
            sum(kit[2] for kit in kits)
            for kits in product(*choices)
            if sum(kit[1] for kit in kits) <= self.room(site) * FIT
        ]
        return min(costs, default=np.inf) + self.site_cost[site] * (bool(choices) and not self.existing[site])

    def target(self, stream):
        reachable = self.weight @ (self.matrix <= self.streams[stream].reach).any(axis=1)
        return min(self.streams[stream].share * self.weight.sum(), reachable) * (self.budget is None)

    def score(self, takes):
        """Of a row of streams for each site, with the sign that makes more better; None if it breaks a rule."""
        takes = np.array(takes, bool)
        is_open, floors = takes.any(axis=1), self.floors
        if (
            not is_open[self.required].all()
            or (self.existing & ~is_open).sum() > self.may_close
            or any(is_open[site] and not takes[site, stream] for site, stream, _, _ in self.stock)
            or (self.together and not takes[is_open & ~self.existing].all())
            or any(is_open[[a, b]].all() and not self.existing[[a, b]].all() for a, b in self.too_close)
        ):
            return None
        has, kg = zip(*(self.walk(stream, tuple(np.flatnonzero(own))) for stream, own in enumerate(takes.T)))
        every = self.weight * np.all(has, axis=0)
        if any(self.weight @ own * FIT < self.target(stream) for stream, own in enumerate(has)):
            return None
        for district in range(len(floors) if floors else 0):
            homes = inside(floors, floors.of_demand, district)
            if every[homes].sum() * FIT < floors.share[district] * self.weight[homes].sum():
                return None
            if is_open[inside(floors, floors.of_site, district)].sum() < floors.sites[district]:
                return None
        loads = np.where(takes, np.transpose(kg), None)
        cost = sum(self.site_price(site, tuple(own)) for site, own in enumerate(loads))
        return (
            None
            if cost > min((1e300 if self.budget is None else self.budget) * FIT, 1e300)
            else -cost
            if self.budget is None
            else every.sum()
        )

    def by_highs(self, seconds):
        """Its streams for each site, or None; and whether that is the last word."""
        mip, (n_homes, n_sites), by_cost = Mip(), self.matrix.shape, self.budget is None
        sites, homes, dues = np.arange(n_sites), np.arange(n_homes), self.site_cost * ~self.existing
        x, every = (
            mip.variables(n_sites, -dues * by_cost),
            mip.variables(n_homes, self.weight * (not by_cost), whole=False),
        )
        z, areas, costs = [], [], [(0, x, dues)]
        for stream, waste in enumerate(self.streams):
            z.append(mip.variables(n_sites))
            tied = [bool(self.today(site, stream)) or (self.together and not self.existing[site]) for site in sites]
            mip.rows(n_sites, (sites, z[-1], 1), (sites, x, -1), lower=np.where(tied, 0, -1), upper=0)
            at, holds, area, cost = (
                np.array([(site, *kit) for site in sites for kit in self.kits(site, stream)]).reshape(-1, 4).T
            )
            at, u = at.astype(int), mip.variables(len(at), -cost * by_cost)
            mip.rows(n_sites, (at, u, 1), (sites, z[-1], -1), lower=0, upper=0)
            home, site = np.nonzero(self.matrix <= waste.farthest)
            order, pair = np.lexsort((site, self.matrix[home, site], home)), np.arange(len(home))
            home, site, y = home[order], site[order], mip.variables(len(pair), whole=False)
            row = pair.repeat(pair - np.searchsorted(home, home) + 1)
            mip.rows(
                len(pair),
                (row, y[row - (np.arange(len(row)) - np.searchsorted(row, row))], 1),
                (pair, z[-1][site], -1),
                lower=0,
            )
            mip.rows(len(pair), (pair, y, 1), (pair, z[-1][site], -1), upper=0)
            mip.rows(n_homes, (home, y, 1), upper=1)
            near = (self.matrix[home, site] <= waste.reach) * 1.0
            mip.rows(n_homes, (home, y, near), (homes, every, -1), lower=0)
            mip.rows(n_sites, (site, y, self.kg[stream, home]), (at, u, -holds), upper=0)
            mip.rows(1, (0, y, self.weight[home] * near), lower=self.target(stream))
            areas.append((at, u, area))
            costs.append((0, u, cost))
        mip.rows(n_sites, *areas, upper=np.array([self.room(site) for site in sites]))
        mip.rows(1, *costs, upper=np.inf if by_cost else self.budget)
        mip.rows(n_sites, *((sites, own, 1) for own in z), (sites, x, -1), lower=0)
        mip.rows(n_sites, (sites, x, 1), lower=self.required)
        mip.rows(1, (0, x, self.existing * 1.0), lower=self.existing.sum() - self.may_close)
        for pair in (pair for pair in self.too_close if not self.existing[list(pair)].all()):
            mip.rows(1, (0, x[list(pair)], 1), upper=1)
        for district in range(len(self.floors) if self.floors else 0):
            people = self.weight * inside(self.floors, self.floors.of_demand, district)
            mip.rows(1, (0, every, people), lower=self.floors.share[district] * people.sum())
            mip.rows(
                1, (0, x, inside(self.floors, self.floors.of_site, district) * 1.0), lower=self.floors.sites[district]
            )
        found, proven = mip.solve(seconds)
        return None if found is None else found[np.array(z).T] > 0.5, proven


def bins_case(seed, options, homes, sites, n_streams=2):
    random = np.random.default_rng([21, seed])
    demand, places = random.uniform(0, 100, (homes, 2)), random.uniform(0, 100, (sites, 2))
    matrix = cdist(demand, places)
    matrix = np.round(matrix / 5) * 5 if seed % 2 else matrix
    weight = random.integers(0, 9, homes) * (random.uniform(0.5, 1.5, homes) if "unrounded" in options else 1.0)
    weight = weight * max(1, round(12 * sites / homes))
    reach, share = 105 / np.sqrt(sites), 1 if "everyone" in options else random.choice([0.4, 0.6, 0.8])
    streams = [
        Stream("glass", 60, 300, [14, 28], reach * 1.2, share),
        Stream("paper", 60, 100, [7, 14], reach, share * 0.9),
        Stream("cans", 20, 30, [7], reach, share),
    ][:n_streams]
    times = 1 if "no_farther" in options else (1.3, 1.8, 3)[seed % 3]
    streams = [replace(stream, farthest=times * stream.reach) for stream in streams]
    kg = np.outer([stream.kg_year for stream in streams], weight)
    if "producers" in options:
        own = np.random.default_rng([22, seed])
        kg = kg * own.choice([0, 0.5, 1, 1.5], kg.shape) + (weight == 0) * own.choice([0, 300, 900], kg.shape)
    types = [
        ContainerType("side", 3200, 3, 1120, 9, 60, 5),
        ContainerType("wheeled", 1100, 1.6, 350, 8, 25, 3, ["paper"] * ("only_for" in options)),
    ]
    role, stock = random.permutation(sites), []
    existing = (role < max(2, sites // 6)) & bool({"today", "litres", "may_close"} & set(options))
    for site in np.flatnonzero(existing).tolist():
        for stream in random.permutation(n_streams)[: random.integers(1, 3)].tolist():
            kind = int(random.integers(2))
            stock.append(
                (site, stream, kind, types[kind].litres * (random.choice([0.5, 0.8]) if "litres" in options else 1))
            )
    of_demand, of_site = ((xy[:, 0] // 50).astype(int) for xy in (demand, places))
    floors = (
        random.choice([0.2, 0.5, 0.7], 2) * ("least_share" in options),
        random.integers(1, 2 + sites // 6, 2) * ("least_sites" in options),
    )
    return Bins(
        matrix,
        weight,
        kg,
        streams,
        types,
        stock,
        existing,
        required=(role == sites - 1) & ("required" in options),
        too_close=np.argwhere(np.triu(cdist(places, places) < 0.6 * reach * ("spacing" in options), 1)).tolist(),
        may_close=int("may_close" in options),
        space=random.choice([3.2, 4.6, 5, 8], sites) if "space" in options else np.full(sites, 3.2 * n_streams),
        site_cost=random.choice([0, 100, 333.3], sites) * ("site_cost" in options),
        together="together" in options,
        budget=float(random.choice([110, 170, 250]) * n_streams * sites / 1.5) if "budget" in options else None,
        floors=floors_of(seed, of_demand, of_site, *floors, "AB") if np.any(floors) else None,
    )
