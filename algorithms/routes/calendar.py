"""Days of a cycle and times of day, as planners type them."""

import math
import re
from contextlib import suppress

from qgis.core import QgsProcessingException

from ...bridge.cures import stop
from ...i18n import tr
from ...layers.parameter_text import read_list

_WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_A_DAY = 24 * 60


def weekday(day: int) -> str:
    """Day 1 is a Monday."""
    return (tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun"))[(day - 1) % 7]


def names_weekdays(text: str) -> bool:
    return any(map(_place_in_week, re.findall(r"[^\W\d]+", text)))


def _place_in_week(word: str) -> int:
    word = word.casefold()
    fits = [day for day, name in enumerate(_WEEK, 1) if name.startswith(word.rstrip("s") or word) and len(word) > 1]
    return next(iter(fits or (day for day in range(1, 8) if weekday(day).casefold() == word)), 0)


def rest_days(text: str, days: int) -> list[int]:
    """ "6 7", "6-7, 13-14", or "Sat Sun" for every week of the cycle."""
    named = re.sub(r"[^\W\d]+\.?", lambda word: str(_place_in_week(word[0].rstrip(".")) or word[0]), text)
    try:
        found = read_list(re.sub(r"\band\b|&|\+", " ", named), "REST_DAYS")
    except QgsProcessingException:
        found = [0.5]
    if any(day % 1 for day in found) or (names_weekdays(text) and re.search(r"\d", text)):
        raise stop("REST_DAYS “{text}” is no list of days. Write their numbers, such as 6 7, or Sat Sun.", text=text)
    if not names_weekdays(text):
        return list(map(int, found))
    if days % 7:
        raise stop("REST_DAYS names days of the week, so DAYS must be whole weeks, such as 7 or 14. It is {n}.", n=days)
    return [day for day in range(1, days + 1) if (day - 1) % 7 + 1 in found]


def cycle_for(every: float, rest: str) -> tuple[int, int]:
    """The days and visits of whole weeks in which a site is emptied `every` so many days, or on each working day."""
    days, resting = 7 * math.ceil(every / 7), []
    with suppress(QgsProcessingException):  # if the rest days cannot be read, the tool will say so
        resting = rest_days(rest, days)
    return days, min(math.ceil(days / every), max(1, len(set(range(1, days + 1)).difference(resting))))


def time_of_day(text: str, parameter: str) -> float:
    """In minutes after midnight: "06:30", "630", "6:30 pm" or "6.5"."""
    typed = re.fullmatch(r"(\d{1,2}?)(?:[:.h]?([0-5]\d))?(?::00)?\s*(?:([ap])\.?m\.?|h)?", text.casefold())
    if typed and int(typed[1]) <= (12 if typed[3] else 24):
        hours = int(typed[1]) % 12 + 12 * (typed[3] == "p") if typed[3] else int(typed[1])
        return (60 * hours + int(typed[2] or 0)) % _A_DAY
    if re.fullmatch(r"\d\d?\.\d", text) and float(text) < 24:
        return float(text) * 60
    raise stop("{name} “{text}” is no time of day. Write it as 06:30.", name=parameter, text=text)


def clock(minutes: float) -> str:
    """As "06:30", also after midnight."""
    return "{:02}:{:02}".format(*divmod(round(minutes) % _A_DAY, 60))
