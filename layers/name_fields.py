"""Which field tells a layer's features apart in words, and which one holds their street."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence

from .. import compat
from .ids import as_text
from .input_layer import InputLayer, plain_name

_NAME = re.compile(
    r"name|naam|navn|namn|nama|nimi|nazwa|n[aá]zev|nombre|(^|_)nome?(_|$)|bezeichn|denomin|label|title"
    r"|назв|名|이름|명$|^(location|place|lokasi|tempat|standort|ubicaci[oó]n|emplacement|locatie|lokalizacja)"
)
_CODE = re.compile(r"^((site|plot|standort)_?)?(code|kode?|c[oó]digo|ref|reference|kennung|nummer|number)$")
_PERSON = re.compile(
    r"owner|occup|tenant|resident|contact|person|holder|manager|head|chair|user|editor|(first|last|sur|family)_?name"
    r"|eigent|inhaber|(vor|nach)name|ansprech|propiet|propri[eé]t|titular|apellido|pemilik|penghuni|kepala|ketua|姓名|성명"
)
_LEADING_NUMBER = re.compile(
    r"^(?:(?:no|nr|n[°º]|flat|apt|unit|lot|#)\.?\s*)?\d(?!\d*(?:st|nd|rd|th)\b)[\w/-]*\s*", re.I
)
_FROM_NUMBER = re.compile(r"(?:\b(?:no|nr|n[°º]|nomor)\.?\s*|#\s*)?(?<!\d)\d(?!\d*(?:st|nd|rd|th)\b).*", re.I)
_POSTCODE = re.compile(r"^\d{4,5} \D+$")
_STREET = (
    *("street", "addr:street", "addr_street", "street_name", "streetname", "st_name", "road_name", "strasse", "straße"),
    *("strassenname", "straat", "straatnaam", "calle", "rue", "rua", "ulica", "vejnavn", "jalan"),
    *("address", "adresse", "adres", "direccion", "dirección", "indirizzo", "alamat"),
)
_HOUSE_NUMBER = (
    *("addr:housenumber", "housenumber", "house_number", "house_no", "number", "hausnummer", "hausnr", "hnr", "nr"),
    *("no", "huisnummer", "husnr", "numero", "número", "nomor"),
)
_LEAST_DISTINCT = 0.3  # of its filled cells, in a field of names: a chain's shops share theirs


def words_in(layer: InputLayer, index: int | None) -> list[str]:
    """A field's values on one line each, with "" for none."""
    if index is None:
        return [""] * len(layer)
    return [" ".join(as_text(cell).split()) for cell in layer.column(index)]


def site_names(layer: InputLayer, chosen: str, parameter: str) -> list[str]:
    """From the `chosen` field, or else from one that is called like a name and differs from site to site."""
    if chosen:
        return words_in(layer, layer.index(chosen, parameter))
    if layer.find("site_no") is not None and (index := layer.find("label")) is not None:  # an earlier plan
        return [word or other for word, other in zip(words_in(layer, index), words_in(layer, layer.find("name")))]
    if (index := layer.find("name")) is not None:
        return words_in(layer, index)
    columns = [words_in(layer, index) for index in _texts(layer) if _is_called_name(layer, index)]
    least = min(2, len(layer))
    telling = [words for words in columns if _distinct(words) >= max(least, _LEAST_DISTINCT * sum(map(bool, words)))]
    return max(telling, key=_distinct, default=[""] * len(layer))


def site_codes(layer: InputLayer, id_field: str) -> list[str]:
    """From the planner's id field, or else from one that is called like a code and has no value twice."""
    if id_field and id_field.casefold() not in ("fid", "site_id", "osm_id"):
        return words_in(layer, layer.find(id_field))
    called = (index for index, field in enumerate(layer.fields) if _CODE.search(plain_name(field.name())))
    columns = (words_in(layer, index) for index in called)
    return next((words for words in columns if 0 < _distinct(words) == sum(map(bool, words))), [""] * len(layer))


def area_names(layer: InputLayer, chosen: str = "", parameter: str = "") -> list[str]:
    """A different name for each feature: from the `chosen` field, or else from the text that best tells them apart."""

    def merit(index: int) -> tuple[bool, bool, int]:
        words = words_in(layer, index)
        wordy = sum(map(str.isalpha, "".join(words))) > sum(map(str.isdigit, "".join(words)))
        named = _is_called_name(layer, index)
        return wordy and _distinct(words) >= max(2, len(layer) / 2), named, _distinct(words)

    index = layer.index(chosen, parameter) if chosen else max(_texts(layer), key=merit, default=None)
    names = words_in(layer, index)
    seen = Counter(names)
    return [
        (name if seen[name] == 1 else f"{name} ({fid})") if name else str(fid) for name, fid in zip(names, layer.fids)
    ]


def street_field(layer: InputLayer) -> int | None:
    """Of places: the field that holds their street or address."""
    return next((index for index in map(layer.find, _STREET) if index in _texts(layer)), None)


def streets_in(layer: InputLayer, known: Collection[str]) -> list[str]:
    """Each place's street, never with a house number. A figure stays only in the name of a `known` street."""
    cells = words_in(layer, street_field(layer))
    if layer.find("addr:housenumber", "housenumber", "osm_id") is not None and layer.find(*_STREET[:3]) is not None:
        return cells
    streets = {cell: cell if cell in known else _without_number(cell) for cell in set(cells)}
    return [streets[cell] for cell in cells]


def addresses_in(layer: InputLayer, chosen: Sequence[str], parameter: str) -> list[str]:
    """Each home's street and house number, or "". Of one field with both, the parts that may name a person go."""
    if chosen:
        columns = [words_in(layer, layer.index(name, parameter)) for name in chosen]
        return [" ".join(filter(None, parts)) for parts in zip(*columns)]
    street = street_field(layer) if street_field(layer) is not None else layer.lookup("addr:street")
    number = layer.find(*_HOUSE_NUMBER) if layer.find(*_HOUSE_NUMBER) is not None else layer.lookup("addr:housenumber")
    if number is not None:
        return [
            f"{name} {own}" if name and own else ""
            for name, own in zip(words_in(layer, street), words_in(layer, number))
        ]
    return list(map(_street_and_number, words_in(layer, street)))


def _street_and_number(address: str) -> str:
    street, parts = _without_number(address), (part.strip() for part in address.split(","))
    kept = " ".join(
        part for part in parts if (street and street in part) or re.fullmatch(r"(?i)(no?r?\.? ?)?\d[\w/-]*", part)
    )
    return kept if street and kept != street else ""


def _without_number(address: str) -> str:
    """The street stands beside the number. The other parts may name a person or a house."""
    parts = [part.strip() for part in address.split(",")]
    numbered = [place for place, part in enumerate(parts) if re.search(r"\d", part) and not _POSTCODE.search(part)]
    bare = [_FROM_NUMBER.sub("", _LEADING_NUMBER.sub("", part)).strip(" -/(") for part in parts]
    if not numbered:
        return bare[0] if len(parts) == 1 else ""
    beside = [*numbered, numbered[0] - 1 if numbered[0] else min(1, len(parts) - 1)]
    return next(filter(None, (bare[place] for place in beside)), "")


def line_name_field(layer: InputLayer) -> int | None:
    """Of streets: the field, or the tag, that holds their names."""
    named = (index for index in _texts(layer) if _is_called_name(layer, index))
    return next((index for index in (layer.lookup("name"), street_field(layer), *named) if index is not None), None)


def line_names(layer: InputLayer, chosen: str) -> list[str]:
    """Each line's name, from the `chosen` field or else from that one."""
    return words_in(layer, layer.index(chosen, "STREET_NAME") if chosen else line_name_field(layer))


def _texts(layer: InputLayer) -> list[int]:
    """The fields of text, less those that name people."""
    return [
        index
        for index, field in enumerate(layer.fields)
        if field.type() == compat.TEXT and not _PERSON.search(plain_name(field.name()))
    ]


def _is_called_name(layer: InputLayer, index: int) -> bool:
    return bool(_NAME.search(plain_name(layer.fields[index].name())))


def _distinct(words: list[str]) -> int:
    return len(set(words) - {""})
