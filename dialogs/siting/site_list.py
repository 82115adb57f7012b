"""The table of a plan's sites, or of the regions. It shares its selection with the layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget

from ... import compat
from ...algorithms.result import Reported
from ...algorithms.siting.facts import PlanFacts
from ...algorithms.siting.papers import site_tables
from ...i18n import percent, roughly, tr
from .. import widgets


class SiteList(QTableWidget):
    """Emits `picked` with the layer and the feature's id when the planner goes to a row."""

    picked = pyqtSignal(object, int)

    def __init__(self) -> None:
        super().__init__()
        widgets.for_reading(self)
        self._layer: QgsVectorLayer | None = None
        self._features: list[int] = []  # their ids, by row
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.itemSelectionChanged.connect(self._select_on_map)

    def link(self, layer: QgsVectorLayer | None, result: Reported | None = None) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.selectionChanged.disconnect(self._select_in_table)
        self._layer = None
        self.setRowCount(0)
        if layer is None or not layer.isValid():
            return
        heads, rows = _sites(layer, result) if isinstance(result, PlanFacts) else _regions(layer)
        self._features = list(rows)
        widgets.fill(self, heads, list(rows.values()), figures_from=1)
        tips = {
            tr("Newly served"): tr(
                "The people whom this site newly serves, after the sites with lower numbers are built"
            ),
            tr("People served"): tr("The people who use this site when all sites are built"),
        }
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column, head in enumerate(heads[1:], 1):
            self.horizontalHeaderItem(column).setToolTip(tips.get(head, ""))
            widest = (head, "00,000" if head != tr("Year") else "")
            self.setColumnWidth(column, max(map(self.fontMetrics().horizontalAdvance, widest)) + 12)
        self._layer = layer
        layer.selectionChanged.connect(self._select_in_table)

    def _select_on_map(self) -> None:
        chosen = [self._features[item.row()] for item in self.selectedItems() if not item.column()]
        if self._layer is None or sip.isdeleted(self._layer) or set(chosen) == set(self._layer.selectedFeatureIds()):
            return
        self._layer.selectByIds(chosen)
        if len(chosen) == 1:
            self.picked.emit(self._layer, chosen[0])

    def _select_in_table(self) -> None:
        wanted, selection = set(self._layer.selectedFeatureIds() if self._layer else ()), QItemSelection()
        for row in (row for row, feature in enumerate(self._features) if feature in wanted):
            selection.select(self.model().index(row, 0), self.model().index(row, self.columnCount() - 1))
            self.scrollToItem(self.item(row, 0))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def _figure(value: Any, share: bool = False) -> str:
    if compat.is_null(value):
        return "–"
    return percent(round(value, 2)) if share else roughly(round(value, 1))


def _regions(layer: QgsVectorLayer) -> tuple[list[str], dict[int, list[str]]]:
    rows = {one.id(): [_figure(one[name]) for name in ("priority", "people", "points")] for one in layer.getFeatures()}
    return [tr("Region"), tr("Living there"), tr("Sites")], rows


def _sites(layer: QgsVectorLayer, plan: PlanFacts) -> tuple[list[str], dict[int, list[str]]]:
    """The heads, and each feature's id and cells: the new by their number, then today's from the busiest."""
    has_gains = not plan.streams and any(site.gain for site in plan.sites)
    heads = site_tables.measures(plan, gain=has_gains, load=False, bins=False, bought=plan.streams)
    today, rows = tr("today:") + " " if plan.new_sites else "", {}
    for site in layer.getFeatures(QgsFeatureRequest().addOrderBy("site_no").addOrderBy("served", False)):
        name = today + site["label"] if site["role"] == "existing" else site["label"]
        rows[site.id()] = [name, *(_figure(site[name], name == "fill") for name in heads)]
    return [tr("Site"), *(head for head, _ in heads.values())], rows
