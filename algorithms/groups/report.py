"""The REPORT output."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsProcessingParameterFileDestination

from ... import compat
from ...engine.messages import number
from ...i18n import tr
from ...layers.reports.page import Page, render
from ..run import Run
from ..tool import Tool

_ALWAYS_SHOWN = ("TIME_LIMIT", "CELL_SIZE")


def declare(tool: Tool) -> None:
    """REPORT."""
    tool.add(
        QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), "HTML files (*.html)", optional=True, createByDefault=False
        ),
        tr("One page that needs no internet, and prints well."),
    )


def write(run: Run, make: Callable[[], Page]) -> None:
    """Write the report, if it was asked for."""

    def save(path: Path) -> None:
        run.feedback.setProgressText(tr("Writing the report…"))
        path.write_text(render(make(), run.tool.displayName(), _settings(run)), encoding="utf-8")

    run.outputs.file("REPORT", save)


def _settings(run: Run) -> list[tuple[str, str]]:
    """The main parameters, and all that differ from their defaults. Layers go by their names, not their paths."""
    settings = []
    for definition in run.tool.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        main = name in _ALWAYS_SHOWN or not definition.flags() & (compat.ADVANCED | compat.HIDDEN)
        if (
            definition.isDestination()
            or name == "COST_CACHE"
            or not run.has(name)
            or not (main or run.is_changed(name))
        ):
            continue
        if kind in ("source", "raster"):
            text = run.titles.get(name) or Path(run.text(name)).name
        elif kind == "enum":
            text = definition.options()[run.choice(name)]
        elif kind == "boolean":
            text = tr("yes") if run.flag(name) else tr("no")
        elif kind == "number":
            text = number(run.number(name) or 0)
        else:
            text = ", ".join(run.names(name)) if kind == "field" else run.text(name)
        settings.append((definition.description(), text))
    return settings
