"""A field that tells the containers of a site apart: “2 x glass; 1 x paper, cardboard”."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from .material_lists import name_of

FIELD = "contents"


def written(containers: Sequence[Sequence[str]]) -> str:
    """From the materials of each container."""
    return "; ".join(f"{count} x {names}" for names, count in Counter(map(", ".join, containers)).most_common())


def taking(cell: Any, materials: Collection[str]) -> int:
    """How many of a cell's containers take one of these materials."""
    listed = re.findall(r"(?:^|;)\s*(\d{1,2})\s*[x×]\s*([^;]+)", cell if isinstance(cell, str) else "")
    return sum(int(count) for count, names in listed if any(name_of(name) in materials for name in names.split(",")))
