"""The planner panel and the tool dialogs, in the real QGIS window."""

import json
import os
import subprocess

import pytest
from hands import LEFT, click_map, finish, named, open_ids, press, solve, start_a_long_run, until
from kit import column, engines, layer
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsLayoutExporter,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication
from qgis.PyQt.QtXml import QDomDocument


@pytest.mark.parametrize(
    ("tool", "layers", "shown", "hidden"),
    [
        ("maxcoverage", ["Sites", "Assignments"], "COUNT", "CAPACITY"),
        ("fewestsites", ["Sites", "Assignments"], "RADIUS", "COUNT"),
        ("capacitatedcoverage", ["Sites", "Assignments"], "CAPACITY", "BETA"),
        ("shortesttravel", ["Sites", "Assignments"], "MINIMISE", "RADIUS"),
        ("coveringtour", ["Sites", "Round", "Assignments"], "BETA", "LOAD"),
        ("underservedregions", ["Regions"], "STUDY_AREA", "CANDIDATES"),
        ("evaluateplan", ["Sites", "Assignments"], "EXISTING", "CANDIDATES"),
    ],
)
def test_each_question_is_answered_with_the_guessed_layers(dock, project, tool, layers, shown, hidden):
    dock.form.asked.setCurrentIndex(dock.form.asked.findData(tool))
    QTest.qWait(50)
    assert dock.form.inputs[shown].isVisible()
    assert not dock.form.inputs[hidden].isVisible()
    assert dock.form.minimumSizeHint().width() <= dock.tabs.currentWidget().viewport().width()
    plan = solve(dock, TIME_LIMIT=2)
    group = project.layerTreeRoot().children()[0]
    assert plan.tool == tool
    assert group.name().startswith("Dropsite: ")
    assert [node.name() for node in group.children()] == layers
    assert dock.result.table.rowCount() == group.children()[0].layer().featureCount() > 0
    QTest.qWait(50)
    buttons = [button for button in dock.result.findChildren(QAbstractButton) if button.isVisible()]
    assert all(button.visibleRegion().boundingRect() == button.rect() for button in buttons)


def test_problems_show_beside_their_field_and_candidates_are_offered(dock, project):
    dock.form.inputs["WEIGHT"].setField("building")
    assert "other than numbers" in dock.form.problems["WEIGHT"].text()
    assert not dock.runner.go.isEnabled()
    dock.form.inputs["WEIGHT"].setField("people")
    dock.form.choose("EXISTING", project.addMapLayer(layer("Elsewhere", [0])))
    assert "far from Buildings" in dock.form.problems["EXISTING"].text()
    named(project, "Elsewhere").setCrs(QgsCoordinateReferenceSystem())
    assert dock.form.problems["EXISTING"].text() == ""
    assert dock.runner.go.isEnabled()
    named(project, "Elsewhere").setSubsetString("1 = 0")
    assert "no features" in dock.form.problems["EXISTING"].text()
    dock.form.choose("EXISTING", None)
    project.removeMapLayer(named(project, "Plots"))
    QTest.qWait(50)
    press(dock.form.propose)
    finish(dock)
    assert dock.form.layer("CANDIDATES").name() == "Proposed candidates"
    assert solve(dock, COUNT=2).result.values()["SITE_COUNT"] == 2


def test_the_table_and_the_map_share_their_selection(dock, project):
    solve(dock)
    sites, table = named(project, "Sites"), dock.result.table
    table.selectRow(2)
    assert [site["label"] for site in sites.selectedFeatures()] == [table.item(2, 0).text()]
    sites.selectByExpression("name = 'Container 3'")
    assert table.selectedItems()[0].text() == "today: Container 3"


def test_rows_on_a_plot_are_listed_as_one_site_whatever_their_site_id(dock, project):
    plots = named(project, "Plots")
    spot = next(plots.getFeatures()).geometry().centroid().asWkt()
    bins = layer("Bins", [spot] * 2, crs=plots.crs().authid(), kind="Point", site_id=[8, 9], name=["Glass", "Paper"])
    dock.form.choose("EXISTING", project.addMapLayer(bins))
    plan, table = solve(dock, COUNT=2), dock.result.table
    assert len(open_ids(plan)) == 3
    assert table.rowCount() == 3
    assert table.item(2, 0).text() == "today: Glass"


def test_what_ifs(dock, project):
    first = solve(dock, COUNT=3)
    best = next(site for site in named(project, "Sites").getFeatures() if site["role"] == "new")
    wanted = next(plot for plot in named(project, "Plots").getFeatures() if str(plot.id()) not in open_ids(first))
    for mode, place in (("banned", best.geometry().asPoint()), ("required", wanted.geometry().centroid().asPoint())):
        press(dock.result.modes[mode])
        click_map(place)
    press(dock.runner.go)
    said = []
    dock.runner.run.feedback.said.connect(said.append)
    second = finish(dock)
    assert str(best["site_id"]) not in open_ids(second)
    assert str(wanted.id()) in open_ids(second)
    assert any("are reused" in line for line in said)
    assert (
        f"{first.result.values()['COVERED'] - second.result.values()['COVERED']:,.0f} fewer residents"
        in dock.result.change.text()
    )

    press(dock.result.modes["added"])
    click_map(QgsPointXY(500_800, 6_199_800))
    assert "added 1" in open_ids(solve(dock))
    press(dock.result.undo)
    assert open_ids(solve(dock)) == open_ids(first)


def test_stop_keeps_the_best_plan(dock):
    start_a_long_run(dock)
    assert "Best so far" in dock.runner.state.text()
    press(dock.runner.stop)
    plan = finish(dock)
    assert plan.result.values()["STATUS"] == "feasible"
    assert plan.result.values()["SITE_COUNT"] == 25


@pytest.mark.parametrize("suffix", ["qgz", "qgs"])
def test_scenarios_and_the_curve_survive_save_and_reopen(dock, project, tmp_path, suffix):
    for count in (2, 4):
        solve(dock, COUNT=count)
        dock.scenarios.name.setText(f"<b>{count}</b> sites")
        press(dock.result.keep)
    dock.form.inputs["COUNT"].setValue(1)
    press(dock.scenarios.draw)
    finish(dock)
    points = dock.store.curve.points
    QTest.mouseClick(dock.scenarios.curve, LEFT, pos=dock.scenarios.curve.place(*points[5]).toPoint())
    assert [finish(dock).result.values()[name] for name in ("SITE_COUNT", "COVERED_SHARE")] == points[5]

    assert project.write(str(tmp_path / f"plans.{suffix}"))
    project.clear()
    assert dock.scenarios.table.columnCount() == 0
    assert project.read(str(tmp_path / f"plans.{suffix}"))
    assert column(named(project, "Sites"), "role").count("new") == 5
    assert dock.store.curve.points == points
    assert dock.result.table.rowCount() == 16
    dock.scenarios.table.cellClicked.emit(1, 1)
    assert dock.store.shown.name == "<b>2</b> sites"
    assert dock.form.inputs["COUNT"].value() == 2
    assert column(named(project, "Sites"), "role").count("new") == 2
    assert named(project, "Sites").labelsEnabled()
    project.removeMapLayer(named(project, "Sites"))
    for shown, count in ((2, 4), (1, 2)):
        dock.scenarios.table.cellClicked.emit(1, shown)
        assert column(named(project, "Sites"), "role").count("new") == count


def test_a_newer_format_is_left_alone(dock, project):
    project.writeEntry("dropsite", "plans", newer := json.dumps({"format": 99}))
    project.readProject.emit(QDomDocument())
    assert "newer Dropsite" in dock.runner.error.text()
    assert not dock.runner.go.isEnabled()
    assert project.readEntry("dropsite", "plans")[0] == newer


def test_handing_over(dock, project, tmp_path):
    filtered = QgsVectorLayer(named(project, "Buildings").source() + '|subset="people" > 1', "Larger", "ogr")
    dock.form.choose("DEMAND", project.addMapLayer(filtered))
    dock.form.inputs["WEIGHT"].setExpression("if(\"building\" = 'house $(x)', 0, people)")
    dock.tool.what_if.banned.append(3)
    project.setFileName(str(tmp_path / "plans.qgz"))
    plan = solve(dock, COUNT=2)
    press(dock.result.copy)
    done = subprocess.run(QApplication.clipboard().text(), shell=True, cwd="/", capture_output=True, text=True)
    assert plan.result.summary()[1] in done.stdout
    assert (tmp_path / "dropsite-results" / "sites.gpkg").is_file()

    dock.result.one_page.trigger()
    utils.iface.openLayoutDesigners()[0].close()
    (layout,) = project.layoutManager().layouts()
    assert {"QgsLayoutItemMap", "QgsLayoutItemLegend", "QgsLayoutItemScaleBar", "QgsLayoutFrame"} <= {
        type(item).__name__ for item in layout.items()
    }
    before = [QgsLayoutExporter(layout).renderPageToImage(0, dpi=40) for _ in range(2)][1]  # the first sizes the legend
    solve(dock, COUNT=5)
    assert QgsLayoutExporter(layout).renderPageToImage(0, dpi=40) == before


@pytest.mark.parametrize("upheaval", ["cancel", "remove a layer", "close the project", "unload the plugin"])
def test_an_upheaval_during_a_run_leaves_nothing_behind(dock, project, upheaval):
    start_a_long_run(dock)
    feedback = dock.runner.run.feedback
    assert bool(engines(os.getpid()))
    assert not feedback.ended
    {
        "cancel": lambda: press(dock.runner.cancel),
        "remove a layer": lambda: project.removeMapLayer(named(project, "Buildings")),
        "close the project": project.clear,
        "unload the plugin": lambda: utils.unloadPlugin("dropsite"),
    }[upheaval]()
    assert upheaval == "cancel" or (feedback.ended, engines(os.getpid())) == (True, [])
    until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert engines(os.getpid()) == []
    assert project.mapLayersByName("Sites") == []
    if upheaval == "unload the plugin":
        assert not [action for action in utils.iface.pluginMenu().actions() if "Dropsite" in action.text()]
        assert QgsApplication.processingRegistry().providerById("dropsite") is None
        assert utils.loadPlugin("dropsite")
        assert utils.startPlugin("dropsite")


def test_every_tools_dialog_opens(dock):
    import processing

    for tool in QgsApplication.processingRegistry().providerById("dropsite").algorithms():
        dialog = processing.createAlgorithmDialog(tool.id())
        assert dialog.windowTitle().endswith(tool.displayName())
        assert tool.canExecute()[0]
        dialog.close()


def test_a_dialog_and_a_batch_run_load_styled_layers(dock, project):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    parameters = {"DEMAND": named(project, "Buildings").id(), "CANDIDATES": named(project, "Plots").id(), "COUNT": 2}
    dialog = processing.createAlgorithmDialog("dropsite:maxcoverage", parameters)
    dialog.runAlgorithm()
    until(lambda: project.layerTreeRoot().findGroup("Maximum coverage"))
    assert [node.name() for node in project.layerTreeRoot().findGroup("Maximum coverage").children()] == [
        "Sites",
        "Assignments",
    ]
    dialog.close()

    batch = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("dropsite:maxcoverage"), utils.iface.mainWindow()
    )
    batch.mainWidget().addRow()
    assert batch.mainWidget().batchRowCount() >= 2
    batch.close()


def test_a_sweep_cancelled_in_its_dialog_loads_its_finished_rows(dock, project):
    import processing

    layers = {"DEMAND": named(project, "Buildings").id(), "CANDIDATES": named(project, "Plots").id()}
    dialog = processing.createAlgorithmDialog(
        "dropsite:comparescenarios", {**layers, "MODEL": 4, "COUNTS": "20-30", "TIME_LIMIT": 2}
    )
    dialog.runAlgorithm()
    until(lambda: dialog.feedback.progress() > 22)
    dialog.cancelButton().click()
    until(lambda: project.mapLayersByName("Scenarios") and not QgsApplication.taskManager().countActiveTasks())
    assert column(named(project, "Scenarios"), "count") == [20]
    dialog.close()


def test_a_town_whose_sites_were_all_deleted_is_planned_without_them(dock, project):
    today = dock.form.layer("EXISTING")
    emptied = today.materialize(QgsFeatureRequest().setFilterFids([]))
    project.addMapLayer(emptied)
    dock.form.inputs["EXISTING"].setLayer(emptied)
    assert len(solve(dock, COUNT=2).result.open_sites) == 2
    assert solve(dock, "containerplan", TIME_LIMIT=1).result.new_sites
