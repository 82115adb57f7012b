"""Estimate demand."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .. import compat
from ..bridge import interpreter, trip
from ..engine.arrays import Floats, Mask, totals
from ..engine.records.preparing import MeasureAnswer, MeasureJob
from ..i18n import tr
from ..layers.findings.reasons import tally
from ..layers.reading.building_types import outbuildings
from ..layers.reading.input_layer import InputLayer
from ..layers.reading.positions import wkb_of
from ..layers.styling import input_styles
from ..layers.writing.output_layer import OutputLayer, carrying, points, reals, texts
from .groups import places
from .run import Run
from .tool import About, Tool

PER_BUILDING, BY_FLOOR_AREA, FROM_CENSUS = range(3)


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
                tr("Garages, sheds and the like are left out, where the layer has OpenStreetMap's building types."),
            ],
            tr("population,buildings,census,dasymetric,waste generation,households"),
        )

    def declare(self) -> None:
        self.add_layer("BUILDINGS", tr("Buildings or areas"), tr("Polygons or points."))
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
            tr("Leave out garages and sheds"),
            tr("By OpenStreetMap's types in a field named “building” or “type”."),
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
        buildings, method = run.layer("BUILDINGS"), run.choice("METHOD")
        census, counts = _read_census(run, buildings, method)
        frame = places.frame_of(run, buildings)
        xy = frame.points(buildings)
        shapes = wkb_of(frame.quietly().shapes(buildings, *compat.KINDS))
        zones = wkb_of(frame.shapes(census, compat.POLYGON_KIND)) if census else []
        measured = trip.run(MeasureJob(frame.wkt, xy, shapes, zones=zones), run.feedback)
        footprint, levels = measured.area, run.formula("LEVELS")
        storeys = levels.amounts(buildings, blank=1) if levels else np.ones(len(buildings))
        reasons = _reasons(run, buildings, xy, footprint)
        homes, unplaced = reasons == "", np.zeros(0)
        if census:
            people, housed = _shared_out(counts, measured, np.where(footprint > 0, footprint, 1) * storeys, homes)
            reasons[homes & ~np.isin(np.arange(len(homes)), measured.member)] = tr("in no census area")
            unplaced = counts * ~housed
            empty = np.flatnonzero(unplaced)
            run.outputs.layer("EMPTY_AREAS", lambda: carrying(census, [reals("unplaced", counts[empty])], rows=empty))
        elif method == BY_FLOOR_AREA:
            if not (footprint > 0).any():
                raise buildings.error(tr("floor area needs polygons. Give a figure for each building instead."))
            people = footprint * storeys / (run.positive("AREA_PER_PERSON") or 1)
        else:
            people = run.required_formula("PEOPLE").amounts(buildings, blank=0)

        kept, out = np.flatnonzero(reasons == ""), np.flatnonzero(reasons != "")
        if not len(kept):
            raise buildings.error(
                tr(
                    "every building is left out ({why}). Check the filters and each layer's CRS.",
                    why=tally(reasons),
                )
            )
        waste = people * math.prod(run.number(name) or 0 for name in ("KG_PER_DAY", "RECYCLABLE_SHARE", "DAYS"))
        columns = [reals("people", people[kept]), reals("waste_kg", np.round(waste[kept], 9))]
        if density := run.positive("KG_PER_M3"):
            columns.append(reals("waste_m3", waste[kept] / density))
        columns.append(reals("floor_m2", np.where(footprint > 0, footprint * storeys, np.nan)[kept]))
        demand = OutputLayer(
            columns,
            compat.POINT,
            frame.crs,
            points(xy[kept]),
            [buildings],
            ((buildings, row) for row in kept.tolist()),
            input_styles.demand,
        )
        run.outputs.layer("OUTPUT", lambda: demand)
        run.outputs.layer("EXCLUDED", lambda: carrying(buildings, [texts("reason", reasons[out].tolist())], xy, out))

        sums = {
            "TOTAL_PEOPLE": float(people[kept].sum()),
            "TOTAL_WASTE": float(waste[kept].sum()),
            "UNPLACED_PEOPLE": float(unplaced.sum()),
        }
        summary = [
            tr(
                "{n} demand {n:point has|points have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each "
                "collection.",
                n=len(kept),
                **sums,
            )
        ]
        if len(out):
            summary.append(tr("Left out: {why}.", why=tally(reasons)))
        if census and unplaced.any():
            lost = tr(
                "there is no building in {features}, so {UNPLACED_PEOPLE} people are in no demand point.",
                features=census.some(empty),
                **sums,
            )
            run.feedback.pushWarning(census.says(lost))
        return {**sums, "SUMMARY": "\n".join(summary)}


def _read_census(run: Run, buildings: InputLayer, method: int) -> tuple[InputLayer | None, Floats]:
    if method != FROM_CENSUS and not run.has("CENSUS"):
        return None, np.zeros(0)
    if not (run.has("CENSUS") and run.has("CENSUS_PEOPLE")):
        raise buildings.error(
            tr("people from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).")
        )
    if method != FROM_CENSUS:
        run.feedback.pushWarning(tr("Census areas are given, so the people come from them, whatever METHOD says."))
    census = run.layer("CENSUS")
    return census, run.required_formula("CENSUS_PEOPLE").amounts(census, blank=0)


def _reasons(run: Run, buildings: InputLayer, xy: Floats, footprint: Floats) -> Any:
    """Why each building is left out, or ""."""
    reasons = np.full(len(buildings), "", object)
    reasons[(footprint > 0) & (footprint < (run.number("MIN_AREA") or 0))] = tr("too small")
    if run.flag("SKIP_OUTBUILDINGS"):
        reasons[outbuildings(buildings)] = tr("garage or shed")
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
