"""Opening the sample town in the QGIS window."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QTimer

from ...algorithms.town.sample import package
from ...bridge import interpreter
from ...i18n import tr


def open_sample(iface: Any) -> None:
    """Add it to the project, and zoom to it."""
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    empty = not project.mapLayers()
    try:
        town = package.add_to(project, interpreter.home() / "sample_town.gpkg")["streets"]
    except OSError as error:
        iface.messageBar().pushCritical("Dropsite", tr("The sample town cannot be saved ({why}).", why=str(error)))
        return
    if empty:
        project.setCrs(town.crs())
    extent = QgsCoordinateTransform(town.crs(), canvas.mapSettings().destinationCrs(), project).transformBoundingBox(
        town.extent()
    )
    # QGIS zooms to a project's first layers by itself, a moment later.
    QTimer.singleShot(100, lambda: (canvas.setExtent(extent.scaled(1.05)), canvas.refresh()))
