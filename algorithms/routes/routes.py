"""Collection routes with their timetables and their sums."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints
from ...engine.containers import DAYS_A_YEAR
from ...engine.records.routes import RoutesAnswer
from ...engine.routes import ROUTE_REASONS, Route, RoutePlan, waits
from ...i18n import tr
from ...reports.counted import money
from .route_study import RouteStudy


@dataclass(frozen=True)
class Step:
    """A line of a timetable. Its `kind` is depot, stop, tip or break, and a stop has its `number` on the route.

    Times are minutes after the shift's start. `metres` and `driving` are for the leg that leads here. `load` and
    `volume` are taken on or tipped, and the `carried` ones are on board afterwards.
    """

    kind: str
    node: int
    number: int = 0
    arrive: float = 0.0
    leave: float = 0.0
    metres: float = 0.0
    driving: float = 0.0
    load: float = 0.0
    volume: float = 0.0
    carried: float = 0.0
    carried_m3: float = 0.0


@dataclass(frozen=True, eq=False)
class Shift:
    """A route with its timetable and the points of its `line`."""

    day: int
    truck: int
    steps: list[Step]
    line: Floats

    def having(self, kind: str) -> list[Step]:
        """Its steps of one kind."""
        return [step for step in self.steps if step.kind == kind]

    @property
    def minutes(self) -> float:
        """From the depot to the depot."""
        return self.steps[-1].leave

    @cached_property
    def metres(self) -> float:
        """Driven."""
        return sum(step.metres for step in self.steps)

    @cached_property
    def driving(self) -> float:
        """In minutes."""
        return sum(step.driving for step in self.steps)

    @cached_property
    def load(self) -> float:
        """Collected."""
        return sum(step.load for step in self.having("stop"))

    @cached_property
    def volume(self) -> float:
        """Collected."""
        return sum(step.volume for step in self.having("stop"))


@dataclass(frozen=True, eq=False)
class Routes:
    """The sums are for one cycle."""

    study: RouteStudy
    answer: RoutesAnswer

    @property
    def plan(self) -> RoutePlan:
        """The engine's."""
        return self.answer.plan

    @cached_property
    def shifts(self) -> list[Shift]:
        """By day and truck."""
        return [
            Shift(route.day, route.truck, self._with_break(list(self._steps(route, metres))), line)
            for route, metres, line in zip(self.plan.routes, self.answer.metres, self.answer.lines)
        ]

    def _steps(self, route: Route, metres: Floats) -> Iterator[Step]:
        stops, depot, count = self.study.stops.figures, self.study.n_stops, 0
        yield (last := Step("depot", depot))
        for node, driving, length in zip(route.nodes[1:].tolist(), route.legs.tolist(), metres.tolist()):
            step = Step("depot", node, 0, last.leave + driving, last.leave + driving, length, driving)
            if node < depot:
                share = self._waits[node][route.day] * stops.visits[node] / self.study.fleet.days
                load, volume, count = float(stops.load[node] * share), float(stops.volume[node] * share), count + 1
                step = replace(step, kind="stop", number=count, leave=step.arrive + float(stops.minutes[node]))
                step = replace(
                    step, load=load, volume=volume, carried=last.carried + load, carried_m3=last.carried_m3 + volume
                )
            elif node > depot:
                leave = step.arrive + self.study.fleet.unload_time
                step = replace(step, kind="tip", leave=leave, load=last.carried, volume=last.carried_m3)
            yield (last := step)

    def _with_break(self, steps: list[Step]) -> list[Step]:
        if not (minutes := self.study.fleet.break_time):
            return steps
        place = min(range(1, len(steps) - 1), key=lambda place: abs(steps[place].leave - steps[-1].leave / 2))
        at = steps[place]
        pause = Step("break", at.node, 0, at.leave, at.leave + minutes, carried=at.carried, carried_m3=at.carried_m3)
        later = [replace(step, arrive=step.arrive + minutes, leave=step.leave + minutes) for step in steps[place + 1 :]]
        return [*steps[: place + 1], pause, *later]

    @property
    def minutes(self) -> float:
        """Of work."""
        return float(sum(shift.minutes for shift in self.shifts))

    @property
    def metres(self) -> float:
        """Driven."""
        return float(sum(shift.metres for shift in self.shifts))

    @cached_property
    def left_out(self) -> Ints:
        """The stops that want visits and get none."""
        return np.flatnonzero(self.plan.reason > ROUTE_REASONS.index("no_visits"))

    @property
    def shift_use(self) -> float:
        """The share that the routes fill of all shifts that their trucks could work."""
        fleet = self.study.fleet
        return self.minutes / (max(self.plan.trucks, 1) * len(fleet.working_days) * fleet.shift)

    @cached_property
    def _waits(self) -> dict[int, dict[int, int]]:
        """For each routed stop and each day of a visit, the days since the visit before."""
        cycle, visited = self.study.fleet.days, defaultdict(list)
        for route in self.plan.routes:
            for stop in route.nodes[route.nodes < self.study.n_stops].tolist():
                visited[stop].append(route.day)
        return {stop: waits(days, cycle) for stop, days in sorted(visited.items())}

    @cached_property
    def overflowing(self) -> list[int]:
        """The routed stops that hold less than gathers in their longest wait."""
        if (daily := self.study.stops.daily_fill) is None:
            return []
        return [stop for stop, own in self._waits.items() if daily[stop] * max(own.values()) > 1 + 1e-9]

    def cost_of(self, metres: float, minutes: float) -> float | None:
        """None if no prices were given."""
        per_km, per_hour = self.study.cost_per_km, self.study.cost_per_hour
        if per_km is None and per_hour is None:
            return None
        return (per_km or 0) * metres / 1000 + (per_hour or 0) * minutes / 60

    @property
    def is_priced(self) -> bool:
        """Whether both the kilometres and the hours are."""
        return self.study.cost_per_km is not None and self.study.cost_per_hour is not None

    @property
    def cost(self) -> float | None:
        """Of all routes."""
        return self.cost_of(self.metres, self.minutes)

    @property
    def yearly_cost(self) -> float | None:
        """Of the routes. It needs both prices, and a single day does not tell how often it comes round."""
        days = self.study.fleet.days
        return None if self.cost is None or not self.is_priced or days == 1 else self.cost * DAYS_A_YEAR / days

    @property
    def lift_cost(self) -> float:
        """What a container plan gave to emptying the stops that are routed, in a year."""
        lifts = self.study.stops.lifts
        return float(lifts.emptying[self.plan.reason == 0].sum()) if lifts else 0.0

    @property
    def yearly_cost_in_all(self) -> float | None:
        """With a container plan's containers, whose lifts the routes replace."""
        lifts = self.study.stops.lifts
        return None if self.yearly_cost is None else (lifts.whole if lifts else 0) - self.lift_cost + self.yearly_cost

    def money(self, amount: float) -> str:
        """Rounded, with any currency."""
        return money(amount, self.study.currency)

    def title(self, shift: Shift) -> str:
        """Its day and truck."""
        truck = tr("Truck {n}", n=shift.truck)
        return truck if self.study.fleet.days == 1 else f"{self.study.day(shift.day)} · {truck}"
