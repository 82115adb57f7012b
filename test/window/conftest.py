import sys
from pathlib import Path

import pytest
import warm
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest


@pytest.fixture(autouse=True)
def no_error_in_any_slot(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    yield
    if errors:
        raise errors[0]


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # closed windows; no event loop is running
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def warm_command(tmp_path_factory):
    with warm.engine(tmp_path_factory.mktemp("warm")) as command:
        yield command


@pytest.fixture
def dock(project, warm_command, monkeypatch):
    """A fresh panel, with the sample town open."""
    utils.iface.mainWindow().resize(1366, 768)
    utils.reloadPlugin("dropsite")
    monkeypatch.setattr("dropsite.bridge.solver.Interpreter.command", warm_command)
    menu = utils.plugins["dropsite"]._menu
    menu.open_sample()
    QTest.qWait(300)
    return menu.dock


class Browser(QObject):
    def __init__(self):
        super().__init__()
        self.pages = []

    @pyqtSlot(QUrl)
    def show(self, url):
        self.pages.append(Path(url.toLocalFile()))


@pytest.fixture
def pages():
    """The files that are sent to the browser."""
    QDesktopServices.setUrlHandler("file", browser := Browser(), "show")
    yield browser.pages
    QDesktopServices.unsetUrlHandler("file")
