"""The cells of a CSV file as spreadsheets save it: any usual encoding and separator, a title, empty rows."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import islice
from typing import Any

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEPARATORS = "\t;,|"
_SAMPLE = 200
_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe|gesamt|totaal|totale|jumlah|合計|總計):?")
_FORMULA = re.compile(r"\s*(?:[=@]|of:=|[+-](?![\d.,]*$))")
GUESSED_ENCODING = "cp1252"


class RaggedRowError(ValueError):
    """A row has more cells than the header, or a quote in it never closes."""

    def __init__(self, line: int) -> None:
        super().__init__(line)
        self.line = line


@dataclass(frozen=True)
class Cells:
    """Unique column names, rows as long as those, and the lines that are no data: titles and a total."""

    header: list[str]
    rows: list[list[str]]
    others: list[str]


def decode(data: bytes) -> tuple[str, str]:
    """The text, and its encoding. What is marked as nothing and is not UTF-8 is taken as Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data[:400].count(0) > len(data[:400]) / 8:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError:
        mended = data.decode(encoding, "replace")
        if encoding != "utf-8" or len(re.findall("[\xa0-\ufffc]", mended)) > 2 * mended.count("\ufffd"):
            return mended, encoding  # a stray byte
        return data.decode(GUESSED_ENCODING, "replace"), GUESSED_ENCODING


def split(text: str) -> list[list[str]]:
    """Rows of cells, by the separator that gives the most rows of one width."""
    text = unicodedata.normalize("NFC", text.rstrip("\x1a").replace("\0", ""))
    if declared := re.match(r'"?sep=(.)"?\s*?[\r\n]', text):
        separator, text = declared[1], "\n" + text[declared.end() :].removeprefix("\n")
    else:
        separator = max(_SEPARATORS, key=lambda separator: _evenness(text[:500_000], separator))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        rows.extend(reader)
    except csv.Error:
        raise RaggedRowError(len(rows) + 1) from None
    if rows and rows[-1] and rows[-1][-1].endswith(("\n", "\r")) and not text.rstrip().endswith('"'):
        raise RaggedRowError(len(rows))
    return rows


def _evenness(text: str, separator: str) -> float:
    """Decimal commas can make the rows look even too, but never the header."""
    try:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        rows = [row for row in islice(reader, _SAMPLE) if len(row) > 1]
    except csv.Error:
        return 0
    headed = any(any(map(str.isalpha, "".join(row))) or not row[0] for row in rows[:10])
    even = max(Counter(map(len, rows)).values(), default=0)
    stray_quotes = sum(any(cell.count('"') % 2 for cell in row) for row in rows)
    return (even - stray_quotes / 2) * headed


def guarded(cell: Any) -> Any:
    """A cell that no spreadsheet takes for a formula. `tidy` takes the guard off again."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell, 1) else cell


def tidy(rows: list[list[str]]) -> Cells:
    """Find the header: the first row that is about as full as those below it."""
    cleaned = ([_unguarded(cell.strip()) for cell in row] for row in rows)
    numbered = [(line, row) for line, row in enumerate(cleaned, 1) if any(row)]
    filled = [sum(map(bool, row)) for _, row in numbered[:_SAMPLE]]
    if not filled:
        return Cells([], [], [])
    usual = sorted(filled)[len(filled) // 2]
    top = next(
        index
        for index, count in enumerate(filled)
        if count >= usual or (count >= max(2, usual - 1, 0.7 * usual) and not numbered[index][1][0].startswith("#"))
    )
    header, body = numbered[top][1], numbered[top + 1 :]
    others = [row for _, row in numbered[:top]]
    if len(body) > 1 and _TOTAL.fullmatch(next(filter(None, body[-1][1]))):
        others.append(body.pop()[1])
    for line, row in body:
        if len(row) > len(header) and any(row[len(header) :]):
            raise RaggedRowError(line)
    cells = [
        row if len(row) == len(header) else (row + [""] * len(header))[: len(header)]
        for _, row in body
        if row != header
    ]
    used = [column for column, name in enumerate(header) if name or any(row[column] for row in cells)]
    names: list[str] = []
    for column in used:
        name = " ".join(header[column].replace("\ufeff", "").split()) or f"field_{column + 1}"
        names.append(f"{name}_{column + 1}" if name.casefold() in map(str.casefold, names) else name)
    if len(used) < len(header):
        cells = [[row[column] for column in used] for row in cells]
    return Cells(names, cells, [" ".join(filter(None, row)) for row in others])
