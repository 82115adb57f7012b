"""An extract measured on the ground: who lives where, which containers are one site, and where more could go."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPoint, QgsPointXY, QgsProcessingException

from .... import compat
from ....bridge import log, trip
from ....engine.arrays import Floats, Mask, members
from ....engine.messages import Note
from ....engine.records.parts import SearchPart
from ....engine.records.preparing import (
    AtKerbs,
    AtPlaces,
    CandidatesAnswer,
    CandidatesJob,
    MeasureJob,
    Placing,
    Surroundings,
)
from ....i18n import tr
from ....layers import nearness
from ....layers.addresses import Addresses
from ....layers.plane import Plane
from ....layers.positions import Frame, wgs84, wkb_of
from ....layers.writing.output_layer import points
from ...places import bare_streets
from ...places.existing import ONE_SPOT_M
from ...run import Run
from ...sources.osm_features import is_container
from ...sources.provenance import place_in
from ...travel import osm, streets
from ...travel.street_rules import StreetLayer, Traffic
from . import extract, homes
from .osm_file import OsmFile, Thing, as_layer

_YARD_M, _NEAR_HOMES_M = 50.0, 100.0  # around the outermost homes; and from a kerbside candidate to the nearest


class Survey:
    """Moves the `area` and the things that were `found` into `frame`, whose unit is the metre.

    Without an `area`, the boundary goes around all homes.
    """

    def __init__(self, run: Run, file: OsmFile, found: list[list[Thing]], area: Thing | None) -> None:
        self.run, self._file = run, file
        self.place = (area and area.tags.get("name")) or place_in(str(file.path))
        self._points, all_streets, self.areas = found
        self._all_buildings = extract.buildings_among(self._points, self.areas)
        if not self._all_buildings:
            raise self._no_homes(Note("there are no buildings here."))
        sample = self._all_buildings[:: 1 + len(self._all_buildings) // 500]
        transforms = run.context.transformContext()
        self.frame = Frame(Plane.around(_middles(sample), wgs84(), transforms).crs, transforms)
        to_metres = QgsCoordinateTransform(wgs84(), self.frame.crs, transforms)
        for one in chain(*found, [area] if area else []):
            one.shape.transform(to_metres)
        self.buildings = _within(self._all_buildings, area.shape) if area else self._all_buildings
        if not self.buildings:
            raise self._no_homes(Note("there are no buildings in the area that was asked for."))
        self._xy = _middles(self.buildings)
        self.estimate = self._estimated()
        self.is_home: Mask = np.asarray(self.estimate.reason == "")
        if not self.is_home.any():
            raise self._no_homes(Note("none of its {n} buildings is a home by its tags.", n=len(self.buildings)))
        self.boundary = area or Thing("", {}, _hull(self._xy[self.is_home]))
        people, total = self.estimate.people[self.is_home], run.positive("TOTAL_PEOPLE")
        self.people: Floats = people * (total / people.sum()) if total else np.round(people, 1)

        # Streets count whole if they touch the area or its margin. Containers are points, the private ones too.
        surroundings = self.boundary.shape.buffer(run.number("MARGIN") or 0, 4)
        (near := QgsGeometry.createGeometryEngine(surroundings.constGet())).prepareGeometry()
        self.streets = [one for one in all_streets if near.intersects(one.shape.constGet())]
        self._street_layer = replace(as_layer(tr("Streets"), self.streets), crs=self.frame.crs)
        self.containers = self._as_points(is_container, surroundings)

    def _no_homes(self, why: Note) -> QgsProcessingException:
        cure = Note(
            "“Estimate demand” can make homes from a population raster, census areas or a town's total instead."
        )
        return self._file.error(why.then(cure))

    def _as_points(self, is_wanted: Callable[[osm.Tags], object], area: QgsGeometry) -> list[Thing]:
        wanted = (one for one in (*self._points, *self.areas) if is_wanted(one.tags))
        spots = (replace(one, shape=one.shape.makeValid().pointOnSurface()) for one in wanted)
        return _within([one for one in spots if not one.shape.isEmpty()], area)

    def _estimated(self) -> homes.Estimate:
        land = sorted((one for one in self.areas if homes.land_use(one.tags)), key=lambda one: -one.shape.area())
        job = MeasureJob(self.frame.wkt, self._xy, _wkb(self.buildings), zones=_wkb(land))
        measured, uses = trip.run(job), [""] * len(self.buildings)
        for zone, member in sorted(zip(measured.zone.tolist(), measured.member.tolist())):  # the smallest comes last
            uses[member] = homes.land_use(land[zone].tags)
        return homes.estimate(self.buildings, measured.area, uses, self.run.positive("AREA_PER_PERSON") or 1)

    @cached_property
    def sites(self) -> list[list[Thing]]:
        """The public containers of each."""
        public = [one for one in self.containers if not extract.is_private(one.tags)]
        if not public:
            return []
        first = nearness.Index(_middles(public)).chains(max(self.run.number("MERGE_WITHIN") or 0, ONE_SPOT_M))
        return [[public[row] for row in rows] for rows in members(first, len(public)) if len(rows)]

    @cached_property
    def plots(self) -> list[Thing]:
        """As points. Those of shops and schools lie beside the building."""
        plots = self._as_points(extract.plot_kind, self.boundary.shape)
        if not plots:
            return []
        found = self._candidates(AtPlaces(_middles(plots)))
        return [replace(one, shape=point) for one, point in zip(plots, points(found.xy))]

    def _candidates(self, placing: Placing) -> CandidatesAnswer:
        outlines = _wkb([one for one in self._all_buildings if one.shape.type() == compat.POLYGON_KIND])
        homes = self.frame.wkt, tr("Homes"), self._xy[self.is_home], self.people
        job = CandidatesJob(*homes, placing, SearchPart(0, 0), may_be_none=True, surroundings=Surroundings(outlines))
        return trip.run(job)

    def street_names(self, things: Sequence[Thing], key: str) -> list[str | None]:
        """By their tag `key`, or else the nearest street."""
        plane = Plane.around(self._xy, self.frame.crs, self.frame.transforms)
        names = [one.tags.get("name", "") * osm.has_doors(one.tags) for one in self.streets]
        nearest = Addresses(plane, self._street_layer, names, None, self._xy[:0]).streets_at(_middles(things))
        return [one.tags.get(key) or street or None for one, street in zip(things, nearest)]

    @cached_property
    def kerbs(self) -> dict[Thing, float]:
        """Each with its street's tags, and how far a truck must reverse from it."""
        with log.quiet():
            network = StreetLayer(self._street_layer, "", "")
            rules = network.rules(Traffic(streets.truck(self.run))) if self.streets else None
        if rules is None or not (has_kerb := network.kerbs(rules)).any():
            log.caveat("There is no street that a truck can use, and so no kerbside candidate.")
            return {}
        turning = _middles([one for one in self._points if one.tags.get("highway", "").startswith("turning")])
        spacing_m = self.run.positive("SPACING") or 1
        found = self._candidates(AtKerbs(_wkb(self.streets), rules, has_kerb, turning, spacing_m, _NEAR_HOMES_M))
        things = [replace(self.streets[line], shape=point) for line, point in zip(found.line, points(found.xy))]
        reverse_m = dict(zip(things, found.reverse_m.tolist()))
        return {one: reverse_m[one] for one in _within(things, self.boundary.shape)}

    def check_streets(self) -> None:
        """A caveat, if many residential streets have no building of any kind along them."""
        bare_streets.check(self.frame, self._street_layer, _middles(self._all_buildings), self.boundary.shape)


def _wkb(things: Sequence[Thing]) -> list[bytes]:
    return wkb_of([one.shape for one in things])


def _middles(things: Sequence[Thing]) -> Floats:
    centres = (one.shape.boundingBox().center() for one in things)
    return np.array([(centre.x(), centre.y()) for centre in centres]).reshape(-1, 2)


def _within(things: Sequence[Thing], area: QgsGeometry) -> list[Thing]:
    """By their middles."""
    (inside := QgsGeometry.createGeometryEngine(area.constGet())).prepareGeometry()
    return [one for one, (x, y) in zip(things, _middles(things).tolist()) if inside.intersects(QgsPoint(x, y))]


def _hull(xy: Floats) -> QgsGeometry:
    return QgsGeometry.fromMultiPointXY([QgsPointXY(*spot) for spot in xy.tolist()]).convexHull().buffer(_YARD_M, 4)
