"""Dropsite's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from ..i18n import RESOURCES
from .containers.container_plan import ContainerPlan
from .examples import Example, example_files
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
