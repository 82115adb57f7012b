"""The page that shows a plan: its figures, its sites, the what-if tools and the ways to hand it over.

The buttons stand at its foot in rows of a fixed height, so that no result moves them.
"""

from __future__ import annotations

import html
from collections.abc import Sequence
from itertools import accumulate

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLabel, QMenu, QSizePolicy, QWidget

from ...algorithms.siting.words import change_words
from ...engine.messages import Note
from ...i18n import said, tr
from ...layers.writing import second_styles
from ...reports.page import paragraph
from .. import widgets
from ..canvas import plan_group
from ..question.questions import questions
from ..store import StoredPlan, WhatIf
from .site_list import SiteList

_CAVEAT_LETTERS = 220  # that the page has room for
_LEAST_LINES = 5  # of the table. The sentences above it scroll instead


class ResultPage(QWidget):
    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self.headline, self._tiles = QLabel(), [QLabel() for _ in range(4)]
        for label in (self.headline, *self._tiles):
            label.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
            label.setWordWrap(True)
        for tile in self._tiles:
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)  # all equally wide
        self.verdict, self.change, self.pending = widgets.text(), widgets.text(bold=True, small=True), widgets.text()
        self.pending.setWordWrap(False)
        self.pending.setMinimumWidth(1)
        self._details, self.trucks, self.routed = QLabel(), QLabel(), widgets.text()
        self.trucks.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.caveats, self.lists = widgets.text(small=True), QLabel(f'<a href="lists">{html.escape(tr("Lists"))}</a>')
        self.lists.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self.lists.setToolTip(tr("Every site and every home, as a spreadsheet. It is not for publication."))
        self.details = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText, alignment=Qt.AlignmentFlag.AlignTop)
        self.details.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        in_full = widgets.window_for(self.details, tr("The plan in full"), self)
        self._details.linkActivated.connect(lambda _: in_full.show())
        self.table, self.stream = SiteList(), widgets.narrow(QComboBox())
        self.table.setMinimumHeight(_LEAST_LINES * self.fontMetrics().height())
        self.day = widgets.narrow(QComboBox())
        self.day.activated.connect(self._choose_day)
        self.modes = {
            "required": widgets.button(
                tr("Require"), tip=tr("Click a candidate on the map. The plan must then open it.")
            ),
            "banned": widgets.button(tr("Ban"), tip=tr("Click a refused site on the map, or select its row first.")),
            "added": widgets.button(tr("Add"), tip=tr("Click anywhere on the map. The plan then opens a site there.")),
        }
        self.undo = widgets.button(tr("Undo all"), tip=tr("Take back all what-ifs, and the marks on the map"))
        self.report = widgets.button(tr("Report"), tip=tr("Open the report in your browser"))
        self.print = widgets.button(tr("Papers"), tip=tr("Print layouts, a report to edit, and papers for residents"))
        self.print.setMenu(layouts := QMenu(self))
        self.one_page = layouts.addAction(tr("The plan on one page"))
        self.sheets = layouts.addAction(tr("A sheet for each site, to check it on the spot"))
        layouts.addSeparator()
        self.document = layouts.addAction(tr("The report to edit in Word or LibreOffice"))
        self.lookup = layouts.addAction(tr("A web page on which residents look up their address"))
        self.letters = layouts.addAction(tr("A list of addresses for letters"))
        self.copy = widgets.button(
            tr("Command"), tip=tr("Copy a command that makes this plan again without the QGIS window")
        )
        self.keep = widgets.button(tr("Keep"), tip=tr("Keep this plan as a scenario"))
        for button in (*self.modes.values(), self.undo, self.report, self.print, self.copy, self.keep):
            button.setCheckable(button in self.modes.values())
            margin = 26 if button.menu() else 12
            button.setMinimumWidth(button.fontMetrics().horizontalAdvance(button.text()) + margin)
        self.keep_others = QCheckBox(tr("Keep the other sites"), checked=True)
        tip = tr("With the tick, a what-if changes only what it must. Without the tick, it gives a fresh plan.")
        self.keep_others.setToolTip(widgets.tip(tip))
        self.containers = widgets.button(
            tr("Containers…"), tip=tr("Change the containers at the site that is selected")
        )
        self._what_if = [
            self.pending,
            widgets.row(*self.modes.values(), self.undo),
            widgets.row(self.keep_others, self.containers),
        ]
        self._what_if[-1].setFixedHeight(self.containers.sizeHint().height())
        tiles, links = widgets.row(*self._tiles), widgets.row(self._details, self.lists, self.trucks)
        words = [self.headline, tiles, widgets.Sentences(self.change, self.routed, self.verdict, self.caveats), links]
        buttons = [*self._what_if, widgets.row(self.report, self.print, self.copy, self.keep)]
        widgets.stack(self, [*words, self.stream, self.day, self.table, *buttons], {self.table: 1})

    def heightForWidth(self, width: int) -> int:
        """The least, so that the sentences scroll before the buttons do."""
        return int(self.layout().minimumHeightForWidth(width))

    def show_plan(self, plan: StoredPlan, layer: QgsVectorLayer | None, change: str, told: Sequence[Note]) -> None:
        """`layer` holds the plan's sites or regions. The plan before has `told` some caveats already."""
        result, caveats = plan.result, list(map(said, plan.result.paper.caveats))
        (figure, caption), *tiles = result.headline()
        self.headline.setText(f'<b style="font-size: xx-large">{html.escape(figure)}</b><br>{html.escape(caption)}')
        for tile, entry in zip(self._tiles, [*tiles, None, None, None, None]):
            tile.setVisible(entry is not None)
            tile.setText("<big><b>{}</b></big><br>{}".format(*map(html.escape, entry)) if entry else "")
        fresh_gain = result.fresh_gain(plan.fresh_bound) if plan.has_sites else ""
        widgets.say(self.verdict, paragraph(result.verdict(), fresh_gain))
        widgets.say(self.routed, paragraph(*plan.week.sentences()))
        trucks = tr("Trucks, sheets…") if plan.routes else tr("Trucks…")
        self.trucks.setText(f'<a href="trucks">{html.escape(trucks)}</a>')
        for part in (self.trucks, self.lists):
            part.setVisible(plan.has_sites)
        widgets.say(self.caveats, _first([caveat for caveat in caveats if caveat not in map(said, told)]))
        is_broken = result.values().get("BREACH_COUNT")
        self.verdict.setStyleSheet(f"color: {widgets.warning_colour(self)}" if is_broken else "")
        warnings = [*map(said, result.paper.warnings), *plan.week.cautions()]
        link = tr("Details, with {n} {n:warning|warnings}…", n=len(warnings)) if warnings else tr("Details…")
        colour = f' style="color: {widgets.warning_colour(self)}"' if warnings else ""
        self._details.setText(f'<a href="details"{colour}>{html.escape(link)}</a>')
        lines = [*result.summary(), *caveats, *(paragraph(*routed.result.summary()) for routed in plan.routes)]
        lines += [tr("Warning: {words}", words=words) for words in warnings]
        self.details.setText("".join(f"<p>{html.escape(line)}</p>" for line in lines if line))
        if not change and plan.has_sites and result.since_draft and result.since_draft.changes:
            change = f"{tr('Since the draft')}: {paragraph(*change_words.counted(result.since_draft))}"
        widgets.say(self.change, change)
        streams = result.streams if plan.has_sites else []
        self.stream.clear()
        for name in ("", *streams):
            self.stream.addItem(tr("On the map: {stream}", stream=name or tr("every stream")), name)
        style = "" if layer is None else layer.styleManager().currentStyle()
        self.stream.setCurrentIndex(max(0, self.stream.findData(style)))
        self.stream.setVisible(len(streams) > 1)
        for part in self._what_if:
            part.setVisible(questions()[plan.tool].chooses)
        self.containers.setVisible(bool(streams))
        self.print.setEnabled(layer is not None)
        for action in (self.sheets, self.document, self.lookup, self.letters):
            action.setEnabled(layer is not None and plan.has_sites)
        self.table.link(layer, result)
        self._show_days(plan)

    def _show_days(self, plan: StoredPlan) -> None:
        """Offer those that the plan's routes have a style for, with the first chosen if the routes are on the map."""
        layer = plan_group.layers(self._project).get("ROUTES")
        days = [] if layer is None else second_styles.names(layer)
        stream = "".join(routed.stream for routed in plan.routes[:1])
        routes = tr("Routes for {stream}", stream=stream) if stream else tr("Routes")
        if days:
            self.stream.setItemText(0, tr("Sites: every stream"))  # the routes are those of one
        self.day.clear()
        for name in (*days, ""):
            self.day.addItem(f"{routes}: {name or tr('all days')}", name)
        self.day.addItem(tr("No routes: the sites and homes"), None)
        self.day.setCurrentIndex(0 if plan_group.routes_are_ticked(self._project) else self.day.count() - 1)
        self.day.setVisible(bool(days))
        plan_group.show_style(self._project, self.day.currentData() or "", of_routes=True)

    def _choose_day(self) -> None:
        plan_group.tick_routes(self._project, self.day.currentData() is not None)
        plan_group.show_style(self._project, self.day.currentData() or "", of_routes=True)

    def show_what_if(self, what_if: WhatIf, marked: bool) -> None:
        """Tell which what-ifs stand. If the map is `marked`, Clear has that to do."""
        counts = {name: len(sites) for name, sites in vars(what_if).items()}
        standing = tr("Required: {required}. Banned: {banned}. Added: {added}.", **counts)
        if sites := len({tuple(row[-2:]) for row in what_if.containers}):
            standing += " " + tr("By hand: {n}.", n=sites)
        self.pending.setText(standing if what_if else tr("What if? Choose a button, then click the map."))
        self.undo.setEnabled(bool(what_if) or marked)


def _first(caveats: list[str]) -> str:
    """As many as there is room for."""
    shown = max(1, sum(length <= _CAVEAT_LETTERS for length in accumulate(map(len, caveats))))
    more = tr("There {n:is|are} {n} more under Details.", n=len(caveats) - shown) if caveats[shown:] else ""
    return paragraph(*caveats[:shown], more)
