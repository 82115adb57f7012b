"""The districts that a plan is summed by, and what each is owed."""

from dataclasses import replace

import numpy as np

from ... import compat
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats
from ...engine.records.parts import DistrictsPart
from ...layers.input_layer import InputLayer
from ...layers.name_fields import area_names
from ...layers.positions import wkb_of
from ..run import Run
from ..tool import Tool
from .study import Study

FLOORS = ("DISTRICT_SHARE", "DISTRICT_SITES")


def declare(tool: Tool, advanced: bool = True, floors: bool = False) -> None:
    help = "The result gives the coverage in each of these areas."
    tool.add_layer("DISTRICTS", "Districts", help, compat.POLYGONS, optional=True, advanced=advanced)
    help = "Leave this empty to use the text field that best tells the districts apart."
    tool.add_field("DISTRICT_NAME", "District name field", help, "DISTRICTS", advanced=True)
    if not floors:
        return
    help = "The share of each district that must be served: 0.8 or 80 %, a field or an expression."
    tool.add_formula("DISTRICT_SHARE", "Minimum share, in each district", help, "DISTRICTS", advanced=advanced)
    help = (
        "The number of sites that each district must have, including today's sites: a number, a field or an "
        'expression such as "people" / 500. The figure is rounded up.'
    )
    tool.add_formula("DISTRICT_SITES", "Minimum sites, in each district", help, "DISTRICTS", advanced=advanced)


def declare_output(tool: Tool, by_default: bool = False) -> None:
    help = "The districts, with the share served."
    tool.add_sink("BY_DISTRICT", "Coverage by district", help, compat.POLYGONS, by_default)


def read(run: Run, study: Study) -> Study:
    floors = list(filter(run.has, FLOORS))
    if floors and not run.has("DISTRICTS"):
        raise stop("{name} needs the districts (DISTRICTS).", name=floors[0])
    if (layer := run.layer("DISTRICTS") if floors else run.optional_layer("DISTRICTS")) is None:
        return study
    names = area_names(layer, run.text("DISTRICT_NAME"), "DISTRICT_NAME")
    outlines = wkb_of(study.frame.shapes(layer, compat.POLYGON_KIND))
    share, sites = (_floor(run, name, layer) for name in FLOORS)
    layer.refuse(
        share > 1,
        "DISTRICT_SHARE is more than 1 in {features}. It is a fraction: write 80 % as 0.8, or divide the field by 100.",
    )
    return replace(study, districts=DistrictsPart(layer.name, names, outlines, share, sites), district_layer=layer)


def _floor(run: Run, name: str, layer: InputLayer) -> Floats:
    formula = run.formula(name)
    if formula is None:
        return np.zeros(len(layer))
    floor = replace(formula, per_cent=name == "DISTRICT_SHARE").amounts(layer, blank=np.nan)
    if np.isnan(floor).all():
        raise layer.error(
            "{name} “{text}” is empty in every district. Correct it, or clear it.",
            Cure({name: None}),
            name=name,
            text=formula.text,
        )
    if len(rows := np.flatnonzero(np.isnan(floor))):
        layer.caveat(
            "{name} is empty in {features}, so these districts have no such minimum.",
            name=name,
            features=layer.some(rows),
        )
    return np.nan_to_num(floor)
