"""An exact search and a heuristic at the same time, one on each core."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from .best import Best
from .clock import Clock

_GRACE_S = 2.0  # added to the wait for the exact search: longer repeats more surely, and delays a proven answer


def side_by_side(
    best: Best, clock: Clock, prove: Callable[[Clock], Any], improve: Callable[[Clock], Any], *, repeatable: bool
) -> None:
    """Run an exact search on one core and a heuristic on the other, until either settles the matter.

    The two share `best`, but the exact search starts from a plan that was fixed beforehand, so where one run of CP-SAT
    finishes, it finishes on the same plan every time. A search in several runs may take up the heuristic's plans.
    If `repeatable`, a proof does not stop it at once: it gets as long again as the proof took, and _GRACE_S, so that
    a race seldom decides between equal plans.
    """
    failures: list[BaseException] = []
    began, given_up = time.monotonic(), np.inf

    def run(work: Callable[[Clock], Any], enough: Callable[[], bool]) -> None:
        try:
            work(clock.until(lambda: enough() or bool(failures)))
        except BaseException as failure:
            failures.append(failure)

    def waited() -> bool:
        nonlocal given_up
        if best.settled and given_up == np.inf:
            now = time.monotonic()
            given_up = now + (now - began + _GRACE_S if repeatable and best.proven else 0)
        return time.monotonic() >= given_up

    prover = threading.Thread(target=run, args=(prove, waited), daemon=True)
    prover.start()
    run(improve, lambda: best.settled)
    prover.join()
    if failures:
        raise failures[0]
