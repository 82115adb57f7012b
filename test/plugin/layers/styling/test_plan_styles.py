"""A plan opens styled."""

import pytest
from dropsite.layers.styling.palette import SITE_COLOURS
from kit import column, opened, run, street
from qgis.core import QgsExpressionContextUtils, QgsRenderContext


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
