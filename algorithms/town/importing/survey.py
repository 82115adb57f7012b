"""An extract measured on the ground: who lives where, which containers are one site, and where more could go."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProcessingException,
)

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
from ....layers.positions import Frame, wkb_of
from ...places import bare_streets
from ...places.existing import ONE_SPOT_M
from ...travel import osm
from ...travel.street_rules import StreetLayer, Traffic
from . import extract, homes
from .extract import Extract
from .osm_file import Thing, as_layer

_YARD_M, _NEAR_HOMES_M = 50.0, 100.0  # around the outermost homes; and from a kerbside candidate to the nearest


@dataclass(frozen=True)
class Settings:
    total_people: float | None
    m2_a_person: float
    merge_m: float
    spacing_m: float
    margin_m: float
    truck: osm.Profile


class Survey:
    """Its things are in `frame`, whose unit is the metre. Without an `area`, the boundary goes around all homes."""

    def __init__(
        self, extract: Extract, area: Thing | None, settings: Settings, transforms: QgsCoordinateTransformContext
    ) -> None:
        self._extract, self.settings = extract, settings
        if not extract.buildings:
            raise self._no_homes(Note("there are no buildings here."))
        degrees = as_layer("", []).crs
        self._plane = Plane.around(
            _middles(extract.buildings[:: 1 + len(extract.buildings) // 500]), degrees, transforms
        )
        self.frame = Frame(self._plane.crs, transforms)
        self._to_metres = QgsCoordinateTransform(degrees, self.frame.crs, transforms)
        self._all_buildings = self.placed(extract.buildings)
        outline = self.placed([area])[0] if area else None
        self.buildings = _within(self._all_buildings, outline.shape) if outline else self._all_buildings
        if not self.buildings:
            raise self._no_homes(Note("there are no buildings in the area that was asked for."))
        self._xy = _middles(self.buildings)
        self.estimate = self._estimated()
        self.is_home: Mask = np.asarray(self.estimate.reason == "")
        if not self.is_home.any():
            raise self._no_homes(Note("none of its {n} buildings is a home by its tags.", n=len(self.buildings)))
        self.boundary = outline or Thing("", {}, _hull(self._xy[self.is_home]))
        self._surroundings = self.boundary.shape.buffer(settings.margin_m, 4)

    def _no_homes(self, why: Note) -> QgsProcessingException:
        cure = Note(
            "“Estimate demand” can make homes from a population raster, census areas or a town's total instead."
        )
        return self._extract.file.error(why.then(cure))

    def placed(self, things: Sequence[Thing]) -> list[Thing]:
        shapes = [QgsGeometry(one.shape) for one in things]
        for shape in shapes:
            shape.transform(self._to_metres)
        return [Thing(one.id, one.tags, shape) for one, shape in zip(things, shapes)]

    def _estimated(self) -> homes.Estimate:
        land = sorted(self.placed(self._extract.land), key=lambda one: -one.shape.area())
        job = MeasureJob(self.frame.wkt, self._xy, _wkb(self.buildings), zones=_wkb(land))
        measured, uses = trip.run(job), [""] * len(self.buildings)
        for zone, member in sorted(zip(measured.zone.tolist(), measured.member.tolist())):  # the smallest comes last
            uses[member] = homes.land_use(land[zone].tags)
        return homes.estimate(self.buildings, measured.area, uses, self.settings.m2_a_person)

    @cached_property
    def people(self) -> Floats:
        people, total = self.estimate.people[self.is_home], self.settings.total_people
        return people * (total / people.sum()) if total else np.round(people, 1)

    @cached_property
    def streets(self) -> list[Thing]:
        """Whole ways, as far as they touch the area or its margin."""
        (near := QgsGeometry.createGeometryEngine(self._surroundings.constGet())).prepareGeometry()
        return [one for one in self.placed(self._extract.streets) if near.intersects(one.shape.constGet())]

    @cached_property
    def containers(self) -> list[Thing]:
        """As points; the private ones too."""
        return _within(_as_points(self.placed(self._extract.containers)), self._surroundings)

    @cached_property
    def sites(self) -> list[list[Thing]]:
        """The public containers of each."""
        public = [one for one in self.containers if not extract.is_private(one.tags)]
        if not public:
            return []
        first = nearness.Index(_middles(public)).chains(max(self.settings.merge_m, ONE_SPOT_M))
        return [[public[row] for row in rows] for rows in members(first, len(public)) if len(rows)]

    @cached_property
    def plots(self) -> list[Thing]:
        """As points. Those of shops and schools lie beside the building."""
        plots = _within(_as_points(self.placed(self._extract.plots)), self.boundary.shape)
        if not plots:
            return []
        found = self._candidates(AtPlaces(_middles(plots)))
        return [
            Thing(one.id, one.tags, QgsGeometry.fromPointXY(QgsPointXY(*xy)))
            for one, xy in zip(plots, found.xy.tolist())
        ]

    def _candidates(self, placing: Placing) -> CandidatesAnswer:
        outlines = _wkb([one for one in self._all_buildings if one.shape.type() == compat.POLYGON_KIND])
        homes = self.frame.wkt, tr("Homes"), self._xy[self.is_home], self.people
        job = CandidatesJob(*homes, placing, SearchPart(0, 0), may_be_none=True, surroundings=Surroundings(outlines))
        return trip.run(job)

    @cached_property
    def areas(self) -> list[Thing]:
        return self.placed(self._extract.areas)

    def street_names(self, things: Sequence[Thing]) -> list[str]:
        """By their address, or else the nearest street."""
        layer, plane = as_layer("", self.streets), Plane.around(self._xy, self.frame.crs, self.frame.transforms)
        layer.crs = self.frame.crs
        names = [one.tags.get("name", "") * osm.has_doors(one.tags) for one in self.streets]
        nearest = Addresses(plane, layer if names else None, names, None, self._xy[:0]).streets_at(_middles(things))
        return [one.tags.get("addr:street") or street for one, street in zip(things, nearest)]

    @cached_property
    def kerbs(self) -> list[tuple[Thing, float]]:
        """Each with its street's tags, and how far a truck must reverse from it."""
        with log.quiet():
            network = StreetLayer(as_layer(tr("Streets"), self.streets), "", "")
            rules = network.rules(Traffic(self.settings.truck)) if self.streets else None
        if rules is None or not network.kerbs(rules).any():
            log.caveat("There is no street that a truck can use, and so no kerbside candidate.")
            return []
        turning = _middles(self.placed(self._extract.turning))
        placing = AtKerbs(
            _wkb(self.streets), rules, network.kerbs(rules), turning, self.settings.spacing_m, _NEAR_HOMES_M
        )
        found = self._candidates(placing)
        things = [
            Thing(self.streets[line].id, self.streets[line].tags, QgsGeometry.fromPointXY(QgsPointXY(*xy)))
            for xy, line in zip(found.xy.tolist(), found.line.tolist())
        ]
        reverse_m = dict(zip(things, found.reverse_m.tolist()))
        return [(one, reverse_m[one]) for one in _within(things, self.boundary.shape)]

    def check_streets(self) -> None:
        """A caveat, if many residential streets have no building of any kind along them."""
        streets = as_layer("", self.streets)
        streets.crs = self.frame.crs
        bare_streets.check(self.frame, streets, _middles(self._all_buildings), self.boundary.shape)


def _wkb(things: Sequence[Thing]) -> list[bytes]:
    return wkb_of([one.shape for one in things])


def _middles(things: Sequence[Thing]) -> Floats:
    centres = (one.shape.boundingBox().center() for one in things)
    return np.array([(centre.x(), centre.y()) for centre in centres]).reshape(-1, 2)


def _as_points(things: Sequence[Thing]) -> list[Thing]:
    points = (Thing(one.id, one.tags, one.shape.makeValid().pointOnSurface()) for one in things)
    return [one for one in points if not one.shape.isEmpty()]


def _within(things: Sequence[Thing], area: QgsGeometry) -> list[Thing]:
    """By their middles."""
    (inside := QgsGeometry.createGeometryEngine(area.constGet())).prepareGeometry()
    return [one for one, (x, y) in zip(things, _middles(things).tolist()) if inside.intersects(QgsPoint(x, y))]


def _hull(xy: Floats) -> QgsGeometry:
    return QgsGeometry.fromMultiPointXY([QgsPointXY(*spot) for spot in xy.tolist()]).convexHull().buffer(_YARD_M, 4)
