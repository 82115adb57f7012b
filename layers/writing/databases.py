"""Putting tables into a GeoPackage or SQLite file that holds other things too."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

_STYLES = "layer_styles"
_SYSTEM = re.compile(
    rf"(gpkg|rtree|sqlite|idx|spatialite|sql_statements)_.*|(views_|virts_)?geometry_columns.*|spatial_ref_sys.*"
    rf"|{_STYLES}|ogr_empty_table|spatialindex|elementarygeometries|knn2?|data_licenses|vector_layers.*|geom_cols_ref_sys",
    re.IGNORECASE,
)


def is_system_table(name: str) -> bool:
    return _SYSTEM.fullmatch(name) is not None


def tables_in(file: Path) -> dict[str, str]:
    """Its layers, rasters, views and stored projects in lower case, each view with its SQL. Empty for other files."""
    if not file.is_file():
        return {}
    query = "select name, case type when 'view' then sql end from sqlite_master where type in ('table', 'view')"
    try:
        with closing(sqlite3.connect(file)) as database:
            return {name.casefold(): sql or "" for name, sql in database.execute(query) if not is_system_table(name)}
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from None
    except sqlite3.DatabaseError:
        return {}


@contextmanager
def merged(made: Path, file: Path) -> Iterator[None]:
    """The tables of `made` replace their namesakes in `file`, if the block ends without an error."""
    try:
        source = gdal.OpenEx(str(made), gdal.OF_VECTOR)
        target = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_UPDATE)
        _check(source is None or target is None or target.StartTransaction())
        try:
            for layer in map(source.GetLayer, range(source.GetLayerCount())):
                if layer.GetName() != _STYLES:
                    _copy(layer, target)
            _copy_styles(source.GetLayerByName(_STYLES), target)
            source = None  # Windows cannot remove an open file
            yield
        except BaseException:
            target.RollbackTransaction()
            raise
        _check(target.CommitTransaction())
    except RuntimeError as error:  # GDAL raises these where another plugin has asked it to
        raise OSError(str(error)) from None
    finally:
        source = target = None


def _check(failed: object) -> None:
    if failed:
        raise OSError(gdal.GetLastErrorMsg())


def _copy(layer: Any, target: Any) -> None:
    """GDAL's CopyLayer would begin a transaction of its own, and its VectorTranslate cannot be rolled back."""
    creation = ["OVERWRITE=YES", f"FID={layer.GetFIDColumn()}", f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}"]
    creation += ["LAUNDER=NO"] if target.GetDriver().ShortName == "SQLite" else []
    copy = target.CreateLayer(layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), creation)
    _check(copy is None or copy.CreateFields(layer.schema))
    layer.ResetReading()
    for feature in layer:
        row = ogr.Feature(copy.GetLayerDefn())
        row.SetFrom(feature)
        row.SetFID(feature.GetFID())
        _check(copy.CreateFeature(row))
    _check(copy.SyncToDisk())


def _copy_styles(styles: Any, target: Any) -> None:
    """They replace those that an earlier run gave the same tables. The planner's own styles stay."""
    if styles is None:
        return
    if (kept := target.GetLayerByName(_STYLES)) is None:
        _copy(styles, target)
        return
    new = list(styles)
    tables = {style["f_table_name"].casefold() for style in new}
    for style in list(kept):
        if str(style["f_table_name"]).casefold() not in tables:
            continue
        if style["description"] == "Dropsite":
            _check(kept.DeleteFeature(style.GetFID()))
        else:
            style["useAsDefault"] = 0
            _check(kept.SetFeature(style))
    for style in new:
        copy = ogr.Feature(kept.GetLayerDefn())
        copy.SetFrom(style)
        _check(kept.CreateFeature(copy))
