"""Sentences for the planner, kept as a template and its values so that they can be translated.

The plugin imports this module too, so it uses the standard library alone.
"""

from __future__ import annotations

import math
import string
from collections.abc import Callable, Sequence
from typing import Any

EXAMPLES = 5
WHOLE_FROM = 20  # people and metres are shown without decimals from here up
ENGLISH = ".,"  # a language's signs for decimals and for thousands


def number(value: float, signs: str = ENGLISH) -> str:
    """A number as people write it: 12,345 or 7.25, and never 1e+06."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0:g}"
    return f"{value:,.{_decimals(value)}f}".rstrip("0").rstrip(".").translate(str.maketrans(ENGLISH, signs))


def rounded_up(value: float) -> float:
    """The next figure that `number` writes in full, for advice that must be enough. `value` is above 0."""
    step = 10.0 ** -_decimals(value)
    return math.ceil(value / step * (1 - 1e-12)) * step


def _decimals(value: float) -> int:
    return max(1, 3 - math.floor(math.log10(abs(value))))


def percent(share: float, signs: str = ENGLISH) -> str:
    """A share in per cent, with enough digits never to pass for all or nothing when it is not."""
    decimals = 1
    while 0 < share < 1 - 1e-12 and round(share * 100, decimals) in (0, 100) and decimals < 10:
        decimals += 1
    return f"{share * 100:.{decimals}f}".rstrip("0").rstrip(".").replace(".", signs[0]) + " %"


class _Formatter(string.Formatter):
    """Adds `{n:site|sites}` (the word that fits n), `{share:%}`, readable numbers and shortened lists."""

    def __init__(self, signs: str) -> None:
        self._signs = signs

    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            one, many = format_spec.split("|")
            return one if value == 1 else many
        if format_spec == "%":
            return percent(value, self._signs)
        if isinstance(value, (list, tuple)):
            items = (number(one, self._signs) if isinstance(one, float) else str(one) for one in value[:EXAMPLES])
            return ", ".join(items) + (", …" if len(value) > EXAMPLES else "")
        if isinstance(value, (int, float)) and not format_spec:
            return number(value, self._signs)
        return str(super().format_field(value, format_spec))


def fill(template: str, values: dict[str, Any], signs: str = ENGLISH) -> str:
    text = _Formatter(signs).vformat(template, (), {name: _plain(value) for name, value in values.items()})
    return text.replace("….", "…")


def _plain(value: Any) -> Any:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [_plain(item) for item in value[: EXAMPLES + 1]]
    return value


class Note:
    """Something that the planner should know about a run. A `caveat` tells what was assumed or left out."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.caveat = bool(values.pop("caveat", False))
        self.values = {name: _plain(value) for name, value in values.items()}

    @classmethod
    def of(cls, message: str | Note, values: dict[str, Any]) -> Note:
        """From a template and its values, unless it is one already."""
        return message if isinstance(message, Note) else cls(message, **values)

    def about(self, subject: str) -> Note:
        """After the name of a layer or a file."""
        return Note("{subject}: {what}", subject=subject, what=self)

    @staticmethod
    def both(*parts: str | Note) -> str | Note:
        """With "and" before the last."""
        return Note("{others} and {last}", others=parts[:-1], last=parts[-1]) if parts[1:] else parts[0]

    @staticmethod
    def either(*parts: Any) -> Any:
        """With "or" before the last."""
        return Note("{others} or {last}", others=parts[:-1], last=parts[-1]) if parts[1:] else parts[0]

    def then(self, other: Note) -> Note:
        return Note("{first} {second}", first=self, second=other)

    def changed(self, change: Callable[[str], str]) -> Note:
        """With each text among its values changed."""

        def new(value: Any) -> Any:
            if isinstance(value, list):
                return list(map(new, value))
            if isinstance(value, Note):
                return value.changed(change)
            return change(value) if isinstance(value, str) else value

        return Note(self.template, caveat=self.caveat, **{name: new(value) for name, value in self.values.items()})

    def __str__(self) -> str:
        return fill(self.template, self.values) if self.values else self.template

    def __repr__(self) -> str:
        return f"Note({str(self)!r})"


class InputError(ValueError):
    """The input cannot be used. The message says what is wrong and what to do."""

    def __init__(self, template: str, **values: Any) -> None:
        self.note = Note(template, **values)
        self.cures: list[dict[str, Any]] = []
        super().__init__(str(self.note))

    def cured_by(self, **settings: Any) -> InputError:
        """The same error, with values of the tool's parameters that let the run go on."""
        self.cures.append(settings)
        return self


class ConflictError(InputError):
    """The rules cannot all hold. The message says which ones collide and what would mend it."""


class NoPlanError(InputError):
    """The search ended with neither a plan nor a proof that there is none."""

    def __init__(self) -> None:
        said = Note(
            "The time ran out before any plan that keeps all the rules was found. "
            "Raise TIME_LIMIT, or ease the tightest rule."
        )
        super().__init__(said.template)
