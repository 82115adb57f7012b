"""Uses the panel as a planner does."""

import time

from qgis import utils
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT = Qt.MouseButton.LeftButton


def until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.02)  # QTest.qWait would keep Python's lock from the tool's thread


def press(button):
    assert button.isEnabled()
    QTest.mouseClick(button, LEFT)


def finish(dock):
    until(lambda: dock.runner.run is None)
    assert dock.runner.error.text() == ""
    return dock.store.shown


def solve(dock, tool=None, **numbers):
    if tool:
        dock.form.asked.setCurrentIndex(dock.form.asked.findData(tool))
    for name, value in numbers.items():
        dock.form.inputs[name].setValue(value)
    press(dock.runner.go)
    return finish(dock)


def start_a_long_run(dock):
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("coveringtour"))
    for name, value in (("COUNT", 25), ("TIME_LIMIT", 600)):
        dock.form.inputs[name].setValue(value)
    press(dock.runner.go)
    until(lambda: "Best so far" in dock.runner.state.text())


def named(project, name):
    return next(node.layer() for node in project.layerTreeRoot().findLayers() if node.name() == name)


def click_map(point):
    canvas = utils.iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(point)
    QTest.mouseClick(canvas.viewport(), LEFT, pos=QPoint(round(pixel.x()), round(pixel.y())))


def new_sites(project):
    """By their number."""
    return sorted(named(project, "Sites").getFeatures("site_no IS NOT NULL"), key=lambda site: site["site_no"])


def open_ids(plan):
    return {str(site.site_id) for site in plan.result.open_sites}


def ban(dock, site):
    press(dock.result.modes["banned"])
    click_map(site.geometry().asPoint())


def layout_from(action, project):
    action.trigger()
    utils.iface.openLayoutDesigners()[0].close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # no event loop is running
    return project.layoutManager().layouts()[-1]


def cells(table):
    """By column head and row head."""
    return {
        table.horizontalHeaderItem(column).text(): {
            table.verticalHeaderItem(row).text(): table.item(row, column).text() for row in range(table.rowCount())
        }
        for column in range(table.columnCount())
    }
