"""The panel in each language, on a small screen."""

import pytest
from hands import solve
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton


@pytest.fixture(params=[("de", "Frage"), ("es", "Pregunta"), ("id", "Pertanyaan")], ids=lambda pair: pair[0])
def first_tab(request):
    """QGIS is in a language, in which the panel's first tab has this title."""
    code, title = request.param
    before = QgsApplication.instance().translation()
    QgsApplication.instance().setTranslation(code)
    yield title
    QgsApplication.instance().setTranslation(before)
    utils.reloadPlugin("dropsite")


def test_the_panel_fits_and_finds_the_sample_towns_layers(first_tab, dock):
    assert dock.tabs.tabText(0) == first_tab
    assert dock.tabs.tabBar().sizeHint().width() <= dock.tabs.width()
    assert {"DEMAND", "CANDIDATES", "EXISTING", "NETWORK"} <= dock.form.parameters().keys()
    for place in reversed(range(dock.form.asked.count())):
        dock.form.asked.setCurrentIndex(place)
        QTest.qWait(30)
        assert dock.form.minimumSizeHint().width() <= dock.tabs.currentWidget().viewport().width()
    solve(dock, COUNT=2)
    QTest.qWait(50)
    assert dock.result.pending.sizeHint().width() <= dock.result.pending.width()
    for button in (one for one in dock.findChildren(QPushButton) if one.isVisible()):
        assert button.fontMetrics().horizontalAdvance(button.text()) < button.width(), button.text()
    window = utils.iface.mainWindow()
    assert window.width() <= 1366
    assert window.height() <= 768
