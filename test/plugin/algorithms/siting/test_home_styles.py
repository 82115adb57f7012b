"""A plan opens styled by outcome, with its catchments as a second style."""

import pytest
from dropsite.layers.writing import second_styles
from dropsite.layers.writing.symbols import NEWLY_SERVED, SERVED_TODAY
from kit import TEMPORARY, column, layer, opened, run, street
from qgis.core import QgsExpressionContextUtils, QgsRenderContext


def colours(source):
    context, found = QgsRenderContext(), []
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(source))
    renderer = source.renderer().clone()
    renderer.startRender(context, source.fields())
    for feature in source.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(renderer.symbolsForFeature(feature, context)[0].color().name())
    renderer.stopRender(context)
    return found


def legend(source):
    return [item.label() for item in source.renderer().legendSymbolItems()]


@pytest.mark.parametrize("target", ["a.gpkg", "a.shp", "a.geojson", "all.gpkg|layername=homes", TEMPORARY])
def test_homes_open_by_outcome_and_can_be_switched_to_catchments(tmp_path, target):
    homes = target if target == TEMPORARY else f"{tmp_path}/{target}"
    found = run("maxcoverage", street(), EXISTING=layer("Today", [20]), COUNT=1, ASSIGNMENTS=homes)
    homes = opened(found["ASSIGNMENTS"])
    drawn = colours(homes)
    assert drawn[:4] == [SERVED_TODAY] * 2 + [NEWLY_SERVED] * 2
    assert len(set(drawn)) == 4
    assert legend(homes) == [
        "Served today",
        "Newly served",
        "Left out: no site in reach",
        "Left out: no candidate site in reach",
    ]
    second_styles.offer(homes)
    assert homes.styleManager().setCurrentStyle("Catchments")
    assert legend(homes) == ["Served within 100 m, a colour for each site", "Left out"]


def test_a_site_keeps_its_colour_from_plan_to_plan():
    plots = layer("Plots", [(x, y) for x in range(0, 2000, 210) for y in (-30, 40)])
    town = {"DEMAND": layer("Homes", list(range(0, 2000, 50))), "CANDIDATES": plots, "RADIUS": 120}
    seen = {}
    for settings in ({"COUNT": 3}, {"COUNT": 9}, {"COUNT": 6, "BANNED": "$id < 4"}):
        sites = run("maxcoverage", town, **settings)["SITES"]
        for site, colour in zip(column(sites, "site_id"), column(sites, "colour")):
            seen.setdefault(site, []).append(colour)
    assert max(map(len, seen.values())) > 1
    assert {len(set(own)) for own in seen.values()} == {1}
