"""Downloads: packages by pip, and a private Python by uv."""

from __future__ import annotations

import re
import sysconfig
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...engine.messages import InputError
from .. import disk
from ..passwords import without_passwords
from .solver import Interpreter

PRIVATE_VERSION = "3.12"  # one that every package has wheels for
_UV = "uv>=0.8,<1"
_OFFLINE = re.compile(r"Retrying \(|ProxyError|SSLError|Connection|Could not fetch URL|SOCKS|timed out")

Run = Callable[[list[str], dict[str, str], Callable[[str], None]], int]  # command, environment, on each line: exit code


class UnfitError(InputError):
    """This Python will not do, but another might."""


@dataclass(frozen=True)
class Fetcher:
    """With `wheels`, packages come from that folder alone. `proxy` holds environment variables."""

    run: Run
    say: Callable[[str], None]
    scratch: Path
    wheels: str
    proxy: Mapping[str, str]

    def _environment(self, engine: Interpreter) -> dict[str, str]:
        own = {"TMPDIR": str(self.scratch), "PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0"}
        return {**engine.environment(), **self.proxy, **own}

    def pip(self, engine: Interpreter, *wanted: str) -> None:
        """Into the engine's folder of packages."""
        command = [*self._pip_program(engine), "install", "--only-binary", ":all:", "--target", str(engine.packages)]
        command += ["--ignore-installed", "--no-input", "--disable-pip-version-check", "--no-warn-conflicts"]
        command += ["--no-warn-script-location", "--progress-bar", "off", "--retries", "2", *wanted]
        command += ["--no-index", "--find-links", self.wheels] if self.wheels else []
        if (lines := self._failure(command, self._environment(engine))) is None:
            return
        if self.wheels:
            raise UnfitError(
                "{folder} lacks wheels that fit this computer. The manual's set-up page tells how to get them.",
                folder=self.wheels,
            )
        if any(map(_OFFLINE.search, lines)):
            raise InputError(
                "The solver could not be downloaded. Check the internet connection and the proxy in QGIS's network "
                "options, or install from a folder of wheels (WHEELS). Nothing was changed."
            )
        raise UnfitError("The package index has no packages that fit it ({why}).", why="".join(lines[-1:]))

    def private_python(self, helper: Interpreter, folder: Path) -> None:
        """Into `folder`. uv is a program of its own, so any Python can be the `helper` that fetches it."""
        tools = self.scratch / "uv"
        self.pip(Interpreter(helper.python, tools, helper.of_qgis), _UV)
        uv = next(path for name in ("uv.exe", "uv") for path in tools.rglob(name) if path.is_file())
        command = [str(uv), "python", "install", PRIVATE_VERSION, "--install-dir", str(folder)]
        command += ["--no-bin", "--no-registry", "--no-cache", "--no-progress"]
        trusting = {"UV_NATIVE_TLS": "1", "UV_SYSTEM_CERTS": "1"}  # a town hall's proxy has a certificate of its own
        if (lines := self._failure(command, {**trusting, **self._environment(helper)})) is not None:
            raise InputError(
                "The private Python could not be downloaded ({why}). Check the internet connection and the proxy, or "
                "install Python {version} yourself and set the solver up again.",
                why="".join(lines[-1:]).strip(),
                version=PRIVATE_VERSION,
            )

    def _failure(self, command: list[str], environment: dict[str, str]) -> list[str] | None:
        """Its last lines, if it fails."""
        last: deque[str] = deque(maxlen=12)

        def on_line(line: str) -> None:
            last.append(line := without_passwords(line))
            if line.startswith(("Collecting", "Processing", "Installing", "Downloading cpython")):
                self.say(line)

        if self.run(command, environment, on_line) == 0:
            return None
        for line in list(last)[-6:]:
            self.say(line)
        if complaint := next((line for line in reversed(last) if disk.is_full(self.scratch, line)), None):
            raise OSError(complaint)
        return list(last)

    def _pip_program(self, engine: Interpreter) -> Sequence[str]:
        """pip itself, or else a copy that Python keeps for new environments."""
        folders = Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled", Path("/usr/share/python-wheels")
        copies = ([str(wheel / "pip")] for folder in folders for wheel in folder.glob("pip-*.whl"))
        for start in (["-m", "pip"], *copies):
            if self.run([str(engine.python), *start, "--version"], self._environment(engine), lambda line: None) == 0:
                return [str(engine.python), *start]
        raise UnfitError("It has no pip. Install that (on Debian and Ubuntu: “sudo apt install python3-pip”).")


def private_pythons(folder: Path) -> list[Path]:
    """Those that were fetched into it."""
    return [path for name in ("python.exe", "bin/python3") for path in sorted(folder.glob(f"cpython-3.*.*/{name}"))]
