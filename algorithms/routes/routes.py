"""The engine's routes, worked out into timetables and facts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...bridge import log
from ...engine.arrays import Floats, Ints, Mask
from ...engine.messages import EXAMPLES
from ...engine.records.routes import Driven, RoutesAnswer
from ...engine.routes import ROUTE_REASONS, Course, GivenRoute, RoutePlan, waits
from ...i18n import term, tr
from ...reports import views
from ...reports.page import Paper
from .calendar import clock
from .directions import Move, moves
from .route_facts import Drive, Missed, TodaysRoutes, Totals
from .route_report import RoutesResult
from .route_study import RouteStudy
from .route_words import reasons

_DETOUR_M, _DETOUR = 3000, 8  # a leg this long, and so many times the straight line, is told of


@dataclass(frozen=True)
class Step:
    """A line of a timetable. Its `kind` is depot, stop, tip or break, and a stop has its `number` on the route.

    Times are minutes after midnight; after any wait, the work begins at `arrive`.
    `length`, `driving` and `moves` are for the leg that leads here.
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
    stream: str = ""
    moves: Sequence[Move] = ()

    @property
    def reversing(self) -> int:
        return sum(move.reverses for move in self.moves)


@dataclass(frozen=True, eq=False)
class Shift:
    """A route with its sums, its timetable, its course, and the place of its type among the fleet's."""

    drive: Drive
    steps: list[Step]
    course: Course
    type: int


def _shift_of(study: RouteStudy, driven: Driven) -> Shift:
    route, steps = driven.route, list(_steps(study, driven))
    kind, stops = study.kinds[route.type], [step for step in steps if step.kind == "stop"]
    metres, minutes = sum(step.length for step in steps), steps[-1].arrive - steps[0].leave
    cost = (kind.cost_km or 0) * metres / 1000 + (kind.cost_hour or 0) * minutes / 60
    truck = tr("Truck {n}", n=route.truck) + (f" ({term(kind.type)})" if len(study.kinds) > 1 else "")
    drive = Drive(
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
        start=clock(steps[0].leave),
        finish=clock(steps[-1].arrive),
        cost=None if kind.cost_km is kind.cost_hour is None else cost,
        reversing=sum(step.reversing for step in steps),
        type=kind.type,
        streams=", ".join(dict.fromkeys(step.stream for step in stops)),
    )
    return Shift(drive, steps, driven.course, route.type)


def _steps(study: RouteStudy, driven: Driven) -> Iterator[Step]:
    route, stops, fleet, count = driven.route, study.stops.figures, study.fleet, 0
    nodes, begins = route.nodes.tolist(), route.begins.tolist()
    yield (last := Step("depot", nodes[0], 0, begins[0], begins[0]))
    for place, node in enumerate(nodes[1:], 1):
        if place == route.break_leg:
            pause = Step("break", last.node, 0, route.break_at, route.break_at + fleet.break_time)
            yield replace(pause, carried=last.carried, carried_m3=last.carried_m3)
        way = moves(driven.course, place - 1, study.addresses.names, study.roundabouts)
        length, driving = float(driven.metres[place - 1]), float(route.legs[place - 1])
        step = Step("depot", node, 0, begins[place], begins[place], length, driving, moves=way)
        if node < study.n_stops:
            load, volume = (float(mean[node] * route.shares[place]) for mean in (stops.load, stops.volume))
            count, leave, stream = count + 1, step.arrive + float(stops.minutes[node]), study.stops.stream_of(node)
            step = replace(step, kind="stop", number=count, leave=leave, stream=stream, load=load, volume=volume)
            step = replace(step, carried=last.carried + load, carried_m3=last.carried_m3 + volume)
        elif node >= study.first_tip:
            step = replace(step, kind="tip", leave=step.arrive + fleet.unload_time, stream=last.stream)
            step = replace(step, load=last.carried, volume=last.carried_m3)
        yield (last := step)


@dataclass(frozen=True, eq=False)
class Routes:
    study: RouteStudy
    answer: RoutesAnswer
    given: Sequence[GivenRoute]

    @property
    def plan(self) -> RoutePlan:
        return self.answer.plan

    @cached_property
    def shifts(self) -> list[Shift]:
        return [_shift_of(self.study, driven) for driven in self.answer.planned]

    @cached_property
    def left_out(self) -> Ints:
        """The stops that want visits and get none."""
        return np.flatnonzero(self.plan.reason > ROUTE_REASONS.index("no_visits"))

    def _waits(self, routes: Sequence[Driven]) -> tuple[Floats, Floats]:
        """Each stop's visits on these routes, and its longest wait for one."""
        visited, cycle = defaultdict(set), self.study.fleet.days
        for route in (driven.route for driven in routes):
            for stop in route.nodes[route.nodes < self.study.n_stops].tolist():
                visited[stop].add(route.day)
        days = [list(visited[stop]) for stop in range(self.study.n_stops)]
        return np.array(list(map(len, days))), np.array([max(waits(own, cycle).values(), default=0) for own in days])

    @cached_property
    def _longest_waits(self) -> Floats:
        """On the new routes."""
        return self._waits(self.answer.planned)[1]

    def _overflows(self, longest_wait: Floats) -> Mask:
        followed = self.study.stops.followed
        return np.asarray((followed.daily_fill if followed else 0) * longest_wait > 1 + 1e-9)

    @cached_property
    def overflowing(self) -> list[int]:
        """The routed stops that hold less than gathers in their longest wait."""
        return list(np.flatnonzero(self._overflows(self._longest_waits)).tolist())

    @property
    def _prices(self) -> tuple[bool, bool]:
        """Whether those of a kilometre and of an hour are known. All types have the same ones."""
        return self.study.kinds[0].cost_km is not None, self.study.kinds[0].cost_hour is not None

    def _owning(self, shifts: Sequence[Shift]) -> float | None:
        """A cycle's share of the cost of their trucks, where it is part of a whole cost."""
        types = self.study.fleet.types
        if not all(self._prices) or types[0].cost_cycle is None:
            return None
        return sum(types[kind].cost_cycle or 0 for kind in {shift.drive.truck: shift.type for shift in shifts}.values())

    def _cost(self, shifts: Sequence[Shift]) -> float | None:
        running = sum(shift.drive.cost or 0 for shift in shifts)
        return running + (self._owning(shifts) or 0) if any(self._prices) else None

    def _broken_on_the_way(self, shifts: Sequence[Shift]) -> dict[str, list[str]]:
        """By rule, where today's routes break it. The times that the planner gave overrule those worked out."""
        study, given, places = self.study, {(one.day, one.truck): one for one in self.given}, defaultdict(list)
        for driven, shift in zip(self.answer.today, shifts):
            route, kind = given[shift.drive.day, shift.drive.truck], study.fleet.types[shift.type]
            faults, label = {(rule, node) for rule, node in driven.faults}, f"{route.name} ({study.day(route.day)})"
            if route.times:
                homeward = shift.steps[-1].arrive - max(step.arrive for step in shift.steps if step.number)
                label += f" {clock(route.times[0])}–{clock(back := route.times[-1] + homeward)}"
                if route.times[0] < kind.start or back > kind.back_by + 1:  # they are rounded to minutes
                    faults.add(("overtime", shift.steps[0].node))
            for rule, node in sorted(faults):
                places[rule].append(self._missed(node).name if node < study.n_stops else label)
        if timed := [visit for route in self.given for visit in zip(route.stops, route.times)]:
            stops = study.stops.figures
            named = {(stop, time): f"{self._missed(stop).name} {clock(time)}" for stop, time in timed}
            places["early"] = [named[stop, time] for stop, time in timed if time < stops.earliest[stop]]
            places["stop_hours"] = [named[stop, time] for stop, time in timed if time > stops.latest[stop]]
        return places

    def _today(self) -> TodaysRoutes | None:
        if not (today := self.answer.today):
            return None
        shifts = [_shift_of(self.study, driven) for driven in today]
        (visits, longest), places = self._waits(today), self._broken_on_the_way(shifts)
        is_seldom = (visits > 0) & (visits < self.study.stops.figures.visits)
        is_uneven = (longest > self._longest_waits) & (self.plan.reason == 0) & ~is_seldom
        is_lacking = (visits == 0) & (self.plan.reason == 0)
        by_rule = {
            "visits": is_seldom,
            "uneven": is_uneven,
            "overflow": self._overflows(longest),
            "lacking": is_lacking,
        }
        for rule, stops in by_rule.items():
            places[rule] = [self._missed(stop).name for stop in np.flatnonzero(stops).tolist()]
        return TodaysRoutes(
            trucks=len({shift.drive.truck for shift in shifts}),
            minutes=sum(shift.drive.duration for shift in shifts),
            metres=sum(shift.drive.length for shift in shifts),
            cost=self._cost(shifts) if all(self._prices) else None,
            faults={rule: len(names) for rule, names in places.items() if names and rule != "lacking"},
            lacking=int(is_lacking.sum()),
            dropped=int(((visits > 0) & (self.plan.reason > 0)).sum()),
            visits=sum(shift.drive.stops for shift in shifts),
            trips=sum(shift.drive.trips for shift in shifts),
            places={rule: list(dict.fromkeys(names))[: EXAMPLES + 1] for rule, names in places.items() if names},
        )

    def result(self, paper: Paper) -> RoutesResult:
        study, plan, fleet, followed = self.study, self.plan, self.study.fleet, self.study.stops.followed
        drives, steps = [shift.drive for shift in self.shifts], [step for shift in self.shifts for step in shift.steps]
        minutes = sum(drive.duration for drive in drives)
        a_day = sum({shift.drive.truck: fleet.types[shift.type].shift for shift in self.shifts}.values())
        totals = Totals(
            fleet.days,
            plan.trucks,
            minutes,
            metres=sum(drive.length for drive in drives),
            shift_use=minutes / (a_day * len(fleet.working_days) or 1),
            missed=len(self.left_out),
            cost=self._cost(self.shifts),
            is_priced=all(self._prices),
            lift_cost=float(followed.lift_costs[plan.reason == 0].sum()) if followed else 0.0,
            owning=self._owning(self.shifts),
        )
        kinds = "stop", "tip", "break"
        pauses = {kind: sum(step.leave - step.arrive for step in steps if step.kind == kind) for kind in kinds}
        pauses["wait"] = max(round(minutes - plan.driving - sum(pauses.values()), 3), 0)
        stop_xy = study.xy[: study.n_stops]
        driven = np.concatenate([study.places[len(study.stops.sites) :], *(shift.course.xy for shift in self.shifts)])
        return RoutesResult(
            paper,
            totals,
            ", ".join(study.stops.streams),
            drives,
            {study.day(day): day for day in fleet.working_days},
            pauses,
            served=int((plan.reason == 0).sum()),
            idle=int((plan.reason == ROUTE_REASONS.index("no_visits")).sum()),
            left_out=list(map(self._missed, self.left_out)),
            overflowing=list(map(self._missed, self.overflowing)),
            driving=plan.driving,
            driving_bound=plan.driving_bound,
            trucks_bound=plan.trucks_bound,
            has_km_price=self._prices[0],
            containers_cost=followed.cost if followed else None,
            is_straight=study.is_straight,
            box=paper.extent or views.framing(study.addresses.plane, stop_xy, np.ones(len(stop_xy)), driven),
            weekdays=study.weekdays,
            today=self._today(),
            types=[kind for kind in study.kinds if kind.type],
        )

    def _missed(self, row: int) -> Missed:
        stops = self.study.stops
        stream = stops.stream_of(row) if len(stops.streams) > 1 else ""
        name = f"{self.study.names[row]} ({term(stream)})" if stream else self.study.names[row]
        return Missed(stops.ids[row], name, ROUTE_REASONS[self.plan.reason[row]])

    def _detours(self) -> list[str]:
        """The stops after which the way to the next is far longer than the straight line."""
        study, names = self.study, list[str]()
        metres = study.addresses.plane.metres(study.xy)
        for driven in self.answer.planned if study.addresses.streets else ():
            nodes = driven.route.nodes
            straight = np.hypot(*np.diff(metres[nodes], axis=0).T)
            is_far = (driven.metres > np.maximum(_DETOUR_M, _DETOUR * straight)) & (nodes[:-1] < study.n_stops)
            names += [study.names[stop] for stop in nodes[:-1][is_far & (nodes[1:] < study.n_stops)]]
        return list(dict.fromkeys(names))

    def warn(self, far_m: float) -> None:
        """Of the stops that are left out, overflow, or lie over `far_m` from the truck's streets."""
        ids, reason = self.study.stops.ids, self.plan.reason
        for code, (why, cure) in reasons().items():
            if missed := list(map(self._missed, np.flatnonzero(reason == ROUTE_REASONS.index(code)).tolist())):
                log.warn(
                    "{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}). {n:It is|They are}: {names}. {cure}",
                    why=why,
                    n=len(missed),
                    ids=[stop.id for stop in missed],
                    names="; ".join(stop.name for stop in missed[:EXAMPLES]),
                    cure=cure,
                )
        if detours := self._detours():
            log.warn(
                "Between {n} {n:pair|pairs} of nearby stops, the truck drives over {km} km: after {names}. It may have "
                "no place to turn round. Check the streets there, or change U_TURNS.",
                n=len(detours),
                km=_DETOUR_M / 1000,
                names=detours,
            )
        if over := [ids[row] for row in self.overflowing]:
            log.warn(
                "{n} {n:stop overflows|stops overflow} during the longest wait between two visits ({n:id|ids} {ids}). "
                "Have fewer REST_DAYS, or plan the containers with a lower fill.",
                n=len(over),
                ids=over,
            )
        if far := [ids[row] for row in np.flatnonzero((reason == 0) & (self.answer.off_street_m > far_m))]:
            log.caveat(
                "{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). "
                "The crew is assumed to bring the containers to the kerb. To leave such stops out, lower MAX_SNAP.",
                n=len(far),
                metres=far_m,
                ids=far,
            )
