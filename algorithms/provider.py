"""Dropsite's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from ..i18n import RESOURCES
from .capacitated_coverage import CapacitatedCoverage
from .collection_routes import CollectionRoutes
from .compare_scenarios import CompareScenarios
from .container_plan import ContainerPlan
from .cost_matrix import CostMatrix
from .covering_tour import CoveringTour
from .estimate_demand import EstimateDemand
from .evaluate_plan import EvaluatePlan
from .examples import Example, example_files
from .fewest_sites import FewestSites
from .generate_candidates import GenerateCandidates
from .import_osm import ImportOsm
from .max_coverage import MaxCoverage
from .rollout import Rollout
from .screen_candidates import ScreenCandidates
from .setup_engine import SetupEngine
from .shortest_travel import ShortestTravel
from .tool import icon
from .underserved_regions import UnderservedRegions

TOOLS = (
    *(ImportOsm, EstimateDemand, GenerateCandidates, ScreenCandidates, CostMatrix),
    *(FewestSites, MaxCoverage, CapacitatedCoverage, ShortestTravel, CoveringTour, Rollout, ContainerPlan),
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
