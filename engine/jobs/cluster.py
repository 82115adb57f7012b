"""A sweep's scenarios on the workers of a Dask cluster. Dask runs a lost worker's scenarios again on another."""

import contextlib
import time
from collections.abc import Callable, Iterator
from typing import Any

from .. import __version__
from ..messages import InputError, Note
from ..records.sweep import Outcome, Scenario, Unsolved
from ..search.clock import Search
from .reporter import Reporter

_CONNECT_S, _NO_WORKERS_S = 10, 60

Solve = Callable[[Scenario, Search], Outcome]


def on_cluster(
    address: str, solve: Solve, scenarios: list[Scenario], search: Search, reporter: Reporter
) -> Iterator[Outcome]:
    """Each scenario's outcome, in the order in which they finish."""
    try:
        import dask
        import distributed
    except ImportError:
        raise InputError(
            "A Dask scheduler is named, but Dask is not installed. Run “Set up solver” with “Also install Dask”."
        ) from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_S)
    except (OSError, ValueError) as error:
        raise InputError(
            "No Dask scheduler answers at {address} ({why}). "
            "Check DASK_SCHEDULER, or clear it to work on this computer.",
            address=address,
            why=str(error),
        ) from None
    with client:
        _check_workers(client, reporter)
        once = dask.delayed(solve, traverse=False)  # part of the graph, so that it outlives any worker
        tasks = [dask.delayed(_solve)(once, scenario, search.time_limit, search.seed) for scenario in scenarios]
        waiting = dict(zip(client.compute(tasks), scenarios))
        manned = time.monotonic()
        while waiting and not reporter.stop.is_set():
            time.sleep(0.1)
            for future in [future for future in waiting if future.done()]:
                with contextlib.suppress(TimeoutError, distributed.TimeoutError):  # lost with its worker: it runs again
                    outcome = _outcome(future, waiting[future])
                    del waiting[future]
                    yield outcome
            manned = time.monotonic() if _workers(client) else manned
            if time.monotonic() - manned > _NO_WORKERS_S:
                reporter.tell(
                    "The cluster has no workers left, so {n} {n:scenario was|scenarios were} not run.",
                    n=len(waiting),
                    caveat=True,
                )
                return


def _solve(solve: Solve, scenario: Scenario, time_limit: float, seed: int) -> Outcome:
    return solve(scenario, Search(time_limit, seed))


def _outcome(future: Any, scenario: Scenario) -> Outcome:
    if future.status in ("error", "cancelled"):
        why = repr(future.exception(timeout=2)) if future.status == "error" else future.status
        return Unsolved(scenario, None, "failed", Note("It failed on the cluster: {why}", why=why))
    return future.result(timeout=2)


def _workers(client: Any) -> int:
    try:
        return len(client.nthreads()) if client.status == "running" else 0
    except OSError:
        return 0


def _check_pythons(versions: dict[str, Any]) -> None:
    """Code that is pickled by one version of Python crashes another, so this comes before any is sent."""

    def minor(told: dict[str, Any]) -> str:
        return ".".join(told["host"]["python"].split(".")[:2])

    version, machines = minor(versions["client"]), {"scheduler": versions["scheduler"], **versions["workers"]}
    if others := [f"{name} ({minor(told)})" for name, told in machines.items() if minor(told) != version]:
        raise InputError(
            "The solver runs on Python {own}, but the Dask cluster has another: {others}. Start the cluster with "
            "Python {own}, or name a Python like its own in DROPSITE_PYTHON.",
            own=version,
            others=others,
        )


def _check_workers(client: Any, reporter: Reporter) -> None:
    """The workers must have the engine, in this version. So must the scheduler, which unpickles the tasks too."""
    if not _workers(client):
        raise InputError("The Dask scheduler has no workers. Start some, or clear DASK_SCHEDULER.")
    _check_pythons(client.get_versions(check=False))

    def version() -> str:
        """It is defined here so that it is sent whole, and not by a name that a machine may lack."""
        try:
            return str(__import__("dropsite_engine").__version__)
        except ImportError:
            return ""

    versions = client.run(version, on_error="return")
    machines = {"scheduler": client.run_on_scheduler(version), **versions}
    if unfit := [name for name, found in machines.items() if found != __version__]:
        raise InputError(
            "These machines of the Dask cluster lack dropsite-engine {version}: {names}. Install it there with pip.",
            version=__version__,
            names=unfit,
        )
    reporter.tell("The scenarios run on {n} Dask {n:worker|workers}.", n=len(versions))
