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
from .task import ContainerTask


class Exact:
    """`choice` has the variables of one. `aims` are the task's, and then minus the cost."""

    def __init__(self, task: ContainerTask, model: Model, hint: Mask | None) -> None:
        self._task, self._model = task, model
        rules, n_sites = task.rules, len(task.may)
        x = rules.add_to(model, None if hint is None else hint[:, -1])
        z = model.variables(task.may.ravel(), hint=-1 if hint is None else hint[:, :-1].ravel()).reshape(n_sites, -1)
        self.choice = np.column_stack([z, x])
        each, new = np.arange(z.size), np.flatnonzero(~rules.existing)
        lower = np.where(task.core | task.hubs[:, None], 0, -1).ravel()  # these streams are taken wherever x is 1
        model.rows(z.size, (each, z.ravel(), 1), (each, x.repeat(z.shape[1]), -1), lower=lower, upper=0)
        row = np.arange(len(new))
        model.rows(len(new), (row.repeat(z.shape[1]), z[new].ravel(), 1), (row, x[new], -1), lower=0)

        hinted = None if hint is None else task.equipped(hint)[0]
        reached, picks = zip(*(self._add_stream(stream, z[:, stream], hint, hinted) for stream in range(z.shape[1])))
        (kits, site), u = map(np.concatenate, zip(*task.options)), np.concatenate(picks)
        area = task.catalogue.kits.area[kits].round(9)
        scale = Scale.of(area, total=float(area.sum()) * 2)
        space = scale.at_most(np.minimum(task.catalogue.space, totals(site, area, n_sites)))
        model.rows(n_sites, (site, u, scale.down(area)), (np.arange(n_sites), x, -space), upper=0)
        spent = np.append(u, x), -np.append(task.catalogue.kits.cost[kits], task.site_cost)

        homes = np.arange(len(task.weight))
        has_every = np.min([model.hinted(has) for has in reached], axis=0) if task.counts_every else 0
        every = model.variables(np.full(len(homes), task.counts_every), hint=has_every)
        if task.counts_every:
            for has in reached:
                model.rows(len(homes), (homes, every, 1), (homes, has, -1), upper=0)
        model.rows(1, (0, task.quotas.add_to(model, x, homes, every), 1), upper=0)
        self.aims: list[tuple[Ints, Floats]] = [spent if task.budget is None else (every, task.weight), spent]
        if task.budget is not None:
            model.at_least(*spent, -task.budget * (1 + TOLERANCE / 4))

    def _add_stream(self, stream: int, z: Ints, hint: Mask | None, hinted: Ints | None) -> tuple[Ints, Ints]:
        """Returns each home's variable for having it within reach, and u."""
        task, model, sites = self._task, self._model, np.arange(len(z))
        costs, (kits, site) = task.costs[stream], task.options[stream]
        closest = Closest(costs)
        s, y = closest.assign(model, z, None if hint is None else costs.nearest_pair(hint[:, stream]))
        u = model.variables(np.ones(len(kits)), hint=-1 if hinted is None else hinted[site, stream] == kits)
        model.rows(len(z), (site, u, 1), (sites, z, -1), lower=0, upper=0)
        holds = np.minimum(task.catalogue.holds[kits], costs.by_site(task.load[stream])[site])
        model.rows(len(z), closest.loads(y, task.load[stream]), (site, u, -holds), upper=0)
        reached = model.variables([0], hint=0).repeat(costs.n_demand)
        reached[task.near[stream].reachable] = s[closest.whole_sets(task.near[stream])]
        model.rows(1, (0, reached, task.amount[stream]), lower=task.target[stream])
        return reached, u
