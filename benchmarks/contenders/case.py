"""How a contender gets its case and gives its answer."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np


def read() -> tuple[dict[str, Any], dict[str, Any]]:
    """The settings and the arrays."""
    return json.loads(Path(f"{sys.argv[1]}.json").read_text()), dict(np.load(f"{sys.argv[1]}.npz"))


def answer(**figures: Any) -> None:
    """The last line of the output. It tells when it was given, by a clock that all processes share."""
    figures["given_at"] = time.monotonic()
    print("\n" + json.dumps(figures, default=lambda value: value.tolist()), flush=True)
