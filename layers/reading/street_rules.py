"""A street layer's rules as arrays: who may go where, which way and how fast, and where points may join."""

from __future__ import annotations

from collections import Counter
from copy import copy
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingFeedback

from ... import compat
from ...engine.arrays import Floats, Mask
from ...engine.records.parts import StreetRules
from ...i18n import tr
from . import osm
from .input_layer import InputLayer
from .osm_values import speed_kmh, spelled
from .street_levels import read_levels
from .street_tags import StreetTags, read_tags

DEFAULT_DIRECTIONS = (osm.FORWARD, osm.BACKWARD, osm.BOTH)  # in the order of QGIS's network tools
_TRUCK_KMH = 80  # the most that a truck does, whatever the limit


@dataclass(frozen=True)
class Traffic:
    """How the streets are used. A field that is named here overrules the profile's reading of the tags."""

    profile: osm.Profile | None = None
    parameter: str = "PROFILE"  # that chose it
    direction_field: str = ""
    direction_values: tuple[str, str, str] = ("", "", "")  # forward, backward, both
    default_direction: osm.Way = osm.BOTH
    speed_field: str = ""


class StreetLayer:
    """The layer with its tags and levels, which are read once for all who travel on it."""

    def __init__(
        self, layer: InputLayer, level_field: str, end_level_field: str, feedback: QgsProcessingFeedback
    ) -> None:
        self.layer, self._feedback = layer, feedback
        self._tags = read_tags(layer)
        self._levels = read_levels(layer, self._tags, level_field, end_level_field, feedback)

    def telling(self, feedback: QgsProcessingFeedback) -> StreetLayer:
        """The same, for another run's log."""
        other = copy(self)
        other._feedback = feedback
        return other

    def rules(self, traffic: Traffic) -> StreetRules:
        """What this traffic may do."""
        profile, tags, levels = traffic.profile, self._tags, self._levels
        readings = self._readings(profile, traffic) if profile else self._as_given(traffic)
        access = np.array([reading.access for reading in readings], int)
        default = osm.BOTH if profile is osm.WALK else traffic.default_direction
        ways = [default if reading.way is None else reading.way for reading in readings]
        if traffic.direction_field and profile is osm.WALK:
            self._tell(tr("people on foot pay no heed to “{field}”.", field=traffic.direction_field))
        elif traffic.direction_field:
            ways = [named or way for named, way in zip(self._named_directions(traffic), ways)]
        directions = np.array(ways, bool) & (access != osm.Access.CLOSED)[:, None]
        if one_way := int((directions.sum(axis=1) == 1).sum()):
            self._tell(tr("{n} {n:line is|lines are} one-way.", n=one_way))
        return StreetRules(
            directions,
            joinable=np.array(tags.each(osm.has_doors), bool) & ~levels.off_ground if profile else None,
            ends_only=np.isin(access, (osm.Access.PRIVATE, osm.Access.ENDS)),
            private=access == osm.Access.PRIVATE,
            level=levels.level,
            end_levels=levels.end_levels,
            noded=bool(tags.class_field),
        )

    def kerbs(self, rules: StreetRules) -> Mask:
        """The lines beside which a container could stand, among those that these rules leave open."""
        is_open = rules.directions.any(axis=1) & ~rules.ends_only & (True if rules.joinable is None else rules.joinable)
        return np.asarray(is_open & np.array(self._tags.each(osm.has_kerb), bool))

    def speeds(self, traffic: Traffic, default_kmh: float, used: Mask) -> Floats:
        """Each line's speed: from the speed field, or for a driver from `maxspeed`, or else the default."""
        layer, profile = self.layer, traffic.profile
        if traffic.speed_field:
            name = traffic.speed_field
            speed = np.array([speed_kmh(cell) for cell in layer.column(layer.index(name, "SPEED_FIELD"))])
        elif profile and profile.has_motor and any(self._tags.kinds):
            name, speed = "maxspeed", np.array(self._tags.each(lambda tags: speed_kmh(tags.get("maxspeed"))))
            if profile.size:
                own = np.array(self._tags.each(lambda tags: speed_kmh(tags.get("maxspeed:hgv"))))
                speed = np.minimum(np.where(own > 0, own, speed), _TRUCK_KMH)
        else:
            return np.full(len(layer), default_kmh)
        if unknown := int(((speed == 0) & used).sum()):
            self._tell(
                tr(
                    "“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} "
                    "the default speed of {speed} km/h.",
                    field=name,
                    n=unknown,
                    speed=default_kmh,
                )
            )
        return np.where(speed > 0, speed, default_kmh)

    def _as_given(self, traffic: Traffic) -> list[osm.Reading]:
        tags = self._tags
        others = sum(tags.each(osm.is_no_road))
        motorways = sum(tags.each(lambda own: bool(osm.MOTORWAYS.intersection(osm.classes(own)))))
        if others or motorways:
            kinds = [tr("{n} {n:line that is|lines that are} no road, such as streams and railways", n=others)] * bool(
                others
            )
            kinds += [tr("{n} motorway {n:line|lines}", n=motorways)] * bool(motorways)
            self._warn(
                tr(
                    "every line is used as given, even {kinds}. Set {parameter} to keep to the streets that may be "
                    "used.",
                    kinds=tr(" and ").join(kinds),
                    parameter=traffic.parameter,
                )
            )
        elif tags.class_field:
            self._tell(
                tr(
                    "every line is used as given. Set {parameter} to respect its OpenStreetMap tags.",
                    parameter=traffic.parameter,
                )
            )
        return [osm.Reading()] * len(self.layer)

    def _readings(self, profile: osm.Profile, traffic: Traffic) -> list[osm.Reading]:
        tags = self._tags
        self._tell_of_classes()
        readings = tags.each(lambda own: _read(profile, own, tags))
        closed, ends = (
            sum(reading.access in kind for reading in readings)
            for kind in ([osm.Access.CLOSED], [osm.Access.PRIVATE, osm.Access.ENDS])
        )
        if tags.class_field or closed:
            self._tell(tr("by their tags, {n} of {all} lines are closed to this profile.", n=closed, all=len(readings)))
        if ends:
            self._tell(
                tr("{n} {n:line is|lines are} open only where a trip starts or ends, as private roads are.", n=ends)
            )
        unclear = Counter(
            (key, tags.kinds[kind][key])
            for kind, reading in zip(tags.kind.tolist(), readings)
            for key in dict.fromkeys(reading.unclear)
            if not (key == "oneway" and traffic.direction_field)
        )
        for key in dict.fromkeys(key for key, _ in unclear):
            counts = Counter({value: count for (other, value), count in unclear.items() if other == key})
            if key == "highway":
                outcome = tr("Those lines are left open.") if tags.foreign else tr("Those lines are closed.")
                self._warn_of(
                    tags.class_field,
                    counts,
                    outcome + " " + tr("Give them OpenStreetMap's road classes, such as residential or footway."),
                )
            elif key == "oneway":
                self._warn_of(
                    key, counts, tr("Set DIRECTION_FIELD, VALUE_FORWARD and VALUE_BACKWARD to have them read.")
                )
            else:
                self._warn_of(key, counts, tr("They are passed over. Correct those that matter."))
        if profile.size and (unchecked := sum(tags.each(lambda own: any(key in own for key in osm.UNCHECKED_LIMITS)))):
            self._warn(
                tr(
                    "{n} {n:line has|lines have} a limit on length or axle load (maxlength, maxaxleload), which is "
                    "not checked. Filter out those that the truck may not use.",
                    n=unchecked,
                )
            )
        if "vehicle" in profile.modes and not traffic.direction_field:
            self._check_letters("oneway", {own.get("oneway", "") for own in tags.kinds})
        return readings

    def _tell_of_classes(self) -> None:
        layer, tags = self.layer, self._tags
        if tags.foreign:
            self._tell(tr("the road classes are read from “{field}”.", field=tags.class_field))
        elif not tags.class_field:
            read = {*osm.TAGS[1:], "name", "id", "fid"}
            texts = [
                field.name()
                for field in layer.fields
                if field.type() == compat.TEXT and field.name().lower() not in read
            ]
            sentence = tr(
                "no field holds OpenStreetMap's road classes, so the profile cannot tell a footway from a motorway."
            )
            if texts:
                self._warn(
                    sentence
                    + " "
                    + tr("Filter out the lines that may not be used, perhaps by: {fields}.", fields=texts)
                )
            else:
                self._tell(sentence)

    def _named_directions(self, traffic: Traffic) -> list[osm.Way | None]:
        field, layer = traffic.direction_field, self.layer
        cells = [spelled(cell) for cell in layer.column(layer.index(field, "DIRECTION_FIELD"))]
        meaning = {spelled(value): way for value, way in zip(traffic.direction_values, DEFAULT_DIRECTIONS) if value}
        typed = bool(meaning)
        if not typed:
            meaning = {cell: way for cell in set(cells) if (way := osm.direction(cell))}
            self._tell(tr("in “{field}”, yes, Y, 1 and F are read as forward, -1 and T as backward.", field=field))
            self._check_letters(field, set(cells))
        unclear = Counter(cell for cell in cells if cell and cell not in meaning)
        if not meaning.keys() & set(cells):
            self._warn(
                tr(
                    "“{field}” holds none of the direction values; it has: {values}. "
                    "Check VALUE_FORWARD and VALUE_BACKWARD.",
                    field=field,
                    values=sorted({cell or "NULL" for cell in cells}),
                )
            )
        elif unclear := Counter(
            {
                cell: count
                for cell, count in unclear.items()
                if not typed or osm.direction(cell) != traffic.default_direction
            }
        ):
            self._warn_of(
                field,
                unclear,
                tr("Those lines take the default direction. Check VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH."),
            )
        return [meaning.get(cell) for cell in cells]

    def _check_letters(self, field: str, values: set[str]) -> None:
        """Some letters mean one thing to one supplier of street data, and another to the next."""
        if "f" in values and values <= {"f", "t"} and self._tags.class_field != "fclass":
            self._warn(
                tr(
                    "in “{field}”, F is read as forward and T as backward, so every line is one-way. If they mean "
                    "false and true, name the field in DIRECTION_FIELD, with T as VALUE_FORWARD and F as VALUE_BOTH.",
                    field=field,
                )
            )
        elif "n" in values and values & {"ft", "tf", "f", "t"} and values & {"", "b"}:
            self._warn(
                tr(
                    "in “{field}”, N is read as “not one-way”. If it means “no travel”, filter those lines out.",
                    field=field,
                )
            )

    def _warn_of(self, field: str, values: Counter[str], cure: str) -> None:
        listed = [f"“{value}” ({count})" for value, count in values.most_common()]
        self._warn(
            tr(
                "“{field}” is not understood on {n} {n:line|lines}: {values}.",
                field=field,
                n=sum(values.values()),
                values=listed,
            )
            + f" {cure}"
        )

    def _tell(self, text: str) -> None:
        self._feedback.pushInfo(self.layer.says(text))

    def _warn(self, text: str) -> None:
        self._feedback.pushWarning(self.layer.says(text))


def _read(profile: osm.Profile, own: osm.Tags, tags: StreetTags) -> osm.Reading:
    """Where the classes are not known to be OpenStreetMap's, a line without one of those is taken for a street."""
    roads = osm.classes(own)
    if (tags.class_field and not tags.foreign) or osm.is_no_road(own) or (roads and osm.CLASSES.issuperset(roads)):
        return profile.read(own)
    reading = profile.read({**own, "highway": "road"})
    reading.unclear += ["highway"] * bool(roads)
    return reading
