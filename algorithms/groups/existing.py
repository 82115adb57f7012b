"""Today's sites: which rows are one site, and which of them take the material."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingParameterField

from ...i18n import tr
from ...layers.reading import materials
from ...layers.reading.existing import Existing
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.material_lists import is_kin
from ...layers.reading.positions import Frame
from ..run import Run
from ..tool import Tool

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
            "or OpenStreetMap's other_tags."
        ),
        advanced=advanced,
    )
    if material:
        tool.add_text(
            "MATERIAL",
            tr("Material (only today's sites that take it count)"),
            tr("Such as “glass”, or a list. Only existing sites that take it count. Left empty, all do."),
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


def read(run: Run, layer: InputLayer, frame: Frame, measured: bool = True, weighed: bool = False) -> Existing:
    """The sites in `layer`. Materials are `weighed` where they matter even without MATERIAL."""
    within_m = run.number("MERGE_WITHIN") or 0
    if APART < within_m < 0:
        raise QgsProcessingException(tr("MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart."))
    xy = frame.points(layer, measured)
    taken = materials.read(layer, run.names("MATERIALS"), run.text("MATERIAL"), run.text("YES_WORDS"), run.feedback)
    if taken.fields:
        _tell_of_materials(run, layer, taken, matter=weighed or bool(taken.wanted))
    listed = Existing.of(layer, frame, xy, taken, None if within_m == APART else within_m)
    _tell_of_kin(run, listed)
    about = {"n": len(listed.leads), "all": len(np.unique(listed.first)), "material": " / ".join(taken.wanted)}
    if taken.wanted and about["n"]:
        run.feedback.pushInfo(layer.says(tr("{n} of {all} {all:site|sites} {n:takes|take} {material}.", **about)))
    elif taken.wanted:
        run.feedback.pushWarning(layer.says(tr("no site takes {material} today, so none of them counts.", **about)))
    return replace(listed, capacity=(run.text("EXISTING_CAPACITY") or run.text("CAPACITY")).strip('"'))


def _tell_of_materials(run: Run, layer: InputLayer, taken: materials.Materials, matter: bool) -> None:
    present = [name for name, rows in taken.accepts.items() if rows.any()]
    run.feedback.pushInfo(layer.says(tr("the materials are: {names}.", names=materials.listing(present) or "–")))
    silent = ~np.any([np.zeros(len(layer), bool), *taken.accepts.values()], axis=0)
    if matter and silent.any():
        # A row that says no to each material has been filled in.
        unsaid = silent & ~np.any([field.answered for field in taken.fields], axis=0)
        (run.feedback.pushWarning if unsaid.any() else run.feedback.pushInfo)(
            layer.says(
                tr(
                    "{n} {n:point has|points have} no material recorded, and so {n:counts|count} for none. If they "
                    "take one, fill that in: the plan may else put new sites beside them.",
                    n=silent.sum(),
                )
            )
        )


def _tell_of_kin(run: Run, listed: Existing) -> None:
    """Names like those wanted."""
    wanted, accepts = listed.materials.wanted, listed.materials.accepts
    sites = {
        name: len(np.unique(listed.first[rows]))
        for name, rows in accepts.items()
        if rows.any() and name not in wanted and any(is_kin(name, asked) for asked in wanted)
    }
    if kin := sorted(sites, key=lambda name: -sites[name]):
        counted = [tr("{name} ({n} {n:site|sites})", name=name, n=sites[name]) for name in kin]
        run.feedback.pushWarning(
            listed.layer.says(
                tr(
                    "there is also: {kin}. To count that too, set MATERIAL to “{all}”.",
                    kin=materials.listing(counted),
                    all=";".join([*wanted, *kin]),
                )
            )
        )
