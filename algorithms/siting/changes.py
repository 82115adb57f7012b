"""What came, went and moved since the draft, and who is better and worse off."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...layers.ids import SITE_ID
from ..places.site_names import told_apart
from .earlier import Earlier
from .facts import Change, SinceDraft, Site
from .solved_plan import SolvedPlan

_MOVED_M = 500.0  # a site that comes within this, or else within twice the reach, of one that went is that one moved


def since_draft(solved: SolvedPlan, sites: Sequence[Site]) -> SinceDraft | None:
    study, trips = solved.study, solved.answer.since_draft
    if study.history is None or trips is None:
        return None
    draft, rows = study.history.draft, solved.open_sites.tolist()
    known = set(draft.site.tolist())
    came = [
        Change("came", str(site.site_id), site.site_no, told_apart(site.label, site.site_id), site.xy)
        for row, site in zip(rows, sites)
        if row not in known
    ]
    columns = zip(draft.words(SITE_ID), draft.numbers.tolist(), draft.words("label"), draft.xy.tolist())
    went = [
        Change("went", own_id, number or None, told_apart(label or own_id, own_id), xy)
        for (own_id, number, label, xy), site in zip(columns, draft.site.tolist())
        if site < 0 or not solved.answer.is_open[site]
    ]
    grown = trips.longer[np.isfinite(trips.longer) & (study.weight > 0)]
    served = study.weight @ trips.was_in_reach if study.rules.capacity is None else np.nansum(draft.figures("served"))
    changes = sorted(_with_moves(solved, came, went), key=lambda one: one.from_no or one.site_no or np.inf)
    better, worse = study.group(trips.longer < 0), study.group(trips.longer > 0)
    lost = study.group(trips.was_in_reach & ~solved.having("served")) if study.rules.capacity is None else None
    return SinceDraft(changes, better, worse, float(grown.max(initial=0)), float(served), lost=lost)


def _with_moves(solved: SolvedPlan, came: list[Change], went: list[Change]) -> Iterator[Change]:
    """The nearest pairs first. Two moves then exchange their origins, if that makes them shorter in sum."""
    reach = solved.study.reach
    limit = 2 * reach.most if reach.most and reach.unit == "m" else _MOVED_M
    here, there = (solved.study.plane.metres(np.reshape([one.xy for one in own], (-1, 2))) for own in (came, went))
    apart: Floats = np.linalg.norm(here[:, None] - there, axis=2)
    apart, origin_of = np.where(apart <= limit, apart, np.inf), dict[int, int]()
    for new, old in sorted(np.argwhere(np.isfinite(apart)).tolist(), key=lambda pair: apart[pair[0], pair[1]]):
        if new not in origin_of and old not in origin_of.values():
            origin_of[new] = old
    for one, other in combinations(origin_of, 2):
        first, second = origin_of[one], origin_of[other]
        if apart[one, second] + apart[other, first] < apart[one, first] + apart[other, second]:
            origin_of[one], origin_of[other] = second, first
    for new, old in origin_of.items():
        gone = went[old]
        origin: dict[str, Any] = {"from_id": gone.site_id, "from_no": gone.site_no, "from_label": gone.label}
        yield replace(came[new], change="moved", distance=float(apart[new, old]), **origin)
    yield from (gone for old, gone in enumerate(went) if old not in origin_of.values())
    yield from (site for new, site in enumerate(came) if new not in origin_of)


def with_containers(
    since: SinceDraft, draft: Earlier, sites: Mapping[int, Site], figures: Mapping[str, Floats]
) -> SinceDraft:
    """With what stands at the open `sites`, by their rows. One is refitted if any of its `figures` has changed."""
    equipment = draft.words("equipment")
    before = dict(zip(draft.words(SITE_ID), equipment))
    after = {str(site.site_id): site.equipment for site in sites.values()}
    changes = [
        replace(one, before=before[one.site_id])
        if one.change == "went"
        else replace(one, before=before.get(one.from_id, ""), after=after[one.site_id])
        for one in since.changes
    ]
    differs = [np.abs(draft.figures(name) - now[draft.site]) > 0.01 for name, now in figures.items()]
    for row in sorted(np.flatnonzero(np.any(differs, axis=0)).tolist(), key=lambda row: draft.numbers[row] or np.inf):
        if site := sites.get(int(draft.site[row])):
            about = str(site.site_id), site.site_no, site.label, site.xy
            changes.append(Change("refitted", *about, before=equipment[row], after=site.equipment))
    same = (sites[site] for site in draft.site[~np.any(differs, axis=0)].tolist() if site in sites)
    if any(before.get(str(site.site_id), site.equipment) != site.equipment for site in same):
        changes = [replace(change, before="") for change in changes]  # the draft has them in another language
    sums = (float(draft.figures(name).sum()) for name in ("cost_year", "investment"))
    cost, investment = (total if np.isfinite(total) else None for total in sums)
    return replace(since, changes=changes, yearly_cost=cost, investment=investment)
