"""A street layer's rules as arrays: which way each line may be travelled, and how fast."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...engine.arrays import Floats, Mask
from ...i18n import tr
from . import osm
from .ids import as_text
from .input_layer import InputLayer

DEFAULT_DIRECTIONS = (osm.FORWARD, osm.BACKWARD, osm.BOTH)  # in the order of QGIS's network tools


@dataclass(frozen=True)
class Traffic:
    """How the streets are used. A field that is named here overrules the profile's reading of the tags."""

    profile: osm.Profile | None = None
    direction_field: str = ""
    direction_values: tuple[str, str, str] = ("", "", "")  # forward, backward, both
    default_direction: tuple[bool, bool] = osm.BOTH
    speed_field: str = ""


def read_tags(layer: InputLayer) -> list[dict[str, str]] | None:
    """Each line's OpenStreetMap tags, from columns, `other_tags` or Geofabrik's `fclass`; None where there are none."""
    packed = layer.find("other_tags", "all_tags", "tags")
    tags = [{} for _ in layer.rows] if packed is None else [osm.other_tags(cell) for cell in layer.column(packed)]
    for key in osm.TAGS:
        index = layer.find(key, key.replace(":", "_"), *(["fclass"] if key == "highway" else []))
        for own, cell in zip(tags, [] if index is None else layer.column(index)):
            if text := as_text(cell).lower():
                own[key] = text
    return tags if any(tags) else None


def directions(
    layer: InputLayer, tags: list[dict[str, str]] | None, traffic: Traffic, feedback: QgsProcessingFeedback
) -> Mask:
    """For each line, forward and backward: whether it may be travelled."""
    profile = traffic.profile
    classed = tags is not None and any(own.get("highway") in osm.ROAD_CLASSES for own in tags)
    ways = [traffic.default_direction] * len(layer)
    if profile and tags:
        ways = [traffic.default_direction if (way := profile.direction(own)) == osm.BOTH else way for own in tags]
    if profile is osm.WALK:
        ways = [profile.direction(own) for own in tags or [{}] * len(layer)]
        if traffic.direction_field:
            feedback.pushInfo(layer.says(tr("people on foot pay no heed to “{field}”.", field=traffic.direction_field)))
    elif traffic.direction_field:
        ways = [named or way for named, way in zip(_named_directions(layer, traffic, feedback), ways)]
    allowed = np.array(ways, bool)

    if profile and tags and classed:
        closed = np.array([not profile.may_use(own) for own in tags])
        allowed[closed] = False
        feedback.pushInfo(
            layer.says(
                tr("by their tags, {n} of {all} lines are closed to this profile.", n=closed.sum(), all=len(layer))
            )
        )
    elif profile:
        feedback.pushInfo(layer.says(tr("there are no OpenStreetMap road classes, so the profile may use every line.")))
    elif classed:
        feedback.pushInfo(layer.says(tr("every line is used as given. Set PROFILE to respect its OpenStreetMap tags.")))
    if one_way := int((allowed.sum(axis=1) == 1).sum()):
        feedback.pushInfo(layer.says(tr("{n} {n:line is|lines are} one-way.", n=one_way)))
    return allowed


def _named_directions(
    layer: InputLayer, traffic: Traffic, feedback: QgsProcessingFeedback
) -> list[tuple[bool, bool] | None]:
    cells = [as_text(cell).lower() for cell in layer.column(layer.index(traffic.direction_field, "DIRECTION_FIELD"))]
    meaning = {value.lower(): way for value, way in zip(traffic.direction_values, DEFAULT_DIRECTIONS) if value}
    if not meaning:
        meaning = osm.DIRECTIONS
        feedback.pushInfo(
            layer.says(
                tr(
                    "in “{field}”, yes, 1 and F are read as forward, -1 and T as backward.",
                    field=traffic.direction_field,
                )
            )
        )
    if not meaning.keys() & set(cells):
        feedback.pushWarning(
            layer.says(
                tr(
                    "“{field}” holds none of the direction values; it has: {values}. "
                    "Check VALUE_FORWARD and VALUE_BACKWARD.",
                    field=traffic.direction_field,
                    values=sorted({cell or "NULL" for cell in cells}),
                )
            )
        )
    return [meaning.get(cell) for cell in cells]


def speeds(
    layer: InputLayer,
    tags: list[dict[str, str]] | None,
    traffic: Traffic,
    default_kmh: float,
    used: Mask,
    feedback: QgsProcessingFeedback,
) -> Floats:
    """Each line's speed: from the speed field, or for a driver from `maxspeed`, or else the default."""
    if traffic.speed_field:
        name, cells = traffic.speed_field, layer.column(layer.index(traffic.speed_field, "SPEED_FIELD"))
    elif traffic.profile is osm.DRIVE and tags:
        name, cells = "maxspeed", [own.get("maxspeed") for own in tags]
    else:
        return np.full(len(layer), default_kmh)
    speed = np.array([osm.speed_kmh(cell) for cell in cells])
    if unknown := int(((speed == 0) & used).sum()):
        feedback.pushInfo(
            layer.says(
                tr(
                    "“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} "
                    "the default speed of {speed} km/h.",
                    field=name,
                    n=unknown,
                    speed=default_kmh,
                )
            )
        )
    return np.where(speed > 0, speed, default_kmh)
