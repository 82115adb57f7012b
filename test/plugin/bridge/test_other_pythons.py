"""When QGIS's Python cannot run the solver. Each test has a profile folder of its own, and really installs."""

import json
import platform
import shutil
import sys
import sysconfig
import tarfile
from pathlib import Path

import pytest
from dropsite.bridge import installer, interpreter
from kit import layer, refusal, run, street

pytestmark = pytest.mark.slow

VERSION = "{}.{}".format(*sys.version_info)
HARDENED = """#!/bin/sh
case "$*" in *launch.py*)
    echo "ImportError: dlopen(): mapping process and mapped file (non-platform) have different Team IDs"; exit 1
esac
exec {python} "$@"
"""


@pytest.fixture
def mac(tmp_path, monkeypatch):
    """A computer whose only Python is that of a recent Mac bundle. Others go into the folder that is returned."""
    (own := tmp_path / "QGIS.app-python").write_text(HARDENED.format(python=interpreter.own_python()))
    own.chmod(0o755)
    (programs := tmp_path / "bin").mkdir()
    (programs / "uname").symlink_to(shutil.which("uname"))
    monkeypatch.setattr(interpreter, "own_python", lambda: own)
    monkeypatch.setattr(interpreter, "home", lambda: tmp_path / "profile")
    for name, value in (("PATH", programs), ("HOME", tmp_path)):
        monkeypatch.setenv(name, str(value))
    return programs


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """uv's catalogue lists one Python: a copy of this one, in a file on this computer."""
    with tarfile.open(archive := tmp_path / "python.tar.gz", "w:gz", compresslevel=1, dereference=True) as packed:
        for name in ("python3", f"python{VERSION}"):
            packed.add(f"/usr/bin/python{VERSION}", f"python/bin/{name}")
        library = sysconfig.get_path("stdlib")
        packed.add(library, f"python/lib/python{VERSION}", filter=lambda one: None if "config-" in one.name else one)
    entry = {"name": "cpython", "arch": {"family": platform.machine(), "variant": None}, "os": "linux", "libc": "gnu"}
    entry |= dict(zip(("major", "minor", "patch"), sys.version_info), prerelease="", url=archive.as_uri(), sha256=None)
    (catalogue := tmp_path / "catalogue.json").write_text(json.dumps({"copy": {**entry, "variant": None}}))
    monkeypatch.setenv("UV_PYTHON_DOWNLOADS_JSON_URL", str(catalogue))
    monkeypatch.setattr(installer, "_PRIVATE_VERSION", VERSION)


def test_set_up_goes_on_to_another_python_and_remembers_it(mac, tmp_path):
    (mac / "python3.1").write_text("not a program")
    (mac / "python3").symlink_to(f"/usr/bin/python{VERSION}")
    found = run("setupengine")
    assert "different Team IDs" in found["log"]
    assert found["PYTHON"] == f"/usr/bin/python{VERSION}"
    Path(found["FOLDER"]).rename(tmp_path / "profile" / "engine-py3.1")  # as if QGIS has a newer Python by now
    assert run("fewestsites", street())["SITE_COUNT"] == 3
    assert "Installing" not in run("setupengine")["log"]


def test_a_private_python_is_fetched_only_with_consent(mac, mirror, tmp_path):
    message = refusal("setupengine")
    assert "PRIVATE_PYTHON=true" in message
    assert "damaged" not in message
    assert list((tmp_path / "profile").iterdir()) == []
    python = Path(run("setupengine", PRIVATE_PYTHON=True)["PYTHON"])
    assert tmp_path / "profile" / "pythons" in python.parents
    assert run("fewestsites", street())["SITE_COUNT"] == 3


@pytest.fixture
def first_release(tmp_path, monkeypatch):
    """A solver with no optional package."""
    installed = interpreter.packages_folder()
    monkeypatch.setattr(interpreter, "home", lambda: tmp_path)
    interpreter.packages_folder().mkdir()
    for package in (path for path in installed.iterdir() if path.is_dir() and "vrp" not in path.name):
        (interpreter.packages_folder() / package.name).symlink_to(package)
    (interpreter.packages_folder() / "requirements.txt").write_text("ortools>=9.15,<9.16\nnumpy\n")
    return {"STOPS": layer("Bins", [100]), "DEPOT": layer("Yard", [0])}


def test_no_run_installs_anything_and_set_up_brings_an_earlier_solver_up_to_date(first_release):
    before = sorted(interpreter.packages_folder().iterdir())
    assert "needs an update of the solver" in refusal("collectionroutes", first_release)
    assert sorted(interpreter.packages_folder().iterdir()) == before
    assert "pyvrp 0.14" in run("setupengine")["SUMMARY"]
    assert run("collectionroutes", first_release)["TRUCKS_USED"] == 1


def test_a_missing_library_of_windows_is_named_and_the_disk_is_not_blamed(tmp_path, monkeypatch):
    (tmp_path / "ortools.py").write_text("raise FileNotFoundError(\"Could not find module 'abseil_dll.dll'\")")
    (python := tmp_path / "python").write_text(
        f'#!/bin/sh\nPYTHONPATH={tmp_path}:{interpreter.packages_folder()} exec /usr/bin/python3 -S "$@"'
    )
    python.chmod(0o755)
    monkeypatch.setenv("DROPSITE_PYTHON", str(python))
    message = refusal("setupengine")
    assert "C++ runtime" in message
    assert "abseil_dll.dll" in message
    assert "disk" not in message
