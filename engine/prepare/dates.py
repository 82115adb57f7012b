"""Dates and times as logs write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime
from functools import cache
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from ..records.readings import DATE_ORDERS

_TIME = re.compile(
    r"(?i)(?:T|\b)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?\s*(?:Z|UTC|GMT|uhr|wita?|wib|h)?"
    r"(?:\s?[+-]\d\d:?\d\d$|[+-]\d\d$)?|\s(\d{1,2})[.h](\d\d)(?:\.(\d\d))?$"
)
_FIGURES = re.compile(r"(?<![\d./-])(\d{1,2})([./ -])\s?(\d{1,2})\2\s?(\d{4}|\d\d)(?!\d)")
_PACKED = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)?Z?)?")
_EPOCH = datetime(1970, 1, 1)
_SPREADSHEET_EPOCH, _SECONDS_A_DAY = 25_569, 86_400
_FIRST_DAY, _LAST_DAY = 3650, 47_500  # 1980 and 2100: a clock that was never set tells of 1970


def days_of(texts: Sequence[str], order: int) -> Floats:
    """The days since 1970, by the clock on the wall; NaN for a text that is no date. `order` is in DATE_ORDERS."""
    days, written = np.full(len(texts), np.nan), {}
    for place, text in enumerate(texts):
        if packed := _PACKED.fullmatch(text):
            text = "{}-{}-{} {}:{}".format(*packed.groups("00"))
        if re.fullmatch(r"\d{5}([.,]\d+)?|\d{9,19}([.,]\d+)?", text):
            days[place] = _counted(float(text.replace(",", ".")))
        else:
            written[place], days[place] = _split(text)
    settled = DATE_ORDERS[order] or _order_of(set(written.values()))
    for place, date in written.items():
        days[place] += _day(date, "YMD" if re.match(r"\d{4}", date) else settled)
    return np.where((days > _FIRST_DAY) & (days < _LAST_DAY), days, np.nan)


def _counted(number: float) -> float:
    """A spreadsheet's days, or Unix time in seconds or in any of their thousandths."""
    if number < 1e5:
        return number - _SPREADSHEET_EPOCH
    while number > 1e10:
        number /= 1000
    return number / _SECONDS_A_DAY


def _split(text: str) -> tuple[str, float]:
    """The date, and the share of the day that has passed."""
    if (time := _TIME.search(text)) is None:
        return text, 0.0
    hour, minute, second = (int(part or 0) for part in (time.groups()[:3] if time[1] else time.groups()[4:]))
    if time[4]:
        hour = hour % 12 + 12 * (time[4].lower() == "p")
    return (text[: time.start()] + text[time.end() :]).strip(" ,"), (hour + minute / 60 + second / 3600) / 24


def _order_of(dates: set[str]) -> str:
    """Of day and month, in those dates that are all figures. With full stops between, the day comes first."""
    found = list(filter(None, map(_FIGURES.search, sorted(dates))))
    firsts, lasts = ({int(date[part]) for date in found} for part in (1, 4))
    if len(lasts) > 12 and max(lasts) <= 31 and len(firsts) < len(lasts):
        return "YMD"
    by_day, by_month = (sum(int(date[part]) > 12 for date in found) for part in (1, 3))
    if max(by_day, by_month) > 20 * min(by_day, by_month):
        return "DMY" if by_day > by_month else "MDY"
    if by_day:
        raise InputError("Some dates have the day first, and others the month. Write them all in one way.")
    if unclear := next((date for date in found if int(date[1]) != int(date[3]) and date[2] != "."), None):
        error = InputError(
            "In “{date}”, it is not clear which part is the day and which the month. Set DATE_ORDER.", date=unclear[0]
        )
        raise error.cured_by(DATE_ORDER=1).cured_by(DATE_ORDER=2)
    return "DMY"


@cache
def _day(date: str, order: str) -> float:
    parsed = _parser(order).get_date_data(date).date_obj if sum(map(str.isdigit, date)) > 2 else None
    return np.nan if parsed is None else float((parsed.replace(tzinfo=None) - _EPOCH).days)


@cache
def _parser(order: str) -> Any:
    from dateparser import DateDataParser  # slow to load

    settings = {"DATE_ORDER": order, "STRICT_PARSING": True, "PARSERS": ["absolute-time"]}
    return DateDataParser(settings=settings, try_previous_locales=True)
