"""Lists of materials as people write them: with remarks in brackets, and with what is not taken."""

import re
from typing import Any

from ...layers.numbers import is_blank
from ...layers.ticks import word_of

_BETWEEN, _WITHIN = r"[;|\n；]", r"[,/+、，]"  # the second kind may also stand inside one material's name
_WRAPPED = re.compile(r"\s*c?\(([^()]*)\)\s*")


# What OpenStreetMap and towns call the usual streams, beside the names that have the stream's own word in them.
TYPICAL_KINDS = {
    "paper": ("cardboard", "magazines"),
    "packaging": ("plastic", "plastic packaging", "plastic bottles", "pet", "cans", "beverage cartons"),
    "organics": ("organic", "food waste"),
    "residual": ("waste", "residual waste"),
}
_TOO_BROAD = ("waste", "packaging")  # "green waste" is no residual waste, and "paper packaging" is paper
_LOOKALIKES = re.compile(
    r"\w*glasses|(fib(re|er)|plexi) ?glass?|glas(faser|wolle)|glass wool|(wall|sand|toilet) ?paper"
)
_LEAST_STEM = 4  # letters: "oil" is in "foil" by chance


_REFUSED = re.compile(r"(?:no|not|kein|keine|geen|pas de|tidak) (?=[^\W\d])")
_EXCEPTION = re.compile(
    r"\b(?:not|(?<=[(])no|(?<=: )no|except|excluding|without|but|keine?|nicht|außer|ohne|sauf|excepto|sin|kecuali)\b"
)


def name_of(text: object) -> str:
    """In a spelling that ignores case, spacing, brackets around a list, and OpenStreetMap's prefix."""
    bare = str(text).casefold().strip(" \t\r[]{}\"'").removesuffix(".")
    return " ".join(re.sub(r"^recycling[:_]", "", bare).replace("_", " ").split())


def _outside_brackets(text: str) -> str:
    """With each remark blanked out, letter for letter."""
    while (blanked := re.sub(r"[(（][^()（）]*[)）]", lambda found: "\0" * len(found[0]), text)) != text:
        text = blanked
    return text


def _split(text: str, signs: str) -> tuple[str, ...]:
    cuts = [0, *(end for sign in re.finditer(signs, _outside_brackets(text)) for end in sign.span()), len(text)]
    return tuple(filter(None, (name_of(text[start:end]) for start, end in zip(cuts[::2], cuts[1::2]))))


def items_of(cell: Any) -> tuple[str, ...]:
    """What semicolons and the like set apart."""
    if isinstance(cell, list):
        return tuple(filter(None, map(name_of, cell)))
    text = word_of(cell) if isinstance(cell, (int, float)) or is_blank(cell) else str(cell)
    return _split(wrapped[1] if (wrapped := _WRAPPED.fullmatch(text)) else text, _BETWEEN)


def parts_of(item: str) -> tuple[str, ...]:
    """What commas and the like set apart."""
    return _split(item, _WITHIN)


def is_kin(name: str, other: str) -> bool:
    """Whether `name` is a kind of `other`, as "glass bottles" and "altglas" are, and "non-glass" and "foil" are not."""
    if name in TYPICAL_KINDS.get(other, ()) or name == other:
        return True
    word = re.escape(other)
    if other in _TOO_BROAD or re.search(rf"\bnon?[- ]{word}|{word}[- ]?fre[ei]", name):
        return False
    in_compound = len(other) >= _LEAST_STEM or not other.isascii()
    return bool(re.search(word if in_compound else rf"\b{word}s?\b", _LOOKALIKES.sub("", name)))


def taken_by(cell: Any) -> list[str]:
    """The materials of a list, less those such as "no glass"."""
    return [part for item in items_of(cell) for part in parts_of(item) if not _REFUSED.match(part)]


def has_exception(name: str) -> bool:
    """Whether it is a phrase such as "all except glass", which is no name."""
    return _EXCEPTION.search(name) is not None
