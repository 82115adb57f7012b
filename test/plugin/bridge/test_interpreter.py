"""Finding the Python that runs the engine."""

import os
import subprocess

import pytest
from kit import command, refusal, street

pytestmark = pytest.mark.usefixtures("nothing_is_left")


@pytest.mark.parametrize(
    ("folder", "words"), [("", "not installed yet"), ("engine-py3.8", "another version of Python")]
)
def test_without_the_solver_a_run_says_what_to_do(folder, words, town, tmp_path):
    (tmp_path / "QGIS/QGIS3/profiles/default/dropsite" / folder).mkdir(parents=True)
    line = command("run", "dropsite:fewestsites", "--", f"DEMAND={town['buildings']}", f"CANDIDATES={town['plots']}")
    done = subprocess.run(line, env={**os.environ, "DROPSITE_HOME": str(tmp_path)}, capture_output=True, text=True)
    assert words in done.stderr
    assert "qgis_process run dropsite:setupengine" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("python", "words"),
    [("/nowhere/python", "which is not a program"), ("/usr/bin/python3", "lacks the solver's packages")],
)
def test_an_unfit_interpreter(python, words, monkeypatch):
    monkeypatch.setenv("DROPSITE_PYTHON", python)
    assert words in refusal("fewestsites", street())
