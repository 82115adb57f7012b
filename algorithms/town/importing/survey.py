"""An extract measured on the ground: who lives where, which containers are one site, and where more could go."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, compress
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPoint, QgsPointXY, QgsProcessingException, QgsRectangle

from .... import compat
from ....bridge import log, trip
from ....engine.arrays import Floats, Mask, members
from ....engine.messages import Note
from ....engine.records.parts import SearchPart, StreetRules, StreetsPart
from ....engine.records.preparing import (
    AtKerbs,
    AtPlaces,
    CandidatesAnswer,
    CandidatesJob,
    KerbJob,
    Placing,
    Surroundings,
)
from ....i18n import tr
from ....layers import nearness
from ....layers.addresses import Addresses
from ....layers.plane import Plane
from ....layers.positions import Frame, box_middles, prepared, wgs84, wkb_of
from ....layers.writing.output_layer import points
from ...places import bare_streets
from ...places.existing import ONE_SPOT_M
from ...run import Run
from ...sources import osm_extract, osm_homes, osm_sites
from ...sources.osm_extract import Extract, Thing, as_layer
from ...sources.osm_sites import plot_kind
from ...sources.provenance import place_in
from ...travel import osm, streets
from ...travel.street_rules import StreetLayer, for_truck

_ONE_PLACE_M = 10.0  # candidates that are nearer to each other would share the room for containers
_YARD_M, _NEAR_HOMES_M = 50.0, 100.0  # around the outermost homes; and from a kerbside candidate to the nearest
_LIVED_IN = 0.1
_WIDEST_DEGREES = 0.5  # by which an area may reach beyond the buildings, before it is cut down to fit one UTM zone


class Survey:
    """Moves the `area` and the things of the `extract` into `frame`, whose unit is the metre.

    Without an `area`, the boundary goes around all homes. The `margins` are for everything, and for trucks' roads.
    """

    def __init__(
        self, run: Run, file: Path, extract: Extract, area: Thing | None, margins: tuple[float, float]
    ) -> None:
        self.run, self._file = run, file
        self.place = (area and area.tags.get("name")) or place_in(str(file))
        self._points, self.areas, all_streets = extract.points, extract.areas, extract.streets
        self._all_buildings, containers = osm_homes.buildings(extract), osm_sites.containers(extract)
        if not self._all_buildings:
            raise self._no_homes(Note("there are no buildings here."))
        sample = self._all_buildings[:: 1 + len(self._all_buildings) // 500]
        transforms = run.context.transformContext()
        self.frame = Frame(Plane.around(_middles(sample), wgs84(), transforms).crs, transforms)
        to_metres = QgsCoordinateTransform(wgs84(), self.frame.crs, transforms)
        area = area and _near(area, self._all_buildings)
        for one in chain(self._points, self.areas, all_streets, containers, [area] if area else []):
            one.shape.transform(to_metres)
        self.buildings = _within(self._all_buildings, area.shape) if area else self._all_buildings
        if not self.buildings:
            raise self._no_homes(Note("there are no buildings in the area that was asked for."))
        self._xy = _middles(self.buildings)
        in_metres, m2_a_person = replace(extract, crs=self.frame.crs), run.positive("AREA_PER_PERSON") or 1
        self.estimate = osm_homes.estimate(in_metres, self.buildings, transforms, m2_a_person)
        self.is_home: Mask = np.asarray(self.estimate.reason == "")
        if not self.is_home.any():
            raise self._no_homes(Note("none of its {n} buildings is a home by its tags.", n=len(self.buildings)))
        self.boundary = area or Thing("", {}, _hull(self._xy[self.is_home]))
        people, total = self.estimate.people[self.is_home], run.positive("TOTAL_PEOPLE")
        self.people: Floats = people * (total / people.sum()) if total else np.round(people, 1)

        surroundings, region = (self.boundary.shape.buffer(metres, 4) for metres in margins)
        near, far = prepared(surroundings), prepared(region)
        self.streets = [
            one for one in all_streets if (far if _is_for_trucks(one) else near).intersects(one.shape.constGet())
        ]
        self._street_layer = as_layer(tr("Streets"), self.streets, crs=self.frame.crs)
        self.containers = _within(containers, surroundings)

    def _no_homes(self, why: Note) -> QgsProcessingException:
        cure = Note(
            "“Estimate demand” can make homes from a population raster, census areas or a town's total instead."
        )
        return osm_extract.error(self._file, why.then(cure))

    def are_lived_in(self, areas: list[Thing]) -> bool:
        """Whether they hold a fair part of the homes. Mountain pastures have boundaries too."""
        homes = list(compress(self.buildings, self.is_home))
        whole = QgsGeometry.unaryUnion([one.shape.makeValid() for one in areas])
        return bool(areas) and len(_within(homes, whole)) >= _LIVED_IN * len(homes)

    @cached_property
    def sites(self) -> list[list[Thing]]:
        """The containers of each."""
        if not (public := self.containers):
            return []
        first = nearness.Index(_middles(public)).chains(max(self.run.number("MERGE_WITHIN") or 0, ONE_SPOT_M))
        return [[public[row] for row in rows] for rows in members(first, len(public)) if len(rows)]

    @cached_property
    def _network(self) -> tuple[StreetLayer, StreetRules] | None:
        """With the truck's rules; None if it may use no street."""
        if not self.streets:
            return None
        network, rules = for_truck(self._street_layer, streets.truck(self.run))
        return (network, rules) if rules.directions.any() else None

    @cached_property
    def plots(self) -> list[Thing]:
        """As points that a truck gets to. Those of shops and schools lie beside the building."""
        plots = _within([one for one in (*self._points, *self.areas) if plot_kind(one.tags)], self.boundary.shape)
        plots = [replace(one, shape=one.shape.makeValid()) for one in plots]
        if not plots:
            return []
        xy = self._candidates(AtPlaces(box_middles(plot.shape.pointOnSurface() for plot in plots))).xy
        if self._network:
            _, rules = self._network
            reach_m, part = streets.USUAL_TRUCK_REACH_M, StreetsPart("", _wkb(self.streets), rules, None, 0, 0)
            found = trip.run(KerbJob(self.frame.wkt, np.concatenate([xy, xy]), _wkb(plots), part, reach_m))
            (edge_far, point_far), at_edge = np.isinf(found.metres).reshape(2, -1), found.xy[: len(xy)]
            if (far := edge_far & point_far).any():
                log.tell(
                    "Candidates that are left out, because no truck gets within {metres} m: {n}.",
                    metres=reach_m,
                    n=far.sum(),
                )
            plots, xy = list(compress(plots, ~far)), np.where(point_far[:, None], at_edge, xy)[~far]
        first = nearness.Index(nearness.in_metres(self.frame, xy, self._xy)[0]).chains(_ONE_PLACE_M)
        return [replace(plots[row], shape=point) for row, point in enumerate(points(xy)) if first[row] == row]

    def _candidates(self, placing: Placing) -> CandidatesAnswer:
        outlines = _wkb([one for one in self._all_buildings if one.shape.type() == compat.POLYGON_KIND])
        homes = self.frame.wkt, tr("Homes"), self._xy[self.is_home], self.people
        job = CandidatesJob(*homes, placing, SearchPart(0, 0), may_be_none=True, surroundings=Surroundings(outlines))
        return trip.run(job)

    @cached_property
    def _addresses(self) -> Addresses:
        plane = Plane.around(self._xy, self.frame.crs, self.frame.transforms)
        names = [street.tags.get("name", "") if osm.has_doors(street.tags) else "" for street in self.streets]
        return Addresses(plane, self._street_layer, names, None, self._xy[:0])

    def street_names(self, things: Sequence[Thing], key: str) -> list[str | None]:
        """By their tag `key`, or else the nearest street."""
        nearest = self._addresses.streets_at(_middles(things))
        return [one.tags.get(key) or street or None for one, street in zip(things, nearest)]

    @cached_property
    def kerbs(self) -> dict[Thing, float]:
        """Each with its street's tags, and how far a truck must reverse from it."""
        if not self._network or not (has_kerb := self._network[0].kerbs(self._network[1])).any():
            log.caveat("There is no street that a truck can use, and so no kerbside candidate.")
            return {}
        spacing_m = self.run.positive("SPACING") or 1
        found = self._candidates(AtKerbs(_wkb(self.streets), self._network[1], has_kerb, spacing_m, _NEAR_HOMES_M))
        things = [replace(self.streets[line], shape=point) for line, point in zip(found.line, points(found.xy))]
        reverse_m = dict(zip(things, found.reverse_m.tolist()))
        if self.plots and things:
            plots, kerbs = nearness.in_metres(self.frame, _middles(self.plots), found.xy)
            things = list(compress(things, nearness.Index(plots).nearest(kerbs, _ONE_PLACE_M) < 0))
        return {one: reverse_m[one] for one in _within(things, self.boundary.shape)}

    def check_streets(self) -> None:
        """A caveat, if many residential streets have no building of any kind along them."""
        bare_streets.check(self.frame, self._street_layer, _middles(self._all_buildings), self.boundary.shape)


def _is_for_trucks(street: Thing) -> bool:
    """Whether a route may need it on its way through."""
    roads = osm.classes(street.tags)
    return osm.TRUCK.roads.issuperset(roads) and not osm.is_access_road(street.tags)


def _near(area: Thing, buildings: Sequence[Thing]) -> Thing:
    """Cut down, if it reaches far beyond all buildings."""
    xy = _middles(buildings)
    box = QgsRectangle(*xy.min(axis=0) - _WIDEST_DEGREES, *xy.max(axis=0) + _WIDEST_DEGREES)
    return area if box.contains(area.shape.boundingBox()) else replace(area, shape=area.shape.clipped(box))


def _wkb(things: Sequence[Thing]) -> list[bytes]:
    return wkb_of(thing.shape for thing in things)


def _middles(things: Sequence[Thing]) -> Floats:
    return box_middles(thing.shape for thing in things)


def _within(things: Sequence[Thing], area: QgsGeometry) -> list[Thing]:
    """By their middles."""
    inside = prepared(area)
    return [one for one, (x, y) in zip(things, _middles(things).tolist()) if inside.intersects(QgsPoint(x, y))]


def _hull(xy: Floats) -> QgsGeometry:
    return QgsGeometry.fromMultiPointXY([QgsPointXY(*spot) for spot in xy.tolist()]).convexHull().buffer(_YARD_M, 4)
