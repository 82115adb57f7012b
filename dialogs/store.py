"""The panel's plans, kept in the project: settings and results as JSON, and the result files as attachments."""

from __future__ import annotations

import json
import math
import re
import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import QgsProject, QgsVectorLayer

from ..algorithms import sections, small_tables
from ..algorithms.containers import given
from ..algorithms.result import Reported
from ..algorithms.routes.week import Week
from ..algorithms.siting.papers.comparison_report import KeptPlan
from ..algorithms.siting.result import PlanResult
from ..engine.messages import Note
from ..engine.records import wire
from ..i18n import tr
from ..layers.parameter_text import typed_points
from ..layers.positions import Frame, wgs84
from . import migrations
from .attachments import attach

FORMAT = 3
SAME_DEGREES = 1e-5  # about a metre
EARLIER = ("START_PLAN", "DRAFT", "GIVEN_CONTAINERS")  # those of a plan's files that it took from the plan before
_SCOPE, _KEY = "dropsite", "plans"
Copied = TypeVar("Copied", bound="Stored")


def picking(features: list[int]) -> str:
    return f"$id IN ({', '.join(map(str, features))})"


@dataclass
class WhatIf:
    """Candidates by feature id, and added sites as longitude and latitude.

    `plots` has the longitude, latitude and attributes of each of those ids, by which it is found again after an edit.
    `containers` are the rows of SITE_CONTAINERS.
    """

    required: list[int] = field(default_factory=list)
    banned: list[int] = field(default_factory=list)
    added: list[list[float]] = field(default_factory=list)
    plots: dict[str, list[Any]] = field(default_factory=dict, compare=False)
    containers: list[list[str]] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.required or self.banned or self.added or self.containers)

    def applied_to(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """Beside any conditions and sites that the settings have."""
        applied = dict(parameters)
        for name, ids in (("REQUIRED", self.required), ("BANNED", self.banned)):
            if ids:
                applied[name] = f"({applied[name]}) OR {picking(ids)}" if name in applied else picking(ids)
        if self.added:
            homes = QgsProject.instance().mapLayer(applied.get("DEMAND", ""))
            typed = typed_points("ADDED_SITES", applied.get("ADDED_SITES"), homes.crs() if homes else wgs84())
            given_places = Frame(wgs84(), QgsProject.instance().transformContext()).points(typed) if typed else ()
            places = [*given_places, *self.added]
            applied["ADDED_SITES"] = "; ".join(f"{lon:.9f},{lat:.9f}" for lon, lat in places) + " [EPSG:4326]"
        if self.containers:
            heads = [*given.COLUMNS, "site_id", "lon", "lat"]
            applied["SITE_CONTAINERS"] = small_tables.as_line([heads, *self.containers])
        return applied

    def narrows(self, other: WhatIf) -> bool:
        """Whether every plan that keeps these what-ifs keeps the other ones too."""
        is_within = set(other.required) <= set(self.required) and set(other.banned) <= set(self.banned)
        return is_within and other.added == self.added and not (self.containers or other.containers)

    def set_containers(self, place: Sequence[float], rows: list[list[str]]) -> None:
        """In place of those that the site at this longitude and latitude has."""
        others = [row for row in self.containers if not math.dist(place, tuple(map(float, row[-2:]))) < SAME_DEGREES]
        self.containers = others + [[*row, *(f"{angle:.9f}" for angle in place)] for row in rows]


@dataclass(eq=False)
class Stored:
    """A run's `Result`, packed into `facts`, and its `files`: attachments by output id."""

    facts: dict[str, Any]
    files: dict[str, str]

    @cached_property
    def result(self) -> Any:
        return wire.unpacked(Reported, self.facts)


@dataclass(eq=False)
class Routed(Stored):
    """A plan's routes for one `stream`, or with "" for all. `entries` are the dialog's."""

    stream: str
    entries: dict[str, Any]


@dataclass(eq=False)
class StoredPlan(Stored):
    """With a `name` it is a kept scenario, which may be `compared`. No fresh plan beats its `fresh_bound`."""

    tool: str
    parameters: dict[str, Any]
    what_if: WhatIf
    name: str = ""
    key: str = field(default_factory=lambda: uuid.uuid4().hex)
    routes: list[Routed] = field(default_factory=list)  # the first are on the map
    compared: bool = True
    fresh_bound: float | None = None

    @property
    def has_sites(self) -> bool:
        return isinstance(self.result, PlanResult)

    @property
    def week(self) -> Week:
        routings = {routed.stream: routed.result for routed in self.routes}
        return Week(routings, self.result.yearly_cost if self.routes else 0)

    def answers(self, tool: str, parameters: dict[str, Any]) -> bool:
        """Whether that asks its question for the same people, so that the new plan is a change to this one."""
        same = ("DEMAND", "WEIGHT", "CANDIDATES", "EXISTING", "MATERIAL", "UNIT", "RADIUS", "DEMAND_RADIUS")
        is_alike = all(self.parameters.get(name) == parameters.get(name) for name in same)
        return tool == self.tool and self.has_sites and is_alike

    def is_reworded_by(self, tool: str, parameters: dict[str, Any], what_if: WhatIf) -> bool:
        """Whether only settings of its papers are different, such as their language."""
        if what_if != self.what_if or "CANDIDATES" not in parameters or not self.answers(tool, parameters):
            return False
        changed = [name for name in parameters | self.parameters if parameters.get(name) != self.parameters.get(name)]
        return bool(changed) and all(re.fullmatch(sections.OF_PAPERS, name) for name in changed)

    def bound_after(self, before: StoredPlan) -> float | None:
        """The bound of the plan before also holds for a fresh plan, if the what-ifs have only ruled plans out."""
        is_alike = self.parameters == before.parameters and self.result.terms() == before.result.terms()
        if not (is_alike and self.result.inputs and self.what_if.narrows(before.what_if)):
            return None
        return before.fresh_bound if before.result.proof.scope else before.result.proof.bound


@dataclass
class Curve:
    """The share served for each count, with the settings that gave it."""

    tool: str
    parameters: dict[str, Any]
    what_if: WhatIf
    points: list[list[float]]


def has_plans(project: QgsProject) -> bool:
    return bool(project.readEntry(_SCOPE, _KEY)[0])


class Store:
    """The kept scenarios and the latest plan. What a newer Dropsite stored is left untouched, and `locked` is set."""

    def __init__(self, project: QgsProject) -> None:
        self.project = project

    def load(self) -> None:
        """Start anew with the project that is open now. Call it before all else."""
        self.plans: list[StoredPlan] = []
        self.shown: StoredPlan | None = None
        self.curve: Curve | None = None
        self.locked = False
        try:
            stored = json.loads(self.project.readEntry(_SCOPE, _KEY)[0] or json.dumps({"format": FORMAT, "plans": []}))
            self.locked = stored["format"] > FORMAT
            if not self.locked:
                self._read(stored)
        except (ValueError, KeyError, TypeError):
            self.locked = True

    def _read(self, stored: dict[str, Any]) -> None:
        is_older, was_dirty = stored["format"] < FORMAT, self.project.isDirty()
        for saved in migrations.upgraded(self.project, stored["plans"]) if is_older else stored["plans"]:
            routes = [Routed(**routed) for routed in saved["routes"]]
            self.plans.append(StoredPlan(**{**saved, "what_if": WhatIf(**saved["what_if"]), "routes": routes}))
        self.shown = next((plan for plan in self.plans if plan.key == stored.get("shown")), None)
        if curve := stored.get("curve"):
            self.curve = Curve(**{**curve, "what_if": WhatIf(**curve["what_if"])})
        if is_older:
            self.save()
            self.project.setDirty(was_dirty)

    @property
    def kept(self) -> list[StoredPlan]:
        return [plan for plan in self.plans if plan.name]

    @property
    def compared(self) -> list[StoredPlan]:
        return [plan for plan in self.kept if plan.has_sites and plan.compared]

    def path(self, plan: Stored, output: str) -> str:
        """Where one of a plan's files is now."""
        return str(self.project.resolveAttachmentIdentifier(plan.files[output]))

    def named(self, plan: StoredPlan) -> Any:
        """A plan's result, under the names that the plan and the project have now."""
        paper = plan.result.paper
        paper = replace(paper, name=plan.name or paper.name, place=self.project.title() or paper.place)
        return replace(plan.result, paper=paper)

    def scenario(self, plan: StoredPlan) -> KeptPlan:
        """With its routes' figures, and so with their caveats."""
        result = self.named(plan)
        caveats = [*result.paper.caveats, *(Note("{what}", what=words) for words in plan.week.cautions())]
        return KeptPlan(replace(result, paper=replace(result.paper, caveats=caveats)), plan.week.cells())

    def layers(self, plan: StoredPlan) -> dict[str, QgsVectorLayer]:
        """A plan's layers that have features, by output id, in the style that they were written with."""
        layers = {output: self.layer(plan, output) for output in plan.files if output not in ("REPORT", *EARLIER)}
        return {
            name: layer
            for name, layer in layers.items()
            if layer is not None and (layer.featureCount() or name == "SITES")
        }

    def layer(self, plan: StoredPlan, output: str) -> QgsVectorLayer | None:
        """One of them, if the plan has it. It belongs to no project."""
        return QgsVectorLayer(self.path(plan, output), output, "ogr") if output in plan.files else None

    def earlier_files(
        self, before: StoredPlan, parameters: dict[str, Any], what_if: WhatIf, keeps: bool
    ) -> dict[str, Path]:
        """What a what-if takes from the plan before. If only containers have changed, nothing is searched."""
        taken = {"DRAFT": "DRAFT" if "DRAFT" in before.files else "SITES"} if "DRAFT" not in parameters else {}
        if keeps:
            taken["START_PLAN"] = "SITES"
            is_by_hand = what_if.containers != before.what_if.containers and what_if.containers
            has_same_sites = replace(what_if, containers=before.what_if.containers) == before.what_if
            if is_by_hand and has_same_sites and parameters == before.parameters:
                taken["GIVEN_CONTAINERS"] = "CONTAINERS"
        return {name: Path(self.path(before, output)) for name, output in taken.items()}

    def free_name(self, plan: StoredPlan, wanted: str) -> str:
        """`wanted`, or else the next "Plan 4"; either way one that no other scenario has."""
        taken = {other.name for other in self.kept if other is not plan}
        numbered = (f"{wanted} ({n})" if n > 1 else wanted for n in count(1))
        plain = (tr("Plan {n}", n=n) for n in count(len(taken) + 1))
        return next(name for name in (numbered if wanted else plain) if name not in taken)

    def attached(self, files: dict[str, Path]) -> dict[str, str]:
        """Copy files into the project."""
        return {
            name: self.project.attachmentIdentifier(attach(self.project, path, name)) for name, path in files.items()
        }

    def copied(self, stored: Copied) -> Copied:
        """With files of its own."""
        return replace(stored, files=self.attached({name: Path(self.path(stored, name)) for name in stored.files}))

    def for_new_routes(self, plan: StoredPlan) -> StoredPlan:
        """The plan; or a copy in its place on the map, since a kept scenario keeps the routes that it has."""
        if not (plan.routes and plan in self.kept):
            return plan
        self.plans.append(copy := replace(self.copied(plan), name="", key=uuid.uuid4().hex, routes=[]))
        if plan is self.shown:
            self.shown = copy
        else:
            copy.name = self.free_name(copy, plan.name)
        return copy

    def let_go(self, owners: Sequence[Stored]) -> None:
        """Remove their files."""
        for owner in owners:
            for output in owner.files:
                self.project.removeAttachedFile(self.path(owner, output))

    def discard(self, plan: StoredPlan) -> None:
        """Remove a plan that is not on the map, with its files."""
        self.let_go([plan, *plan.routes])
        self.plans.remove(plan)

    def save(self) -> None:
        if self.locked:
            return
        stored = {"format": FORMAT, "plans": self.plans, "shown": self.shown and self.shown.key, "curve": self.curve}
        text = json.dumps(
            stored, default=lambda record: {one.name: getattr(record, one.name) for one in fields(record)}
        )
        self.project.writeEntry(_SCOPE, _KEY, text)
