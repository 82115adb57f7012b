"""Installing and checking the solver."""

import base64
import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from dropsite.algorithms.setup_engine import impersonal
from dropsite.bridge import interpreter
from faults import At
from kit import refusal, run, street
from qgis.core import QgsSettings

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("nothing_is_left")]


def test_an_offline_install_leaves_the_solver_as_it_was(tmp_path):
    assert "lacks wheels that fit" in refusal("setupengine", REINSTALL=True, WHEELS=tmp_path)
    assert "ready" in run("setupengine", CHECK_ONLY=True)["SUMMARY"]
    assert list(interpreter.home().glob("install*")) == []


def test_an_interrupted_install_leaves_the_solver_as_it_was():
    log = At("Installing the solver", lambda log: threading.Timer(1, log.cancel).start())
    assert "Cancelled" in refusal("setupengine", REINSTALL=True, log=log)
    assert run("fewestsites", street())["SITE_COUNT"] == 3
    assert list(interpreter.home().glob("install*")) == []


def test_pip_goes_through_qgiss_proxy(monkeypatch):
    heard = []

    class Proxy(BaseHTTPRequestHandler):
        def do_CONNECT(self):
            heard.append((self.path, base64.b64decode(self.headers["Proxy-Authorization"].split()[1])))
            self.send_error(403)

    for name in [name for name in os.environ if name.startswith("PIP_") or name.upper().endswith("_PROXY")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_INDEX_URL", "https://packages.invalid/simple")
    with HTTPServer(("127.0.0.1", 0), Proxy) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        given = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": server.server_port}
        for key, value in {**given, "User": "town\\ann", "Password": "p@ss:1"}.items():
            QgsSettings().setValue(f"proxy/proxy{key}", value)
        try:
            message = refusal("setupengine", REINSTALL=True)
        finally:
            QgsSettings().remove("proxy")
            server.shutdown()
    assert (set(heard)) == ({("packages.invalid:443", b"town\\ann:p@ss:1")})
    assert "could not be downloaded" in message


def test_checking_this_computer_writes_each_kind_of_output_and_names_no_personal_path(monkeypatch):
    text = run("setupengine", DIAGNOSE=True)["DIAGNOSIS"]
    assert (text.count("\nOK  ")) == (4)
    assert "proven optimal" in text
    assert "report.html" in text
    assert "need.tif" in text
    monkeypatch.setenv("DROPSITE_PYTHON", str(Path.home() / "secret" / "python"))
    found = run("setupengine", DIAGNOSE=True)
    assert "FAILED  The solver: DROPSITE_PYTHON names <home>/secret/python" in found["DIAGNOSIS"]
    assert found["SUMMARY"].endswith("Something does not work on this computer.")
    assert impersonal(r"C:\Users\Ann Lee\x and /Users/ann/y") == r"C:\Users\<user>\x and /Users/<user>/y"
