"""Under wine: installs the solver as the plugin does, into a folder with an awkward name."""

# ruff: noqa: E402

import importlib.util
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.modules["dropsite"] = importlib.util.module_from_spec(
    importlib.util.spec_from_file_location("dropsite", ROOT / "__init__.py")
)

from dropsite.bridge import cpp_runtime, installer, solver
from dropsite.engine.folders import scratch


def run(command, environment, on_line):
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as child:
        for line in filter(bytes.strip, child.stdout):
            on_line(line.decode().rstrip())
        return child.wait()


def check(engine):
    with scratch(engine.packages.parent) as job:
        (job / "job.json").write_text('{"record": "CheckJob", "fields": {"entries": {}}}')
        (job / "job.npz").write_bytes(b"PK\x05\x06" + bytes(18))
        if code := run(engine.command(job), engine.environment(), print):
            raise installer.UnfitError("The test problem failed ({code}).", code=code)
        return {"answer": (job / "answer.json").read_text()}


folder = Path(sys.argv[1]).absolute()
with scratch(home := folder / "Jürgen's profile") as aside:
    own = solver.Interpreter(Path(sys.executable), of_qgis=True)
    setup = installer.Installer(own, run, check, print, aside, str(folder / "wheels"))
    versions = setup.install(home / "engine", may_fetch=False)
assert "pyvrp" in versions["answer"], versions
assert cpp_runtime.version_of(home / "engine/ortools/.libs/msvcp140.dll") >= cpp_runtime.LEAST
