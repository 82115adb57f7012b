"""The Containers layer of a container plan, as stops: its rows at one site are one stop."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Floats, totals
from ...engine.routes import Fleet
from ...layers import name_fields
from ...layers.ids import SITE_ID
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_of
from .route_study import Lifts


def is_planned(layer: InputLayer) -> bool:
    return all(layer.find(name) is not None for name in (SITE_ID, "stream", "days", "waste_kg", "waste_m3"))


class PlannedContainers:
    """`stop_of` has each row's stop, and `leads` each stop's first row."""

    def __init__(self, layer: InputLayer) -> None:
        stops: dict[str, int] = {}
        site_ids = name_fields.words_in(layer, layer.find(SITE_ID))
        self.layer = layer
        self.stop_of = np.array([stops.setdefault(key, len(stops)) for key in site_ids])
        self.leads = np.unique(self.stop_of, return_index=True)[1]

    def summed(self, values: Floats) -> Floats:
        return totals(self.stop_of, values, len(self.leads))

    def column(self, name: str) -> Floats:
        """A field of the plan, which must be filled in."""
        layer = self.layer
        values = numbers_of(layer, layer.column(layer.index(name, "STOPS")), name)
        layer.refuse(
            ~(values > 0 if name == "days" else values >= 0),
            "“{name}” is empty or too low in {features}. Correct them.",
            name=name,
        )
        return values

    def visits(self, fleet: Fleet) -> Floats:
        """As often as the plan empties each, or on every working day."""
        visits = np.ceil(fleet.days / self.column("days")[self.leads] * (1 - 1e-9))
        if (more := int((visits > len(fleet.working_days)).sum())) and fleet.days > 1:
            self.layer.caveat(
                "{n} {n:stop needs|stops need} more visits than there are working days, and {n:gets|get} one on each.",
                n=more,
            )
        return np.minimum(visits, len(fleet.working_days))

    def share_at_a_visit(self, fleet: Fleet, visits: Floats) -> Floats:
        """Of what each row holds when the plan empties it. A cycle of one day is one round of all, when due."""
        days = self.column("days")
        if fleet.days == 1:
            self.layer.caveat(
                "DAYS is 1, so all are emptied once, as full as the plan has them. For a cycle that follows the "
                "plan's emptying, set DAYS to {n}.",
                n=int(np.ceil(days.max())),
            )
            return np.ones(len(days))
        waits = fleet.days / np.maximum(visits, 1)[self.stop_of]
        if sooner := len(set(self.stop_of[days > fleet.days].tolist())):
            self.layer.caveat(
                "{n} {n:stop is|stops are} emptied in every cycle, which is more often than planned. DAYS of {days} "
                "would follow the plan.",
                n=sooner,
                days=int(np.ceil(days.max())),
            )
        return np.asarray(waits / days)

    def daily_fill(self) -> Floats | None:
        """The share of each stop's containers that fills in a day, if the layer tells."""
        if (index := self.layer.find("fill")) is None:
            return None
        return (numbers_of(self.layer, self.layer.column(index), "fill") / self.column("days"))[self.leads]

    def contents(self) -> list[str]:
        """Such as "2 × wheeled, 1 × underground"."""
        layer = self.layer
        found: list[list[str]] = [[] for _ in self.leads]
        counts, kinds = (name_fields.words_in(layer, layer.find(name)) for name in ("count", "type"))
        for stop, count, kind in zip(self.stop_of.tolist(), counts, kinds):
            found[stop] += [f"{count} × {kind}"] if count and kind else []
        return list(map(", ".join, found))

    def lifts(self) -> Lifts | None:
        """If the layer has its costs."""
        if any(self.layer.find(name) is None for name in ("cost_year", "lifts_year")):
            return None
        return Lifts(float(self.column("cost_year").sum()), self.summed(self.column("lifts_year")))
