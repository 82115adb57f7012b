"""Estimate demand."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .. import compat
from ..bridge import interpreter, trip
from ..engine.arrays import Floats, Mask, totals
from ..engine.records.preparing import MeasureAnswer, MeasureJob, SpreadAnswer, SpreadJob
from ..i18n import tr
from ..layers.findings import census_overlaps, crowding
from ..layers.findings.reasons import tally
from ..layers.reading import building_types
from ..layers.reading.input_layer import InputLayer
from ..layers.reading.positions import wkb_of
from ..layers.reading.storeys import read_storeys
from ..layers.styling import input_styles
from ..layers.writing.output_layer import OutputLayer, carrying, points, reals, texts
from .groups import places
from .run import Run
from .tool import About, Tool

PER_BUILDING, BY_FLOOR_AREA, FROM_CENSUS = range(3)
_KINDS_LISTED = 12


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
        buildings, method = run.layer("BUILDINGS"), run.choice("METHOD")
        spacing_m = run.positive("SPREAD")
        census, counts = _read_census(run, buildings, method)
        frame = places.frame_of(run, buildings)
        xy = frame.points(buildings)
        shapes = wkb_of(frame.quietly().shapes(buildings, *compat.KINDS))
        zones = frame.shapes(census, compat.POLYGON_KIND) if census else []
        measured = trip.run(MeasureJob(frame.wkt, xy, shapes, zones=wkb_of(zones)), run.feedback)
        footprint, levels = measured.area, run.formula("LEVELS")
        figure = None if census or method == BY_FLOOR_AREA else run.required_formula("PEOPLE")
        reasons = _reasons(run, buildings, xy, footprint, bool(figure and figure.reads_fields(buildings)))
        homes, unplaced = reasons == "", np.zeros(0)
        storeys = read_storeys(levels, buildings, homes) if levels else np.ones(len(buildings))
        floor, doubts = footprint * storeys, []
        if census:
            people, housed = _shared_out(counts, measured, np.where(footprint > 0, floor, storeys), homes)
            reasons[homes & ~np.isin(np.arange(len(homes)), measured.member)] = tr("in no census area")
            unplaced = counts * ~housed
            empty = np.flatnonzero(unplaced)
            run.outputs.layer("EMPTY_AREAS", lambda: carrying(census, [reals("unplaced", counts[empty])], rows=empty))
            room = (crowding.floor_or_guess(floor, footprint) * homes)[measured.member]
            doubts = crowding.of_census(census, counts, totals(measured.zone, room, len(counts)), measured.among)
            held = homes[measured.member]
            doubts += census_overlaps.of_census(census, zones, counts, measured.zone[held], measured.member[held])
        elif figure:
            people = figure.amounts(buildings, blank=0)
            doubts = crowding.of_figures(buildings, people, floor, homes)
        elif (footprint > 0).any():
            people = floor / (run.positive("AREA_PER_PERSON") or 1)
        else:
            raise buildings.error(tr("floor area needs polygons. Give a figure for each building instead."))

        kept, out = np.flatnonzero(reasons == ""), np.flatnonzero(reasons != "")
        if not len(kept):
            raise buildings.error(
                tr(
                    "every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.",
                    why=tally(reasons),
                )
            )
        lived_in, by_floor = (reasons == "") & (people > 0), not (census or figure)
        for doubt in doubts + crowding.of_size(buildings, footprint, lived_in, by_floor, bool(spacing_m)):
            run.feedback.pushWarning(doubt)
        spread = SpreadAnswer(xy[kept], np.arange(len(kept)), np.ones(len(kept)))
        if spacing_m:
            spread = trip.run(SpreadJob(frame.wkt, xy[kept], [shapes[row] for row in kept], spacing_m), run.feedback)
        rows = kept[spread.of]
        people, floor = people[rows] * spread.share, np.where(footprint > 0, floor, np.nan)[rows] * spread.share
        waste = people * math.prod(run.number(name) or 0 for name in ("KG_PER_DAY", "RECYCLABLE_SHARE", "DAYS"))
        columns = [reals("people", people), reals("waste_kg", np.round(waste, 9))]
        if density := run.positive("KG_PER_M3"):
            columns.append(reals("waste_m3", waste / density))
        demand = OutputLayer(
            [*columns, reals("floor_m2", floor)],
            compat.POINT,
            frame.crs,
            points(spread.xy),
            [buildings],
            ((buildings, row) for row in rows.tolist()),
            input_styles.demand,
        )
        run.outputs.layer("OUTPUT", lambda: demand)
        run.outputs.layer("EXCLUDED", lambda: carrying(buildings, [texts("reason", reasons[out].tolist())], xy, out))

        sums = {
            "TOTAL_PEOPLE": float(people.sum()),
            "TOTAL_WASTE": float(waste.sum()),
            "UNPLACED_PEOPLE": float(unplaced.sum()),
        }
        summary = [
            tr(
                "{n} demand {n:point has|points have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each "
                "collection.",
                n=len(rows),
                **sums,
            )
        ]
        if len(out):
            summary.append(tr("Left out: {why}.", why=tally(reasons)))
        if census and unplaced.any():
            lost = tr(
                "there is no building in {features} that can be a home, so {UNPLACED_PEOPLE} people are in no "
                "demand point.",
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
