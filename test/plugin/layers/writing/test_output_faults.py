"""Outputs that cannot be written leave earlier results whole."""

import resource
import signal
import subprocess
from contextlib import contextmanager

import pytest
from faults import At, long_search
from kit import Log, refusal, street

pytestmark = pytest.mark.usefixtures("nothing_is_left")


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
    assert "which belongs to the input EXISTING" in refusal(
        "fewestsites", street(), EXISTING=earlier["SITES"], SITES=earlier["SITES"]
    )
    assert "would overwrite each other" in refusal(
        "fewestsites", street(), SITES=earlier["SITES"], ASSIGNMENTS=earlier["SITES"]
    )


def test_a_folder_that_refuses_files_is_found_before_the_search():
    log = Log()
    assert "/proc is read-only" in refusal("fewestsites", street(), SITES="/proc/new/sites.gpkg", log=log)
    assert log.lines == []


def test_a_commit_that_fails_half_way_leaves_all_earlier_files(earlier, tmp_path):
    log = At("Writing the layers", lambda _: (tmp_path / "lines.gpkg").mkdir())
    message = refusal("maxcoverage", street(), COUNT=1, **earlier, LINES=tmp_path / "lines.gpkg", log=log)
    (tmp_path / "lines.gpkg").rmdir()
    assert "LINES could not be written" in message
    assert "earlier files are as they were" in message
