"""A tool's parameters in named groups, and the dialog in which the panel gets those that it has no field for."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QLabel, QToolButton, QVBoxLayout, QWidget

from .. import compat
from ..algorithms import sections
from ..algorithms.tool import Tool
from ..i18n import tr
from . import widgets
from .background import project_context


class Groups(QWidget):
    """A parameter shows only while it applies, or has a value. A group is open if one of its parameters has one."""

    def __init__(self, tool: Tool) -> None:
        super().__init__()
        self._chooser, self._only_for = tool.ONLY_FOR
        self.boxes = {title: QgsCollapsibleGroupBoxBasic(title) for title in sections.in_order()}
        self._parts: dict[str, list[QWidget]] = {}
        self._wrappers: Mapping[str, Any] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for box in self.boxes.values():
            layout = QVBoxLayout(box)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(page := QWidget())  # a box that opens shows all its children
            QVBoxLayout(page)
            self._layout.addWidget(box)

    def add(self, definition: QgsProcessingParameterDefinition, part: QWidget) -> None:
        """A parameter's label or its widget."""
        if isinstance(part, QLabel):
            part.setWordWrap(True)
        if title := sections.section_of(definition):
            self.boxes[title].layout().itemAt(0).widget().layout().addWidget(part)
        else:
            self._layout.insertWidget(self._layout.count() - len(self.boxes), part)
        self._parts.setdefault(definition.name(), []).append(part)

    def follow(self, wrappers: Mapping[str, Any]) -> None:
        """Call it once all are added, with the widget wrappers by their parameters' ids."""
        self._wrappers = wrappers
        needed = {sections.needs(wrappers[name].parameterDefinition()) for name in self._parts}
        for name in {*needed, self._chooser} & wrappers.keys():
            wrappers[name].widgetValueHasChanged.connect(self._show)
        self.open_those_in_use()

    def open_those_in_use(self) -> None:
        used = {self._section(name) for name in self._parts if self.value(name) is not None}
        for title, box in self.boxes.items():
            box.setCollapsed(title not in used)
        self._show()

    def value(self, name: str) -> Any:
        """As JSON can hold it; None if it is empty, or as by default."""
        wrapper = self._wrappers[name]
        value, default = wrapper.parameterValue(), wrapper.parameterDefinition().defaultValue()
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        elif isinstance(value, QgsCoordinateReferenceSystem):
            value = value.authid() or value.toWkt(compat.WKT2)
        return None if compat.is_null(value) or value in ("", [], default) else value

    def _section(self, name: str) -> str:
        return sections.section_of(self._wrappers[name].parameterDefinition())

    def _applies(self, name: str) -> bool:
        for names, options in self._only_for.items():
            if name in names and self._wrappers[self._chooser].parameterValue() not in (*options, None):
                return False
        needed = sections.needs(self._wrappers[name].parameterDefinition())
        return needed not in self._wrappers or self.value(needed) is not None

    def _show(self, *_: object) -> None:
        shown = set()
        for name, parts in self._parts.items():
            applies = self.value(name) is not None or self._applies(name)
            for part in parts:
                part.setVisible(applies)
            if applies:
                shown.add(self._section(name))
        for title, box in self.boxes.items():
            box.setVisible(title in shown)


class _Context(QgsProcessingContextGenerator):
    def __init__(self) -> None:
        super().__init__()
        self._context = project_context()

    def processingContext(self) -> QgsProcessingContext:
        return self._context


class SettingsDialog(QDialog):
    """For all of a tool's inputs but those that are set `elsewhere`. It starts from the `given` parameters."""

    def __init__(self, tool: Tool, given: Mapping[str, Any], elsewhere: Collection[str], parent: QWidget) -> None:
        super().__init__(parent, windowTitle=tr("More settings: {tool}", tool=tool.displayName()))
        self._tool = tool = tool.create()  # the wrappers point at its parameters, and the provider's may be unloaded
        self.finished.connect(self.deleteLater)
        self._context, self.groups, unseen = _Context(), Groups(tool), QWidget(self, visible=False)
        context, about = self._context.processingContext(), QgsProcessingParameterWidgetContext()
        self.destroyed.connect(lambda: context.temporaryLayerStore().removeAllMapLayers())  # as after a run
        about.setProject(QgsProject.instance())
        self.wrappers: dict[str, Any] = {}
        self._names = []
        for definition in (one for one in tool.parameterDefinitions() if not one.isDestination()):
            wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, compat.STANDARD_WIDGET)
            wrapper.setParent(self)
            wrapper.setWidgetContext(about)
            wrapper.registerProcessingContextGenerator(self._context)
            self.wrappers[definition.name()], widget = wrapper, wrapper.createWrappedWidget(context)
            if definition.name() in elsewhere or definition.flags() & compat.HIDDEN:
                widget.setParent(unseen)
                continue
            if definition.type() == "source":  # a plan takes a whole layer or file, so only the file button stays
                for control in (*widget.findChildren(QCheckBox), *widget.findChildren(QToolButton)[:-1]):
                    control.hide()
            for part in filter(None, (wrapper.createWrappedLabel(), widget)):
                self.groups.add(definition, part)
            self._names.append(definition.name())
        for wrapper in self.wrappers.values():
            wrapper.postInitialize(list(self.wrappers.values()))
        for name in (name for name in self.wrappers if name in given):
            self.wrappers[name].setParameterValue(given[name], context)
        self.groups.follow(self.wrappers)
        self.buttons = widgets.ok_or_cancel(self)
        widgets.stack(page := QWidget(), [self.groups]).addStretch()
        hint = widgets.text(tr("These settings become part of the plan, together with those in the panel."))
        widgets.stack(self, [hint, widgets.scrolling(page), self.buttons])
        self.resize(self.fontMetrics().horizontalAdvance("m" * 48), self.fontMetrics().height() * 36)

    def settings(self) -> dict[str, Any]:
        """None for each that is not set."""
        return {name: self.groups.value(name) for name in self._names}
