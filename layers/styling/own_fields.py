"""Our fields that yield their name to an input column: "street" is then "street_2"."""

from __future__ import annotations

import re
from itertools import count

from qgis.core import QgsExpression, QgsVectorLayer


def free_name(name: str, taken: set[str]) -> str:
    """`name`, numbered if one of `taken`, which are in lower case, has it."""
    return next(own for own in (f"{name}_{n}" if n > 1 else name for n in count(1)) if own.casefold() not in taken)


def named(layer: QgsVectorLayer, name: str) -> str:
    """What such a field is called in an output, or "". Our fields come before the input's."""
    return next((own for own in layer.fields().names() if re.fullmatch(rf"{name}(_\d+)?", own)), "")


def quoted(layer: QgsVectorLayer, name: str) -> str:
    """The same, for an expression."""
    return str(QgsExpression.quotedColumnRef(named(layer, name)))
