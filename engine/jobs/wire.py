"""How jobs and results cross between the processes: a JSON file and an .npz file, never pickle.

The plugin imports this module too, so it needs nothing beyond numpy.
"""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

JOB, RESULT = "job", "result"
STOP = "stop"  # a line on the engine's standard input: end the search and keep the best plan


@dataclass
class Parcel:
    """Plain `values`, numeric or text `arrays`, and lists of WKB `shapes`, in which b"" is no geometry."""

    values: dict[str, Any] = field(default_factory=dict)
    arrays: dict[str, Any] = field(default_factory=dict)
    shapes: dict[str, list[bytes]] = field(default_factory=dict)

    def write(self, folder: Path, name: str) -> None:
        """Save it. The JSON file comes last, so a parcel that has one is whole."""
        arrays = dict(self.arrays)
        for key, shapes in self.shapes.items():
            arrays[f"{key}.wkb"] = np.frombuffer(b"".join(shapes), np.uint8)
            arrays[f"{key}.ends"] = np.cumsum([len(shape) for shape in shapes], dtype=np.int64)
        np.savez(folder / f"{name}.npz", **arrays)
        text = json.dumps({"values": self.values, "shapes": list(self.shapes)}, default=lambda value: value.tolist())
        (folder / f"{name}.json").write_text(text, encoding="utf-8")

    @classmethod
    def read(cls, folder: Path, name: str) -> Parcel:
        """Load what `write` saved."""
        head = json.loads((folder / f"{name}.json").read_text(encoding="utf-8"))
        with np.load(folder / f"{name}.npz", allow_pickle=False) as stored:
            parcel = cls(head["values"], dict(stored))
        for key in head["shapes"]:
            data, ends = parcel.arrays.pop(f"{key}.wkb").tobytes(), parcel.arrays.pop(f"{key}.ends").tolist()
            parcel.shapes[key] = [data[start:end] for start, end in zip([0, *ends], ends)]
        return parcel
