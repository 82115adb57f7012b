"""The base of all that crosses between the processes; `records/wire.py` carries it."""

from __future__ import annotations

from typing import ClassVar


class Record:
    """A dataclass that can cross. Its fields hold plain values, arrays, `Shapes`, notes, records, and lists or
    dictionaries of those.
    """

    kinds: ClassVar[dict[str, type[Record]]] = {}

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        Record.kinds[cls.__name__] = cls
