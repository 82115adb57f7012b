"""Started by QGIS itself (`make test-window`): runs the tests of this folder in its real window, then ends it."""

import os
import sys

import pytest
from qgis.PyQt.QtCore import QTimer


def run_tests():
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    code = pytest.main(["-c", "test/pytest.ini", "test/window"])
    sys.stdout.flush()
    os._exit(code)


QTimer.singleShot(0, run_tests)
