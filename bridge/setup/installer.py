"""Tries one Python after another. Packages move into place only after they have solved a test problem."""

from __future__ import annotations

import json
import os
import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...engine.messages import InputError, Note
from . import cpp_runtime, pythons
from .fetching import PRIVATE_VERSION, Fetcher, UnfitError, private_pythons
from .solver import REQUIREMENTS, Extra, Interpreter

_PROBE = "import json, sys; print(json.dumps([sys.version_info[:2], sys.maxsize > 2**32, sys.executable]))"
_CANARY = "import sys; sys.path.insert(0, sys.argv[1]); import numpy"
_LEAST, _MOST_TRIED = (3, 9), 4


@dataclass
class Installer:
    """`check` solves the test problem and returns the libraries' versions, or raises `UnfitError`."""

    fetcher: Fetcher
    check: Callable[[Interpreter], dict[str, str]]
    tell: Callable[[Note], None]
    extras: Sequence[Extra] = ()
    translated: Callable[[Note], str] = str
    _faults: list[UnfitError] = field(default_factory=list)

    def install(self, first: Sequence[Interpreter], target: Path, may_fetch: bool) -> dict[str, str]:
        """With one of the `first`, else another Python of this computer, else a private one beside `target`."""
        private = target.parent / "pythons"
        for engine in self._usable(first, private):
            if versions := self._installed(engine, target):
                return versions
        helper = next(iter(first or [Interpreter(path) for path in pythons.others(sys.platform, os.environ)]), None)
        if not may_fetch or helper is None:
            raise self._dead_end(may_ask=helper is not None and not self.fetcher.wheels)
        self.tell(Note("Fetching a private Python {version} (about 50 MB)…", version=PRIVATE_VERSION))
        self.fetcher.private_python(helper, private)
        for python in private_pythons(private)[-1:]:
            if versions := self._installed(Interpreter(python), target):
                return versions
        raise self._dead_end(may_ask=False)

    def add(self, engine: Interpreter) -> dict[str, str] | None:
        """Put the extras beside an installed solver. None if that has to be installed anew for them."""
        if engine.packages is None or any(extra.beside is None for extra in self.extras) or not self._probed(engine):
            return None
        staged, moved = self.fetcher.scratch / "added", []
        self._fetch_small(replace(engine, packages=staged))
        try:
            for part in sorted(staged.iterdir(), key=lambda part: part.name in [own.folder for own in self.extras]):
                if not (place := engine.packages / part.name).exists():
                    moved.append(part.rename(place))
            return self.check(engine)
        except BaseException:
            for place in reversed(moved):
                place.rename(staged / place.name)
            raise

    def _fetch_small(self, engine: Interpreter) -> None:
        """The extras that list their needs."""
        if wanted := [own for one in self.extras if one.beside is not None for own in (one.requirement, *one.beside)]:
            self.fetcher.pip(engine, "--no-deps", *wanted)

    def _dead_end(self, may_ask: bool) -> InputError:
        why = " ".join(dict.fromkeys(self.translated(fault.note) for fault in self._faults))
        if not may_ask:
            return InputError("No Python on this computer can run the solver. {why} Nothing was changed.", why=why)
        return InputError(
            "No Python on this computer can run the solver. {why} Dropsite can fetch a private one into your QGIS "
            "profile: allow that with PRIVATE_PYTHON=true.",
            why=why,
        )

    def _usable(self, first: Sequence[Interpreter], private: Path) -> Iterator[Interpreter]:
        """The others are looked for only when needed; those nearest to the private one's version come first."""
        yield from (engine for engine in first if self._probed(engine))
        self.tell(Note("Looking for another Python on this computer…"))
        seen, found = {os.path.realpath(engine.python) for engine in first}, []
        for path in (*private_pythons(private), *pythons.others(sys.platform, os.environ)):
            if os.path.realpath(path) not in seen and (probed := self._probed(Interpreter(path))):
                found += [probed] * (os.path.realpath(probed[1]) not in seen)
                seen.add(os.path.realpath(probed[1]))
        found.sort(key=lambda probed: abs(probed[0] - int(PRIVATE_VERSION.partition(".")[2])))
        yield from (Interpreter(path) for _, path in found[:_MOST_TRIED])

    def _probed(self, engine: Interpreter) -> tuple[int, Path] | None:
        """Its minor version and its real program, if it starts and is new enough."""
        lines: list[str] = []
        try:
            self.fetcher.run([str(engine.python), "-S", "-c", _PROBE], engine.environment(), lines.append)
            version, is_64_bit, program = json.loads(lines[-1])
        except (OSError, ValueError, IndexError, TypeError):
            self._unfit(engine, UnfitError("It does not start."))
            return None
        name, least = max(
            [("OR-Tools", _LEAST), *((one.name, one.least_python) for one in self.extras)], key=lambda need: need[1]
        )
        if tuple(version) < least or not is_64_bit:
            needed = "{}.{}".format(*least)
            self._unfit(
                engine, UnfitError("{name} needs a 64-bit Python {version} or later.", name=name, version=needed)
            )
            return None
        return version[1], Path(program or engine.python)

    def _unfit(self, engine: Interpreter, fault: UnfitError) -> None:
        self._faults.append(fault)
        self.tell(Note("{python} will not do. {why}", python=str(engine.python), why=self.translated(fault.note)))

    def _installed(self, engine: Interpreter, target: Path) -> dict[str, str] | None:
        packages = self.fetcher.scratch / "new"
        engine = replace(engine, packages=packages)
        self.tell(Note("Installing the solver (about 120 MB to download, 450 MB on disk)…"))
        try:
            self._try_one_module(engine)
            self._fetch_small(engine)
            others = (extra.requirement for extra in self.extras if extra.beside is None)
            self.fetcher.pip(engine, "--requirement", str(REQUIREMENTS), *others)
            if sys.platform == "win32":
                self._give_runtime(engine, packages)
            versions = self.check(engine)
        except UnfitError as fault:
            self._unfit(engine, fault)
            shutil.rmtree(packages, ignore_errors=True)
            return None
        engine.seal()
        earlier = self.fetcher.scratch / "old"
        if target.exists():
            target.rename(earlier)
        try:
            packages.rename(target)
        except OSError:
            if earlier.exists():
                earlier.rename(target)
            raise
        return versions

    def _try_one_module(self, engine: Interpreter) -> None:
        """Recent Mac bundles refuse all compiled modules but their own, and that is worth knowing before 120 MB."""
        if not engine.of_qgis or sys.platform == "win32":
            return
        lines: list[str] = []
        canary = replace(engine, packages=self.fetcher.scratch / "canary")
        self.fetcher.pip(canary, "--no-compile", "numpy")
        command = [str(engine.python), "-S", "-c", _CANARY, str(canary.packages)]
        if self.fetcher.run(command, engine.environment(), lines.append):
            why = next((line for line in reversed(lines) if "Error" in line or "error" in line), "")
            raise UnfitError("QGIS's own refuses to load compiled packages ({why}).", why=why[-200:])

    def _give_runtime(self, engine: Interpreter, packages: Path) -> None:
        windows = Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32")
        folders = [
            Path(sys.executable).parent,
            Path(os.environ.get("OSGEO4W_ROOT", ""), "bin"),
            engine.python.parent,
            windows,
        ]
        if cpp_runtime.provide(packages, folders) < cpp_runtime.LEAST:
            raise InputError(
                "The solver needs Microsoft's Visual C++ Redistributable (x64), version {version} or later. Install "
                "that, and set the solver up again. Nothing was changed.",
                version="{}.{}".format(*cpp_runtime.LEAST),
            )
