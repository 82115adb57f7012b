"""From an OpenStreetMap file to a report, in the panel."""

import pytest
from hands import named, press, solve, until
from kit import words
from osm_maps import two_towns
from qgis import utils
from qgis.core import edit
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


def test_a_wrong_name_is_corrected_and_the_town_goes_to_a_credited_report(dock, project, tmp_path, pages):
    project.clear()
    QTest.qWait(50)
    press(dock.from_osm)
    assert not dock.osm.go.isEnabled()
    dock.osm.chooser.fileSelected.emit(str(two_towns().save(tmp_path / "region.osm")))
    dock.osm.chooser.close()
    QTest.keyClicks(dock.osm.place, "Abi")
    press(dock.osm.go)
    until(lambda: dock.runner.run is None)
    assert dock.osm.isVisible()
    assert "The file has: Åby" in dock.osm.complaint.text()
    dock.osm.place.setText("Åby")
    press(dock.osm.go)
    until(lambda: dock.runner.run is None)
    assert "have no home along them" in dock.runner.error.text()
    QTest.qWait(300)
    assert utils.iface.mapCanvas().extent().contains(named(project, "Homes").extent())
    assert named(project, "Homes").metadata().rights() == ["© OpenStreetMap contributors"]
    plan = solve(dock, COUNT=2)
    assert {"DEMAND", "WEIGHT", "CANDIDATES", "EXISTING", "NETWORK", "DISTRICTS"} <= plan.parameters.keys()
    press(dock.result.report)
    assert all(part in words(pages[0]) for part in ("Åby ·", "© OpenStreetMap contributors", "West", "are estimated"))
    press(dock.result.keep)
    press(dock.scenarios.compare)
    assert "are estimated" in words(pages[1])


@pytest.mark.parametrize("saved_first", [True, False])
def test_edits_to_imported_homes_last_without_saving_the_project_again(dock, project, tmp_path, saved_first):
    project.clear()
    path = str(tmp_path / "town.qgz")
    if saved_first:
        project.write(path)
    QTest.qWait(50)
    press(dock.from_osm)
    dock.osm.chooser.fileSelected.emit(str(two_towns().save(tmp_path / "region.osm")))
    dock.osm.chooser.close()
    dock.osm.place.setText("Åby")
    press(dock.osm.go)
    until(lambda: dock.runner.run is None)
    assert project.write(path)
    homes = named(project, "Homes")
    with edit(homes):
        homes.changeAttributeValue(1, homes.fields().indexOf("people"), 777)
    project.clear()
    assert project.read(path)
    assert named(project, "Homes").getFeature(1)["people"] == 777
    solve(dock, COUNT=1)
    press(dock.result.copy)
    assert dock.runner.error.text() == ""
    assert "town-layers" in QApplication.clipboard().text()


def test_a_plan_is_not_covered_by_a_town_that_is_imported_after_the_sample(dock, project, tmp_path):
    solve(dock, COUNT=2)
    dock.osm.file.setFilePath(str(two_towns().save(tmp_path / "region.osm")))
    dock.osm.ask()
    press(dock.osm.go)
    until(lambda: dock.runner.run is None)
    plan = solve(dock, COUNT=2)
    assert project.layerTreeRoot().children()[0].name().startswith("Dropsite")
    assert not project.layerTreeRoot().findLayer(plan.parameters["CANDIDATES"]).itemVisibilityChecked()
