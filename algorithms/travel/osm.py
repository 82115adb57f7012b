"""What OpenStreetMap tags mean for someone who walks, cycles, or drives a car or a truck."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from enum import IntEnum

from ...engine.records.osm import NODE, TURNING_PLACES
from ...engine.records.parts import BANNED_TURN, ONLY_TURN, OTHERS_RULE
from ...layers.ticks import yes_or_no
from .osm_values import METRES, TONNES, items, limit, stretches

Tags = dict[str, str]
Way = tuple[bool, bool]  # whether one may go as the line is drawn, and against that
BOTH, FORWARD, BACKWARD, NEITHER = (True, True), (True, False), (False, True), (False, False)


class Access(IntEnum):
    """From closed to open. `PRIVATE` and `ENDS` are open at a trip's own ends, and the first is no place for a site."""

    CLOSED, PRIVATE, ENDS, OPEN = range(4)


_MODES = ("access", "vehicle", "motor_vehicle", "motorcar", "hgv", "foot", "bicycle")
_CYCLEWAYS = ("cycleway", "cycleway:left", "cycleway:right", "cycleway:both")
_WEIGHTS = ("maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv")
_HEIGHTS, _WIDTHS = ("maxheight", "maxheight:physical"), ("maxwidth", "maxwidth:physical", "width")
_NO_ROADS = ("waterway", "railway", "aerialway", "barrier", "power", "natural", "boundary", "man_made")
_LIMITS = (_WEIGHTS, _HEIGHTS, _WIDTHS, ("maxlength", "maxlength:hgv"), ("maxaxleload",))  # as in `Profile.size`
_LIMIT_KEYS = tuple(key for keys in _LIMITS for key in keys)
_LIMIT_UNITS = (TONNES, METRES, METRES, METRES, TONNES)
KEYS = (
    *("highway", "oneway", "junction", "maxspeed", "motorroad", "service", "bridge", "tunnel", "impassable"),
    *(*_MODES, *_CYCLEWAYS, *_LIMIT_KEYS, *_NO_ROADS, "smoothness", "maxspeed:hgv"),
    *("maxweight:conditional", "maxweightrating:conditional", *(f"{side}:oneway" for side in _CYCLEWAYS[1:3])),
    *(f"{keys[0]}:{side}" for keys in _LIMITS for side in ("forward", "backward")),
    *(key for mode in _MODES for key in (f"oneway:{mode}", f"{mode}:forward", f"{mode}:backward")),
)
_DRIVEN = ("vehicle", "motor_vehicle", "motorcar", "hgv", "bicycle")
_OF_NODES = ("barrier", "highway", "bollard", "kerb", "sensory", "locked", *_MODES, *_LIMIT_KEYS)
# These stand among a line's packed tags alone, and never in a column.
PACKED_TAGS = (
    *(NODE + key for key in _OF_NODES),
    *("type", "except"),
    *(f"restriction{mode}{when}" for mode in ("", *(f":{mode}" for mode in _DRIVEN)) for when in ("", ":conditional")),
)
MOTORWAYS = {"motorway", "motorway_link"}
_STREETS = {
    *(f"{road}{link}" for road in ("trunk", "primary", "secondary", "tertiary") for link in ("", "_link")),
    *("unclassified", "residential", "living_street", "service", "road", "unknown", "track"),
    *(f"track_grade{grade}" for grade in range(1, 6)),
}
_LIVED_ON = {"residential", "living_street", "unclassified", "tertiary", "secondary", "pedestrian", "road", "unknown"}
_PATHS = {"path", "cycleway"}
_FOOTWAYS = {"footway", "pedestrian", "steps", "bridleway", "corridor", "platform", "elevator", "crossing"}
_FOOTWAYS |= {"pier", "ladder"}
_BUSWAYS = {"busway", "bus_guideway"}
ROAD_CLASSES = MOTORWAYS | _STREETS | _PATHS | _FOOTWAYS | _BUSWAYS
_UNBUILT = {"construction", "proposed", "planned", "abandoned", "disused", "razed", "no"}
_SPECIAL = {"raceway", "escape", "via_ferrata", "services", "rest_area", "bus_stop", "emergency_bay", "traffic_island"}
_RIVERS, _RAILS = {"river", "canal"}, {"rail", "light_rail", "narrow_gauge"}
_FEATURES = _RIVERS | _RAILS | {"stream", "drain", "ditch", "subway", "tram", "monorail", "funicular", "ferry"}
DIVIDE = "divide"  # the `type` of a river or a railway that is among the streets only to keep their two sides apart
CLASSES = ROAD_CLASSES | _UNBUILT | _SPECIAL | _FEATURES

_ACCESS_ROADS = {"driveway", "parking_aisle", "drive-through"}
GATES = {"gate", "lift_gate", "swing_gate", "sliding_gate"}
_OPEN_BARRIERS = GATES | {"no", "entrance", "toll_booth", "border_control", "cattle_grid", "sally_port", "arch"}
_WALLS = {"wall", "fence", "hedge", "retaining_wall", "city_wall", "ditch"}
_STILES = {"stile", "turnstile", "full-height_turnstile", "kissing_gate"}

_ACCESS = {
    **dict.fromkeys(("yes", "designated", "permissive", "official", "public", "dismount", "discouraged"), Access.OPEN),
    **dict.fromkeys(("destination", "residents"), Access.ENDS),
    **dict.fromkeys(("private", "customers", "customer"), Access.PRIVATE),
    **dict.fromkeys(
        ("no", "agricultural", "forestry", "delivery", "permit", "use_sidepath", "separate"), Access.CLOSED
    ),
    **dict.fromkeys(
        ("emergency", "military", "psv", "bus", "taxi", "employees", "restricted", "license"), Access.CLOSED
    ),
    "optional_sidepath": Access.OPEN,
}
_DIRECTIONS = {  # "f", "t" and "b" are Geofabrik's: from the first vertex, to it, both
    **dict.fromkeys(("yes", "true", "1", "f", "ft", "forward"), FORWARD),
    **dict.fromkeys(("-1", "reverse", "t", "tf", "backward"), BACKWARD),
    **dict.fromkeys(("no", "false", "0", "b", "both", "alternating", "none"), BOTH),
    "reversible": NEITHER,  # for hours at a time
}


def direction(text: str) -> Way | None:
    """What a one-way value allows; a list, what all of its values do. None if it is blank or not understood."""
    ways = [_DIRECTIONS.get(item) or {True: FORWARD, False: BOTH, None: None}[yes_or_no(item)] for item in items(text)]
    known = [way for way in ways if way]
    return (all(way[0] for way in known), all(way[1] for way in known)) if known and known == ways else None


def classes(tags: Tags) -> list[str]:
    """The line's road classes: several where ways were merged, none where it is no road."""
    walkable = [value for key, value in (("man_made", "pier"), ("railway", "platform")) if tags.get(key) == value]
    return [re.sub(r"[ -]", "_", road) for road in items(tags.get("highway", ""))] or walkable


def is_no_road(tags: Tags) -> bool:
    """Whether the tags say that the line is something else, such as a stream or a railway."""
    roads = classes(tags)
    return bool(_FEATURES.intersection(roads)) or (not roads and any(key in tags for key in _NO_ROADS))


def is_turn_rule(tags: Tags) -> bool:
    """Whether the line is no street, but is drawn along a turn to which a restriction applies."""
    return tags.get("type", "").startswith("restriction") and "highway" not in tags


def is_rule(tags: Tags) -> bool:
    """Whether the line is among the streets only for a rule's sake."""
    return is_turn_rule(tags) or tags.get("type") == DIVIDE


def is_access_road(tags: Tags) -> bool:
    """A track, a driveway or a parking aisle."""
    return tags.get("service") in _ACCESS_ROADS or any(road.startswith("track") for road in classes(tags))


def node_of(tags: Tags) -> Tags:
    """The tags of the gate, the bollard or the turning place that a short piece of street stands for."""
    return {key.removeprefix(NODE): value for key, value in tags.items() if key.startswith(NODE)}


def is_turning_place(tags: Tags) -> bool:
    return node_of(tags).get("highway") in TURNING_PLACES


def structure(tags: Tags) -> int:
    """1 for a bridge and -1 for a tunnel. 0 on the ground, and for a passage through a building."""
    for key, level in (("bridge", 1), ("tunnel", -1)):
        kinds = set(items(tags.get(key, ""))) - {"building_passage", "covered"}
        if any(yes_or_no(kind) is not False for kind in kinds):
            return level
    return 0


def has_doors(tags: Tags) -> bool:
    """False for what no plot opens on to, and nobody crosses to get to a street: motorways, railways and rivers."""
    kinds = set(classes(tags)) or {tags.get("railway", ""), tags.get("waterway", "")}
    return not kinds & (MOTORWAYS | _RIVERS | _RAILS) and tags.get("motorroad") != "yes"


def divides(tags: Tags) -> bool:
    """Whether it is a river or a railway on the ground."""
    return not (classes(tags) or has_doors(tags) or structure(tags))


def has_kerb(tags: Tags) -> bool:
    """Whether a container could stand beside it: not on a fast road, a ramp, a roundabout, a track or a driveway."""
    roads = classes(tags)
    unfit = any(road.endswith("_link") or road.startswith(("trunk", "track")) for road in roads)
    return not (unfit or "junction" in tags or tags.get("service", "alley") != "alley")


def is_lived_on(tags: Tags) -> bool:
    """Whether homes are likely along it. Of a line without a class nothing speaks against that."""
    return not (is_no_road(tags) or is_turn_rule(tags)) and _LIVED_ON.issuperset(CLASSES.intersection(classes(tags)))


@dataclass
class Reading:
    """What a line's tags allow. `way` is None where they do not say, and `unclear` lists the tags not understood."""

    access: Access = Access.OPEN
    way: Way | None = None
    unclear: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Profile:
    """A way of getting about. `modes` are the access keys that apply to it, the most telling first.

    `size` is a truck's weight, height, width, length and axle load, in tonnes and metres.
    """

    speed_kmh: float
    roads: frozenset[str]
    modes: tuple[str, ...]
    size: tuple[float, ...] = ()

    @property
    def has_motor(self) -> bool:
        return "motor_vehicle" in self.modes

    def read(self, tags: Tags) -> Reading:
        unclear: list[str] = []
        mode, access = self._allowed(tags, unclear)
        roads = classes(tags)
        is_specific = mode not in ("", "access", "vehicle")  # a general "yes" opens no footway to cars
        if not CLASSES.issuperset(roads):
            unclear.append("highway")
        fits = bool(roads) and (ROAD_CLASSES if is_specific else self.roads).issuperset(roads)
        barred = tags.get("service") == "emergency_access" if self.has_motor else tags.get("motorroad") == "yes"
        if not fits or (barred and not is_specific) or tags.get("impassable") == "yes":
            access = Access.CLOSED
        if "vehicle" in self.modes and tags.get("smoothness") == "impassable":
            access = Access.CLOSED
        if self.size and tags.get("smoothness") == "very_horrible":
            access = Access.CLOSED
        if self.size and is_access_road(tags):
            access = min(access, Access.ENDS)
        access = min(access, self._room(tags, unclear), self._passage(node_of(tags), unclear))
        return Reading(access, self._way(tags, unclear), unclear)

    def turn_rule(self, tags: Tags) -> int:
        """The role of a line that is drawn along a turn. A rule that holds at some hours is kept at all hours."""
        modes = self.modes[:-1] if "vehicle" in self.modes else ()
        if not modes or set(items(tags.get("except", ""))).intersection(modes):
            return OTHERS_RULE
        keys = [*(f"restriction:{mode}" for mode in (*modes, *(["motorcar"] if self.size else []))), "restriction"]
        for text in (tags.get(key + when, "") for when in ("", ":conditional") for key in keys):
            if text.startswith(("no_", "only_")) and "_on_red" not in text:
                return BANNED_TURN if text.startswith("no_") else ONLY_TURN
        return OTHERS_RULE

    def _allowed(self, tags: Tags, unclear: list[str]) -> tuple[str, Access]:
        """By the access tags, with the key that tells it. Where no car may go, no truck may."""
        mode, access = self._first(tags, self.modes, unclear)
        if self.size and mode != "hgv":
            access = min(access, self._first(tags, ("motorcar",), unclear)[1])
        return mode, access

    def _passage(self, node: Tags, unclear: list[str]) -> Access:
        """Past a node. Its access tags overrule what its kind of barrier would allow."""
        if not node:
            return Access.OPEN
        unread: list[str] = []
        mode, access = self._allowed(node, unread)
        if not mode:
            access = min(access, self._by_barrier(node))
        if node.get("locked") == "yes":
            access = min(access, Access.PRIVATE)
        access = min(access, self._room(node, unread))
        unclear += [NODE + key for key in unread]
        return access

    def _by_barrier(self, node: Tags) -> Access:
        is_virtual = node.get("sensory") in ("audible", "audio")  # a fence that only cattle mind
        kind = "no" if is_virtual else node.get("barrier", "no")
        if not self.has_motor:
            stops = kind in _WALLS or (kind in _STILES and "bicycle" in self.modes)
            return Access.CLOSED if stops else Access.OPEN
        if kind == "height_restrictor":  # one of unknown height is there to keep trucks out
            passes = not self.size or any(key in node for key in _HEIGHTS)
        elif kind == "kerb":
            passes = node.get("highway") == "crossing" or node.get("kerb") in ("lowered", "flush")
        else:
            passes = kind in _OPEN_BARRIERS
        return Access.OPEN if passes else Access.ENDS if node.get("bollard") == "rising" else Access.CLOSED

    def _first(self, tags: Tags, keys: tuple[str, ...], unclear: list[str]) -> tuple[str, Access]:
        """The first of these keys that has a known value. Of "a;b" either will do; merged ways must all be open."""
        known = {**_ACCESS, "delivery": Access.ENDS} if self.size else _ACCESS
        for key in keys:
            if not known.keys() >= set(items(tags.get(key, ""))):
                unclear.append(key)
            each = [[known[item] for item in items(text) if item in known] for text in stretches(tags.get(key, ""))]
            if any(each):
                return key, min(map(max, filter(None, each)))
        return "", Access.OPEN

    def _room(self, tags: Tags, unclear: list[str], side: str = "") -> Access:
        """By the limits that hold both ways, or by those for one `side`."""
        access = Access.OPEN
        for keys, units, size in zip(_LIMITS, _LIMIT_UNITS, self.size):
            for key in [f"{keys[0]}:{side}"] if side else keys:
                most = limit(tags.get(key, ""), units)
                if most is None:
                    unclear.append(key)
                elif most < size - 1e-9:
                    excepted = re.search(r"(none|no)\s*@.*(destination|delivery)", tags.get(f"{key}:conditional", ""))
                    access = min(access, Access.ENDS if excepted else Access.CLOSED)
        return access

    def _way(self, tags: Tags, unclear: list[str]) -> Way | None:
        way = self._signed_way(tags, unclear)
        for side, name in enumerate(("forward", "backward")):
            keys = tuple(key for mode in self.modes for key in (f"{mode}:{name}", mode))
            key, access = self._first(tags, keys, [])
            if (key.endswith(name) and access is Access.CLOSED) or self._room(tags, unclear, name) is Access.CLOSED:
                forward, backward = way or BOTH
                way = forward and side != 0, backward and side != 1
        return way

    def _signed_way(self, tags: Tags, unclear: list[str]) -> Way | None:
        against = any(
            tags.get(side, "").startswith("opposite") or tags.get(f"{side}:oneway") in ("-1", "no")
            for side in _CYCLEWAYS
        )
        for key in (*(f"oneway:{mode}" for mode in self.modes[:-1]), *(["oneway"] if "vehicle" in self.modes else [])):
            if key == "oneway" and against and "bicycle" in self.modes:
                return BOTH
            if way := direction(tags.get(key, "")):
                return way
            if key in tags:
                unclear.append(key)
        implied = {"roundabout", "circular"} & set(items(tags.get("junction", ""))) or "motorway" in classes(tags)
        return FORWARD if implied and "vehicle" in self.modes else None


WALK = Profile(5.0, frozenset(_STREETS | _PATHS | _FOOTWAYS), ("foot", "access"))
CYCLE = Profile(15.0, frozenset(_STREETS | _PATHS), ("bicycle", "vehicle", "access"))
DRIVE = Profile(30.0, frozenset(_STREETS | MOTORWAYS), ("motorcar", "motor_vehicle", "vehicle", "access"))
TRUCK = replace(DRIVE, modes=("hgv", *DRIVE.modes[1:]), size=(26.0, 4.0, 2.55, 10.0, 11.5))
PROFILES = (None, WALK, CYCLE, DRIVE, TRUCK)
