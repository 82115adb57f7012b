"""A plan as a command that makes it again."""

from __future__ import annotations

import re
import shlex
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject

from .attachments import is_attached
from .questions import questions
from .store import Plan


def command(project: QgsProject, plan: Plan, windows: bool) -> tuple[str, list[str]]:
    """The qgis_process command, and the names of those layers in it that exist only in this QGIS."""
    parameters: dict[str, Any] = {**plan.parameters, **plan.what_if.parameters()}
    temporary = []
    for name, value in parameters.items():
        layer = project.mapLayer(value) if isinstance(value, str) else None
        if layer is not None:
            provider, source = layer.providerType(), layer.publicSource()
            parameters[name] = (
                layer.source() if provider == "ogr" else QgsProcessingUtils.encodeProviderKeyAndUri(provider, source)
            )
            if provider == "memory" or layer.isModified() or is_attached(project, layer):
                temporary.append(layer.name())
    parameters.update(
        {output: f"{output.lower()}.gpkg" for output in questions()[plan.tool].outputs_for(parameters)},
        REPORT="report.html",
    )
    words = [
        f"{name}={value:g}" if isinstance(value, float) and value == float(f"{value:g}") else f"{name}={value}"
        for name, value in parameters.items()
    ]
    return " ".join(
        ["qgis_process", "run", f"dropsite:{plan.tool}", "--", *map(_for_cmd if windows else shlex.quote, words)]
    ), temporary


def _for_cmd(word: str) -> str:
    """Quoted for the OSGeo4W shell, in which a per cent sign is live even inside quotes."""
    if re.fullmatch(r"[\w.=:]+", word):
        return word
    return '"' + re.sub(r'(\\+)(?="|%|$)', r"\1\1", word).replace('"', '""').replace("%", '"^%"') + '"'
