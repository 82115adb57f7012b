"""Underserved regions."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingParameterRasterDestination,
    QgsRectangle,
    QgsUnitTypes,
)

from ... import compat
from ...bridge import interpreter, trip
from ...engine.arrays import finite_rows
from ...engine.records.parts import SearchPart
from ...engine.records.preparing import AtPlaces, CandidatesJob
from ...engine.records.regions import PeopleFeatures, PeopleRaster, RegionsJob, TodaysPoints
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wkb_of
from ...reports.workbook import Sheet
from .. import report_parameters
from ..places import demand, existing, names, population_raster
from ..places.places import Places
from ..run import Run
from ..siting import town_parameters
from ..tool import About, Tool
from ..town import buildings, population
from . import region_layers, region_report, region_summary
from .indicator_raster import write_indicator

_INDICATORS = ("SA", "PL", "IE", "IE by density")


class UnderservedRegions(Tool):
    ID, GROUP = "underservedregions", "assess"

    def about(self) -> About:
        return About(
            tr("Underserved regions"),
            tr("Which areas need a site first?"),
            [
                tr(
                    "Needs no list of candidates. It lays a grid over the study area, tries every rectangle about "
                    "a walk across, and ranks those that today's sites serve worst. They never overlap."
                ),
                tr(
                    "Give a population, and empty land is never proposed, and ties go to the denser region. Give "
                    "the fields that record materials, and you can ask for one of them, or weigh them all."
                ),
                tr("The suggested points, one in each region, can be the candidates of any siting tool."),
            ],
            tr("gaps,accessibility,priority,grid,raster,materials,depots,waste,recycling"),
        )

    def declare(self) -> None:
        self.add_layer(
            "STUDY_AREA",
            tr("Study area"),
            tr("Regions lie inside these polygons. Left empty, the homes' extent and a walk beyond."),
            compat.POLYGONS,
            optional=True,
        )
        self.add_layer("EXISTING", tr("Today's sites"), tr("The collection points that there are."))
        self.add_number(
            "RADIUS",
            tr("Reach (metres)"),
            tr("A region is this squared, and no side is twice as long."),
            350,
        )
        self.add_layer(
            "DEMAND",
            tr("Homes (points, buildings or census areas)"),
            tr("Polygons larger than a cell are spread by area; the rest count at their centroid."),
            optional=True,
        )
        demand.declare_weight(self)
        self.add_layer(
            "NETWORK",
            tr("Streets (for the report)"),
            tr("They name the regions and lie under the maps. The search pays them no heed."),
            compat.LINES,
            optional=True,
        )
        self.add_choice(
            "INDICATOR",
            tr("Rank by"),
            tr("The lowest comes first. PL and IE by density need a population."),
            [
                tr("Share of cells with a site (SA)"),
                tr("Sites for each person (PL)"),
                tr("Access to all materials (IE)"),
                tr("Access to all materials, by population density"),
            ],
        )
        existing.declare_details(self)
        self.add_number(
            "COUNT",
            tr("Number of regions"),
            tr("Left empty: every region with no site at all, or if there is none, the ten worst."),
            whole=True,
            least=1,
            advanced=True,
        )
        self.add_number("CELL_SIZE", tr("Cell size (metres)"), tr("The side of a grid cell."), 50, advanced=True)
        population.declare_raster(self, advanced=True)
        names.declare_street_name(self)
        self.add_sink("REGIONS", tr("Regions"), tr("The regions, numbered by priority."), compat.POLYGONS)
        self.add_sink(
            "SUGGESTED", tr("Suggested points"), tr("A point among the people of each region."), compat.POINTS, False
        )
        self.add(
            QgsProcessingParameterRasterDestination("RASTER", tr("Indicator"), optional=True, createByDefault=False),
            tr("For each cell, the value of the region around it."),
        )
        report_parameters.declare(self)
        self.add_words(SUMMARY=tr("The result in words"))
        self.add_values(REGION_COUNT=tr("Regions listed"))

    def work(self, run: Run) -> dict[str, Any]:
        interpreter.find()
        area, today = _read_area(run), run.layer("EXISTING")
        frame = town_parameters.frame_of(run, area)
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
        found = trip.run(job, run.feedback)
        if "SUGGESTED" in run.outputs and homes and len(at := found.suggested_xy):
            clearing = CandidatesJob(
                frame.wkt,
                homes.name,
                at,
                np.ones(len(at)),
                AtPlaces(at),
                SearchPart(0, 0),
                surroundings=buildings.read(run, frame),
            )
            found = replace(found, suggested_xy=trip.run(clearing, run.feedback).xy)
        run.outputs.layer("SUGGESTED", lambda: region_layers.suggested(found, frame.crs))
        run.outputs.layer("REGIONS", lambda: region_layers.regions(found, frame.crs))
        if surface := found.surface:
            run.outputs.file("RASTER", lambda path: write_indicator(path, surface))
        _report(run, region_report.Regions(job, found, area, edge, addresses, run.text("MATERIAL")))
        summary = region_summary.summary(found, run.text("MATERIAL"))
        return {"REGION_COUNT": len(found.value), "SUMMARY": "\n".join(summary)}


def _read_area(run: Run) -> InputLayer:
    if run.has("STUDY_AREA"):
        return run.layer("STUDY_AREA")
    if not run.has("DEMAND"):
        raise QgsProcessingException(tr("Give a STUDY_AREA, or homes (DEMAND) to take it from."))
    homes = run.layer("DEMAND")
    xy = town_parameters.frame_of(run, homes).quietly().points(homes)
    if not len(xy := xy[finite_rows(xy)]):
        raise homes.error(tr("no feature has a usable position. Check the layer's geometry and its CRS."))
    margin = (run.positive("RADIUS") or 0) * QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, homes.crs.mapUnits())
    box = QgsGeometry.fromRect(QgsRectangle(*(xy.min(axis=0) - margin), *(xy.max(axis=0) + margin)))
    return InputLayer(homes.name, QgsFields(), homes.crs, fids=[0], rows=[[]], geometries=[box])


def _report(run: Run, regions: region_report.Regions) -> None:
    people = regions.job.population
    weighed = isinstance(people, PeopleRaster) or (people is not None and (people.weight != 1).any())
    paper = report_parameters.paper(
        run, (run.text("WEIGHT") or "people") * bool(weighed), float(np.nansum(regions.found.people))
    )
    heads = {"priority": tr("Region"), "people": paper.counted.heading, "points": tr("Sites in it")}
    report_parameters.write(
        run,
        lambda: region_report.brief(regions, paper),
        lambda: region_report.layers(regions),
        lambda drawn: [Sheet(tr("Regions"), drawn.explained[0], heads)],
    )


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
        run.feedback.caveat(tr("No materials are recorded, so all sites count as taking the same one."))
    return TodaysPoints(today.name, xy, None)


def _read_population(run: Run, outline: QgsGeometry, frame: Frame) -> PeopleFeatures | PeopleRaster | None:
    if run.has("DEMAND") and run.has("POPULATION_RASTER"):
        raise QgsProcessingException(tr("Both DEMAND and POPULATION_RASTER are given. Clear one of them."))
    if (pixels := population.raster_of(run)) is not None:
        return population_raster.read_population(pixels, outline.boundingBox(), frame)
    if not run.has("DEMAND"):
        return None
    homes = demand.read_layer(run)
    areas = all(shape.isNull() or shape.type() == compat.POLYGON_KIND for shape in homes.geometries)
    xy, weight = frame.points(homes), demand.read_weight(run, homes)
    if not areas:
        pieces = demand.spread(run, frame, Places(homes, "", list(homes.fids), xy), run.number("RADIUS"))
        xy, weight = pieces.places.xy, pieces.shared(weight)
    return PeopleFeatures(homes.name, xy, weight, wkb_of(frame.shapes(homes, compat.POLYGON_KIND)) if areas else None)
