"""Dropsite's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from ..i18n import RESOURCES
from .capacitated_coverage import CapacitatedCoverage
from .cost_matrix import CostMatrix
from .covering_tour import CoveringTour
from .evaluate_plan import EvaluatePlan
from .fewest_sites import FewestSites
from .max_coverage import MaxCoverage
from .setup_engine import SetupEngine
from .shortest_travel import ShortestTravel
from .underserved_regions import UnderservedRegions
from .tool import icon

TOOLS = (
    CostMatrix,
    FewestSites,
    MaxCoverage,
    CapacitatedCoverage,
    ShortestTravel,
    CoveringTour,
    EvaluatePlan,
    UnderservedRegions,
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
