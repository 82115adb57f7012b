"""Underserved regions in a few plain sentences."""

from __future__ import annotations

import numpy as np

from ...engine.records.regions import RegionsAnswer
from ...i18n import tr


def summary(found: RegionsAnswer, material: str) -> list[str]:
    """How many regions there are, and the first of them."""
    about = {"n": len(found.value), "empty": int((found.points == 0).sum())}
    if not about["n"]:
        return [tr("No region has any people in it.")]
    site = tr("no site for {material}", material=material) if material else tr("no site")
    if about["empty"] == about["n"]:
        sentences = [tr("{n} {n:region has|regions have} {site}.", site=site, **about)]
    else:
        sentences = [tr("Of the {n} worst served regions, {empty} {empty:has|have} {site}.", site=site, **about)]
    if np.isfinite(found.people[0]):
        sentences.append(
            tr(
                "They hold a population of {people}, of which {first} in the first.",
                people=round(found.people.sum()),
                first=round(found.people[0]),
            )
        )
    return [*sentences, tr("The search is exact: no other rectangle ranks higher.")]
