"""An input layer, read once and held in memory."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ... import compat
from ...bridge.child import check_cancel
from ...i18n import tr
from .table_text import Cells

SHORT_NAME = 10  # a shapefile cuts field names to this length


def plain_name(name: str) -> str:
    """A field name without the case, spaces and dashes that change as tables pass from hand to hand."""
    return "_".join(name.casefold().replace("-", " ").replace("\ufeff", "").split())


@dataclass(eq=False)
class InputLayer:
    """Feature by feature: its id, attributes and geometry. `geometries` is empty in a plain table."""

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    fids: list[int] = field(default_factory=list)
    rows: list[list[Any]] = field(default_factory=list)
    geometries: list[QgsGeometry] = field(default_factory=list)
    parameter: str = ""  # the input that it was given as
    file: Cells | None = None  # the table file behind it, whatever its filter

    @classmethod
    def of(cls, source: QgsProcessingFeatureSource, name: str, feedback: QgsProcessingFeedback) -> InputLayer:
        """Read a source with its filter, selection and unsaved edits. Invalid geometry is kept."""
        layer = cls(name, source.fields(), source.sourceCrs())
        spatial = source.wkbType() != compat.NO_GEOMETRY
        for number, feature in enumerate(source.getFeatures(QgsFeatureRequest(), compat.UNCHECKED_GEOMETRY)):
            if not number % 4096:
                check_cancel(feedback)
            layer.fids.append(feature.id())
            layer.rows.append(feature.attributes())
            if spatial:
                layer.geometries.append(feature.geometry())
        return layer

    @classmethod
    def of_points(cls, name: str, crs: QgsCoordinateReferenceSystem, points: Iterable[QgsGeometry]) -> InputLayer:
        """Points with no attributes."""
        shapes = list(points)
        return cls(name, QgsFields(), crs, list(range(1, len(shapes) + 1)), [[] for _ in shapes], shapes)

    def __len__(self) -> int:
        return len(self.fids)

    def sort(self) -> None:
        """By feature id. A selection comes in an order that changes from run to run."""
        order = sorted(range(len(self)), key=self.fids.__getitem__)
        self.fids, self.rows = [self.fids[row] for row in order], [self.rows[row] for row in order]
        self.geometries = [self.geometries[row] for row in order if self.geometries]

    def find(self, *names: str) -> int | None:
        """The first of these fields that exists: by exact name, else in another case, else cut to ten letters."""
        own = self.fields.names()
        plain = [plain_name(name) for name in own]
        for name in names:
            if name in own:
                return int(own.index(name))
            for spelling in (plain_name(name), plain_name(name)[:SHORT_NAME]):
                if spelling in plain:
                    return plain.index(spelling)
        return None

    def index(self, name: str, parameter: str) -> int:
        """The field that `parameter` names, or an error that lists those there are."""
        index = self.find(name)
        if index is None:
            raise self.error(
                tr(
                    "there is no field “{name}” for {parameter}. Choose one of: {fields}.",
                    name=name,
                    parameter=parameter,
                    fields=", ".join(self.fields.names()),
                )
            )
        return index

    def column(self, index: int) -> list[Any]:
        """A field's values, with None for NULL."""
        is_null = compat.is_null
        return [None if is_null(row[index]) else row[index] for row in self.rows]

    def names(self) -> list[str]:
        """What to call each feature: its "name", or else its first text, or else its id."""
        texts = (index for index, field in enumerate(self.fields) if field.type() == compat.TEXT)
        index = next(texts, None) if self.find("name") is None else self.find("name")
        return [
            str(name or fid)
            for name, fid in zip([None] * len(self) if index is None else self.column(index), self.fids)
        ]

    def some(self, rows: Any) -> str:
        """Names a few features for a message: "3 features (ids 12, 40, 41)"."""
        ids = [self.fids[row] for row in rows[:10]]
        return tr("{n} {n:feature|features} ({n:id|ids} {ids})", n=len(rows), ids=ids)

    def says(self, text: str) -> str:
        """A message about this layer."""
        return f"{self.name}: {text}"

    def error(self, text: str) -> QgsProcessingException:
        """An error about this layer."""
        return QgsProcessingException(self.says(text))
