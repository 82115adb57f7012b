"""Yes and no, as people record them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import Any

from ..bridge.cures import Cure
from ..engine.messages import Note
from ..i18n import tr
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
_INITIALS = words_in("j s o")  # of ja, sí and oui. They could be codes of materials too
_CIRCLES, _CROSSES = words_in("○ ◯ 〇 ● ◎ ⭕"), words_in("× ✕ ✖ ✗ ✘ ❌ ☒")
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
_NOT_STATED = words_in(
    "na #na unknown notknown notstated nodata ka keineangabe unbekannt nvt onbekend inconnu nd sd sindatos desconocido "
    "brakdanych неизвестно tidakdiketahui 不明 未知 미상"
)


def is_not_stated(cell: Any) -> bool:
    """Whether a cell says that the answer is not known, as "k.A.", "n/a" and "?" do."""
    word = re.sub(r"[\s./_-]", "", _unaccented(cell)) if isinstance(cell, str) else ""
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
    if word in yes_words or word in _CIRCLES or word in _CROSSES:
        return True
    return bool(float(word.replace(",", "."))) if _NUMBER.fullmatch(word) else yes_or_no(word)


def read(layer: InputLayer, fields: list[int], yes_words: set[str], named: set[int]) -> dict[int, list[bool]]:
    """For those of `fields` that hold ticks and no lists, the rows that are ticked. MATERIAL has `named` some."""
    cells = {field: layer.column(field) for field in fields}
    fields = [field for field in fields if word_of(layer.fields[field].name()) not in map(word_of, cells[field])]
    words = {field: ["" if is_not_stated(cell) else word_of(cell) for cell in cells[field]] for field in fields}
    used = {field: set(words[field]) - {""} for field in fields}
    meanings = {word: meaning_of(word, yes_words) for word in set().union(*used.values())}
    unknown = {word for word, meaning in meanings.items() if meaning is None}
    if len(unknown) == 1 and (unknown <= _INITIALS or yes_words):  # beside the planner's yes, a lone word is no
        meanings.update(dict.fromkeys(unknown, unknown <= _INITIALS and not yes_words & meanings.keys()))
        unknown = set()
    shared = (
        sum(bool(seen & unknown) for seen in used.values()) > 1
        and len(unknown) <= 2
        and not _are_numbered(layer, fields)
    )
    beside_ticks = any(seen and not seen & unknown for seen in used.values())
    ticks = [
        field
        for field in fields
        if field in named
        or shared
        or (beside_ticks and used[field] - unknown)
        or 2 * sum(word in unknown for word in words[field]) <= sum(map(bool, words[field]))
    ]
    if unclear := sorted(unknown & set().union(*(used[field] for field in ticks))):
        raise _which_is_yes(layer, [field for field in ticks if used[field] & unknown], unclear)
    marks = {word for field in ticks for word in words[field]}
    yes = {word for word in marks if meanings.get(word) and not _NUMBER.fullmatch(word)}
    has_no = any(not meanings.get(word) for word in marks)
    meanings.update(dict.fromkeys(_opposites(layer, ticks, yes, yes_words, has_no), False))
    if unstated := sorted({row for field in ticks for row, cell in enumerate(cells[field]) if is_not_stated(cell)}):
        layer.caveat(
            "the ticks say neither yes nor no in {features}. That counts as no.", features=layer.some(unstated)
        )
    return {field: [bool(meanings.get(word)) for word in words[field]] for field in ticks}


def _are_numbered(layer: InputLayer, fields: list[int]) -> bool:
    """As "waste1" and "waste2" are, which hold names."""
    return len({re.sub(r"[\W_]*\d+$", "", layer.fields[field].name()) for field in fields}) == 1


def _opposites(layer: InputLayer, fields: list[int], yes: set[str], stated: set[str], has_no: bool) -> set[str]:
    """Those of the marks for `yes` that mean no beside the others, as a cross does beside a circle."""
    crosses = yes & {"x", *_CROSSES}
    in_far_east = any(max(layer.fields[field].name()) >= "\u2e80" for field in fields)
    if yes & stated:
        return set() if has_no else yes - stated
    if yes & _CIRCLES or ("o" in yes and in_far_east) or (yes & _CHECKS and crosses & _CROSSES):
        return crosses
    if yes == {"o", "x"} or (len(yes) == 2 and not has_no):  # as with Y and T, which in Indonesian are yes and no
        raise _which_is_yes(layer, fields, sorted(yes))
    return set()


def _which_is_yes(layer: InputLayer, fields: list[int], words: list[str]) -> Exception:
    told = Note(
        "{fields} {n:holds|hold} “{words}”, which may mean yes or no. Set YES_WORDS to the word for yes, or correct "
        "the table: yes, X or 1; or no, 0 or nothing.",
        fields=[layer.fields[field].name() for field in fields],
        n=len(fields),
        words=words,
    )
    cures = [Cure({"YES_WORDS": word}, tr("“{word}” means yes", word=word)) for word in words]
    if len(words) == 1:
        cures.append(Cure({"YES_WORDS": "yes"}, tr("“{word}” means no", word=words[0])))
    return layer.error(told, *cures)
