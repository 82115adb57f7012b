"""Under wine: installs the solver and then the router as the plugin does, into a folder with an awkward name."""

import importlib.util
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.modules["dropsite"] = importlib.util.module_from_spec(
    importlib.util.spec_from_file_location("dropsite", ROOT / "__init__.py")
)

from dropsite.bridge.setup import cpp_runtime, fetching, installer, solver  # noqa: E402
from dropsite.engine.folders import scratch  # noqa: E402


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
            raise fetching.UnfitError("The test problem failed ({code}).", code=code)
        return {"answer": (job / "answer.json").read_text()}


folder = Path(sys.argv[1]).absolute()
with scratch(home := folder / "Jürgen's profile") as aside:
    fetcher = fetching.Fetcher(run, print, aside, str(folder / "wheels"), {})
    own = solver.Interpreter(Path(sys.executable), of_qgis=True)
    print(installer.Installer(fetcher, check, print).install([own], home / "engine", may_fetch=False))
    installed = solver.Interpreter(own.python, home / "engine", of_qgis=True)
    added = installer.Installer(fetcher, check, print, [solver.PYVRP]).add(installed)
assert "pyvrp" in added["answer"], added
assert cpp_runtime.version_of(home / "engine/ortools/.libs/msvcp140.dll") >= cpp_runtime.LEAST
