"""The decimal sign of a whole table."""

import pytest
from kit import refusal, run, saved
from qgis.core import QgsVectorLayer


def weighed(path):
    return {"DEMAND": path, "EXISTING": path, "WEIGHT": "n"}


@pytest.mark.parametrize("weight", ["n", "n + 0"])
@pytest.mark.parametrize(
    ("text", "total"),
    [
        ('n,lon,lat\n800,15.0001,52.3\n"2,300",15.0002,52.3', 3100),
        ("n\tsize\tlon\tlat\n800\t2.5\t15\t52\n2,300\t3.5\t15\t52", 3100),
        ("n;lon;lat\n800;15,0001;52,3\n2.300;15,0002;52,3", 3100),
        ('n,lat lon\n800,"52.3001, 15.0001"\n"2,300","52.3002, 15.0002"', 3100),
        ("n;lon;lat\n8;15,0001;52,3\n2,300;15,0002;52,3", 10.3),
    ],
)
def test_the_files_decimal_sign_tells_thousands_from_decimals(text, total, weight, tmp_path):
    found = run("evaluateplan", weighed(saved(tmp_path / "homes.csv", text)), WEIGHT=weight)
    assert found["COVERED"] == pytest.approx(total)


@pytest.mark.parametrize(
    "text",
    [
        "n;lon;lat\n800;15.0001;52.3001\n2,300;15.0002;52.3002",
        "n;lon;lat\n800;15.0001;52.3001\n2.300;15.0002;52.3002",
        "n;lon;lat\n8;15.0001;52.3001\n2.300;15.0002;52.3002",
        "n;size;lon;lat\n8;2,5;15.0001;52.3\n2.345;3,5;15.0002;52.3",
    ],
)
def test_pasted_coordinates_do_not_show_the_decimal_sign(text, tmp_path):
    assert "“n” is ambiguous in 1 feature (id 2)" in refusal("evaluateplan", weighed(saved(tmp_path / "h.csv", text)))


def test_thousands_in_a_delimited_text_layer(tmp_path):
    path = saved(tmp_path / "homes.csv", 'n,lon,lat\n800,15.0001,52.3\n"2,300",15.0002,52.3\n')
    homes = QgsVectorLayer(f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326", "Homes", "delimitedtext")
    found = run("evaluateplan", weighed(homes))
    assert found["COVERED"] == 3100
    assert "“2,300” is read as 2300" in found["log"]


@pytest.mark.parametrize("weight", ["n", "n + 0"])
@pytest.mark.parametrize(
    ("cells", "separator", "stops"),
    [
        ("1.300 870 2.045", ",", True),
        ("900 1.125", ",", True),
        ("900 1.125", ";", True),
        ("1.500 2.250", ";", True),
        ("1.500 2.250", ",", False),
        ("2 1.125 0.5", ",", False),
        ("2 1.125 0.5", ";", False),
    ],
)
def test_points_that_may_mark_thousands_stop_the_run(cells, separator, stops, weight, tmp_path):
    text = "\n".join(["n,lon,lat", *(f"{cell},15.0001,52.3001" for cell in cells.split())]).replace(",", separator)
    given = {**weighed(saved(tmp_path / "homes.csv", text)), "WEIGHT": weight}
    if stops:
        assert "may have decimals or thousands" in refusal("evaluateplan", given)
        thousands = sum(int(cell.replace(".", "")) for cell in cells.split())
        assert run("evaluateplan", given, DECIMAL_SIGN=2)["COVERED"] == thousands
    found = run("evaluateplan", given, DECIMAL_SIGN=int(stops))
    assert found["COVERED"] == pytest.approx(sum(map(float, cells.split())))
