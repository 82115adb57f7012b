"""Units in the names of columns, and in cells."""

import pytest
from kit import TEMPORARY, column, layer, line, run


@pytest.mark.parametrize(
    "loads", [{"load_t": [4, 4, 4]}, {"Load (kg)": [4000] * 3}, {"load": ["4 t", "4000", "4,0 t"]}]
)
def test_a_load_is_read_in_its_unit(loads):
    stops = layer("Bins", [100, 200, 300], **loads)
    found = run("collectionroutes", STOPS=stops, DEPOT=layer("Yard", [0]), TRUCK_CAPACITY=9000, ROUTES=TEMPORARY)
    assert column(found["ROUTES"], "load") == [12_000]


@pytest.mark.parametrize("areas", [{"area_ha": [1.5, 0.01]}, {"area_sqft": [3000, 1000]}, {"Area m²": [300, 100]}])
def test_an_area_is_read_in_its_unit(areas):
    assert run("screencandidates", CANDIDATES=layer("Plots", [0, 100], **areas))["ACCEPTED_COUNT"] == 1


def test_a_speed_is_read_in_its_unit():
    road = layer("Roads", [line((0, 0), (1609.344, 0))], speed_mph=[30])
    ends = {"DEMAND": layer("Homes", [0]), "CANDIDATES": layer("Plots", [1609.344])}
    found = run("costmatrix", ends, NETWORK=road, SPEED_FIELD="speed_mph", UNIT=1)
    assert column(found["OUTPUT"], "cost") == [pytest.approx(2, rel=1e-3)]
