"""What needs no QGIS, and so also runs on Windows' Python under wine (`make test-wine`)."""

import importlib.util
import sys
from pathlib import Path

_spec = importlib.util.spec_from_file_location("dropsite", Path(__file__).resolve().parents[2] / "__init__.py")
sys.modules.setdefault("dropsite", importlib.util.module_from_spec(_spec))
