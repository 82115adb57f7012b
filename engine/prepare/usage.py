"""How fast a container fills, from its weighings or from its fill levels.

Either log is cut into *fillings*: stretches of time for which the amount that came in is known. The rate is their
amount over their days, so a gap, a stuck sensor or a full container costs evidence, but does not bend the rate.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Floats, Ints, Mask, firsts, totals
from ..records.readings import Usage

_ONE_ROUND_DAYS = 0.25  # weighings this near each other are of one emptying
_HEAVY, _LIGHT, _LONG = 3.5, 0.65, 1.5  # against the usual rate: a slip; and, after so long a wait, a lost weighing
_SPIKE, _DROP = 0.12, 0.08  # of the container: the least that counts as a spike, and as an emptying
_LEFT_OVER, _SURE_DROP = 0.6, 0.35  # of its level, that an emptying leaves at most; unless it takes so much
_SPIKE_DAYS, _MOST_NEIGHBOURS = 0.5, 12  # on each side, that a reading is compared with
_GAP_STEPS = 3.5  # usual steps between readings, and a day at least: an emptying may hide in so long a gap
_STUCK_DAYS, _STUCK_RISE = 4, 0.1  # a level that stays for so long, and should have risen by so much
_BAND, _ECHO = 0.02, 3  # of the container; and how many times as often as its neighbours an echo is read
_NEARLY_FULL = 0.8
_NOISY = 0.36  # of all steps, that fall clearly: pure noise has 0.4, and a skip that is emptied every third day 0.33
_RISK, _MOST_DAYS = 0.05, 365
_FEW_FILLINGS, _FAST = 4, 1.5  # fewer tell no spread, so a filling is then taken to be at most so many times as fast


def of_weighings(day: Floats, kg: Floats, full: float | None) -> Usage:
    """Each weighing has what came since the one before. Without `full`, the site holds the most that was weighed."""
    fresh = (firsts(day) | firsts(kg)) & (kg >= 0)
    day, kg = day[fresh], kg[fresh]
    first = np.diff(day, prepend=-np.inf) > _ONE_ROUND_DAYS
    day, kg = day[first], totals(first.cumsum() - 1, kg, int(first.sum()))
    unjudged = Usage(day, kg, np.zeros(len(day), bool), day, "few")
    if len(day) < 3:
        return unjudged
    wait, amount = np.diff(day), kg[1:]
    if not (usual := np.median(amount / wait)):
        return replace(unjudged, fault="no rise")
    ratio = np.maximum(amount / wait / usual, 1e-9)
    deviation = 1.48 * np.median(np.abs(np.log(ratio)))
    is_slip = (ratio > _HEAVY) & (amount > 2 * np.median(amount)) | (ratio < min(_LIGHT, np.exp(-3 * deviation)))
    sound = ~is_slip & ~((ratio < _LIGHT) & (wait > _LONG * np.median(wait)))
    found = replace(unjudged, is_used=np.append(sound[0], sound))
    return _judged(found, wait[sound], amount[sound], full or float(amount[sound].max()))


def of_distances(day: Floats, distance: Floats, full: float | None, empty: float | None) -> Usage:
    """Unless they are given, a full container reads 0, and an empty one what it usually reads after an emptying."""
    if empty is None:
        deepest = float(np.quantile(distance, 0.9)) or 1.0
        rough = of_levels(day, 1 - distance / deepest, np.inf)
        after = np.searchsorted(rough.day, rough.emptyings)
        if rough.fault or not len(after):
            return replace(rough, fault=rough.fault or "no depth", rate=None, spread=None, safe_days=None)
        before = rough.day[after] - rough.day[after - 1]
        start = rough.amount[after] - np.minimum(before, np.median(before)) / 2 * (rough.rate or 0)
        empty = deepest * (1 - float(np.median(start)))
    return of_levels(day, (empty - distance) / ((empty - (full or 0)) or 1))


def of_levels(day: Floats, level: Floats, margin: float = 0.3) -> Usage:
    """Levels are shares of the container. Those that lie beyond 0 or 1 by more than the `margin` are faults."""
    day, level = day[firsts(day)], level[firsts(day)]
    rows = np.flatnonzero((level >= -margin) & (level <= 1 + margin))
    unjudged = Usage(day, level, np.zeros(len(day), bool), day[:0], "few")
    if len(rows) < 4:
        return unjudged if len(day) < 4 else replace(unjudged, fault="noisy")
    if not np.ptp(level[rows]):
        return replace(unjudged, fault="stuck")
    step = float(np.median(np.diff(day[rows])))
    if np.mean(np.diff(level[rows]) < -0.1) > _NOISY and len(rows) > 20:
        return replace(unjudged, fault="noisy")
    width = int(np.clip(round(_SPIKE_DAYS / step), 1, _MOST_NEIGHBOURS))
    rows = rows[~_echoes(level[rows])] if width > 2 else rows
    rows = rows[~_spikes(level[rows], width)]
    rate, found = 0.0, unjudged
    for _ in range(3):  # the rate tells which still levels are stuck, and those hide some of the rate
        kept = rows[~_stuck(day[rows], level[rows], rate)]
        if len(kept) < 4:
            return replace(unjudged, fault="stuck")
        found = _by_fillings(unjudged, kept, step, width)
        rate = found.rate or 1.0
    return found


def _echoes(level: Floats) -> Mask:
    """The readings at a level that the sensor tells far more often than those around it: it sees a bar or a wall."""
    band = np.rint(level.clip(0, 1) / _BAND).astype(int)
    counts = np.bincount(band, minlength=round(1 / _BAND) + 1)
    around = np.median(sliding_window_view(np.pad(counts, 7, "reflect"), 15), axis=1)
    is_echo = (counts > _ECHO * around) & (counts > 0.02 * len(level)) & (np.count_nonzero(counts) > len(counts) / 3)
    is_echo[:4] = is_echo[-5:] = False  # an empty container and a full one do read the same again and again
    return np.asarray((np.convolve(is_echo, np.ones(3), "same") > 0)[band])


def _spikes(level: Floats, width: int) -> Mask:
    """The readings that leave a rising level and come back to it. Each is compared with so many on either side."""
    spikes = np.zeros(len(level), bool)
    falls = np.mean(np.diff(level) < -_SPIKE)
    for size in dict.fromkeys((width, 1, 3 if falls < 0.12 else 1)):
        kept = np.flatnonzero(~spikes)
        own = level[kept]
        sides = np.median(sliding_window_view(np.pad(own, size, "edge"), size), axis=1)
        before, after = sides[: len(own)], sides[size + 1 :]
        goes_on = after >= before - _DROP
        far = (own > np.maximum(before, after) + _SPIKE) | (own < np.minimum(before, after) - _SPIKE)
        spikes[kept[far & (goes_on | (width > 2))]] = True
    return spikes


def _stuck(day: Floats, level: Floats, rate: float) -> Mask:
    """The readings of a level that stays the same, although it should have risen by more than the log can tell."""
    first = firsts(level)
    run, begins = first.cumsum() - 1, np.flatnonzero(first)
    days = day[np.append(begins[1:], len(day)) - 1] - day[begins]
    rises = np.diff(level)[np.diff(level) > 0]
    grain = float(np.quantile(rises, 0.25)) if len(rises) else 0.0
    is_stuck = (days >= _STUCK_DAYS) & (days * rate > max(_STUCK_RISE, 3 * grain)) & (np.bincount(run) > 2)
    rise, wait = (np.diff(own, prepend=own[0]) for own in (level, day))
    has_filled_up = first & (level >= 0.99) & (rise <= 2 * rate * wait + grain)
    return np.asarray(is_stuck[run] & ~has_filled_up)


def _by_fillings(unjudged: Usage, rows: Ints, step: float, width: int) -> Usage:
    """From these readings, in which emptyings are still to be found."""
    day, level = unjudged.day[rows], unjudged.amount[rows]
    noise = 0.6 * float(np.median(np.abs(np.diff(level, 2)))) * (width > 1)
    windows = sliding_window_view(np.pad(level, width - 1, "edge"), 2 * width - 1)
    smooth = np.median(windows, axis=1)
    lag = min(width, 3)
    before, after = np.pad(smooth, (lag, 0), "edge")[: len(day)], np.pad(smooth, (0, lag - 1), "edge")[lag - 1 :]
    drop, floor = before - after, min(float(np.quantile(smooth, 0.02)), 0)
    falls = (drop > max(_DROP, 3 * noise)) & ((after - floor < _LEFT_OVER * (before - floor)) | (drop > _SURE_DROP))
    emptied = np.zeros(len(day), bool)
    for run in np.split(np.flatnonzero(falls), np.flatnonzero(np.diff(np.flatnonzero(falls)) > 1) + 1):
        emptied[run[np.argsort(level[run] - level[run - 1])[: 1 if width > 1 else None]]] = True
    gaps = np.diff(day, prepend=day[0]) > max(_GAP_STEPS * step, 1)
    top = float(np.quantile(smooth, 0.98))
    is_full = (smooth >= min(top, 1) - 2 * noise - 0.005) & (top > _NEARLY_FULL)
    found = replace(unjudged, emptyings=day[emptied])

    judged = []
    for full_counts in (0, 1):  # a full container tells only the least that came, so that may raise the rate alone
        is_used, stretches = np.zeros(len(unjudged.day), bool), []
        for own in np.split(np.arange(len(day)), np.flatnonzero(emptied | gaps)):
            own = own[: is_full[own].argmax() + full_counts] if is_full[own].any() else own
            if len(own) > 1:
                ends = own[: (size := max(min(width, len(own) // 6), 1))], own[-size:]
                stretches.append([np.median(values[ends[1]]) - np.median(values[ends[0]]) for values in (day, level)])
                is_used[rows[own]] = True
        days, amount = np.reshape(stretches, (-1, 2)).T
        judged.append(_judged(replace(found, is_used=is_used), days, amount, 1.0))
    return max(judged, key=lambda one: one.rate or 0)


def _judged(found: Usage, days: Floats, amount: Floats, full: float) -> Usage:
    """With the figures of these fillings."""
    if not len(days) or amount.sum() <= 0:
        return replace(found, fault="no rise" if len(days) else "few")
    rate = float(amount.sum() / days.sum())
    spread = float(np.sqrt(np.average((amount / days - rate) ** 2, weights=days)) / rate) if len(days) > 1 else None
    # The fillings are laid end to end, again and again, and an empty container is set out at many times.
    passed, gathered = (np.append(0, own.cumsum()) for own in (days, np.maximum(amount, 1e-9 * full)))
    starts = np.linspace(0, passed[-1], 500, endpoint=False)
    rounds, rest = np.divmod(np.interp(starts, passed, gathered) + full, gathered[-1])
    until_full = rounds * passed[-1] + np.interp(rest, gathered, passed) - starts
    safe = min(float(np.quantile(until_full, _RISK)), full / rate / (_FAST if len(days) < _FEW_FILLINGS else 1))
    safe_days = min(float(np.floor(10 * safe + 1e-6)) / 10, _MOST_DAYS)
    return replace(found, fault="", rate=rate, spread=spread, safe_days=safe_days, days=days.sum(), fillings=len(days))
