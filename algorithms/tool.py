"""What all of Dropsite's Processing tools have in common."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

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
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from .. import compat
from ..bridge.cures import cures_of
from ..bridge.listening import Listening
from ..bridge.passwords import without_passwords
from ..i18n import RESOURCES, tr
from ..layers.parameter_text import typed_points
from ..layers.tables.table_file import is_table_file
from ..layers.writing.output_writer import OutputWriter
from .containers.container_tables import from_line
from .run import Run
from .sources.file_layers import addresses, is_archive
from .sources.opening import cannot_open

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
)


@dataclass(frozen=True)
class About:
    """How a tool presents itself. `help` is a list of paragraphs, and `tags` is separated by commas."""

    title: str
    question: str
    help: Sequence[str]
    tags: str


def icon(name: str) -> QIcon:
    """One of our icons."""
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


class Tool(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`, and gives `about`, `declare` and `work`."""

    ID: str
    GROUP: str

    def about(self) -> About:
        """The tool's words."""
        raise NotImplementedError

    def declare(self) -> None:
        """Add the parameters and outputs, in the order of the dialog."""
        raise NotImplementedError

    def work(self, run: Run) -> dict[str, Any]:
        """Read, solve and write; return the output values."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.about().title

    def shortDescription(self) -> str:
        return self.about().question

    def shortHelpString(self) -> str:
        return "\n".join(self.about().help)

    def tags(self) -> list[str]:
        return self.about().tags.split(",")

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

    def initAlgorithm(self, config: Any = None) -> None:
        self._plain_tables: set[str] = set()
        self.declare()
        self._declare_reading()
        self.add_words(CAVEATS=tr("What was assumed or left out, a line for each"))

    def _declare_reading(self) -> None:
        """For each input, its position columns and its CRS; for all of them, the encoding."""
        inputs = [(own.name(), own.description()) for own in self.parameterDefinitions() if own.type() == "source"]
        for name, description in inputs:
            if name in self._plain_tables:
                continue
            label = description.partition(" (")[0]
            self.add_text(
                f"{name}_POSITION",
                tr("{layer}: position columns", layer=label),
                tr(
                    "For a table: the columns of x and y, such as “east, north”, or one that holds both. "
                    "Left empty, they are recognised."
                ),
                advanced=True,
            )
            self.add(
                QgsProcessingParameterCrs(f"{name}_CRS", tr("{layer}: CRS", layer=label), optional=True),
                tr("The CRS that its coordinates are in, if it has none or a wrong one."),
                advanced=True,
            )
        if inputs:
            self.add_text(
                "ENCODING",
                tr("Encoding of CSV files"),
                tr("For those that are not Unicode, such as Windows-1250 or Shift-JIS. Left empty, it is detected."),
                advanced=True,
            )
            self.add_choice(
                "DECIMAL_SIGN",
                tr("Decimal sign in tables"),
                tr("For a column of text such as “1.200”, where nothing else tells whether that is 1.2 or 1200."),
                [tr("As the table shows it"), tr("Point"), tr("Comma")],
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
        feedback = Listening(feedback or QgsProcessingFeedback())
        if feedback.memory is not None:
            fixed = parameters.keys() - {*_WHAT_IFS, *(own.name() for own in self.destinationParameterDefinitions())}
            feedback.memory.rest_on((self.ID, {name: parameters[name] for name in fixed}))
        try:
            with OutputWriter(self, parameters, context, feedback, addresses) as outputs:
                values = self.work(Run(self, parameters, context, feedback, outputs))
                written = outputs.commit()
        except QgsProcessingException as error:
            error.args = (without_passwords(str(error)),)
            if feedback.steering is not None:
                feedback.steering.cures = cures_of(error)
            raise
        finally:
            compat.forget_crs_of_this_thread()
            if feedback.steering is not None:
                feedback.steering.ended = True
        feedback.setProgress(100)
        summary = [*values["SUMMARY"].splitlines(), *feedback.caveats]
        for sentence in filter(None, summary):
            feedback.pushInfo(sentence)
        return {**values, "SUMMARY": "\n".join(summary), "CAVEATS": "\n".join(feedback.caveats), **written}

    def add(
        self, parameter: QgsProcessingParameterDefinition, help: str, advanced: bool = False, hidden: bool = False
    ) -> None:
        """Add a parameter with its tooltip."""
        parameter.setHelp(help)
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
        """An input whose rows are no places."""
        self._plain_tables.add(name)
        self.add_layer(name, label, help, **flags)

    def add_field(self, name: str, label: str, help: str, layer: str, **flags: bool) -> None:
        """An optional field of the parameter `layer`."""
        self.add(QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True), help, **flags)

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
            QgsProcessingParameterEnum(name, label, options, defaultValue=default, optional=optional), help, **flags
        )

    def add_flag(
        self, name: str, label: str, help: str, default: bool = False, optional: bool = False, **flags: bool
    ) -> None:
        """A tick box."""
        self.add(QgsProcessingParameterBoolean(name, label, default, optional), help, **flags)

    def add_text(self, name: str, label: str, help: str, default: str | None = None, **flags: bool) -> None:
        """Optional text."""
        self.add(QgsProcessingParameterString(name, label, default, optional=True), help, **flags)

    def add_sink(self, name: str, label: str, help: str, kind: Any, by_default: bool = True) -> None:
        """An output layer, which a run may leave out."""
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=by_default), help)

    def add_values(self, **labels: str) -> None:
        """Output numbers."""
        for name, label in labels.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def add_words(self, **labels: str) -> None:
        """Output text. SUMMARY also ends the log."""
        for name, label in labels.items():
            self.addOutput(QgsProcessingOutputString(name, label))


def _read_by_us(name: str, value: Any) -> bool:
    """Whether an input is one that QGIS need not be able to open."""
    if name in ("DEPOT", "TIPS") and typed_points(name, value, QgsCoordinateReferenceSystem()):
        return True
    if name in ("STREAMS", "CONTAINER_TYPES") and from_line(value):
        return True
    return isinstance(value, str) and (is_table_file(value) or is_archive(value))


def _complaint(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    about = {"name": definition.name(), "label": definition.description(), "value": str(value)}
    if value is None:
        return tr("{name} (“{label}”) is missing.", **about)
    if definition.type() == "source":
        return cannot_open(definition.name(), value)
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
