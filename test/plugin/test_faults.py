"""Whatever goes wrong, there is a clear message, earlier results stay whole, and nothing is left behind."""

import os
import resource
import signal
import sqlite3
import subprocess
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
from dropsite.bridge import interpreter
from kit import Log, column, command, engines, headless, refusal, run, street


@pytest.fixture(autouse=True)
def nothing_is_left(tmp_path, tmp_path_factory, monkeypatch):
    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    yield scratch
    assert (engines(os.getpid()), list(scratch.glob("dropsite-*")), list(tmp_path.rglob(".dropsite-*"))) == ([], [], [])


@pytest.fixture
def earlier(tmp_path):
    """Outputs that hold an earlier result, which must not change."""
    outputs = {"SITES": tmp_path / "sites.gpkg", "ASSIGNMENTS": tmp_path / "homes.gpkg"}
    run("fewestsites", street(), **outputs)

    def contents():
        return {
            path: list(sqlite3.connect(path).iterdump())
            for path in tmp_path.iterdir()
            if path.suffix[-4:] not in ("-wal", "-shm")
        }

    before = contents()
    yield outputs
    assert contents() == before


def long_search(town):
    return {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "COUNT": 25, "TIME_LIMIT": 600}


class At(Log):
    """Does something when a stage begins."""

    def __init__(self, stage, action):
        super().__init__()
        self.stage, self.action = stage, action

    def setProgressText(self, text):
        if text.startswith(self.stage):
            self.action(self)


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
        resource.prlimit(engine, resource.RLIMIT_AS, (used + 20_000_000,) * 2)

    everyone = {"DEMAND": town["buildings"], "CANDIDATES": town["buildings"]}
    log = At("Working out", starve)
    assert "lack of memory" in refusal("shortesttravel", everyone, **earlier, log=log), log.lines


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


@contextmanager
def files_no_larger_than(size):
    """To the program this is a full disk: writes past the size fail."""
    handler, limits = signal.signal(signal.SIGXFSZ, signal.SIG_IGN), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize(
    ("size", "words"), [(50_000, "working files cannot be written"), (450_000, "ASSIGNMENTS could not be written")]
)
def test_a_full_disk(size, words, town, earlier):
    with files_no_larger_than(size):
        assert words in refusal("maxcoverage", long_search(town), COUNT=2, **earlier)


def test_a_read_only_output(earlier):
    earlier["ASSIGNMENTS"].chmod(0o444)
    assert "homes.gpkg is read-only" in refusal("fewestsites", street(), **earlier)


def test_a_geopackage_that_another_program_has_locked(earlier):
    hold = "import sqlite3, sys; db = sqlite3.connect(sys.argv[1]); "
    hold += "db.execute('begin exclusive'); print(flush=True); input()"
    with subprocess.Popen(
        ["/usr/bin/python3", "-c", hold, earlier["SITES"]], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        messages = [
            refusal("fewestsites", street(), SITES=f"{earlier['SITES']}{table}") for table in ("", "|layername=more")
        ]
        other.communicate(b"\n")
    assert all("locked by another program" in message for message in messages)


def test_an_output_that_names_an_input_or_another_output(earlier):
    assert "which is the input EXISTING" in refusal(
        "fewestsites", street(), EXISTING=earlier["SITES"], SITES=earlier["SITES"]
    )
    assert "would overwrite each other" in refusal(
        "fewestsites", street(), SITES=earlier["SITES"], ASSIGNMENTS=earlier["SITES"]
    )


def test_two_runs_at_once(town, tmp_path):
    def plan(count):
        return headless("maxcoverage", **{**long_search(town), "COUNT": count}, SITES=tmp_path / f"{count}.gpkg")[
            "SITES"
        ]

    with ThreadPoolExecutor() as pool:
        assert [len(column(sites, "site_id")) for sites in pool.map(plan, (2, 3))] == [2, 3]


def test_an_offline_install_leaves_the_solver_as_it_was(tmp_path):
    assert "lacks wheels that fit" in refusal("setupengine", REINSTALL=True, WHEELS=tmp_path)
    assert ("ready" in run("setupengine", CHECK_ONLY=True)["SUMMARY"], list(interpreter.home().glob("install*"))) == (
        True,
        [],
    )


def test_an_interrupted_install_leaves_the_solver_as_it_was():
    log = At("Installing", lambda log: threading.Timer(1, log.cancel).start())
    assert "Cancelled" in refusal("setupengine", REINSTALL=True, log=log)
    assert (run("fewestsites", street())["SITE_COUNT"], list(interpreter.home().glob("install*"))) == (3, [])


@pytest.mark.parametrize(
    ("folder", "words"), [("", "not installed yet"), ("engine-py3.8", "another version of Python")]
)
def test_without_the_solver_a_run_says_what_to_do(folder, words, town, tmp_path):
    (tmp_path / "QGIS/QGIS3/profiles/default/dropsite" / folder).mkdir(parents=True)
    line = command("run", "dropsite:fewestsites", "--", f"DEMAND={town['buildings']}", f"CANDIDATES={town['plots']}")
    done = subprocess.run(line, env={**os.environ, "DROPSITE_HOME": str(tmp_path)}, capture_output=True, text=True)
    assert (
        words in done.stderr,
        "qgis_process run dropsite:setupengine" in done.stderr,
        "Traceback" in done.stderr,
    ) == (True, True, False)


@pytest.mark.parametrize(
    ("python", "words"),
    [("/nowhere/python", "which is not a program"), ("/usr/bin/python3", "lacks the solver's packages")],
)
def test_an_unfit_interpreter(python, words, monkeypatch):
    monkeypatch.setenv("DROPSITE_PYTHON", python)
    assert words in refusal("fewestsites", street())


@pytest.mark.parametrize(
    ("platform", "prefix", "executable", "python"),
    [
        ("win32", "OSGeo4W/apps/Python312", "OSGeo4W/bin/qgis-bin.exe", "OSGeo4W/apps/Python312/python.exe"),
        ("darwin", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS/bin/python3"),
        ("darwin", "QGIS.app/Contents/Frameworks", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS/python"),
        ("linux", "usr", "pyenv/shims/python3", "usr/bin/python3.2"),
    ],
)
def test_the_interpreter_is_found_in_each_layout(platform, prefix, executable, python, tmp_path):
    for file in (executable, python):
        (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / file).touch()
    assert interpreter.python_beside(platform, tmp_path / prefix, tmp_path / executable, (3, 2)) == tmp_path / python
