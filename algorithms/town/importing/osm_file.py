"""One pass over an .osm or .pbf file with GDAL's driver. Only what is asked for is kept in memory."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle

from .... import compat
from ....bridge import log
from ....bridge.cures import stop
from ....engine.folders import scratch
from ....engine.messages import Note
from ....i18n import RESOURCES
from ....layers import tags
from ....layers.input_layer import InputLayer
from ....layers.positions import from_wkb

_UNSORTED = "OSM_USE_CUSTOM_INDEXING"  # GDAL names this option when a file's ids are out of order or negative
_BROKEN = ("pars", "index", "database", "space", "write", "allocate")  # its other errors are about single shapes
_READING = 60  # per cent of the progress bar


@dataclass(frozen=True, eq=False)
class Thing:
    """A node, way or relation. Its `id` begins with n, w or r."""

    id: str
    tags: dict[str, str]
    shape: QgsGeometry


def as_layer(name: str, things: Sequence[Thing]) -> InputLayer:
    """For the readers of tags."""
    types = dict.fromkeys(("osm_id", "other_tags"), compat.TEXT)
    rows, shapes = [[one.id, one.tags] for one in things], [one.shape for one in things]
    return InputLayer.of_rows(name, types, rows, geometries=shapes)


@dataclass(frozen=True)
class OsmFile:
    path: Path

    def read(
        self, filters: Mapping[str, str], box: QgsRectangle | None, keep: Callable[[dict[str, str]], bool]
    ) -> dict[str, list[Thing]]:
        """By GDAL's layer: the things that pass its SQL filter and `keep`, and that touch the `box`."""
        if not self.path.is_file():
            raise self.error("there is no such file.")
        if not self.path.stat().st_size:
            raise self.error("the file is empty. Download it again.")
        with scratch(Path(tempfile.gettempdir()), "dropsite-") as folder, _gdal_in(folder) as errors:
            for indexing in ("YES", "NO"):
                errors.clear()
                found: dict[str, list[Thing]] = {name: [] for name in filters}
                for name, feature in _features(self._opened(indexing, filters, box), errors):
                    shape = feature.GetGeometryRef()
                    if shape is None or (name == "points" and box is not None and not _holds(box, shape)):
                        continue
                    if keep(tagged := tags.unpacked(feature.GetField("all_tags"))):
                        found[name].append(Thing(_id_of(feature, name), tagged, from_wkb(bytes(shape.ExportToWkb()))))
                if not any(_UNSORTED in error for error in errors):
                    break
        if broken := [error for error in errors if any(word in error.lower() for word in _BROKEN)]:
            raise self.error(
                "the file is cut short or damaged, or the disk is full ({why}). Download it again.",
                why=broken[0].strip(),
            )
        return found

    def _opened(self, indexing: str, filters: Mapping[str, str], box: QgsRectangle | None) -> Any:
        options = [f"CONFIG_FILE={RESOURCES / 'osm' / 'osmconf.ini'}", f"USE_CUSTOM_INDEXING={indexing}"]
        address = f"/vsigzip/{self.path}" if self.path.suffix.lower() == ".gz" else str(self.path)
        try:
            source = gdal.OpenEx(address, gdal.OF_VECTOR, allowed_drivers=["OSM"], open_options=options)
        except RuntimeError:
            source = None
        if source is None:
            raise self.error(
                "this is no OpenStreetMap file. Give an .osm or .osm.pbf file; unpack a .bz2 or .zip first."
            )
        source.ExecuteSQL(f"SET interest_layers = {','.join(filters)}")
        for name, condition in filters.items():
            (layer := source.GetLayerByName(name)).SetAttributeFilter(condition)
            if box is not None and name != "points":  # there it would drop the corners of shapes that reach outside
                layer.SetSpatialFilterRect(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return source

    def error(self, message: str | Note, /, **values: Any) -> QgsProcessingException:
        return stop(Note.of(message, values).about(self.path.name))


def _features(source: Any, errors: list[str]) -> Iterator[tuple[str, Any]]:
    """Each with its layer's name."""

    def go_on(share: float, *_: Any) -> int:
        log.advance(_READING * share)
        return int(not log.is_cancelled())

    try:
        while (entry := source.GetNextFeature(callback=go_on))[0] is not None and not log.is_cancelled():
            yield entry[1].GetName(), entry[0]
    except RuntimeError as error:  # another plugin has turned GDAL's exceptions on
        errors.append(f"parsing: {error}")
    log.check_cancel()


def _holds(box: QgsRectangle, point: Any) -> bool:
    return bool(box.xMinimum() <= point.GetX() <= box.xMaximum() and box.yMinimum() <= point.GetY() <= box.yMaximum())


def _id_of(feature: Any, layer: str) -> str:
    if layer != "multipolygons":
        return f"{'n' if layer == 'points' else 'w'}{feature.GetField('osm_id')}"
    return f"w{way}" if (way := feature.GetField("osm_way_id")) else f"r{feature.GetField('osm_id')}"


@contextmanager
def _gdal_in(folder: Path) -> Iterator[list[str]]:
    """This thread's GDAL keeps its index of nodes there, and not in the current folder. Gives its errors."""
    errors: list[str] = []
    before = gdal.GetThreadLocalConfigOption("CPL_TMPDIR", None)
    gdal.SetThreadLocalConfigOption("CPL_TMPDIR", str(folder))
    gdal.PushErrorHandler(
        lambda level, _, words: errors.append(words) if level >= gdal.CE_Failure and len(errors) < 1000 else None
    )
    try:
        yield errors
    finally:
        gdal.PopErrorHandler()
        gdal.SetThreadLocalConfigOption("CPL_TMPDIR", before)
