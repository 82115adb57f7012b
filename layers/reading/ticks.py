"""Yes and no, as people record them."""

from __future__ import annotations

from typing import Any

from .numbers import is_blank

YES = {"1", "x", "y", "yes", "true", "t", "ja", "oui", "si", "sí", "ya", "v", "✓", "✔", "是"}
NO = {"0", "n", "no", "false", "f", "nein", "non", "nej", "tidak", "-", "否"}


def yes_or_no(cell: Any) -> bool | None:
    """A tick as people record it. None where it is neither."""
    if is_blank(cell):
        return False
    if isinstance(cell, (int, float)):
        return bool(cell)
    word = str(cell).strip().casefold()
    return True if word in YES else False if word in NO else None
