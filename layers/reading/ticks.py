"""Yes and no, as people record them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...bridge.cures import Cure
from ...bridge.listening import caveat
from ...i18n import tr
from .input_layer import InputLayer
from .numbers import is_blank


@lru_cache(maxsize=4096)
def _unaccented(text: str) -> str:
    letters = (letter for letter in unicodedata.normalize("NFKD", text) if unicodedata.category(letter) != "Mn")
    return " ".join(unicodedata.normalize("NFC", "".join(letters)).casefold().split()).rstrip(".")


def word_of(cell: Any) -> str:
    """A cell without its case and accents; "" where it is blank."""
    if is_blank(cell):
        return ""
    return f"{cell:.15g}" if isinstance(cell, (int, float)) else _unaccented(str(cell))


def words_in(text: str) -> set[str]:
    """The words of a list, with or without commas."""
    return set(map(word_of, [*re.split(r"[;,|、，；]", text), *re.split(r"[;,|、，；\s]", text)])) - {""}


# The EU's languages, Norwegian and Russian; what their spreadsheets call true and false; then those of Asia.
_CHECKS = words_in("v ✓ ✔ ☑ ✅ √")
YES = _CHECKS | words_in(
    "1 + x y t yes ja jā jah oui sí sim da да есть ano tak taip igen kyllä ναι iva tá sea "
    "true vrai wahr waar verdadero verdadeiro vero sand sant tosi prawda pravda igaz истина "
    "ya iya ada benar 是 有 可 对 對 はい あり 有り 예 네 유 있음 가능"
)
NO = words_in(
    "0 - – — n f no non nein nee neen nej nei não ne nie nem nu ei не нет όχι le níl "
    "false faux falsch onwaar falso falsk falskt epätosi fałsz nepravda hamis ложь "
    "tidak tdk bukan salah 否 不 不是 无 無 没有 沒有 不可 いいえ なし 無し 아니오 아니요 무 없음 불가 불가능"
) | {"ni hea", "tidak ada"}
_CIRCLES = words_in("○ ◯ 〇 ● ◎ ⭕")
_CROSSES = words_in("× ✕ ✖ ✗ ✘ ❌ ☒")
_LETTER_X = words_in("x х")  # Latin and Cyrillic
# Initials of yes and no. They could be codes of materials too, so they count only in a field with nothing else.
_INITIALS = [*({letter: True} for letter in "sjoadi"), {"k": True, "e": False}, {"д": True, "н": False}]
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
_NOT_STATED = {
    _unaccented(word)
    for word in [
        "na",
        "#na",
        "unknown",
        "unk",
        "notknown",
        "notstated",
        "notspecified",
        "unspecified",
        "notapplicable",
        "notavailable",
        "nodata",
        "tbd",
        "tbc",
        "ka",
        "keineangabe",
        "keineangaben",
        "oa",
        "unbekannt",
        "nb",
        "nv",
        "nvt",
        "onbekend",
        "nc",
        "nr",
        "nsp",
        "inconnu",
        "nonrenseigné",
        "nd",
        "sd",
        "sindatos",
        "sindato",
        "sininformación",
        "nsnc",
        "desconocido",
        "desconhecido",
        "semdados",
        "seminformação",
        "nãoinformado",
        "sconosciuto",
        "nondisponibile",
        "bd",
        "brakdanych",
        "nieznane",
        "niedotyczy",
        "neuvedeno",
        "neuvedené",
        "neznámo",
        "nincsadat",
        "ismeretlen",
        "nepoznato",
        "neznano",
        "necunoscut",
        "ukendt",
        "uoplyst",
        "ukjent",
        "okänd",
        "okänt",
        "eitietoa",
        "eitiedossa",
        "teadmata",
        "navdatu",
        "nezināms",
        "nežinoma",
        "άγνωστο",
        "нд",
        "нетданных",
        "неизвестно",
        "нямаданни",
        "tidakdiketahui",
        "不明",
        "未知",
        "不详",
        "不詳",
        "미상",
        "미확인",
        "정보없음",
        "해당없음",
    ]
}


def is_not_stated(cell: Any) -> bool:
    """Whether a cell says that the answer is not known, as "k.A.", "n/a" and "?" do."""
    return isinstance(cell, str) and _says_not_stated(cell)


@lru_cache(maxsize=4096)
def _says_not_stated(text: str) -> bool:
    word = re.sub(r"[\s./_-]", "", _unaccented(text))
    return word in _NOT_STATED or set(word) == {"?"}


def yes_or_no(cell: Any) -> bool | None:
    """A tick as people record it. None where it is neither."""
    if is_blank(cell):
        return False
    if isinstance(cell, (int, float)):
        return bool(cell)
    word = word_of(cell)
    return True if word in YES else False if word in NO else None


def meaning_of(word: str, yes_words: Collection[str]) -> bool | None:
    """As `yes_or_no`, with the planner's own words, drawn marks, and counts of containers."""
    if word in yes_words or word in _CIRCLES or word in _CROSSES or word in _LETTER_X:
        return True
    return bool(float(word.replace(",", "."))) if _NUMBER.fullmatch(word) else yes_or_no(word)


def says_yes(word: str, yes_words: Collection[str]) -> bool:
    """Whether a word is a yes that could not be the code of a material, as a letter or a number could."""
    could_be_code = _NUMBER.fullmatch(word) or (len(word) == 1 and "a" <= word <= "z" and word != "x")
    return word in yes_words or (not could_be_code and bool(meaning_of(word, ())))


class TickFields:
    """Tells those of some fields that hold ticks from those that hold names, and reads the ticks.

    Args:
        asked: the words of MATERIAL. A field that holds one of them holds names.
        asked_fields: the fields that MATERIAL names, and which it so takes for ticks.
    """

    def __init__(
        self, layer: InputLayer, fields: list[int], yes_words: set[str], asked: set[str], asked_fields: set[int]
    ) -> None:
        self._layer, self._yes_words, self._asked_fields = layer, yes_words, asked_fields
        self._columns = {field: list(map(word_of, layer.column(field))) for field in fields}
        self._unstated = {
            field: [
                row
                for row, cell in enumerate(layer.column(field))
                if is_not_stated(cell) and column[row] not in yes_words and column[row] not in asked
            ]
            for field, column in self._columns.items()
        }
        for field, rows in self._unstated.items():
            for row in rows:
                self._columns[field][row] = ""
        self._meanings: dict[int, dict[str, bool | None]] = {}
        for field, column in self._columns.items():
            meanings = {word: meaning_of(word, yes_words) for word in dict.fromkeys(column) if word}
            alone = len(fields) == 1 and not layer.fields[field].isNumeric()
            if field in asked_fields or not _are_names(meanings, asked, alone):
                unknown = {word for word, meaning in meanings.items() if meaning is None}
                initials = next((pair for pair in _INITIALS if unknown <= pair.keys()), {})
                self._meanings[field] = {word: initials.get(word, meaning) for word, meaning in meanings.items()}

    def read(self, feedback: QgsProcessingFeedback) -> dict[int, list[bool]]:
        """For each field of ticks, the rows that are ticked."""
        self._settle_unknown_words()
        clear = [field for field in self._meanings if not self._words(None, [field])]
        for field in (field for field in self._meanings if field not in clear):
            self._refuse_unclear_ticks(field, beside_ticks=bool(self._words(True, clear)))
        self._settle_opposites(clear)
        if unstated := [field for field in clear if self._unstated[field]]:
            told = tr(
                "{fields} {n:says|say} neither yes nor no in {features}, which counts as no.",
                fields=self._titles(unstated),
                n=len(unstated),
                features=self._layer.some(sorted({row for field in unstated for row in self._unstated[field]})),
            )
            caveat(feedback, self._layer.says(told))
        return {field: [bool(self._meanings[field].get(word)) for word in self._columns[field]] for field in clear}

    def _words(self, meaning: bool | None, fields: Collection[int]) -> set[str]:
        return {word for field in fields for word, own in self._meanings[field].items() if own is meaning}

    def _titles(self, fields: Collection[int]) -> list[str]:
        return [self._layer.fields[field].name() for field in fields]

    def _decide(self, words: set[str], meaning: bool, fields: Collection[int]) -> None:
        for field in fields:
            self._meanings[field].update(dict.fromkeys(words & self._meanings[field].keys(), meaning))

    def _settle_unknown_words(self) -> None:
        """Fields that share the same one or two words hold ticks. Beside YES_WORDS, a lone other word is no."""
        fields = [field for field in self._meanings if len(self._meanings[field]) <= 2]
        unclear = [field for field in fields if self._words(None, [field])]
        unknown, yes, no = (self._words(meaning, unclear) for meaning in (None, True, False))
        if len(unknown) == 1 and self._words(True, fields) & self._yes_words and not no:
            self._decide(unknown, False, unclear)
            return
        shared = sum(len(self._words(None, [field])) for field in unclear) > len(unknown)
        slots = len({re.sub(r"[\W_]*\d+$|[\W_]\w$", "", title) for title in self._titles(unclear)}) == 1
        if not ((shared and not slots) or self._asked_fields & set(unclear)) or len(unknown) > 2 or (yes and no):
            return
        if len(unknown) == 1 and (self._yes_words or no):
            self._decide(unknown, not self._yes_words, unclear)
        elif unknown:
            raise self._which_is_yes(unclear, sorted(unknown), sorted(yes) or ["yes"] * (len(unknown) == 1))

    def _which_is_yes(self, fields: list[int], unknown: list[str], known: list[str]) -> Exception:
        told = tr(
            "{fields} {n:holds|hold} “{words}”, which may mean yes or no. Set YES_WORDS to the word for yes: "
            "{choices}.",
            fields=self._titles(fields),
            n=len(fields),
            words=unknown,
            choices=tr(" or ").join(f"“{word}”" for word in [*unknown, *known[:1]]),
        )
        cures = [Cure({"YES_WORDS": word}, tr("“{word}” means yes", word=word)) for word in unknown]
        cures += [Cure({"YES_WORDS": word}, tr("“{word}” means no", word=unknown[0])) for word in known[:1]]
        return self._layer.error(told, *cures)

    def _refuse_unclear_ticks(self, field: int, beside_ticks: bool) -> None:
        meanings, column = self._meanings[field], self._columns[field]
        unclear = [row for row, word in enumerate(column) if word and meanings[word] is None]
        clear = sum(map(bool, column)) - len(unclear)
        likely = clear == len(unclear) or beside_ticks or field in self._asked_fields
        if clear > len(unclear) or (likely and any(says_yes(word, self._yes_words) for word in meanings)):
            raise self._layer.error(
                tr(
                    "“{field}” is neither yes nor no in {features}, such as “{value}”. Write yes, X or 1; "
                    "or no, 0 or nothing. Further words for yes go in YES_WORDS.",
                    field=self._layer.fields[field].name(),
                    features=self._layer.some(unclear),
                    value=str(self._layer.rows[unclear[0]][field]),
                )
            )

    def _settle_opposites(self, fields: list[int]) -> None:
        """Some marks mean yes alone, and no beside another."""
        yes = self._words(True, fields)
        crosses, stated = yes & (_CROSSES | _LETTER_X), self._yes_words
        if crosses & stated:
            self._decide(yes & {"o", *_CIRCLES} - stated, False, fields)
            return
        others = yes - crosses
        never_no = not self._words(False, fields) and all(
            self._columns[field].count("") == len(self._unstated[field]) for field in fields
        )
        if others & {"o", *_CIRCLES} or (others and others <= _CHECKS | stated and never_no):
            self._decide(crosses, False, fields)
        elif others & _CHECKS:
            self._decide(crosses & _CROSSES, False, fields)
        if yes & {"y", "ya"} and not yes & {"yes", "true"} and not self._words(False, fields) & {"n", "f", "nie"}:
            self._decide({"t", "tak"} - stated, False, fields)  # Indonesian
        # In Korea and Japan O and X always mean that; elsewhere X may be the tick.
        if yes == {"o", "x"} and not stated and max("".join(self._titles(fields))) < "\u2e80":
            raise self._which_is_yes(fields, ["o", "x"], [])


def _are_names(meanings: dict[str, bool | None], asked: set[str], alone: bool) -> bool:
    """Whether a field holds what MATERIAL asks for; or, with no MATERIAL, is a lone text of numbered kinds."""
    numbered = any(_NUMBER.fullmatch(word) and float(word.replace(",", ".")) > 1 for word in meanings)
    if asked:
        return bool(asked & meanings.keys()) and (numbered or None in meanings.values())
    return alone and numbered and False not in meanings.values()
