"""The job that turns a log of weighings or fill readings into each site's amount."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats, Ints, Mask
from ..record import Record
from .wire import Job

WEIGHED, PER_CENT, DISTANCE = range(3)  # what a log's values are
DATE_ORDERS = ("", "DMY", "MDY", "YMD")


@dataclass(frozen=True, eq=False)
class Usage(Record):
    """What one site's log tells. Amounts are kg for weighings, and otherwise shares of the container.

    Attributes:
        day, amount, is_used: each reading's days since 1970, its value, and whether the rate rests on it.
        emptyings: their days.
        fault: why there is no rate: "few", "stuck", "noisy", "no depth" or "no rise"; or "".
        rate: the amount a day, over the `days` that could be used.
        spread: the standard deviation of the rate from one filling to the next, as a share of it.
        safe_days: in so many days the container gets full in only one case of twenty.
        fillings: how many of those the rate rests on.
    """

    day: Floats
    amount: Floats
    is_used: Mask
    emptyings: Floats
    fault: str = ""
    rate: float | None = None
    spread: float | None = None
    safe_days: float | None = None
    days: float = 0.0
    fillings: int = 0


@dataclass(frozen=True, eq=False)
class ReadingsAnswer(Record):
    """`undated` has the places of the times that are no dates."""

    sites: list[Usage]
    undated: Ints


@dataclass(frozen=True, eq=False)
class ReadingsJob(Job[ReadingsAnswer]):
    """Each reading has its `site`, its `value`, and as its `time` a place among the `times`, which are as written.

    `full` and `empty` are the readings of such a container, where those are known.
    """

    times: list[str]
    date_order: int
    n_sites: int
    site: Ints
    time: Ints
    value: Floats
    kind: int
    full: float | None
    empty: float | None
