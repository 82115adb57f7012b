"""Underserved regions."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsProcessingParameterRasterDestination, QgsRectangle, QgsUnitTypes

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import stop
from ...engine.arrays import Floats, finite_rows
from ...engine.records.parts import SearchPart
from ...engine.records.preparing import AtPlaces, CandidatesJob
from ...engine.records.regions import PeopleFeatures, PeopleRaster, RegionsAnswer, RegionsJob, TodaysPoints
from ...i18n import tr
from ...layers.addresses import Addresses
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, from_wkb, wkb_of
from ...layers.writing import symbols
from ...layers.writing.output_layer import OutputLayer, columns_of, points
from ...layers.writing.symbols import GREY, PAPER, SERVED_TODAY
from ...reports import maps
from .. import report_parameters
from ..places import demand, existing, names
from ..places.places import Places
from ..run import Run
from ..siting.layers.site_styles import todays_site
from ..tool import Tool
from ..town import buildings, population
from . import region_styles
from .region_result import Need, RegionsResult

_INDICATORS = ("SA", "PL", "IE", "IE by density")


class UnderservedRegions(Tool):
    ID, GROUP = "underservedregions", "assess"
    TITLE = "Underserved regions"
    QUESTION = "Which areas need a site first?"
    HELP = (
        "This tool needs no list of candidate sites. It lays a grid over the study area, and tries every rectangle "
        "that is about one walk across. It then ranks the rectangles that today's sites serve worst. The regions "
        "never overlap.",
        "If you give a population, empty land is never proposed, and the denser of two equal regions comes first. If "
        "you give the material fields, you can ask for one material, or weigh all materials together.",
        "The suggested points, one in each region, can be the candidates of any siting tool.",
    )
    TAGS = "gaps,accessibility,priority,grid,raster,materials,depots,waste,recycling"

    def declare(self) -> None:
        self.add_layer(
            "STUDY_AREA",
            "Study area",
            "The regions lie inside these polygons. Leave this empty to use the area around the homes.",
            compat.POLYGONS,
            optional=True,
        )
        self.add_layer("EXISTING", "Today's sites", "The collection sites that are open today.")
        self.add_number(
            "RADIUS",
            "Reach (metres)",
            "A region has the area of a square with this side. None of its sides is twice as long.",
            350,
        )
        self.add_layer(
            "DEMAND",
            "Homes (points, buildings or census areas)",
            "The people of a polygon that is larger than a cell are spread over its area. All other features count at "
            "their centre.",
            optional=True,
        )
        demand.declare_weight(self)
        self.add_layer(
            "NETWORK",
            "Streets (for the report)",
            "The streets give the regions their names, and are the background of the maps. They do not affect the "
            "search.",
            compat.LINES,
            optional=True,
        )
        self.add_choice(
            "INDICATOR",
            "Rank by",
            "The region with the lowest value comes first. The rankings by person and by density need a population.",
            [
                "Share of cells with a site (SA)",
                "Sites for each person (PL)",
                "Access to all materials (IE)",
                "Access to all materials, by population density",
            ],
        )
        existing.declare_details(self)
        self.add_number(
            "COUNT",
            "Number of regions",
            "Leave this empty to list every region that has no site. If all regions have one, the ten worst are "
            "listed.",
            whole=True,
            least=1,
            advanced=True,
        )
        self.add_number("CELL_SIZE", "Cell size (metres)", "The side of a grid cell.", 50, advanced=True)
        population.declare_raster(self, advanced=True)
        names.declare_street_name(self)
        self.add_sink("REGIONS", "Regions", "The regions, numbered by priority.", compat.POLYGONS)
        self.add_sink("SUGGESTED", "Suggested points", "A point among the people of each region.", compat.POINTS, False)
        self.add(
            QgsProcessingParameterRasterDestination("RASTER", "Indicator", optional=True, createByDefault=False),
            "For each cell, the value of the region around it.",
        )
        report_parameters.declare(self)
        self.add_values(REGION_COUNT="Regions listed")

    def work(self, run: Run) -> RegionsResult:
        area, today = _read_area(run), run.layer("EXISTING")
        frame = run.frame(area.crs)
        outline = frame.shapes(area, compat.POLYGON_KIND)
        job = RegionsJob(
            crs=frame.wkt,
            area=wkb_of(outline),
            radius_m=run.positive("RADIUS") or 0,
            cell_size_m=run.positive("CELL_SIZE") or 0,
            count=run.whole("COUNT"),
            indicator=_INDICATORS[run.choice("INDICATOR")],
            today=_read_sites(run, today, frame),
            population=_read_population(run, QgsGeometry.collectGeometry(list(filter(None, outline))), frame),
            draw_surface="RASTER" in run.outputs,
        )
        hulls = [shape.convexHull() for shape in filter(None, outline)]
        edge = np.array([(corner.x(), corner.y()) for hull in hulls for corner in hull.vertices()])
        xy = job.population.xy if isinstance(job.population, PeopleFeatures) else edge[:0]
        streets, homes = run.optional_layer("NETWORK"), run.layers.get("DEMAND")
        addresses = names.addresses(run, names.plane_of(frame, edge), streets, homes, xy)
        answer = trip.run(job)
        if "SUGGESTED" in run.outputs and homes and len(at := answer.suggested_xy):
            clearing = CandidatesJob(
                frame.wkt,
                homes.name,
                at,
                np.ones(len(at)),
                AtPlaces(at),
                SearchPart(0, 0),
                surroundings=buildings.read(run, frame),
            )
            answer = replace(answer, suggested_xy=trip.run(clearing).xy)
        return _write(run, job, answer, area, edge, addresses)


def _read_area(run: Run) -> InputLayer:
    if run.has("STUDY_AREA"):
        return run.layer("STUDY_AREA")
    if not run.has("DEMAND"):
        raise stop("Give a STUDY_AREA, or give homes (DEMAND) around which it can be drawn.")
    homes = run.layer("DEMAND")
    with log.quiet():
        xy = run.frame(homes.crs).points(homes)
    if not len(xy := xy[finite_rows(xy)]):
        raise homes.error("no feature has a usable position. Check the layer's geometry and its CRS.")
    margin = (run.positive("RADIUS") or 0) * QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, homes.crs.mapUnits())
    margin = margin / np.array([np.cos(np.radians(xy[:, 1].mean())) if homes.crs.isGeographic() else 1, 1])
    box = QgsGeometry.fromRect(QgsRectangle(*(xy.min(axis=0) - margin), *(xy.max(axis=0) + margin)))
    return InputLayer(homes.name, QgsFields(), homes.crs, fids=[0], rows=[[]], geometries=[box])


def _write(
    run: Run, job: RegionsJob, answer: RegionsAnswer, area: InputLayer, edge: Floats, addresses: Addresses
) -> RegionsResult:
    people, crs = job.population, area.crs
    weighed = isinstance(people, PeopleRaster) or (people is not None and (people.weight != 1).any())
    weight = (run.text("WEIGHT") or "people") if weighed else ""
    paper = report_parameters.paper(run, addresses.plane, weight, float(np.nansum(answer.people)))
    result = RegionsResult.of(paper, job, answer, edge, addresses, run.text("MATERIAL"))
    columns = columns_of(Need, result.regions)
    makers = {
        "SUGGESTED": lambda: OutputLayer(
            columns, compat.POINT, crs, points(answer.suggested_xy), style=region_styles.suggested
        ),
        "REGIONS": lambda: OutputLayer(
            columns, compat.POLYGON, crs, map(from_wkb, answer.outlines), style=region_styles.regions
        ),
        "TODAY": lambda: maps.dots(job.today.xy, crs, todays_site(True), tr("Today's site")),
        "HOMES": lambda: maps.dots(addresses.home_xy, crs, symbols.small_dot(SERVED_TODAY), tr("Homes")),
    }
    ground = symbols.area(PAPER, GREY, 0.25)
    report_parameters.write(run, result, makers, lambda: [*maps.streets(addresses), maps.outlines(area, ground)])
    if surface := answer.surface:
        run.outputs.file("RASTER", lambda path: region_styles.write_indicator(path, surface))
    return result


def _read_sites(run: Run, today: InputLayer, frame: Frame) -> TodaysPoints:
    by_material = _INDICATORS[run.choice("INDICATOR")].startswith("IE")
    listed = existing.read(run, today, frame, streams=() if by_material else None)
    xy, taken = listed.xy[listed.leads], listed.materials
    kinds = [taken.kinds_of([name]) for name in taken.asked]
    kinds = kinds or [[name] for name, rows in taken.accepts.items() if by_material and rows.any()]
    if kinds:
        table = np.array([listed.total(taken.taking(names)[listed.counts]) > 0 for names in kinds])
        return TodaysPoints(today.name, xy[table.any(axis=0)], table[:, table.any(axis=0)])
    if by_material:
        log.caveat("No materials are recorded, so all sites are assumed to take the same material.")
    return TodaysPoints(today.name, xy, None)


def _read_population(run: Run, outline: QgsGeometry, frame: Frame) -> PeopleFeatures | PeopleRaster | None:
    if run.has("DEMAND") and run.has("POPULATION_RASTER"):
        raise stop("Both DEMAND and POPULATION_RASTER are given. Clear one of them.")
    if (pixels := population.raster_of(run)) is not None:
        return population.read_population(pixels, outline.boundingBox(), frame)
    if not run.has("DEMAND"):
        return None
    homes = demand.read_layer(run)
    areas = all(shape.isNull() or shape.type() == compat.POLYGON_KIND for shape in homes.geometries)
    xy, weight = frame.points(homes), demand.read_weight(run, homes)
    if not areas:
        pieces = demand.spread(frame, Places(homes, "", list(homes.fids), xy), run.number("RADIUS"))
        xy, weight = pieces.places.xy, pieces.shared(weight)
    return PeopleFeatures(homes.name, xy, weight, wkb_of(frame.shapes(homes, compat.POLYGON_KIND)) if areas else None)
