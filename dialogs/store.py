"""The panel's plans, kept in the project: settings and figures as JSON, and the result files as attachments."""

from __future__ import annotations

import json
import uuid
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..algorithms.brief import Brief
from ..i18n import tr
from .attachments import attach

FORMAT = 2  # in format 1 each plan had its REPORT, and no BRIEF
_SCOPE, _KEY = "dropsite", "plans"


def picking(features: list[int]) -> str:
    """The condition that picks these."""
    return f"$id IN ({', '.join(map(str, features))})"


@dataclass
class WhatIf:
    """Candidates by feature id, and added sites as longitude and latitude."""

    required: list[int] = field(default_factory=list)
    banned: list[int] = field(default_factory=list)
    added: list[list[float]] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.required or self.banned or self.added)

    def parameters(self) -> dict[str, str]:
        """As the tools take it."""
        chosen = {"REQUIRED": self.required, "BANNED": self.banned}
        parameters = {name: picking(ids) for name, ids in chosen.items() if ids}
        if self.added:
            parameters["ADDED_SITES"] = "; ".join(f"{lon:.9f},{lat:.9f}" for lon, lat in self.added) + " [EPSG:4326]"
        return parameters


@dataclass
class Routed:
    """A plan's routes for one `stream`, or for its sites with "", over so many `days`. `entries` are the dialog's."""

    stream: str
    entries: dict[str, Any]
    days: int
    values: dict[str, Any]
    files: dict[str, str]
    warnings: list[str]
    currency: str


@dataclass
class Plan:
    """One run. With a `name` it is a kept scenario. `files` are attachments by output id, and `sites` names by id."""

    tool: str
    parameters: dict[str, Any]
    what_if: WhatIf
    values: dict[str, Any]
    files: dict[str, str] = field(default_factory=dict)
    sites: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    name: str = ""
    key: str = field(default_factory=lambda: uuid.uuid4().hex)
    routes: list[Routed] = field(default_factory=list)  # the first are on the map

    @classmethod
    def restored(cls, stored: dict[str, Any]) -> Plan:
        """From what `asdict` gave."""
        routes = [Routed(**own) for own in stored.get("routes", ())]
        return cls(**{**stored, "what_if": WhatIf(**stored["what_if"]), "routes": routes})


@dataclass
class Curve:
    """The share served for each count, with the settings that gave it."""

    tool: str
    parameters: dict[str, Any]
    what_if: WhatIf
    points: list[list[float]]


def has_plans(project: QgsProject) -> bool:
    """Whether the panel has stored anything in it."""
    return bool(project.readEntry(_SCOPE, _KEY)[0])


class Store:
    """The kept scenarios and the latest plan. What a newer Dropsite stored is left untouched, and `locked` is set."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self.plans: list[Plan] = []
        self.shown: Plan | None = None
        self.curve: Curve | None = None
        self.locked = False
        self._briefs: dict[str, Brief] = {}
        try:
            stored = json.loads(project.readEntry(_SCOPE, _KEY)[0] or json.dumps({"format": FORMAT, "plans": []}))
            self.locked = stored["format"] > FORMAT
            if not self.locked:
                self.plans = list(map(Plan.restored, stored["plans"]))
                self.shown = next((plan for plan in self.plans if plan.key == stored.get("shown")), None)
                if curve := stored.get("curve"):
                    self.curve = Curve(**{**curve, "what_if": WhatIf(**curve["what_if"])})
        except (ValueError, KeyError, TypeError):
            self.locked = True

    @property
    def kept(self) -> list[Plan]:
        """The scenarios."""
        return [plan for plan in self.plans if plan.name]

    def path(self, plan: Plan | Routed, output: str) -> str:
        """Where one of a plan's files is now."""
        return str(self._project.resolveAttachmentIdentifier(plan.files[output]))

    def brief(self, plan: Plan) -> Brief | None:
        """Under the names that the plan and the project have now. None for a plan of format 1."""
        if "BRIEF" not in plan.files or not Path(self.path(plan, "BRIEF")).is_file():
            return None
        if plan.key not in self._briefs:
            self._briefs[plan.key] = Brief.restored(Path(self.path(plan, "BRIEF")).read_text(encoding="utf-8"))
        return self._briefs[plan.key].named(plan.name, self._project.title())

    def layers(self, plan: Plan) -> dict[str, QgsVectorLayer]:
        """A plan's layers that have features, by output id, in the style that they were written with."""
        layers = {output: self.layer(plan, output) for output in plan.files if output not in ("REPORT", "BRIEF")}
        return {
            name: own for name, own in layers.items() if own is not None and (own.featureCount() or name == "SITES")
        }

    def layer(self, plan: Plan, output: str) -> QgsVectorLayer | None:
        """One of them, if the plan has it. It belongs to no project."""
        return QgsVectorLayer(self.path(plan, output), output, "ogr") if output in plan.files else None

    def free_name(self, plan: Plan, wanted: str) -> str:
        """`wanted`, or else the next "Plan 4"; either way one that no other scenario has."""
        taken = {other.name for other in self.kept if other is not plan}
        numbered = (f"{wanted} ({n})" if n > 1 else wanted for n in count(1))
        plain = (tr("Plan {n}", n=n) for n in count(len(taken) + 1))
        return next(name for name in (numbered if wanted else plain) if name not in taken)

    def add(self, plan: Plan, files: dict[str, Path]) -> None:
        """Take in a new plan and its files."""
        plan.files = self.attached(files)
        self.plans.append(plan)

    def attached(self, files: dict[str, Path]) -> dict[str, str]:
        """Move files into the project."""
        return {name: self._project.attachmentIdentifier(attach(self._project, path)) for name, path in files.items()}

    def set_routes(self, plan: Plan, routes: list[Routed]) -> None:
        """In place of those that it had."""
        self.let_go(plan.routes if plan in self.plans else routes)
        plan.routes = routes

    def let_go(self, owners: Sequence[Plan | Routed]) -> None:
        """Remove their files."""
        for owner in owners:
            for output in owner.files:
                self._project.removeAttachedFile(self.path(owner, output))

    def discard(self, plan: Plan) -> None:
        """Remove a plan that is not on the map, with its files."""
        self.let_go([plan, *plan.routes])
        self.plans.remove(plan)

    def save(self) -> None:
        """Write it all into the project."""
        if not self.locked:
            stored = {
                "format": FORMAT,
                "plans": [asdict(plan) for plan in self.plans],
                "shown": self.shown and self.shown.key,
                "curve": self.curve and asdict(self.curve),
            }
            self._project.writeEntry(_SCOPE, _KEY, json.dumps(stored))
