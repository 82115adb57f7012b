"""Today's sites: which rows are one site, and which of them take the material."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingParameterField

from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame
from ..run import Run
from ..tool import Tool
from . import materials
from .existing_sites import Existing

APART = -1


def declare(tool: Tool, advanced: bool = False, material: bool = True) -> None:
    """EXISTING beside candidates, with its details. Without `material`, all materials count, and are in plain view."""
    tool.add_layer(
        "EXISTING",
        tr("Today's sites"),
        tr("Sites that are open today. They stay open, and do not count as new."),
        optional=True,
        advanced=advanced,
    )
    declare_details(tool, advanced=material, material=material)


def declare_details(tool: Tool, advanced: bool = False, material: bool = True) -> None:
    """MATERIALS, MATERIAL, YES_WORDS and MERGE_WITHIN. `advanced` is about the first two."""
    tool.add(
        QgsProcessingParameterField(
            "MATERIALS",
            tr("Material fields (that record what a site takes)"),
            None,
            "EXISTING",
            allowMultiple=True,
            optional=True,
        ),
        tr(
            "One field with lists such as “glass;paper”, a field for each material with X, yes or 1, "
            "or OpenStreetMap's other_tags. Left empty, a field that is called like it."
        ),
        advanced=advanced,
    )
    if material:
        tool.add_text(
            "MATERIAL",
            tr("Material (only today's sites that take it count)"),
            tr("Such as “glass”, or a list. Its kinds count too, such as glass_bottles. Left empty, all sites count."),
            advanced=advanced,
        )
    tool.add_text(
        "YES_WORDS",
        tr("Further words for a tick"),
        tr("What else means yes in the fields that record materials. The usual words of many languages are known."),
        advanced=True,
    )
    tool.add_number(
        "MERGE_WITHIN",
        tr("Existing rows this near are one site (metres)"),
        tr(
            "Their capacities are summed and their materials joined, and a candidate as near is that site. "
            "Left empty: rows on one spot. -1 keeps them all apart."
        ),
        least=APART,
        advanced=True,
    )


def read(
    run: Run, layer: InputLayer, frame: Frame, measured: bool = True, streams: Sequence[str] | None = None
) -> Existing:
    """The sites in `layer`. With `streams`, which may be none, their materials matter even without MATERIAL."""
    within_m = run.number("MERGE_WITHIN") or 0
    if APART < within_m < 0:
        raise QgsProcessingException(tr("MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart."))
    xy = frame.points(layer, measured)
    fields = run.names("MATERIALS") or ([] if streams is None else materials.fields_for(layer, streams))
    taken = materials.read(layer, fields, run.text("MATERIAL"), run.text("YES_WORDS"), run.feedback)
    if taken.fields:
        _tell_of_materials(run, layer, taken, matter=streams is not None or bool(taken.asked))
    listed = Existing.of(layer, frame, xy, taken, None if within_m == APART else within_m)
    about = {"n": len(listed.leads), "all": len(np.unique(listed.first)), "material": " / ".join(taken.wanted)}
    if taken.asked:
        run.feedback.pushInfo(layer.says(tr("{n} of {all} {all:site|sites} {n:takes|take} {material}.", **about)))
    return replace(listed, capacity=(run.text("EXISTING_CAPACITY") or run.text("CAPACITY")).strip('"'))


def _tell_of_materials(run: Run, layer: InputLayer, taken: materials.Materials, matter: bool) -> None:
    present = [name for name, rows in taken.accepts.items() if rows.any()]
    run.feedback.pushInfo(layer.says(tr("the materials are: {names}.", names=materials.listing(present) or "–")))
    # A row that says no to each material has been filled in.
    unsaid = ~taken.taking(present) & ~np.any([field.answered for field in taken.fields], axis=0)
    if matter and unsaid.any():
        told = tr(
            "{n} of today's {all} containers {n:has|have} no material on record, and {n:is|are} not counted.",
            n=unsaid.sum(),
            all=len(layer),
        )
        run.feedback.caveat(told)
