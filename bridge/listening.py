"""A run's feedback, with a memory of its warnings."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback


class Listening(QgsProcessingMultiStepFeedback):
    """Passes everything on to `outer`, and is cancelled with it."""

    def __init__(self, outer: QgsProcessingFeedback) -> None:
        super().__init__(1, outer)
        self.outer = outer
        self.warnings: list[str] = []
        if outer.isCanceled():
            self.cancel()

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        self.outer.pushWarning(warning)
