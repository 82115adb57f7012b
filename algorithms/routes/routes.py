"""The engine's routes, worked out into timetables and facts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...bridge import log
from ...engine.arrays import Floats, Ints
from ...engine.records.routes import RoutesAnswer
from ...engine.routes import ROUTE_REASONS, Course, Route, RoutePlan, waits
from ...i18n import tr
from ...reports import views
from ...reports.page import Paper
from .calendar import clock
from .directions import Move, moves
from .route_facts import Drive, Missed, Totals
from .route_report import RoutesResult
from .route_study import RouteStudy
from .route_words import reasons


@dataclass(frozen=True)
class Step:
    """A line of a timetable. Its `kind` is depot, stop, tip or break, and a stop has its `number` on the route.

    Times are minutes after the shift's start. `length`, `driving` and `moves` are for the leg that leads here.
    `load` and `volume` are taken on or tipped, and the `carried` ones are on board afterwards.
    """

    kind: str
    node: int
    number: int = 0
    arrive: float = 0.0
    leave: float = 0.0
    length: float = 0.0
    driving: float = 0.0
    load: float = 0.0
    volume: float = 0.0
    carried: float = 0.0
    carried_m3: float = 0.0
    moves: Sequence[Move] = ()

    @property
    def reversing(self) -> int:
        return sum(move.reverses for move in self.moves)


@dataclass(frozen=True, eq=False)
class Shift:
    """A route with its sums, its timetable and its course."""

    drive: Drive
    steps: list[Step]
    course: Course


@dataclass(frozen=True, eq=False)
class Routes:
    study: RouteStudy
    answer: RoutesAnswer

    @property
    def plan(self) -> RoutePlan:
        return self.answer.plan

    @cached_property
    def shifts(self) -> list[Shift]:
        shifts = []
        for route, metres, course in zip(self.plan.routes, self.answer.metres, self.answer.courses):
            steps = self._with_break(list(self._steps(route, metres, course)))
            shifts.append(Shift(self._drive(route, steps), steps, course))
        return shifts

    def _steps(self, route: Route, metres: Floats, course: Course) -> Iterator[Step]:
        stops, depot, count = self.study.stops.figures, self.study.n_stops, 0
        yield (last := Step("depot", depot))
        for leg, (node, driving, length) in enumerate(
            zip(route.nodes[1:].tolist(), route.legs.tolist(), metres.tolist())
        ):
            way = moves(course, leg, self.study.addresses.names, self.study.roundabouts)
            step = Step("depot", node, 0, last.leave + driving, last.leave + driving, length, driving, moves=way)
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

    @cached_property
    def left_out(self) -> Ints:
        """The stops that want visits and get none."""
        return np.flatnonzero(self.plan.reason > ROUTE_REASONS.index("no_visits"))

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
        if (followed := self.study.stops.followed) is None:
            return []
        daily = followed.daily_fill
        return [stop for stop, waits in self._waits.items() if daily[stop] * max(waits.values()) > 1 + 1e-9]

    def _drive(self, route: Route, steps: list[Step]) -> Drive:
        study, minutes, stops = self.study, steps[-1].leave, [step for step in steps if step.kind == "stop"]
        metres = sum(step.length for step in steps)
        per_km = study.cost_per_km
        per_hour = study.cost_per_hour
        truck = tr("Truck {n}", n=route.truck)
        return Drive(
            route.day,
            route.truck,
            label=truck if study.fleet.days == 1 else f"{study.day(route.day)} · {truck}",
            stops=len(stops),
            trips=sum(step.kind == "tip" for step in steps),
            load=sum(step.load for step in stops),
            volume=sum(step.volume for step in stops),
            length=metres,
            driving=sum(step.driving for step in steps),
            duration=minutes,
            start=clock(study.start),
            finish=clock(study.start + minutes),
            cost=None if per_km is per_hour is None else (per_km or 0) * metres / 1000 + (per_hour or 0) * minutes / 60,
            reversing=sum(step.reversing for step in steps),
        )

    def result(self, paper: Paper) -> RoutesResult:
        study, plan, fleet, followed = self.study, self.plan, self.study.fleet, self.study.stops.followed
        drives, steps = [shift.drive for shift in self.shifts], [step for shift in self.shifts for step in shift.steps]
        minutes = sum(drive.duration for drive in drives)
        priced = (study.cost_per_km is not None, study.cost_per_hour is not None)
        totals = Totals(
            fleet.days,
            plan.trucks,
            minutes,
            metres=sum(drive.length for drive in drives),
            shift_use=minutes / (max(plan.trucks, 1) * len(fleet.working_days) * fleet.shift),
            missed=len(self.left_out),
            cost=sum(drive.cost or 0 for drive in drives) if any(priced) else None,
            is_priced=all(priced),
            lift_cost=float(followed.lift_costs[plan.reason == 0].sum()) if followed else 0.0,
        )
        driven = np.concatenate([study.xy[study.n_stops :], *(shift.course.xy for shift in self.shifts)])
        return RoutesResult(
            paper,
            totals,
            study.stops.stream,
            drives,
            {study.day(day): day for day in fleet.working_days},
            {
                kind: sum(step.leave - step.arrive for step in steps if step.kind == kind)
                for kind in ("stop", "tip", "break")
            },
            served=int((plan.reason == 0).sum()),
            idle=int((plan.reason == ROUTE_REASONS.index("no_visits")).sum()),
            left_out=list(map(self._missed, self.left_out)),
            overflowing=list(map(self._missed, self.overflowing)),
            driving=plan.driving,
            driving_bound=plan.driving_bound,
            trucks_bound=plan.trucks_bound,
            has_km_price=priced[0],
            containers_cost=followed.cost if followed else None,
            is_straight=study.is_straight,
            box=views.framing(study.addresses.plane, study.xy[: study.n_stops], np.ones(study.n_stops), driven),
        )

    def _missed(self, row: int) -> Missed:
        return Missed(self.study.stops.ids[row], self.study.names[row], ROUTE_REASONS[self.plan.reason[row]])

    def warn(self, far_m: float) -> None:
        """Of the stops that are left out, overflow, or lie over `far_m` from the truck's streets."""
        ids, reason = self.study.stops.ids, self.plan.reason
        for code, (why, cure) in reasons().items():
            if missed := [ids[row] for row in np.flatnonzero(reason == ROUTE_REASONS.index(code))]:
                log.warn(
                    "{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}). {cure}",
                    why=why,
                    n=len(missed),
                    ids=missed,
                    cure=cure,
                )
        if over := [ids[row] for row in self.overflowing]:
            log.warn(
                "{n} {n:stop overflows|stops overflow} in {n:its|their} longest wait between two visits "
                "({n:id|ids} {ids}). Have fewer rest days, or plan the containers less full.",
                n=len(over),
                ids=over,
            )
        if far := [ids[row] for row in np.flatnonzero((reason == 0) & (self.answer.off_street_m > far_m))]:
            log.caveat(
                "{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). "
                "The truck stops at the kerb: check that a crew can bring the containers there.",
                n=len(far),
                metres=far_m,
                ids=far,
            )
