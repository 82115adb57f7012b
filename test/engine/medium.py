"""Seeded cases of hundreds of homes, for every model and option, and what a plan for one is worth.

Nothing here uses the engine's search or its verifier.
"""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from dropsite_engine import Costs, Floors, Problem
from scipy.spatial.distance import cdist
from zones import floors_of, inside

KINDS = (
    *("fewest_sites", "max_coverage", "shortest_travel", "covering_tour", "capacitated_coverage"),
    *("fewest_sites+", "shortest_travel+", "capacitated_coverage", "fewest_sites+"),  # + is with capacities
)
FIT = 1 + 1e-12


@dataclass
class Medium:
    model: str
    matrix: np.ndarray
    radius: float
    weight: np.ndarray
    load: np.ndarray
    site_cost: np.ndarray
    existing: np.ndarray
    required: np.ndarray
    limit: float
    capacity: np.ndarray = None
    too_close: np.ndarray = ()
    may_close: int = 0
    nearest: bool = False
    demand_radius: np.ndarray = None
    floors: Floors = None
    options: dict = field(default_factory=dict)

    def problem(self):
        names = ("weight", "load", "capacity", "site_cost", "existing", "required", "too_close", "may_close")
        return Problem(
            Costs.from_matrix(self.matrix),
            self.radius,
            **{name: getattr(self, name) for name in names},
            nearest=self.nearest,
            demand_radius=self.demand_radius,
            floors=self.floors,
        )

    @cached_property
    def radii(self):
        usual = self.radius or 1e300
        return usual if self.demand_radius is None else np.nan_to_num(self.demand_radius, nan=usual)[:, None]

    @cached_property
    def reach(self):
        return self.matrix <= self.radii

    @cached_property
    def everyone(self):
        return self.reach.any(axis=1) & (self.weight + self.load * (self.capacity is not None) > 0)

    @cached_property
    def need(self):
        return np.clip(self.reach.sum(axis=1), 1, self.options.get("redundancy", 1))

    @cached_property
    def target(self):
        """The weight that fewest sites must reach; None where that is everyone."""
        target = self.options.get("target_share", 1) * self.weight.sum()
        return target if target < self.weight[self.everyone].sum() / FIT else None

    @cached_property
    def clashes(self):
        return [(one, other) for one, other in self.too_close if not self.existing[[one, other]].all()]

    @cached_property
    def room(self):
        """With NEAREST, an existing site may stay as full as it is today."""
        return np.maximum(self.capacity, self.filled(self.to_nearest(self.existing)) * self.nearest)

    @cached_property
    def use(self):
        """The share of a home's weight that a site at that distance gets."""
        ratio = np.where(self.reach, self.matrix, 0) / self.radii
        return (
            self.reach * {"none": 1, "linear": 1 - ratio, "exponential": 0.25**ratio}[self.options.get("decay", "none")]
        )

    def to_nearest(self, is_open):
        usable = self.reach & is_open
        return np.where(usable.any(axis=1), np.where(usable, self.matrix, np.inf).argmin(axis=1), -1)

    def filled(self, site_of):
        return np.bincount(site_of[site_of >= 0], self.load[site_of >= 0], len(self.existing))

    def price(self, is_open):
        return math.fsum([*self.site_cost[is_open], *-self.site_cost[self.existing]])

    def allows(self, is_open):
        count, budget = self.options.get("count"), self.options.get("budget")
        return (
            is_open[self.required].all()
            and (self.existing & ~is_open).sum() <= self.may_close
            and (count is None or is_open.sum() - self.existing.sum() <= count)
            and (budget is None or self.price(is_open) <= budget * FIT)
            and not any(is_open[one] and is_open[other] for one, other in self.clashes)
        )

    def fair(self, is_open, served):
        floors = self.floors
        for district in range(len(floors) if floors else 0):
            weight, share = self.weight * inside(floors, floors.of_demand, district), floors.share[district]
            short = weight[~served].any() if share == 1 else weight[served].sum() * (1 + 1e-9) < share * weight.sum()
            if short or inside(floors, floors.of_site[is_open], district).sum() < floors.sites[district]:
                return False
        return True

    def year(self, year):
        """Of a roll-out, as maximum coverage with the limits of all years up to it."""
        options = {name: self.options[name] for name in ("availability", "decay")}
        options |= {
            name[:-1]: sum(own[: year + 1]) for name in ("counts", "budgets") if (own := self.options.get(name))
        }
        early = {"required": self.required & self.existing, "floors": None} if year < self.years - 1 else {}
        return replace(self, model="max_coverage", options=options, **early)

    @property
    def years(self):
        return len(self.options.get("counts") or self.options.get("budgets"))

    def score_years(self, open_in):
        steps = np.diff(np.vstack([self.existing, open_in]).astype(int), axis=0)
        scores = [self.year(year).score(is_open, None) for year, is_open in enumerate(open_in)]
        undone = (np.where(self.existing, -steps, steps) < 0).any()
        return (
            None
            if None in scores or undone or (steps.sum(axis=1) > self.options.get("counts", np.inf)).any()
            else sum(scores)
        )

    def score(self, is_open, site_of, tour=(), alpha=0):
        """The plan's figure, with the sign that makes more better; None if it breaks a rule."""
        if self.model == "rollout":
            return self.score_years(is_open)
        if self.capacity is None or self.nearest:
            site_of = self.to_nearest(is_open)
        served, options, in_reach = site_of >= 0, self.options, (self.reach & is_open).sum(axis=1)
        if not self.allows(is_open) or not (self.reach & is_open)[served, site_of[served]].all():
            return None
        if not self.fair(is_open, served):
            return None
        if self.capacity is not None and (self.filled(site_of) > self.room * (1 + 1e-9)).any():
            return None
        if self.model == "fewest_sites":
            met = served & (in_reach >= self.need)
            done = (
                met[self.everyone].all() if self.target is None else self.weight[met].sum() * (1 + 1e-9) >= self.target
            )
            return -self.price(is_open) if done else None
        if self.model == "max_coverage":
            chance = options["availability"] * (1 - options["availability"]) ** np.arange(len(is_open))
            return self.weight @ (-np.sort(-self.use * is_open, axis=1) @ chance)
        if self.model == "capacitated_coverage":
            return None if options["reach_all"] and not in_reach[self.everyone].all() else self.weight[served].sum()
        if self.model == "shortest_travel":
            trips = self.matrix[self.everyone, site_of[self.everyone]]
            figure = trips.max() if options["minimise"] == "worst" else trips @ self.weight[self.everyone]
            return -figure if served[self.everyone].all() else None
        length = options["legs"][tour, np.roll(tour, -1)].sum()
        stops = [*np.flatnonzero(is_open), *range(len(is_open), len(options["legs"]))]
        whole = sorted(tour) == stops and np.isfinite(length) and (is_open & ~self.existing).sum() == options["count"]
        return -(alpha * length + (1 - alpha) * self.weight[~served].sum()) if whole else None


def amounts(random, size):
    """Numbers as they come: tidy, unrounded, with zeros, minute, and of very different sizes."""
    values = [
        np.ones(size),
        random.integers(1, 10, size).astype(float),
        random.lognormal(0.8, 1.1, size).round(1),
        random.uniform(0.5, 4.5, size),
        random.integers(1, 7, size) / 3,
        random.integers(0, 4, size) * 0.0007,
        10 ** random.uniform(-3, 4, size),
        np.where(np.arange(size) == 0, 999_999_999, random.uniform(1, 5, size)),
    ][random.choice(8, p=[0.2, 0.2, 0.15, 0.15, 0.08, 0.1, 0.07, 0.05])]
    values[1] = values[1] or 1
    return values


def medium_case(seed):
    random, kind = np.random.default_rng([15, seed]), KINDS[seed % len(KINDS)]
    model, capacitated = kind.rstrip("+"), kind.endswith("+") or kind == "capacitated_coverage"

    def chance(share):
        return bool(random.random() < share)

    n_homes, n_sites = (
        random.integers(120, 450),
        random.integers(10, 19 if model == "covering_tour" else 32 if capacitated else 60),
    )
    homes, sites = random.uniform(0, 1000, (n_homes, 2)), random.uniform(0, 1000, (n_sites, 2))
    if chance(0.5):  # villages
        homes[::2] = random.normal(sites[random.integers(4, size=len(homes[::2]))], 60)
    if chance(0.2):  # many at one address
        homes = homes[random.integers(n_homes // 5, size=n_homes)]
    matrix = cdist(homes, sites)
    matrix = [matrix, matrix.round(), (matrix / 50).round() * 50, matrix / 83.3][random.integers(4)]
    radius = float(np.quantile(matrix, random.uniform(0.08, 0.45 if capacitated else 0.25), method="higher"))
    weight = amounts(random, n_homes)
    load = [weight, weight * 0.7, weight * random.uniform(0.8, 1.2, n_homes), amounts(random, n_homes)][
        random.integers(4)
    ]
    if chance(0.15):
        load = load * (matrix[:, 0] > radius)  # a site whose homes all have none
    role, count = random.permutation(n_sites), int(random.integers(3, max(5, n_sites // 3)))
    case = Medium(
        model,
        matrix,
        radius,
        weight,
        load,
        site_cost=amounts(random, n_sites) if chance(0.5) else np.ones(n_sites),
        existing=role < random.choice([0, 0, 2, 4]),
        required=role >= n_sites - random.choice([0, 0, 0, 1, 2]),
        limit=random.choice([0, 0.05, 0.3, 1, 1]),
    )
    if model == "covering_tour":
        stops = np.vstack([sites, random.uniform(0, 1000, (int(chance(0.4)), 2))])
        legs = cdist(stops, stops)
        legs *= random.uniform(1, 1.5, legs.shape) if chance(0.3) else 1
        legs[legs > random.choice([np.inf, np.inf, 600, 400])] = np.inf
        if chance(0.15):
            legs[(stops[:, :1] < 500) != (stops[:, 0] < 500)] = np.inf
        case.options = {"count": count, "legs": legs, "beta": random.choice([0, 0.2, 0.5, 1])}
        case.options |= {"alpha": random.choice([0, 0.01, 0.5, 1])} if chance(0.25) else {}
        return case
    case.may_close = int(random.integers(1, 3)) * chance(0.4)
    if chance(0.3):
        case.too_close = np.argwhere(np.triu(cdist(sites, sites) < random.uniform(60, 220), 1))
    budget = float(np.sort(case.site_cost)[::2][:count].sum())
    limits = [{"count": count}, {"count": count}, {"budget": budget}, {"count": count, "budget": budget}][
        random.integers(4)
    ]
    if model == "fewest_sites":
        case.options = {
            "target_share": random.choice([1, 1, 0.95, 0.7, 0.39]),
            "redundancy": random.choice([1, 1, 1, 2]),
        }
    elif model == "max_coverage":
        decay = str(random.choice(["none", "none", "linear", "exponential"]))
        case.options = {**limits, "availability": random.choice([1, 1, 0.7]), "decay": decay}
    elif model == "capacitated_coverage":
        case.options = {**limits, "inner_radii": [radius / 2] * chance(0.3), "reach_all": chance(0.15)}
    else:
        case.options = {"count": count, "minimise": str(random.choice(["total", "worst"]))}
        case.radius = None if chance(0.6) else float(np.quantile(matrix, 0.45))
    if capacitated:
        case.nearest = chance(0.25)
        spare = random.uniform(0.5, 1.3) if model == "capacitated_coverage" else random.uniform(0.95, 1.6)
        usual = (np.sort(load)[:-1].sum() or 1) / count * spare * (1.4 if case.nearest else 1)
        case.capacity = usual * (random.uniform(0.5, 1.5, n_sites) if chance(0.4) else np.ones(n_sites))
        case.capacity = np.ceil(case.capacity) if usual > 20 and chance(0.5) else case.capacity
        case.capacity[role == 5] *= random.choice([1, 1, 1, 0, np.inf])
    return case


def council_case(seed):
    """A medium case with floors for districts, reaches of the homes' own, or years; most have two of those."""
    random, kind = np.random.default_rng([20, seed]), (0, 1, 4, 1, 5, 1, 7, 2, 1, 0, 3)[seed % 11]
    case = medium_case(seed * len(KINDS) + kind)
    (n_homes, n_sites), options = case.matrix.shape, case.options
    if random.random() < 0.35 or kind in (2, 3):
        usual = case.radius or np.quantile(case.matrix, 0.5)
        case.demand_radius = random.choice([0.7 * usual, 1.3 * usual, np.nan], n_homes)
    if seed % 11 in (3, 8):
        years, count, budget = int(random.integers(2, 5)), options.pop("count", None), options.pop("budget", None)
        case.model = "rollout"
        options |= {"counts": random.integers(0, count // 2 + 2, years).tolist()} if count else {}
        options |= (
            {"budgets": (budget * random.choice([0, 0.25, 0.4, 0.7], years)).tolist()} if budget is not None else {}
        )
    if kind in (2, 3) or (case.model == "rollout" and random.random() < 0.5):
        return case
    if case.model == "fewest_sites":
        options["target_share"] = random.choice([1, 0.8, 0.5, 0.3])
    centres = random.choice(n_sites, int(random.integers(2, 7)), replace=False)
    of_demand = case.matrix[:, centres].argmin(axis=1)
    of_site = of_demand[case.matrix.argmin(axis=0)]
    of_demand[random.random(n_homes) < 0.03] = -1
    reachable, total = (
        np.bincount(of_demand + 1, case.weight * own, len(centres) + 1)[1:] for own in (case.reach.any(axis=1), 1)
    )
    most = np.minimum(reachable / np.where(total > 0, total, 1), 1)
    share = (
        most * random.choice([0, 0.3, 0.5, 0.7, 0.9])
        if random.random() < 0.6
        else most * random.choice([0, 0.5, 1], len(most))
    )
    sites = random.integers(0, 3, len(centres)) * (random.random() < 0.4 or not share.any())
    case.floors = floors_of(seed, of_demand, of_site, share, sites, list("ABCDEF"[: len(centres)]))
    return case
