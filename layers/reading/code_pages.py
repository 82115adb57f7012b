"""Which code page some bytes are in: the one in which they read most like a language.

The libraries for this need paragraphs, where a list of sites has a few names, and QGIS brings none of them everywhere.
"""

from __future__ import annotations

import codecs
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from .languages import ALPHABETS, SCRIPTS, WESTERN, Language, Script

DEFAULT = WESTERN[0]
_WESTERN = [language for language in ALPHABETS.values() if DEFAULT in language.code_pages]

# All in bits. A larger value trusts that sign more, and forgives an untidy file less.
_NOT_DEFAULT = 5.0  # once a file: the lead that another code page needs
_SECOND_CHOICE = 3.0  # once a file: a language's rarer code pages
_OWN_LANGUAGE = 2.0  # once a word, in a list that mixes Western languages
_MIXED = 5.0  # once a file: UTF-8 beside another code page
_ASCII_LETTER = 4.3
_ACCENT = 3.0  # the same in all Latin alphabets, as only words that have one are judged
_USUAL_CHARACTER = 8.0
_LOAN_LETTER = 13.0  # a letter of a Western language in another
_FOREIGN = 19.0
_NO_CHARACTER = 32.0
_PUNCTUATION = 10.0
_ODD = 7.0  # each oddity of spelling
_WORDS = 200  # how many are judged

_SIGNS = "\u00a0–—‘’“”„«»°²³·…€£§©®´×½№ºª•™"
_RUN = re.compile(rb"[\x80-\xff][\x40-\xff0-9]{0,80}")  # ASCII's letters also serve as second bytes
_BEGINNING = re.compile(rb"[A-Za-z]*$")
_VOWELS = "aeiouyæøœıаеиоуыэюяієъαεηιουω"
_ODD_SHAPE = re.compile(r"[vc][VC]|[VC]{2}[vc]|[vcVC]\?+(?=[vcVC])|\?(?=\?)")
_NAMES = {"cp949": "CP949", "cp932": "Shift-JIS", "cp950": "Big5", "koi8_u": "KOI8-U", "mac_roman": "Mac-Roman"}


def words_of(data: bytes) -> list[bytes]:
    """Some different words that have bytes beyond ASCII."""
    runs = islice(_RUN.finditer(data), 100 * _WORDS)
    found = dict.fromkeys(_whole(data, run) for run in runs)
    return list(found)[:: len(found) // _WORDS + 1]


def _whole(data: bytes, run: re.Match[bytes]) -> bytes:
    beginning = _BEGINNING.search(data[max(0, run.start() - 12) : run.start()])
    return (beginning[0] if beginning else b"") + run[0]


def guess(words: list[bytes]) -> str:
    """The likeliest code page."""
    return _best(words)[1]


def is_mixed(in_utf8: list[bytes], others: list[bytes]) -> bool:
    """Whether the words that can be UTF-8 are likelier to be so than to be in the others' code page."""
    bits, code_page = _best(others)
    if code_page != DEFAULT and len(others) > 2 * len(in_utf8):  # in other scripts, a few words are UTF-8 by chance
        return False
    return _best(in_utf8, "utf-8")[0] + bits + _MIXED < _best([*in_utf8, *others])[0]


def label(code_page: str) -> str:
    """A name that people know, and Python too."""
    name = re.sub(r"^cp(?=125)", "Windows-", code_page.replace("iso8859_", "iso-8859-"))
    return _NAMES.get(code_page) or (name if name.startswith("Windows") else name.upper().replace("_", "-"))


def named(name: str) -> str | None:
    """Python's name for an encoding as people, QGIS or a .cpg file call it. It may be a superset."""
    name = re.sub(r"^(?:ansi|oem|windows|win|ms|cp|ibm)?[-_ ]*(?=\d{3,5}$)", "cp", name.strip().lower())
    name = re.sub(r"^cp8859", "iso8859_", name).replace("cp65001", "utf-8")
    try:
        found = codecs.lookup(name).name
        b"a".decode(found, "replace")
    except (LookupError, ValueError):
        return None
    wider = {"euc_kr": "cp949", "shift_jis": "cp932", "gb2312": "gb18030", "big5": "cp950", "iso8859-1": "cp1252"}
    return wider.get(found, found)


def _best(words: list[bytes], only: str = "") -> tuple[float, str]:
    return min(_readings(words, only), key=lambda reading: reading[0])


def _readings(words: list[bytes], only: str) -> Iterator[tuple[float, str]]:
    everything: list[Language | Script] = [*ALPHABETS.values(), *SCRIPTS.values()]
    for language in everything:
        for rank, code_page in enumerate([only] if only else language.code_pages):
            text = b" ".join(words).decode(code_page, "replace")
            bits = _in_alphabet(text, language) if isinstance(language, Language) else _in_script(text, language)
            yield bits + _NOT_DEFAULT * (code_page != DEFAULT) + _SECOND_CHOICE * bool(rank), code_page
    texts = (word.decode(only or DEFAULT, "replace") for word in words)
    yield sum(_OWN_LANGUAGE + min(_in_alphabet(text, own) for own in _WESTERN) for text in texts), only or DEFAULT


def _in_alphabet(text: str, language: Language) -> float:
    bits = sum(_letter_bits(letter, language) for letter in text)
    small = text.replace("İ", "i").lower()
    shape = "".join(map(_shape, text))
    odd = len(re.findall(language.odd, small)) + len(_ODD_SHAPE.findall(shape))
    if language.latin:
        odd += len(re.findall(r"[^\0-\x7f](?=[^\0-\x7f]{3})", text))
    else:
        odd += 2 * len(re.findall(r"[a-z](?=[\u0370-\u0fff])|[\u0370-\u0fff](?=[a-z])", small))
    # Vowels and consonants tend to take turns, and names to begin with a capital.
    turns = len(re.findall("v(?=c)|c(?=v)", shape.lower())) - len(re.findall("v(?=v)|c(?=c)", shape.lower()))
    uncapitalised = len(re.findall(r"(?<![vcVC])(?:[vc]|[VC]{2})", shape))
    return bits + _ODD * odd - 0.5 * turns + uncapitalised


def _in_script(text: str, script: Script) -> float:
    mixed = len(re.findall(r"[a-z](?=[^\0-\x7f])|[^\0-\x7f](?=[A-Za-z]?[a-z])|[A-Z](?=[ｦ-ﾟ])|[ｦ-ﾟ](?=[A-Z一-龥])", text))
    return sum(_character_bits(character, script) for character in text) + _ODD * mixed


@lru_cache(maxsize=2**14)
def _letter_bits(letter: str, language: Language) -> float:
    small = letter if letter == "İ" else letter.lower()
    groups = language.letters.split(" ")
    for rank, group in enumerate(groups):
        if small in group:
            total = sum(len(own) / 2**place for place, own in enumerate(groups))
            return math.log2(total) + rank + _ACCENT * language.latin
    loan = language.latin and any(small in own.letters for own in _WESTERN)
    if loan and not letter.isascii() and letter not in _SIGNS:
        return _LOAN_LETTER
    return _other_bits(letter)


@lru_cache(maxsize=2**14)
def _character_bits(character: str, script: Script) -> float:
    if character in script.usual:
        return _USUAL_CHARACTER
    code = int.from_bytes(character.encode(script.standard, "ignore"), "big")
    return next((bits for first, last, bits in script.tiers if first <= code <= last), _other_bits(character))


def _other_bits(character: str) -> float:
    if character.isascii():
        return 0 if character == " " else _ASCII_LETTER if character.isalnum() else _PUNCTUATION
    if character in _SIGNS:
        return _PUNCTUATION
    return _NO_CHARACTER if character == "\ufffd" or unicodedata.category(character)[0] == "C" else _FOREIGN


@lru_cache(maxsize=2**12)
def _shape(character: str) -> str:
    """Vowel or consonant in its case, "?" for a sign that does not stand within words, or else a space."""
    if not (character.islower() or character.isupper()) or character in "ºªµ":
        caseless = unicodedata.category(character) in ("Lo", "Mn")
        return " " if caseless or character.isascii() or character in "\u00a0’´·–—" else "?"
    kind = "v" if unicodedata.normalize("NFD", character.lower())[0] in _VOWELS else "c"
    return kind.upper() if character.isupper() and character != "ß" else kind
