"""What a study's weight counts, in the words of a council paper."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..engine.record import Record
from ..i18n import number, percent, tr

_HOUSEHOLDS = re.compile(r"(?i)househ|dwelling|flats|homes|haushalt|hogar|vivienda|m[eé]nage|logement|woning")
_NO_PEOPLE = re.compile(r"(?i)kg|tonn|(?<![a-z])tons?(?![a-z])|litre|liter|waste|load|volume|m3|abfall|d[eé]chet")
_MANY = 100  # from this total on, a fraction of a person is noise


@dataclass(frozen=True)
class Counted(Record):
    """The word for one and for many, in English or as the planner gave it. If `are_homes`, each home counts as 1."""

    one: str
    many: str
    total: float
    are_homes: bool = False

    @classmethod
    def of(cls, weight: str, word: str, total: float) -> Counted:
        """By the planner's own `word`, or else by the name of the `weight`, which is "" where features are counted."""
        if word:
            return cls(word, word, total, not weight)
        if not weight:
            return cls("home", "homes", total, are_homes=True)
        if _NO_PEOPLE.search(weight):
            units = tr("units of “{weight}”", weight=weight)
            return cls(units, units, total)
        if _HOUSEHOLDS.search(weight):
            return cls("household", "households", total)
        return cls("resident", "residents", total)

    @property
    def singular(self) -> str:
        return {"home": tr("home"), "household": tr("household"), "resident": tr("resident")}.get(self.one, self.one)

    @property
    def plural(self) -> str:
        words = {"homes": tr("homes"), "households": tr("households"), "residents": tr("residents")}
        return words.get(self.many, self.many)

    @property
    def heading(self) -> str:
        """The word, at the start of a line."""
        return self.plural[:1].upper() + self.plural[1:]

    def figure(self, amount: float) -> str:
        return number(round(amount) if self.total >= _MANY else amount)

    def word(self, amount: float) -> str:
        return self.singular if self.figure(amount) == "1" else self.plural

    def __call__(self, amount: float, homes: int | None = None) -> str:
        """ "1,200 residents", or "1,200 residents in 310 homes"."""
        who = f"{self.figure(amount)} {self.word(amount)}"
        return who if homes is None or self.are_homes else tr("{who} in {n} {n:home|homes}", who=who, n=homes)


def round_percents(*shares: float) -> list[str]:
    """In whole per cent, unless that would hide a difference, or pass for all or nothing."""
    whole = [round(100 * share) for share in shares]
    hides = len(set(whole)) < len(set(map(percent, shares))) or any(
        figure in (0, 100) and percent(share) != f"{figure} %" for figure, share in zip(whole, shares)
    )
    return [percent(share) if hides else f"{figure} %" for figure, share in zip(whole, shares)]
