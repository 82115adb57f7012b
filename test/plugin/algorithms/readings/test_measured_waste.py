"""Two containers that fill by 5 and by 10 per cent a day, in logs of every shape."""

from datetime import date, timedelta

import pytest
from kit import column, cures, refusal, run, saved, words

TOOL = "measuredwaste"
DAYS = [date(2024, 1, 1) + timedelta(day) for day in range(60)]
LEVELS = {"A": [5 * (day % 14) for day in range(60)], "B": [10 * (day % 7) for day in range(60)]}


def long(head="site,date,fill", row="{site},{day},{level}"):
    rows = [row.format(site=site, day=day, level=level) for site in LEVELS for day, level in zip(DAYS, LEVELS[site])]
    return "\n".join([head, *reversed(rows)])


LOGS = {
    "long": long(),
    "letter case": long().replace("A,2024-02", "a ,2024-02").replace("a ,2024-02-29", "A,2024-02-29"),
    "german": "Füllstände;;\n" + long("Standort;Datum;Füllstand", "{site};{day:%d.%m.%Y};{level},0 %"),
    "two columns for the time": long("day,time,bin,battery,fill_pct", "{day:%m/%d/%y},07:30,{site},3.6,{level}"),
    "a column for each site": "\n".join(
        ["date,A,B", *(f"{day:%d-%b-%y},{a},{b}" for day, a, b in zip(DAYS, *LEVELS.values()))]
    ),
    "a column for each date": "\n".join(
        ",".join(map(str, [name, *own])) for name, own in {"site": DAYS, **LEVELS}.items()
    ),
}


@pytest.mark.parametrize("shape", LOGS)
def test_any_shape_of_log(shape, tmp_path):
    found = run(TOOL, READINGS=saved(tmp_path / "log.csv", LOGS[shape]), KIND=1)["OUTPUT"]
    assert dict(zip(column(found, "site_id"), column(found, "fill_day"))) == pytest.approx({"A": 0.05, "B": 0.1})
    assert sorted(column(found, "emptyings")) == [4, 8]
    assert sorted(column(found, "safe_days")) == [10, 20]


def test_weighings_in_tonnes_by_stream_and_a_site_that_cannot_be_judged(tmp_path):
    rows = [f"<7>,{day},{stream},{t}" for day in DAYS[::7] for stream, t in (("glass", 0.07), ("paper", 0.14))]
    log = saved(
        tmp_path / "log.csv", "\n".join(["site,date,stream,weight_t", *rows, "8,2024-01-03,glass,1", "8,?,glass,2"])
    )
    found = run(TOOL, READINGS=log, REPORT=tmp_path / "r.html")
    assert column(found["OUTPUT"], "kg_year") == [pytest.approx(3650), pytest.approx(7300), None]
    assert column(found["OUTPUT"], "trust") == ["good", "good", "none"]
    assert "1 reading is left out" in found["CAVEATS"]
    assert "It has too few readings" in words(tmp_path / "r.html")
    assert "<7>" not in (tmp_path / "r.html").read_text()


def test_what_could_mean_two_things_stops_the_run(tmp_path):
    def asked(text, **more):
        return cures(TOOL, READINGS=saved(tmp_path / "log.csv", text), **more)

    assert asked(long("site,date,value")) == [{"KIND": 0}, {"KIND": 1}, {"KIND": 2}]
    assert asked(long("site,date,a,b", "{site},{day},{level},1")) == [{"VALUE_FIELD": "a"}, {"VALUE_FIELD": "b"}]
    assert asked("site,date,kg\nA,01/02/2024,5\nA,01/03/2024,5") == [{"DATE_ORDER": 1}, {"DATE_ORDER": 2}]
    assert {"FULL": 100} in asked("site,date,fill\nA,2024-01-01,1.75\nA,2024-01-02,7")
    assert "no column holds dates" in refusal(TOOL, READINGS=saved(tmp_path / "log.csv", "site,kg\nA,5"))


def test_blantyre(data):
    """The rates of the data's author are 0.0505 for BCA and 0.056 for Chigumula."""
    found = run(TOOL, READINGS=data / "readings/blantyre/Skip-fullness-blantyre-raw.csv", KIND=1, FULL=7)["OUTPUT"]
    rates = dict(zip(column(found, "site_id"), column(found, "fill_day")))
    assert len(rates) == 16
    for place, theirs in (("BCA", 0.0505), ("Chigumula", 0.056)):
        own = [rate for name, rate in rates.items() if name.startswith(place)]
        assert sum(own) / len(own) == pytest.approx(theirs, rel=0.2)
