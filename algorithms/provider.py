"""Dropsite's entry in the Processing toolbox: its tools, and the example models."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from ..i18n import RESOURCES
from .containers.container_plan import ContainerPlanTool
from .readings.measured_waste import MeasuredWaste
from .regions.underserved_regions import UnderservedRegions
from .routes.collection_routes import CollectionRoutes
from .setup_engine import SetupEngine
from .siting.sweeps.compare_scenarios import CompareScenarios
from .siting.tools.capacitated_coverage import CapacitatedCoverage
from .siting.tools.cost_matrix import CostMatrix
from .siting.tools.covering_tour import CoveringTour
from .siting.tools.evaluate_plan import EvaluatePlan
from .siting.tools.fewest_sites import FewestSites
from .siting.tools.max_coverage import MaxCoverage
from .siting.tools.rollout import Rollout
from .siting.tools.shortest_travel import ShortestTravel
from .tool import icon
from .town.estimate_demand import EstimateDemand
from .town.generate_candidates import GenerateCandidates
from .town.import_osm import ImportOsm
from .town.screen_candidates import ScreenCandidates

TOOLS = (
    *(ImportOsm, EstimateDemand, GenerateCandidates, ScreenCandidates, CostMatrix, MeasuredWaste),
    *(FewestSites, MaxCoverage, CapacitatedCoverage, ShortestTravel, CoveringTour, Rollout, ContainerPlanTool),
    *(EvaluatePlan, UnderservedRegions, CompareScenarios, CollectionRoutes),
    SetupEngine,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "dropsite"

    def name(self) -> str:
        return "Dropsite"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon("dropsite")

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "dropsite.svg")

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
        for path in example_files():
            self.addAlgorithm(Example(path))


def example_files() -> list[Path]:
    return sorted((RESOURCES / "models").glob("*.model3"))


class Example(QgsProcessingModelAlgorithm):
    """A model whose id is its file's name, where QGIS would use its title."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))

    def name(self) -> str:
        return self._path.stem

    def groupId(self) -> str:
        return "examples"

    def createInstance(self) -> Example:
        return Example(self._path)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """An input that a headless run leaves out takes its default, as in the tools."""
        defaults = {
            parameter.name(): parameter.defaultValue()
            for parameter in self.parameterDefinitions()
            if parameter.type() == "number"
        }
        return dict(super().processAlgorithm({**defaults, **parameters}, context, feedback))
