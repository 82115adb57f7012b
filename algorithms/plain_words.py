"""A tool's messages for those who never see a parameter's id."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ..engine.messages import number
from ..i18n import tr


def short_label(definition: QgsProcessingParameterDefinition) -> str:
    """A parameter's label without its explanation."""
    return re.split(r" \(|,", definition.description())[0]


def in_plain_words(tool: QgsProcessingAlgorithm, message: str) -> str:
    """With each id's label in its place, and homes for demand points."""

    def label(match: re.Match[str]) -> str:
        name = match[1] or match[2]
        definition = tool.parameterDefinition(name)
        if definition is None or definition.name() != name:
            return match[0]
        return "" if match[1] else f"“{short_label(definition)}”"

    message = re.sub(r" \(([A-Z][A-Z_]{3,})\)|(?<![“\w])([A-Z][A-Z_]{3,})\b", label, message)
    return message.replace("demand point", tr("home")).replace("Demand point", tr("Home"))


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
