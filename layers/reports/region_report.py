"""The report on underserved regions."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsVectorLayer

from ... import compat
from ...engine.messages import number
from ...engine.records.regions import PeopleFeatures, RegionsAnswer, RegionsJob
from ...i18n import tr
from ..reading.input_layer import InputLayer
from ..reading.positions import Frame
from ..styling import symbols
from ..styling.palette import GREY, PAPER, SITE_COLOURS
from ..writing import region_layers
from ..writing.output_layer import OutputLayer
from . import maps
from .page import Page, Section, Table
from .plan_report import tabled

_ROWS, _CLOSE_UP = 200, 10


def page(job: RegionsJob, found: RegionsAnswer, frame: Frame, area: InputLayer, summary: list[str]) -> Page:
    """The map and the list."""
    regions = region_layers.regions(found, frame.crs)
    count = len(regions)
    figures = [(number(count), tr("regions")), (number(int((found.points == 0).sum())), tr("with no site"))]
    heads = {"value": tr("Value"), "cells": tr("Cells"), "points": tr("Sites")}
    if count and np.isfinite(found.people).all():
        figures.append((number(round(found.people.sum())), tr("people in them")))
        heads |= {"people": tr("People"), "density": tr("People per cell")}

    def style_sites(layer: QgsVectorLayer) -> None:
        symbols.apply(
            layer, [symbols.rule(symbols.marker("circle", SITE_COLOURS[0], 1.6, PAPER, 0.2), tr("Today's site"))]
        )

    def sites_layer() -> OutputLayer:
        return replace(maps.dots(job.today.xy, frame, None), style=style_sites)

    def beneath() -> list[OutputLayer]:
        homes = maps.dots(
            job.population.xy if isinstance(job.population, PeopleFeatures) else np.zeros((0, 2)),
            frame,
            symbols.marker("circle", "#b9b3a8", 0.5),
        )
        return [homes, maps.backdrop(area, symbols.area("#f7f5f0", GREY, 0.3), compat.POLYGON)]

    boxes = [shape.boundingBox() for shape in area.geometries if not shape.isEmpty()]
    corners = np.array(
        [(x, y) for box in boxes for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())]
    )
    first = found.suggested_xy[:_CLOSE_UP]
    close_up = np.concatenate([first.mean(axis=0) + 1.3 * (first - first.mean(axis=0)), first]) if count else first
    zoomed = count > 1 and np.ptp(close_up, axis=0).max() < 0.6 * np.ptp(corners, axis=0).max()
    listed = tabled("", [str(priority + 1) for priority in range(min(count, _ROWS))], regions, heads).table or Table(
        [], []
    )
    text = [tr("Only the first {n} are listed here.", n=_ROWS)] * (count > _ROWS)
    sections = [
        Section(
            tr("Where a site is needed first"),
            summary[1:],
            map=maps.draw(frame, corners, [regions, sites_layer()], beneath()),
        ),
        Section(tr("The regions, by priority"), text, table=listed),
    ]
    if zoomed:
        layers = [region_layers.regions(found, frame.crs), sites_layer()]
        sections.insert(
            1, Section(tr("The first regions, close up"), map=maps.draw(frame, close_up, layers, beneath()))
        )
    return Page(summary[0], figures, sections)
