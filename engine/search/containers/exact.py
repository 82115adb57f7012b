"""The container model for CP-SAT, with the closest assignment of `nearest/exact.py` for each stream.

With z_js = 1 when site j takes stream s, and u_jsk = 1 when it has kit k for that:

    Σ_k u_jsk = z_js        load_js ≤ Σ_k holds_k · u_jsk        Σ_s Σ_k area_k · u_jsk ≤ space_j · x_j
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, Mask, totals
from ..cpsat import Model
from ..nearest.exact import Closest
from ..scale import TOLERANCE, Scale
from .town import Town


class Exact:
    """`choice` has the variables of one. `aims` are the town's, and then minus the cost."""

    def __init__(self, town: Town, model: Model, hint: Mask | None) -> None:
        self._town, self._model = town, model
        rules, n_sites = town.rules, len(town.may)
        x = rules.add_to(model, None if hint is None else hint[:, -1])
        z = model.variables(town.may.ravel(), hint=-1 if hint is None else hint[:, :-1].ravel()).reshape(n_sites, -1)
        self.choice = np.column_stack([z, x])
        each, new = np.arange(z.size).reshape(z.shape), np.flatnonzero(~rules.existing)
        bound_to_open = (town.today | town.hubs[:, None]).ravel()
        model.rows(
            z.size,
            (each.ravel(), z.ravel(), 1),
            (each.ravel(), x.repeat(z.shape[1]), -1),
            lower=np.where(bound_to_open, 0, -1),
            upper=0,
        )
        row = np.arange(len(new))
        model.rows(len(new), (row.repeat(z.shape[1]), z[new].ravel(), 1), (row, x[new], -1), lower=0)

        hinted = None if hint is None else town.equipped(hint)[0]
        reached, picks = zip(*(self._add_stream(stream, z[:, stream], hint, hinted) for stream in range(z.shape[1])))
        (kits, site), u = map(np.concatenate, zip(*town.options)), np.concatenate(picks)
        area = town.catalogue.kits.area[kits].round(9)
        scale = Scale.of(area, total=float(area.sum()) * 2)
        space = scale.at_most(np.minimum(town.catalogue.space, totals(site, area, n_sites)))
        model.rows(n_sites, (site, u, scale.down(area)), (np.arange(n_sites), x, -space), upper=0)
        spent = np.append(u, x), -np.append(town.catalogue.kits.cost[kits], town.site_cost)

        homes = np.arange(len(town.weight))
        every = model.variables(
            np.full(len(homes), town.counts_every),
            hint=np.min([model.hinted(own) for own in reached], axis=0) * town.counts_every,
        )
        for own in reached if town.counts_every else ():
            model.rows(len(homes), (homes, every, 1), (homes, own, -1), upper=0)
        model.rows(1, (0, town.quotas.add_to(model, x, homes, every), 1), upper=0)
        self.aims: list[tuple[Ints, Floats]] = [spent if town.budget is None else (every, town.weight), spent]
        if town.budget is not None:
            model.at_least(*spent, -town.budget * (1 + TOLERANCE / 4))

    def _add_stream(self, stream: int, z: Ints, hint: Mask | None, hinted: Ints | None) -> tuple[Ints, Ints]:
        """Returns each home's variable for having it, and u."""
        town, model, sites = self._town, self._model, np.arange(len(z))
        costs, (kits, site) = town.costs[stream], town.options[stream]
        closest = Closest(costs)
        s, y = closest.assign(model, z, None if hint is None else costs.nearest_pair(hint[:, stream]))
        u = model.variables(np.ones(len(kits)), hint=-1 if hinted is None else hinted[site, stream] == kits)
        model.rows(len(z), (site, u, 1), (sites, z, -1), lower=0, upper=0)
        holds = np.minimum(town.catalogue.holds[kits], costs.by_site(town.load)[site])
        model.rows(len(z), closest.loads(y, town.load), (site, u, -holds), upper=0)
        reached = model.variables([0], hint=0).repeat(costs.n_demand)
        reached[costs.reachable] = s[closest.whole_sets]
        model.rows(1, (0, reached, town.amount[stream]), lower=town.target[stream])
        return reached, u
