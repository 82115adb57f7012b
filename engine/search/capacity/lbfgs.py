"""Projected L-BFGS with a diagonal start.

SciPy's L-BFGS-B, on variables rescaled by that diagonal, gets through half as many gradients in the same time. Its
bounds are the weaker on each of Las Palmas's cases with capacities in the benchmark `many-sites`.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable

import numpy as np

from ...arrays import Floats
from ..clock import Clock

_MEMORY = 6  # steps remembered: a truer curvature against the work of each step
_ENOUGH = 1e-4  # of the fall that the gradient promises, for a step to be taken (Armijo)
_SHORTER = 0.1, 0.5  # the least and most of a failed step that is tried next


def minimise(
    function: Callable[[Floats], tuple[float, Floats]],
    start: Floats,
    curvature: Floats,
    low: Floats,
    high: Floats,
    calls: int,
    clock: Clock,
) -> Floats:
    """Descend a convex `function`, which returns its value and gradient. `curvature` guesses its Hessian's diagonal."""
    at, (value, gradient), reach = start, function(start), 1 / curvature
    history: deque[tuple[Floats, Floats, float]] = deque(maxlen=_MEMORY)
    while calls > 0 and not clock.over:
        free = ~(((at <= low) & (gradient > 0)) | ((at >= high) & (gradient < 0)))
        direction = _direction(gradient * free, reach, history) * free
        if not dot(direction, gradient) > 0:
            if not history:
                break
            history.clear()
            continue
        length = 1.0
        while True:
            trial = np.minimum(np.maximum(at - length * direction, low), high)
            (found, new_gradient), promised, calls = function(trial), dot(gradient, trial - at), calls - 1
            if found <= value + _ENOUGH * min(promised, 0):
                break
            if calls <= 0 or clock.over:
                return at
            length *= float(np.clip(-promised / (2 * (found - value - promised) or 1), *_SHORTER))
        step, change = trial - at, (new_gradient - gradient) * free
        if (bend := dot(step, change)) > 0:
            history.append((step, change, bend))
        at, value, gradient = trial, found, new_gradient
    return at


def dot(one: Floats, other: Floats) -> float:
    """Without BLAS, whose threads make long products many times slower while the other core is busy."""
    return float(np.einsum("i,i", one, other))


def _direction(gradient: Floats, reach: Floats, history: deque[tuple[Floats, Floats, float]]) -> Floats:
    """Nocedal's two loops."""
    parts = []
    for step, change, bend in reversed(history):
        parts.append(dot(step, gradient) / bend)
        gradient = gradient - parts[-1] * change
    direction = gradient * reach
    if history:
        _, change, bend = history[-1]
        direction *= bend / dot(change, reach * change)
    for (step, change, bend), part in zip(history, reversed(parts)):
        direction += step * (part - dot(change, direction) / bend)
    return direction
