"""Runs one job, tells how it failed if it did, and never outlives the program that started it."""

import contextlib
import importlib.util
import os
import pkgutil
import re
import sys
import threading
import traceback
from pathlib import Path

from ..messages import InputError
from .reporter import Reporter

# The code that does each job. It loads only when needed, since a run should not wait for libraries it never uses.
_JOBS = {
    "SitingJob": "siting.run",
    "CostMatrixJob": "siting.cost_matrix",
    "SweepJob": "sweep.run",
    "ContainerJob": "containers.run",
    "ReadingsJob": "readings.run",
    "RoutesJob": "routes.run",
    "RegionsJob": "regions.run",
    "CandidatesJob": "candidates.run",
    "MeasureJob": "shapes.measure",
    "SpreadJob": "shapes.spread_out",
    "KerbJob": "truck.kerbs",
    "OsmJob": "osm.run",
    "EncodingJob": "encoding.run",
    "DocumentJob": "document.run",
    "CheckJob": "check.run",
}
STANDBY = "DROPSITE_STANDBY"  # in the environment: the job comes later, announced by an empty line
# Memory also runs out in a library, while one loads, or while a thread starts, and each has its own words for that.
NO_MEMORY = re.compile(
    "MemoryError|out of memory|allocate memory|memory allocation|bad_alloc|paging file|failed to map segment"
    "|can't start new thread|without exception set|without setting an exception",
    re.IGNORECASE,
)
# What Windows says of a library that is missing or unfit, where Python loads it by hand.
_NO_LIBRARY = re.compile(r"Could not find module|WinError (126|127|182|193|1114)\]")


def _tell_failure(error: Exception, reporter: Reporter) -> None:
    cause = error.__context__ if isinstance(error, InputError) else error
    if isinstance(cause, MemoryError) or NO_MEMORY.search(str(cause)):
        reporter.send("memory")
    elif isinstance(error, InputError):
        reporter.send("refusal", cures=error.cures, **vars(error.note))
    elif isinstance(error, ImportError) or (isinstance(error, OSError) and _NO_LIBRARY.search(str(error))):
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
    ranges = re.findall(r"(\w+)>=([\d.]+),<([\d.]+)", requirements)
    for name, least, below in ranges:
        found = parts(next((package.version for package in metadata.distributions(name=name)), "0"))
        if not any(parts(low) <= found < parts(high) for other, low, high in ranges if other == name):
            return f"{name}>={least},<{below}"
    return ""


def put_off_unused_parts() -> None:
    """SciPy touches each of NumPy's names, which would load these: a tenth of a small run."""
    numpy = importlib.import_module("numpy")
    for part in ("f2py", "testing"):
        if (name := f"numpy.{part}") not in sys.modules and (spec := importlib.util.find_spec(name)) and spec.loader:
            spec.loader = importlib.util.LazyLoader(spec.loader)
            sys.modules[name] = module = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(numpy, part, module)


def _load_ahead() -> None:
    """What the usual job needs. A library that does not load is told of when the job asks for it."""
    with contextlib.suppress(Exception):
        for module in ("siting", "cache", "containers"):
            importlib.import_module(f".{module}", __package__)
        for module in ("max_coverage", "fewest_sites", "container_plan"):
            importlib.import_module(f"..models.{module}", __package__)
        importlib.import_module("pyproj").CRS("EPSG:4326")


def main(folder: Path) -> None:
    """Run the job in `folder`, and leave its answer there."""
    reporter = Reporter(folder)
    # On Windows, loading a library hangs while another thread reads standard input, so that moves elsewhere.
    orders = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    if os.environ.get(STANDBY):
        _load_ahead()
        while (letter := os.read(orders, 1)) != b"\n":
            if not letter:
                reporter.abandon()
    threading.Thread(target=reporter.listen, args=(orders,), daemon=True).start()
    code = 1
    try:
        put_off_unused_parts()
        from .. import records
        from ..records import wire

        for part in pkgutil.iter_modules(records.__path__):  # a record is known once its module is loaded
            importlib.import_module(f".{part.name}", records.__name__)
        job = wire.load(wire.Job, folder, wire.JOB)
        module, function = _JOBS[type(job).__name__].split(".")
        answer = getattr(importlib.import_module(f".{module}", __package__), function)(job, reporter)
        wire.save(answer, folder, wire.ANSWER)
        code = 0
    except Exception as error:
        _tell_failure(error, reporter)
    sys.stderr.flush()
    os._exit(code)  # freeing large models one object at a time would only keep the planner waiting
