"""Rates from simulated logs with the faults that real ones have, and dates as people write them."""

import zlib

import numpy as np
import pytest
from dropsite_engine import InputError
from dropsite_engine.prepare import usage
from dropsite_engine.prepare.dates import days_of

FAULTS = ("none", "spikes", "stuck", "gaps", "saturated", "weekends", "echo", "all")


def simulated(random, step, faults, noise):
    """Half a year of levels, and the true share a day."""
    rate, hours = random.uniform(0.02, 0.16), np.arange(180 * 24)
    busy = np.where(hours // 24 % 7 > 4, 1.8, 1) if faults in ("weekends", "all") else 1
    inflow = random.gamma(20, 1, 180).repeat(24) * busy
    inflow *= rate / 24 / inflow.mean()
    level, now, due = np.zeros(len(hours)), 0.3, 0.8
    for hour in hours:
        now += inflow[hour]
        if now >= due:
            now, due = 0.0, random.uniform(0.55, 1.5 if faults in ("saturated", "all") else 0.95)
        level[hour] = min(now, 1)
    level = np.round(np.clip(level + random.normal(0, noise, len(level)), 0, 1), 2)
    day, level = hours[::step] / 24, level[::step]
    if faults in ("stuck", "all"):
        still = (day > 60) & (day < 95)
        level[still] = random.choice([level[still][0], 0, 1])
    if faults in ("spikes", "all"):
        spikes = random.random(len(day)) < 0.03
        level[spikes] = random.choice([0, 1, 2.55], spikes.sum())
    if faults == "echo" and step == 1:
        level[random.random(len(day)) < 0.4] = 0.5
    kept = np.ones(len(day), bool)
    if faults in ("gaps", "all"):
        kept = (random.random(len(day)) > 0.1) & ((day < 120) | (day > 140))
    return day[kept] + 19000, level[kept], rate


@pytest.mark.parametrize("faults", FAULTS)
@pytest.mark.parametrize("step", [1, 6, 24])
@pytest.mark.parametrize("is_distance", [False, True])
def test_fill_rates_are_recovered_within_a_tenth(faults, step, is_distance):
    random, errors = np.random.default_rng(zlib.crc32(f"{faults}{step}".encode())), []
    for noise in (0, 0.01, 0.02) * 3:
        day, level, rate = simulated(random, step, faults, noise)
        found = usage.of_distances(day, 160 * (1 - level), None, None) if is_distance else usage.of_levels(day, level)
        errors.append(found.rate / rate - 1)
    assert np.abs(errors).max() < 0.1, np.round(errors, 2)


@pytest.mark.parametrize("seed", range(20))
def test_weighings_with_lost_rows_slips_and_copies(seed):
    random = np.random.default_rng(seed)
    day = np.cumsum(random.integers(5, 12, 50) if seed % 2 else np.full(50, 7)).astype(float)
    kg = np.diff(day, prepend=0) * 40 * random.normal(1, 0.15, 50)
    kg[random.choice(50, 2)] *= 10
    kg[random.choice(50)] = 0
    rows = np.sort(np.append(np.flatnonzero((random.random(50) > 0.12) & ((day < 150) | (day > 210))), [3, 9]))
    assert usage.of_weighings(day[rows], kg[rows], None).rate == pytest.approx(40, rel=0.1)


def test_a_steady_container():
    found = usage.of_levels(np.arange(100.0), np.arange(100) % 10 * 0.05)
    assert found.rate == pytest.approx(0.05)
    assert found.emptyings.tolist() == list(range(10, 100, 10))
    assert found.safe_days == 20
    assert found.spread == pytest.approx(0, abs=1e-9)


def test_an_uneven_container_needs_emptying_sooner_than_its_mean_tells():
    level = np.concatenate([np.arange(10) * rate for rate in (0.02, 0.02, 0.09, 0.09) * 5])
    found = usage.of_levels(np.arange(200.0), level)
    assert found.safe_days < 0.7 / found.rate


@pytest.mark.parametrize(
    ("level", "fault"),
    [
        ([0.1, 0.2], "few"),
        ([0.4] * 90, "stuck"),
        (np.random.default_rng(1).random(300), "noisy"),
        ([2.55] * 9, "noisy"),
    ],
)
def test_what_cannot_be_judged(level, fault):
    found = usage.of_levels(np.arange(len(level), dtype=float), np.array(level))
    assert found.fault == fault
    assert found.rate is None


@pytest.mark.parametrize(
    ("text", "hour"),
    [
        *(
            (text, 0)
            for text in ("2024-03-25", "25.03.2024", "25.3.24", "25/03/2024", "3/25/2024", "20240325", "45376")
        ),
        *(
            (text, 0)
            for text in ("25-Mar-24", "March 25, 2024", "25. März 2024", "25 de marzo de 2024", "25 Maret 2024")
        ),
        *((text, 0) for text in ("2024年3月25日", "Mon 25/03/2024", "2024/3/25")),
        *((text, 18) for text in ("2024-03-25T18:00:00+01:00", "3/25/24 6:00 PM", "25.03.2024 18.00", "45376,75")),
        *((text, 18) for text in ("1711389600", "1711389600000", "202403251800", "25/03/2024, 18:00 Uhr")),
    ],
)
def test_dates(text, hour):
    assert days_of([text], 0)[0] == pytest.approx(19807 + hour / 24)


def test_one_date_tells_the_order_of_all_and_without_one_the_run_stops():
    assert np.diff(days_of(["01/02/2024", "13/02/2024"], 0)) == 12
    assert np.diff(days_of(["01/02/2024", "01/13/2024"], 0)) == 11
    assert np.diff(days_of(["01/02/2024", "01/03/2024"], 2)) == 1
    with pytest.raises(InputError, match="DATE_ORDER"):
        days_of(["01/02/2024", "01/03/2024"], 0)


def test_what_is_no_date():
    assert np.isnan(days_of(["", "soon", "12", "31.02.2024", "1970-01-01 00:00", "12:30"], 0)).all()
