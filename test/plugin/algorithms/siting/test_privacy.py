"""What must stay off papers, out of logs and out of commands."""

import base64
import re
import zipfile
from xml.etree import ElementTree

import pytest
from dropsite.bridge.passwords import without_passwords
from dropsite.layers.name_fields import streets_in
from kit import layer, read, refusal, run, street
from osgeo import ogr

SECRETS = ("Widow Varga", "555-0199", "dialysis", "Baron Plot", "4711")


def private_town():
    homes = layer(
        "Homes",
        [0, 50, 2000],
        people=[1, 2, 3],
        occupant=["Widow Varga"] * 3,
        phone=["555-0199"] * 3,
        care=["dialysis"] * 3,
        address=["Widow Varga, Elm Street 4711"] * 3,
    )
    plots = layer("Plots", [20, 900], owner=["Baron Plot"] * 2)
    return {
        "DEMAND": homes,
        "CANDIDATES": plots,
        "EXISTING": layer("Today", [500], materials=["glass"]),
        "WEIGHT": "people",
        "RADIUS": 100,
    }


@pytest.mark.parametrize(
    "tool", ["maxcoverage", "evaluateplan", "comparescenarios", "containerplan", "rollout", "coveringtour"]
)
def test_no_paper_holds_a_homes_row_a_house_number_or_a_column_that_nobody_asked_for(tool, tmp_path):
    report = tmp_path / "report.html"
    run(
        tool,
        private_town(),
        COUNT=1,
        COUNTS="1",
        TIME_LIMIT=2,
        BANNED="owner = 'Baron Plot' AND $id = 2",
        REPORT=report,
    )
    page = report.read_text(encoding="utf-8")
    assert set(re.findall(r"data:([\w/+.-]+);base64", page)) <= {"image/png", "image/svg+xml", "image/jpeg"}
    charts = [base64.b64decode(chart).decode() for chart in re.findall(r'svg\+xml;base64,([^"]+)', page)]
    text = " ".join([re.sub(r'base64,[^"]+', "", page), *(re.sub("<[^>]*>", " ", chart) for chart in charts)])
    assert [secret for secret in SECRETS if secret in text] == []


@pytest.mark.parametrize(
    "address",
    [
        "postgres://dbname='town' host=db user='ann' password='Pw 123' table=\"homes\"",
        "/vsicurl/http://ann:Pw123@host/homes.geojson",
        "MSSQL:server=db;uid=ann;pwd=Pw123;tables=homes",
        "OCI:ann/Pw123@db:homes",
        "/vsicurl/https://ann.example/homes.geojson?api_key=Pw123",
    ],
)
def test_an_address_loses_its_password_and_nothing_else(address):
    cleaned = without_passwords(address)
    assert "123" not in cleaned
    assert "ann" in cleaned
    assert "homes" in cleaned


def test_an_error_has_no_password(tmp_path):
    address = f"spatialite://dbname='{tmp_path}/none.sqlite' user='ann' password='Pw123' table=\"homes\""
    assert "Pw123" not in refusal("fewestsites", street(), DEMAND=address)


def test_carried_columns_are_cleaned_for_a_spreadsheet(tmp_path):
    plots = layer("Plots", [0], name=["Mill\uffff\x07"], size=[float("nan")], parcel=["123456789012345678"])
    run("fewestsites", DEMAND=layer("Homes", [0]), CANDIDATES=plots, SPREADSHEET=(path := tmp_path / "lists.xlsx"))
    with zipfile.ZipFile(path) as book:
        for part in book.namelist():
            ElementTree.fromstring(book.read(part))
            assert b">nan<" not in book.read(part).lower()
    book = ogr.Open(str(path))
    (row,) = (row.items() for row in book.GetLayer(0))
    assert row["name"] == "Mill"
    assert row["parcel"] == "123456789012345678"


@pytest.mark.parametrize(
    "address",
    [
        "Ann Lee, Elm Road 17",
        "c/o Lee, Elm Road 17b, 8000 Town",
        "Rose Cottage, 17 Elm Road",
        "Elm Road, 17",
        "17, Elm Road",
    ],
)
def test_of_an_address_only_the_street_is_used(address):
    assert streets_in(read(layer("Homes", [0], address=[address])), ()) == ["Elm Road"]
