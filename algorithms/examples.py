"""The example models, as entries of the toolbox."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ..i18n import RESOURCES


def example_files() -> list[Path]:
    """Their .model3 files."""
    return sorted((RESOURCES / "models").glob("*.model3"))


class Example(QgsProcessingModelAlgorithm):
    """A model whose id is its file's name, where QGIS would use its title."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))

    def name(self) -> str:
        return self._path.stem

    def groupId(self) -> str:
        return "examples"

    def createInstance(self) -> Example:
        return Example(self._path)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """An input that a headless run leaves out takes its default, as in the tools."""
        defaults = {own.name(): own.defaultValue() for own in self.parameterDefinitions() if own.type() == "number"}
        return dict(super().processAlgorithm({**defaults, **parameters}, context, feedback))
