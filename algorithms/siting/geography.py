"""Where a plan gains most and leaves most people out, and the part of the town that its maps show."""

from __future__ import annotations

from itertools import islice

import numpy as np

from ...engine.arrays import Floats, finite_rows
from ...reports import views
from ...reports.page import Box
from .facts import Geography, Pocket
from .solved_plan import SolvedPlan

_STEPS = 4  # a square is tried at so many places along its own side
_SIDE_M, _LEAST_SIDE_M = 600.0, 200.0  # of a square. It is twice the reach, where that is in metres
_WORTH_A_LETTER = 0.15  # of the largest group that is left out
_MOST_INSETS, _MOST_PARTS, _WORTH_AN_INSET = 3, 30, 0.01  # the last is a share of the weight
_SIDE_SHARE = 0.2  # of the town's width, at most


def of(solved: SolvedPlan, extent: Box | None) -> Geography:
    """Today's sites do not widen the map: a list may cover far more than the homes do."""
    study, plane, trips = solved.study, solved.study.plane, solved.trips
    radius = study.reach.most
    metres = plane.metres(study.demand.xy)
    across = np.ptp(metres[finite_rows(metres)], axis=0).max() if finite_rows(metres).any() else 0
    side_m = 2 * radius if radius and study.reach.unit == "m" else _SIDE_M
    side_m = float(max(min(side_m, 50 * round(across * _SIDE_SHARE / 50)), _LEAST_SIDE_M))
    gains = densest(metres, study.weight * (solved.coming_out("new") | solved.coming_out("nearer")), side_m, most=2)
    gaps = densest(metres, study.weight * ~solved.having("served"), side_m, most=3)
    gaps = {row: weight for row, weight in gaps.items() if weight >= _WORTH_A_LETTER * max(gaps.values())}
    shown = solved.open_sites if solved.answer.round else np.append(solved.new_sites, solved.closed_sites)
    box, *insets = [extent] if extent else _frames(solved, np.concatenate([study.sites.xy[shown], study.depot_xy]))
    placed = plane.placed(study.demand.xy)
    on_maps = [views.holds(one, placed) for one in (box, *insets) if one]
    middles = [study.demand.xy[inside.argmax()] for inside in on_maps[1:]]
    steps = np.linspace(0, 2 * radius if radius else solved.answer.figures.max_cost or 1, 101)

    def pockets(weights: dict[int, float]) -> list[Pocket]:
        xy = study.demand.xy[list(weights)]
        return list(map(Pocket, plane.placed(xy).tolist(), weights.values(), study.names.addresses.streets_at(xy)))

    def within(nearest: Floats) -> list[float]:
        weight = np.bincount(np.searchsorted(steps * (1 + 1e-9), nearest), study.weight, len(steps) + 1)
        return list((weight.cumsum()[:-1] / study.weight.sum()).tolist())

    return Geography(
        box,
        side_m,
        pockets(gains),
        pockets(gaps),
        steps.tolist(),
        within(trips.nearest_open),
        () if trips.nearest_today is None else within(trips.nearest_today),
        list(zip(filter(None, insets), study.names.addresses.streets_at(np.reshape(middles, (-1, 2))))),
        float(study.weight @ (finite_rows(placed) & ~np.any(on_maps, axis=0))) if on_maps else 0.0,
    )


def _frames(solved: SolvedPlan, sites: Floats) -> list[Box | None]:
    """The main map, and then the outlying parts that have one of these sites, or enough people. A round is whole."""
    study, plane, n_homes = solved.study, solved.study.plane, len(solved.study.weight)
    xy, weight = np.concatenate([study.demand.xy, sites]), np.append(study.weight, np.zeros(len(sites)))
    xy[:n_homes][study.weight == 0], is_site = np.nan, np.arange(len(xy)) >= n_homes
    parts = [] if solved.answer.round else list(islice(views.settlements(plane, xy, weight), _MOST_PARTS))
    main, *others = parts or [np.ones(len(xy), bool)]
    box = views.framing(plane, xy[main & ~is_site], weight[main & ~is_site], xy[main & is_site], views.TALLEST)
    outside = ~views.holds(box, plane.placed(xy)) if box else is_site
    others = [part & outside for part in others]
    worth = [part for part in others if (part & is_site).any() or weight[part].sum() > _WORTH_AN_INSET * weight.sum()]
    worth.sort(key=lambda part: -(part & is_site).sum())
    insets = [views.framing(plane, xy[part], np.ones(part.sum()), xy[part & is_site]) for part in worth[:_MOST_INSETS]]
    squares = [(np.reshape(inset, (2, 2)).mean(axis=0), 1.3 * (inset[2] - inset[0])) for inset in insets if inset]
    return [box, *(views.box_at(centre, side, side) for centre, side in squares)]


def densest(metres: Floats, amount: Floats, side_m: float, most: int) -> dict[int, float]:
    """The amounts in the fullest squares, by the point that each lies around. Each is clear of those before it."""
    rows = np.flatnonzero(finite_rows(metres) & (amount > 0))
    xy, left = metres[rows], amount[rows]
    amounts: dict[int, float] = {}
    free = np.ones(len(rows), bool)
    while len(amounts) < most and free.any():
        square = _fullest(xy[free], left[free], side_m)
        near = np.flatnonzero(free & (np.abs(xy - square).max(axis=1) <= side_m * 0.501))
        centre = np.average(xy[near], axis=0, weights=left[near])
        middle = near[np.hypot(*(xy[near] - centre).T).argmin()]
        away = np.abs(xy - xy[middle]).max(axis=1)
        amounts[int(rows[middle])] = float(left[away <= side_m / 2].sum())
        free &= away > side_m
    return dict(sorted(amounts.items(), key=lambda square: -square[1]))


def _fullest(xy: Floats, amount: Floats, side_m: float) -> Floats:
    """The centre of the fullest square on a grid."""
    step = side_m / _STEPS
    cells, cell_of = np.unique(np.floor(xy[:, 0] / step) + 1j * np.floor(xy[:, 1] / step), return_inverse=True)
    shifts = np.add.outer(np.arange(_STEPS), 1j * np.arange(_STEPS)).ravel()
    corners, corner_of = np.unique((cells[:, None] - shifts).ravel(), return_inverse=True)
    corner = corners[np.bincount(corner_of, np.bincount(cell_of, amount).repeat(len(shifts))).argmax()]
    return np.array([corner.real, corner.imag]) * step + side_m / 2
