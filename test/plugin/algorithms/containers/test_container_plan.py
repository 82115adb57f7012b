"""A litre of either stream a person and day. A box holds 80 people at 10 days for 88 a year, or 40 at 20 for 51.5."""

import pytest
from dropsite.algorithms import small_tables
from dropsite.algorithms.containers import container_tables as tables
from kit import TEMPORARY, box, column, headless, layer, refusal, run, saved, words

STREAMS = "stream,kg_year,kg_m3,days,reach,share\nglass,365,1000,10 20,100,1\npaper,365,1000,20,100,0.5\n"
TYPES = "type,litres,area_m2,price,years,upkeep,lift_cost\nbox,1000,2,100,10,5,2\n"


@pytest.fixture
def given(tmp_path):
    return {
        "DEMAND": layer("Homes", [0, 500], people=[60, 30]),
        "WEIGHT": "people",
        "CANDIDATES": layer("Plots", [10, 510], code=["a", "b"]),
        "CANDIDATE_ID": "code",
        "STREAMS": saved(tmp_path / "streams.csv", STREAMS),
        "CONTAINER_TYPES": saved(tmp_path / "types.csv", TYPES),
        **dict.fromkeys(("CONTAINERS", "ORDER", "OVERFLOW"), TEMPORARY),
    }


def rows(source, *names):
    return list(zip(*(column(source, name) for name in names)))


def test_the_cheapest_containers_and_their_order(given, tmp_path):
    found = run("containerplan", given, REPORT=tmp_path / "r.html", SITE_COST=7)
    assert rows(found["CONTAINERS"], "site_id", "stream", "count", "days", "fill") == [
        ("a", "glass", 1, 10, pytest.approx(0.6)),
        ("a", "paper", 2, 20, pytest.approx(0.6)),
        ("b", "glass", 1, 20, pytest.approx(0.6)),
    ]
    assert rows(found["ORDER"], "stream", "count", "total") == [("glass", 2, 200), ("paper", 2, 200)]
    assert rows(found["SITES"], "streams", "cost_year", "n_paper") == [("glass;paper", 198, 2), ("glass", 58.5, 0)]
    assert rows(found["ASSIGNMENTS"], "status", "site_glass", "site_paper") == [
        ("served", "a", "a"),
        ("uncovered", "b", None),
    ]
    assert [found[name] for name in ("OBJECTIVE", "YEARLY_COST", "INVESTMENT", "COVERED", "STATUS")] == [
        256.5,
        256.5,
        400,
        60,
        "optimal",
    ]
    assert all(
        part in words(tmp_path / "r.html")
        for part in ("67 % of residents have containers for glass and paper", "2.85", "What to buy")
    )
    assert {"glass", "paper"} <= set(found["SITES"].styleManager().styles())


def test_the_starter_reaches_are_converted_to_minutes(given):
    del given["STREAMS"], given["CONTAINER_TYPES"]
    assert "within 2.5 min" in run("containerplan", given, UNIT=1, DEFAULT_SPEED=4.8)["log"]


def test_hubs_a_budget_and_the_curve(given):
    assert run("containerplan", given, TOGETHER=True)["YEARLY_COST"] == 294
    found = run("containerplan", given, BUDGET=200, BUDGETS="50, 110, 300", CURVE=TEMPORARY)
    assert found["OBJECTIVE"] == 60
    assert found["YEARLY_COST"] == 191
    assert column(found["CURVE"], "covered") == [0, 30, 90]


def test_a_budget_that_buys_nothing_or_too_little_is_told(given):
    assert "15 of the budget of 15 is not spent" in run("containerplan", given, BUDGET=15)["SUMMARY"]
    found = run("containerplan", given, REQUIRED="code = 'a'", BUDGETS="1, 300", CURVE=TEMPORARY)
    assert column(found["CURVE"], "budget") == [300]
    assert "no point for 1." in found["log"]


def test_the_panels_headings_mixed_shares_and_a_currency_sign(given, tmp_path):
    streams = "Stream;kg a person and year;kg/m3;Days between emptyings;Reach (m);Share to serve\n"
    streams += "glass;365;1000;10 20;100;100%\npaper;365;1000;20;100;0,5\n"
    tidy = run("containerplan", given)["YEARLY_COST"]
    given["STREAMS"] = saved(tmp_path / "s.csv", streams)
    given["CONTAINER_TYPES"] = saved(tmp_path / "t.csv", TYPES.replace(",100,", ",100 €,"))
    assert run("containerplan", given)["YEARLY_COST"] == tidy


def test_a_floor_counts_those_with_every_stream(given):
    wards = layer("Wards", [box(-50, -50, 200, 50), box(200, -50, 900, 50)])
    found = run("containerplan", given, DISTRICTS=wards, DISTRICT_SHARE=1, BY_DISTRICT=TEMPORARY)
    assert found["YEARLY_COST"] == 294
    assert found["FLOOR_COST"] == 51.5
    assert column(found["BY_DISTRICT"], "meets") == [1, 1]


@pytest.mark.parametrize(
    "today",
    [
        {"shapes": [0, 0, 0, 900], "kind": ["Glass", "paper", "paper", "oil"]},
        {"shapes": [0, 900], "kind": ["glass; paper", None]},
    ],
    ids=["rows", "lists"],
)
def test_todays_containers_are_used_first_and_their_overflow_is_told(given, today):
    bins = layer("Bins", today["shapes"], takes=today["kind"])
    found = run("containerplan", given, EXISTING=bins, MATERIALS="takes", EXISTING_LITRES=1000)
    assert rows(found["OVERFLOW"], "stream", "fill_today", "cure", "emptyings", "plan")[0] == (
        "glass",
        pytest.approx(1.2),
        "emptyings",
        36.5,
        "more emptyings",
    )
    assert found["INVESTMENT"] == (100 if len(today["shapes"]) == 4 else 200)


def test_containers_that_serve_none_of_the_homes_are_told(given):
    bins = layer("Bins", [0, 5000, 6000], takes=["glass"] * 3)
    found = run("containerplan", given, EXISTING=bins, MATERIALS="takes")
    assert "2 containers serve none of these homes, but add" in found["log"]


def test_todays_litres_are_their_own(given):
    bins = layer("Bins", [0, 0], takes=["glass", "paper"])
    found = run(
        "containerplan", given, EXISTING=bins, MATERIALS="takes", EXISTING_LITRES="if(\"takes\" = 'glass', 1400, 2000)"
    )
    assert rows(found["CONTAINERS"], "stream", "count", "bought", "litres")[1:] == [
        ("glass", 1, 0, 1400),
        ("paper", 2, 0, 2000),
    ]


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("STREAMS", STREAMS.replace("kg_m3", "density"), "the column “kg_m3” is missing"),
        ("STREAMS", STREAMS.replace("10 20", "weekly"), "in row 1 (glass), the column days is “weekly”"),
        ("STREAMS", STREAMS.replace("0.5", "50"), "in row 2 (paper), the column share is “50”"),
        ("STREAMS", STREAMS.replace("paper", "Glass"), "in row 2 (Glass)"),
        (
            "CONTAINER_TYPES",
            TYPES.replace("cost", "cost,streams").replace(",2\n", ",2,tins\n"),
            "row 1 (box), the column streams is “tins”",
        ),
        ("CONTAINER_TYPES", TYPES.replace("1000,2", "1000,20"), "the smallest, “box”, needs 20 m²"),
        ("CONTAINER_TYPES", TYPES.replace("1000,2", "1000 big,2"), "without its unit"),
        (
            "CONTAINER_TYPES",
            TYPES.replace("1000,2", "100,2"),
            "No site in reach can hold the glass of 1 home (ids 1)",
        ),
    ],
)
def test_a_fault_in_a_table_names_its_row(given, tmp_path, name, text, said):
    assert said in refusal("containerplan", given, **{name: saved(tmp_path / "faulty.csv", text)})


@pytest.mark.parametrize(
    ("cell", "days"),
    [
        ("3,5 7", [3.5, 7]),
        ("7,14", [7, 14]),
        ("3.5, 7; 14", [3.5, 7, 14]),
        ("3,5", [3.5]),
        ("1,2,5", [1, 2, 5]),
        (7, [7]),
    ],
)
def test_days_as_people_write_them(cell, days):
    table = small_tables.layer_of("Streams", [tables.STREAM_COLUMNS, ["glass", "1", "100", cell, "1", "85 %"]])
    (stream,), _ = tables.read_streams(table)
    assert stream.days == days
    assert stream.share == 0.85


def test_a_table_may_be_given_as_one_line(given):
    line = small_tables.as_line([row.split(",") for row in STREAMS.splitlines()])
    assert run("containerplan", given, STREAMS=line)["YEARLY_COST"] == 242.5


def test_the_starter_set_works_at_once_and_the_order_is_a_spreadsheet(town, tmp_path):
    layers = {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "WEIGHT": "people"}
    found = headless("containerplan", **layers, TIME_LIMIT=3, ORDER=tmp_path / "order.xlsx", REPORT=tmp_path / "r.html")
    assert sum(column(found["ORDER"], "total")) == found["INVESTMENT"] > 0
    assert "typical figures, not this town's" in words(tmp_path / "r.html")


def test_containers_of_unknown_size_are_not_said_to_overflow(given):
    found = run("containerplan", given, EXISTING=layer("Bins", [0, 500], materials=["glass;paper"] * 2))
    assert column(found["OVERFLOW"], "stream") == []
    assert found["INVESTMENT"] == 0
    assert "is not known (EXISTING_LITRES)" in found["CAVEATS"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"WEIGHT": None}, "WEIGHT"),
        ({"EXISTING_LITRES": 3.2}, "EXISTING_LITRES"),
        ({"EXISTING_LITRES": 1e13}, "EXISTING_LITRES"),
        ({"CONTAINER_TYPES": "type,litres,area_m2,price,years,upkeep,lift_cost | t,1000,1,1e308,0.1,0,0"}, "price"),
    ],
)
def test_figures_that_cannot_be_meant_stop_the_run(given, settings, words):
    assert words in refusal("containerplan", given, EXISTING=layer("Bins", [0], materials=["glass"]), **settings)


def test_a_decimal_comma_in_the_days_is_no_list(given, tmp_path):
    streams = saved(tmp_path / "s.csv", "stream;kg_year;kg_m3;days;reach;share\nglass;365;1000;3,50;100;1\n")
    assert set(column(run("containerplan", given, STREAMS=streams)["CONTAINERS"], "days")) == {3.5}


def test_a_type_serves_only_the_stream_that_its_column_names(given, tmp_path):
    text = TYPES.split()[0] + ",stream\nbell,1000,2,900,10,5,2,glass\nbox,1000,2,9,10,5,2,paper"
    found = run("containerplan", given, CONTAINER_TYPES=saved(tmp_path / "t.csv", text))
    assert rows(found["ORDER"], "stream", "type") == [("glass", "bell"), ("paper", "box")]


@pytest.mark.parametrize("size", [{"volume": ["2 m³"]}, {"litres": [500], "count": [4]}])
def test_todays_sizes_and_counts_are_read_from_their_fields(given, size):
    found = run("containerplan", given, EXISTING=layer("Bins", [0], materials=["glass"], **size))
    assert column(found["OVERFLOW"], "stream") == []
    assert "is not known" not in found["CAVEATS"]


def test_a_density_in_tonnes_is_named(given):
    assert "kg_m3" in refusal(
        "containerplan", given, STREAMS="stream,kg_year,kg_m3,days,reach,share | glass,23,0.3,14,200,0.8"
    )
