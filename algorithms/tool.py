"""What all of Dropsite's Processing tools have in common."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from typing import Any, ClassVar

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from .. import compat
from ..bridge import interpreter, log
from ..bridge.cures import cures_of
from ..bridge.passwords import without_passwords
from ..bridge.steering import Steering
from ..engine.messages import Note
from ..i18n import RESOURCES, said, speaking, tr
from ..layers.parameter_text import typed_points
from ..layers.tables.table_file import TableFile
from ..layers.writing.output_writer import OutputWriter
from . import small_tables
from .plain_words import in_plain_words
from .result import Result
from .run import Run, needs_shapes
from .sources.opening import addresses, cannot_open, is_archive
from .sources.osm_extract import is_osm_file

# No step that is given to `Run.recalled` may depend on these, unless its name holds their value.
_WHAT_IFS = (
    "REQUIRED",
    "BANNED",
    "ADDED_SITES",
    "COUNT",
    "BUDGET",
    "MAY_CLOSE",
    "RADIUS",
    "BETA",
    "TIME_LIMIT",
    "COUNTS",
    "BUDGETS",
    "PLAN_SITES",
    "DISTRICT_SHARE",
    "DISTRICT_SITES",
    "START_PLAN",
    "MAY_CHANGE",
    "DRAFT",
    "GIVEN_CONTAINERS",
    "SITE_CONTAINERS",
)


def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


class Tool(QgsProcessingAlgorithm):
    """A subclass sets the attributes, and gives `declare` and `work`. All its words are translated here."""

    ID: str
    GROUP: str
    TITLE: str
    QUESTION: str
    HELP: Sequence[str]  # paragraphs
    TAGS: str  # with commas between
    SCORE = Note("score {n} (less is better)")
    # A parameter that chooses, and the parameters that apply only with some of its options.
    ONLY_FOR: ClassVar[tuple[str, Mapping[tuple[str, ...], tuple[int, ...]]]] = ("", {})
    DIALOG: ClassVar[Any] = None  # the menu sets it, where there is a window

    def declare(self) -> None:
        """Add the parameters and outputs, in the order of the dialog."""
        raise NotImplementedError

    def work(self, run: Run) -> Result:
        raise NotImplementedError

    def score(self, objective: float, parameters: dict[str, Any]) -> str:
        """The best plan so far, in a few words."""
        return tr(self.SCORE.template, n=objective)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def shortDescription(self) -> str:
        return tr(self.QUESTION)

    def shortHelpString(self) -> str:
        return "\n".join(map(tr, self.HELP))

    def tags(self) -> list[str]:
        return tr(self.TAGS).split(",")

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        groups = {"prepare": tr("Prepare"), "choose": tr("Choose sites"), "assess": tr("Assess"), "setup": tr("Set up")}
        return groups[self.GROUP]

    def icon(self) -> QIcon:
        return icon(self.ID)

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / f"{self.ID}.svg")

    def createInstance(self) -> Tool:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any) -> Any:
        return Tool.DIALOG(self, parent=parent) if Tool.DIALOG and self.GROUP != "setup" else None

    def initAlgorithm(self, config: Any = None) -> None:
        self._plain_tables: set[str] = set()
        self.declare()
        self._declare_reading()
        self.add_words(SUMMARY="The result in words", CAVEATS="What was assumed or left out, a line for each")

    def _declare_reading(self) -> None:
        """For each input, its CRS and, if it may be points, their columns; for all of them, the encoding."""
        inputs = [source for source in self.parameterDefinitions() if source.type() == "source"]
        for source in inputs:
            name, label = source.name(), source.description().partition(" (")[0]
            if name in self._plain_tables:
                continue
            if not needs_shapes(source):
                self.add_text(
                    f"{name}_POSITION",
                    tr("{layer}: position columns", layer=label),
                    "For a table: the columns of x and y, such as “east, north”, or one column that holds both. Leave "
                    "this empty to have them recognised.",
                    advanced=True,
                )
            self.add(
                QgsProcessingParameterCrs(f"{name}_CRS", tr("{layer}: CRS", layer=label), optional=True),
                "The CRS of the layer's coordinates, if the layer has none or a wrong one.",
                advanced=True,
            )
        if inputs:
            self.add_text(
                "ENCODING",
                "Encoding of CSV files",
                "For files that are not Unicode, such as Windows-1250 or Shift-JIS. Leave this empty to have the "
                "encoding detected.",
                advanced=True,
            )
            self.add_choice(
                "DECIMAL_SIGN",
                "Decimal sign in tables",
                "For a column of text such as “1.200”, if nothing else shows whether that means 1.2 or 1200.",
                ["As the table shows it", "Point", "Comma"],
                optional=True,
                advanced=True,
            )

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """As QGIS's own check, but it says what is wanted, and lets through the table files that we read ourselves."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            blank = compat.is_null(value) or (isinstance(value, str) and not value)
            if blank and not compat.is_null(definition.defaultValue()):
                continue
            if definition.type() == "source" and _read_by_us(definition.name(), value):
                continue
            if not definition.checkValueIsAcceptable(None if blank else value, context):
                return False, without_passwords(_complaint(definition, None if blank else value))
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Have the project cache its expression scope: QGIS crashes if two threads build that at once."""
        QgsExpressionContextUtils.projectScope(context.project())
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        steering = feedback if isinstance(feedback, Steering) else Steering()
        if steering.memory is not None:
            fixed = parameters.keys() - {*_WHAT_IFS, *(one.name() for one in self.destinationParameterDefinitions())}
            steering.memory.rest_on((self.ID, {name: parameters[name] for name in fixed}))
        try:
            with log.to(feedback) as told, in_plain_words(self) if steering.wants_plain_words else nullcontext():
                with OutputWriter(self, parameters, context, addresses) as outputs:
                    if self.GROUP != "setup":
                        interpreter.find()  # before any layer is read
                    with speaking((run := Run(self, parameters, context, outputs)).language()):
                        steering.result = result = self.work(run)
                    written = outputs.commit()
                caveats = list(map(said, told.notes("caveat")))
                summary = [*filter(None, result.summary()), *caveats]
        except QgsProcessingException as error:
            error.args, steering.cures = (without_passwords(str(error)),), cures_of(error)
            raise
        finally:
            compat.forget_crs_of_this_thread()
            steering.ended = True
        feedback.setProgress(100)
        for sentence in summary:
            feedback.pushInfo(without_passwords(sentence))
        # QGIS drops NumPy's numbers.
        values = {
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in result.values().items()
            if self.outputDefinition(name)
        }
        return {**values, "SUMMARY": "\n".join(summary), "CAVEATS": "\n".join(caveats), **written}

    def add(
        self, parameter: QgsProcessingParameterDefinition, help: str, advanced: bool = False, hidden: bool = False
    ) -> None:
        parameter.setDescription(tr(parameter.description()))
        parameter.setHelp(tr(help))
        if advanced or hidden:
            parameter.setFlags(parameter.flags() | (compat.HIDDEN if hidden else compat.ADVANCED))
        self.addParameter(parameter)

    def add_layer(self, name: str, label: str, help: str, *kinds: Any, optional: bool = False, **flags: bool) -> None:
        """An input layer; without `kinds`, any layer or table."""
        self.add(
            QgsProcessingParameterFeatureSource(name, label, list(kinds or [compat.ANY_TABLE]), optional=optional),
            help,
            **flags,
        )

    def add_table(self, name: str, label: str, help: str, **flags: bool) -> None:
        self._plain_tables.add(name)
        self.add_layer(name, label, help, **flags)

    def add_field(self, name: str, label: str, help: str, layer: str, several: bool = False, **flags: bool) -> None:
        parameter = QgsProcessingParameterField(name, label, None, layer, allowMultiple=several, optional=True)
        self.add(parameter, help, **flags)

    def add_formula(
        self, name: str, label: str, help: str, layer: str, default: str | None = None, **flags: bool
    ) -> None:
        """A field name, number or expression for each feature of the parameter `layer`."""
        self.add(QgsProcessingParameterExpression(name, label, default, layer, True), help, **flags)

    def add_number(
        self,
        name: str,
        label: str,
        help: str,
        default: float | None = None,
        *,
        whole: bool = False,
        least: float = 0,
        most: float = 1e12,
        optional: bool = False,
        **flags: bool,
    ) -> None:
        """A number. Without a default it is always optional."""
        kind, most = (compat.WHOLE_NUMBER, min(most, 2**31 - 1)) if whole else (compat.REAL_NUMBER, most)
        parameter = QgsProcessingParameterNumber(name, label, kind, default, optional or default is None, least, most)
        parameter.setMetadata({"widget_wrapper": {"decimals": 4 if most <= 1 else 2}})
        self.add(parameter, help, **flags)

    def add_choice(
        self,
        name: str,
        label: str,
        help: str,
        options: list[str],
        default: int | None = 0,
        optional: bool = False,
        **flags: bool,
    ) -> None:
        """One of `options`, whose order is public. Without a default it is optional."""
        optional = optional or default is None
        self.add(
            QgsProcessingParameterEnum(name, label, list(map(tr, options)), defaultValue=default, optional=optional),
            help,
            **flags,
        )

    def add_flag(
        self, name: str, label: str, help: str, default: bool = False, optional: bool = False, **flags: bool
    ) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default, optional), help, **flags)

    def add_text(self, name: str, label: str, help: str, default: str | None = None, **flags: bool) -> None:
        self.add(QgsProcessingParameterString(name, label, default, optional=True), help, **flags)

    def add_sink(self, name: str, label: str, help: str, kind: Any, by_default: bool = True) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=by_default), help)

    def add_file(self, name: str, label: str, help: str, suffix: str) -> None:
        kinds = f"{suffix.upper()} (*.{suffix})"
        self.add(QgsProcessingParameterFileDestination(name, label, kinds, optional=True, createByDefault=False), help)

    def add_values(self, **labels: str) -> None:
        for name, label in labels.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def add_words(self, **labels: str) -> None:
        for name, label in labels.items():
            self.addOutput(QgsProcessingOutputString(name, tr(label)))


def _read_by_us(name: str, value: Any) -> bool:
    """Whether an input is one that QGIS need not be able to open."""
    if name in ("DEPOT", "TIPS") and typed_points(name, value, QgsCoordinateReferenceSystem()):
        return True
    if name in small_tables.PARAMETERS and small_tables.from_line(value):
        return True
    return isinstance(value, str) and (TableFile.at(value) is not None or is_archive(value) or is_osm_file(value))


def _complaint(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    about = {"name": definition.name(), "label": definition.description(), "value": str(value)}
    if value is None:
        return tr("{name} (“{label}”) is missing.", **about)
    if definition.type() == "source":
        return said(cannot_open(definition.name(), value))
    if definition.type() == "enum":
        options = ", ".join(f"{index} ({option})" for index, option in enumerate(definition.options()))
        return tr("{name} cannot be “{value}”. Choose one of: {options}.", options=options, **about)
    if definition.type() != "number":
        return tr("{name} (“{label}”) cannot be “{value}”.", **about)
    if definition.maximum() < 1e9:
        limits = {"least": definition.minimum(), "most": definition.maximum()}
        return tr("{name} (“{label}”) must be a number from {least} to {most}, not “{value}”.", **limits, **about)
    return tr(
        "{name} (“{label}”) must be a number of {least} or more, not “{value}”.", least=definition.minimum(), **about
    )
