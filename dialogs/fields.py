"""The form's kinds of field. Each gives and takes its parameter's value, which is None where it is left empty."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFieldComboBox, QgsFieldExpressionWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QLabel, QLineEdit, QSlider, QWidget

from ..layers.parameter_text import without_per_cent
from . import widgets

_SLIDER_STEPS = 20
_NUMBER = re.compile(r"\d+([.,]\d+)?")


class Field:
    """`widget` holds the value, and `shown` is what stands in the form."""

    def __init__(
        self, widget: Any, changed: Any, get: Callable[[], Any], put: Callable[[Any], Any], shown: QWidget | None = None
    ) -> None:
        self.widget, self.changed, self.get, self.put, self.shown = widget, changed, get, put, shown or widget
        self.initial = get()


def _of_text(box: QWidget, changed: Any, get: Callable[[], str], put: Callable[[str], None]) -> Field:
    return Field(box, changed, lambda: get().strip() or None, lambda value: put(value or ""))


def layer(kinds: Any, nothing: str) -> Field:
    """A layer of the project, by its id."""
    box = widgets.narrow(QgsMapLayerComboBox())
    box.setFilters(kinds)
    box.setAllowEmptyLayer(True, nothing)
    box.setLayer(None)

    def get() -> str | None:
        return None if box.currentLayer() is None else str(box.currentLayer().id())

    return Field(box, box.layerChanged, get, lambda value: box.setLayer(QgsProject.instance().mapLayer(value or "")))


def formula(nothing: str) -> Field:
    box = widgets.narrow(QgsFieldExpressionWidget())
    box.setAllowEmptyFieldName(True)
    (text := box.findChild(QLineEdit)).setPlaceholderText(nothing)

    def plain_ink() -> None:
        """QGIS would make it red while it is empty, or in per cent. Real problems are told beneath it."""
        text.setStyleSheet(f"color: {'#dddddd' if widgets.in_the_dark(box) else '#1a1a1a'}")

    plain_ink()
    for signal in (text.textChanged, box.fieldChanged):
        signal.connect(lambda *_: plain_ink())
    return _of_text(box, text.textChanged, box.currentText, box.setField)


def share(nothing: str) -> Field:
    """A formula for a fraction, in which a number is shown and typed in per cent."""
    plain = formula(nothing)

    def get() -> str | None:
        text = plain.get()
        is_per_cent = text and _NUMBER.fullmatch(text) and float(text.replace(",", ".")) > 1
        return text and without_per_cent(text + ("%" if is_per_cent else ""))

    def put(value: str | None) -> None:
        plain.put(f"{100 * float(value.replace(',', '.')):g} %" if value and _NUMBER.fullmatch(value) else value)

    return Field(plain.widget, plain.changed, get, put)


def line(nothing: str) -> Field:
    box = widgets.narrow(QLineEdit(placeholderText=nothing))
    return _of_text(box, box.textChanged, box.text, box.setText)


def column() -> Field:
    box = widgets.narrow(QgsFieldComboBox())
    box.setAllowEmptyFieldName(True)
    return Field(box, box.fieldChanged, lambda: box.currentField() or None, lambda value: box.setField(value or ""))


def word(nothing: str) -> Field:
    """One from a list, or typed."""
    box = widgets.narrow(QComboBox(editable=True))
    box.lineEdit().setPlaceholderText(nothing)
    return _of_text(box, box.editTextChanged, box.currentText, box.setEditText)


def number(value: float, least: float, most: float, suffix: str = "", nothing: str = "", per: float = 1) -> Field:
    """With `nothing`, the least stands for none. The parameter is what is shown, divided by `per`."""
    box = widgets.narrow(QDoubleSpinBox(suffix=suffix, specialValueText=nothing))
    box.setDecimals(0 if least % 1 == 0 else 1)
    box.setRange(least, most)
    box.setValue(value)

    def get() -> float | None:
        figure = box.value() / per
        return None if nothing and box.value() == least else int(figure) if figure.is_integer() else figure

    return Field(box, box.valueChanged, get, lambda figure: box.setValue(least if figure is None else figure * per))


def choice(options: list[str]) -> Field:
    box = widgets.narrow(QComboBox())
    box.addItems(options)
    return Field(box, box.currentIndexChanged, box.currentIndex, lambda value: box.setCurrentIndex(value or 0))


def tick() -> Field:
    """Its label is its own text."""
    box = QCheckBox()
    return Field(box, box.toggled, lambda: box.isChecked() or None, lambda value: box.setChecked(bool(value)))


def balance(left: str, right: str) -> Field:
    """From 0 to 1."""
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setRange(0, _SLIDER_STEPS)
    slider.setValue(_SLIDER_STEPS // 2)
    return Field(
        slider,
        slider.valueChanged,
        lambda: slider.value() / _SLIDER_STEPS,
        lambda value: slider.setValue(round(value * _SLIDER_STEPS)),
        widgets.row(QLabel(left), slider, QLabel(right)),
    )
