"""Keeps the checkout off the path: `python -m pytest` puts it there, and its plugin.py would pass for test/plugin."""

import sys
from pathlib import Path

sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != Path(__file__).resolve().parents[1]]
