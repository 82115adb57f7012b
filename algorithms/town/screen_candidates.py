"""Screen candidates."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from ... import compat
from ...bridge import trip
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Mask
from ...engine.messages import Note
from ...engine.records.parts import StreetsPart
from ...engine.records.preparing import KerbJob, MeasureJob
from ...engine.records.wire import Shapes
from ...i18n import tr
from ...layers import units
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wkb_of
from ...layers.writing.output_layer import OutputLayer, carrying, reals, texts
from ..result import Tally, tally
from ..run import Run
from ..tool import Tool
from ..travel import osm, street_rules
from . import town_styles

_SETBACKS = range(1, 7)
_ROUNDING, _FAR_M = 1e-6, 50_000.0


class ScreenCandidates(Tool):
    ID, GROUP = "screencandidates", "prepare"
    TITLE = "Screen candidates"
    QUESTION = "Which plots meet the rules?"
    HELP = (
        "Sorts plots into accepted and rejected ones. It checks their area, how near they are to a road, and how far "
        "they are from rivers, wells, homes or anything else. Each rejected plot is listed with all its reasons.",
        "Distances are measured from the edge of the plot. The minimum area of 200 m² is that of the Indonesian "
        "standard.",
    )
    TAGS = "suitability,setback,buffer,plots,parcels,constraints"

    def declare(self) -> None:
        self.add_layer("CANDIDATES", "Plots", "Polygons or points.")
        self.add_number("MIN_AREA", "Minimum area (m²)", "0 lets every plot pass.", 200)
        self.add_layer(
            "ROADS", "Roads", "A plot must lie near a road that a truck can use.", compat.ANY_GEOMETRY, optional=True
        )
        self.add_number(
            "MAX_ROAD_DISTANCE",
            "Greatest distance from a road (metres)",
            "A truck must be able to get to the plot.",
            50,
        )
        for number in _SETBACKS:
            self.add_layer(
                f"SETBACK_{number}",
                tr("Keep away from ({n})", n=number),
                "Such as rivers, wells or homes.",
                optional=True,
                advanced=number > 2,
            )
            self.add_number(
                f"SETBACK_{number}_DISTANCE",
                tr("By at least (metres) ({n})", n=number),
                "At 0, a plot only must not touch these features.",
                30,
                advanced=number > 2,
            )
        self.add_formula(
            "AREA", "Area (m²), instead of that of the shape", "For plots that are points.", "CANDIDATES", advanced=True
        )
        self.add_sink("ACCEPTED", "Accepted", "The plots that meet every rule.", compat.ANY_GEOMETRY)
        self.add_sink("REJECTED", "Rejected", "The other plots, each with all its reasons.", compat.ANY_GEOMETRY)
        self.add_values(ACCEPTED_COUNT="Plots accepted", REJECTED_COUNT="Plots rejected")

    def work(self, run: Run) -> Tally:
        plots = run.layer("CANDIDATES")
        frame = run.frame(plots.crs)
        xy = frame.points(plots)
        named = {"ROADS": run.layer("ROADS") if run.has("ROADS") else None}
        named |= {f"SETBACK_{number}": run.optional_layer(f"SETBACK_{number}") for number in _SETBACKS}
        others = {name: layer for name, layer in named.items() if layer}
        kept_from = [wkb_of(frame.shapes(layer, *compat.KINDS)) for layer in others.values()]
        shapes = wkb_of(frame.shapes(plots, *compat.KINDS, quiet=True))
        measured = trip.run(MeasureJob(frame.wkt, xy, shapes, kept_from))
        figures: dict[str, Floats] = {}
        faults = []  # the words for each rule, and the plots that break it
        if (area := _area_m2(run, plots, measured.area)) is not None:
            figures["area_m2"] = area
            least = run.number("MIN_AREA") or 0
            faults.append((tr("smaller than {least} m²", least=least), area < least - _ROUNDING))
        for (name, layer), metres in zip(others.items(), measured.distances):
            if np.fmin.reduce(metres, initial=np.inf) > _FAR_M:
                raise layer.error("this layer lies nowhere near the plots. Check that each layer has the right CRS.")
            if name == "ROADS":
                metres = _to_trucks(layer, frame, xy, shapes, kept_from[0], metres)
            figures["road_m" if name == "ROADS" else f"setback{name[-1]}_m"] = metres
            faults.append(_distance_fault(run, name, layer, metres))
        faults.append((tr("no usable position"), np.isnan(xy[:, 0])))
        reasons = [[title for title, fails in faults if fails[row]] for row in range(len(plots))]
        rejected = np.array([bool(failed) for failed in reasons])

        def sorted_out(accepted: bool) -> OutputLayer:
            rows = np.flatnonzero(rejected != accepted)
            verdict = [texts("reasons", ["; ".join(reasons[row]) for row in rows])]
            columns = [reals(field, values[rows]) for field, values in figures.items()]
            result = carrying(plots, columns if accepted and columns else verdict + columns, xy, rows)
            return replace(result, style=partial(town_styles.screened, accepted=accepted))

        run.outputs.layer("ACCEPTED", lambda: sorted_out(accepted=True))
        run.outputs.layer("REJECTED", lambda: sorted_out(accepted=False))
        counts = {"ACCEPTED_COUNT": int((~rejected).sum()), "REJECTED_COUNT": int(rejected.sum())}
        summary = [Note("{n} of {all} plots {n:meets|meet} every rule.", n=counts["ACCEPTED_COUNT"], all=len(plots))]
        if rejected.any():
            summary.append(Note("Reasons for rejection: {why}.", why=tally(chain.from_iterable(reasons))))
        return Tally(counts, summary)


def _to_trucks(roads: InputLayer, frame: Frame, xy: Floats, plots: Shapes, lines: Shapes, to_any: Floats) -> Floats:
    """Where the roads have classes, the metres to one on which a truck can come and go."""
    network, rules = street_rules.for_truck(roads, osm.TRUCK)
    are_lines = all(shape.isEmpty() or shape.type() == compat.LINE_KIND for shape in roads.geometries)
    if not (network.has_classes and are_lines):
        return to_any
    metres = np.full(len(xy), np.nan)
    if rules.directions.any():
        streets = StreetsPart(roads.name, lines, rules, None, 0, 0)
        metres = trip.run(KerbJob(frame.wkt, xy, plots, streets, _FAR_M)).metres
    if np.isnan(metres).all():
        raise roads.error("by their tags, none of its lines is a road for trucks. Choose another layer for ROADS.")
    roads.tell("{n} of {all} lines are roads for trucks.", n=rules.directions.any(axis=1).sum(), all=len(roads))
    return np.where(np.isnan(to_any), np.nan, metres)


def _area_m2(run: Run, plots: InputLayer, drawn_m2: Floats) -> Floats | None:
    """By AREA, or else as drawn. None where neither tells it."""
    if not (drawn_m2 > 0).any():
        run.settle("AREA", units.field_for(plots, units.M2, "area"))
    if formula := run.formula("AREA"):
        return formula.amounts(plots, measure=units.M2)
    if (drawn_m2 > 0).any():
        return drawn_m2
    if run.number("MIN_AREA"):
        told = Note("these are no polygons, so MIN_AREA cannot be checked. Give their area in AREA.")
        if run.is_changed("MIN_AREA"):
            raise plots.error(told, *(Cure({"AREA": name}) for name in plots.numeric_fields()), Cure({"MIN_AREA": 0}))
        plots.caveat(told)
    return None


def _distance_fault(run: Run, name: str, layer: InputLayer, metres: Floats) -> tuple[str, Mask]:
    if name == "ROADS":
        limit = run.number("MAX_ROAD_DISTANCE") or 0
        return tr("more than {metres} m from a road", metres=limit), metres > limit + _ROUNDING
    limit = run.number(f"{name}_DISTANCE") or 0
    title = tr("within {metres} m of {layer}", metres=limit, layer=layer.name)
    return title, (metres < limit - _ROUNDING) | (metres == 0)
