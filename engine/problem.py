"""The facts of a siting problem, which every model shares."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Ints, Mask, mask_of
from .floors import Floors
from .messages import InputError
from .travel.costs import Costs

_ROUNDING = 1e-9  # relative: a load this little above a capacity fits


class Problem:
    """Demand, sites and the costs between them. Checks itself when built.

    Args:
        costs: travel from demand to sites.
        radius: reach, inclusive. None: every pair in `costs` is in reach.
        weight: what coverage counts, for each demand point or for all. Default 1.
        load: what fills a site. Default: the weight.
        capacity: the load that a site holds; infinity for no limit. None: no site fills up.
        site_cost: the price of opening a site. For an existing site, what giving it up saves. Default 1.
        existing: sites that are open today, as indices or a mask. They do not count as new.
        required: sites that must be open. An existing one among them is not given up.
        too_close: pairs of sites that may not both be open. Pairs of two existing sites are let be.
        may_close: how many existing sites may be given up, each freeing one more new site.
        site_ids, demand_ids: names for messages. Default: the indices.
        nearest: everyone goes to the nearest open site in reach, and the capacities must hold even so. An existing
            site that overflows today may get no fuller than it is.
        demand_radius: each demand point's own reach; `radius` where it is NaN.
        floors: what each district is owed.
        kept, may_change: the new sites of an earlier plan, which stay open but for so many.
        shut: existing sites that are given up. With `may_change`, each existing site is either that or required.
    """

    def __init__(
        self,
        costs: Costs,
        radius: float | None = None,
        *,
        weight: ArrayLike = 1.0,
        load: ArrayLike | None = None,
        capacity: ArrayLike | None = None,
        site_cost: ArrayLike = 1.0,
        existing: ArrayLike = (),
        required: ArrayLike = (),
        too_close: ArrayLike = (),
        may_close: int = 0,
        site_ids: Sequence[Any] | Ints | None = None,
        demand_ids: Sequence[Any] | Ints | None = None,
        nearest: bool = False,
        demand_radius: ArrayLike | None = None,
        floors: Floors | None = None,
        kept: ArrayLike = (),
        may_change: int = 0,
        shut: ArrayLike = (),
    ) -> None:
        if radius is not None and not radius > 0:
            raise InputError("RADIUS must be more than 0.")
        if not costs.n_demand or not costs.n_sites:
            raise InputError("A plan needs at least one home and one site.")
        self.n_demand, self.n_sites = costs.n_demand, costs.n_sites
        self.radius = radius
        self.demand_radius = None if demand_radius is None else _own_radius(demand_radius, self.n_demand)
        self.costs = costs.within(reach_of(radius, self.demand_radius))
        self.weight = amounts("weight", weight, self.n_demand)
        self.load = self.weight if load is None else amounts("load", load, self.n_demand)
        self.capacity = None if capacity is None else amounts("capacity", capacity, self.n_sites, endless=True)
        self.site_cost = amounts("site_cost", site_cost, self.n_sites)
        self.existing = _sites("existing", existing, self.n_sites)
        self.required = _sites("required", required, self.n_sites)
        self.kept = _sites("kept", kept, self.n_sites) & ~self.existing & ~self.required
        self.may_change = min(whole_number("MAY_CHANGE", may_change), int(self.kept.sum()))
        self.shut = _sites("shut", shut, self.n_sites)
        pairs = np.asarray(too_close, np.int64).reshape(-1, 2)
        _sites("too_close", pairs.ravel(), self.n_sites)
        self.too_close = pairs[~self.existing[pairs].all(axis=1) & (pairs[:, 0] != pairs[:, 1])]
        self.may_close = min(whole_number("MAY_CLOSE", may_close), int((self.existing & ~self.required).sum()))
        self.site_ids = np.arange(self.n_sites) if site_ids is None else np.asarray(site_ids)
        self.demand_ids = np.arange(self.n_demand) if demand_ids is None else np.asarray(demand_ids)
        self.nearest = bool(nearest)
        if floors is not None and (len(floors.of_demand), len(floors.of_site)) != (self.n_demand, self.n_sites):
            raise InputError("The minimums need a district, or -1, for each home and for each site.")
        self.floors = floors if floors is not None and (floors.share.any() or floors.sites.any()) else None

    @property
    def reach(self) -> Floats:
        """Each demand point's; infinity where there is no limit."""
        reach = reach_of(self.radius, self.demand_radius)
        return np.full(self.n_demand, np.inf if reach is None else reach)

    @property
    def fills_nearest(self) -> bool:
        """Whether `nearest` matters: without capacities, everyone goes to the nearest anyway."""
        return self.nearest and self.capacity is not None

    @property
    def needs_site(self) -> Mask:
        """The demand that "everyone" means: within reach of some site, and with a weight, or a load to take."""
        counts = self.weight > 0 if self.capacity is None else (self.weight > 0) | (self.load > 0)
        return self.costs.reachable & counts

    def too_heavy(self, demand: Mask, sites: Mask) -> Mask:
        """Those of `demand` that have some of `sites` in reach, and would not fit into any even if it were empty."""
        if self.capacity is None:
            return np.zeros(self.n_demand, bool)
        costs = self.costs.of_demand(demand).of_sites(sites)
        fits = self.load[costs.demand] <= self.capacity[costs.site] * (1 + _ROUNDING)
        return costs.reachable & ~mask_of(costs.demand[fits], self.n_demand)

    def but(self, **changes: Any) -> Problem:
        same = {name: value for name, value in vars(self).items() if name not in ("n_demand", "n_sites")}
        return Problem(**{**same, **changes})

    def among(self, sites: Ints) -> Problem:
        """The same problem with only these sites, in rising order, numbered anew."""
        if len(sites) == self.n_sites:
            return self
        number = np.full(self.n_sites, -1, np.int32)
        number[sites] = np.arange(len(sites))
        costs, pairs = self.costs.of_sites(number >= 0), number[self.too_close]
        names = "capacity", "site_cost", "existing", "required", "kept", "shut", "site_ids"
        by_site = {name: getattr(self, name) for name in names}
        return self.but(
            costs=costs.but(n_sites=len(sites), site=number[costs.site]),
            too_close=pairs[(pairs >= 0).all(axis=1)],
            floors=self.floors and self.floors.among(sites),
            **{name: values[sites] for name, values in by_site.items() if values is not None},
        )


def reach_of(radius: float | None, radii: Floats | None) -> float | Floats | None:
    """The `radius`; or, where points have their own `radii`, a figure for each."""
    return radius if radii is None else np.where(np.isnan(radii), radius or np.inf, radii)


def whole_number(name: str, value: float, least: int = 0) -> int:
    """`value`, checked to be a whole number of at least `least`."""
    if not (np.isfinite(value) and value == int(value) and value >= least):
        raise InputError("{name} must be a whole number of {least} or more.", name=name, least=least)
    return int(value)


def amounts(name: str, values: ArrayLike, size: int, endless: bool = False) -> Floats:
    """One checked number of 0 or more for each of `size`. If `endless`, infinity is one."""
    values = np.asarray(values, float)
    if values.shape not in ((), (size,)):
        raise InputError("{name} needs one number, or {size} of them.", name=name, size=size)
    values = np.broadcast_to(values, size).copy()
    bad = np.flatnonzero(~(values >= 0) | (np.isinf(values) & (not endless)))
    if len(bad):
        raise InputError("{name} must be a number of 0 or more, and is not at {bad}.", name=name, bad=bad)
    return values


def _own_radius(values: ArrayLike, size: int) -> Floats:
    values = np.asarray(values, float)
    if values.shape not in ((), (size,)) or (values <= 0).any():
        raise InputError("DEMAND_RADIUS needs a figure above 0, or NaN, for each home.")
    return np.broadcast_to(values, size).copy()


def _sites(name: str, chosen: ArrayLike, size: int) -> Mask:
    chosen = np.asarray(chosen)
    if chosen.dtype == bool and chosen.shape == (size,):
        return chosen.copy()
    if chosen.size and (chosen.dtype.kind not in "iu" or chosen.min() < 0 or chosen.max() >= size):
        raise InputError("{name} needs site indices below {size}, or a mask of that length.", name=name, size=size)
    return mask_of(chosen.astype(np.int64), size)
