"""The best plan of a form that meets the floors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...messages import NoPlanError
from ..best import Best
from ..capacity.task import Allocation
from ..clock import Clock
from ..covering.quotas import Quotas
from ..cpsat import Model
from ..mip.layout import Layout
from .conflicts import conflict
from .elastic import Elastic
from .forms import Form

_FIRST_PLAN_S = 1  # at least, while there is no plan: an answer against the time limit


def best_plan(
    form: Form, quotas: Quotas, weight: Floats, best: Best, starts: Sequence[Allocation], clock: Clock
) -> Allocation:
    """Or an error that says why there is none. The `starts` need not keep any rule."""
    kept: list[Allocation] = []

    def lacking(plan: Allocation) -> float:
        return float(quotas.lacking(plan.pair_of >= 0, plan.is_open).sum())

    def offer(plan: Allocation) -> None:
        figure = form.figure(plan)
        if figure is not None and not lacking(plan) and best.offer(plan.is_open, figure, on_tie=True):
            kept[:] = [plan]

    for start in starts:
        offer(start)
    if not best.proven and not (kept and clock.over):
        sound = [start for start in [*kept, *starts] if form.figure(start) is not None]
        model, hint = Model(), min(sound, key=lacking, default=None)
        own = form.allowing(hint).add_to(model, quotas, hint)
        x = np.atleast_2d(own.x)[-1]
        slack = quotas.add_to(model, x, own.points, own.served)
        model.maximise(*own.aim)
        layout = Layout.of(len(model), own.x, form.costs, [(own.points, own.served), *own.owned])
        hinted = model.hinted(np.arange(len(model)))
        elastic = Elastic(model.program(), layout, quotas, x, own.points, own.served, slack, hinted)
        searching = clock if kept else clock.at_least(_FIRST_PLAN_S)
        elastic.solve(best, lambda values: offer(own.plan(values)), searching, form.bounding)
        if best.impossible:
            raise conflict(elastic, weight, clock)
    if not kept:
        raise NoPlanError
    return kept[0]
