"""Plugins ▸ Dropsite, and the toolbar button."""

from __future__ import annotations

import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.provider import Example, example_files
from ..algorithms.tool import Tool, icon
from ..i18n import tr
from . import attachments
from .dock import Dock
from .setup_dialog import SetupDialog
from .store import has_plans
from .town import open_sample


class Menu:
    """Everything that the plugin adds to the QGIS window. The panel and the dialog are made on first use."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.setup: SetupDialog | None = None
        self.dock: Dock | None = None
        self.menu = QMenu("&Dropsite", iface.mainWindow())
        self.menu.setIcon(icon("dropsite"))
        self._planner = self.menu.addAction(icon("dropsite"), tr("Plan collection points"), self.open_panel)
        self.menu.addAction(icon("importosm"), tr("Start from an OpenStreetMap file"), self.start_from_osm)
        self.menu.addAction(icon("estimatedemand"), tr("Open the sample town"), self.open_sample)
        self.menu.addSeparator()
        tools = QgsApplication.processingRegistry().providerById("dropsite").algorithms()
        for group in ("prepare", "choose", "assess"):
            members = [tool for tool in tools if tool.groupId() == group]
            submenu = self.menu.addMenu(members[0].group())
            for tool in members:
                submenu.addAction(tool.icon(), f"{tool.displayName()}…", partial(_open_dialog, tool.id()))
        examples = self.menu.addMenu(tr("Edit a copy of an example model"))
        for path in example_files():
            examples.addAction(Example(path).displayName(), partial(_open_model, iface, path))
        self.menu.addSeparator()
        self.menu.addAction(icon("setupengine"), tr("Set up solver…"), self.set_up)
        iface.pluginMenu().addMenu(self.menu)
        iface.addToolBarIcon(self._planner)
        with suppress(ImportError):  # Processing's dialog is no public API. Where it is gone, QGIS shows its own
            from .tool_dialog import ToolDialog

            Tool.DIALOG = ToolDialog
        self._keeper = attachments.Keeper(QgsProject.instance())
        QgsProject.instance().readProject.connect(self._reopen_panel)
        self._reopen_panel()

    def remove(self) -> None:
        """Leave the window as it was."""
        QgsProject.instance().readProject.disconnect(self._reopen_panel)
        self._keeper.close_down()
        if self.setup is not None:
            self.setup.reject()
            self.setup.deleteLater()
        if self.dock is not None:
            self.dock.close_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        self._iface.removeToolBarIcon(self._planner)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def open_panel(self) -> Dock:
        if self.dock is None:
            self.dock = Dock(self._iface)
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, raiseTab=True)
        self.dock.setUserVisible(True)
        return self.dock

    def _reopen_panel(self) -> None:
        if has_plans(QgsProject.instance()):
            self.open_panel()

    def open_sample(self) -> None:
        self.open_panel()
        open_sample(self._iface)

    def start_from_osm(self) -> None:
        self.open_panel().osm.ask()

    def set_up(self) -> None:
        if self.setup is None:
            self.setup = SetupDialog(self._iface.mainWindow())
            self.setup.finished.connect(lambda: self.dock.refresh() if self.dock else None)
        self.setup.show()
        self.setup.raise_()


def _open_dialog(tool_id: str) -> None:
    import processing

    processing.execAlgorithmDialog(tool_id)


def _open_model(iface: Any, path: Path) -> None:
    """The designer's Python class is no public API. Where it is gone, the copy goes among the planner's models."""
    models = QgsApplication.processingRegistry().providerById("model")
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    model.setProvider(models)  # or its Run button crashes QGIS
    try:
        from processing.modeler.ModelerDialog import ModelerDialog

        ModelerDialog.create(model).show()
    except (ImportError, AttributeError, TypeError):
        folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
        folder.mkdir(parents=True, exist_ok=True)
        if not (folder / path.name).exists():
            shutil.copyfile(path, folder / path.name)
        models.refreshAlgorithms()
        iface.messageBar().pushInfo(
            "Dropsite", tr("“{name}” is now under Models in the toolbox. Right-click it to edit it.", name=model.name())
        )
