"""Why features were left out, counted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ...engine.messages import number


def tally(reasons: Iterable[str], most: int | None = None) -> str:
    """ "garage or shed (120), too small (4)"; of many, the `most` commonest."""
    counts = Counter(filter(None, reasons))
    listed = [f"{reason} ({number(count)})" for reason, count in counts.most_common(most)]
    return ", ".join(listed + ["…"] * (len(listed) < len(counts)))
