"""Where lines meet although they share no vertex: ends that touch another line, real gaps, and crossings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Ints, Mask, firsts, groups, mask_of
from .drawing import Drawing
from .graph import NO_LENGTH_M, SAME_PLACE_M, Graph

TOUCH_M = 0.1  # what rounding and reprojection can put between an end and the line that it was drawn to
_DETOUR = 4  # a gap is one only if the way round is this many times as long
_TIP = np.radians(20)  # by which both lines of a tip must lead away: less would take the bends of a road for gaps
_PARALLEL = np.radians(10)
_SAMPLE = 5000  # segments that are tried for a count: more find rarer crossings, and take longer


@dataclass(frozen=True, eq=False)
class Links:
    """Each goes from the `node` at an end of `line` to the point `foot`, which lies `along` a `segment`."""

    node: Ints
    line: Ints
    segment: Ints
    along: Floats
    foot: Floats
    metres: Floats

    def only(self, rows: Ints | Mask) -> Links:
        return Links(*(column[rows] for column in vars(self).values()))

    def places(self, graph: Graph) -> int:
        """How many places they mend: two ends that face each other are one."""
        other = np.select([self.along == 0, self.along == 1], [graph.tail[self.segment], graph.head[self.segment]], -1)
        mutual = np.isin(other, self.node) & (other < self.node)
        return len(np.setdiff1d(self.node, self.node[mutual]))


def touches(drawing: Drawing) -> Links:
    """The ends that lie on another line of their level. A bridge or tunnel may also end on a street."""
    graph, node = drawing.graph, drawing.end_node.ravel()
    links = _worthwhile(graph, _near(graph, node, np.arange(len(node)) // 2, TOUCH_M))
    level, other = _levels(drawing, links)
    lands = _dead_ends(graph)[links.node] & ((other == 0) | _meets(graph, links, _dead_ends(graph)))
    return links.only((level == other) | (lands & (not drawing.strict_levels)))


def gaps(drawing: Drawing, tolerance_m: float) -> Links:
    """The real gaps of up to `tolerance_m`. An end that goes on as another line, open or not, has none."""
    graph, node = drawing.graph, drawing.end_node.ravel()
    line, dead = np.arange(len(node)) // 2, _dead_ends(graph)
    piece = connected_components(graph.neighbours, directed=False)[1]
    links = _near(graph, node[drawing.is_open[line]], line[drawing.is_open[line]], tolerance_m)
    # Two sheets of a map can also fail to meet where each has a junction.
    seam = (piece[links.node] != piece[graph.tail[links.segment]]) & _meets(graph, links, mask_of(node, len(dead)))
    links = _worthwhile(graph, links.only(dead[links.node] | seam | _tips(graph, links)))

    target, (level, other) = graph.origin[links.segment], _levels(drawing, links)
    blocked = np.isin(links.node, links.node[firsts(links.node) & ~drawing.is_open[target] & (level == other)])
    alike = (level == other) & (drawing.joinable[links.line] == drawing.joinable[target])
    may_change = dead[links.node] & ((level == other) | (not drawing.strict_levels))
    # A street goes on as a bridge or a motorway end to end, and then joins nothing that passes nearby.
    goes_on = may_change & ~alike & _meets(graph, links, dead)
    lands = may_change & (other == 0) & drawing.joinable[target]
    real = goes_on | ((alike | lands) & ~np.isin(links.node, links.node[goes_on]))
    links = links.only(real & drawing.is_open[target] & ~blocked)
    return links.only(~_crosses(drawing, links) & ~_alongside(graph, links, tolerance_m))


def linked(drawing: Drawing, links: Links) -> Drawing:
    """With the links as segments of their lines. Crossing one costs its length."""
    graph, target = drawing.graph.split(links.segment, links.along)
    new = links.node != target
    pace = np.where(drawing.is_open[links.line[new]], drawing.pace, np.inf)[:, None].repeat(2, axis=1)
    added = Graph(graph.xy, links.node[new], target[new], links.metres[new] + NO_LENGTH_M, pace, links.line[new])
    return replace(drawing, graph=graph.plus(added)) if len(links.node) else drawing


def _dead_ends(graph: Graph) -> Mask:
    return np.asarray(np.diff(graph.neighbours.indptr) == 1)


def _tips(graph: Graph, links: Links) -> Mask:
    """The links from where two lines end together, and both lead away from the line that they stop short of."""
    ways, start = graph.neighbours, graph.xy[links.node]
    tip = np.diff(ways.indptr)[links.node] == 2
    for place in (ways.indptr[links.node], ways.indptr[links.node + 1] - 1):
        arm = graph.xy[ways.indices[place]] - start
        tip &= (arm * (start - links.foot)).sum(axis=1) > np.hypot(*arm.T) * links.metres * np.sin(_TIP)
    return np.asarray(tip)


def _near(graph: Graph, node: Ints, line: Ints, reach_m: float) -> Links:
    """From the given ends to every segment within reach that they are no part of."""
    end, segment = graph.tree.query(shapely.points(graph.xy[node]), predicate="dwithin", distance=reach_m * (1 + 1e-9))
    apart = (graph.tail[segment] != node[end]) & (graph.head[segment] != node[end])
    end, segment = end[apart], segment[apart]
    along, foot = graph.foot(segment, graph.xy[node[end]])
    return Links(node[end], line[end], segment, along, foot, np.hypot(*(foot - graph.xy[node[end]]).T))


def _worthwhile(graph: Graph, links: Links) -> Links:
    """Of those that save a real detour, the shortest from each end to each line; by node, and nearest first."""
    links = links.only(np.lexsort((links.metres, links.node)))
    way_round = np.full(len(links.node), np.inf)
    for rows in np.split(np.arange(len(links.node)), np.flatnonzero(firsts(links.node)))[1:]:
        paths = graph.walk({int(links.node[rows[0]]): 0.0}, _DETOUR * links.metres[rows[-1]] + SAME_PLACE_M)
        walked = {path[-1]: metres for metres, path in paths}
        for row, segment in zip(rows, links.segment[rows]):
            to_tail = links.along[row] * graph.metres[segment]
            way_round[row] = min(
                walked.get(graph.tail[segment], np.inf) + to_tail,
                walked.get(graph.head[segment], np.inf) + graph.metres[segment] - to_tail,
            )
    links = links.only(way_round > _DETOUR * links.metres + SAME_PLACE_M)
    return links.only(np.sort(groups(graph.origin[links.segment], links.line, links.node)[0]))


def _levels(drawing: Drawing, links: Links) -> tuple[Ints, Ints]:
    """At each link's two ends."""
    graph = drawing.graph
    return drawing.level_at(links.line, graph.xy[links.node]), drawing.level_at(graph.origin[links.segment], links.foot)


def _meets(graph: Graph, links: Links, nodes: Mask) -> Mask:
    """The links that arrive at one of `nodes`, or no farther from it than they are long."""
    nearer = np.where(links.along < 0.5, graph.tail[links.segment], graph.head[links.segment])
    return np.asarray(nodes[nearer] & (np.hypot(*(graph.xy[nearer] - links.foot).T) <= links.metres + TOUCH_M))


def _crosses(drawing: Drawing, links: Links) -> Mask:
    """The links that would jump a third line of their level, such as the near side of a dual carriageway."""
    graph = drawing.graph
    start, step = graph.xy[links.node], links.foot - graph.xy[links.node]
    ways = shapely.linestrings(np.stack([start + step / 100, links.foot - step / 100], 1))
    link, hit = graph.tree.query(ways, "intersects")
    third = (graph.origin[hit] != graph.origin[links.segment[link]]) & (graph.origin[hit] != links.line[link])
    third &= (graph.tail[hit] != links.node[link]) & (graph.head[hit] != links.node[link])
    third &= drawing.level_at(graph.origin[hit], start[link]) == _levels(drawing, links)[0][link]
    return mask_of(link[third], len(links.node))


def _alongside(graph: Graph, links: Links, tolerance_m: float) -> Mask:
    """The links from a dead end to a line that has run beside it, as the other half of a dual carriageway does."""
    start = graph.xy[links.node]
    back = graph.xy[graph.neighbours.indices[graph.neighbours.indptr[links.node]]] - start
    other = graph.xy[graph.head[links.segment]] - graph.xy[graph.tail[links.segment]]
    back, other = (step / np.maximum(np.hypot(*step.T), 1e-12)[:, None] for step in (back, other))
    parallel = np.abs((back * other).sum(axis=1)) > np.cos(_PARALLEL)
    earlier = shapely.points(start + 2 * tolerance_m * back)
    link, beside = graph.tree.query(earlier, "dwithin", links.metres + 2 * tolerance_m * np.sin(_PARALLEL))
    link = link[graph.origin[beside] == graph.origin[links.segment[link]]]
    return np.asarray(parallel & mask_of(link, len(start)) & _dead_ends(graph)[links.node])


def count_crossings(drawing: Drawing) -> int:
    """Of the places; estimated in a large network."""
    step = 1 + len(drawing.graph.tail) // _SAMPLE
    return len(_crossings(drawing, step)[0]) * step


def with_junctions(drawing: Drawing) -> Drawing:
    graph, (one, other, xy) = drawing.graph, _crossings(drawing, 1)
    segment = np.append(one, other)
    finer, node = graph.split(segment, graph.foot(segment, np.tile(xy, (2, 1)))[0])
    tail, head = np.split(node, 2)
    pace = np.full((len(one), 2), drawing.pace)
    links = Graph(finer.xy, tail, head, np.full(len(one), NO_LENGTH_M), pace, graph.origin[one])
    return replace(drawing, graph=finer.plus(links.only(tail != head)))


def _crossings(drawing: Drawing, step: int) -> tuple[Ints, Ints, Floats]:
    """The two open segments of each crossing, and its place. Only every `step`th segment is tried."""
    graph = drawing.graph
    one, other = graph.tree.query(graph.segments[::step], predicate="intersects")
    one, ends = one * step, np.array([graph.tail, graph.head])
    apart = (ends[:, None, one] != ends[None, :, other]).all(axis=(0, 1))
    kept = (one < other) & apart & drawing.is_open[graph.origin[one]] & drawing.is_open[graph.origin[other]]
    one, other = one[kept], other[kept]
    xy = shapely.bounds(shapely.intersection(graph.segments[one], graph.segments[other]))[:, :2]
    level = drawing.level_at(graph.origin[one], xy) == drawing.level_at(graph.origin[other], xy)
    level &= np.isfinite(xy[:, 0])
    return one[level], other[level], xy[level]
