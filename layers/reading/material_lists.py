"""Lists of materials as people write them: with remarks in brackets, with "and", and with what is not taken."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from .numbers import is_blank
from .ticks import word_of

_BETWEEN, _WITHIN = r"[;|\n；]", r"[,/+、，]"  # the second kind may also stand inside one material's name
_REMARK = re.compile(r"\s*[(（]([^()（）]*)[)）]")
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


def _one_of(words: str) -> str:
    return "(?:" + "|".join(words.split()).replace("_", " ") + ")"


_AND = (
    r"\s*[&＆]\s*|[和及与與と]| "
    + _one_of("and und et y e en i a og och ja ir un in és și şi и і και u agus dan 및")
    + " "
)
_OR = " " + _one_of("or nor oder noch ou ni o of lub ani nebo eller или") + " "
_NOT = _one_of("not kein keine keinen nicht geen niet pas_de não nie ikke inte ingen ej ei nem не нет όχι tidak bukan")
_EXCEPT = _one_of(
    "except except_for excepting excluding excl\\.? without apart_from other_than außer ausser ausgenommen ohne "
    "sauf hormis sans excepto salvo menos sin exceto sem tranne eccetto escluso senza behalve zonder oprócz "
    "bez kromě okrem osim utom utan undtagen uden unntatt uten paitsi ilman kivéve fără кроме без освен "
    "εκτός χωρίς kecuali tanpa"
)
_ALL = _one_of(
    "everything anything all alles alle tout todo todos tudo tutto wszystko vše všetko allt alt kaikki все всё semua"
)
_EVERYTHING = re.compile(rf"{_ALL}(?: materials| waste| types)?")
# "No" is also short for number, and within a name, as in "residuos no peligrosos", it refuses nothing.
_NEGATION = re.compile(
    rf"(?<![\w-])(?:(?P<rest>{_EXCEPT}|(?<=everything )but|(?<=anything )but|(?<=all )but)|{_NOT}|no)"
    r"(?::\s*|\s+)(?=[^\W\d])"
)
_TAKEN = _one_of(
    "accepted allowed taken collected permitted available here yet any_?more longer.* in_use erlaubt möglich mehr "
    "vorhanden angenommen toegestaan aceptado admitido permitido aceite disponible"
)
_DENIED = re.compile(rf"(.+?)[\s:(–—-]+(?:(?:is|are) )?(?:{_NOT}|no|nein|non|nee)(?: (?:currently )?{_TAKEN})?[.)]*")
_LOOSE_END = re.compile(r"(?:(?<!\w)(?:but|and|aber|mais|pero|maar|ale)|[\s,:–—-])+$")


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


def joined_in(part: str) -> tuple[str, ...]:
    """What "and" joins."""
    return _split(part, _AND)


def is_kin(name: str, other: str) -> bool:
    """Whether `name` is a kind of `other`, as "glass bottles" and "altglas" are, and "non-glass" and "foil" are not."""
    if name in TYPICAL_KINDS.get(other, ()) or name == other:
        return True
    own = re.escape(other)
    if other in _TOO_BROAD or re.search(rf"\bnon?[- ]{own}|{own}[- ]?fre[ei]", name):
        return False
    in_compound = len(other) >= _LEAST_STEM or not other.isascii()
    return bool(re.search(own if in_compound else rf"\b{own}s?\b", _LOOKALIKES.sub("", name)))


@dataclass
class Said:
    """What one list takes and refuses. With `everything`, it also takes whatever it does not refuse."""

    takes: list[str] = field(default_factory=list)
    refuses: list[str] = field(default_factory=list)
    everything: bool = False

    def among(self, known: Collection[str]) -> list[str]:
        """Those of the `known` materials that it takes."""
        rest = sorted(known) if self.everything else []
        rest = [name for name in rest if not any(is_kin(name, refused) for refused in self.refuses)]
        return [name for name in dict.fromkeys([*self.takes, *rest]) if name in known]


class Lists:
    """Reads the `lists` of one field, each given by its items. A name that is `wanted` is never taken apart."""

    def __init__(self, lists: Collection[Sequence[str]], wanted: str) -> None:
        asked = set(map(parts_of, items_of(wanted)))
        # "Toys, games" is one name if MATERIAL has it so, and some list sets it apart from others by a stronger sign.
        self._whole = asked & {parts_of(item) for items in lists if len(items) > 1 for item in items}
        self._asked = {part for parts in asked for part in parts}
        self._named = self._asked | {part for items in lists for item in items for part in parts_of(item)}
        self._named |= {name for part in self._asked - set().union(*lists) for name in joined_in(part)}

    def read(self, items: Sequence[str]) -> Said:
        """One list. "No" holds for one material, "except" up to a semicolon, and "everything except" to the end."""
        said = Said()
        for item in items:
            parts, refusing = parts_of(item), said.everything
            for part in [", ".join(parts)] if parts in self._whole else parts:
                if refusing:
                    said.refuses += _refused(part)
                elif parts in self._whole or part in self._asked:
                    said.takes.append(part)
                else:
                    refusing = self._read_part(part, said)
        return said

    def _read_part(self, part: str, said: Said) -> bool:
        """Returns whether the parts after it are refused."""
        if (denied := _DENIED.fullmatch(part)) and denied[1].count("(") == denied[1].count(")"):
            said.refuses += _refused(denied[1])
            return False
        refused, goes_on = len(said.refuses), False
        if found := self._negation(_outside_brackets(part)):
            said.refuses += _refused(part[found.end() :])
            part, goes_on = _LOOSE_END.sub("", part[: found.start()]), bool(found["rest"])
        part = _REMARK.sub(lambda remark: self._remark(remark, said), part).strip()
        if _EVERYTHING.fullmatch(part or "".join(said.takes[-1:])) and len(said.refuses) > refused:
            said.takes = said.takes if part else said.takes[:-1]
            said.everything = True
        elif part:
            joined = joined_in(part)
            said.takes += joined if self._named.intersection(joined) else [part]
        return goes_on

    def _remark(self, remark: re.Match[str], said: Said) -> str:
        """What is left of it without what it refuses."""
        if not (found := self._negation(remark[1])):
            return remark[0]
        said.refuses += _refused(remark[1][found.end() :])
        return f" ({kept})" if (kept := _LOOSE_END.sub("", remark[1][: found.start()])) else ""

    def _negation(self, text: str) -> re.Match[str] | None:
        for found in _NEGATION.finditer(text):
            before = text[: found.start()].rstrip()
            if found["rest"] or not before or _LOOSE_END.search(before) or text[found.end() :] in self._named:
                return found
        return None


def _refused(text: str) -> list[str]:
    names = _split(text, f"{_BETWEEN}|{_WITHIN}|{_AND}|{_OR}")
    return [name[found.end() :] if (found := _NEGATION.match(name)) else name for name in names]
