"""The demand and the sites."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ...engine.arrays import Floats, Mask
from ...i18n import tr
from ...layers.reading.ids import read_ids
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.parameter_text import typed_points
from ...layers.reading.places import Places, Sites
from ...layers.reading.positions import Frame
from ...layers.reading.siting_study import Town
from ..run import Run
from ..tool import Tool


def declare_demand(tool: Tool, optional: bool = False) -> None:
    """DEMAND."""
    tool.add_layer(
        "DEMAND",
        tr("Demand (homes, buildings or areas)"),
        tr("Who needs a site. Polygons and multipoints are taken at their centroid."),
        optional=optional,
    )


def declare_candidates(tool: Tool) -> None:
    """CANDIDATES."""
    tool.add_layer("CANDIDATES", tr("Candidate sites"), tr("The places where a site could go."))


def declare_weight(tool: Tool) -> None:
    """WEIGHT."""
    tool.add_formula(
        "WEIGHT",
        tr("Weight, such as people"),
        tr("What each demand feature counts for: a field, a number or an expression. Left empty, each counts as 1."),
        "DEMAND",
    )


def declare_existing(tool: Tool, advanced: bool = False) -> None:
    """EXISTING, beside candidates."""
    tool.add_layer(
        "EXISTING",
        tr("Existing sites"),
        tr("Sites that are open today. They stay open, and do not count as new."),
        optional=True,
        advanced=advanced,
    )


def declare_ids(tool: Tool) -> None:
    """DEMAND_ID, CANDIDATE_ID and EXISTING_ID."""
    unique = tr("A field with a different value for each feature. Left empty, the feature id is used.")
    tool.add_field("DEMAND_ID", tr("Demand id field"), unique, "DEMAND", advanced=True)
    if tool.parameterDefinition("CANDIDATES"):
        tool.add_field("CANDIDATE_ID", tr("Candidate id field"), unique, "CANDIDATES", advanced=True)
    else:  # so that one set of parameters serves the audit and the siting tools
        tool.add_field(
            "CANDIDATE_ID", tr("Site id field"), tr("Another name for EXISTING_ID."), "EXISTING", hidden=True
        )
    tool.add_field(
        "EXISTING_ID",
        tr("Existing site id field"),
        tr("Left empty: the field named like the candidates' id field if there is one, or else the feature id."),
        "EXISTING",
        advanced=True,
    )


def frame_of(run: Run, layer: InputLayer) -> Frame:
    """The run works in this layer's CRS."""
    return Frame(layer.crs, run.context.transformContext(), run.feedback)


def _banned(run: Run, candidates: InputLayer | None) -> Mask | None:
    formula, required = run.formula("BANNED"), run.formula("REQUIRED")
    if formula is None or candidates is None:
        return None
    banned = formula.picks(candidates)
    if banned.all():
        raise candidates.error(tr("BANNED picks every candidate."))
    if required and len(both := np.flatnonzero(banned & required.picks(candidates))):
        raise candidates.error(
            tr("REQUIRED and BANNED both pick {features}. Change one of them.", features=candidates.some(both))
        )
    run.feedback.pushInfo(candidates.says(tr("{n} {n:candidate is|candidates are} banned.", n=banned.sum())))
    return banned


def _added(run: Run, frame: Frame) -> Places | None:
    if not run.has("ADDED_SITES"):
        return None
    layer = typed_points("ADDED_SITES", run.value("ADDED_SITES"), frame.crs)
    if layer is None or run.has("COST_TABLE"):
        raise QgsProcessingException(
            tr("ADDED_SITES takes points such as “x,y; x,y [EPSG:4326]”, and cannot be used with a cost table.")
        )
    if run.has("CAPACITY") or run.has("SITE_COST"):
        run.feedback.pushInfo(tr("Added sites have the candidates' median capacity and cost."))
    return Places(layer, "", [f"added {number}" for number in layer.fids], frame.points(layer))


def read_weight(run: Run, demand: InputLayer) -> Floats:
    """Each demand feature's weight."""
    formula = run.formula("WEIGHT")
    weight = formula.amounts(demand, blank=0) if formula else np.ones(len(demand))
    if not weight.any():
        raise demand.error(
            tr("WEIGHT “{text}” is 0 everywhere. Choose another field, or leave it empty.", text=run.text("WEIGHT"))
        )
    return weight


def read(run: Run, candidates: InputLayer | None = None) -> Town:
    """The layers with their ids, positions and weights. `candidates` stands in for CANDIDATES."""
    measured = not run.has("COST_TABLE")
    audit = candidates is None and not run.has("CANDIDATES")
    demand = run.layer("DEMAND")
    candidates = None if audit else candidates or run.layer("CANDIDATES")
    today = run.layer("EXISTING") if audit else run.optional_layer("EXISTING")
    frame = frame_of(run, next((layer for layer in (demand, candidates, today) if layer and layer.geometries), demand))

    def places(layer: InputLayer, parameter: str, field: str) -> Places:
        return Places(layer, field, read_ids(layer, field, parameter), frame.points(layer, measured))

    homes = places(demand, "DEMAND_ID", run.text("DEMAND_ID"))
    shared_id = run.text("CANDIDATE_ID")
    inherited = shared_id if today and (audit or today.lookup(shared_id) is not None) else ""
    sites = Sites.of(
        places(candidates, "CANDIDATE_ID", shared_id) if candidates else None,
        places(today, "EXISTING_ID", run.text("EXISTING_ID") or inherited) if today else None,
        run.feedback,
        _banned(run, candidates),
        _added(run, frame),
    )

    weight = read_weight(run, demand)
    return Town(frame, homes, weight, run.text("WEIGHT").replace('"', "") if (weight != 1).any() else "", sites)
