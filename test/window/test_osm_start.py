"""From an OpenStreetMap file to a report, in the panel."""

from hands import named, press, solve, until
from kit import words
from osm_maps import two_towns
from qgis import utils
from qgis.PyQt.QtTest import QTest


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
    assert (dock.osm.isVisible(), "The file has: Åby" in dock.osm.complaint.text()) == (True, True)
    dock.osm.place.setText("Åby")
    press(dock.osm.go)
    until(lambda: dock.runner.run is None)
    assert "streets (0.8 km) have no building along them" in dock.runner.error.text()
    QTest.qWait(300)
    assert utils.iface.mapCanvas().extent().contains(named(project, "Boundary").extent())
    assert named(project, "Homes").metadata().rights() == ["© OpenStreetMap contributors"]
    plan = solve(dock, COUNT=2)
    assert {"DEMAND", "WEIGHT", "CANDIDATES", "EXISTING", "NETWORK", "DISTRICTS"} <= plan.parameters.keys()
    press(dock.result.report)
    assert all(part in words(pages[0]) for part in ("Åby ·", "© OpenStreetMap contributors", "West", "are estimated"))
    press(dock.result.keep)
    press(dock.scenarios.compare)
    assert "are estimated" in words(pages[1])
