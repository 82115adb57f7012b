"""Underserved regions in a few plain sentences."""

from __future__ import annotations

import numpy as np

from ...engine.messages import number
from ...engine.records.regions import RegionsAnswer
from ...i18n import tr


def headline(found: RegionsAnswer, material: str, shown: int) -> str:
    """What the first so many regions are, and how many there are like them."""
    if not shown:
        return tr("No region has any people in it.")
    site = tr("no site for {material}", material=material) if material else tr("no site")
    empty, count = int((found.points[:shown] == 0).sum()), number(found.without_site)
    if empty < shown:
        return tr("Of the {n} worst served regions, {empty} {empty:has|have} {site}.", n=shown, empty=empty, site=site)
    if shown == found.without_site and not found.more_without:
        return tr("{n} {n:region has|regions have} {site}.", n=shown, site=site)
    about = {"count": tr("more than {count}", count=count) if found.more_without else count, "site": site}
    if shown == 1:
        return tr("The worst of {count} regions with {site}.", **about)
    return tr("The {n} worst of {count} regions with {site}.", n=shown, **about)


def summary(found: RegionsAnswer, material: str) -> list[str]:
    """How many regions there are, and the first of them."""
    sentences = [headline(found, material, len(found.value))]
    if not len(found.value):
        return sentences
    if np.isfinite(found.people[0]):
        sentences.append(
            tr(
                "Those listed hold a population of {people}, of which {first} in the first.",
                people=round(found.people.sum()),
                first=round(found.people[0]),
            )
        )
    return [*sentences, tr("The search is exact: no other rectangle ranks higher.")]
