"""Reports and layouts from the panel."""

import re

import pytest
from hands import ban, layout_from, named, new_sites, press, solve
from kit import degrees, words
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsMapRendererSequentialJob,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSizeF, QThreadPool
from qgis.PyQt.QtTest import QTest


def texts(layout):
    return " ".join(item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))


def test_the_report_is_made_when_asked_for_under_the_name_that_the_plan_has_then(dock, project, pages, tmp_path):
    plan = solve(dock, COUNT=2)
    dock.scenarios.name.setText("Thrifty")
    press(dock.scenarios.keep)
    press(dock.result.report)
    assert "REPORT" not in plan.files
    assert "Alderwick · Thrifty" in words(pages[0])
    assert f"With this plan, {100 * plan.result.values()['COVERED_SHARE']:.0f} %" in words(pages[0])
    assert "all 11,909 residents" in words(pages[0])
    assert "data:application/" not in pages[0].read_text(encoding="utf-8")

    project.write(str(tmp_path / "town.qgz"))
    (earlier := tmp_path / "dropsite-results" / "Alderwick-Thrifty.html").parent.mkdir()
    earlier.write_text("last year's")
    press(dock.result.report)
    assert pages[1] == earlier.with_name("Alderwick-Thrifty-2.html")
    assert (earlier.read_text()) == ("last year's")
    assert words(pages[1]) == words(pages[0])


def test_the_kept_scenarios_are_compared_in_a_report(dock, project, pages):
    solve(dock, COUNT=3)
    press(dock.result.keep)
    best, *others = new_sites(project)
    ban(dock, best)
    solve(dock)
    press(dock.result.keep)
    press(dock.scenarios.compare)
    text = " ".join(words(pages[0]).split())
    assert "2 scenarios serve" in text
    assert "Today Plan 1 Plan 2" in text
    assert f"Banned (1): {best['name']}" in text
    assert best["name"] in text.partition("Where they differ")[2]
    assert all(
        site["name"] in text.partition("In every scenario")[2].partition("Where they differ")[0] for site in others
    )
    assert pages[0].read_text(encoding="utf-8").count('class="map"') == 2


def test_a_layout_has_one_page_however_many_sites_and_is_not_stretched(dock, project, tmp_path):
    homes = degrees(*((12.5 + 0.004 * (n % 10), 55.7 + 0.002 * (n // 10)) for n in range(80)))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    project.addMapLayer(homes)
    QTest.qWait(50)
    for name, chosen in (("DEMAND", homes), ("CANDIDATES", homes), ("EXISTING", None), ("NETWORK", None)):
        dock.form.choose(name, chosen)
    solve(dock, COUNT=80, RADIUS=50)
    layout = layout_from(dock.result.one_page, project)
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=30)
    (chart,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    assert layout.pageCollection().pageCount() == 1
    assert chart.crs().authid() == "EPSG:32633"
    assert chart.extent().width() / chart.extent().height() == pytest.approx(
        chart.rect().width() / chart.rect().height()
    )
    assert 2260 < chart.extent().width() < 2700
    settings = QgsLayoutExporter.SvgExportSettings()
    settings.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
    QgsLayoutExporter(layout).exportToSvg(str(tmp_path / "page.svg"), settings)
    promised, listed = re.split(r"the first (\d+) of 80", (tmp_path / "page.svg").read_text(encoding="utf-8"))[1:]
    assert int(promised) == len(re.findall(r">\d+ · ", listed)) > 20


def test_a_layouts_map_is_drawn_in_the_designer_after_the_tools_thread_has_ended(dock, project):
    homes = project.addMapLayer(degrees((-60.5, -31.7), (-60.501, -31.7)))
    QTest.qWait(50)
    for name, chosen in (("DEMAND", homes), ("CANDIDATES", homes), ("EXISTING", None), ("NETWORK", None)):
        dock.form.choose(name, chosen)
    solve(dock, COUNT=1)
    (chart,) = (
        item for item in layout_from(dock.result.one_page, project).items() if isinstance(item, QgsLayoutItemMap)
    )
    QThreadPool.globalInstance().waitForDone()  # which ends the idle threads, as half a minute would
    job = QgsMapRendererSequentialJob(chart.mapSettings(chart.extent(), QSizeF(200, 160), 96, True))
    job.start()
    job.waitForFinished()
    assert len({job.renderedImage().pixel(x, 80) for x in range(200)}) > 1


def test_the_atlas_has_a_sheet_for_each_new_site_in_order(dock, project):
    solve(dock, COUNT=3)
    layout, sheets = layout_from(dock.result.sheets, project), []
    atlas = layout.atlas()
    atlas.beginRender()
    for place, site in enumerate(new_sites(project)):
        assert atlas.seekTo(place)
        (chart,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap) and item.atlasDriven())
        assert chart.extent().center().distance(site.geometry().asPoint()) < 1
        gain = f"after the sites with lower numbers: {site['gain']:,.0f} residents"
        sheets.append([site["label"] in texts(layout), gain in texts(layout)])
    assert atlas.count() == 3
    assert sheets == [[True, True]] * 3
    atlas.endRender()
    assert named(project, "Sites") is not atlas.coverageLayer()


def test_the_lists_are_a_spreadsheet_that_is_asked_for(dock, pages):
    solve(dock, COUNT=2)
    dock.result.lists.linkActivated.emit("")
    book = ogr.Open(str(pages[0]))
    assert book.GetLayerByName("New sites").GetFeatureCount() == 2
