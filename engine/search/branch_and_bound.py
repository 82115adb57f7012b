"""Branch and bound on which sites open, with Lagrangian bounds."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Floats, Mask, Singles, mask_of
from .best import Best
from .clock import Clock
from .lagrangian import Dual
from .rules import Rules

_MULTIPLIERS_KEPT = 100_000_000  # in all waiting nodes, 4 bytes each: memory against how far the search gets
_MOST_DOUBTFUL_SHARE = 0.6  # the share that is branched on first; above a half, it leans to sites that tend to open
_LEAST_DOUBT = 1e-6  # lets `importance` decide where no share is fractional


def branch(
    rules: Rules,
    root: Dual,
    best: Best,
    clock: Clock,
    bound: Callable[[Rules, Floats | Singles], Dual],
    visit: Callable[[Rules, Dual, int], Any],
    leaf: Callable[[Mask], float],
    importance: Floats | float = 1.0,
) -> None:
    """Best first: open or shut the site about which the bound is most in doubt.

    Args:
        bound: bounds a node, starting from its parent's multipliers.
        visit: may make a plan of a node's shares; it also gets the number of nodes so far.
        leaf: offers a set of sites, and returns a bound on the plans with just those that it could not rule out.
        importance: what is at stake at each site.
    """
    order, unsettled = itertools.count(1), -np.inf
    waiting: list[tuple[float, int, Rules, Floats | Singles]] = [(-root.bound, 0, rules, root.multipliers)]
    for visited in itertools.count(1):
        # Every better plan lies in a waiting node, of which the first has the highest bound, or in an unsettled leaf.
        best.tighten(max(-waiting[0][0] if waiting else -np.inf, unsettled))
        if not waiting or best.settled or clock.over or len(waiting) * len(root.multipliers) > _MULTIPLIERS_KEPT:
            return
        inherited, _, node, multipliers = heapq.heappop(waiting)
        if (node.must & ~node.may).any() or node.must.sum() > node.slots or -inherited < best.to_beat:
            continue
        decided = not node.free.any() or node.must.sum() == node.slots
        dual = bound(node, multipliers)
        limit = min(dual.bound, -inherited)
        if limit < best.to_beat or limit == -np.inf:
            continue
        if decided:
            unsettled = max(unsettled, min(limit, leaf(node.must))) if node.allows(node.must) else unsettled
            continue
        visit(node, dual, visited)
        node = dual.decide(node, best.to_beat)
        children = [node]
        if node.free.any():
            doubt = (
                np.minimum(dual.share / _MOST_DOUBTFUL_SHARE, (1 - dual.share) / (1 - _MOST_DOUBTFUL_SHARE))
                + _LEAST_DOUBT
            ) * importance
            site = mask_of(np.array([np.where(node.free, doubt, -np.inf).argmax()]), len(doubt))
            children = [node.narrowed(opened=site, shut=node.clashes @ site), node.narrowed(shut=site)]
        kept = np.minimum(dual.multipliers, np.finfo(np.float32).max).astype(np.float32)
        for child in children:
            heapq.heappush(waiting, (-limit, next(order), child, kept))
