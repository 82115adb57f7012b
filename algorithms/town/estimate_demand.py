"""Estimate demand."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRasterLayer

from ... import compat
from ...bridge import interpreter
from ...engine.arrays import Floats, Names
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame
from ...layers.writing import input_styles
from ...layers.writing.output_layer import OutputLayer, carrying, points, reals, texts
from ..places import bare_streets
from ..run import Run
from ..siting import town_parameters
from ..tool import About, Tool
from . import housing, population
from .population import Zones
from .reasons import tally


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
            tr(
                "Floor area is the footprint times the storeys. Left empty: census areas if there are any; else the "
                "people of each building if they are known; else floor area if the storeys are known."
            ),
            [tr("A figure for each building"), tr("Floor area"), tr("Census areas")],
            default=None,
        )
        self.add_formula(
            "PEOPLE",
            tr("People in each building"),
            tr("A field, a number or an expression. Left empty: a field such as “people”, or else 3."),
            "BUILDINGS",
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
            tr("Left empty, a field such as “building:levels”. A building without a figure gets its type's median."),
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
            tr("A sixth of the reach is fine enough. Left empty: 50, for areas of more than a hectare."),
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
            housed, unplaced, reasons = housing.in_buildings(run, buildings, frame, area, zones, fills)
            parts.append(housed)
        empty = np.flatnonzero(unplaced)
        if zones and fills and len(empty):
            parts.append(housing.without_buildings(run, frame, zones, empty, streets))
            unplaced = unplaced * [shape is None for shape in zones.shapes]

        people = np.concatenate([part.people for part in parts])
        guess, total = float(people.sum() + unplaced.sum()), run.positive("TOWN_TOTAL")
        if total and not guess:
            raise QgsProcessingException(tr("The estimate has no people, so it cannot be scaled to TOWN_TOTAL."))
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
            xy = frame.quietly().points(buildings)
            for caveat in bare_streets.caveats(frame, streets, xy, area or xy):
                run.feedback.caveat(caveat)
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
            run.feedback.caveat(zones.layer.says(lost))
        return {**sums, "SUMMARY": "\n".join(summary)}


def _frame(run: Run, first: InputLayer | None, raster: QgsRasterLayer | None) -> Frame:
    for name in () if first else filter(run.has, ("STUDY_AREA", "CENSUS")):
        return town_parameters.frame_of(run, run.layer(name))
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
    if run.choice("METHOD") == housing.FROM_CENSUS or run.has("CENSUS"):
        if not (run.has("CENSUS") and run.has("CENSUS_PEOPLE")):
            raise QgsProcessingException(
                tr("People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).")
            )
        if built and run.has("METHOD") and run.choice("METHOD") != housing.FROM_CENSUS:
            run.feedback.caveat(tr("Census areas are given, so the people come from them, whatever METHOD says."))
        return population.of_census(run, frame, area)
    if built:
        return None
    if area is None or not run.has("TOWN_TOTAL"):
        raise QgsProcessingException(
            tr("Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.")
        )
    return population.of_town(area, frame)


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
    return OutputLayer(columns, compat.POINT, frame.crs, points(xy), layers, kept, input_styles.demand)
