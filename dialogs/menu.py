"""Plugins ▸ Dropsite."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.tool import icon
from ..bridge import interpreter
from ..i18n import tr
from ..layers.sample import package
from .setup_dialog import SetupDialog


class Menu:
    """Everything that the plugin adds to the QGIS window."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._setup: SetupDialog | None = None
        self.menu = QMenu("&Dropsite", iface.mainWindow())
        self.menu.setIcon(icon("dropsite"))
        tools = QgsApplication.processingRegistry().providerById("dropsite").algorithms()
        for group in ("choose", "assess", "prepare"):
            for tool in (tool for tool in tools if tool.groupId() == group):
                self.menu.addAction(tool.icon(), f"{tool.displayName()}…", partial(_open_tool, tool.id()))
            self.menu.addSeparator()
        self.menu.addAction(icon("estimatedemand"), tr("Open the sample town"), self.open_sample)
        self.menu.addAction(icon("setupengine"), tr("Set up solver…"), self.set_up)
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        """Leave the window as it was."""
        if self._setup is not None:
            self._setup.reject()
            self._setup.deleteLater()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def set_up(self) -> None:
        """Show the solver's set-up."""
        self._setup = self._setup or SetupDialog(self._iface.mainWindow())
        self._setup.show()
        self._setup.raise_()

    def open_sample(self) -> None:
        """Add the sample town to the project, and zoom to it."""
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        empty = not project.mapLayers()
        try:
            town = package.add_to(project, interpreter.home() / "sample_town.gpkg")["streets"]
        except OSError as error:
            self._iface.messageBar().pushCritical(
                "Dropsite", tr("The sample town cannot be saved ({why}).", why=str(error))
            )
            return
        if empty:
            project.setCrs(town.crs())
        to_map = QgsCoordinateTransform(town.crs(), canvas.mapSettings().destinationCrs(), project)
        canvas.setExtent(to_map.transformBoundingBox(town.extent()).scaled(1.05))
        canvas.refresh()


def _open_tool(tool_id: str) -> None:
    import processing

    processing.execAlgorithmDialog(tool_id)
