"""Where an output is to go, and whether it safely can."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProcessingException

from ...i18n import tr
from . import files

SHAPEFILE = (".shp", ".dbf")


@dataclass(frozen=True)
class OutputPath:
    """A whole file at `path`, a `table` within one, or else something of QGIS's such as a temporary layer."""

    text: str
    path: Path | None = None
    table: str = ""

    @classmethod
    def of(cls, text: str, suffix: str = ".gpkg") -> OutputPath:
        """Read a destination as Processing writes them. "file.gpkg|layername=sites" is taken too."""
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text[4:])
            return cls(text, Path(uri.database() or text[4:]).absolute(), uri.table())
        name, _, table = text.partition("|layername=")
        provider = name.partition(":")[0]
        if text == QgsProcessing.TEMPORARY_OUTPUT or (":" in name and len(provider) > 2 and provider.isalnum()):
            return cls(text)
        path = Path(name).expanduser().absolute()
        path = path if path.suffix else path.with_suffix(suffix)
        if not table:
            return cls(str(path), path)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(path))
        uri.setDataSource("", table, "geom")
        return cls(f"ogr:{uri.uri()}", path, table)

    @property
    def is_file(self) -> bool:
        """Whether writing it replaces a whole file."""
        return self.path is not None and not self.table

    @property
    def suffix(self) -> str:
        """The file's, in lower case; or ""."""
        return self.path.suffix.lower() if self.path else ""

    def overlaps(self, other: OutputPath) -> bool:
        """Whether writing one of the two may destroy the other."""
        if self.path is None or other.path is None:
            return False
        one, two = (
            own.with_suffix(".dbf") if own.suffix.lower() in SHAPEFILE else own for own in (self.path, other.path)
        )
        same = one.samefile(two) if one.exists() and two.exists() else one == two
        return same and (not self.table or not other.table or self.table.casefold() == other.table.casefold())

    def check_writable(self, parameter: str) -> None:
        """Fail now, and not after the search, if it cannot be written."""
        if self.path is None:
            return
        nearest = next(place for place in (self.path, *self.path.parents) if os.path.exists(place))  # noqa: PTH110
        about, is_there = {"parameter": parameter, "path": str(nearest)}, nearest == self.path
        if nearest.is_dir() == is_there or (is_there and files.is_read_only(nearest)):
            refusing: Path | None = nearest
        else:
            folder = nearest.parent if is_there else nearest
            refusing = None if files.takes_files(folder) else folder
        if refusing:
            raise QgsProcessingException(
                tr(
                    "{parameter} cannot be written: {path} is read-only, or not the right kind of place. "
                    "Choose another.",
                    parameter=parameter,
                    path=str(refusing),
                )
            )
        if is_there and files.is_locked(self.path):
            raise QgsProcessingException(
                tr(
                    "{parameter} cannot be written: {path} is locked by another program. "
                    "Close it there, or choose another file.",
                    **about,
                )
            )
        parts = [self.path.with_suffix(suffix) for suffix in SHAPEFILE] if self.suffix in SHAPEFILE else [self.path]
        if self.is_file and any(map(files.is_held, parts)):
            raise QgsProcessingException(
                tr(
                    "{parameter} cannot be written: {path} is open. Remove its layers from the project, close it in "
                    "other programs, or choose another file.",
                    **about,
                )
            )
