"""A plan as a command that makes it again."""

import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QStandardPaths

from ..bridge.passwords import without_passwords
from ..layers.writing.files import takes_files
from . import shells
from .attachments import is_attached
from .question.questions import questions
from .store import StoredPlan


def results_folder(project: QgsProject) -> Path:
    """Beside the project, or else among the planner's documents: a shell may start where nothing can be written."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    for folder in map(Path, filter(None, (project.absolutePath(), documents))):
        if folder.is_dir() and takes_files(folder):
            return folder / "dropsite-results"
    return Path.home() / "dropsite-results"


def command(project: QgsProject, plan: StoredPlan, earlier: Mapping[str, Path]) -> tuple[str, list[str]]:
    """The qgis_process command, and the names of those layers in it that exist only in this QGIS.

    `earlier` has lasting copies of the files that the plan took from earlier plans.
    """
    parameters: dict[str, Any] = {**plan.what_if.applied_to(plan.parameters), **earlier}
    temporary = []
    for name, value in parameters.items():
        layer = project.mapLayer(value) if isinstance(value, str) else None
        if layer is not None:
            provider, source = layer.providerType(), layer.publicSource()
            parameters[name] = without_passwords(
                layer.source() if provider == "ogr" else QgsProcessingUtils.encodeProviderKeyAndUri(provider, source)
            )
            if provider == "memory" or layer.isModified() or is_attached(project, layer):
                temporary.append(layer.name())
    folder, outputs = results_folder(project), questions()[plan.tool].outputs_for(parameters)
    parameters.update({output: folder / f"{output.lower()}.gpkg" for output in outputs}, REPORT=folder / "report.html")
    words = [
        f"{name}={value:g}" if isinstance(value, float) and value == float(f"{value:g}") else f"{name}={value}"
        for name, value in parameters.items()
    ]
    measures = project.ellipsoid() not in ("", "NONE") and any("$" in word for word in words)  # as $area does
    program = shells.qgis_process(
        sys.platform, Path(QgsApplication.prefixPath()).resolve(), Path(QgsApplication.applicationDirPath())
    )
    options = [f"--ellipsoid={project.ellipsoid()}"] if measures else []
    return shells.line(sys.platform, [program, "run", f"dropsite:{plan.tool}", *options, "--", *words]), temporary
