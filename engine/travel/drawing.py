"""Street lines as they were drawn, closed ones too: they join at shared vertices, unless levels keep them apart."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, finite_rows, firsts, groups
from ..messages import InputError
from .base import minutes_per_metre
from .graph import SAME_PLACE_M, Graph, square
from .ground import Ground
from .streets import Streets, geometries


@dataclass(frozen=True, eq=False)
class Drawing:
    """A graph whose `origin` is the row of each segment's line in the other arrays. Multipart lines are taken apart.

    Attributes:
        source: each line's row in the `Streets`.
        end_node, end_level: a column for each line's start, and one for its end.
        strict_levels: whether ends join only at equal levels; else a bridge may end on the ground.
        pace: the cost of a metre off the streets.
    """

    graph: Graph
    source: Ints
    is_open: Mask
    joinable: Mask
    ends_only: Mask
    end_node: Ints
    end_level: Ints
    strict_levels: bool
    pace: float

    def level_at(self, line: Ints, xy: Floats) -> Ints:
        """The level of each line at a place on it: that of its nearer end."""
        to_ends = np.linalg.norm(self.graph.xy[self.end_node[line]] - xy[:, None], axis=2)
        return self.end_level[line, to_ends.argmin(axis=1)]

    @property
    def open_nodes(self) -> Ints:
        """The nodes that `travelled` keeps, in its order."""
        is_open = self.is_open[self.graph.origin]
        return np.unique([self.graph.tail[is_open], self.graph.head[is_open]])

    def travelled(self) -> Graph:
        """The open segments. Those between the same two nodes become one, as quick and as open as the best."""
        graph = self.graph.only(self.is_open[self.graph.origin])
        graph = graph.only(np.lexsort((~self.joinable[graph.origin], self.ends_only[graph.origin])))
        turned = graph.tail > graph.head
        tail, head = np.minimum(graph.tail, graph.head), np.maximum(graph.tail, graph.head)
        first, group = groups(head, tail)
        pace = np.full((len(first), 2), np.inf)
        np.minimum.at(pace, group, np.where(turned[:, None], graph.pace[:, ::-1], graph.pace))
        used, node = np.unique([tail[first], head[first]], return_inverse=True)
        tail, head = node.reshape(2, -1)
        return Graph(graph.xy[used], tail, head, graph.metres[first], pace, graph.origin[first])


def draw(streets: Streets, ground: Ground, speed_kmh: float | None) -> Drawing:
    """Costs are metres, or with `speed_kmh` minutes."""
    lines = geometries(streets.lines)
    own_pace = 1.0 if speed_kmh is None else float(minutes_per_metre(speed_kmh))
    line_pace = np.full(len(lines), own_pace)
    if speed_kmh is not None and streets.speed_kmh is not None:
        line_pace[:] = minutes_per_metre(np.asarray(streets.speed_kmh, float))
    pace = np.column_stack([np.where(way, line_pace, np.inf) for way in (streets.forward, streets.backward)])
    strict = streets.end_levels is not None
    levels = np.asarray(streets.end_levels, int) if strict else np.asarray(streets.level, int)[..., None]
    levels = np.broadcast_to(levels, (len(lines), 2))

    parts, line = shapely.get_parts(lines, return_index=True)
    coordinates, part = shapely.get_coordinates(parts, return_index=True)
    plane = ground.to_plane(coordinates)
    sound = finite_rows(plane)
    coordinates, plane, part = coordinates[sound], plane[sound], part[sound]
    place = _places(plane)
    fresh = firsts(part, place)  # a repeated vertex is passed over
    coordinates, plane, part, place = coordinates[fresh], plane[fresh], part[fresh], place[fresh]
    step = np.flatnonzero(part[:-1] == part[1:])
    if not np.isfinite(pace[line[part[step]]]).any():
        raise InputError("The street layer has no line that can be travelled. Check its geometry, and PROFILE.")

    level = _vertex_levels(line[part], levels)
    apart = level if strict else level * _crossed(plane, place, step, level, streets.noded)[place]
    vertex, node = groups(apart, place)
    opening = firsts(part[step])
    line_of = line[part[step[opening]]]
    ends = np.column_stack([step[opening], step[np.roll(opening, -1)] + 1])
    metres = ground.metres(coordinates[vertex[node[step]]], coordinates[vertex[node[step + 1]]])
    joinable = np.asarray(True if streets.joinable is None else streets.joinable, bool)
    return Drawing(
        Graph(plane[vertex], node[step], node[step + 1], metres, pace[line[part[step]]], opening.cumsum() - 1),
        source=line_of,
        is_open=np.asarray(np.isfinite(pace[line_of]).any(axis=1)),
        joinable=np.broadcast_to(joinable, len(lines))[line_of],
        ends_only=np.broadcast_to(np.asarray(streets.ends_only, bool), len(lines))[line_of],
        end_node=node[ends],
        end_level=level[ends],
        strict_levels=strict,
        pace=own_pace,
    )


def _places(xy: Floats) -> Ints:
    """One number for all vertices in the same place."""
    first, group = groups(*xy.T)
    near = KDTree(xy[first], balanced_tree=False).query_pairs(SAME_PLACE_M, output_type="ndarray")
    if not len(near):
        return group
    links = square(np.ones(len(near)), near[:, 0], near[:, 1], len(first))
    return groups(connected_components(links, directed=False)[1])[1][group]


def _vertex_levels(line: Ints, levels: Ints) -> Ints:
    """Between ends of two levels, a line counts as lying on the one that is nearer to the ground."""
    start, end = levels[line].T
    opening = firsts(line)
    return np.select([opening, np.roll(opening, -1), np.abs(start) <= np.abs(end)], [start, end, start], end)


def _crossed(xy: Floats, place: Ints, step: Ints, level: Ints, noded: bool) -> Mask:
    """The places where each level's lines run on through, across those of another. Elsewhere a bridge just ends."""
    crossed = np.zeros(place.max() + 1, bool)
    if not level.any():
        return crossed
    vertex, toward = np.concatenate([step, step + 1]), np.concatenate([step + 1, step])
    inner = np.bincount(vertex, minlength=len(xy)) > 1
    arms = groups(place[toward], level[vertex], place[vertex])[0]  # a line that is listed twice counts once
    vertex, toward = vertex[arms], toward[arms]
    angle = np.arctan2(*(xy[toward] - xy[vertex]).T)
    vertex = vertex[np.lexsort((angle, place[vertex]))]
    at, height = place[vertex], level[vertex]
    # Round a crossing the level changes four times, and so at least three times before the circle closes.
    changes = np.bincount(at[firsts(at, height) & ~firsts(at)], minlength=len(crossed))
    crossed[changes >= 3] = True
    member, storey = groups(height, at)
    crossed[at[member][np.bincount(storey) == 1]] = False
    if noded:
        crossed[at[inner[vertex] & (height != 0)]] = False
    return crossed
