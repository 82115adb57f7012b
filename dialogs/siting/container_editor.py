"""The dialog in which the planner changes the containers at one site."""

from qgis.core import QgsExpression, QgsVectorLayer
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QDoubleSpinBox, QGridLayout, QSpinBox, QWidget

from ...algorithms.containers.container_facts import ContainerFacts
from ...algorithms.siting.facts import Site
from ...i18n import term, tr
from .. import widgets


class ContainerEditor(QDialog):
    """A row for each stream, with a count for each type. `containers` is the plan's layer of those."""

    def __init__(self, plan: ContainerFacts, site: Site, containers: QgsVectorLayer, parent: QWidget) -> None:
        super().__init__(parent, windowTitle=tr("Containers at this site"))
        self.site, grid = site, QGridLayout(page := QWidget())
        here = list(containers.getFeatures(QgsExpression.createFieldEqualityExpression("site_id", site.site_id)))
        self.counts: dict[tuple[str, str], QSpinBox] = {}
        self.days: dict[str, QDoubleSpinBox] = {}
        heads = [tr("{type}\n{litres} litres", type=kind.name, litres=kind.litres) for kind in plan.types]
        for column, head in enumerate([*heads, tr("Days between\nemptyings")], 1):
            grid.addWidget(widgets.text(head), 0, column)
        for row, stream in enumerate((outcome.stream for outcome in plan.outcomes), 1):
            own = [one for one in here if one["stream"] == stream.name]
            grid.addWidget(widgets.text(term(stream.name), bold=True), row, 0)
            for column, kind in enumerate(plan.types, 1):
                count = self.counts[stream.name, kind.name] = QSpinBox(maximum=99, enabled=kind.takes(stream))
                count.setValue(sum(one["count"] for one in own if one["type"] == kind.name))
                grid.addWidget(count, row, column)
            days = self.days[stream.name] = QDoubleSpinBox(decimals=2, minimum=0.25, maximum=365)
            days.setValue(own[0]["days"] if own else stream.usual_days)
            grid.addWidget(days, row, len(heads) + 1)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, accepted=self.accept, rejected=self.reject)
        self.go = buttons.addButton(tr("Price and check"), QDialogButtonBox.ButtonRole.AcceptRole)
        hint = widgets.text(tr("The numbers include today's containers. All other sites stay as they are."))
        widgets.stack(self, [widgets.text(site.label, bold=True), hint, page, buttons])

    def rows(self) -> list[list[str]]:
        """As in SITE_CONTAINERS, without the position. A site with no container keeps one row, to say so."""
        rows = [
            [stream, kind, str(count.value()), f"{self.days[stream].value():g}", str(self.site.site_id)]
            for (stream, kind), count in self.counts.items()
        ]
        return [row for row in rows if row[2] != "0"] or rows[:1]
