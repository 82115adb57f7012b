"""Every difference between QGIS versions, from 3.22 to 4."""

from typing import Any

from qgis import core, gui
from qgis.core import Qgis
from qgis.PyQt.QtCore import QMetaType, QThread, QVariant

VERSION: int = Qgis.QGIS_VERSION_INT


def _either(new: str, old: str) -> Any:
    """An enum value by its new name in `Qgis`, or else by its old one."""
    scope, name = new.split(".")
    if hasattr(getattr(Qgis, scope, None), name):
        return getattr(getattr(Qgis, scope), name)
    owner, name = old.split(".")
    return getattr(getattr(core, owner, None) or getattr(gui, owner), name)


# NESTED are the types of field that not every format has.
if VERSION >= 33800:
    _TYPES = QMetaType.Type
    TEXT, NESTED = _TYPES.QString, (_TYPES.QVariantMap, _TYPES.QVariantList, _TYPES.QStringList, _TYPES.QByteArray)
else:
    _TYPES = QVariant
    TEXT, NESTED = _TYPES.String, (_TYPES.Map, _TYPES.List, _TYPES.StringList, _TYPES.ByteArray)
INTEGER, REAL = _TYPES.LongLong, _TYPES.Double

ADVANCED = _either("ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced")
HIDDEN = _either("ProcessingParameterFlag.Hidden", "QgsProcessingParameterDefinition.FlagHidden")
WHOLE_NUMBER = _either("ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer")
REAL_NUMBER = _either("ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")
FOLDER = _either("ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Folder")
ANY_TABLE = _either("ProcessingSourceType.Vector", "QgsProcessing.TypeVector")
ANY_GEOMETRY = _either("ProcessingSourceType.VectorAnyGeometry", "QgsProcessing.TypeVectorAnyGeometry")
POINTS = _either("ProcessingSourceType.VectorPoint", "QgsProcessing.TypeVectorPoint")
LINES = _either("ProcessingSourceType.VectorLine", "QgsProcessing.TypeVectorLine")
POLYGONS = _either("ProcessingSourceType.VectorPolygon", "QgsProcessing.TypeVectorPolygon")
UNCHECKED_GEOMETRY = _either(
    "ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks",
)
POINT_LAYERS = _either("LayerFilter.PointLayer", "QgsMapLayerProxyModel.PointLayer")
LINE_LAYERS = _either("LayerFilter.LineLayer", "QgsMapLayerProxyModel.LineLayer")
POLYGON_LAYERS = _either("LayerFilter.PolygonLayer", "QgsMapLayerProxyModel.PolygonLayer")
TABLE_LAYERS = _either("LayerFilter.NoGeometry", "QgsMapLayerProxyModel.NoGeometry")

STANDARD_WIDGET = _either("ProcessingMode.Standard", "QgsProcessingGui.Standard")

NO_GEOMETRY = _either("WkbType.NoGeometry", "QgsWkbTypes.NoGeometry")
POINT = _either("WkbType.Point", "QgsWkbTypes.Point")
LINE = _either("WkbType.LineString", "QgsWkbTypes.LineString")
POLYGON = _either("WkbType.Polygon", "QgsWkbTypes.Polygon")
MULTIPOLYGON = _either("WkbType.MultiPolygon", "QgsWkbTypes.MultiPolygon")
POINT_KIND = _either("GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE_KIND = _either("GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON_KIND = _either("GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")
KINDS = (POINT_KIND, LINE_KIND, POLYGON_KIND)

METRES = _either("DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters")
SQUARE_METRES = _either("AreaUnit.SquareMeters", "QgsUnitTypes.AreaSquareMeters")
WKT2 = _either("CrsWktVariant.Preferred", "QgsCoordinateReferenceSystem.WKT_PREFERRED")
LABEL_AROUND = _either("LabelPlacement.OrderedPositionsAroundPoint", "QgsPalLayerSettings.OrderedPositionsAroundPoint")
LABEL_OVER = _either("LabelPlacement.OverPoint", "QgsPalLayerSettings.OverPoint")
LABEL_FROM_SYMBOL = _either("LabelOffsetType.FromSymbolBounds", "QgsPalLayerSettings.FromSymbolBounds")
CUT_LABELS = _either("LabelingFlag.UsePartialCandidates", "QgsLabelingEngineSettings.UsePartialCandidates")
LABEL_PRIORITY = core.QgsPalLayerSettings.Property.Priority
LABEL_ALONG = _either("LabelPlacement.Curved", "QgsPalLayerSettings.Curved")
FILL_COLOUR, STROKE_COLOUR, STROKE_WIDTH, STROKE_STYLE, SIZE, CHARACTER, OFFSET = (
    getattr(core.QgsSymbolLayer.Property, name if VERSION >= 33600 else f"Property{name}")
    for name in ("FillColor", "StrokeColor", "StrokeWidth", "StrokeStyle", "Size", "Character", "Offset")
)

GROUPS_RESULTS = VERSION >= 33200  # Processing itself can group and order the layers that it loads


def profiles(version: int = VERSION) -> str:
    """Their place within the user's data folder. 3.99 is the way to 4."""
    return f"QGIS/QGIS{4 if version >= 39900 else 3}/profiles"


def is_null(value: Any) -> bool:
    """Qt 5 hands NULL over as a QVariant, Qt 6 as None."""
    return value is None or isinstance(value, QVariant)


def forget_crs_of_this_thread() -> None:
    """QGIS shares a CRS that a worker made first, and guts it when that thread ends. Maps in it are then blank."""
    if QThread.currentThread() != core.QgsApplication.instance().thread():
        core.QgsCoordinateTransform.invalidateCache()
        core.QgsCoordinateReferenceSystem.invalidateCache()


def store_style(layer: core.QgsVectorLayer, name: str, default: bool = True) -> None:
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(name, "Dropsite", default, "")


def set_label_format(label: core.QgsLayoutItemLabel, text: core.QgsTextFormat) -> None:
    if VERSION >= 32400:
        label.setTextFormat(text)
    else:
        label.setFont(text.toQFont())
        label.setFontColor(text.color())


def set_legend_format(legend: core.QgsLayoutItemLegend, text: core.QgsTextFormat) -> None:
    style = legend.rstyle(_either("LegendComponent.SymbolLabel", "QgsLegendStyle.SymbolLabel"))
    if VERSION >= 33000:
        style.setTextFormat(text)
    else:
        style.setFont(text.toQFont())


def is_filtered(source: core.QgsProcessingFeatureSourceDefinition) -> bool:
    return bool(getattr(source, "filterExpression", ""))
