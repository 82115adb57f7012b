"""Every entry of the menu, through to its end."""

import sys
from pathlib import Path

import processing
import pytest
from hands import named, press, until
from kit import layer
from osm_maps import two_towns
from qgis import utils
from qgis.core import QgsApplication, QgsFeatureRequest
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QTextEdit


def entries(menu):
    for action in menu.actions():
        yield from entries(action.menu()) if action.menu() else [action] * (not action.isSeparator())


def shown(kind):
    return next(
        (window for window in QApplication.topLevelWidgets() if isinstance(window, kind) and window.isVisible()), None
    )


def run_in_its_dialog(trigger, parameters):
    """Open a dialog that holds up its caller, run it, and close it. Returns what it opened with, and its results."""
    seen = {}

    def drive():
        dialog = shown(QgsProcessingAlgorithmDialogBase)
        try:
            if parameters:
                outputs = [own.name() for own in dialog.algorithm().destinationParameterDefinitions()]
                dialog.setParameters({name: value for name, value in parameters.items() if name not in outputs})
            seen["given"], ended = dialog.createProcessingParameters(), []
            dialog.algorithmFinished.connect(lambda ok, results: ended.append(results))
            dialog.runAlgorithm()
            until(lambda: ended)
            seen["results"], seen["log"] = ended[0], dialog.findChild(QTextEdit, "txtLog").toPlainText()
        finally:
            seen["closed"] = dialog.close()

    QTimer.singleShot(300, drive)
    trigger()
    until(lambda: "closed" in seen)
    assert seen["results"], seen["log"]
    return seen["given"], seen["results"]


def town(project, folder):
    titles = {
        "Buildings": ("DEMAND", "BUILDINGS"),
        "Plots": ("CANDIDATES",),
        "Today's containers": ("EXISTING",),
        "Districts": ("STUDY_AREA",),
    }
    layers = {name: named(project, title).id() for title, names in titles.items() for name in names}
    return {
        **layers,
        "FILE": str(two_towns().save(folder / "map.osm")),
        "COUNT": 3,
        "COUNTS": "1, 2",
        "CAPACITY": "capacity",
        "TIME_LIMIT": 2,
        "WEIGHT": "people",
    }


def test_each_tool_runs_from_the_menu(dock, project, tmp_path):
    tools = [action for action in entries(utils.plugins["dropsite"]._menu.menu) if action.text().endswith("…")][:-1]
    assert len(tools) == 17
    given, depot = town(project, tmp_path), named(project, "Plots").materialize(QgsFeatureRequest().setLimit(1))
    given |= {"STOPS": given["EXISTING"], "DEPOT": project.addMapLayer(depot).id()}
    for action in tools:
        own = given | ({"CAPACITY": None} if "Compare" in action.text() else {})
        if "Measured" in action.text():
            own = {"READINGS": project.addMapLayer(layer("Log", date=["2024-01-01", "2024-01-08"], kg=[1, 2])).id()}
        assert run_in_its_dialog(action.trigger, own)[1]["SUMMARY"], action.text()


def test_a_tools_dialog_shows_the_few_fields_that_matter_and_then_only_what_applies(dock, project):
    dialog = processing.createAlgorithmDialog("dropsite:capacitatedcoverage")
    panel = dialog.mainWidget()
    dialog.show()

    def visible():
        return {name for name, wrapper in panel.wrappers.items() if wrapper.wrappedWidget().isVisible()}

    assert {
        "DEMAND",
        "CANDIDATES",
        "RADIUS",
        "COUNT",
        "CAPACITY",
        "NETWORK",
        "TIME_LIMIT",
        "SITES",
        "REPORT",
    } <= visible()
    assert len(visible()) < 16
    for box in panel.groups.boxes.values():
        box.setCollapsed(False)
    assert {"SEED", "COST_TABLE"} <= visible()
    assert {"PROFILE", "TRUCK_WEIGHT", "COST_FIELD"} & visible() == set()
    dialog.setParameters({"NETWORK": named(project, "Streets").id(), "PROFILE": 2})
    assert "PROFILE" in visible()
    assert dialog.createProcessingParameters()["PROFILE"] == 2
    dialog.close()


def test_a_method_shows_only_its_own_fields(dock):
    dialog = processing.createAlgorithmDialog("dropsite:generatecandidates")
    dialog.show()
    count, spacing = (dialog.mainWidget().wrappers[name].wrappedWidget() for name in ("COUNT", "SPACING"))
    assert count.isVisible()
    assert not spacing.isVisible()
    dialog.setParameters({"METHOD": 3})
    assert not count.isVisible()
    assert spacing.isVisible()
    dialog.close()


@pytest.mark.parametrize("place", range(4))
def test_a_copy_of_each_example_model_runs_from_the_designer(dock, project, place, tmp_path):
    menu = utils.plugins["dropsite"]._menu.menu
    examples = next(action.menu() for action in menu.actions() if "example" in action.text())
    examples.actions()[place].trigger()
    designer = shown(QgsModelDesignerDialog)
    given = {**town(project, tmp_path), "NETWORK": named(project, "Streets").id()}
    try:
        results = run_in_its_dialog(designer.actionRun().trigger, given)[1]
    finally:
        designer.setDirty(False)
        designer.close()
    assert (
        results["CHILD_RESULTS"].keys()
        == QgsApplication.processingRegistry()
        .algorithmById(f"dropsite:{('buildingstoplan', 'candidatestotour', 'osmtoplan', 'regionstosites')[place]}")
        .childAlgorithms()
        .keys()
    )


def test_the_other_entries(project):
    utils.reloadPlugin("dropsite")
    menu = utils.plugins["dropsite"]._menu
    own = [action for action in menu.menu.actions() if not (action.menu() or action.isSeparator())]
    for action in own:
        action.trigger()
    assert len(own) == 4
    assert menu.dock.isVisible()
    assert len(project.mapLayers()) == 6
    assert menu.dock.osm.isVisible()
    menu.dock.osm.chooser.close()
    menu.dock.osm.reject()
    press(menu.setup.go)
    until(lambda: menu.setup.run is None)
    assert menu.setup.state.text() == "The solver is ready."
    assert "ortools" in menu.setup.log.toPlainText()
    press(menu.setup.diagnose)
    until(lambda: menu.setup.run is None)
    press(menu.setup.copy)
    assert menu.setup.state.text() == "Dropsite works on this computer."
    assert QApplication.clipboard().text().count("\nOK  ") == 4
    menu.setup.reject()


def test_the_set_up_asks_before_it_fetches_a_python(dock, tmp_path, monkeypatch):
    interpreter, asked = sys.modules["dropsite.bridge.interpreter"], []
    own = tmp_path / "python"
    own.write_text(f'#!/bin/sh\ncase "$*" in *"-m pip"*) exec {interpreter.own_python()} "$@"; esac\nexit 1\n')
    own.chmod(0o755)
    (catalogue := tmp_path / "catalogue.json").write_text("{}")
    monkeypatch.setenv("UV_PYTHON_DOWNLOADS_JSON_URL", str(catalogue))
    monkeypatch.delenv("DROPSITE_PYTHON", raising=False)
    monkeypatch.setattr(interpreter, "own_python", lambda: own)
    monkeypatch.setattr(interpreter, "home", lambda: tmp_path)
    for name in ("PATH", "HOME"):
        monkeypatch.setenv(name, str(tmp_path))

    def answer():
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            asked.append(box.text())
            box.button(QMessageBox.StandardButton.Yes if len(asked) == 1 else QMessageBox.StandardButton.No).click()

    (timer := QTimer(interval=50, timeout=answer)).start()
    dock.refresh()
    press(dock.runner.go)
    until(lambda: dock.runner.run is None)
    timer.stop()
    assert len(asked) == 1
    assert "download a private Python" in asked[0]
    assert "No download found" in dock.runner.error.text()  # it went on, but this catalogue is empty


def test_the_set_up_dialog_goes_on_once_it_may_fetch_a_python(dock, monkeypatch):
    cures, allowed = sys.modules["dropsite.bridge.cures"], []

    def install(wheels, may_fetch, *_):
        allowed.append(may_fetch)
        raise cures.stop("Second try") if may_fetch else cures.stop("First try", cures.Cure({"PRIVATE_PYTHON": True}))

    monkeypatch.setattr(sys.modules["dropsite.bridge.install"], "install", install)
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    monkeypatch.delenv("DROPSITE_PYTHON", raising=False)
    menu = utils.plugins["dropsite"]._menu
    menu.set_up()
    menu.setup._start({"REINSTALL": True})
    until(lambda: menu.setup.run is None)
    assert allowed == [False, True]
    assert "Second try" in menu.setup.state.text()
    assert "First try" not in menu.setup.state.text()
    menu.setup.reject()


def test_without_the_designers_python_class_the_copy_goes_to_the_toolbox(dock, monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    menu, models = utils.plugins["dropsite"]._menu.menu, QgsApplication.processingRegistry().providerById("model")
    next(action.menu() for action in menu.actions() if "example" in action.text()).actions()[0].trigger()
    (copy,) = models.algorithms()
    name = copy.displayName()
    Path(copy.sourceFilePath()).unlink()
    models.refreshAlgorithms()
    assert f"“{name}” is now under Models" in utils.iface.messageBar().currentItem().text()
