"""A route as a timetable, with its sums."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...engine.records.routes import Driven
from ...engine.routes import Course
from ...i18n import term, tr
from .calendar import clock
from .directions import Move, moves
from .route_facts import Drive
from .route_study import RouteStudy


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


def shift_of(study: RouteStudy, driven: Driven) -> Shift:
    route, steps = driven.route, list(_steps(study, driven))
    kind, stops = study.kinds[route.type], [step for step in steps if step.kind == "stop"]
    metres, minutes = sum(step.length for step in steps), steps[-1].arrive - steps[0].leave
    cost = (kind.cost_km or 0) * metres / 1000 + (kind.cost_hour or 0) * minutes / 60
    truck = tr("Truck {n}", n=route.truck) + f" ({term(kind.type)})" * (len(study.kinds) > 1)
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
            load, volume = (float(own[node] * route.shares[place]) for own in (stops.load, stops.volume))
            step = replace(
                step, kind="stop", number=(count := count + 1), leave=step.arrive + float(stops.minutes[node])
            )
            step = replace(step, load=load, volume=volume, stream=study.stops.stream_of(node))
            step = replace(step, carried=last.carried + load, carried_m3=last.carried_m3 + volume)
        elif node >= study.first_tip:
            step = replace(step, kind="tip", leave=step.arrive + fleet.unload_time, stream=last.stream)
            step = replace(step, load=last.carried, volume=last.carried_m3)
        yield (last := step)
