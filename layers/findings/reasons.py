"""Why features were left out, counted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ...engine.messages import number


def tally(reasons: Iterable[str]) -> str:
    """ "garage or shed (120), too small (4)"."""
    return ", ".join(f"{reason} ({number(count)})" for reason, count in Counter(filter(None, reasons)).most_common())
