"""The engine's routes, worked out into facts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...bridge import log
from ...engine.arrays import Ints
from ...engine.messages import EXAMPLES
from ...engine.records.routes import RoutesAnswer
from ...engine.routes import ROUTE_REASONS, RoutePlan, waits
from ...i18n import term
from ...reports import views
from ...reports.page import Paper
from .route_facts import Missed, TodaysRoutes, Totals
from .route_report import RoutesResult
from .route_study import RouteStudy
from .route_words import reasons
from .shifts import Shift, shift_of

_DETOUR_M, _DETOUR = 3000, 8  # a leg this long, and so many times the straight line, is told of


@dataclass(frozen=True, eq=False)
class Routes:
    study: RouteStudy
    answer: RoutesAnswer

    @property
    def plan(self) -> RoutePlan:
        return self.answer.plan

    @cached_property
    def shifts(self) -> list[Shift]:
        return [shift_of(self.study, driven) for driven in self.answer.planned]

    @cached_property
    def left_out(self) -> Ints:
        """The stops that want visits and get none."""
        return np.flatnonzero(self.plan.reason > ROUTE_REASONS.index("no_visits"))

    @cached_property
    def _waits(self) -> dict[int, dict[int, int]]:
        """For each routed stop and each day of a visit, the days since the visit before."""
        cycle, visited = self.study.fleet.days, defaultdict(set)
        for route in self.plan.routes:
            for stop in route.nodes[route.nodes < self.study.n_stops].tolist():
                visited[stop].add(route.day)
        return {stop: waits(sorted(days), cycle) for stop, days in sorted(visited.items())}

    @cached_property
    def overflowing(self) -> list[int]:
        """The routed stops that hold less than gathers in their longest wait."""
        if (followed := self.study.stops.followed) is None:
            return []
        daily = followed.daily_fill
        return [stop for stop, waits in self._waits.items() if daily[stop] * max(waits.values()) > 1 + 1e-9]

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

    def _today(self) -> TodaysRoutes | None:
        if not (today := self.answer.today):
            return None
        shifts, faults, visits = (
            [shift_of(self.study, driven) for driven in today],
            Counter[str](),
            np.zeros(len(self.plan.reason)),
        )
        for driven in today:
            faults.update({rule: len(set(nodes)) for rule, nodes in driven.faults.items()})
            visits[driven.route.nodes[driven.route.nodes < len(visits)]] += 1
        if seldom := int(((visits > 0) & (visits < self.study.stops.figures.visits)).sum()):
            faults["visits"] = seldom
        return TodaysRoutes(
            trucks=len({shift.drive.truck for shift in shifts}),
            minutes=sum(shift.drive.duration for shift in shifts),
            metres=sum(shift.drive.length for shift in shifts),
            cost=self._cost(shifts) if all(self._prices) else None,
            faults=dict(faults),
            lacking=int(((visits == 0) & (self.plan.reason == 0)).sum()),
            dropped=int(((visits > 0) & (self.plan.reason > 0)).sum()),
            visits=sum(shift.drive.stops for shift in shifts),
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
        pauses = {
            kind: sum(step.leave - step.arrive for step in steps if step.kind == kind)
            for kind in ("stop", "tip", "break")
        }
        pauses["wait"] = max(round(minutes - plan.driving - sum(pauses.values()), 3), 0)
        driven = np.concatenate([study.xy[study.n_stops :], *(shift.course.xy for shift in self.shifts)])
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
            box=paper.extent
            or views.framing(study.addresses.plane, study.xy[: study.n_stops], np.ones(study.n_stops), driven),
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
        study, found = self.study, {}
        metres = study.addresses.plane.metres(study.node_xy)
        for driven in self.answer.planned if study.addresses.streets else ():
            nodes = driven.route.nodes
            straight = np.hypot(*np.diff(metres[nodes], axis=0).T)
            is_far = (driven.metres > np.maximum(_DETOUR_M, _DETOUR * straight)) & (nodes[:-1] < study.n_stops)
            for leg in np.flatnonzero(is_far & (nodes[1:] < study.n_stops)).tolist():
                found[study.names[nodes[leg]]] = True
        return list(found)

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
