"""An OpenStreetMap file, and what pyosmium does not notice in one that JOSM or Overpass wrote."""

from __future__ import annotations

import bz2
import gzip
import locale
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from xml.parsers import expat

import osmium

from ..messages import InputError

_PACKERS: dict[bytes, tuple[str, Callable[..., Any]]] = {b"\x1f\x8b": (".gz", gzip.open), b"BZ": (".bz2", bz2.open)}
_TYPES = ("node", "way", "relation")

if sys.platform == "win32":  # libosmium gives its paths to Windows in UTF-8
    locale.setlocale(locale.LC_CTYPE, ".UTF-8")


class Source:
    """Its format is told by its first bytes, since downloads often have no suffix.

    `unsaved` has the positions of the nodes with negative ids, which pyosmium's index does not take.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._deleted: set[str] = set()  # by an editor; ids such as w12
        self.unsaved: dict[int, tuple[float, float]] = {}
        with path.open("rb") as file:
            start = file.read(64)
        if b"OSMHeader" in start:
            self._format = "pbf"
        else:
            suffix, opened = _PACKERS.get(start[:2], ("", open))
            self._format = f"osm{suffix}"
            with opened(path, "rb") as file:
                self._survey(file)

    def objects(self, kinds: Any, *handlers: Any) -> Iterator[Any]:
        """One pass over the file, less what is deleted. Each object is valid only until the next one comes."""
        processor = osmium.FileProcessor(osmium.io.File(str(self._path), self._format), kinds)
        for handler in handlers:
            processor.with_filter(handler)
        try:
            for element in processor:
                if not self._deleted or f"{element.type_str()}{element.id}" not in self._deleted:
                    yield element
        except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
            raise self._damaged(error) from error

    def _survey(self, file: Any) -> None:
        parser, remarks = expat.ParserCreate(), list[str]()

        def root(name: str, _: dict[str, str]) -> None:
            parser.StartElementHandler = element if name == "osm" else None
            if name != "osm":
                raise expat.ExpatError

        def element(name: str, attributes: dict[str, str]) -> None:
            parser.CharacterDataHandler = remarks.append if name == "remark" else None
            if name == "nd" and "lat" in attributes:
                raise self._refused(
                    "{file} was exported with “out geom”, which leaves out the nodes with their gates and bollards. "
                    "End the Overpass query with “(._;>;); out;”, and export it again."
                )
            if name in _TYPES and (attributes.get("action") == "delete" or attributes.get("visible") == "false"):
                self._deleted.add(name[0] + attributes["id"])
            elif name == "node" and attributes["id"].startswith("-"):
                self.unsaved[int(attributes["id"])] = float(attributes["lon"]), float(attributes["lat"])

        parser.StartElementHandler = root
        try:
            parser.ParseFile(file)
        except InputError:
            raise
        except (expat.ExpatError, EOFError, OSError, KeyError, ValueError) as error:
            if parser.StartElementHandler is element or isinstance(error, EOFError):
                raise self._damaged(error) from error
            raise self._refused(
                "{file} is no OpenStreetMap file. Give an .osm or .osm.pbf file; unpack a .zip first."
            ) from error
        if "error" in (remark := " ".join("".join(remarks).split())):
            raise self._refused(
                "{file} is an incomplete download. The server wrote: “{remark}” Download it again, or a smaller area.",
                remark=remark[:200],
            )

    def _damaged(self, error: Exception) -> InputError:
        return self._refused("{file} is cut short or damaged ({why}). Download it again.", why=str(error))

    def _refused(self, template: str, **values: Any) -> InputError:
        return InputError(template, file=self._path.name, **values)
