"""Estimate demand."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry, QgsRasterLayer

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ...engine.arrays import Floats, Names
from ...engine.messages import Note
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame
from ...layers.writing.output_layer import OutputLayer, carrying, points, reals, texts
from ..places import bare_streets
from ..result import Tally, tally
from ..run import Run
from ..tool import Tool
from . import housing, population, town_styles
from .population import Zones


class EstimateDemand(Tool):
    ID, GROUP = "estimatedemand", "prepare"
    TITLE = "Estimate demand"
    QUESTION = "How many people and how much waste, where?"
    HELP = (
        "Turns buildings or areas into homes. Each home has its people, and the waste that they bring between two "
        "collections. In a siting tool, use “people” as the weight and “waste_kg” as the load.",
        "The people can come from a figure for each building, from its floor area, or from census areas. The count of "
        "a census area is shared among its buildings by floor area, so the total stays the same.",
        "Garages, shops, schools, forests and the like are left out, where the layer has OpenStreetMap's "
        "types. Large areas, such as districts, can be spread evenly over many points.",
        "Where buildings are missing, give a population raster, census areas or the town's total. The people are put "
        "into buildings where there are some. Elsewhere they are spread along the streets, or evenly.",
    )
    TAGS = "population,buildings,census,dasymetric,waste generation,households"
    ONLY_FOR = "METHOD", {("PEOPLE",): (0, 2), ("AREA_PER_PERSON",): (1,), ("CENSUS",): (2,)}

    def declare(self) -> None:
        self.add_layer(
            "BUILDINGS",
            "Buildings or areas",
            "Polygons or points. If you have none, give the people by area.",
            optional=True,
        )
        self.add_choice(
            "METHOD",
            "People come from",
            "The floor area is the footprint times the storeys. If you leave this empty, census areas are used if "
            "there are any. Otherwise the people of each building are used if they are known, and else the floor area "
            "if the storeys are known.",
            ["A figure for each building", "Floor area", "Census areas"],
            default=None,
        )
        self.add_formula(
            "PEOPLE",
            "People in each building",
            "A field, a number or an expression. Leave this empty to use a field such as “people”, or else 3.",
            "BUILDINGS",
        )
        self.add_layer("CENSUS", "Census areas", "Polygons with a count of people.", compat.POLYGONS, optional=True)
        self.add_formula("CENSUS_PEOPLE", "People in each census area", "A field or an expression.", "CENSUS")
        population.declare_raster(self)
        self.add_number("TOWN_TOTAL", "People in the whole town", "The estimate is scaled to this total.")
        self.add_layer(
            "STUDY_AREA",
            "Study area",
            "Only the people inside this area count. A pixel or a census area on its edge counts with the share that "
            "lies inside.",
            compat.POLYGONS,
            optional=True,
        )
        self.add_layer(
            "NETWORK",
            "Streets, for where buildings are missing",
            "The people of an area with no home are spread along its streets.",
            compat.LINES,
            optional=True,
        )
        self.add_flag(
            "KEEP_TOTAL",
            "Spread the people of census areas without buildings",
            "With streets, with a raster or without any buildings, these people are always spread.",
            default=True,
            optional=True,
            advanced=True,
        )
        self.add_number("KG_PER_DAY", "Waste (kg a person a day)", "All household waste, recyclable or not.", 0.7)
        self.add_number("RECYCLABLE_SHARE", "Share that is brought to the sites (1 is all)", "0.4 is 40 %.", 1, most=1)
        self.add_number("DAYS", "Days between collections", "The waste piles up for this long.", 1)
        self.add_number(
            "AREA_PER_PERSON",
            "Floor area for each person (m²)",
            "This is used when the people come from the floor area.",
            40,
            advanced=True,
        )
        self.add_formula(
            "LEVELS",
            "Storeys",
            "Leave this empty to use a field such as “building:levels”. A building without a figure gets the median "
            "of its type.",
            "BUILDINGS",
            advanced=True,
        )
        self.add_flag(
            "SKIP_OUTBUILDINGS",
            "Leave out garages, shops and the like",
            "This goes by OpenStreetMap's types and tags. If the people of each building come from a field, only "
            "garages and sheds are left out.",
            default=True,
            advanced=True,
        )
        self.add_number(
            "MIN_AREA", "Leave out footprints under (m²)", "Small buildings are seldom homes.", 0, advanced=True
        )
        self.add_formula(
            "EXCLUDE", "Also leave out", "A condition, such as \"use\" = 'industry'.", "BUILDINGS", advanced=True
        )
        self.add_number(
            "KG_PER_M3",
            "Density of the waste (kg/m³)",
            "Give the density to get the volume of the waste too.",
            advanced=True,
        )
        self.add_number(
            "SPREAD",
            "Spread large areas over points this far apart (metres)",
            "A sixth of the reach is fine enough. Leave this empty to use 50 m, for areas of more than a hectare.",
            advanced=True,
        )
        self.add_sink("OUTPUT", "Homes", "A point for each inhabited building.", compat.POINTS)
        housing.declare_excluded(self)
        self.add_sink(
            "EMPTY_AREAS",
            "Census areas without buildings",
            "The people of these areas are in no home.",
            compat.POLYGONS,
            False,
        )
        self.add_values(
            TOTAL_PEOPLE="People in the homes",
            TOTAL_WASTE="Waste between two collections, in kg",
            UNPLACED_PEOPLE="People in census areas without buildings",
        )

    def work(self, run: Run) -> Tally:
        buildings = run.layer("BUILDINGS") if run.has("BUILDINGS") else None
        raster, streets = population.raster_of(run), run.optional_layer("NETWORK")
        frame = _frame(run, buildings or streets, raster)
        area = frame.union(run.layer("STUDY_AREA")) if run.has("STUDY_AREA") else None
        zones = _zones(run, frame, area, raster, buildings or streets)
        fills = not (buildings and zones and zones.is_census) or bool(streets) or run.flag("KEEP_TOTAL")
        parts, unplaced, reasons = [], zones.counts if zones else np.zeros(0), np.zeros(0, object)
        if buildings:
            housed, unplaced, reasons = housing.in_buildings(run, buildings, frame, area, zones, fills)
            parts.append(housed)
        empty = np.flatnonzero(unplaced)
        if zones and fills and len(empty):
            parts.append(housing.without_buildings(run, frame, zones, empty, streets))
            unplaced = unplaced * [shape is None for shape in zones.shapes]

        people = np.concatenate([part.people for part in parts])
        guess, total = float(people.sum() + unplaced.sum()), run.positive("TOWN_TOTAL")
        if total and not guess:
            raise stop("The estimate has no people, so it cannot be scaled to TOWN_TOTAL.")
        if total:
            people, unplaced = people * (total / guess), unplaced * (total / guess)
        if zones:
            run.outputs.layer(
                "EMPTY_AREAS", lambda: carrying(zones.layer, [reals("unplaced", unplaced[empty])], rows=empty)
            )
        waste = people * math.prod(run.number(name) or 0 for name in ("KG_PER_DAY", "RECYCLABLE_SHARE", "DAYS"))
        placed = np.concatenate([part.placed for part in parts])
        run.outputs.layer("OUTPUT", lambda: _demand(run, frame, parts, people, waste, placed))
        if streets and buildings and not zones:
            xy = frame.points(buildings)
            bare_streets.check(frame, streets, xy, area or xy)
        sums = {
            "TOTAL_PEOPLE": float(people.sum()),
            "TOTAL_WASTE": float(waste.sum()),
            "UNPLACED_PEOPLE": float(unplaced.sum()),
        }
        summary = [
            Note(
                "{n} {n:home has|homes have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each collection.",
                n=len(people),
                **sums,
            )
        ]
        if total and (buildings or not zones or len(zones.counts) > 1):
            summary.append(Note("That is scaled from an estimate of {n} people.", n=round(guess)))
        if (placed != "building").any():
            spread = {kind: round(people[placed == kind].sum()) for kind in ("street", "area")}
            summary.append(
                Note(
                    "Because buildings are missing, {street} people are spread along streets and {area} evenly.",
                    **spread,
                )
            )
        if reasons.any():
            summary.append(Note("Left out: {why}.", why=tally(reasons)))
        if zones and unplaced.any():
            zones.layer.caveat(
                "no building in {features} can be a home, so {UNPLACED_PEOPLE} people are not counted. KEEP_TOTAL "
                "spreads them over their areas.",
                features=zones.layer.some(np.flatnonzero(unplaced)),
                **sums,
            )
        return Tally(sums, summary)


def _frame(run: Run, first: InputLayer | None, raster: QgsRasterLayer | None) -> Frame:
    if first is None and (name := next(filter(run.has, ("STUDY_AREA", "CENSUS")), None)):
        first = run.layer(name)
    if first:
        return run.frame(first.crs)
    if raster:
        return run.frame(raster.crs())
    raise stop("Give BUILDINGS, census areas (CENSUS), a POPULATION_RASTER, or a STUDY_AREA with its TOWN_TOTAL.")


def _zones(
    run: Run, frame: Frame, area: QgsGeometry | None, raster: QgsRasterLayer | None, first: InputLayer | None
) -> Zones | None:
    """None where the people come from the buildings themselves."""
    if raster is not None and run.has("CENSUS"):
        raise stop("Give census areas (CENSUS) or a POPULATION_RASTER, not both.")
    if raster is not None:
        shapes = list(filter(None, frame.shapes(first, *compat.KINDS, quiet=True))) if first else []
        extent = QgsGeometry.collectGeometry([QgsGeometry.fromRect(one.boundingBox()) for one in shapes]).boundingBox()
        return population.of_raster(raster, frame, area, extent if shapes else None)
    if run.choice("METHOD") == housing.FROM_CENSUS or run.has("CENSUS"):
        if not (run.has("CENSUS") and run.has("CENSUS_PEOPLE")):
            raise stop("People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).")
        if run.has("BUILDINGS") and run.has("METHOD") and run.choice("METHOD") != housing.FROM_CENSUS:
            log.caveat("Census areas are given, so the people come from them, whatever METHOD says.")
        return population.of_census(run, frame, area)
    if run.has("BUILDINGS"):
        return None
    if area is None or not run.has("TOWN_TOTAL"):
        raise stop("Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.")
    return Zones(InputLayer.of_points(tr("Study area"), frame.crs, [area]), [area], np.ones(1))


def _demand(
    run: Run, frame: Frame, parts: list[housing.Points], people: Floats, waste: Floats, placed: Names
) -> OutputLayer:
    columns = [reals("people", people), reals("waste_kg", np.round(waste, 9))]
    if density := run.positive("KG_PER_M3"):
        columns.append(reals("waste_m3", waste / density))
    columns.append(reals("floor_m2", np.concatenate([part.floor for part in parts])))
    if (placed != "building").any():
        columns.append(texts("placed", placed.tolist()))
    kept = ((part.layer, row) for part in parts for row in part.rows.tolist())
    xy, layers = np.concatenate([part.xy for part in parts]), [part.layer for part in parts]
    return OutputLayer(columns, compat.POINT, frame.crs, points(xy), layers, kept, town_styles.demand)
