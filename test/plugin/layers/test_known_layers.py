"""Inputs that name the project's layers."""

import pytest
from dropsite.layers import known_layers
from kit import Log, column, layer, street
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)


@pytest.fixture
def context(project):
    context = QgsProcessingContext()
    context.setProject(project)
    return context


def test_a_layer_is_found_by_id_then_by_name_then_by_address(project, context, town):
    homes, other = (QgsVectorLayer(address, "Homes", "ogr") for address in list(town.values())[:2])
    other.setName(homes.id())
    project.addMapLayers([homes, other])
    found = [known_layers.loaded(text, context) for text in (homes.id(), "Homes", other.source(), "homes")]
    assert found == [homes, homes, other, None]
    assert context.project() == project


@pytest.mark.parametrize("crs", ["ProjectCrs", "Sites"])
def test_a_running_tool_leaves_the_projects_cached_scope_alone(project, context, crs):
    """Freeing it would crash the main thread. A colour written behind the cache's back shows whether it was."""
    homes = layer("Homes", [0, 500], crs="EPSG:25832")
    project.addMapLayers([homes, layer("Sites", [10, 510])])
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    homes.select(2)
    given = {**street(), "CANDIDATES": "Sites", "DEMAND_CRS": crs, "CANDIDATE_ID": "", "SITES": "memory:"}
    given["DEMAND"] = QgsProcessingFeatureSourceDefinition(homes.id(), selectedFeaturesOnly=True)
    tool = QgsApplication.processingRegistry().createAlgorithmById("dropsite:fewestsites")

    def colour():
        return QgsExpression("project_color('mark')").evaluate(project.createExpressionContext())

    log = Log()
    assert tool.prepare(given, context, log)
    project.writeEntry("Palette", "/Colors", ["255,0,0,255"])
    project.writeEntry("Palette", "/Labels", ["mark"])
    found = tool.runPrepared(given, context, log)
    tool.postProcess(context, log)
    assert not bool(colour())
    assert column(context.getMapLayer(found["SITES"]), "served") == [1]
    project.layerStore()
    assert colour() == "255,0,0"


def test_a_layer_of_the_project_keeps_its_limit_and_its_filter(project, context):
    homes = project.addMapLayer(layer("Homes", [0, 1, 2, 3], people=[1, 2, 3, 4]))
    given = QgsProcessingFeatureSourceDefinition(homes.id(), featureLimit=2)
    if can_filter := hasattr(given, "filterExpression"):
        given.filterExpression = "people > 1"
    people = [home["people"] for home in known_layers.source_of(given, context).getFeatures()]
    assert people == ([2, 3] if can_filter else [1, 2])
