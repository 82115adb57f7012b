"""Underserved regions: their facts, their sentences and their report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...engine.record import Record
from ...engine.records.regions import PeopleFeatures, RegionsAnswer, RegionsJob
from ...i18n import number, tr
from ...layers.addresses import Addresses
from ...reports import views
from ...reports.page import Box, Figure, Page, Paper, Section, Table, View, cut_short, paragraph
from ...reports.workbook import Sheet
from ..result import Reported
from .region_styles import WORST

_MOST_ROWS, _CLOSE_UP = 100, (4.0, 2.8)  # a close-up's width and height, in walks


@dataclass(frozen=True)
class Need(Record):
    """A region, with the fields of REGIONS. `people` is NaN without a population."""

    priority: int
    value: float
    people: float
    cells: int
    density: float
    points: int


@dataclass(frozen=True)
class Spot(Record):
    """The middle of a region that the report lists. Its `centre` is in the paper's CRS."""

    street: str
    centre: list[float]
    degrees: list[float]
    nearest_m: float


@dataclass
class RegionsResult(Reported):
    """The first regions have `spots`. `without_site` and `more_without` are as in `RegionsAnswer`."""

    DRAWN = ("REGIONS", "TODAY", "HOMES")

    regions: Sequence[Need]
    spots: Sequence[Spot]
    material: str
    side_m: float
    without_site: int
    more_without: bool
    box: Box | None

    @classmethod
    def of(
        cls, paper: Paper, job: RegionsJob, answer: RegionsAnswer, outline: Floats, addresses: Addresses, material: str
    ) -> RegionsResult:
        """`outline` holds points on the study area's edge. Without COUNT the ten worst are the subject."""
        plane, middles = addresses.plane, answer.suggested_xy[: _MOST_ROWS if job.count else WORST]
        figures = answer.value, answer.people, answer.cells, answer.density, answer.points
        regions = [Need(n, *row) for n, row in enumerate(np.transpose(figures).tolist(), 1)]
        sites = plane.metres(job.today.xy)
        nearest = [np.fmin.reduce(np.hypot(*(sites - middle).T), initial=np.inf) for middle in plane.metres(middles)]
        places = addresses.streets_at(middles), plane.placed(middles).tolist(), plane.degrees(middles).tolist()
        homes = job.population if isinstance(job.population, PeopleFeatures) else None
        xy, weight = (homes.xy, homes.weight) if homes else (outline, np.ones(len(outline)))
        inside = ((xy >= outline.min(axis=0)) & (xy <= outline.max(axis=0))).all(axis=1)
        box = paper.extent or views.framing(plane, xy[inside], weight[inside], middles)
        spots = list(map(Spot, *places, nearest))
        return cls(paper, regions, spots, material, job.radius_m, answer.without_site, answer.more_without, box)

    @property
    def _has_people(self) -> bool:
        return bool(self.regions) and math.isfinite(self.regions[0].people)

    def values(self) -> dict[str, Any]:
        return {"REGION_COUNT": len(self.regions)}

    def sheets(self) -> list[Sheet]:
        heads = {"priority": tr("Region"), "people": self.paper.counted.heading, "points": tr("Sites in it")}
        return [Sheet(tr("Regions"), "REGIONS", heads)]

    def _finding(self, shown: int) -> str:
        """What the first so many regions are, and how many there are like them."""
        if not shown:
            return tr("No region has any people in it.")
        site = tr("no site for {material}", material=self.material) if self.material else tr("no site")
        empty, count = sum(not region.points for region in self.regions[:shown]), number(self.without_site)
        if empty < shown:
            return tr(
                "Of the {n} worst served regions, {empty} {empty:has|have} {site}.", n=shown, empty=empty, site=site
            )
        if shown == self.without_site and not self.more_without:
            return tr("{n} {n:region has|regions have} {site}.", n=shown, site=site)
        about = {"count": tr("more than {count}", count=count) if self.more_without else count, "site": site}
        if shown == 1:
            return tr("The worst of {count} regions with {site}.", **about)
        return tr("The {n} worst of {count} regions with {site}.", n=shown, **about)

    def summary(self) -> list[str]:
        sentences = [self._finding(len(self.regions))]
        if self._has_people:
            people = [region.people for region in self.regions]
            about = {"people": round(sum(people)), "first": round(people[0])}
            sentences.append(
                tr("The listed regions have a population of {people}. The first region has {first}.", **about)
            )
        return [*sentences, _exact()] if self.regions else sentences

    def headline(self) -> list[Figure]:
        counted, shown, people = self.paper.counted, len(self.spots), [region.people for region in self.regions]
        figures: list[Figure] = [
            (number(self.without_site) + ("+" if self.more_without else ""), tr("regions with no site"))
        ]
        if self._has_people:
            figures.append(
                (counted.figure(sum(people[:shown])), tr("{people} in the {n} worst", people=counted.plural, n=shown))
            )
        if self._has_people and shown < len(people):
            figures.append((counted.figure(sum(people)), tr("in all {n} regions", n=len(people))))
        return figures

    def page(self) -> Page:
        lead = tr(
            "A region is a rectangle with the area of a square of {side} m. No two regions overlap. A region without "
            "a site can still be close to a site just outside it, so the list gives the distance to the nearest site.",
            side=self.side_m,
        )
        sections = [*([self._listed()] if self.spots else []), *self._close_ups(), *self.paper.appendix()]
        overview = View(self.box) if self.box else None
        return Page(self.paper, self._finding(len(self.spots)), lead, self.headline(), overview, sections)

    def _listed(self) -> Section:
        spots, regions, counted = self.spots, self.regions[: len(self.spots)], self.paper.counted
        columns = {tr("Region"): [" · ".join(filter(None, (str(n), spot.street))) for n, spot in enumerate(spots, 1)]}
        if np.isfinite(degrees := [spot.degrees for spot in spots]).all():
            columns[tr("Latitude, longitude")] = [f"{y:.5f}, {x:.5f}" for x, y in degrees]
        if self._has_people:
            columns[counted.heading] = [counted.figure(region.people) for region in regions]
        columns[tr("Sites in it")] = [number(region.points) for region in regions]
        if any(region.value for region in regions):
            columns[tr("Score (lower is worse)")] = [number(region.value) for region in regions]
        if math.isfinite(spots[0].nearest_m):
            columns[tr("Nearest site")] = [f"{number(round(spot.nearest_m))} m" for spot in spots]
        middle = tr("the middle of a region's homes") if self._has_people else tr("a region's middle")
        text = paragraph(
            tr(
                "The positions, and the straight-line distances to the nearest site, are measured from {middle}.",
                middle=middle,
            ),
            _exact(),
            tr("If two regions have the same score, the more densely inhabited one comes first.")
            if self._has_people
            else "",
            cut_short(len(spots), len(self.regions)),
        )
        return Section(tr("Where a site is needed first"), text, Table.of(columns))

    def _close_ups(self) -> list[Section]:
        width, height = (self.side_m * walks for walks in _CLOSE_UP)
        shown = []
        for n, spot in enumerate(self.spots[: min(4, len(self.spots)) // 2 * 2], 1):
            caption = " · ".join(filter(None, (tr("Region {n}", n=n), spot.street)))
            shown.append(View(views.box_at(np.array(spot.centre), width, height), caption))
        return [Section(tr("Close up"), views=shown)] if shown else []


def _exact() -> str:
    return tr("The search is exact. No other rectangle ranks higher.")
