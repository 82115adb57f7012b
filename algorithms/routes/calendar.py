"""Days of a cycle and times of day, as planners type them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDateTime, QLocale, QTime

from ...bridge.cures import stop
from ...engine.arrays import Floats
from ...i18n import LANGUAGES, language
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer
from ...layers.numbers import is_blank
from ...layers.parameter_text import read_list

_WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_A_DAY = 24 * 60


def weekday(day: int) -> str:
    """Day 1 is a Monday."""
    return _day_names(language(), (day - 1) % 7 + 1)[0].capitalize()


def _day_names(code: str, day: int) -> list[str]:
    """The short one and the long one."""
    forms = QLocale.FormatType.ShortFormat, QLocale.FormatType.LongFormat
    return [QLocale(code).standaloneDayName(day, form).rstrip(".").casefold() for form in forms]


def names_weekdays(text: str) -> bool:
    return any(map(_place_in_week, re.findall(r"[^\W\d]+", text)))


def in_this_language(text: str) -> str:
    """A list of days, with its weekdays in full."""
    days = listed_days(text, 7) if names_weekdays(text) else ()
    return ", ".join(QLocale(language()).standaloneDayName(day) for day in days) or text


def _place_in_week(word: str) -> int:
    word = word.casefold()
    fits = [day for day, name in enumerate(_WEEK, 1) if name.startswith(word.rstrip("s") or word) and len(word) > 1]
    return next(iter(fits or (day for code in LANGUAGES for day in range(1, 8) if word in _day_names(code, day))), 0)


def listed_days(text: str, days: int, parameter: str = "REST_DAYS") -> list[int]:
    """ "6 7", "6-7, 13-14", or "Sat Sun" for every week of the cycle."""
    named = re.sub(r"[^\W\d]+\.?", lambda word: str(_place_in_week(word[0].rstrip(".")) or word[0]), text)
    try:
        numbers = read_list(re.sub(r"\b(and|und|y|dan)\b|&|\+", " ", named), parameter)
    except QgsProcessingException:
        numbers = [0.5]
    if any(day % 1 for day in numbers) or (names_weekdays(text) and re.search(r"\d", text)):
        raise stop(
            "{name} “{text}” is not a list of days. Write their numbers, such as 6 7, or Sat Sun.",
            name=parameter,
            text=text,
        )
    if not names_weekdays(text):
        return list(map(int, numbers))
    if days % 7:
        raise stop(
            "{name} names days of the week, so DAYS must be whole weeks, such as 7 or 14. It is {n}.",
            name=parameter,
            n=days,
        )
    return [day for day in range(1, days + 1) if (day - 1) % 7 + 1 in numbers]


def cycle_for(every: float, rest: str) -> tuple[int, int]:
    """The days and visits of whole weeks in which a site is emptied `every` so many days, or on each working day."""
    days, resting = 7 * math.ceil(every / 7), []
    with suppress(QgsProcessingException):  # if the rest days cannot be read, the tool will say so
        resting = listed_days(rest, days)
    return days, min(math.ceil(days / every), max(1, len(set(range(1, days + 1)).difference(resting))))


def minutes_of(cell: Any) -> float | None:
    """After midnight, from "06:30", "630", "6:30 pm", "6.5" or a cell that holds a time. None if it is no time."""
    if isinstance(cell, (QTime, QDateTime)):
        return float((cell.time() if isinstance(cell, QDateTime) else cell).msecsSinceStartOfDay() / 60_000)
    text = as_text(cell).casefold()
    typed = re.fullmatch(r"(\d{1,2}?)(?:[:.h]?([0-5]\d))?(?::00)?\s*(?:([ap])\.?m\.?|h|uhr)?", text)
    if typed and int(typed[1]) <= (12 if typed[3] else 24):
        hours = int(typed[1]) % 12 + 12 * (typed[3] == "p") if typed[3] else int(typed[1])
        return 60 * hours + int(typed[2] or 0)
    return float(text) * 60 if re.fullmatch(r"\d\d?\.\d", text) and float(text) < 24 else None


def time_of_day(text: str, parameter: str) -> float:
    if (minutes := minutes_of(text)) is None:
        raise stop("{name} “{text}” is not a time of day. Write it as 06:30.", name=parameter, text=text)
    return minutes % _A_DAY


def times_in(layer: InputLayer, cells: Sequence[Any], name: str) -> Floats:
    """NaN where a cell is empty."""
    times = np.array([None if is_blank(cell) else minutes_of(cell) for cell in cells], float)
    unread = np.isnan(times) & ~np.array([is_blank(cell) for cell in cells], bool)
    layer.refuse(unread, "“{name}” is not a time of day in {features}. Write it as 08:00.", name=name)
    return times


def in_working_day(earliest: Floats, latest: Floats, first: float, last: float) -> tuple[Floats, Floats]:
    """Hours, with NaN for no limit, as they fall in shifts from `first` to `last`, which may run past midnight."""
    earliest, latest = (own + _A_DAY * ((own < first) & (own + _A_DAY <= last)) for own in (earliest, latest))
    overnight = latest < earliest
    since_last_night = overnight & (earliest > last)
    latest = np.where(overnight & ~since_last_night, latest + _A_DAY, latest)
    return np.where(since_last_night, 0, np.nan_to_num(earliest)), np.where(np.isnan(latest), np.inf, latest)


def clock(minutes: float) -> str:
    """As "06:30", also after midnight."""
    return "{:02}:{:02}".format(*divmod(round(minutes) % _A_DAY, 60))
