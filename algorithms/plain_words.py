"""A tool's messages for those who never see a parameter's id."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ..i18n import REWORDING, number, speaking, tr


def short_label(definition: QgsProcessingParameterDefinition) -> str:
    return re.split(r" \(|,", definition.description())[0]


def tool_of(tool_id: str) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(f"dropsite:{tool_id}")


@contextmanager
def for_papers(tool: QgsProcessingAlgorithm, language: str) -> Iterator[None]:
    """Within, messages are in plain words of that language, and lack ids and advice to the planner."""
    with speaking(language), in_plain_words(tool.create(), with_advice=False):
        yield


@contextmanager
def in_plain_words(tool: QgsProcessingAlgorithm, with_advice: bool = True) -> Iterator[None]:
    """Within, messages have each parameter's label in place of its id. Advice is a later sentence that names one."""
    marks = tr("“{text}”")
    labels = {parameter.name(): marks.format(text=short_label(parameter)) for parameter in tool.parameterDefinitions()}

    def reword(template: str, values: dict[str, Any]) -> str:
        if not with_advice:
            first, *later = re.split(r"(?<=\.) (?=\S)", template)
            template = " ".join([first, *(one for one in later if not re.search(r"\b[A-Z_]{4,}\b", one))])
            template = re.sub(r" \((?i:(\{n:)?ids?\b[^()]*)\)| \([A-Z_]{4,}\)", "", template)
        for name, value in values.items():
            if isinstance(value, str) and value in labels and name != "subject":
                template = re.sub(rf"(?<![“„«]){{{name}}}", value, template)
        template = re.sub(r" \(([A-Z_]{4,})\)", lambda found: "" if found[1] in labels else found[0], template)
        return re.sub(r"(?<![“„«\w{])[A-Z_]{4,}\b", lambda found: labels.get(found[0], found[0]), template)

    token = REWORDING.set(reword)
    try:
        yield
    finally:
        REWORDING.reset(token)


def settings_in_words(tool: QgsProcessingAlgorithm, settings: Mapping[str, Any]) -> str:
    """Such as "Material: glass; Barriers: none"."""

    def said(name: str, value: Any) -> str:
        if (definition := tool.parameterDefinition(name)) is None:
            return f"{name}: {value}"
        if value is None:
            value = tr("none")
        elif definition.type() == "enum":
            value = definition.options()[value]
        return f"{short_label(definition)}: {number(value) if isinstance(value, float) else value}"

    return "; ".join(said(*setting) for setting in settings.items())
