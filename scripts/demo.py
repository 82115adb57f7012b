"""Plans the sample town through qgis_process, and draws the result. Run it with `make demo`."""

from __future__ import annotations

import sys
from pathlib import Path

from dropsite.algorithms.siting.papers.print_layout import plan_layout
from dropsite.algorithms.siting.result import PlanResult
from dropsite.algorithms.siting.tools.max_coverage import MaxCoverage
from dropsite.algorithms.town import sample_town
from dropsite.bridge.steering import Steering
from dropsite.layers.writing import second_styles
from dropsite.reports.layout_items import Shown
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsProcessingContext,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

OUTPUTS = {"SITES": "Sites", "ASSIGNMENTS": "Assignments", "SERVICE_AREAS": "Service areas"}


def plan(town: Path, folder: Path) -> tuple[dict[str, str], PlanResult]:
    """Eight new sites beside today's containers, for the most people within a 250 m walk."""
    parameters = {
        "DEMAND": f"{town}|layername=buildings",
        "CANDIDATES": f"{town}|layername=plots",
        "EXISTING": f"{town}|layername=containers",
        "NETWORK": f"{town}|layername=streets",
        "CANDIDATE_ID": "id",
        "WEIGHT": "people",
        "PROFILE": 1,
        "RADIUS": 250,
        "COUNT": 8,
        "PLACE_NAME": "Alderwick",
        "PLAN_NAME": "Eight new sites",
        "REPORT": str(folder / "report.html"),
        **{name: str(folder / f"{name.lower()}.gpkg") for name in OUTPUTS},
    }
    steering = Steering(False)
    return MaxCoverage().create().processAlgorithm(parameters, QgsProcessingContext(), steering), steering.result


def main(folder: Path) -> None:
    """Write the town, the plan's layers, a project, a report and a map into `folder`."""
    project = QgsProject.instance()
    town = sample_town.add_to(project, folder / "sample_town.gpkg")
    results, result = plan(folder / "sample_town.gpkg", folder)
    print(results["SUMMARY"])

    sites, homes, areas = (QgsVectorLayer(results[name], title, "ogr") for name, title in OUTPUTS.items())
    group = project.layerTreeRoot().insertGroup(0, "Plan")
    for layer in (sites, homes, areas):
        second_styles.offer(layer)
        group.addLayer(project.addMapLayer(layer, False))
    group.findLayer(areas.id()).setItemVisibilityChecked(False)
    project.setCrs(sites.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(homes.extent(), homes.crs()))
    layout = plan_layout(project, result, Shown([sites, homes], [town["streets"], town["river"]], {}))
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=140).save(str(folder / "map.png")):
        sys.exit("The map could not be drawn.")
    project.layoutManager().addLayout(layout)
    project.write(str(folder / "demo.qgz"))
    project.clear()
    print(f"\nSee map.png, report.html and demo.qgz in {folder}.")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(Path(sys.argv[1]).absolute())
    application.exitQgis()
