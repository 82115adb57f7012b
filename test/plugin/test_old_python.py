"""QGIS up to 3.40 on a Mac has Python 3.9, NumPy 1.20 and no usable Matplotlib. No QGIS for that runs here."""

import subprocess
import sys

import pytest
from kit import ROOT, run, street, words

OLD = ROOT / ".build" / "python3.9"
pytestmark = pytest.mark.slow
old_python = pytest.mark.skipif(not (OLD / "ready").exists(), reason="no Debian mirror gave Python 3.9")


def in_old_python(*arguments):
    done = subprocess.run(
        [OLD / "python", "-s", *arguments], env={"PYTHONPATH": str(OLD / "mac")}, capture_output=True, text=True
    )
    return done.stdout + done.stderr


@old_python
def test_every_file_compiles():
    files = [path for path in ROOT.glob("[!.]*/**/*.py") if path.relative_to(ROOT).parts[0] not in ("build", "dist")]
    script = (
        "import sys\nfor name in sys.argv[1:]: compile(open(name, 'rb').read(), name, 'exec')\nprint(sys.version[:4])"
    )
    assert in_old_python("-c", script, *ROOT.glob("*.py"), *files) == "3.9.\n"


@old_python
def test_what_qgis_loads_asks_nothing_newer_of_python_or_numpy():
    listing = "import sys, dropsite.plugin, dropsite.dialogs.menu; "
    listing += "print(*(m.__file__ for n, m in sys.modules.items() if n.startswith('dropsite.')), sep='\\n')"
    loaded = subprocess.run([sys.executable, "-c", listing], capture_output=True, text=True, check=True).stdout
    assert in_old_python(ROOT / "test/plugin/too_new.py", *loaded.splitlines()) == "NumPy 1.20.1\n"


def test_a_report_has_its_charts_without_matplotlib(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    run("maxcoverage", street(), COUNT=2, REPORT=tmp_path / "plan.html")
    assert "How far people go" in words(tmp_path / "plan.html")
    assert (tmp_path / "plan.html").read_text(encoding="utf-8").count("image/svg+xml") == 2
