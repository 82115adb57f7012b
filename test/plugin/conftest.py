"""Real QGIS with the plugin loaded, and the real solver. Start these tests with `make test-plugin`."""

import os
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication

QCoreApplication.setOrganizationName("QGIS")
QCoreApplication.setApplicationName("QGIS3")
APPLICATION = QgsApplication([], True, str(Path(os.environ["XDG_DATA_HOME"]) / "QGIS/QGIS3/profiles/default"))
APPLICATION.initQgis()


@pytest.fixture(scope="session", autouse=True)
def plugin():
    import dropsite
    from processing.core.Processing import Processing

    Processing.initialize()
    loaded = dropsite.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def data():
    if not os.environ.get("DROPSITE_DATA"):
        pytest.skip("DROPSITE_DATA does not name the folder of reference data")
    return Path(os.environ["DROPSITE_DATA"])


@pytest.fixture(scope="session")
def town(tmp_path_factory):
    """The sample town's layers, by table name."""
    from dropsite.layers.sample import package

    path = tmp_path_factory.mktemp("town") / "town.gpkg"
    package.write(path)
    return {table: f"{path}|layername={table}" for table in package.titles()}
