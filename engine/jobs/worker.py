"""Runs one job, tells of its progress in JSON lines, and never outlives the program that started it."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
import threading
import traceback
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..messages import InputError, Note

if TYPE_CHECKING:
    from ..search.clock import Progress

TASKS = ("check", "candidates", "cost_matrix", "measure", "regions", "siting", "sweep")
# Memory also runs out while a library loads or a thread starts, and Python then raises other errors.
_NO_MEMORY = re.compile("can't start new thread|failed to map segment|Cannot allocate memory|bad_alloc|paging file")


class Reporter:
    """A task's line to the plugin."""

    def __init__(self, folder: Path) -> None:
        self.stop = threading.Event()
        self._folder = folder
        self._lock = threading.Lock()

    def send(self, kind: str, **content: Any) -> None:
        """Write one line."""
        with self._lock:
            try:
                os.write(
                    1,
                    b"\n"
                    + json.dumps({"dropsite": kind, **content}, default=lambda value: value.tolist()).encode()
                    + b"\n",
                )
            except OSError:
                self.abandon()

    def stage(self, name: str) -> None:
        """A new part of the work begins."""
        self.send("stage", name=name)

    def notes(self, notes: list[Note]) -> None:
        """Lines for the log."""
        for note in notes:
            self.send("note", **vars(note))

    def progress(self, progress: Progress) -> None:
        """The search has a better plan or bound."""
        self.send("progress", **vars(progress))

    def listen(self, orders: int) -> None:
        """Any input is the order to stop. It ends only when the plugin is gone."""
        while os.read(orders, 100):
            self.stop.set()
        self.abandon()

    def abandon(self) -> None:
        """Nobody waits for the result any more."""
        shutil.rmtree(self._folder, ignore_errors=True)
        os._exit(1)


def _tell_failure(error: Exception, reporter: Reporter) -> None:
    if isinstance(error, MemoryError) or _NO_MEMORY.search(str(error)):
        reporter.send("memory")
    elif isinstance(error, ImportError):
        reporter.send("broken", why=str(error).strip().splitlines()[-1])
    elif isinstance(error, OSError):
        reporter.send("disk", why=str(error))
    else:
        traceback.print_exc()
        if unfit := _unfit_package():
            reporter.send("broken", why=unfit)


def _unfit_package() -> str:
    """The first requirement that this Python does not meet, which would explain any failure."""
    from importlib import metadata

    def parts(version: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d+", version)[:3]]

    requirements = (Path(__file__).parent.parent / "requirements.txt").read_text()
    for name, least, below in re.findall(r"(\w+)>=([\d.]+),<([\d.]+)", requirements):
        found = next((package.version for package in metadata.distributions(name=name)), "0")
        if not parts(least) <= parts(found) < parts(below):
            return f"{name}>={least},<{below}"
    return ""


def main(folder: Path) -> None:
    """Run the job in `folder`, and leave its result there."""
    reporter = Reporter(folder)
    # On Windows, loading a library hangs while another thread reads standard input, so that moves elsewhere.
    orders = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=reporter.listen, args=(orders,), daemon=True).start()
    code = 1
    try:
        from .wire import JOB, RESULT, Parcel

        job = Parcel.read(folder, JOB)
        task = TASKS[TASKS.index(job.values["task"])]
        import_module(f".{task}", __package__).run(job, reporter).write(folder, RESULT)
        code = 0
    except InputError as error:
        reporter.send("refusal", **vars(error.note))
    except Exception as error:
        _tell_failure(error, reporter)
    sys.stderr.flush()
    os._exit(code)  # freeing large models one object at a time would only keep the planner waiting
