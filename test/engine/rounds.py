"""Small seeded legs for the truck, and every round on them."""

from itertools import combinations, permutations

import numpy as np


def make_legs(seed, options):
    random, size = np.random.default_rng(seed), 7 + ("depot" in options)
    xy = random.uniform(0, 100, (size, 2))
    legs = np.linalg.norm(xy[:, None] - xy, axis=2)
    if "asymmetric" in options:
        legs += np.maximum(xy[:, None, 1] - xy[:, 1], 0) * xy[:, :1] / 50
    if "no triangle" in options:
        legs *= random.uniform(0, 3, legs.shape)
    if "gaps" in options:
        legs[(random.random(legs.shape) < 0.3) & (np.arange(size) != (np.arange(size)[:, None] + 1) % size)] = np.inf
    np.fill_diagonal(legs, 0)
    return legs


def every_round(case, legs, count):
    """The uncovered weight and the length of each."""
    fixed = [*case.existing, *case.required, *range(7, len(legs))]
    for new in combinations(set(range(7)) - set(fixed), count - len(case.required)):
        first, *rest = [*fixed, *new]
        uncovered = sum(case.weight[home] for home in case.homes if not case.reach(home, {first, *rest} - {7}))
        for order in permutations(rest):
            if (length := legs[[first, *order], [*order, first]].sum()) < np.inf:
                yield uncovered, length
