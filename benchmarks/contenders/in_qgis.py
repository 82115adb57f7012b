"""The cases that run inside QGIS: its own network analysis, its copying of a layer, and the plugin."""

from __future__ import annotations

import time
from typing import Any

import numpy as np
from qgis.analysis import QgsGraphAnalyzer, QgsGraphBuilder, QgsNetworkDistanceStrategy, QgsVectorLayerDirector
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from . import case

CRS = "EPSG:32631"


def _layer(kind: str, shapes: Any) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs={CRS}", kind, "memory")
    features = []
    for shape in shapes:
        features.append(feature := QgsFeature())
        feature.setGeometry(QgsGeometry(shape))
    layer.dataProvider().addFeatures(features)
    return layer


def _streets(arrays: dict[str, Any]) -> QgsVectorLayer:
    lines = np.split(arrays["streets"], np.flatnonzero(np.diff(arrays["street_of"])) + 1)
    return _layer("LineString", (QgsLineString(*line.T.tolist()) for line in lines))


def network(settings: dict[str, Any], arrays: dict[str, Any]) -> dict[str, Any]:
    """The graph builder with every point tied in, and Dijkstra from each site."""
    streets, xy = _streets(arrays), np.concatenate([arrays["homes"], arrays["sites"]])
    began = time.monotonic()
    director = QgsVectorLayerDirector(streets, -1, "", "", "", QgsVectorLayerDirector.Direction.DirectionBoth)
    director.addStrategy(QgsNetworkDistanceStrategy())
    builder = QgsGraphBuilder(streets.crs(), False, 0, "NONE")
    tied = director.makeGraph(builder, [QgsPointXY(*point) for point in xy.tolist()])
    graph = builder.graph()
    vertex = {
        (point.x(), point.y()): index for index in range(graph.vertexCount()) for point in [graph.vertex(index).point()]
    }
    feet = np.array([(point.x(), point.y()) for point in tied])
    node = np.array([vertex[x, y] for x, y in feet.tolist()])
    leg, homes = np.hypot(*(feet - xy).T), len(arrays["homes"])
    pairs = 0
    for site in range(homes, len(xy)):
        cost = np.array(QgsGraphAnalyzer.dijkstra(graph, int(node[site]), 0)[1])[node[:homes]]
        pairs += int((cost + leg[:homes] + leg[site] <= settings["radius"]).sum())
    return {"pairs": pairs, "travel_s": time.monotonic() - began}


def save(settings: dict[str, Any], arrays: dict[str, Any]) -> dict[str, Any]:
    """Write a generated city as GeoPackages."""
    import processing

    layers = {
        name: _layer("Point", map(QgsGeometry.fromPointXY, (QgsPointXY(*xy) for xy in arrays[name].tolist())))
        for name in ("homes", "sites")
    }
    if "streets" in arrays:
        layers["streets"] = _streets(arrays)
    for name, layer in layers.items():
        processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": f"{settings['folder']}/{name}.gpkg"})
    return {}


class _Stages(QgsProcessingFeedback):
    """Notes when each stage begins."""

    def __init__(self) -> None:
        super().__init__(False)
        self.began: dict[str, float] = {}

    def setProgressText(self, text: str) -> None:
        self.began.setdefault(text.split()[0], time.monotonic())


def tool(settings: dict[str, Any], arrays: dict[str, Any]) -> dict[str, Any]:
    """Any Processing tool. For ours, the time is split into the engine's and the rest, which is reading and writing."""
    import dropsite
    import processing

    plugin, stages = dropsite.classFactory(None), _Stages()
    plugin.initProcessing()
    began = time.monotonic()
    results = processing.run(settings["tool"], settings["parameters"], feedback=stages)
    seconds, at = time.monotonic() - began, stages.began
    figures = {name: value for name, value in results.items() if isinstance(value, (str, int, float))}
    if "Searching" in at:
        figures.update(engine_s=at["Writing"] - at["Working"], search_s=at["Preparing"] - at["Searching"])
    return {**figures, "tool_s": seconds}


def main() -> None:
    """`task` names one of the functions above."""
    application = QgsApplication([], False)
    application.initQgis()
    from processing.core.Processing import Processing

    Processing.initialize()
    settings, arrays = case.read()
    case.answer(**{"network": network, "save": save, "tool": tool}[settings["task"]](settings, arrays))


if __name__ == "__main__":
    main()
