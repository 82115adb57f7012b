"""Candidate sites where there is no list of them. Coordinates are metres on a plane, and each home has its radius."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, groups, mask_of, places_within, totals
from ..messages import InputError
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock
from ..search.covering.cover import Cover
from ..search.covering.mclp import most_cover
from ..search.rules import Rules
from ..search.scale import Scale
from ..travel.graph import SAME_PLACE_M, Graph
from ..travel.kerbs import blind_stretches, drivable
from ..travel.straight import StraightLine
from ..travel.street_map import StreetMap
from ..travel.turns import turning_places

MAX_CANDIDATES = 200_000  # a finer spacing against the memory and time of the models
_EFFORT = 1.0  # for CP-SAT to cover the sample: better candidates against time
_CLUSTER_SAMPLE = 50_000  # homes that are clustered: truer centres against time
_CLUSTER_ROUNDS = 100  # of k-means, at most: settled centres against time
_TRIES_PER_SPACING = 8  # places tried along a street: more even spacing against more points to sift
_TRIES_PER_CANDIDATE = 50  # allowed before sifting: memory against refusing a spacing that would have done
_ROUNDING = 1e-9  # relative: points exactly the spacing apart may both stay
_NEAR_M, _CLEAR_M = 0.5, 2.0  # a point so near a wall is moved, to so far from every wall
_FIRST_LOOK_M = 30.0
_TO_STREET_M = 100.0  # farther than this, the street is another place
_FROM_JUNCTION_M, _KERB_M = 12.0, 3.5  # a candidate at the kerb keeps from a junction's middle, and from the street's


def by_covering(
    homes: Floats, weight: Floats, count: int, radius_m: Floats | float, sample_size: int, clock: Clock
) -> Floats:
    """Cubillos and Wøhlk's way: the `count` homes of a random sample that cover the most of that sample.

    Where fewer cover it all, the rest go to the homes that are farthest from a candidate.
    """
    sample = np.sort(clock.random().choice(len(homes), min(len(homes), max(sample_size, count)), replace=False))
    xy, scale, reach = homes[sample], Scale.of(weight[sample]), np.broadcast_to(radius_m, len(homes))[sample]
    problem = Problem(StraightLine(xy, xy).costs(reach.max()).within(reach), weight=scale.whole(weight[sample]))
    best = Best(clock.quiet(), float(problem.weight.sum()), scale.exact)
    most_cover(Cover.of(problem.costs, problem.weight), Rules.of(problem, count), best, clock, effort=_EFFORT)
    return _topped_up(homes, _topped_up(xy, xy[best.sites], count), count)


def _topped_up(homes: Floats, chosen: Floats, count: int) -> Floats:
    if len(chosen) >= count:
        return chosen
    far = KDTree(chosen).query(homes)[0]
    while len(chosen) < count and far.max() > 0:
        chosen = np.vstack([chosen, homes[far.argmax()]])
        far = np.minimum(far, np.hypot(*(homes - chosen[-1]).T))
    return chosen


def by_clusters(homes: Floats, weight: Floats, count: int, clock: Clock) -> Floats:
    """The centres of gravity of `count` clusters (weighted k-means)."""
    rng = clock.random()
    some = np.sort(rng.choice(len(homes), min(len(homes), max(_CLUSTER_SAMPLE, count)), replace=False))
    homes, weight = homes[some], weight[some]
    far = np.ones(len(homes))
    centres: list[Floats] = []
    while len(centres) < count and far.max() > 0:  # k-means++
        centres.append(homes[(weight * far / rng.exponential(size=len(homes))).argmax()])
        squared = np.square(homes - centres[-1]).sum(axis=1)
        far = squared if len(centres) == 1 else np.minimum(far, squared)
    xy, cluster = np.array(centres), np.full(len(homes), -1)
    for _ in range(_CLUSTER_ROUNDS):
        cluster, before = KDTree(xy).query(homes)[1], cluster
        if (cluster == before).all():
            break
        mass = totals(cluster, weight, len(xy))[:, None]
        moment = np.column_stack([totals(cluster, weight * axis, len(xy)) for axis in homes.T])
        np.divide(moment, mass, out=xy, where=mass > 0)
    return xy


def along_streets(homes: Floats, lines: Any, spacing_m: float, radius_m: Floats, sound: Any = None) -> Floats:
    """Points on the lines that have a home within `radius_m`, no two of them closer than `spacing_m`.

    `sound` is a tree of the only stretches that will do.
    """
    xy = _tried_along(lines, homes, spacing_m, radius_m)[0]
    if sound is not None:
        xy = xy[np.unique(sound.query(shapely.points(xy), "dwithin", SAME_PLACE_M)[0])]
    return xy[_spaced(xy, spacing_m)]


def at_kerbs(
    homes: Floats, lines: Any, streets: StreetMap, spacing_m: float, radius_m: Floats
) -> tuple[Floats, Ints, Floats]:
    """Where a truck can stop on the `lines`, which are some of its `streets`; on the side of the nearest home.

    Returns the places, the line of each, and how far a truck must reverse from it: 0 but in a dead end.
    A dead end with a turning place is none.
    """
    public = ~streets.private
    graph, reached = streets.graph.only(public), drivable(streets, homes)[public]
    xy, line = _tried_along(lines, homes, spacing_m, radius_m)
    clear = KDTree(graph.xy[graph.arms > 2]).query(xy)[0] >= _FROM_JUNCTION_M
    xy, line = xy[clear], line[clear]
    point, segment = graph.tree.query(shapely.points(xy), "dwithin", SAME_PLACE_M)
    point, segment = point[reached[segment]], segment[reached[segment]]
    point, first = np.unique(point, return_index=True)
    xy, line, segment = xy[point], line[point], segment[first]

    step = graph.xy[graph.head[segment]] - graph.xy[graph.tail[segment]]
    left = step[:, ::-1] * (-1, 1) / np.hypot(*step.T).clip(1e-9)[:, None]
    side = np.where(((homes[KDTree(homes).query(xy)[1]] - xy) * left).sum(axis=1) >= 0, 1, -1)
    at_kerb = xy + _KERB_M * side[:, None] * left
    kept = _spaced(at_kerb, spacing_m)
    return at_kerb[kept], line[kept], _reversing(graph, turning_places(streets, graph), segment[kept], xy[kept])


def _reversing(graph: Graph, has_room: Mask, segment: Ints, xy: Floats) -> Floats:
    """Back to the last junction, from a stretch that leads to no other."""
    turns, is_dead = (graph.arms > 2) | has_room, blind_stretches(graph, has_room)
    ends = np.array([graph.tail[segment], graph.head[segment]])
    if not turns.any():  # one street, whose ends are where the data ends
        return np.zeros(len(segment))
    from_turn = dijkstra(graph.neighbours, directed=False, indices=np.flatnonzero(turns), min_only=True)
    metres = (from_turn[ends] + np.linalg.norm(graph.xy[ends] - xy, axis=2)).min(axis=0)
    return np.where(is_dead[ends].any(axis=0) & np.isfinite(metres), metres, 0.0)


def _tried_along(lines: Any, homes: Floats, spacing_m: float, radius_m: Floats) -> tuple[Floats, Ints]:
    """Points close together on the lines, as far as they have a home within `radius_m`; and each one's line."""
    parts, owner = shapely.get_parts(lines, return_index=True)
    steps = np.ceil(shapely.length(parts) / (spacing_m / _TRIES_PER_SPACING)).astype(int) + 1
    _check(steps.sum() / _TRIES_PER_CANDIDATE, spacing_m)
    part = np.arange(len(parts)).repeat(steps)
    along = np.minimum(places_within(steps) * spacing_m / _TRIES_PER_SPACING, shapely.length(parts)[part])
    xy = shapely.get_coordinates(shapely.line_interpolate_point(parts[part], along))
    # A home with a shorter reach is lifted off the plane, so that one distance tells for all.
    widest = np.max(radius_m)
    lifted = np.column_stack([homes, np.broadcast_to(np.sqrt(widest**2 - np.square(radius_m)), len(homes))])
    near = KDTree(lifted).query(np.column_stack([xy, np.zeros(len(xy))]))[0] <= widest
    return xy[near], owner[part[near]]


def _spaced(xy: Floats, spacing_m: float) -> Ints:
    """Each point that is no closer than `spacing_m` to one that was taken before it."""
    tree, free, kept = KDTree(xy), np.ones(len(xy), bool), []
    for point in range(len(xy)):
        if free[point]:
            kept.append(point)
            free[tree.query_ball_point(xy[point], spacing_m * (1 - _ROUNDING))] = False
    _check(len(kept), spacing_m)
    return np.array(kept, int)


def on_grid(homes: Floats, spacing_m: float) -> Floats:
    """The middle of each grid cell that has a home."""
    corner = homes.min(axis=0)
    cells: Ints = ((homes - corner) // spacing_m).astype(np.int64)
    cells = cells[groups(*cells.T)[0]]
    _check(len(cells), spacing_m)
    return corner + (cells + 0.5) * spacing_m


def _check(count: float, spacing_m: float) -> None:
    if count > MAX_CANDIDATES:
        raise InputError(
            "A spacing of {metres} m gives more than {limit} candidates. Raise SPACING.",
            metres=spacing_m,
            limit=MAX_CANDIDATES,
        )


def indoors(xy: Floats, buildings: Any) -> Mask:
    """`buildings` is a tree of their shapes."""
    return mask_of(buildings.query(shapely.points(xy), "dwithin", _NEAR_M)[0], len(xy))


def moved_out(xy: Floats, buildings: Any) -> Floats:
    """Each point that is indoors goes to the nearest place outside its block, which is never a courtyard."""
    xy = xy.copy()
    for row in np.flatnonzero(indoors(xy, buildings)):
        point, look_m = shapely.Point(xy[row]), _FIRST_LOOK_M
        while True:
            near = buildings.geometries[buildings.query(point, "dwithin", look_m)]
            blocks = shapely.get_parts(shapely.union_all(shapely.buffer(near, _CLEAR_M, quad_segs=2)))
            way = shapely.shortest_line(point, blocks[shapely.distance(blocks, point).argmin()].exterior)
            if way.length + _CLEAR_M <= look_m:  # so no other building stands there
                break
            look_m *= 2
        xy[row] = way.coords[1]
    return xy


def moved_to_streets(xy: Floats, streets: Any) -> Floats:
    """Each point that has a street near it goes there. `streets` is a tree of lines."""
    xy, points = xy.copy(), shapely.points(xy)
    point, line = streets.query_nearest(points, _TO_STREET_M, all_matches=False)
    xy[point] = shapely.get_coordinates(shapely.shortest_line(points[point], streets.geometries[line]))[1::2]
    return xy
