"""The Containers layer of a container plan, as stops: its rows of one stream at one site are one stop."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...bridge import log
from ...engine.arrays import Floats, Ints, places_within, totals
from ...engine.routes import Fleet
from ...i18n import term, tr
from ...layers import name_fields
from ...layers.ids import SITE_ID
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_in
from .. import currency
from ..run import Run

_LITTLE_M3 = 0.1  # any container holds this


def is_planned(layer: InputLayer) -> bool:
    return all(layer.find(name) is not None for name in (SITE_ID, "stream", "days", "waste_kg", "waste_m3"))


def _yearly_cost(layer: InputLayer) -> float:
    """Of containers and sites. Sales can bring a row's cost below 0."""
    costs = numbers_in(layer, "cost_year")
    layer.refuse(np.isnan(costs), "“{name}” is empty or too low in {features}. Correct them.", name="cost_year")
    return float(costs.sum() + np.nansum(numbers_in(layer, "site_year")))


class PlannedContainers:
    """`stop_of` has each row's stop, and `leads` each stop's first row.

    As far as the layer tells, `cost` is the yearly cost of the whole plan, `lift_costs` the part that it gave to
    emptying each stop, and `daily_fill` the share of a stop's containers that fills in a day.
    """

    def __init__(self, whole: InputLayer, layer: InputLayer, copies: Ints, *keys: Sequence[Any]) -> None:
        """Rows that differ in one of the `keys` are different stops. So is each of a row's `copies`, which share it."""
        rows = self.rows = np.arange(len(layer)).repeat(copies)
        self._share, layer = 1 / copies[rows], layer.only(rows.tolist())
        copy = [(row, place) if copies[row] > 1 else () for row, place in zip(rows, places_within(copies))]
        stops: dict[Any, int] = {}
        site_ids = zip(name_fields.words_in(layer, layer.find(SITE_ID)), copy, *(np.array(key)[rows] for key in keys))
        self.layer = layer
        self.stop_of = np.array([stops.setdefault(key, len(stops)) for key in site_ids])
        self.leads = np.unique(self.stop_of, return_index=True)[1]
        self.days = self.column("days")
        self.daily_fill = (numbers_in(layer, "fill") / self.days)[self.leads]
        is_priced = all(layer.find(name) is not None for name in ("cost_year", "lifts_year"))
        self.cost = _yearly_cost(whole) if is_priced else None
        self.lift_costs = self.summed(self.column("lifts_year")) if is_priced else np.zeros(len(self.leads))

    def heed_currency(self, run: Run) -> None:
        """Sums in different currencies are never added."""
        own = next(iter(name_fields.words_in(self.layer, self.layer.find("currency"))), "")
        if not currency.agrees(run, own):
            self.cost, self.lift_costs = None, np.zeros(len(self.leads))
            log.caveat(
                "The container plan's costs are in {code}, so this paper does not add them. The routes' cost replaces "
                "that plan's cost of emptying.",
                code=own,
            )

    def summed(self, values: Floats) -> Floats:
        return totals(self.stop_of, values * self._share, len(self.leads))

    def column(self, name: str) -> Floats:
        """A field of the plan, which must be filled in."""
        values = numbers_in(self.layer, name)
        self.layer.refuse(
            ~(values > 0 if name == "days" else values >= 0),
            "“{name}” is empty or too low in {features}. Correct them.",
            name=name,
        )
        return values

    def visits(self, fleet: Fleet) -> Floats:
        """As often as the plan empties each, or on every working day."""
        visits = np.ceil(fleet.days / self.days[self.leads] * (1 - 1e-9))
        if (more := int((visits > len(fleet.working_days)).sum())) and fleet.days > 1:
            self.layer.caveat(
                "{n} {n:stop needs|stops need} more visits than there are working days, and {n:is|are} emptied on "
                "every working day.",
                n=more,
            )
        return np.minimum(visits, len(fleet.working_days))

    def waste(self, fleet: Fleet, visits: Floats) -> list[Floats]:
        """Each stop's kg and m³ at a mean visit. A cycle of one day is one round of all, when due."""
        longest, share = int(np.ceil(self.days.max())), np.ones(len(self.days))
        if fleet.days == 1:
            self.layer.caveat(
                "The cycle has only one day, so every container is emptied once, as full as in the plan. To follow "
                "the plan's days between emptyings, set DAYS to {n}.",
                n=longest,
            )
        else:
            share = fleet.days / np.maximum(visits, 1)[self.stop_of] / self.days
            if sooner := len(set(self.stop_of[self.days > fleet.days].tolist())):
                self.layer.caveat(
                    "{n} {n:stop is|stops are} emptied in every cycle, which is more often than planned. To follow "
                    "the plan, set DAYS to {days}.",
                    n=sooner,
                    days=longest,
                )
        kg, m3 = (self.summed(self.column(name) * share) for name in ("waste_kg", "waste_m3"))
        unsized = np.isnan(self.daily_fill)
        if self.layer.find("fill") is not None and m3[unsized].max(initial=0) > _LITTLE_M3:
            log.caveat(
                "At {n} {n:stop|stops}, the size of the containers is not known. They are assumed to hold all that "
                "people bring, which is up to {m3} m³ at a visit.",
                n=unsized.sum(),
                m3=round(float(m3[unsized].max()), 1),
            )
        return [kg, m3]

    def contents(self) -> list[str]:
        """Such as "2 × wheeled, 1 × underground"."""
        contents: list[list[str]] = [[] for _ in self.leads]
        counts, kinds = (name_fields.words_in(self.layer, self.layer.find(name)) for name in ("count", "type"))
        unsized = np.isnan(numbers_in(self.layer, "litres")) & (self.layer.find("litres") is not None)
        kinds = [tr("container of unknown size") if unknown else term(kind) for kind, unknown in zip(kinds, unsized)]
        for stop, count, kind, share in zip(self.stop_of.tolist(), counts, kinds, self._share):
            if count and kind:
                contents[stop].append(f"{count if share == 1 else 1} × {kind}")
        return list(map(", ".join, contents))
