"""Processing's dialog for a tool, with its parameters in named groups, and the rarer outputs in one more."""

from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ParametersPanel import ParametersPanel
from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..i18n import tr
from .question import guess
from .settings import Groups


class _Panel(ParametersPanel):
    def initWidgets(self) -> None:
        self.groups, self.more = Groups(self.algorithm()), QgsCollapsibleGroupBoxBasic(tr("More outputs"))
        QVBoxLayout(self.more)
        super().addParameterWidget(self.algorithm().parameterDefinitions()[0], self.groups)
        super().initWidgets()
        if "DEMAND" in self.wrappers:  # QGIS would choose the first layer of the alphabet
            likely = guess.layers(QgsProject.instance())
            names = likely.keys() & self.wrappers.keys() & {"DEMAND", "CANDIDATES"}
            super().setParameters({name: likely[name].id() for name in names})
        self.findChild(QWidget, "grpAdvanced").hide()  # QGIS's own group is empty
        self.groups.follow(self.wrappers)
        super().addOutputWidget(self.more)
        self.more.setCollapsed(True)
        self.more.setVisible(self.more.layout().count() > 0)

    def addParameterWidget(self, definition: QgsProcessingParameterDefinition, part: QWidget, stretch: int = 0) -> None:
        self.groups.add(definition, part)

    addParameterLabel = addParameterWidget

    def addOutputWidget(self, part: QWidget, stretch: int = 0) -> None:
        output = [*self.wrappers.values()][-1].parameterDefinition()
        if output.createByDefault() or output.name() == "REPORT":
            super().addOutputWidget(part)
        else:
            self.more.layout().addWidget(part)

    addOutputLabel = addOutputWidget

    def setParameters(self, parameters: dict[str, Any]) -> None:
        super().setParameters(parameters)
        self.groups.open_those_in_use()


class ToolDialog(AlgorithmDialog):
    def getParametersPanel(self, tool: QgsProcessingAlgorithm, parent: QWidget) -> _Panel:
        return _Panel(parent, tool, self.in_place, self.active_layer)
