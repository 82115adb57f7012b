"""The table of a plan's sites, or of the regions. It shares its selection with the layer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsPointXY, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ... import compat
from ...engine.messages import percent, roughly
from ...i18n import tr
from .. import widgets

_FEATURE = Qt.ItemDataRole.UserRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Site:
    """One of a plan's, by its id."""

    name: str
    place: QgsPointXY | None


def is_numbered(layer: QgsVectorLayer) -> bool:
    """Whether these sites have numbers and labels, which those of format 1 lack."""
    return {"site_no", "gain", "label"} <= set(layer.fields().names())


def _name_field(layer: QgsVectorLayer) -> int:
    return int(layer.fields().lookupField("label" if is_numbered(layer) else "name"))


def _name(site: QgsFeature, field: int) -> str:
    return str(site["site_id"] if field < 0 or compat.is_null(site[field]) else site[field])


def sites_of(layer: QgsVectorLayer) -> dict[str, Site]:
    """By id."""
    field = _name_field(layer)
    return {
        str(site["site_id"]): Site(_name(site, field), site.geometry().asPoint() if site.hasGeometry() else None)
        for site in layer.getFeatures()
    }


class SiteList(QTableWidget):
    """Emits `picked` with the layer and the feature's id when the planner goes to a row."""

    picked = pyqtSignal(object, int)

    def __init__(self) -> None:
        super().__init__()
        widgets.for_reading(self)
        self._layer: QgsVectorLayer | None = None
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.itemSelectionChanged.connect(self._select_on_map)

    def link(self, layer: QgsVectorLayer | None) -> None:
        """List a layer's features."""
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.selectionChanged.disconnect(self._select_in_table)
        self._layer = None
        self.setRowCount(0)
        if layer is None or not layer.isValid():
            return
        heads, rows = _sites(layer) if layer.fields().lookupField("site_id") >= 0 else _regions(layer)
        self.setColumnCount(len(heads))
        self.setHorizontalHeaderLabels(heads)
        tips = {
            tr("Own gain"): tr("Those who are newly served by it, once the sites above it are built"),
            tr("Serves"): tr("Those for whom it is the site to go to, once all are built"),
        }
        for column, head in enumerate(heads):
            self.horizontalHeaderItem(column).setToolTip(tips.get(head, ""))
        self.setRowCount(len(rows))
        for row, (feature, name, *cells) in enumerate(rows):
            self.setItem(row, 0, first := QTableWidgetItem(name))
            first.setData(_FEATURE, feature)
            first.setToolTip(widgets.tip(name))
            for column, cell in enumerate(cells, 1):
                self.setItem(row, column, item := QTableWidgetItem(cell))
                item.setTextAlignment(_RIGHT)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column, head in enumerate(heads[1:], 1):
            self.setColumnWidth(
                column, max(map(self.fontMetrics().horizontalAdvance, (head, "00,000" * (head != tr("Year"))))) + 12
            )
        self._layer = layer
        layer.selectionChanged.connect(self._select_in_table)

    def _select_on_map(self) -> None:
        chosen = [item.data(_FEATURE) for item in self.selectedItems() if not item.column()]
        if self._layer is None or sip.isdeleted(self._layer) or set(chosen) == set(self._layer.selectedFeatureIds()):
            return
        self._layer.selectByIds(chosen)
        if len(chosen) == 1:
            self.picked.emit(self._layer, chosen[0])

    def _select_in_table(self) -> None:
        wanted, selection = set(self._layer.selectedFeatureIds() if self._layer else ()), QItemSelection()
        for row in (row for row in range(self.rowCount()) if self.item(row, 0).data(_FEATURE) in wanted):
            selection.select(self.model().index(row, 0), self.model().index(row, self.columnCount() - 1))
            self.scrollToItem(self.item(row, 0))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def _figure(value: Any, share: bool = False) -> str:
    if compat.is_null(value):
        return "–"
    return percent(round(value, 2)) if share else roughly(round(value, 1))


def _regions(layer: QgsVectorLayer) -> tuple[list[str], list[list[Any]]]:
    rows = [
        [one.id(), *(_figure(one[name]) for name in ("priority", "people", "points"))] for one in layer.getFeatures()
    ]
    return [tr("Region"), tr("Living there"), tr("Sites")], rows


def _sites(layer: QgsVectorLayer) -> tuple[list[str], list[list[Any]]]:
    """The heads, and each feature's id and cells: the new by their number, then today's from the busiest."""
    fields, named = layer.fields().names(), _name_field(layer)
    heads = {"year": tr("Year"), "served": tr("Serves"), "fill": tr("Filled"), "stop": tr("Stop")}
    heads = {name: head for name, head in heads.items() if name in fields[: fields.index("colour")]}
    heads |= {"bought": tr("To buy")} if {"equipment", "bought"} <= set(fields) else {}
    place, gain = (name if is_numbered(layer) else "" for name in ("site_no", "gain"))
    sites = [
        (site.id(), _name(site, named), {name: site[name] for name in ("role", place, gain, *heads) if name})
        for site in layer.getFeatures()
    ]
    sites.sort(key=lambda site: (site[2]["role"] == "existing", site[2].get(place) or -site[2]["served"]))
    new = [cells for _, _, cells in sites if cells["role"] != "existing"]
    if gain and "equipment" not in fields and any(cells[gain] for cells in new):
        heads = {gain: tr("Own gain"), **heads}
    today = tr("today:") + " " if new else ""
    rows = [
        [feature, today * (row >= len(new)) + name, *(_figure(cells[own], own == "fill") for own in heads)]
        for row, (feature, name, cells) in enumerate(sites)
    ]
    return [tr("Site"), *heads.values()], rows
