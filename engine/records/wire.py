"""How records cross between the processes: a JSON file and an .npz file, never pickle."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar, get_args

import numpy as np

from ..messages import Note
from ..record import Record

JOB, ANSWER = "job", "answer"
STOP = "stop"  # a line on the engine's standard input: end the search and keep the best plan

Shapes = list[bytes]  # WKB, in which b"" is no geometry


Kind = TypeVar("Kind", bound=Record)


class Job(Record, Generic[Kind]):
    """A piece of work for the engine."""

    @property
    def answer(self) -> type[Kind]:
        """The record that comes back: the one in the brackets of `Job[...]`."""
        return get_args(self.__orig_bases__[0])[0]  # type: ignore[attr-defined]

    @property
    def time_limit(self) -> float | None:
        """How long its search may take, if that paces the progress bar."""
        return None


@dataclass(frozen=True)
class Done(Record):
    """The answer to a job that writes a file, or hands over its results as it goes."""


def save(record: Record, folder: Path, name: str) -> None:
    """Write it. The JSON file comes last, so a record that has one is whole."""
    arrays: dict[str, Any] = {}
    text = json.dumps(packed(record, arrays))
    np.savez(folder / f"{name}.npz", **arrays)
    (folder / f"{name}.json").write_text(text, encoding="utf-8")


def is_saved(folder: Path, name: str) -> bool:
    return (folder / f"{name}.json").exists()


def load(kind: type[Kind], folder: Path, name: str) -> Kind:
    with np.load(folder / f"{name}.npz", allow_pickle=False) as arrays:
        return unpacked(kind, json.loads((folder / f"{name}.json").read_text(encoding="utf-8")), arrays)


def packed(value: Any, arrays: dict[str, Any] | None = None) -> Any:
    """`value` as JSON. Its arrays move into `arrays`, or without that stand in the JSON too."""
    if isinstance(value, Record):
        return {"record": type(value).__name__, "fields": packed(vars(value), arrays)}
    if isinstance(value, Note):
        return {"note": value.template, "caveat": value.caveat, "values": packed(value.values)}
    if isinstance(value, np.ndarray):
        if arrays is None:
            return {"items": value.tolist(), "type": value.dtype.str}
        key = f"array{len(arrays)}"
        arrays[key] = value
        return {"array": key}
    if isinstance(value, dict):
        return {"entries": {name: packed(entry, arrays) for name, entry in value.items()}}
    if isinstance(value, list) and value and isinstance(value[0], bytes):
        ends = np.cumsum([len(shape) for shape in value], dtype=np.int64)
        return {"wkb": packed(np.frombuffer(b"".join(value), np.uint8), arrays), "ends": packed(ends, arrays)}
    if isinstance(value, (list, tuple)):
        return [packed(item, arrays) for item in value]
    return value.item() if isinstance(value, np.generic) else value


def unpacked(kind: type[Kind], data: Any, arrays: Mapping[str, Any] | None = None) -> Kind:
    record = _restored(data, arrays or {})
    if not isinstance(record, kind):
        raise TypeError(f"Expected {kind.__name__}, and got {type(record).__name__}.")
    return record


def _restored(data: Any, arrays: Mapping[str, Any]) -> Any:
    if isinstance(data, list):
        return [_restored(item, arrays) for item in data]
    if not isinstance(data, dict):
        return data
    if "record" in data:
        return Record.kinds[data["record"]](**_restored(data["fields"], arrays))
    if "note" in data:
        return Note(data["note"], caveat=data["caveat"], **_restored(data["values"], arrays))
    if "items" in data:
        return np.array(data["items"], data["type"])
    if "array" in data:
        return arrays[data["array"]]
    if "wkb" in data:
        wkb, ends = _restored(data["wkb"], arrays).tobytes(), _restored(data["ends"], arrays).tolist()
        return [wkb[start:end] for start, end in zip([0, *ends], ends)]
    return {name: _restored(entry, arrays) for name, entry in data["entries"].items()}
