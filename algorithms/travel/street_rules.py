"""A street layer's rules as arrays: who may go where, which way and how fast, and where points may join."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Mask
from ...engine.messages import Note
from ...engine.records.osm import PIECE_M
from ...engine.records.parts import OTHERS_RULE, STREET, StreetRules
from ...i18n import tr
from ...layers import units
from ...layers.input_layer import InputLayer, are_few
from ...layers.name_fields import words_in
from ...layers.tags import COLUMNS
from . import osm
from .osm_values import speed_kmh, spelled
from .street_levels import read_levels
from .street_tags import StreetTags, read_tags

DEFAULT_DIRECTIONS = (osm.FORWARD, osm.BACKWARD, osm.BOTH)  # in the order of QGIS's network tools
_TRUCK_KMH = 80  # the most that a truck does, whatever the limit
# A loaded truck's mean km/h over a stretch with its bends and signals. Turns take their own time.
_BY_CLASS = {"motorway": 80, "trunk": 70, "primary": 50, "secondary": 45, "tertiary": 35, "unclassified": 25}
_BY_CLASS |= {"motorway_link": 40, "trunk_link": 35, "primary_link": 30, "secondary_link": 25, "tertiary_link": 20}
_BY_CLASS |= {"residential": 20, "road": 20, "unknown": 20, "service": 12, "living_street": 8}
_CRAWL = 10  # on a track, and on a path that is opened to trucks
_OF_THE_LIMIT = 0.8
_GATE_MINUTES = 1.0  # to open one and shut it


@dataclass(frozen=True)
class Traffic:
    """How the streets are used. A field that is named here overrules the profile's reading of the tags."""

    profile: osm.Profile | None = None
    parameter: str = "PROFILE"  # that chose it
    direction_field: str = ""
    direction_values: tuple[str, str, str] = ("", "", "")  # forward, backward, both
    default_direction: osm.Way = osm.BOTH
    speed_field: str = ""
    is_speed_given: bool = False  # the default speed, which then overrules a truck's speeds by class
    is_lenient: bool = False  # values that are not understood are passed over, and stop nothing


class StreetLayer:
    """The layer with its tags and levels, which are read once for all who travel on it."""

    def __init__(self, layer: InputLayer, level_field: str, end_level_field: str) -> None:
        self.layer = layer
        self._tags = read_tags(layer)
        self._level, self._end_levels, self._off_ground = read_levels(layer, self._tags, level_field, end_level_field)

    @property
    def is_tagged(self) -> bool:
        """Whether its tags tell roads from other lines, and one road from another."""
        return bool(self._tags.class_field) or any(map(osm.is_no_road, self._tags.kinds))

    @property
    def has_classes(self) -> bool:
        return bool(self._tags.class_field)

    @property
    def roundabouts(self) -> list[str]:
        """For each line: "ring" if it is part of one, "mini" if it leads to one that is only a point, or else ""."""
        kinds = {"roundabout": "ring", "circular": "ring", "mini_roundabout": "mini"}
        return self._tags.each(lambda tags: kinds.get(tags.get("junction") or tags.get("node:highway", ""), ""))

    def rules(self, traffic: Traffic) -> StreetRules:
        profile, tags = traffic.profile, self._tags
        readings = self._readings(profile, traffic) if profile else self._as_given(traffic)
        access = np.array([reading.access for reading in readings], int)
        default = osm.BOTH if profile is osm.WALK else traffic.default_direction
        ways = [default if reading.way is None else reading.way for reading in readings]
        if traffic.direction_field and profile is osm.WALK:
            self.layer.tell("people on foot do not follow the directions in “{field}”.", field=traffic.direction_field)
        elif traffic.direction_field:
            ways = [named or way for named, way in zip(self._named_directions(traffic), ways)]
        role = np.array(tags.each(partial(_role, profile)), int)
        directions = np.array(ways, bool) & ((access != osm.Access.CLOSED) & (role == STREET))[:, None]
        if restricted := int((role > OTHERS_RULE).sum()):
            self.layer.tell("{n} turn {n:restriction applies|restrictions apply}.", n=restricted)
        if one_way := int((directions.sum(axis=1) == 1).sum()):
            self.layer.tell("{n} {n:line is|lines are} one-way.", n=one_way)
        return StreetRules(
            directions,
            joinable=np.array(tags.each(osm.has_doors), bool) & ~self._off_ground if profile else None,
            ends_only=np.isin(access, (osm.Access.PRIVATE, osm.Access.ENDS)),
            private=access == osm.Access.PRIVATE,
            level=self._level,
            end_levels=self._end_levels,
            noded=self.has_classes,
            role=role,
            turning=np.array(tags.each(osm.is_turning_place), bool),
            turn_times=bool(profile and profile.size) and self.has_classes,
        )

    def kerbs(self, rules: StreetRules) -> Mask:
        """The lines beside which a container could stand, among those that these rules leave open."""
        return np.asarray(rules.has_room & ~rules.ends_only & np.array(self._tags.each(osm.has_kerb), bool))

    def speeds(self, traffic: Traffic, default_kmh: float, used: Mask) -> Floats:
        """Each line's speed: from the speed field, or for a driver from the tags, or else the default."""
        layer, profile = self.layer, traffic.profile
        if traffic.speed_field:
            name = traffic.speed_field
            cells = layer.column(layer.index(name, "SPEED_FIELD"))
            named = units.size_named(name, units.KMH)
            speed = np.array([speed_kmh(cell) * (1 if "h" in str(cell).lower() else named) for cell in cells])
        elif profile and profile.size and self.has_classes:
            return np.array(self._tags.each(lambda tags: _truck_kmh(tags, default_kmh, traffic.is_speed_given)))
        elif profile and profile.has_motor and any(self._tags.kinds):
            name, speed = "maxspeed", np.array(self._tags.each(partial(_limit_kmh, is_truck=bool(profile.size))))
            if profile.size:
                speed = np.minimum(speed, _TRUCK_KMH)
        else:
            return np.full(len(layer), default_kmh)
        if unknown := int(((speed == 0) & used).sum()):
            self.layer.tell(
                "“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} "
                "the default speed of {speed} km/h.",
                field=name,
                n=unknown,
                speed=default_kmh,
            )
        return np.where(speed > 0, speed, default_kmh)

    def _as_given(self, traffic: Traffic) -> list[osm.Reading]:
        kinds = []
        if others := sum(self._tags.each(lambda kind: osm.is_no_road(kind) and not osm.is_rule(kind))):
            kinds.append(Note("{n} {n:line that is|lines that are} no road, such as streams and railways", n=others))
        if motorways := sum(self._tags.each(lambda kind: bool(osm.MOTORWAYS.intersection(osm.classes(kind))))):
            kinds.append(Note("{n} motorway {n:line|lines}", n=motorways))
        if kinds:
            self.layer.caveat(
                "every line is used as given, even {kinds}. Clear {parameter} to keep to the streets that may be used.",
                kinds=Note.both(*kinds),
                parameter=traffic.parameter,
            )
        return [osm.Reading()] * len(self.layer)

    def _readings(self, profile: osm.Profile, traffic: Traffic) -> list[osm.Reading]:
        tags = self._tags
        if tags.foreign:
            self.layer.tell("the road classes are read from “{field}”.", field=tags.class_field)
        elif not tags.class_field:
            (self.layer.caveat if profile.has_motor else self.layer.tell)(
                Note("no field holds OpenStreetMap's road classes, so every line counts as a street that may be used.")
            )
        readings = tags.each(lambda kind: _read(profile, kind, tags))
        counts = Counter(one.access for one, is_rule in zip(readings, tags.each(osm.is_rule)) if not is_rule)
        if (closed := counts[osm.Access.CLOSED]) or tags.class_field:
            self.layer.tell(
                "by their tags, {n} of {all} lines are closed to this way of travelling.",
                n=closed,
                all=sum(counts.values()),
            )
        if ends := counts[osm.Access.PRIVATE] + counts[osm.Access.ENDS]:
            self.layer.tell(
                "{n} {n:line is|lines are} open only where a trip starts or ends, as private roads are.", n=ends
            )
        if traffic.is_lenient:
            return readings
        if profile.has_motor:
            self._check_rules_are_whole()
        if "vehicle" in profile.modes and not traffic.direction_field:
            self._check_directions("oneway", Counter(tags.each(lambda kind: kind.get("oneway", ""))))
        unclear: dict[str, Counter[str]] = defaultdict(Counter)
        for kind, reading in zip(tags.kind.tolist(), readings):
            for key in set(reading.unclear) - {"oneway"}:
                unclear[key][tags.kinds[kind][key]] += 1
        if classes := unclear.pop("highway", None):
            self._check_classes(classes, traffic)
        for key, values in sorted(unclear.items()):
            self.layer.tell(_not_understood(key, values).then(Note("They are not used.")))
        return readings

    def _check_classes(self, unknown: Counter[str], traffic: Traffic) -> None:
        tags = self._tags
        told = _not_understood(tags.class_field, unknown)
        if are_few(sum(unknown.values()), len(self.layer)) or (tags.foreign and traffic.profile is osm.WALK):
            self.layer.caveat(
                told.then(Note("Those lines count as streets.") if tags.foreign else Note("Those lines are not used."))
            )
            return
        cure = Note(
            "Give them OpenStreetMap's road classes, such as residential or footway; or set {parameter} to 0, so that "
            "every line is used.",
            parameter=traffic.parameter,
        )
        raise self.layer.error(told.then(cure), Cure({traffic.parameter: 0}))

    def _check_rules_are_whole(self) -> None:
        layer = self.layer
        rules = words_in(layer, layer.find("rule")) if layer.find(*COLUMNS) is None else []
        if any(rule.startswith(("no_", "only_")) or rule in ("bollard", "limit", *osm.GATES) for rule in rules):
            raise layer.error(
                "the field “rule” names barriers or turn restrictions, but the field “other_tags” with their details "
                "is missing. Use the streets as they were imported. Or delete the field “rule” too, to drive without "
                "these rules."
            )

    def _named_directions(self, traffic: Traffic) -> list[osm.Way | None]:
        field, layer = traffic.direction_field, self.layer
        cells = [spelled(cell) for cell in layer.column(layer.index(field, "DIRECTION_FIELD"))]
        typed = zip(traffic.direction_values, DEFAULT_DIRECTIONS)
        meaning = {spelled(value): way for values, way in typed for value in (values, *values.split(";")) if value}
        if not meaning:
            self.layer.tell("in “{field}”, yes, Y, 1 and F are read as forward, -1 and T as backward.", field=field)
            if not traffic.is_lenient:
                self._check_directions(field, Counter(cells))
            return list(map(osm.direction, cells))
        others = Counter(
            cell for cell in cells if cell and cell not in meaning and osm.direction(cell) != traffic.default_direction
        )
        if others and not traffic.is_lenient:
            one_way = sum(count for cell, count in others.items() if osm.direction(cell))
            harmless = not meaning.keys().isdisjoint(cells) and are_few(one_way, len(cells))
            self._pass_over_or_ask(field, others, meaning, harmless)
        return [meaning.get(cell) for cell in cells]

    def _check_directions(self, field: str, cells: Counter[str]) -> None:
        """For values that are read by our own list.

        Some letters mean one thing to one supplier, and another to the next.
        """
        meaning = {cell: way for cell in cells if (way := osm.direction(cell))}
        if "f" in cells and cells.keys() <= {"f", "t"} and self._tags.class_field != "fclass":
            raise self.layer.error(
                "in “{field}”, F and T may mean false and true, or forward and backward. Name the field in "
                "DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.",
                _naming(field, {"t": osm.FORWARD, "f": osm.BOTH}, tr("False and true")),
                _naming(field, {"f": osm.FORWARD, "t": osm.BACKWARD}, tr("Forward and backward")),
                field=field,
            )
        if "n" in cells and cells.keys() & {"ft", "tf", "f", "t"} and cells.keys() & {"", "b"}:
            raise self.layer.error(
                "in “{field}”, N may mean “not one-way” or “no travel”. For the first, name the field in "
                "DIRECTION_FIELD, with N in VALUE_BOTH. For the second, filter those lines out.",
                _naming(field, meaning, tr("N means not one-way")),
                field=field,
            )
        if unknown := Counter({cell: count for cell, count in cells.items() if cell and cell not in meaning}):
            count, one_way = sum(unknown.values()), sum(cells[cell] for cell, way in meaning.items() if way != osm.BOTH)
            self._pass_over_or_ask(field, unknown, meaning, count <= one_way and are_few(count, len(self.layer)))

    def _pass_over_or_ask(self, field: str, unknown: Counter[str], meaning: dict[str, osm.Way], harmless: bool) -> None:
        told = _not_understood(field, unknown)
        if harmless:
            self.layer.caveat(told.then(Note("Those lines take the default direction.")))
            return
        cure = Note(
            "Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH."
        )
        rest = {**meaning, **dict.fromkeys(unknown, osm.BOTH)}
        cures = [
            _naming(field, {**rest, value: osm.FORWARD}, tr("“{value}” is one-way", value=value))
            for value, _ in unknown.most_common(2)
        ]
        raise self.layer.error(told.then(cure), *cures, _naming(field, rest, tr("All are two-way")))


def for_truck(layer: InputLayer, truck: osm.Profile) -> tuple[StreetLayer, StreetRules]:
    """By the tags alone. Nothing is told, and values that are not understood are passed over."""
    with log.quiet():
        network = StreetLayer(layer, "", "")
        return network, network.rules(Traffic(truck, is_lenient=True))


def _limit_kmh(tags: osm.Tags, is_truck: bool) -> float:
    """0 where none is known."""
    for_trucks = speed_kmh(tags.get("maxspeed:hgv")) if is_truck else 0
    return for_trucks or speed_kmh(tags.get("maxspeed"))


def _truck_kmh(tags: osm.Tags, default_kmh: float, is_given: bool) -> float:
    """The default holds where the class is not known. If it `is_given`, it holds wherever no limit is."""
    node = osm.node_of(tags)
    if node.get("barrier") in osm.GATES and node.get("access") not in ("yes", "permissive"):
        return 2 * PIECE_M / _GATE_MINUTES * 0.06
    roads = osm.ROAD_CLASSES.intersection(osm.classes(tags))
    usual = min((_BY_CLASS.get(road, _CRAWL) for road in roads), default=default_kmh)
    if limit := _limit_kmh(tags, is_truck=True):
        return min(usual, _OF_THE_LIMIT * limit)
    return default_kmh if is_given else usual


def _role(profile: osm.Profile | None, kind: osm.Tags) -> int:
    if osm.is_turn_rule(kind):
        return profile.turn_rule(kind) if profile else OTHERS_RULE
    return OTHERS_RULE if kind.get("type") == osm.DIVIDE and not profile else STREET


def _read(profile: osm.Profile, kind: osm.Tags, tags: StreetTags) -> osm.Reading:
    """Where the classes are not known to be OpenStreetMap's, a line without one of those is taken for a street."""
    roads = osm.classes(kind)
    if (tags.class_field and not tags.foreign) or osm.is_no_road(kind) or (roads and osm.CLASSES.issuperset(roads)):
        return profile.read(kind)
    reading = profile.read({**kind, "highway": "road"})
    if roads:
        reading.unclear.append("highway")
    return reading


def _not_understood(field: str, values: Counter[str]) -> Note:
    listed = [f"“{value}” ({count})" for value, count in values.most_common()]
    return Note(
        "“{field}” is not understood on {n} {n:line|lines}: {values}.",
        field=field,
        n=sum(values.values()),
        values=listed,
    )


def _naming(field: str, meaning: dict[str, osm.Way], title: str) -> Cure:
    values = (";".join(cell for cell, meant in meaning.items() if meant == way) or None for way in DEFAULT_DIRECTIONS)
    return Cure(
        {"DIRECTION_FIELD": field, **dict(zip(("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"), values))}, title
    )
