"""Layers as the planner sees them."""

from kit import at, column, run, street
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeatureSourceDefinition


def test_selections_filters_and_unsaved_edits(project):
    given = street()
    homes = project.addMapLayer(given["DEMAND"])
    homes.selectByIds([1, 5])
    selected = QgsProcessingFeatureSourceDefinition(homes.id(), selectedFeaturesOnly=True)
    assert column(run("fewestsites", given, DEMAND=selected)["ASSIGNMENTS"], "demand_id") == [1, 5]
    homes.setSubsetString("people > 4")
    homes.startEditing()
    homes.changeAttributeValue(5, 0, 50)
    added = QgsFeature(homes.fields())
    added.setGeometry(QgsGeometry.fromWkt(f"POINT({at(660)})"))
    added.setAttributes([7])
    homes.addFeature(added)
    assert run("fewestsites", given, WEIGHT="people")["COVERED"] == 57
    homes.rollBack()
