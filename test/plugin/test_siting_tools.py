"""The siting tools' parameters and outputs, on a street worked out on paper."""

import pytest
from dropsite.layers.styling.palette import SITE_COLOURS
from kit import TEMPORARY, at, box, column, layer, line, opened, refusal, run, shapes, street
from qgis.core import QgsCoordinateReferenceSystem, QgsExpressionContextUtils, QgsRenderContext


def reprojected(source, crs):
    import processing

    return processing.run("native:reprojectlayer", {"INPUT": source, "TARGET_CRS": crs, "OUTPUT": TEMPORARY})["OUTPUT"]


def colours(source):
    source, context, found = opened(source), QgsRenderContext(), []
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(source))
    renderer = source.renderer().clone()
    renderer.startRender(context, source.fields())
    for feature in source.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(renderer.symbolsForFeature(feature, context)[0].color().name())
    renderer.stopRender(context)
    return found


def test_every_output_of_a_plan():
    found = run("maxcoverage", street(), COUNT=2, WEIGHT="people", LINES=TEMPORARY, SERVICE_AREAS=TEMPORARY)
    values = {
        "STATUS": "optimal",
        "OBJECTIVE": 12,
        "BOUND": 12,
        "GAP": 0,
        "SITE_COUNT": 2,
        "COVERED": 12,
        "MAX_COST": 70,
        "UNREACHABLE": 1,
    }
    assert {name: found[name] for name in values} == values
    assert (found["COVERED_SHARE"], found["MEAN_COST"]) == pytest.approx((12 / 21, (3 * 70 + 9 * 50) / 12))
    sites, homes = found["SITES"], found["ASSIGNMENTS"]
    assert [column(sites, name) for name in ("site_id", "role", "n_demand", "served", "price")] == [
        ["b", "c"],
        ["new"] * 2,
        [2, 1],
        [7, 5],
        [2, 4],
    ]
    assert column(homes, "status") == ["uncovered", "uncovered", "served", "served", "served", "unreachable"]
    assert column(homes, "site_id") == [None, None, "b", "b", "c", None]
    assert column(homes, "cost") == [None, None, 70, 50, 50, None]
    assert column(homes, "nearest") == [250, 200, 70, 50, 50, 1350]
    assert column(homes, "people") == [1, 2, 3, 4, 5, 6]
    assert [shape.length() for shape in shapes(found["LINES"])] == [70, 50, 50]
    assert [shape.area() for shape in shapes(found["SERVICE_AREAS"])] == pytest.approx([31416] * 2, rel=0.002)
    assert "A radius of 1,350 m would reach them" in found["log"]
    assert "proven optimal" in found["log"].lines[-2 if found["log"].lines[-1].startswith("Results") else -1]


def test_existing_and_required_sites():
    found = run("maxcoverage", street(), COUNT=1, EXISTING=layer("Today", [2010], note=["old"]), REQUIRED="code = 'c'")
    assert list(zip(column(found["SITES"], "site_id"), column(found["SITES"], "role"))) == [
        ("c", "required"),
        ("1", "existing"),
    ]
    assert (found["SITE_COUNT"], found["COVERED"], column(found["SITES"], "note")) == (1, 2, [None, "old"])


def test_ids_that_clash_between_candidates_and_existing_sites_are_told_apart():
    found = run("fewestsites", street(), CANDIDATE_ID=None, EXISTING=layer("Today", [2010]))
    assert column(found["SITES"], "site_id") == ["1", "2", "3", "E1"]


def test_a_site_that_adds_nothing_stays_shut():
    found = run("maxcoverage", street(), COUNT=3, RADIUS=600)
    assert (found["SITE_COUNT"], column(found["SITES"], "site_id")) == (1, ["b"])
    assert "Only 1 of the 3 new sites allowed opens" in found["log"]


@pytest.mark.parametrize(
    ("tool", "settings", "sites", "objective"),
    [
        ("maxcoverage", {"BUDGET": 3, "SITE_COST": "price"}, "ab", 4),
        ("maxcoverage", {"COUNT": 2, "MIN_SPACING": 200, "WEIGHT": "people < 5"}, "a", 3),
        ("maxcoverage", {"COUNT": 1, "DECAY": 1}, "a", 0.1 + 0.6 + 0.1),
        ("maxcoverage", {"COUNT": 1, "DECAY": 2, "HALF_USE_AT": 50, "WEIGHT": "people = 5"}, "c", 0.5),
        ("maxcoverage", {"COUNT": 2, "AVAILABILITY": 0.5}, "ab", 0.5 * 3 + 0.75),
        ("fewestsites", {"SITE_COST": "price * 10"}, "abc", 70),
        ("fewestsites", {"TARGET_SHARE": 0.5}, "a", 1),
        ("fewestsites", {"RADIUS": 600, "REDUNDANCY": 2, "WEIGHT": "people < 5"}, "ab", 2),
        ("fewestsites", {"RADIUS": 700, "CAPACITY": 3}, "ab", 2),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None}, "b", 250 + 200 + 70 + 50 + 450 + 1750),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None, "MINIMISE": 1}, "c", 1350),
    ],
)
def test_options(tool, settings, sites, objective):
    found = run(tool, street(), **settings)
    assert found["OBJECTIVE"] == pytest.approx(objective)
    if settings.get("DECAY") != 1 and "CAPACITY" not in settings:  # those two have ties
        assert "".join(column(found["SITES"], "site_id")) == sites


def test_moving_a_site():
    today = layer("Today", [-900, 2010], code=["idle", "busy"])
    found = run("maxcoverage", street(), COUNT=0, EXISTING=today, MAY_CLOSE=1, CLOSED=TEMPORARY)
    assert (column(found["SITES"], "site_id"), column(found["CLOSED"], "site_id"), found["CLOSED_COUNT"]) == (
        ["a", "busy"],
        ["idle"],
        1,
    )


def test_capacity_tiers_and_bins():
    settings = {
        "COUNT": 1,
        "WEIGHT": "people",
        "LOAD": "people / 10",
        "CAPACITY": 0.3,
        "INNER_RADII": "45",
        "BIN_SIZE": 0.1,
    }
    found = run("capacitatedcoverage", street(), **settings)
    assert column(found["ASSIGNMENTS"], "status")[:4] == ["served", "served", "full", "uncovered"]
    assert column(found["ASSIGNMENTS"], "tier")[:3] == [2, 1, None]
    assert [column(found["SITES"], name)[0] for name in ("load", "capacity", "fill", "bins")] == pytest.approx(
        [0.3, 0.3, 1, 3]
    )
    assert "0.3 more capacity is needed, most of it at these sites: a (0.3)" in found["log"]


def test_existing_sites_have_a_capacity_too():
    settings = {**street(), "COUNT": 0, "CAPACITY": "price", "EXISTING": layer("Today", [90], bins=[2])}
    assert "Today: CAPACITY “price” names a field that this layer lacks" in refusal("capacitatedcoverage", settings)
    assert run("capacitatedcoverage", settings, EXISTING_CAPACITY="bins")["COVERED"] == 2


@pytest.mark.parametrize(
    ("demand", "sites"), [("EPSG:4326", "EPSG:25833"), ("EPSG:3857", "EPSG:4326"), ("EPSG:25833", "EPSG:3857")]
)
def test_a_mix_of_crs(demand, sites):
    given = street()
    found = run(
        "fewestsites",
        given,
        DEMAND=reprojected(given["DEMAND"], demand),
        CANDIDATES=reprojected(given["CANDIDATES"], sites),
    )
    assert column(found["ASSIGNMENTS"], "cost")[:5] == pytest.approx([90, 40, 70, 50, 50], rel=0.001)
    assert found["SITES"].crs() == QgsCoordinateReferenceSystem(demand)


def test_polygons_and_multipoints_are_taken_at_their_centroid_and_keep_their_shape():
    homes = layer("Homes", [box(-10, -10, 10, 10)])
    found = run("fewestsites", DEMAND=homes, CANDIDATES=layer("Plots", [f"MULTIPOINT(({at(20)}), ({at(60)}))"]))
    assert (found["MAX_COST"], shapes(found["ASSIGNMENTS"])[0].area()) == (40, 400)
    assert shapes(found["SITES"])[0].asWkt() == f"Point ({at(40)})"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_files_open_styled(tmp_path, suffix):
    found = run("maxcoverage", street(), COUNT=2, SITES=tmp_path / f"s.{suffix}", ASSIGNMENTS=tmp_path / f"a.{suffix}")
    first, second = (SITE_COLOURS[number - 1] for number in column(found["SITES"], "colour"))
    drawn = colours(found["ASSIGNMENTS"])
    assert drawn[:2] == [first, first]
    assert second in drawn
    assert first != second
    assert drawn[5] not in SITE_COLOURS
    assert opened(found["SITES"]).labelsEnabled()


def test_layers_load_named_and_in_order(project):
    import processing

    outputs = dict.fromkeys(("SERVICE_AREAS", "SITES", "LINES", "ASSIGNMENTS"), TEMPORARY)
    for _ in range(2):
        processing.runAndLoadResults("dropsite:fewestsites", {**street(), **outputs})
    groups = project.layerTreeRoot().children()
    assert [group.name() for group in groups] == ["Fewest sites 2", "Fewest sites"]
    assert [node.name() for node in groups[0].children()] == ["Sites", "Assignments", "Lines to sites", "Service areas"]
    assert groups[0].children()[0].layer().labelsEnabled()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"DEMAND": layer("Nobody", [])}, "Nobody: the layer for DEMAND has no features"),
        (lambda: {"WEIGHT": "3 - people"}, "Homes: “3 - people” is negative in 3 features (ids 4, 5, 6). Correct them"),
        (
            lambda: {"DEMAND": layer("Homes", [0, 1], n=["1", "many"]), "WEIGHT": "n"},
            "Homes: “n” is not a number in 1 feature (id 2), such as “many”",
        ),
        (lambda: {"WEIGHT": "peple"}, "Homes: there is no field “peple” for WEIGHT. Choose one of: people"),
        (lambda: {"WEIGHT": "people *"}, "is no field, number or working expression"),
        (lambda: {"WEIGHT": -2}, "Type a number of 0 or more"),
        (lambda: {"WEIGHT": "people * 0"}, "is 0 everywhere"),
        (lambda: {"RADIUS": 0}, "must be more than 0"),
        (lambda: {"RADIUS": -5}, "must be a number of 0 or more"),
        (lambda: {"COUNT": None}, "Give the number of new sites"),
        (lambda: {"COUNT": 1.5}, "COUNT"),
        (
            lambda: {"CANDIDATES": layer("Plots", [0, 1], code=["a", "a"])},
            "Plots: the id field “code” has duplicate values (a)",
        ),
        (
            lambda: {"CANDIDATES": layer("Plots", [0, 1], code=["a", None])},
            "Plots: the id field “code” is empty in 1 feature",
        ),
        (
            lambda: {"NETWORK": layer("Roads", [line((0, 0), (9, 0))]), "COST_TABLE": layer("Costs", cost=[1])},
            "Travel can follow only one",
        ),
        (lambda: {"REQUIRED": "price > 1"}, "REQUIRED picks 2 sites, but COUNT is 1. Raise COUNT to 2"),
        (lambda: {"REQUIRED": "code"}, "REQUIRED is neither true nor false"),
        (
            lambda: {"CANDIDATES": layer("Plots", [0], crs="EPSG:25832", code=["a"])},
            "Homes and Plots lie nowhere near each other",
        ),
        (
            lambda: {"NETWORK": layer("Roads", [line((0, 9000), (9, 9000))])},
            "Homes and Roads lie nowhere near each other",
        ),
        (lambda: {"DEMAND": layer("List", n=[1])}, "List: this table has no geometry"),
        (lambda: {"DEMAND": "/nowhere/homes.gpkg"}, "cannot be opened"),
    ],
)
def test_bad_input_gets_one_clear_error(change, words):
    assert words in refusal("maxcoverage", {**street(), "COUNT": 1, **change()})
