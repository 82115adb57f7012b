"""Real QGIS with the plugin loaded, and the real solver. Start these tests with `make test-plugin`."""

import os
import sqlite3
import tempfile
from pathlib import Path

import pytest
import warm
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


@pytest.fixture(scope="session")
def warm_command(plugin, tmp_path_factory):
    with warm.engine(tmp_path_factory.mktemp("warm")) as command:
        yield command


@pytest.fixture(autouse=True)
def warm_engine(request, monkeypatch):
    if request.path.parent.name != "bridge":
        monkeypatch.setattr("dropsite.bridge.solver.Interpreter.command", request.getfixturevalue("warm_command"))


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
    from dropsite.algorithms.town import sample_town

    path = tmp_path_factory.mktemp("town") / "town.gpkg"
    sample_town.write(path)
    return {table: f"{path}|layername={table}" for table in sample_town.titles()}


@pytest.fixture
def nothing_is_left(tmp_path, tmp_path_factory, monkeypatch):
    from kit import engines

    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    yield scratch
    assert engines(os.getpid()) == []
    assert list(scratch.glob("dropsite-*")) == []
    assert list(tmp_path.rglob(".dropsite-*")) == []


@pytest.fixture
def earlier(tmp_path):
    """Outputs that hold an earlier result, which must not change."""
    from kit import run, street

    outputs = {"SITES": tmp_path / "sites.gpkg", "ASSIGNMENTS": tmp_path / "homes.gpkg"}
    run("fewestsites", street(), **outputs)

    def contents():
        return {
            path: list(sqlite3.connect(path).iterdump())
            for path in tmp_path.iterdir()
            if path.suffix[-4:] not in ("-wal", "-shm")
        }

    before = contents()
    yield outputs
    assert contents() == before
