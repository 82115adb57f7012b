"""Makes the solver's folder of packages with uv: for QGIS's own Python, or else for one that uv finds or fetches.

Packages move into place only after they have solved a test problem. It needs no QGIS, so that it can run under wine.
"""

from __future__ import annotations

import json
import re
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from ..engine.messages import InputError, Note
from . import cpp_runtime, disk
from .solver import REQUIREMENTS, ROUTER, Interpreter

_PRIVATE_VERSION = "3.12"  # one that every package has wheels for
_UV, _DASK = "uv>=0.8,<1", "distributed>=2024.8"
_ROUTER = ("--no-deps", "pyvrp>=0.14,<0.15", "vrplib>=2,<3")  # its Matplotlib is only for plots
_OFFLINE = re.compile(r"Retrying \(|ProxyError|SSLError|Connection|Could not fetch URL|Failed to fetch|SOCKS|timed out")
_PIP_SETTING = re.compile(r"[\w:]+\.((?:extra-)?index-url|find-links|constraint|cert)='(.*)'")
_FOR_UV = dict.fromkeys(("UV_NO_CACHE", "UV_NO_PROGRESS", "UV_NATIVE_TLS", "UV_SYSTEM_CERTS"), "1")
_MOST_TRIED = 4
Runner = Callable[[list[str], dict[str, str], Callable[[str], None]], int]  # command, environment, on a line: exit code


class UnfitError(InputError):
    """This Python will not do, but another might."""


@dataclass
class Installer:
    """`check` solves the test problem and returns the libraries' versions, or raises `UnfitError`.

    With `wheels`, packages come from that folder alone. `proxy` holds environment variables.
    """

    own: Interpreter
    run: Runner
    check: Callable[[Interpreter], dict[str, str]]
    tell: Callable[[Note], None]
    scratch: Path
    wheels: str = ""
    proxy: Mapping[str, str] = field(default_factory=dict)
    with_dask: bool = False
    needs_router: bool = False

    def install(self, target: Path, may_fetch: bool) -> dict[str, str]:
        """A private Python, if one `may_fetch` it, goes beside `target`."""
        faults = []
        for engine in self._pythons(target.parent / "pythons", may_fetch):
            try:
                return self._install(replace(engine, packages=self.scratch / "new"), target)
            except UnfitError as fault:
                shutil.rmtree(self.scratch / "new", ignore_errors=True)
                self.tell(Note("{python} is not suitable. {why}", python=str(engine.python), why=fault.note))
                faults.append(fault.note)
        error = InputError("No Python on this computer can run the solver. {why} Nothing was changed.", why=faults[0])
        raise error if may_fetch or self.wheels else error.cured_by(PRIVATE_PYTHON=True)

    def _pythons(self, private: Path, may_fetch: bool) -> Iterator[Interpreter]:
        yield self.own
        self.tell(Note("Looking for another Python on this computer…"))
        tried = {self.own.python.resolve()}
        found = [path for path in self._known_to_uv(private) if path not in tried][:_MOST_TRIED]
        yield from map(Interpreter, found)
        if may_fetch:
            self.tell(Note("Fetching a private Python {version} (about 50 MB)…", version=_PRIVATE_VERSION))
            command = ["python", "install", _PRIVATE_VERSION, "--no-bin", "--no-registry"]
            self._call([self._uv, *command], UV_PYTHON_INSTALL_DIR=str(private))
            yield from (Interpreter(path) for path in self._known_to_uv(private) if path not in {*tried, *found})

    def _known_to_uv(self, private: Path) -> list[Path]:
        """Those nearest to the private one's version come first."""
        command = [self._uv, "python", "list", "--only-installed", "--output-format", "json"]
        listed = json.loads(self._call(command, UV_PYTHON_INSTALL_DIR=str(private))[-1])
        minors = {
            Path(python["path"]).resolve(): python["version_parts"]["minor"]
            for python in listed
            if python["implementation"] == "cpython" and python["version_parts"]["major"] == 3
        }
        best = int(_PRIVATE_VERSION.partition(".")[2])
        return sorted((path for path in minors if minors[path] >= 9), key=lambda path: abs(minors[path] - best))

    def _install(self, engine: Interpreter, target: Path) -> dict[str, str]:
        packages = self.scratch / "new"
        self.tell(Note("Installing the solver (about 200 MB to download, 700 MB on disk)…"))
        self._add(engine, "--requirement", str(REQUIREMENTS), *([_DASK] if self.with_dask else []))
        try:
            self._add(engine, *_ROUTER)
        except UnfitError:
            if self.needs_router:
                raise
        if not engine.has(ROUTER):
            self.tell(Note("The router, PyVRP, has no build for this Python. Only Collection routes needs it."))
        if sys.platform == "win32":
            cpp_runtime.give(packages, engine.python)
        versions = self.check(engine)
        engine.seal()
        earlier = target.rename(self.scratch / "old") if target.exists() else None
        try:
            packages.rename(target)
        except OSError:
            if earlier:
                earlier.rename(target)
            raise
        return versions

    def _add(self, engine: Interpreter, *wanted: str) -> None:
        command = [self._uv, "pip", "install", "--python", str(engine.python), "--target", str(engine.packages)]
        command += ["--only-binary", ":all:", "--compile-bytecode", "--index-strategy", "unsafe-best-match"]
        settings = {} if self.wheels else self._pip_settings
        command += [f"--{name}={part}" for name, value in settings.items() if name != "cert" for part in value.split()]
        certificates = {"SSL_CERT_FILE": settings["cert"]} if "cert" in settings else {}
        self._call([*command, *self._offline, *wanted], engine, **certificates)

    @property
    def _offline(self) -> list[str]:
        return ["--no-index", "--find-links", self.wheels] if self.wheels else []

    @cached_property
    def _pip_settings(self) -> dict[str, str]:
        """A town hall's mirror and its certificate are set up for pip, whose settings uv does not read."""
        lines = self._call([str(self.own.python), "-m", "pip", "config", "list"])
        lines.sort(key=lambda line: line.startswith(":env:"))
        return {found[1]: found[2] for found in map(_PIP_SETTING.fullmatch, lines) if found}

    @cached_property
    def _uv(self) -> str:
        """It is a program of its own, so that even a Python which refuses compiled packages can fetch it."""
        command = [str(self.own.python), "-m", "pip", "install", "--only-binary", ":all:", "--no-input"]
        command += ["--disable-pip-version-check", "--retries", "2", "--target", str(self.scratch / "uv")]
        try:
            self._call([*command, *self._offline, _UV], PIP_USER="0", PIP_REQUIRE_VIRTUALENV="0")
        except UnfitError as fault:
            raise InputError(fault.note.template, **fault.note.values) from None
        return next(str(path) for name in ("uv.exe", "uv") for path in self.scratch.rglob(name) if path.is_file())

    def _call(self, command: list[str], engine: Interpreter | None = None, **more: str) -> list[str]:
        """Its lines, or an error."""
        environment = (engine or self.own).environment()
        environment.update(self.proxy, **_FOR_UV, TMPDIR=str(self.scratch), **more)
        lines: list[str] = []
        if self.run(command, environment, lines.append) == 0:
            return lines
        why = " ".join(map(str.strip, lines[-3:]))
        if disk.is_full(self.scratch, why):
            raise OSError(why)
        if "No module named pip" in why:
            raise InputError(
                "QGIS's Python has no pip. Install that (on Debian and Ubuntu: “sudo apt install python3-pip”)."
            )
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
        raise UnfitError("No packages that fit it were found ({why}).", why=why)
