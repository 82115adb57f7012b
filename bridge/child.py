"""A child process whose lines are followed, and which Cancel ends at once, even when it is silent."""

from __future__ import annotations

import contextlib
import queue
import subprocess  # nosec B404
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import IO

from ..engine.jobs.worker import STANDBY
from ..engine.records.wire import STOP
from . import log
from .cures import stop
from .solver import Interpreter

_POLL_S = 0.1


def start(command: list[str], environment: dict[str, str]) -> subprocess.Popen[bytes]:
    """With pipes, and no window of its own."""
    try:
        # The command is a list of our own making, and there is no shell.
        return subprocess.Popen(  # nosec B603
            command,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as error:
        raise stop("{program} cannot be started: {why}", program=command[0], why=str(error)) from None


def tell(child: subprocess.Popen[bytes], order: str) -> None:
    """A line on its standard input."""
    if child.stdin:
        with contextlib.suppress(OSError):  # it has just ended by itself
            child.stdin.write(f"{order}\n".encode())
            child.stdin.flush()


def end(child: subprocess.Popen[bytes]) -> None:
    child.kill()
    child.wait()
    if child.stdin:
        with contextlib.suppress(OSError):
            child.stdin.close()


def follow(
    child: subprocess.Popen[bytes], on_line: Callable[[str], None], on_tick: Callable[[], bool] = lambda: False
) -> int:
    """To its end; returns its exit code. Once `on_tick` is true, it is told to stop."""
    lines: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
    threading.Thread(target=_pump, args=(child.stdout, lines), daemon=True).start()
    told = False
    try:
        while True:
            log.check_cancel()
            if on_tick() and not told:
                told = True
                tell(child, STOP)
            try:
                line = lines.get(timeout=_POLL_S)
            except queue.Empty:
                continue
            if line is None:
                return child.wait()
            if line.strip():
                on_line(line.decode("utf-8", "replace").rstrip())
    finally:
        end(child)


def _pump(output: IO[bytes], lines: queue.SimpleQueue[bytes | None]) -> None:
    with output:
        for line in output:
            lines.put(line)
    lines.put(None)


class Standby:
    """An engine that has loaded its libraries, and waits for one job in its `folder`. It ends with QGIS."""

    def __init__(self, engine: Interpreter) -> None:
        self.engine = engine
        self._folder = tempfile.TemporaryDirectory(prefix="dropsite-")
        self.folder = Path(self._folder.name)
        self.process = start(engine.command(self.folder), {**engine.environment(), STANDBY: "1"})

    def close(self) -> None:
        end(self.process)
        if self.process.stdout:
            self.process.stdout.close()
        self._folder.cleanup()
