"""Underserved regions as layers, and in words."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from .. import compat
from ..engine.jobs.wire import Parcel
from ..i18n import tr
from . import symbols
from .palette import ALARM, INK, PAPER
from .positions import from_wkb
from .result import Column, Result, integers, points, reals

_FIRST = 10


def columns(found: Parcel) -> list[Column]:
    """What is known of each region."""
    arrays = found.arrays
    return [
        integers("priority", np.arange(1, len(arrays["value"]) + 1)),
        reals("value", arrays["value"]),
        reals("people", arrays["people"]),
        integers("cells", arrays["cells"]),
        reals("density", arrays["density"]),
        integers("points", arrays["points"]),
    ]


def regions(found: Parcel, crs: QgsCoordinateReferenceSystem) -> Result:
    """REGIONS."""
    return Result(columns(found), compat.POLYGON, crs, map(from_wkb, found.shapes["regions"]), style=_style_regions)


def suggested(found: Parcel, crs: QgsCoordinateReferenceSystem) -> Result:
    """SUGGESTED."""
    return Result(columns(found), compat.POINT, crs, points(found.arrays["suggested_xy"]), style=_style_points)


def summary(found: Parcel, material: str) -> list[str]:
    """How many regions there are, and the first of them."""
    arrays = found.arrays
    about = {"n": len(arrays["value"]), "empty": int((arrays["points"] == 0).sum())}
    if not about["n"]:
        return [tr("No region has any people in it.")]
    site = tr("no site for {material}", material=material) if material else tr("no site")
    if about["empty"] == about["n"]:
        sentences = [tr("{n} {n:region has|regions have} {site}.", site=site, **about)]
    else:
        sentences = [tr("Of the {n} worst served regions, {empty} {empty:has|have} {site}.", site=site, **about)]
    if np.isfinite(arrays["people"][0]):
        sentences.append(
            tr(
                "They hold a population of {people}, of which {first} in the first.",
                people=round(arrays["people"].sum()),
                first=round(arrays["people"][0]),
            )
        )
    return [*sentences, tr("The search is exact: no other rectangle ranks higher.")]


def _style_regions(layer: QgsVectorLayer) -> None:
    """Dashed rectangles with their priority, as in Lin and Chen's figures."""
    rules = []
    for title, condition, opacity, width in (
        (tr("The first {n}", n=_FIRST), f'"priority" <= {_FIRST}', 0.45, 0.6),
        (tr("Further regions"), f'"priority" > {_FIRST}', 0.12, 0.25),
    ):
        symbol = symbols.area(ALARM, INK, width, opacity)
        symbol.symbolLayer(0).setStrokeStyle(symbols.DASHED)
        rules.append(symbols.rule(symbol, title, condition))
    symbols.apply(layer, rules)
    symbols.label(
        layer,
        f'if("priority" <= {_FIRST} OR @map_scale < 30000, "priority", NULL)',
        size=10,
        placement=compat.LABEL_OVER,
        priority='10 - min(10, log10("priority") * 4)',
    )


def _style_points(layer: QgsVectorLayer) -> None:
    symbols.apply(layer, [symbols.rule(symbols.marker("star", PAPER, 3.2, INK), tr("Suggested point"))])
