"""Estimate demand."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRasterLayer

from .. import compat
from ..bridge import interpreter, trip
from ..engine.arrays import Floats, Ints, Mask, Names, mask_of, totals
from ..engine.records.preparing import MeasureAnswer, MeasureJob, SpreadJob
from ..i18n import tr
from ..layers.findings import census_overlaps, crowding
from ..layers.findings.reasons import tally
from ..layers.reading import building_types, osm
from ..layers.reading.input_layer import InputLayer
from ..layers.reading.positions import Frame, wkb_of
from ..layers.reading.storeys import read_storeys
from ..layers.reading.street_tags import read_tags
from ..layers.styling import input_styles
from ..layers.writing.output_layer import OutputLayer, carrying, points, reals, texts, yielding
from .groups import places, population
from .groups.population import Zones
from .run import Run
from .tool import About, Tool

PER_BUILDING, BY_FLOOR_AREA, FROM_CENSUS = range(3)
_KINDS_LISTED, _SPREAD_M = 12, 50.0


class EstimateDemand(Tool):
    ID, GROUP = "estimatedemand", "prepare"

    def about(self) -> About:
        return About(
            tr("Estimate demand"),
            tr("How many people and how much waste, where?"),
            [
                tr(
                    "Turns buildings or areas into demand points, each with its people and the waste that they "
                    "bring between two collections. Use “people” as the weight of a siting tool, and “waste_kg” as "
                    "its load."
                ),
                tr(
                    "People come from a figure for each building, from its floor area, or from census areas: each "
                    "area's count is shared among its buildings by floor area, so that the total is kept."
                ),
                tr(
                    "Garages, shops, schools, forests and the like are left out, where the layer has OpenStreetMap's "
                    "types. Large areas, such as districts, can be spread evenly over many points."
                ),
                tr(
                    "Where buildings are missing, give a population raster, census areas or the town's total. The "
                    "people go into buildings where there are some, else along the streets, else evenly."
                ),
            ],
            tr("population,buildings,census,dasymetric,waste generation,households"),
        )

    def declare(self) -> None:
        self.add_layer(
            "BUILDINGS",
            tr("Buildings or areas"),
            tr("Polygons or points. Without any, give the people by area."),
            optional=True,
        )
        self.add_choice(
            "METHOD",
            tr("People come from"),
            tr("Floor area is the footprint times the storeys."),
            [tr("A figure for each building"), tr("Floor area"), tr("Census areas")],
        )
        self.add_formula(
            "PEOPLE", tr("People in each building"), tr("A field, a number or an expression."), "BUILDINGS", "3"
        )
        self.add_layer(
            "CENSUS", tr("Census areas"), tr("Polygons with a count of people."), compat.POLYGONS, optional=True
        )
        self.add_formula("CENSUS_PEOPLE", tr("People in each census area"), tr("A field or an expression."), "CENSUS")
        population.declare(self)
        self.add_number(
            "KG_PER_DAY", tr("Waste (kg a person a day)"), tr("All household waste, recyclable or not."), 0.7
        )
        self.add_number(
            "RECYCLABLE_SHARE", tr("Share that is brought to the sites (1 is all)"), tr("0.4 is 40 %."), 1, most=1
        )
        self.add_number("DAYS", tr("Days between collections"), tr("The waste piles up for this long."), 1)
        self.add_number(
            "AREA_PER_PERSON", tr("Floor area for each person (m²)"), tr("For people by floor area."), 40, advanced=True
        )
        self.add_formula(
            "LEVELS",
            tr("Storeys"),
            tr("A field, a number or an expression. Empty counts as 1."),
            "BUILDINGS",
            advanced=True,
        )
        self.add_flag(
            "SKIP_OUTBUILDINGS",
            tr("Leave out garages, shops and the like"),
            tr(
                "By OpenStreetMap's types and tags. Where the people in each building come from a field, only garages "
                "and sheds are left out."
            ),
            default=True,
            advanced=True,
        )
        self.add_number(
            "MIN_AREA", tr("Leave out footprints under (m²)"), tr("Small buildings are seldom homes."), 0, advanced=True
        )
        self.add_formula(
            "EXCLUDE",
            tr("Also leave out"),
            tr("A condition, such as \"use\" = 'industry'."),
            "BUILDINGS",
            advanced=True,
        )
        self.add_number(
            "KG_PER_M3", tr("Density of the waste (kg/m³)"), tr("Give it to get the volume too."), advanced=True
        )
        self.add_number(
            "SPREAD",
            tr("Spread large areas over points this far apart (metres)"),
            tr("For districts or census areas; a sixth of the reach is fine enough. Left empty, each is one point."),
            advanced=True,
        )
        self.add_sink("OUTPUT", tr("Demand"), tr("A point for each inhabited building."), compat.POINTS)
        self.add_sink("EXCLUDED", tr("Buildings left out"), tr("Each with its reason."), compat.ANY_GEOMETRY, False)
        self.add_sink(
            "EMPTY_AREAS",
            tr("Census areas without buildings"),
            tr("Their people are in no demand point."),
            compat.POLYGONS,
            False,
        )
        self.add_words(SUMMARY=tr("The result in words"))
        self.add_values(
            TOTAL_PEOPLE=tr("People in the demand points"),
            TOTAL_WASTE=tr("Their waste between collections, in kg"),
            UNPLACED_PEOPLE=tr("People in census areas without buildings"),
        )

    def work(self, run: Run) -> dict[str, Any]:
        interpreter.find()
        buildings = run.layer("BUILDINGS") if run.has("BUILDINGS") else None
        raster, streets = population.raster_of(run), run.optional_layer("NETWORK")
        frame = _frame(run, buildings or streets, raster)
        area = population.study_area(run, frame)
        zones = _zones(run, frame, area, raster, buildings or streets, buildings is not None)
        fills = not (buildings and zones and zones.is_census) or bool(streets) or run.flag("KEEP_TOTAL")
        parts, unplaced, reasons = [], zones.counts if zones else np.zeros(0), np.zeros(0, object)
        if buildings:
            housed, unplaced, reasons = _in_buildings(run, buildings, frame, area, zones, fills)
            parts.append(housed)
        if zones:
            empty = np.flatnonzero(unplaced)
            run.outputs.layer(
                "EMPTY_AREAS",
                lambda: carrying(zones.layer, [reals("unplaced", unplaced[empty] * (not fills))], rows=empty),
            )
            if fills and len(empty):
                parts.append(_without_buildings(run, frame, zones, empty, streets))
                unplaced = unplaced * [shape is None for shape in zones.shapes]

        people = np.concatenate([part.people for part in parts])
        guess, total = float(people.sum() + unplaced.sum()), run.positive("TOWN_TOTAL")
        if total and not guess:
            raise QgsProcessingException(tr("The estimate has no people, so it cannot be scaled to TOWN_TOTAL."))
        if total:
            people, unplaced = people * (total / guess), unplaced * (total / guess)
        waste = people * math.prod(run.number(name) or 0 for name in ("KG_PER_DAY", "RECYCLABLE_SHARE", "DAYS"))
        placed = np.concatenate([part.placed for part in parts])
        run.outputs.layer("OUTPUT", lambda: _demand(run, frame, parts, people, waste, placed))
        sums = {
            "TOTAL_PEOPLE": float(people.sum()),
            "TOTAL_WASTE": float(waste.sum()),
            "UNPLACED_PEOPLE": float(unplaced.sum()),
        }
        summary = [
            tr(
                "{n} demand {n:point has|points have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each "
                "collection.",
                n=len(people),
                **sums,
            )
        ]
        if total and (buildings or not zones or len(zones.counts) > 1):
            summary.append(tr("That is scaled from an estimate of {n} people.", n=round(guess)))
        if (placed != "building").any():
            spread = {kind: round(people[placed == kind].sum()) for kind in ("street", "area")}
            summary.append(tr("For lack of buildings, {street} are spread along streets and {area} evenly.", **spread))
        if reasons.any():
            summary.append(tr("Left out: {why}.", why=tally(reasons)))
        if zones and unplaced.any():
            lost = tr(
                "there is no building in {features} that can be a home, so {UNPLACED_PEOPLE} people are in no "
                "demand point. KEEP_TOTAL spreads them over their areas.",
                features=zones.layer.some(np.flatnonzero(unplaced)),
                **sums,
            )
            run.feedback.pushWarning(zones.layer.says(lost))
        return {**sums, "SUMMARY": "\n".join(summary)}


@dataclass(frozen=True, eq=False)
class _Points:
    """Demand points, each with the row of `layer` whose attributes it carries, and on what it is `placed`."""

    layer: InputLayer
    rows: Ints
    xy: Floats
    people: Floats
    floor: Floats
    placed: Names


def _frame(run: Run, first: InputLayer | None, raster: QgsRasterLayer | None) -> Frame:
    for name in () if first else filter(run.has, ("STUDY_AREA", "CENSUS")):
        return places.frame_of(run, run.layer(name))
    crs = first.crs if first else raster.crs() if raster else None
    if crs is not None:
        return Frame(crs, run.context.transformContext(), run.feedback)
    raise QgsProcessingException(
        tr("Give BUILDINGS, census areas (CENSUS), a POPULATION_RASTER, or a STUDY_AREA with its TOWN_TOTAL.")
    )


def _zones(
    run: Run,
    frame: Frame,
    area: QgsGeometry | None,
    raster: QgsRasterLayer | None,
    first: InputLayer | None,
    built: bool,
) -> Zones | None:
    """None where the people come from the buildings themselves."""
    if raster is not None and run.has("CENSUS"):
        raise QgsProcessingException(tr("Give census areas (CENSUS) or a POPULATION_RASTER, not both."))
    if raster is not None:
        shapes = list(filter(None, frame.quietly().shapes(first, *compat.KINDS))) if first else []
        extent = QgsGeometry.collectGeometry([QgsGeometry.fromRect(one.boundingBox()) for one in shapes]).boundingBox()
        return population.of_raster(raster, frame, area, extent if shapes else None)
    if run.choice("METHOD") == FROM_CENSUS or run.has("CENSUS"):
        if not (run.has("CENSUS") and run.has("CENSUS_PEOPLE")):
            raise QgsProcessingException(
                tr("People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).")
            )
        if built and run.choice("METHOD") != FROM_CENSUS:
            run.feedback.pushWarning(tr("Census areas are given, so the people come from them, whatever METHOD says."))
        return population.of_census(run, frame, area)
    if built:
        return None
    if area is None or not run.has("TOWN_TOTAL"):
        raise QgsProcessingException(
            tr("Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.")
        )
    return population.of_town(area, frame)


def _in_buildings(
    run: Run, buildings: InputLayer, frame: Frame, area: QgsGeometry | None, zones: Zones | None, fills: bool
) -> tuple[_Points, Floats, Names]:
    """Also each zone's people who found no building, and why each building is left out."""
    spacing_m, xy = run.positive("SPREAD"), frame.points(buildings)
    shapes = wkb_of(frame.quietly().shapes(buildings, *compat.KINDS))
    outlines = zones.shapes if zones else [area] * (area is not None)
    measured = trip.run(MeasureJob(frame.wkt, xy, shapes, zones=wkb_of(outlines)), run.feedback)
    footprint, levels = measured.area, run.formula("LEVELS")
    figure = None if zones or run.choice("METHOD") == BY_FLOOR_AREA else run.required_formula("PEOPLE")
    reasons = _reasons(run, buildings, xy, footprint, bool(figure and figure.reads_fields(buildings)))
    homes, unplaced = reasons == "", np.zeros(0)
    storeys = read_storeys(levels, buildings, homes) if levels else np.ones(len(buildings))
    floor, doubts = footprint * storeys, []
    if outlines:
        outside = tr("in no census area") if zones and zones.is_census else tr("where nobody is counted")
        reasons[homes & ~mask_of(measured.member, len(homes))] = outside if zones else tr("outside the study area")
    if zones:
        people, housed = _shared_out(zones.counts, measured, np.where(footprint > 0, floor, storeys), homes)
        unplaced, held = zones.counts * ~housed, homes[measured.member]
        if zones.is_census:
            room = totals(
                measured.zone, (crowding.floor_or_guess(floor, footprint) * homes)[measured.member], len(housed)
            )
            doubts = crowding.of_census(zones.layer, zones.counts, room, measured.among)
            doubts += census_overlaps.of_census(
                zones.layer, zones.shapes, zones.counts, measured.zone[held], measured.member[held]
            )
    elif figure:
        people = figure.amounts(buildings, blank=0)
        doubts = crowding.of_figures(buildings, people, floor, homes)
    elif (footprint > 0).any():
        people = floor / (run.positive("AREA_PER_PERSON") or 1)
    else:
        raise buildings.error(tr("floor area needs polygons. Give a figure for each building instead."))

    kept, out = np.flatnonzero(reasons == ""), np.flatnonzero(reasons != "")
    if not len(kept):
        nothing = tr(
            "every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.",
            why=tally(reasons),
        )
        if not (zones and fills):
            raise buildings.error(nothing)
        doubts.append(buildings.says(nothing))
    lived_in, by_floor = (reasons == "") & (people > 0), not (zones or figure)
    for doubt in doubts + crowding.of_size(buildings, footprint, lived_in, by_floor, bool(spacing_m)):
        run.feedback.pushWarning(doubt)
    at, rows, share = xy[kept], kept, np.ones(len(kept))
    if spacing_m and len(kept):
        spread = trip.run(SpreadJob(frame.wkt, at, [shapes[row] for row in kept], spacing_m), run.feedback)
        at, rows, share = spread.xy, kept[spread.of], spread.share
    run.outputs.layer("EXCLUDED", lambda: carrying(buildings, [texts("reason", reasons[out].tolist())], xy, out))
    floor = np.where(footprint > 0, floor, np.nan)[rows] * share
    return _Points(buildings, rows, at, people[rows] * share, floor, np.full(len(rows), "building")), unplaced, reasons


def _without_buildings(run: Run, frame: Frame, zones: Zones, empty: Ints, streets: InputLayer | None) -> _Points:
    """Along the streets that homes are likely on, and else evenly."""
    shapes = {row: shape for row in empty.tolist() if (shape := zones.shapes[row]) is not None}
    middles = (shape.makeValid().pointOnSurface().boundingBox().center() for shape in shapes.values())
    xy, lines = np.array([(middle.x(), middle.y()) for middle in middles]).reshape(-1, 2), []
    if streets:
        lived_on = read_tags(streets).each(osm.is_lived_on)
        lines = wkb_of(list(compress(frame.shapes(streets, compat.LINE_KIND), lived_on)))
    job = SpreadJob(frame.wkt, xy, wkb_of(list(shapes.values())), run.positive("SPREAD") or _SPREAD_M, lines)
    spread = trip.run(job, run.feedback)
    rows, placed = np.array(list(shapes), int)[spread.of], np.where(spread.on_street, "street", "area")
    layer = zones.layer if not run.has("BUILDINGS") else InputLayer.of_points("", frame.crs, zones.layer.geometries)
    return _Points(layer, rows, spread.xy, zones.counts[rows] * spread.share, np.full(len(rows), np.nan), placed)


def _demand(run: Run, frame: Frame, parts: list[_Points], people: Floats, waste: Floats, placed: Names) -> OutputLayer:
    columns = [reals("people", people), reals("waste_kg", np.round(waste, 9))]
    if density := run.positive("KG_PER_M3"):
        columns.append(reals("waste_m3", waste / density))
    columns.append(reals("floor_m2", np.concatenate([part.floor for part in parts])))
    if (placed != "building").any():
        columns.append(yielding(texts("placed", placed.tolist())))
    kept = ((part.layer, row) for part in parts for row in part.rows.tolist())
    xy, layers = np.concatenate([part.xy for part in parts]), [part.layer for part in parts]
    return OutputLayer(columns, compat.POINT, frame.crs, points(xy), layers, kept, input_styles.demand)


def _reasons(run: Run, buildings: InputLayer, xy: Floats, footprint: Floats, counted: bool) -> Any:
    """Why each building is left out, or "". Where people are `counted`, a school may have its caretaker."""
    reasons = np.full(len(buildings), "", object)
    reasons[(footprint > 0) & (footprint < (run.number("MIN_AREA") or 0))] = tr("too small")
    if run.flag("SKIP_OUTBUILDINGS"):
        uses = building_types.read_uses(buildings)
        reasons[uses.use == building_types.OUTBUILDING] = tr("garage or shed")
        others = {building_types.OTHER_USE: tr("not residential"), building_types.NO_BUILDING: tr("no building")}
        for use, reason in others.items():
            if not counted and (rows := uses.use == use).any():
                reasons[rows] = reason
                kinds = [kind or tr("untagged") for kind in uses.told_by[rows]]
                run.feedback.pushInfo(
                    buildings.says(
                        tr("left out as “{reason}”: {kinds}.", reason=reason, kinds=tally(kinds, _KINDS_LISTED))
                    )
                )
    if exclude := run.formula("EXCLUDE"):
        reasons[exclude.picks(buildings)] = tr("by the condition")
    reasons[np.isnan(xy[:, 0])] = tr("no usable position")
    return reasons


def _shared_out(counts: Floats, measured: MeasureAnswer, size: Floats, homes: Mask) -> tuple[Floats, Mask]:
    """Each building's people, and the areas that have a building to put theirs in."""
    zone, member = measured.zone, measured.member
    size = (size * homes)[member]
    total = totals(zone, size, len(counts))
    return totals(member, counts[zone] * size / np.where(total > 0, total, 1)[zone], len(homes)), total > 0
