"""The districts that a plan is summed by."""

from __future__ import annotations

from dataclasses import replace

from ... import compat
from ...i18n import tr
from ...layers.reading.name_fields import area_names
from ...layers.reading.positions import wkb_of
from ...layers.reading.siting_study import Districts, Study
from ..run import Run
from ..tool import Tool


def declare(tool: Tool, advanced: bool = True) -> None:
    """DISTRICTS and DISTRICT_NAME."""
    help = tr("Areas to sum the coverage by.")
    tool.add_layer("DISTRICTS", tr("Districts"), help, compat.POLYGONS, optional=True, advanced=advanced)
    help = tr("Left empty, the text field that best tells them apart.")
    tool.add_field("DISTRICT_NAME", tr("District name field"), help, "DISTRICTS", advanced=True)


def declare_output(tool: Tool, by_default: bool = False) -> None:
    """BY_DISTRICT."""
    help = tr("The districts, with the share served.")
    tool.add_sink("BY_DISTRICT", tr("Coverage by district"), help, compat.POLYGONS, by_default)


def read(run: Run, study: Study) -> Study:
    """The study with its districts, if it has any."""
    if (layer := run.optional_layer("DISTRICTS")) is None:
        return study
    outlines = wkb_of(study.frame.shapes(layer, compat.POLYGON_KIND))
    return replace(
        study, districts=Districts(layer, area_names(layer, run.text("DISTRICT_NAME"), "DISTRICT_NAME"), outlines)
    )
