"""Runs a contender in a process of its own, and takes its time and peak memory."""

from __future__ import annotations

import contextlib
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
RESULTS = ROOT / ".build" / "bench"
MEMORY_LIMIT_MB = 8000
_IN_QGIS = str(ROOT / "scripts/qgis-env")
_PYTHONS = {"spopt_highs": [str(ROOT / ".build/spopt/bin/python")], "in_qgis": [_IN_QGIS, "python3"]}
_WINDOW = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24", _IN_QGIS, "qgis"]
Answer = dict[str, Any]


@dataclass
class Bench:
    """The settings of one run of the suite. A wrong answer goes into `faults`."""

    quick: bool
    resume: bool
    limit: float
    peer_limit: float
    faults: list[str]

    def check(self, holds: object, what: str) -> None:
        """Note a wrong answer."""
        if not holds:
            self.faults.append(what)

    def run(self, name: str, contender: str, settings: dict[str, Any], timeout: float = 1800, **arrays: Any) -> Answer:
        """The contender's answer, with `seconds` from start to answer and `peak_mb` over all its processes.

        One that passes `timeout` or the memory limit is ended: it has not `finished`, and counts as `timeout`.
        """
        folder = RESULTS / f"{'quick' if self.quick else 'full'}-{self.limit:g}-{self.peer_limit:g}"
        stored = folder / f"{contender}-{re.sub(r'[^a-z0-9.]+', '-', name.lower())}.json"
        if not (self.resume and stored.exists()):
            folder.mkdir(parents=True, exist_ok=True)
            stored.write_text(json.dumps(_measure(contender, settings, arrays, timeout)))
        return dict(json.loads(stored.read_text()))

    def solve(self, name: str, settings: dict[str, Any], **arrays: Any) -> Answer:
        """One of the engine's models, at the suite's time limit unless the `settings` have a `limit`."""
        return self.run(name, "engine", {"limit": self.limit, **settings}, **arrays)

    def tool(self, name: str, tool_id: str, **parameters: Any) -> Answer:
        """One of Dropsite's, in QGIS."""
        return self.run(name, "in_qgis", {"task": "tool", "tool": f"dropsite:{tool_id}", "parameters": parameters})


def model(name: str, radius: float | None = None, **options: Any) -> dict[str, Any]:
    """The settings for one of the engine's functions, with its arguments."""
    return {"model": name, "radius": radius, "options": options}


def _measure(contender: str, settings: dict[str, Any], arrays: dict[str, Any], timeout: float) -> Answer:
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "output").open("w+") as output:
        (Path(folder) / "case.json").write_text(json.dumps(settings))
        np.savez(Path(folder) / "case.npz", **arrays)
        python = _PYTHONS.get(contender, [sys.executable])
        command = [*python, "-m", f"benchmarks.contenders.{contender}", f"{folder}/case"]
        environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}  # as the plugin starts the engine
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        if contender == "in_window":  # QGIS would take an argument for a file to open
            command = [*_WINDOW, "--nologo", "--noversioncheck", "--code", "benchmarks/contenders/in_window.py"]
            environment["DROPSITE_CASE"] = f"{folder}/case.json"
        began, peak = time.monotonic(), 0.0
        child = subprocess.Popen(
            command, cwd=ROOT, env=environment, stdout=output, stderr=output, start_new_session=True
        )
        while (seconds := time.monotonic() - began) < timeout and peak < MEMORY_LIMIT_MB and child.poll() is None:
            peak = max(peak, _resident_mb(child.pid))
            time.sleep(0.01 if seconds < 5 else 0.05)
        if child.poll() is None:
            os.killpg(child.pid, signal.SIGKILL)
            child.wait()
            return {"finished": False, "seconds": timeout, "peak_mb": peak}
        output.seek(0)
        answers = [line for line in output if line.startswith("{")]
        if not answers:
            output.seek(0)
            raise RuntimeError(f"{contender} failed:\n{output.read()}")
        found = json.loads(answers[-1])
        return {**found, "finished": True, "seconds": found["given_at"] - began, "peak_mb": peak}


def _resident_mb(pid: int) -> float:
    """Of a process and all that it started."""
    with contextlib.suppress(OSError):
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
        return own + sum(map(_resident_mb, map(int, children.split())))
    return 0.0


def heading(title: str, *columns: str) -> None:
    """Begin a Markdown table. Its rows are printed as they are measured."""
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def remark(text: str) -> None:
    """Beneath the table."""
    print(f"\n{text}", flush=True)


def cost(answer: Answer) -> str:
    """Time and memory."""
    seconds, ended = answer["seconds"], "" if answer["finished"] else "ended; "
    return f"{ended}{seconds:.{1 if seconds >= 2 else 2}f} s, {memory(answer)}"


def memory(answer: Answer) -> str:
    return f"{answer['peak_mb']:,.0f} MB"


def gap(answer: Answer) -> str:
    """The proof or the gap, of the engine or of a tool."""
    if "STATUS" in answer:
        return "proven" if answer["STATUS"] == "optimal" else f"gap {answer['GAP']:.2%}"
    return "proven" if answer["proven"] else f"gap {answer['gap']:.2%}"
