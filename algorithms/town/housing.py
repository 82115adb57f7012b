"""Where Estimate demand puts people: into the buildings that are homes, and else along streets or evenly."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import compress

import numpy as np
from qgis.core import QgsGeometry

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints, Mask, Names, mask_of, totals
from ...engine.messages import Note
from ...engine.records.preparing import MeasureAnswer, MeasureJob, SpreadJob
from ...i18n import tr
from ...layers.formulas import Formula
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, box_middles, wkb_of
from ...layers.writing.output_layer import carrying, texts
from ..places import demand
from ..result import tally
from ..run import Run
from ..sources import building_types
from ..sources.storeys import field_of, read_storeys
from ..tool import Tool
from ..travel import osm
from ..travel.street_tags import read_tags
from . import crowding
from .population import Zones

PER_BUILDING, BY_FLOOR_AREA, FROM_CENSUS = range(3)
_KINDS_LISTED, _SPREAD_M = 12, 50.0
_SPREAD_FROM_M2, _MOST_POINTS = 11_000, 250_000  # without SPREAD: a cell of 100 m stays one point
_POINT_M2 = 2000.0  # the floor of a building that has no footprint: that of a large block
_PEOPLE_FIELDS, _TYPICAL_PEOPLE = ("people", "residents", "inhabitants", "population", "einwohner"), 3


@dataclass(frozen=True, eq=False)
class Points:
    """Demand points, each with the row of `layer` whose attributes it carries, and on what it is `placed`."""

    layer: InputLayer
    rows: Ints
    xy: Floats
    people: Floats
    floor: Floats
    placed: Names


def declare_excluded(tool: Tool) -> None:
    help = "Each building that is no home, with the reason."
    tool.add_sink("EXCLUDED", "Buildings left out", help, compat.ANY_GEOMETRY, by_default=False)


def in_buildings(
    run: Run, buildings: InputLayer, frame: Frame, area: QgsGeometry | None, zones: Zones | None, fills: bool
) -> tuple[Points, Floats, Names]:
    """Also each zone's people who found no building, and why each building is left out."""
    spacing_m, xy = run.positive("SPREAD"), frame.points(buildings)
    shapes = wkb_of(frame.shapes(buildings, *compat.KINDS, quiet=True))
    outlines = zones.shapes if zones else ([area] if area is not None else [])
    measured = trip.run(MeasureJob(frame.wkt, xy, shapes, zones=wkb_of(outlines)))
    footprint = measured.area
    run.settle("LEVELS", field_of(buildings))
    levels, figure = run.formula("LEVELS"), None if zones else _figure(run, buildings, footprint)
    reasons = _reasons(run, buildings, xy, footprint, bool(figure and figure.reads_fields(buildings)))
    homes, unplaced = reasons == "", np.zeros(0)
    storeys = read_storeys(levels, buildings, homes) if levels else np.ones(len(buildings))
    floor = footprint * storeys
    if outlines:
        outside = tr("in no census area") if zones and zones.is_census else tr("where nobody is counted")
        reasons[homes & ~mask_of(measured.member, len(homes))] = outside if zones else tr("outside the study area")
    if zones:
        size = np.where(footprint > 0, floor, storeys)
        if run.choice("METHOD") != BY_FLOOR_AREA and (known := _known_people(run, buildings)):
            size = known.amounts(buildings, blank=0) if known.reads_fields(buildings) else size
        people, housed = _shared_out(zones.counts, measured, size, homes)
        unplaced, held = zones.counts * ~housed, homes[measured.member]
        if zones.is_census:
            room_m2 = np.where(footprint > 0, floor, _POINT_M2) * homes
            room = totals(measured.zone, room_m2[measured.member], len(housed))
            crowding.check_overlaps(zones.layer, zones.shapes, zones.counts, measured.zone[held], measured.member[held])
            crowding.of_census(zones.layer, zones.counts, room, measured.among)
    elif figure:
        people = figure.amounts(buildings, blank=0)
        crowding.check_figures(buildings, people, floor, homes)
    elif (footprint > 0).any():
        crowding.check_floors(buildings, footprint, homes)
        people = floor / (run.positive("AREA_PER_PERSON") or 1)
        if not levels:
            log.caveat("The storeys are not known (LEVELS), so each building is assumed to have one.")
    else:
        raise buildings.error("floor area needs polygons. Give a figure for each building instead.")

    kept, out = np.flatnonzero(reasons == ""), np.flatnonzero(reasons != "")
    if not len(kept):
        nothing = Note(
            "every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.",
            why=tally(reasons),
        )
        if not (zones and fills):
            raise buildings.error(nothing)
        buildings.caveat(nothing)
    at, rows, share = xy[kept], kept, np.ones(len(kept))
    area_m2 = demand.area_sizes_m2(frame, buildings)[kept]
    if (cut := (area_m2 > _SPREAD_FROM_M2) | bool(spacing_m)).any():
        spacing_m = spacing_m or max(_SPREAD_M, math.sqrt(area_m2.sum() / _MOST_POINTS))
        areas = [shapes[row] if is_cut else b"" for row, is_cut in zip(kept, cut)]
        spread = trip.run(SpreadJob(frame.wkt, at, areas, spacing_m))
        at, rows, share = spread.xy, kept[spread.of], spread.share
    run.outputs.layer("EXCLUDED", lambda: carrying(buildings, [texts("reason", reasons[out].tolist())], xy, out))
    floor = np.where(footprint > 0, floor, np.nan)[rows] * share
    return Points(buildings, rows, at, people[rows] * share, floor, np.full(len(rows), "building")), unplaced, reasons


def _known_people(run: Run, buildings: InputLayer) -> Formula | None:
    if (index := buildings.find(*_PEOPLE_FIELDS)) is not None:
        run.settle("PEOPLE", buildings.fields[index].name())
    return run.formula("PEOPLE")


def _figure(run: Run, buildings: InputLayer, footprint: Floats) -> Formula | None:
    """The people of each building; None where they come from its floor."""
    if not _known_people(run, buildings) and run.has("LEVELS") and footprint.any():
        run.settle("METHOD", BY_FLOOR_AREA)
    if run.choice("METHOD") == BY_FLOOR_AREA:
        return None
    if not run.has("PEOPLE"):
        if 2 * (footprint > demand.LARGEST_BUILDING_M2).sum() > len(buildings):
            raise buildings.error(
                "these are areas, not buildings. Set PEOPLE to the field that holds their people.",
                *(Cure({"PEOPLE": name}) for name in buildings.numeric_fields()),
            )
        run.settle("PEOPLE", _TYPICAL_PEOPLE)
        log.caveat("Each building is assumed to have {n} people (PEOPLE).", n=_TYPICAL_PEOPLE)
    return run.required_formula("PEOPLE")


def without_buildings(run: Run, frame: Frame, zones: Zones, empty: Ints, streets: InputLayer | None) -> Points:
    """Along the streets that homes are likely on, and else evenly."""
    shapes = {row: shape for row in empty.tolist() if (shape := zones.shapes[row]) is not None}
    rows = np.array(list(shapes), int)
    outlines, lines = wkb_of(shapes.values()), []
    xy = box_middles(shape.makeValid().pointOnSurface() for shape in shapes.values())
    if zones.is_census and len(shapes) > 1:
        within = trip.run(MeasureJob(frame.wkt, xy, outlines, zones=outlines))
        crowding.check_overlaps(zones.layer, zones.shapes, zones.counts, rows[within.zone], within.member)
    if streets:
        lived_on = read_tags(streets).each(osm.is_lived_on)
        lines = wkb_of(compress(frame.shapes(streets, compat.LINE_KIND), lived_on))
    spread = trip.run(SpreadJob(frame.wkt, xy, outlines, run.positive("SPREAD") or _SPREAD_M, lines))
    rows, placed = rows[spread.of], np.where(spread.on_street, "street", "area")
    layer = zones.layer if not run.has("BUILDINGS") else InputLayer.of_points("", frame.crs, zones.layer.geometries)
    return Points(layer, rows, spread.xy, zones.counts[rows] * spread.share, np.full(len(rows), np.nan), placed)


def _reasons(run: Run, buildings: InputLayer, xy: Floats, footprint: Floats, counted: bool) -> Names:
    """Why each building is left out, or "". Where people are `counted`, a school may have its caretaker."""
    reasons = np.full(len(buildings), "", object)
    reasons[(footprint > 0) & (footprint < (run.number("MIN_AREA") or 0))] = tr("too small")
    if run.flag("SKIP_OUTBUILDINGS"):
        uses, told_by = building_types.read_uses(buildings)
        reasons[uses == building_types.OUTBUILDING] = tr("garage or shed")
        others = {building_types.OTHER_USE: tr("not residential"), building_types.NO_BUILDING: tr("no building")}
        for use, reason in others.items():
            if not counted and (rows := uses == use).any():
                reasons[rows] = reason
                kinds = [kind or tr("untagged") for kind in told_by[rows]]
                buildings.tell("left out as “{reason}”: {kinds}.", reason=reason, kinds=tally(kinds, _KINDS_LISTED))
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
