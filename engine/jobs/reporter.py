"""A job's line to the plugin: its progress goes out as JSON lines, and the order to stop comes in."""

from __future__ import annotations

import json
import os
import shutil
import threading
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..messages import Note

if TYPE_CHECKING:
    from ..records.parts import SearchPart
    from ..search.clock import Search


def _plain(value: Any) -> Any:
    """A note within a note, or one of NumPy's values."""
    return {"inner": value.template, "values": value.values} if isinstance(value, Note) else value.tolist()


class Reporter:
    """It needs the standard library alone, so that it can also tell of a library that does not load."""

    def __init__(self, folder: Path) -> None:
        self.stop = threading.Event()
        self._folder = folder
        self._lock = threading.Lock()

    def send(self, kind: str, **content: Any) -> None:
        line = json.dumps({"dropsite": kind, **content}, default=_plain)
        with self._lock:
            try:
                os.write(1, f"\n{line}\n".encode())
            except OSError:
                self.abandon()

    def stage(self, name: str) -> None:
        self.send("stage", name=name)

    def notes(self, notes: list[Note]) -> None:
        for note in notes:
            self.send("note", **vars(note))

    def tell(self, template: str, /, **values: Any) -> None:
        self.notes([Note(template, **values)])

    def search(self, part: SearchPart) -> Search:
        """One that tells of each better plan or bound, and that Stop ends."""
        from ..search.clock import Search

        return Search(part.time_limit, part.seed, lambda progress: self.send("progress", **vars(progress)), self.stop)

    def listen(self, orders: int) -> None:
        """Any input is the order to stop. It ends only when the plugin is gone."""
        while os.read(orders, 100):
            self.stop.set()
        self.abandon()

    def abandon(self) -> None:
        """Nobody waits for the result any more."""
        shutil.rmtree(self._folder, ignore_errors=True)
        os._exit(1)
