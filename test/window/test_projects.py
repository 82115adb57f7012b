"""The panel as projects are saved, closed and opened."""

import re
import shutil
import tempfile
import zipfile
from pathlib import Path

import pytest
from hands import cells, finish, layout_from, named, new_sites, press, solve
from kit import ROOT, column, layer, words
from qgis import utils
from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox


def questions_on_closing():
    """What QGIS asks when the project is closed as from its menu."""
    asked = []

    def answer():
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            asked.append(box.text())
            box.reject()

    timer = QTimer(interval=50, timeout=answer)
    timer.start()
    utils.iface.actionNewProject().trigger()
    timer.stop()
    return asked


@pytest.fixture
def lasting():
    """A folder that QGIS does not take for temporary."""
    with tempfile.TemporaryDirectory(dir=ROOT / ".build") as folder:
        yield Path(folder)


@pytest.mark.parametrize("suffix", ["qgz", "qgs"])
def test_a_saved_project_closes_without_a_warning_and_opens_whole(dock, project, lasting, suffix):
    project.removeMapLayer(named(project, "Plots"))
    QTest.qWait(50)
    press(dock.form.propose)
    finish(dock)
    solve(dock, COUNT=2)
    layout_from(dock.result.one_page, project)
    project.removeMapLayers([key for key, own in project.mapLayers().items() if "sample_town" in own.source()])
    assert project.write(path := str(lasting / f"plans.{suffix}"))
    for _ in range(2):
        assert questions_on_closing() == []
        assert project.mapLayers() == {}
        assert project.read(path)
        QTest.qWait(200)
        assert {own.isValid() for own in project.mapLayers().values()} == {True}
        assert project.write()


def test_a_project_that_is_saved_without_the_plugin_keeps_its_plan(dock, project, tmp_path):
    solve(dock, COUNT=2)
    utils.unloadPlugin("dropsite")
    assert project.write(str(tmp_path / "plans.qgz"))
    assert utils.loadPlugin("dropsite")
    assert utils.startPlugin("dropsite")
    with zipfile.ZipFile(tmp_path / "plans.qgz") as saved:
        assert saved.read("plans.qgs").count(b"<datasource>attachment:") == 2


def test_the_panel_reopens_with_its_project(dock, project, tmp_path):
    solve(dock, COUNT=2)
    assert project.write(str(tmp_path / "plans.qgz"))
    project.clear()
    utils.reloadPlugin("dropsite")
    menu = utils.plugins["dropsite"]._menu
    assert menu.dock is None
    assert project.read(str(tmp_path / "plans.qgz"))
    assert menu.dock.isUserVisible()
    assert menu.dock.result.table.isVisible()
    assert not project.isDirty()


def test_layers_are_guessed_again_in_a_new_project(dock, project, tmp_path):
    solve(dock, COUNT=2)
    press(dock.result.keep)
    dock.scenarios.picked.emit(0)
    dock.form.choose("EXISTING", None)
    project.clear()
    project.addMapLayers([layer("Homes", [0, 9]), layer("Plots", [5]), layer("Containers", [3])])
    project.addMapLayer(layer("Sites", [5, 6], site_id=[1, 2], colour=[1, 2]))
    QTest.qWait(50)
    assert [dock.form.layer(name).name() for name in ("DEMAND", "CANDIDATES", "EXISTING")] == [
        "Homes",
        "Plots",
        "Containers",
    ]


def test_a_project_in_format_2_opens_whole(dock, project, tmp_path, pages):
    shutil.copytree(ROOT / "test" / "stored", tmp_path / "stored")
    assert project.read(str(tmp_path / "stored" / "format2.qgz"))
    assert [own["Served"] for own in cells(dock.scenarios.table).values()] == ["7", "6"]
    assert dock.tool.what_if.banned == [1]
    assert dock.store.curve.points[0] == [0, 0]
    press(dock.result.report)
    press(dock.scenarios.compare)
    assert "Ruled out (1)" in words(pages[0])
    assert "“One site” serves the most" in words(pages[1])
    assert layout_from(dock.result.sheets, project).atlas().updateFeatures() == 1


@pytest.mark.parametrize(
    ("name", "routes", "in_all", "shown"),
    [("format2_routes", "10,088", "11,333", "2,313"), ("format3", "3,636", "4,880", "879")],
)
def test_stored_regions_containers_and_routes_open_whole(name, routes, in_all, shown, dock, project, tmp_path, pages):
    shutil.copytree(ROOT / "test" / "stored", tmp_path / "stored")
    assert project.read(str(tmp_path / "stored" / f"{name}.qgz"))
    regions, containers, coverage = cells(dock.scenarios.table).values()
    assert regions["Regions"] == "2"
    assert containers["Served"] == "560"
    assert containers["Yearly cost"] == "€\xa03,956"
    assert containers["Routes' cost"] == f"€\xa0{routes}"
    assert containers["Cost with routes"] == f"€\xa0{in_all}"
    assert coverage["Share today"] == "47.6 %"
    assert coverage["Average trip"] == "93 m"

    for place, finding in enumerate(["2 regions", "What to buy", "1 new site"]):
        dock.scenarios.picked.emit(place)
        press(dock.result.report)
        assert finding in words(pages[-1])
        assert not QgsLayoutExporter(layout_from(dock.result.one_page, project)).renderPageToImage(0, dpi=30).isNull()
    assert f"{shown} a year" in dock.result.routed.text()
    assert named(project, "Routes").featureCount() > 0
    (site,) = new_sites(project)
    assert site["label"] == "1 · Yard c"
    assert site["label_in"] == "Yard c"
    assert set(column(named(project, "Assignments"), "outcome")) == {"today", "new"}
    assert set(column(named(project, "Assignments"), "outcome_in")) == {"open"}
    assert "outcome_2" not in named(project, "Assignments").renderer().dump()


def test_a_project_in_format_1_opens_whole(dock, project, tmp_path, pages):
    shutil.copytree(ROOT / "test" / "stored", tmp_path / "stored")
    assert project.read(str(tmp_path / "stored" / "format1.qgz"))
    assert [(plan.name, plan.result.values()["COVERED"]) for plan in dock.store.kept] == [
        ("One site", 7),
        ("Without b", 6),
    ]
    assert dock.tool.what_if.banned == [1]
    assert len(dock.store.curve.points) == 12
    assert [own["Served"] for own in cells(dock.scenarios.table).values()] == ["7", "6"]
    dock.scenarios.table.cellClicked.emit(1, 0)
    assert column(named(project, "Sites"), "code") == ["b"]
    press(dock.result.report)
    assert "With 1 new site" in words(pages[0])
    assert not QgsLayoutExporter(layout_from(dock.result.one_page, project)).renderPageToImage(0, dpi=30).isNull()

    assert solve(dock).result.values()["COVERED"] == 7
    press(dock.result.keep)
    assert project.write()
    assert project.read()
    assert [own["Served"] for own in cells(dock.scenarios.table).values()] == ["7", "6", "7"]
    for place in (1, 2):
        dock.scenarios.picked.emit(place)
        press(dock.result.report)
        assert re.search("With 1 new site|Open 1 new", words(pages[-1]))
