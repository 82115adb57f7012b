"""One trip to the engine: a job goes in, its progress reaches the log, and the answer comes back."""

from __future__ import annotations

import json
import math
import re
import tempfile
import time
from collections import deque
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..engine.jobs.worker import NO_MEMORY
from ..engine.messages import Note
from ..engine.record import Record
from ..engine.records import wire
from ..engine.records.wire import Job, Kind
from ..i18n import tr
from . import child, disk, interpreter, log
from .child import Standby
from .cures import Cure, stop
from .solver import REQUIREMENTS, Interpreter
from .steering import Steering

_LOG_EVERY_S = 2.0
_KILLED = (-9, 137)
_NO_RUNTIME, _REFUSED = re.compile(r"DLL|\.dll|WinError"), re.compile("Team IDs|code signature")


def run(
    job: Job[Kind], engine: Interpreter | None = None, on_part: Callable[[Record], None] = lambda part: None
) -> Kind:
    """Run a job to its answer. Every failure becomes a QgsProcessingException in plain words.

    `on_part` gets the parts that a job hands over before its end. If the solver itself does not work, the error's
    `breakage` says why: QGIS would take a subclass for a bug.
    """
    engine = engine or interpreter.find()
    follower = _Follower(job.time_limit, on_part)
    try:
        with ExitStack() as stack:
            if standby := _standby(follower.steering, engine, stack):
                wire.save(job, folder := standby.folder, wire.JOB)
                child.tell(process := standby.process, "")
            else:
                folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="dropsite-")))
                wire.save(job, folder, wire.JOB)
                process = child.start(engine.command(folder), engine.environment())
            code = child.follow(process, follower.read, follower.tick)
            if code == 0 and wire.is_saved(folder, wire.ANSWER):
                return wire.load(job.answer, folder, wire.ANSWER)
    except OSError as error:
        failure = Note("The solver's working files cannot be written ({why}).", why=str(error))
        cure = Note("Check that you may write to {folder}.", folder=tempfile.gettempdir())
        raise stop(failure.then(_lack_of_room(str(error)) or cure)) from None
    ended = stop(follower.failure(code, engine), *map(Cure, follower.last.get("cures", ())))
    ended.breakage = follower.breakage(code)
    raise ended


def _standby(steering: Steering | None, engine: Interpreter, stack: ExitStack) -> Standby | None:
    """Take the engine that waits, if there is one. It serves one job, and is closed with the `stack`."""
    if steering is None or (standby := steering.standby) is None:
        return None
    steering.standby = None
    stack.callback(standby.close)
    return standby if standby.engine == engine and standby.process.poll() is None else None


def _lack_of_room(why: str) -> Note | None:
    folder = tempfile.gettempdir()
    cure = Note("The disk is full: free some space in {folder}.", folder=folder)
    return cure if disk.is_full(Path(folder), why) else None


def _with_notes(part: dict[str, Any]) -> Any:
    return Note(part["inner"], **part["values"]) if part.keys() == {"inner", "values"} else part


class _Follower:
    """Turns the engine's lines into log lines and progress."""

    def __init__(self, time_limit: float | None, on_part: Callable[[Record], None]) -> None:
        self._time_limit, self._on_part = time_limit, on_part
        self.steering = log.current().steering
        self._search_began: float | None = None
        self._logged = 0.0
        self._news: dict[str, Any] | None = None
        self.last: dict[str, Any] = {}
        self._chatter: deque[str] = deque(maxlen=15)

    def read(self, line: str) -> None:
        if not line.startswith('{"dropsite"'):
            self._chatter.append(line)
            return
        self.last = message = json.loads(line, object_hook=_with_notes)
        kind = message["dropsite"]
        if kind == "note":
            (log.caveat if message["caveat"] else log.tell)(message["template"], **message["values"])
        elif kind == "stage":
            self._begin(message["name"])
        elif kind == "part":
            self._on_part(wire.unpacked(Record, message["record"]))
        elif kind == "done":
            self._search_began = None
            log.advance(20 + 65 * message["share"])
        elif kind == "progress":
            self._news = message
            if self.steering is not None:
                self.steering.improved.emit(message["objective"], message["gap"])

    def tick(self) -> bool:
        now = time.monotonic()
        if self._search_began is not None and self._time_limit:
            log.advance(20 + 65 * min(1, (now - self._search_began) / self._time_limit))
        if self._news and now - self._logged >= _LOG_EVERY_S:
            if math.isnan(self._news["gap"]):
                log.doing("Best routes so far: {objective} minutes of driving", **self._news)
            else:
                log.doing("Best plan so far: {objective}", **self._news)
            self._logged, self._news = now, None
        return self.steering is not None and self.steering.stop_requested

    def _begin(self, stage: str) -> None:
        text, percent = {
            "travel": (tr("Working out who can reach what…"), 10),
            "truck": (tr("Working out the truck's ways…"), 15),
            "search": (tr("Searching for the best plan…"), 20),
            "sweep": (tr("Solving the scenarios…"), 20),
            "candidates": (tr("Placing candidates…"), 20),
            "measure": (tr("Measuring…"), 40),
            "grid": (tr("Laying the grid…"), 10),
            "regions": (tr("Searching all rectangles…"), 40),
            "result": (tr("Preparing the results…"), 85),
        }[stage]
        self._search_began, self._news = time.monotonic() if stage == "search" else None, None
        log.doing("{stage}", stage=text)
        log.advance(percent)

    @property
    def _ending(self) -> str | None:
        """The kind of the engine's last line. Without memory it may die before it can write one."""
        kind = self.last.get("dropsite")
        return "memory" if kind != "refusal" and any(map(NO_MEMORY.search, self._chatter)) else kind

    def breakage(self, code: int) -> str:
        """What shows that the solver itself does not work, or ""."""
        kind = self._ending
        if kind in ("refusal", "disk", "memory"):
            return ""
        return str(self.last["why"]) if kind == "broken" else next(reversed(self._chatter), f"exit code {code}")

    def failure(self, code: int, engine: Interpreter) -> Note:
        kind, why, cure = self._ending, self.last.get("why", ""), interpreter.how_to_set_up()
        if kind == "refusal":
            return Note(self.last["template"], **self.last["values"])
        if kind == "disk":
            failure = Note("The solver could not use a file or a connection ({why}).", why=why)
            return failure.then(_lack_of_room(why) or Note("Nothing was written."))
        if kind == "broken" and _NO_RUNTIME.search(why):
            missing = Note("Windows cannot load one of the solver's libraries ({why}).", why=why)
            return missing.then(Note("To give it the C++ runtime that it needs, {cure}", cure=cure))
        if kind == "broken" and engine.packages and _REFUSED.search(why):
            return Note("macOS does not let this Python load the solver. To move to another, {cure}", cure=cure)
        if kind == "broken" and engine.packages:
            return Note("The solver's files are damaged ({why}): {cure}", why=why, cure=cure)
        if kind == "broken":
            return Note(
                "{python} lacks the solver's packages ({why}). Install them with “{python} -m pip install -r {file}”, "
                "or clear {name} and the solver set-up's own Python.",
                python=str(engine.python),
                why=why,
                file=str(REQUIREMENTS),
                name=interpreter.VARIABLE,
            )
        if kind == "memory" or code in _KILLED:
            return Note(
                "The solver was stopped, most likely for lack of memory. Nothing was written. "
                "Close other programs, or take a part of the town at a time."
            )
        for line in self._chatter:
            log.current().feedback.pushConsoleInfo(line)
        return Note(
            "The solver ended unexpectedly (exit code {code}). Nothing was written. If “Set up solver” finds no "
            "fault, please report this with the log.",
            code=str(code),
        )
