"""An install that fails leaves the solver as it was."""

import threading

import pytest
from dropsite.bridge import interpreter
from faults import At
from kit import refusal, run, street

pytestmark = pytest.mark.usefixtures("nothing_is_left")


def test_an_offline_install_leaves_the_solver_as_it_was(tmp_path):
    assert "lacks wheels that fit" in refusal("setupengine", REINSTALL=True, WHEELS=tmp_path)
    assert ("ready" in run("setupengine", CHECK_ONLY=True)["SUMMARY"], list(interpreter.home().glob("install*"))) == (
        True,
        [],
    )


def test_an_interrupted_install_leaves_the_solver_as_it_was():
    log = At("Installing", lambda log: threading.Timer(1, log.cancel).start())
    assert "Cancelled" in refusal("setupengine", REINSTALL=True, log=log)
    assert (run("fewestsites", street())["SITE_COUNT"], list(interpreter.home().glob("install*"))) == (3, [])
