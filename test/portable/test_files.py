"""Outputs on this platform's file system."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest
from dropsite.engine.folders import fresh_folder
from dropsite.layers.writing import files

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="elsewhere an open file can be replaced")


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


@pytest.fixture
def swap(tmp_path):
    """Three new files, of which two have an earlier one."""
    (out := tmp_path / "out").mkdir()
    for name in ("a", "c", "a-wal"):
        (out / name).write_text("old")
    for name in "abc":
        (tmp_path / name).write_text("new")
    return out, {out / name: tmp_path / name for name in "abc"}


def test_a_swap_replaces_all_and_removes_the_stale(swap):
    out, new = swap
    files.swap_in(new, [out / "a-wal", out / "absent"])
    assert contents(out) == dict.fromkeys("abc", "new")


def test_a_swap_that_fails_at_the_last_file_changes_nothing(swap):
    out, new = swap
    before = contents(out)
    new[out / "c"].unlink()
    with pytest.raises(files.SwapError) as failure:
        files.swap_in(new, [out / "a-wal"])
    assert contents(out) == before
    assert failure.value.place == out / "c"
    assert failure.value.stranded == []


@on_windows
def test_a_file_that_is_opened_during_the_search_changes_nothing(swap):
    out, new = swap
    before = contents(out)
    with (out / "c").open(), pytest.raises(files.SwapError):
        files.swap_in(new)
    assert contents(out) == before


def test_a_geopackage_that_is_being_read_is_held_on_windows_alone(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "sites.gpkg")) as database:
        database.execute("create table sites (id)")
        assert not files.is_locked(path)
        assert files.is_held(path) == (sys.platform == "win32")
    assert not files.is_held(path)
    assert not files.is_held(tmp_path / "absent")
    assert path.exists()


def test_a_folder_that_refuses_is_tried_once(tmp_path, monkeypatch):
    assert files.takes_files(tmp_path)
    assert contents(tmp_path) == {}
    tries, make = [], Path.mkdir

    def as_an_access_list_does(path, *arguments, **options):
        if path == tmp_path:
            return make(path, *arguments, **options)
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", as_an_access_list_does)
    assert not files.takes_files(tmp_path)
    assert len(tries) == 1


def test_a_working_folder_has_the_usual_permissions(tmp_path):
    (usual := tmp_path / "usual").mkdir()
    assert fresh_folder(tmp_path).stat().st_mode == usual.stat().st_mode
