"""The report on underserved regions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Floats
from ...engine.messages import number
from ...engine.records.regions import PeopleFeatures, RegionsAnswer, RegionsJob
from ...i18n import tr
from ...layers.addresses import Addresses
from ...layers.input_layer import InputLayer
from ...layers.writing import symbols
from ...layers.writing.output_layer import OutputLayer
from ...layers.writing.palette import GREY, PAPER, SERVED_TODAY
from ...reports import maps, views
from ...reports.appendix import appendix
from ...reports.page import Page, Paper, Section, Table, View, cut_short
from ..brief import Brief
from ..siting.layers.site_styles import todays_site
from . import region_layers, region_summary
from .region_styles import WORST

_MOST_ROWS, _CLOSE_UP = 100, (4.0, 2.8)  # a close-up's width and height, in walks


@dataclass(frozen=True, eq=False)
class Regions:
    """A search with its answer. `outline` holds points on the study area's edge."""

    job: RegionsJob
    found: RegionsAnswer
    area: InputLayer
    outline: Floats
    addresses: Addresses
    material: str


def brief(regions: Regions, paper: Paper) -> Brief:
    """Without COUNT the ten worst are the subject, and the others context."""
    job, found, plane, counted = regions.job, regions.found, regions.addresses.plane, paper.counted
    shown = min(len(found.value), _MOST_ROWS if job.count else WORST)
    peopled = bool(shown) and bool(np.isfinite(found.people).all())
    figures = [(number(found.without_site) + "+" * found.more_without, tr("regions with no site"))]
    if peopled:
        figures.append(
            (counted.figure(found.people[:shown].sum()), tr("{people} in the {n} worst", people=counted.many, n=shown))
        )
        if shown < len(found.value):
            figures.append((counted.figure(found.people.sum()), tr("in all {n} regions", n=len(found.value))))
    explanation = tr(
        "A region is a rectangle as large as a square of {side} m, and no two overlap. One that has no site in it "
        "may still lie within a walk of a site just outside; the list gives the distance to the nearest.",
        side=job.radius_m,
    )
    homes = job.population if isinstance(job.population, PeopleFeatures) else None
    xy, weight = (homes.xy, homes.weight) if homes else (regions.outline, np.ones(len(regions.outline)))
    low, high = regions.outline.min(axis=0), regions.outline.max(axis=0)
    inside = ((xy >= low) & (xy <= high)).all(axis=1)
    box = views.framing(plane, xy[inside], weight[inside], found.suggested_xy[:shown])
    streets = regions.addresses.streets_at(found.suggested_xy[:shown])
    sections = [*_listed(regions, paper, streets, peopled), *_close_ups(regions, streets), *appendix(paper)]
    finding = region_summary.headline(found, regions.material, shown)
    page = Page(
        paper.place,
        paper.name,
        finding,
        [explanation],
        figures,
        View(box) if box else None,
        sections,
        plane.wkt,
        paper.credit,
    )
    return Brief(page, counted)


def _listed(regions: Regions, paper: Paper, streets: list[str], peopled: bool) -> list[Section]:
    found, plane, shown = regions.found, regions.addresses.plane, len(streets)
    middles, sites = found.suggested_xy[:shown], plane.metres(regions.job.today.xy)
    columns = {tr("Region"): [" · ".join(filter(None, (str(n), street))) for n, street in enumerate(streets, 1)]}
    if np.isfinite(degrees := plane.degrees(middles)).all():
        columns[tr("Latitude, longitude")] = [f"{y:.5f}, {x:.5f}" for x, y in degrees]
    if peopled:
        columns[paper.counted.heading] = list(map(paper.counted.figure, found.people[:shown]))
    columns[tr("Sites in it")] = list(map(number, found.points[:shown].tolist()))
    if found.value[:shown].any():
        columns[tr("Score (lower is worse)")] = list(map(number, found.value[:shown]))
    if np.isfinite(sites).any():
        nearest = [np.nanmin(np.hypot(*(sites - middle).T)) for middle in plane.metres(middles)]
        columns[tr("Nearest site")] = [f"{number(round(metres))} m" for metres in nearest]
    text = [
        tr("Positions, and straight lines to the nearest site, are from the middle of a region's homes.")
        if peopled
        else tr("Positions, and straight lines to the nearest site, are from a region's middle."),
        tr("The search is exact: no other rectangle ranks higher."),
        *[tr("Of two that score the same, the more densely inhabited comes first.")] * peopled,
        *cut_short(shown, len(found.value)),
    ]
    table = Table(list(columns), list(zip(*columns.values())))
    return [Section(tr("Where a site is needed first"), [" ".join(text)], table)] if shown else []


def _close_ups(regions: Regions, streets: list[str]) -> list[Section]:
    width, height = (regions.job.radius_m * walks for walks in _CLOSE_UP)
    middles = regions.addresses.plane.placed(regions.found.suggested_xy[: min(4, len(streets)) // 2 * 2])
    shown = [
        View(views.box_at(middle, width, height), " · ".join(filter(None, (tr("Region {n}", n=n), street))))
        for n, (middle, street) in enumerate(zip(middles, streets), 1)
    ]
    return [Section(tr("Close up"), views=shown)] if shown else []


def layers(regions: Regions) -> tuple[list[OutputLayer], list[OutputLayer]]:
    """Those that the legend explains, and those beneath."""
    job, crs = regions.job, regions.addresses.plane.source
    explained = [
        region_layers.regions(regions.found, crs),
        maps.dots(job.today.xy, crs, todays_site(True), tr("Today's site")),
    ]
    if isinstance(job.population, PeopleFeatures):
        explained.append(maps.dots(job.population.xy, crs, symbols.small_dot(SERVED_TODAY), tr("Homes")))
    return explained, [*maps.streets(regions.addresses), maps.outlines(regions.area, symbols.area(PAPER, GREY, 0.25))]
