"""The cells of a CSV file as spreadsheets save it: any usual separator, a title, empty rows."""

import csv
import io
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

_SEPARATORS = "\t;|,"
_QUOTED = re.compile(r'(?<![^\t;|,\n ])"(?:[^"]|"")*"')
_SAMPLE = 200
_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe|gesamt|totaal|totale|jumlah|合計|總計):?")
# Some of these are names of places too.
_TOTAL_ABROAD = re.compile(
    r"(?i)(?:gesamtsumme|gesamtergebnis|insgesamt|zusammen|total g[ée]n[ée]ral|total geral|totaux|somme|suma|"
    r"totales|totali|totale complessivo|eindtotaal|som|razem|og[óo][łl]em|[łl][ąa]cznie|suma końcowa|"
    r"spolu|súčet|összesen|összeg|mindösszesen|végösszeg|ukupno|skupaj|skupno|i ?alt|totalt|summa|"
    r"yhteensä|kokku|kopā|iš viso|viso|iomlán|σύνολο|συνολο|итого?|всего|сумма|общо|всичко|укупно|разом|всього|toplam|"
    r"soma|somma|celkem|součet|celkom|sammanlagt|til sammen|jumlah total|"
    r"合计|总计|共计|总数|総計|[計计]|합\s*계|총\s*계|총합|계)\s*[:：]?"
)
_COORDINATE = re.compile(r"(?<!\d)\d{1,3}[.,]\d{4}|^\d{6,7}(?:[.,]\d+)?$")
_FORMULA = re.compile(r"\s*(?:[=@]|of:=|[+-](?![\d.,]*$))")
_DECLARED = re.compile(r'"?sep=(.)"?\s*?[\r\n]')
_LONGEST_CELL = 2**30  # a district's outline as WKT is far beyond Python's own limit


class RaggedRowError(ValueError):
    """The row with this number has more cells than the header, or a quote in it never closes."""


@dataclass(frozen=True)
class Cells:
    """Unique column names, rows as long as those, and the lines that are no data: titles and a total.

    `lines` has each row's number among the rows of the file, from 1. A spreadsheet has no `separator`.
    """

    header: list[str]
    rows: list[list[str]]
    others: list[str]
    lines: list[int]
    separator: str = ""


def _separator_of(text: str) -> str:
    """The one that the file declares, or else the one that its rows share."""
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    if declared := _DECLARED.match(text):
        return declared[1]
    sniffer, lines = csv.Sniffer(), _QUOTED.sub("", text[:500_000]).splitlines()
    sniffer.preferred = list(_SEPARATORS)  # the comma comes last, since it may be the decimal sign
    lines = [line for line in lines[:_SAMPLE] if any(sign in line for sign in _SEPARATORS)]
    for sample in (lines, lines[len(lines) // 2 :], lines[:1]):  # the rows below a title; or else the header
        with suppress(csv.Error):
            return sniffer.sniff("\n".join(sample).replace("'", "").replace('"', ""), _SEPARATORS).delimiter
    return ","


def split(text: str) -> tuple[list[list[str]], str]:
    """The rows, and their separator."""
    separator = _separator_of(text)
    text = unicodedata.normalize("NFC", text.rstrip("\x1a").replace("\0", ""))
    if declared := _DECLARED.match(text):
        text = '""\n' + text[declared.end() :].removeprefix("\n")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        rows.extend(reader)
    except csv.Error:
        raise RaggedRowError(len(rows) + 1) from None
    if rows and rows[-1] and rows[-1][-1].endswith(("\n", "\r")) and not text.rstrip().endswith('"'):
        raise RaggedRowError(len(rows))
    return rows, separator


def guarded(cell: Any) -> Any:
    """A cell that no spreadsheet takes for a formula. `tidy` takes the guard off again."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell, 1) else cell


def _is_total(row: list[str]) -> bool:
    first = next(filter(None, row))
    placed = all(row) and sum(len(_COORDINATE.findall(cell)) for cell in row) >= 2
    return bool(_TOTAL.fullmatch(first) or (_TOTAL_ABROAD.fullmatch(first) and not placed))


def tidy(rows: list[list[str]], separator: str) -> Cells:
    """Find the header: the first row that is about as full as those below it."""
    cleaned = ([_unguarded(cell.strip()) for cell in row] for row in rows)
    numbered = [(line, row) for line, row in enumerate(cleaned, 1) if any(row)]
    filled = [sum(map(bool, row)) for _, row in numbered[:_SAMPLE]]
    if not filled:
        return Cells([], [], [], [])
    usual = sorted(filled)[len(filled) // 2]
    top = next(
        index
        for index, count in enumerate(filled)
        if count >= usual or (count >= max(2, usual - 1, 0.7 * usual) and not numbered[index][1][0].startswith("#"))
    )
    header, body = numbered[top][1], numbered[top + 1 :]
    others = [row for _, row in numbered[:top]]
    if len(body) > 1 and _is_total(body[-1][1]):
        others.append(body.pop()[1])
    cells, lines = [], []
    for line, row in body:
        if any(row[len(header) :]):
            raise RaggedRowError(line)
        if row != header:
            cells.append(row if len(row) == len(header) else (row + [""] * len(header))[: len(header)])
            lines.append(line)
    used = [column for column, name in enumerate(header) if name or any(row[column] for row in cells)]
    names: list[str] = []
    for column in used:
        name = " ".join(header[column].replace("\ufeff", "").split()) or f"field_{column + 1}"
        names.append(f"{name}_{column + 1}" if name.casefold() in map(str.casefold, names) else name)
    if len(used) < len(header):
        cells = [[row[column] for column in used] for row in cells]
    return Cells(names, cells, [" ".join(filter(None, row)) for row in others], lines, separator)
