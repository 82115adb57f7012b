"""The page that shows a plan: its figures, its sites, the what-if tools and the ways to hand it over."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QLabel, QMenu, QTableWidgetItem, QVBoxLayout, QWidget

from ... import compat
from ...engine.messages import number, percent
from ...i18n import tr
from ...layers.styling import own_fields
from . import figures, widgets
from .questions import questions
from .store import Plan, WhatIf

_FEATURE = Qt.ItemDataRole.UserRole


def is_numbered(layer: QgsVectorLayer) -> bool:
    """Whether these sites have numbers and labels, which those of format 1 lack."""
    return all(own_fields.named(layer, name) for name in ("site_no", "gain", "street", "label"))


def site_names(layer: QgsVectorLayer) -> dict[int, tuple[str, str]]:
    """Each site's id and name, by feature id."""
    named = layer.fields().lookupField(own_fields.named(layer, "label") if is_numbered(layer) else "name")
    return {
        site.id(): (
            str(site["site_id"]),
            str(site["site_id"] if named < 0 or compat.is_null(site[named]) else site[named]),
        )
        for site in layer.getFeatures()
    }


class ResultPage(QWidget):
    """The dock connects the buttons."""

    def __init__(self) -> None:
        super().__init__()
        self._layer: QgsVectorLayer | None = None
        self._tiles = [QLabel() for _ in range(4)]
        self.verdict, self.change, self.pending = widgets.text(), widgets.text(bold=True), widgets.text()
        self.warning = widgets.complaint()
        self.table = widgets.table()
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.verticalHeader().hide()
        self.table.itemSelectionChanged.connect(self._select_on_map)
        self.modes = {
            "required": widgets.button(tr("Require"), tip=tr("Click a candidate on the map: it must open")),
            "banned": widgets.button(tr("Ban"), tip=tr("Click a candidate on the map: it may not open")),
            "added": widgets.button(tr("Add"), tip=tr("Click anywhere on the map: a site opens there")),
        }
        self.undo = widgets.button(tr("Clear"), tip=tr("Take back all what-ifs"))
        self.report = widgets.button(tr("Report"), tip=tr("Open the report in your browser"))
        self.print = widgets.button(tr("Layout"), tip=tr("Make a print layout"))
        self.print.setMenu(layouts := QMenu(self))
        self.one_page = layouts.addAction(tr("The plan on one page"))
        self.sheets = layouts.addAction(tr("A sheet for each site, to check it on the spot"))
        self.copy = widgets.button(tr("Command"), tip=tr("Copy as qgis_process command"))
        self.keep = widgets.button(tr("Keep"), tip=tr("Keep this plan as a scenario"))
        for button in (*self.modes.values(), self.undo, self.report, self.print, self.copy, self.keep):
            button.setCheckable(button in self.modes.values())
            button.setMinimumWidth(button.fontMetrics().horizontalAdvance(button.text()) + 12)
        self._what_if = [self.pending, widgets.row(*self.modes.values(), self.undo)]
        layout = QVBoxLayout(self)
        layout.setSpacing(4)
        for part in (widgets.row(*self._tiles), self.verdict, self.warning, self.change):
            layout.addWidget(part)
        layout.addWidget(self.table, 1)
        for part in (*self._what_if, widgets.row(self.report, self.print, self.copy, self.keep)):
            layout.addWidget(part)

    def show_plan(self, plan: Plan, layer: QgsVectorLayer | None, change: str = "") -> None:
        """Fill the page in. `layer` holds the plan's sites or regions."""
        for tile, entry in zip(self._tiles, [*figures.of_values(plan), None, None, None]):
            tile.setVisible(entry is not None)
            tile.setAlignment(Qt.AlignmentFlag.AlignCenter)
            tile.setText("<big><big><b>{}</b></big></big><br>{}".format(*entry) if entry else "")
        self.verdict.setText(figures.verdict(plan))
        self.verdict.setToolTip("<qt>" + html.escape(plan.values["SUMMARY"]).replace("\n", "<br>"))
        more = len(plan.warnings) - 1
        widgets.say(self.warning, " ".join(plan.warnings[:1] + [tr("({n} more: point here.)", n=more)] * (more > 0)))
        self.warning.setToolTip("<qt>" + "<br>".join(map(html.escape, plan.warnings)))
        widgets.say(self.change, change)
        for part in self._what_if:
            part.setVisible(questions()[plan.tool].chooses)
        self.print.setEnabled(layer is not None)
        self.sheets.setEnabled(layer is not None and is_numbered(layer))
        self.link(layer)

    def show_what_if(self, what_if: WhatIf) -> None:
        """Tell which what-ifs stand."""
        counts = {name: len(sites) for name, sites in vars(what_if).items()}
        standing = tr("Required: {required}. Banned: {banned}. Added: {added}.", **counts)
        self.pending.setText(standing if what_if else tr("What if? Choose, then click the map."))
        self.undo.setEnabled(bool(what_if))

    def link(self, layer: QgsVectorLayer | None) -> None:
        """List a layer's features, and keep the two selections the same."""
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.selectionChanged.disconnect(self._select_in_table)
        self._layer = None
        self.table.setRowCount(0)
        if layer is None or not layer.isValid():
            return
        heads, rows = _listing(layer)
        self.table.setColumnCount(len(heads))
        self.table.setHorizontalHeaderLabels(heads)
        self.table.setRowCount(len(rows))
        for row, (feature, cells) in enumerate(rows):
            for column, cell in enumerate(cells):
                item = QTableWidgetItem(cell)
                item.setData(_FEATURE, feature)
                if column:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self.table.setItem(row, column, item)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._layer = layer
        layer.selectionChanged.connect(self._select_in_table)

    def _selected(self) -> set[int]:
        return {item.data(_FEATURE) for item in self.table.selectedItems()}

    def _select_on_map(self) -> None:
        if (
            self._layer is not None
            and not sip.isdeleted(self._layer)
            and self._selected() != set(self._layer.selectedFeatureIds())
        ):
            self._layer.selectByIds(list(self._selected()))

    def _select_in_table(self) -> None:
        wanted, selection, model = (
            set(self._layer.selectedFeatureIds() if self._layer else ()),
            QItemSelection(),
            self.table.model(),
        )
        for row in range(self.table.rowCount()):
            if self.table.item(row, 0).data(_FEATURE) in wanted:
                selection.select(model.index(row, 0), model.index(row, self.table.columnCount() - 1))
                self.table.scrollToItem(self.table.item(row, 0))
        self.table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def _listing(layer: QgsVectorLayer) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The column heads, and each feature's id and cells."""

    def figure(value: Any, share: bool = False) -> str:
        return "–" if compat.is_null(value) else percent(round(value, 2)) if share else number(round(value, 1))

    fields, features = layer.fields().names(), list(layer.getFeatures())
    if "site_id" not in fields:
        rows = [(one.id(), [figure(one[name]) for name in ("priority", "people", "points")]) for one in features]
        return [tr("Priority"), tr("People"), tr("Sites")], rows
    own = fields[: fields.index("colour")]
    names, roles = site_names(layer), {"new": tr("new"), "required": tr("required"), "existing": tr("today")}
    extra = {name: head for name, head in (("fill", tr("Filled")), ("stop", tr("Stop"))) if name in own}
    features.sort(
        key=lambda site: site["stop"] or 0 if "stop" in extra else (site["role"] == "existing", -site["served"])
    )
    rows = [
        (
            site.id(),
            [
                names[site.id()][1],
                roles[site["role"]],
                figure(site["served"]),
                *(figure(site[name], name == "fill") for name in extra),
            ],
        )
        for site in features
    ]
    return [tr("Site"), tr("Role"), tr("Serves"), *extra.values()], rows
