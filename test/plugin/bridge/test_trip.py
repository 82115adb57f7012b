"""Cancel, crashes and a lack of memory leave earlier results whole, and no engine running."""

import os
import resource
import signal
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from dropsite.bridge import interpreter, trip
from faults import At, long_search
from kit import Log, column, command, engines, headless, refusal

pytestmark = pytest.mark.usefixtures("nothing_is_left")


@pytest.mark.parametrize(
    "stage", ["Reading", "Working out", "Searching", "Best plan", "Preparing", "Writing the report"]
)
def test_cancel_at_each_stage(stage, town, earlier, tmp_path):
    settings = {**long_search(town), "TIME_LIMIT": 0.5 if stage in ("Preparing", "Writing the report") else 600}
    assert "Cancelled" in refusal(
        "coveringtour", settings, **earlier, REPORT=tmp_path / "r.html", log=At(stage, Log.cancel)
    )


def test_cancel_ends_a_silent_engine(town):
    def freeze_and_cancel(log):
        os.kill(*engines(os.getpid()), signal.SIGSTOP)
        threading.Timer(0.3, log.cancel).start()

    assert "Cancelled" in refusal("coveringtour", long_search(town), log=At("Searching", freeze_and_cancel))


@pytest.mark.parametrize(
    ("fate", "words"), [(signal.SIGKILL, "lack of memory"), (signal.SIGABRT, "ended unexpectedly")]
)
def test_the_engine_is_killed(fate, words, town, earlier):
    log = At("Searching", lambda _: os.kill(*engines(os.getpid()), fate))
    assert words in refusal("coveringtour", long_search(town), **earlier, log=log)


def test_the_engine_runs_out_of_memory(town, earlier):
    def starve(_):
        (engine,) = engines(os.getpid())
        used = int(Path(f"/proc/{engine}/statm").read_text().split()[0]) * resource.getpagesize()
        resource.prlimit(engine, resource.RLIMIT_AS, (used + 30_000_000,) * 2)

    everyone = {"DEMAND": town["buildings"], "CANDIDATES": town["buildings"], "CAPACITY": "1000"}
    log = At("Searching", starve)  # not sooner: OpenBLAS, if it is still to load, waits for memory without end
    assert "lack of memory" in refusal("shortesttravel", everyone, **earlier, log=log), log.lines


@pytest.mark.parametrize(
    ("last_words", "code"),
    [
        ("MemoryError", 1),
        ("SystemError: error return without exception set", 1),
        ("cannot allocate memory for thread-local data: ABORT", 127),
    ],
)
def test_the_engine_has_no_memory_left_to_say_so(last_words, code):
    follower = trip._Follower(None, print)
    follower.read(last_words)
    assert "lack of memory" in str(follower.failure(code, interpreter.find()))
    assert not follower.breakage(code)


def test_the_engine_goes_when_qgis_dies(town, nothing_is_left):
    words = command(
        "run", "dropsite:coveringtour", "--", *(f"{name}={value}" for name, value in long_search(town).items())
    )
    with subprocess.Popen(words, stdout=subprocess.PIPE, env={**os.environ, "TMPDIR": str(nothing_is_left)}) as qgis:
        while not (started := engines(qgis.pid)):
            assert qgis.poll() is None
            time.sleep(0.1)
        time.sleep(2)
        qgis.kill()
    for _ in range(600):
        if not (path := Path(f"/proc/{started[0]}/cmdline")).exists() or not path.read_bytes():
            return
        time.sleep(0.1)
    pytest.fail("the engine outlived QGIS")


def test_two_runs_at_once(town, tmp_path):
    def plan(count):
        return headless("maxcoverage", **{**long_search(town), "COUNT": count}, SITES=tmp_path / f"{count}.gpkg")[
            "SITES"
        ]

    with ThreadPoolExecutor() as pool:
        assert [len(column(sites, "site_id")) for sites in pool.map(plan, (2, 3))] == [2, 3]
