"""What the file system must allow for an output, and replacing several files as one. It needs no QGIS."""

import os
import shutil
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from pathlib import Path

from ...engine.folders import fresh_folder

DATABASES = (".gpkg", ".sqlite")


def takes_files(folder: Path) -> bool:
    """By trying, since `os.access` ignores Windows' access lists."""
    try:
        fresh_folder(folder, ".dropsite-trial-").rmdir()
    except OSError:
        return False
    return True


def is_locked(path: Path) -> bool:
    try:
        if path.suffix.lower() in DATABASES:
            with closing(sqlite3.connect(path, timeout=1)) as database:
                database.execute("begin immediate")
        else:
            path.open("ab").close()
    except PermissionError:
        return True
    except sqlite3.DatabaseError as error:
        return "locked" in str(error)
    return False


def is_held(path: Path) -> bool:
    """Whether it cannot be replaced, as on Windows a file that is open for reading."""
    try:
        path.rename(path)
    except OSError as error:  # other errors: it is not there, or this file system renames nothing onto itself
        return isinstance(error, PermissionError)
    return False


class SwapError(OSError):
    """`place` could not be changed. `stranded` are earlier files that could not be put back, where they now lie."""

    def __init__(self, place: Path, cause: OSError, stranded: list[Path]) -> None:
        super().__init__(*cause.args)
        self.place, self.cause, self.stranded = place, cause, stranded


def swap_in(new: Mapping[Path, Path], stale: Iterable[Path] = ()) -> None:
    """Give each place its `new` file and remove the `stale`; or else put everything back. Permissions are kept."""
    moves: list[tuple[Path, Path]] = []
    aside: dict[Path, Path] = {}
    place = Path()

    def move(source: Path, target: Path) -> None:
        source.replace(target)
        moves.append((source, target))

    try:
        for place in dict.fromkeys([*new, *stale]):
            if place.is_file():
                if place in new:
                    with suppress(OSError):  # some file systems have no permissions
                        shutil.copymode(place, new[place])
                aside[place.parent] = aside.get(place.parent) or fresh_folder(place.parent, ".dropsite-earlier-")
                move(place, aside[place.parent] / place.name)
        for place, file in new.items():
            move(file, place)
    except OSError as error:
        for source, target in reversed(moves):
            with suppress(OSError):
                target.replace(source)
        for folder in aside.values():
            with suppress(OSError):  # one that still holds a file stays
                folder.rmdir()
        stranded = [file for _, file in moves if file.parent in aside.values() and os.path.exists(file)]
        raise SwapError(place, error, stranded) from None
    for folder in aside.values():
        shutil.rmtree(folder, ignore_errors=True)
