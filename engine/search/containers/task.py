"""What the search for containers is asked, with alike homes as one; and what a choice is worth."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, Mask, fingerprints, groups, mask_of, tokens, totals
from ...floors import Floors
from ...travel.costs import Costs
from ..covering.quotas import Quotas, in_whole_units
from ..loads import loads_at
from ..rules import Rules
from ..scale import TOLERANCE
from .catalogue import Catalogue
from .problem import ContainerProblem


@dataclass(frozen=True, eq=False)
class ContainerTask:
    """A choice has a row for each site: a column for each stream that it takes, and a last one for being open.

    Attributes:
        costs: for each stream, the pairs that some choice uses. Those within its `reach` count as served.
        load: for each stream, what each home brings.
        amount, target: for each stream, what each home counts toward its target, and that.
        quotas: the districts' floors, toward which a home counts if it has every stream.
        core: the streams that a site takes whenever it is open: today's, and those of an earlier plan.
    """

    costs: list[Costs]
    reach: list[float]
    weight: Floats
    load: Floats
    amount: Floats
    target: Floats
    quotas: Quotas
    catalogue: Catalogue
    rules: Rules
    core: Mask
    may: Mask
    room: Floats
    site_cost: Floats
    together: bool
    budget: float | None

    @classmethod
    def of(
        cls,
        facts: ContainerProblem,
        rules: Rules,
        may: Mask,
        site_cost: Floats,
        budget: float | None,
        catalogue: Catalogue,
        core: Mask,
    ) -> ContainerTask:
        """`may` is as in `ContainerProblem`. With a budget, the streams have no targets."""
        problem = facts.problem
        floors = problem.floors or Floors.none(problem.n_demand, problem.n_sites)
        quotas, costs = Quotas.of(floors, problem.weight), []
        shares = [stream.share if budget is None else 0.0 for stream in facts.streams]
        amount, target = zip(*(_target(problem.weight, own.reachable, share) for own, share in zip(facts.near, shares)))
        for row, (own, stream) in enumerate(zip(facts.costs, facts.streams)):
            is_served = (amount[row] > 0) & (0 < target[row] >= amount[row] @ facts.near[row].reachable)
            goes_far = (facts.kg[row] > 0) & ~is_served
            limit = np.select([goes_far, problem.weight > 0], [stream.brought_from, stream.reach], -1.0)
            costs.append(own.within(limit).of_sites(may[:, row]).up_to_nearest(core[:, row] & rules.must))

        of_site, of_rank = tokens(2 * problem.n_sites).reshape(2, -1)
        orders = [fingerprints(own.starts, of_site[own.site] * of_rank[own.rank]) for own in costs]
        near = [own.within(stream.reach) for own, stream in zip(costs, facts.streams)]
        first, home = groups(floors.of_demand, *orders, *(np.diff(own.starts) for own in (*costs, *near)))
        home, first = np.argsort(np.argsort(first))[home], np.sort(first)
        costs = [own.of_demand(mask_of(first, problem.n_demand)) for own in costs]
        costs = [replace(own, n_demand=len(first), demand=home[own.demand]) for own in costs]
        weight, owed = (totals(home, own, len(first)) for own in (problem.weight, quotas.amount))
        load, amounts = (np.array([totals(home, own, len(first)) for own in rows]) for rows in (catalogue.load, amount))
        floors = floors.among(demand=first)
        return cls(
            costs=costs,
            reach=[stream.reach for stream in facts.streams],
            weight=weight,
            load=load,
            amount=amounts,
            target=np.array(target),
            quotas=Quotas(floors, owed, quotas.least),
            catalogue=catalogue,
            rules=rules,
            core=core,
            may=may,
            room=facts.room,
            site_cost=site_cost * ~problem.existing,
            together=facts.together,
            budget=budget,
        )

    @cached_property
    def near(self) -> list[Costs]:
        """For each stream, the pairs within reach."""
        return [costs.within(reach) for costs, reach in zip(self.costs, self.reach)]

    @property
    def falls_short(self) -> bool:
        """Whether some stream misses its target even with all the sites that may take it."""
        return any(amount @ near.reachable < least for amount, near, least in zip(self.amount, self.near, self.target))

    @property
    def counts_every(self) -> bool:
        """Whether it matters who has every stream."""
        return self.budget is not None or bool(self.quotas.least.any())

    @cached_property
    def hubs(self) -> Mask:
        """The sites that take every stream or none."""
        return ~self.rules.existing & self.together

    @cached_property
    def options(self) -> list[tuple[Ints, Ints]]:
        """For each stream, the kits that a site might need, and the site of each, by site."""
        found = []
        for stream, (costs, load) in enumerate(zip(self.costs, self.load)):
            sites, nearest = np.flatnonzero(self.may[:, stream]), costs.where(costs.rank == 0)
            least, most = (totals(own.site, load[own.demand], costs.n_sites)[sites] for own in (nearest, costs))
            found.append(self.catalogue.options(stream, sites, least, most, self.room[sites, stream]))
        return found

    def cut_out(self) -> tuple[ContainerTask, Mask, float]:
        """Without the sites whose streams and loads are the same in every choice. Also those, and what they cost."""
        rules, settled = self.rules, self.rules.must & (self.may == self.core).all(axis=1)
        for costs in self.costs:
            settled[costs.site[np.diff(costs.starts)[costs.demand] > 1]] = False
        _, cost, excess, has = self.equipped(np.column_stack([self.core & settled[:, None], settled]))
        if self.counts_every or self.quotas.floors.sites.any() or excess[settled].any():
            return self, np.zeros_like(settled), 0.0
        left, gone = ~settled, int(settled.sum())
        keep = rules.keep - int((rules.existing & settled).sum())
        rules = replace(rules, must=rules.must & left, may=rules.may & left, existing=rules.existing & left)
        cut = replace(
            self,
            costs=[costs.of_sites(left) for costs in self.costs],
            amount=self.amount * ~has,
            target=np.maximum(self.target - (self.amount * has).sum(axis=1), 0),
            rules=replace(rules, slots=rules.slots - gone, keep=max(keep, 0)),
            core=self.core & left[:, None],
            may=self.may & left[:, None],
        )
        return cut, settled, float(cost[settled].sum())

    def choice(self, takes: Mask) -> Mask:
        """An existing site with no container of these streams stays open if it may."""
        rules = self.rules
        return np.column_stack([takes, takes.any(axis=1) | (rules.existing & rules.may & ~self.core.any(axis=1))])

    def equipped(self, choice: Mask) -> tuple[Ints, Floats, Mask, Mask]:
        """As `Catalogue.equip` for all sites; and for each stream, who has it within reach."""
        loads = np.column_stack(list(map(loads_at, self.costs, self.load, choice.T)))
        kits, cost, excess = self.catalogue.equip(np.arange(len(choice)), choice[:, :-1], loads)
        has = np.array([costs.nearest_pair(own) >= 0 for costs, own in zip(self.near, choice.T)])
        return kits, cost + self.site_cost * choice[:, -1], excess, has

    def figures(self, choice: Mask) -> list[float] | None:
        """The aim, of which more is better, and minus the cost; None if the choice breaks a rule."""
        takes, is_open = choice[:, :-1], choice[:, -1]
        needs = np.where(self.hubs, takes.all(axis=1), takes.any(axis=1) | self.rules.existing)
        wrong = (takes & ~(self.may & is_open[:, None])) | (self.core & ~takes & is_open[:, None])
        if wrong.any() or (is_open & ~needs).any() or not self.rules.allows(is_open):
            return None
        _, cost, excess, has = self.equipped(choice)
        every = np.logical_and.reduce(has)
        short = ((self.amount * has).sum(axis=1) < self.target).any() or self.quotas.lacking(every, is_open).any()
        if excess.any() or short or not self.affords(spent := float(cost.sum())):
            return None
        return [-spent if self.budget is None else float(self.weight @ every), -spent]

    def affords(self, cost: float) -> bool:
        """Whether that is within the budget, if there is one."""
        return self.budget is None or cost <= self.budget * (1 + TOLERANCE)


def _target(weight: Floats, reachable: Mask, share: float) -> tuple[Floats, float]:
    """Where fewer can be reached than the share asks for, each of those counts as 1, and all are needed."""
    amount, target = in_whole_units(weight, share)
    if share and (share == 1 or target >= amount @ reachable):
        return (reachable & (weight > 0)).astype(float), float(np.count_nonzero(weight[reachable]))
    return amount, target
