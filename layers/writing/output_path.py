"""Where an output is to go, and the one place that decides whether it may."""

from __future__ import annotations

import os
import stat
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessing

from ...bridge.cures import stop
from .. import origins
from ..origins import Holding
from . import databases, files

SHAPEFILE = (".shp", ".dbf")
_WITH_SHEETS = (".xlsx", ".ods", ".kml")  # they can hold several layers, but only be written whole


@dataclass(frozen=True)
class OutputPath:
    """A whole file at `path`, a `table` within one, or else something of QGIS's such as a temporary layer."""

    text: str
    path: Path | None = None
    table: str = ""

    @classmethod
    def of(cls, text: str, suffix: str = ".gpkg") -> OutputPath:
        """Read a destination as Processing writes them. "file.gpkg|layername=sites" is taken too."""
        provider, _, address = text.partition(":")
        if provider in ("ogr", "spatialite"):
            uri = QgsDataSourceUri(address.removeprefix("//"))
            return cls(text, Path(uri.database() or address).absolute(), uri.table())
        name, _, table = text.partition("|layername=")
        if text == QgsProcessing.TEMPORARY_OUTPUT or (":" in name and len(provider) > 2 and provider.isalnum()):
            return cls(text)
        path = Path(name).expanduser().absolute()
        path = path if path.suffix else path.with_suffix(suffix)
        return cls(f"{path}|layername={table}" if table else str(path), path, table)

    @property
    def is_file(self) -> bool:
        return self.path is not None and not self.table

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    @property
    def holdings(self) -> list[Holding]:
        """All that writing it may change."""
        if self.path is None:
            address = self.text.partition(":")[2].removeprefix("//")
            return [origins.in_database(address)] if "table=" in address else []
        return [Holding(self.path, self.table)] if self.table else origins.parts_of(self.path)

    @property
    def shares_its_file(self) -> bool:
        """Whether it goes into a database that is there already, and whose other contents must stay."""
        if self.path is None or self.suffix not in files.DATABASES:
            return False
        tables = databases.tables_in(self.path)
        return bool(tables if self.table else tables.keys() - {self.path.stem.casefold()})

    def check_kind(self, parameter: str, kind: str) -> None:
        """Refuse what this `kind` of parameter cannot write without destroying the rest of a file."""
        about = {"parameter": parameter, "file": self.path.name if self.path else ""}
        takes_tables = kind == "sink" and self.suffix in files.DATABASES
        if "|" in self.table + self.suffix or databases.is_system_table(self.table):
            raise stop("{parameter}: write a table as “plan.gpkg|layername=sites”, with a name of your own.", **about)
        if self.table and not takes_tables:
            raise stop(
                "{parameter}: only a GeoPackage takes “|layername=”, and {file} would be replaced whole. Choose a file "
                "of its own.",
                **about,
            )
        if (self.shares_its_file and not takes_tables) or (kind == "sink" and self._sheet_count() > 1):
            raise stop("{parameter} would delete the other layers or sheets of {file}. Choose another file.", **about)

    def _sheet_count(self) -> int:
        if self.path is None or self.suffix not in _WITH_SHEETS or not self.path.is_file():
            return 0
        try:
            return int(gdal.OpenEx(str(self.path), gdal.OF_VECTOR).GetLayerCount())
        except (RuntimeError, AttributeError):
            return 0

    def check_writable(self, parameter: str) -> None:
        """Fail now, and not after the search, if it cannot be written."""
        if self.path is None:
            return
        nearest = next(place for place in (self.path, *self.path.parents) if os.path.exists(place))
        is_there = nearest == self.path
        is_read_only = is_there and not nearest.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP)  # binds even root here
        is_unfit = is_read_only or nearest.is_dir() == is_there
        folder = nearest.parent if is_there else nearest
        if is_unfit or not files.takes_files(folder):
            raise stop(
                "{parameter} cannot be written: {path} is read-only, or not the right kind of place. Choose another.",
                parameter=parameter,
                path=str(nearest if is_unfit else folder),
            )
        about = {"parameter": parameter, "path": str(self.path)}
        if is_there and files.is_locked(self.path):
            raise stop(
                "{parameter} cannot be written: {path} is locked by another program. "
                "Close it there, or choose another file.",
                **about,
            )
        parts = [self.path.with_suffix(suffix) for suffix in SHAPEFILE] if self.suffix in SHAPEFILE else [self.path]
        if not self.shares_its_file and any(map(files.is_held, parts)):
            raise stop(
                "{parameter} cannot be written: {path} is open. Remove its layers from the project, close it in "
                "other programs, or choose another file.",
                **about,
            )


def check_all(outputs: Mapping[str, OutputPath], inputs: Mapping[str, list[Holding]]) -> None:
    """Refuse outputs that would change an input, or each other."""
    earlier: dict[str, list[Holding]] = {}
    for name, output in outputs.items():
        styled = output.is_file and output.suffix not in (*files.DATABASES, ".html", ".csv", ".xlsx", ".ods")
        style = [Holding(output.path.with_suffix(".qml"))] if output.path and styled else []
        for parameter, read in inputs.items():
            if lost := _first_shared(output.holdings + style, read):
                raise stop(
                    "{output} would overwrite {path}, which belongs to the input {parameter}. Choose another "
                    "file; or in a GeoPackage, another table after “|layername=”.",
                    output=name,
                    path=str(lost),
                    parameter=parameter,
                )
        for other, written in earlier.items():
            if _first_shared(output.holdings, written):
                raise stop(
                    "{one} and {other} would overwrite each other. Give each its own file.", one=other, other=name
                )
        earlier[name] = output.holdings


def _first_shared(written: list[Holding], kept: list[Holding]) -> Holding | None:
    return next((other for other in kept if any(holding.overlaps(other) for holding in written)), None)
