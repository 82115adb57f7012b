"""Earlier plans: the one whose sites are kept, and the draft that the new plan is compared with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ... import compat
from ...bridge import log
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints, finite_rows, mask_of
from ...engine.records.parts import HistoryPart, PlanBefore
from ...layers import name_fields, nearness
from ...layers.ids import SITE_ID, Matcher
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_in
from ...layers.positions import Frame
from ..places.material_lists import name_of
from ..places.places import Sites
from ..run import Run
from ..tool import Tool

_SAME_M, _EDITED_M = 1.0, 50.0  # apart, a site is the same one; and is if its feature id says so too
NEXT_NO = "next_no"  # a field of SITES, so that a later plan does not give the number of a site that went to another


def declare(tool: Tool) -> None:
    help = (
        "The layer Sites of an earlier run. Its new sites stay and keep their numbers, unless a rule forces them out."
    )
    tool.add_table("START_PLAN", "Earlier plan to keep", help, optional=True, advanced=True)
    help = "This many further sites of the earlier plan may be dropped or moved, if that makes the plan better."
    tool.add_number("MAY_CHANGE", "Sites that may change", help, 0, whole=True, optional=True, advanced=True)
    help = (
        "The layer Sites of an earlier run. The result lists the changes since that plan. Leave this empty to compare "
        "with the earlier plan that is kept."
    )
    tool.add_table("DRAFT", "Draft to compare with", help, optional=True, advanced=True)


def declare_outputs(tool: Tool) -> None:
    help = "The sites that were added, dropped or moved since the earlier plan."
    tool.add_sink("CHANGES", "Changes", help, compat.POINTS, False)
    tool.add_values(
        BETTER_OFF="People whose trip is shorter than in the earlier plan",
        WORSE_OFF="People whose trip is longer than in the earlier plan",
    )


@dataclass(frozen=True, eq=False)
class Earlier:
    """An output of an earlier run. Each row has its `site` in this run: by its position, else by its id, else -1."""

    layer: InputLayer
    xy: Floats
    site: Ints
    by_id: Ints

    @classmethod
    def of(cls, layer: InputLayer, frame: Frame, sites: Sites) -> Earlier:
        """Feature ids can shift when a layer is edited, so they tell less than positions do."""
        xy = frame.points(layer, False) if layer.geometries else np.full((len(layer), 2), np.nan)
        by_id = np.maximum(Matcher(sites.ids).rows(name_fields.words_in(layer, layer.find(SITE_ID))), -1)
        if not (finite_rows(xy).any() and finite_rows(sites.xy).any()):
            return cls(layer, xy, by_id, by_id)
        plots = sites.candidates.xy if sites.candidates else sites.xy
        here, there, listed = nearness.in_metres(frame, sites.xy, xy, plots)
        apart = np.hypot(*(here[by_id] - there).T)
        site = np.where((by_id >= 0) & ~(apart > _SAME_M), by_id, -1)
        for row in np.flatnonzero(site < 0).tolist():
            metres = np.nan_to_num(np.hypot(*(here - there[row]).T), nan=np.inf)
            site[row] = metres.argmin() if metres.min() <= _SAME_M else -1
        has_own_ids = bool(sites.candidates and sites.candidates.id_field)
        for row in np.flatnonzero((site < 0) & (by_id >= 0)).tolist():
            is_another = (np.hypot(*(listed - there[row]).T) <= _SAME_M).any() or (site != by_id)[site >= 0].any()
            if has_own_ids or (apart[row] <= _EDITED_M and not is_another):
                site[row] = by_id[row]
        return cls(layer, xy, site, by_id)

    def words(self, field: str) -> list[str]:
        return name_fields.words_in(self.layer, self.layer.find(field))

    def figures(self, field: str) -> Floats:
        """NaN where there is none."""
        return numbers_in(self.layer, field)

    @cached_property
    def numbers(self) -> Ints:
        """0 for one of today's sites."""
        return np.nan_to_num(self.figures("site_no")).astype(int)


@dataclass(frozen=True, eq=False)
class History:
    """`former_ids` are those of the sites that this run no longer has, as in `HistoryPart`."""

    start: Earlier | None
    draft: Earlier
    part: HistoryPart
    former_ids: list[str]

    @property
    def next_no(self) -> int:
        plans = (self.start, self.draft) if self.start else ()
        return int(np.nanmax([1, *(np.nanmax([*plan.numbers + 1, *plan.figures(NEXT_NO)]) for plan in plans)]))


def read(run: Run, frame: Frame, sites: Sites, streams: Sequence[str]) -> History | None:
    start, draft = (_read_plan(run, name, frame, sites, streams) for name in ("START_PLAN", "DRAFT"))
    if start is None and run.whole("MAY_CHANGE"):
        log.warn("MAY_CHANGE has no effect without an earlier plan (START_PLAN).")
    if (draft := draft or start) is None:
        return None
    former: dict[tuple[str, bytes], int] = {}  # by id and position, the place that each gets after this run's sites
    places = {plan: plan.site.copy() for plan in (start, draft) if plan}
    for plan, place in places.items():
        for row, own_id in enumerate(plan.words(SITE_ID)):
            if place[row] < 0:
                place[row] = former.setdefault((own_id, plan.xy[row].tobytes()), len(sites) + len(former))
    parts = {plan: _before(plan, place, len(sites) + len(former), streams) for plan, place in places.items()}
    former_xy = np.array([np.frombuffer(xy) for _, xy in former]).reshape(-1, 2)
    part = HistoryPart(former_xy, parts[draft], parts[start] if start else None, run.whole("MAY_CHANGE") or 0)
    return History(start, draft, part, [name for name, _ in former])


def _read_plan(run: Run, name: str, frame: Frame, sites: Sites, streams: Sequence[str]) -> Earlier | None:
    if not run.has(name):
        return None
    layer, clear = run.afresh(name), Cure({name: None})
    if layer.find("site_no") is None or layer.find(SITE_ID) is None:
        raise layer.error(
            "{name} needs the sites of an earlier plan, with their fields site_id and site_no. It has: {fields}.",
            clear,
            name=name,
            fields=layer.choices(),
        )
    if streams and layer.find("streams") is None:
        raise layer.error(
            "{name} needs the sites of a container plan, with their field “streams”. To put containers at the sites of "
            "another plan, pick those with REQUIRED.",
            clear,
            name=name,
        )
    plan = Earlier.of(layer, frame, sites)
    new, uses = np.unique(plan.numbers[plan.numbers > 0], return_counts=True)
    layer.refuse(
        np.isin(plan.numbers, new[uses > 1]),
        "a site_no is used twice in {features}. Give the sites of one plan, each with its own number.",
    )
    if len(new) and (plan.site < 0).all() and not sites.banned.any():
        raise layer.error("none of its sites is among the candidates. Choose a plan that was made from them.", clear)
    return plan


def _before(plan: Earlier, place: Ints, n_places: int, streams: Sequence[str]) -> PlanBefore:
    """Each row has its `place` among this run's sites and the former ones."""
    listed = [set(map(name_of, cell.split(";"))) for cell in plan.words("streams")]
    takes = np.zeros((len(streams) or 1, n_places), bool)
    takes[:, place] = True
    for row, stream in enumerate(streams):
        takes[row, place] = [name_of(stream) in names for names in listed]
    order = np.argsort(plan.numbers, kind="stable")
    new = plan.site[order][(plan.numbers[order] > 0) & (plan.site[order] >= 0)]
    return PlanBefore(mask_of(place, n_places), takes, new)
