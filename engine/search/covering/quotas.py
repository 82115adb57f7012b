"""The floors in whole units, as constraints and as the running standing of a plan under change."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, groups, members, spans, totals
from ...floors import ROUNDING, Floors
from ...travel.costs import Costs
from ..cpsat import Model
from ..landscape import Rows
from ..rules import LEAST_PRICE, Rules
from ..scale import Scale
from .cover import Cover, CoverGains

_STEPS = 100_000  # in which a shortfall is measured, at most: finer against a larger domain


def in_whole_units(weight: Floats, share: float) -> tuple[Floats, float]:
    """What each point counts, and the least sum that meets a share of them."""
    scale = Scale.of(weight)
    return scale.whole(weight), float(np.ceil(share * weight.sum() * scale.factor * (1 - ROUNDING)))


@dataclass(frozen=True, eq=False)
class Quotas:
    """Each district needs `least` of its demand's `amount`. That is 0 for a point in no district with such a floor."""

    floors: Floors
    amount: Floats
    least: Floats

    @classmethod
    def of(cls, floors: Floors, weight: Floats) -> Quotas:
        """Each district has a scale of its own, and where all must be served, each point counts as 1.

        Districts that share points share one scale.
        """
        amount, least = np.zeros(len(weight)), np.zeros(len(floors))
        owing = floors.at(floors.of_demand, floors.share > 0)
        sharing = (floors.summed((owing > 1) * weight) > 0) & (floors.share > 0)
        for district, points in enumerate(floors.members(floors.of_demand)):
            own, share = weight[points], floors.share[district]
            if share == 1 and not sharing[district]:
                amount[points], least[district] = own > 0, np.count_nonzero(own)
            elif share and not sharing[district]:
                amount[points], least[district] = in_whole_units(own, share)
        if sharing.any():
            shared = floors.at(floors.of_demand, sharing) > 0
            scale = Scale.of(weight[shared])
            amount[shared] = np.maximum(scale.whole(weight[shared]), weight[shared] > 0)
            part = np.ceil(floors.share * floors.summed(weight) * scale.factor * (1 - ROUNDING))
            least[sharing] = np.where(floors.share == 1, floors.summed(amount), part)[sharing]
        return cls(floors, amount, least)

    @property
    def limits(self) -> Floats:
        """Each district's least amount, and then each one's least sites."""
        return np.append(self.least, self.floors.sites)

    def lacking(self, served: Mask, is_open: Mask) -> Floats:
        """The share of each of those that a plan lacks."""
        has = np.append(self.floors.summed(self.amount * served), self.floors.counted(is_open))
        return np.maximum(self.limits - has, 0) / np.maximum(self.limits, 1)

    def rows(self, reach: sparse.csr_array, points: Ints, width: int = 1) -> tuple[Rows, Rows]:
        """For the annealer: those of `points`, whose rows `reach` has, and those of the sites with their streams."""
        floors, n_sites = self.floors, len(self.floors.of_site)
        (place, district), in_districts = floors.pairs(floors.of_demand[points]), floors.pairs(floors.of_site)
        amounts = sparse.csr_array((self.amount[points[place]], (place, district)), (len(points), len(floors)))
        counts = sparse.csr_array((np.ones(len(in_districts[0])), in_districts), (n_sites, len(floors)))
        units = sparse.kron(sparse.diags_array(counts @ floors.sites), np.ones((1, width)), "csr")
        units.eliminate_zeros()
        return Rows(reach, amounts=amounts, least=self.least), Rows(units, amounts=counts, least=floors.sites)

    def add_to(self, model: Model, x: Ints, points: Ints, served: Ints) -> Ints:
        """Add the floors. Each of the variables `served` counts points like the one in `points`.

        Returns a variable for each limit that makes up for what is lacking, and at its upper end for all of it.
        """
        floors, limits, count = self.floors, self.limits, len(self.floors)
        counted = np.flatnonzero(self.amount[points] > 0)
        place, district = floors.pairs(floors.of_demand[points[counted]])
        sites, site_district = floors.pairs(floors.of_site)
        row, counted = np.append(district, count + site_district), counted[place]
        variables = np.append(served[counted], x[sites])
        amounts = np.append(self.amount[points[counted]], np.ones(len(sites)))
        step, each = np.maximum(np.ceil(limits / _STEPS), 1), np.arange(2 * count)
        hinted = totals(row, amounts * model.hinted(variables).clip(0), 2 * count)
        slack = model.variables(np.ceil(limits / step), hint=np.ceil(np.maximum(limits - hinted, 0) / step))
        model.rows(2 * count, (row, variables, amounts), (each, slack, step), lower=limits)
        return slack


class Standing:
    """How the districts stand, where everyone with an open site in reach is served, as sites open and close."""

    def __init__(self, quotas: Quotas, costs: Costs, is_open: Mask) -> None:
        floors, costs = quotas.floors, costs.of_demand(quotas.amount > 0)
        # A point has a row for each district that owes it a share, and a site a column for each that it reaches into.
        point, district = floors.pairs(floors.of_demand)
        entries, lengths = spans(costs.starts, point)
        row = np.arange(len(point)).repeat(lengths)
        owed = quotas.least[district[row]] > 0
        entries, row = entries[owed], row[owed]
        first, column = groups(district[row], costs.site[entries])
        self._site, self._district = costs.site[entries[first]], district[row[first]]
        cover = Cover.of(Costs(len(point), len(first) + 1, row, column, costs.cost[entries]), quotas.amount[point])
        self._plan = CoverGains(cover, np.append(is_open[self._site], False))
        self._columns, self.quotas, self.is_open = members(self._site, len(is_open)), quotas, is_open.copy()
        self._short = quotas.least - floors.summed(quotas.amount * (costs.nearest_pair(is_open) >= 0))
        self._sites_short = floors.sites - floors.counted(is_open)
        site, district = floors.pairs(floors.of_site)
        self._counts_in = [district[own] for own in members(site, len(is_open))]

    @property
    def met(self) -> bool:
        """Whether every floor holds."""
        return bool((self._short <= 0).all() and (self._sites_short <= 0).all())

    def open(self, site: int) -> None:
        """Open a shut site."""
        for column in self._columns[site]:
            self._short[self._district[column]] -= self._plan.gain[column]
            self._plan.open(column)
        self._sites_short[self._counts_in[site]] -= 1
        self.is_open[site] = True

    def close(self, site: int) -> None:
        """Close an open site."""
        for column in self._columns[site]:
            self._plan.close(column)
            self._short[self._district[column]] += self._plan.gain[column]
        self._sites_short[self._counts_in[site]] += 1
        self.is_open[site] = False

    def mending(self) -> Mask:
        """The sites with which, if one opened, every floor would hold."""
        short, sites_short = self._short[self._district], np.maximum(self._sites_short, 0)
        mended = totals(self._site, (short > 0) & (self._plan.gain[:-1] >= short), len(self.is_open))
        counts = self.quotas.floors.at(self.quotas.floors.of_site, sites_short > 0)
        return np.asarray((mended == (self._short > 0).sum()) & (counts >= sites_short.sum()))

    def repair(self, rules: Rules) -> Mask:
        """Open the site that makes up most of what is lacking for its price, for as long as one can."""
        floors, least = self.quotas.floors, self.quotas.least[self._district]
        price = np.maximum(rules.price, LEAST_PRICE) if rules.money < np.inf or rules.slots == np.inf else 1.0
        while not self.met:
            gain, short = self._plan.gain[:-1], np.maximum(self._short, 0)[self._district]
            relief = totals(self._site, np.minimum(gain, short) / least, len(self.is_open))
            relief += floors.at(floors.of_site, (self._sites_short > 0) / np.maximum(floors.sites, 1))
            score = relief / price * rules.addable(self.is_open)
            if score.max() <= 0:
                break
            self.open(int(score.argmax()))
        return self.is_open.copy()
