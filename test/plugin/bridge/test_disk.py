"""The disk is blamed only when it is full."""

import errno
import os

import pytest
from dropsite.bridge import disk
from kit import refusal, street


@pytest.mark.parametrize(("code", "full"), [(errno.ENOSPC, True), (errno.EDQUOT, True), (errno.EACCES, False)])
def test_the_error_tells(code, full, tmp_path):
    assert disk.is_full(tmp_path / "not" / "yet", str(OSError(code, os.strerror(code)))) is full


def test_a_missing_folder_for_working_files(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "gone"))
    message = refusal("fewestsites", street())
    assert "Check that you may write to" in message
    assert "space" not in message
