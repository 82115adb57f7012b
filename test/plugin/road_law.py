"""Follows a route over OpenStreetMap's own nodes and ways, and lists what a truck of 26 t and 4 m may not do there.

It shares no code with the plugin. pyosmium only turns the file into XML.
"""

import math
import subprocess
from collections import defaultdict
from xml.etree import ElementTree

from kit import ROOT

_TO_XML = "import osmium, sys\nwith osmium.SimpleWriter(sys.argv[2]) as writer: osmium.apply(sys.argv[1], writer)"
_SOLID = {"bollard", "block", "cycle_barrier", "chain", "fence", "wall", "stile", "kissing_gate", "turnstile", "log"}
_ROADS = {
    "motorway",
    "trunk",
    "primary",
    "secondary",
    "tertiary",
    "unclassified",
    "residential",
    "living_street",
    "service",
}
_MODES = ("hgv", "motorcar", "motor_vehicle", "vehicle", "access")
_CELL = 1e-5  # degrees


def _access(tags):
    return next((tags[key] for key in _MODES if key in tags), "")


def _below(tags, key, size):
    try:
        return float(tags.get(key, "inf").rstrip("mt ").replace(",", ".")) < size
    except ValueError:
        return False


def _is_closed(tags):
    too_large = _below(tags, "maxheight", 4) or _below(tags, "maxwidth", 2.55) or _below(tags, "width", 2.55)
    too_large |= tags.get("maxheight") == "below_default"
    too_heavy = _below(tags, "maxweight", 26) and "maxweight:conditional" not in tags
    return too_large or too_heavy or _access(tags) in ("no", "agricultural", "forestry")


class RoadLaw:
    def __init__(self, file, folder):
        subprocess.run([ROOT / ".build/dev/bin/python", "-c", _TO_XML, file, xml := folder / "law.osm"], check=True)
        self.places, self.node_tags, self.ways, self.rules = {}, {}, {}, []
        for element in ElementTree.parse(xml).getroot():
            tags, number = {tag.get("k"): tag.get("v") for tag in element.iter("tag")}, element.get("id")
            if element.tag == "node":
                self.places[number], self.node_tags[number] = (
                    (float(element.get("lon")), float(element.get("lat"))),
                    tags,
                )
            elif "highway" in tags:
                self.ways[number] = [nd.get("ref") for nd in element.iter("nd")], tags
            elif tags.get("type") == "restriction" and "hgv" not in tags.get("except", "") and "restriction" in tags:
                members = defaultdict(list)
                for member in element.iter("member"):
                    members[member.get("role"), member.get("type")].append(member.get("ref"))
                self.rules.append((number, tags["restriction"], members))
        self.segments, self.cells = defaultdict(dict), defaultdict(set)
        for number, (nodes, _) in self.ways.items():
            for start, end in zip(nodes, nodes[1:]):
                self.segments[start][end], self.segments[end][start] = (number, True), (number, False)
            for node in filter(self.places.__contains__, nodes):
                self.cells[tuple(round(degrees / _CELL) for degrees in self.places[node])].add(node)

    def node_at(self, place):
        x, y = (round(degrees / _CELL) for degrees in place)
        near = (node for dx in (-1, 0, 1) for dy in (-1, 0, 1) for node in self.cells.get((x + dx, y + dy), ()))
        return next((node for node in near if math.dist(self.places[node], place) < 2e-8), None)

    def faults(self, line, stops, hubs):
        """`line` is in degrees. `stops` and `hubs` are the kerbs at which it stops, and those at which it may turn."""
        found, legs = [], [[]]
        for step, place in enumerate(line):
            node = self.node_at(place)
            if node and legs[-1][-1:] != [node]:
                legs[-1].append(node)
            if any(math.dist(place, hub) < 1e-7 for hub in hubs):
                legs.append([])
            elif (
                0 < step < len(line) - 1 and line[step - 1] == line[step + 1] and not self._has_room(place, node, stops)
            ):
                found.append(f"turns round in mid-street at {place}")
        for nodes in legs:
            found += self._on_the_way(nodes)
        return found

    def _is_public(self, way):
        tags = self.ways[way][1]
        is_road = tags["highway"].removesuffix("_link") in _ROADS and tags.get("service", "alley") == "alley"
        return is_road and _access(tags) in ("", "yes", "permissive", "designated") and not _is_closed(tags)

    def _blocks(self, node):
        tags = self.node_tags.get(node, {})
        return _is_closed(tags) or (tags.get("barrier") in _SOLID and not _access(tags))

    def _may_go(self, start, end):
        way, forward = self.segments[start][end]
        tags = self.ways[way][1]
        one_way = tags.get("oneway", "yes" if tags.get("junction") == "roundabout" else "no")
        return {"yes": forward, "-1": not forward}.get(one_way, True)

    def _has_room(self, place, node, stops):
        """At a turning place, or where no public street leads on: at its end, or at a barrier."""
        x, y = (round(degrees / _CELL) for degrees in place)
        span = range(-10, 11) if any(math.dist(place, stop) < 1e-7 for stop in stops) else range(-2, 3)
        for near in {node for dx in span for dy in span for node in self.cells.get((x + dx, y + dy), ())}:
            tags = self.node_tags[near]
            public = [
                end for end, (way, _) in self.segments[near].items() if self._is_public(way) and end in self.places
            ]
            if "barrier" in tags or self._blocks(near) or tags.get("highway", "").startswith(("turning", "mini_round")):
                return True
            if sum(self._may_go(near, end) for end in public) <= 1:
                return True
        return False

    def _on_the_way(self, nodes):
        ways = [self.segments[start].get(end, ("", True))[0] for start, end in zip(nodes, nodes[1:])]
        for start, end, way in zip(nodes, nodes[1:], ways):
            if way and (_is_closed(self.ways[way][1]) or not self._may_go(start, end)):
                yield f"drives way {way}"
        yield from (f"passes node {node}" for node in nodes if self._blocks(node))
        for number, kind, members in self.rules:
            for step in (step for step, way in enumerate(ways[:-1]) if way in members["from", "way"]):
                onward = step + 1
                while onward < len(ways) - 1 and ways[onward] in members["via", "way"]:
                    onward += 1
                over_ways = members["via", "way"] and set(ways[step + 1 : onward]) == set(members["via", "way"])
                if not over_ways and nodes[step + 1] not in members["via", "node"]:
                    continue
                if (ways[onward] in members["to", "way"]) == kind.startswith("no_") and ways[onward]:
                    yield f"breaks restriction {number}"
