"""Street costs against QGIS's own."""

import pytest
from kit import column, layer, opened, run, shapes
from qgis.analysis import (
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkDistanceStrategy,
    QgsVectorLayerDirector,
)


@pytest.mark.parametrize("one_way", [False, True])
def test_costs_agree_with_qgis_on_real_streets(data, one_way):
    roads = opened(f"{data}/towns/berlin_borsigwalde.gpkg|layername=roads")
    vertices = [shape.asPolyline()[0] for shape in shapes(roads)[::40]]
    director = QgsVectorLayerDirector(
        roads,
        roads.fields().indexOf("oneway") if one_way else -1,
        "yes",
        "-1",
        "",
        QgsVectorLayerDirector.Direction.DirectionBoth,
    )
    director.addStrategy(QgsNetworkDistanceStrategy())
    builder = QgsGraphBuilder(roads.crs(), True, 0, "WGS84")
    director.makeGraph(builder, [])
    graph = builder.graph()
    nodes = [graph.findVertex(vertex) for vertex in vertices]
    trees = [QgsGraphAnalyzer.dijkstra(graph, node, 0)[1] for node in nodes]
    main = [index for index, tree in enumerate(trees) if sum(tree[node] < 1e9 for node in nodes) > len(nodes) / 2]
    expected = {
        (home, site): trees[home][nodes[site]] for home in main for site in main if trees[home][nodes[site]] < 1e9
    }

    ends = layer("Ends", [vertices[index].asWkt() for index in main], crs="EPSG:4326", kind="Point", n=main)
    direction = {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "yes", "VALUE_BACKWARD": "-1"} if one_way else {}
    table = run(
        "costmatrix", direction, DEMAND=ends, CANDIDATES=ends, DEMAND_ID="n", CANDIDATE_ID="n", NETWORK=roads, PROFILE=0
    )["OUTPUT"]
    found = dict(zip(zip(column(table, "demand_id"), column(table, "site_id")), column(table, "cost")))
    assert len(expected) > 3000
    assert found == pytest.approx(expected, rel=1e-4, abs=1e-3)
