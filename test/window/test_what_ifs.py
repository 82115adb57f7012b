"""Arguing with a plan: what the panel shows, keeps and reuses from one run to the next."""

import itertools
import os

import pytest
from hands import ban, cells, click_map, finish, named, new_sites, open_ids, press, solve, start_a_long_run, until
from kit import column, engines, layer, line
from qgis import utils
from qgis.core import QgsCoordinateReferenceSystem, QgsExpressionContextUtils, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton


def test_a_ban_on_todays_container_bans_no_plot_beside_it(dock, project):
    spot = next(named(project, "Plots").getFeatures()).geometry().centroid().asPoint()
    beside = QgsPointXY(spot.x() + 6 * utils.iface.mapCanvas().mapUnitsPerPixel(), spot.y())
    bins = layer("Bins", [beside.asWkt()], crs=named(project, "Plots").crs().authid(), kind="Point")
    dock.form.choose("EXISTING", project.addMapLayer(bins))
    solve(dock, COUNT=1)
    press(dock.result.modes["banned"])
    click_map(beside)
    assert dock.tool.what_if.banned == []
    assert "one of today's sites" in dock.runner.state.text()
    click_map(spot)
    assert dock.tool.what_if.banned == [1]


def test_the_headline_has_today_and_a_what_if_marks_the_sites_in_and_out(dock, project):
    today = solve(dock, "evaluateplan").result.values()["COVERED_SHARE"]
    first = solve(dock, "maxcoverage", COUNT=3)
    assert (
        f"{100 * today:.1f} % → {100 * first.result.values()['COVERED_SHARE']:.1f} %".replace(".0", "")
        in dock.result.headline.text()
    )
    before = new_sites(project)
    assert [dock.result.table.item(0, cell).text() for cell in (0, 1)] == [
        before[0]["label"],
        f"{before[0]['gain']:,.0f}",
    ]
    ban(dock, before[0])
    solve(dock)
    places = [{site.geometry().asWkt(1) for site in own} for own in (before, new_sites(project))]
    marked = {kind: [ring for ring in dock.changes.rings if ring.kind == kind] for kind in ("in", "out")}
    assert len(marked["in"]) == len(places[1] - places[0])
    assert len(marked["out"]) == len(places[0] - places[1])
    assert before[0].geometry().asPoint() in [ring.place for ring in marked["out"]]
    for scale in (15_000, 60_000):
        utils.iface.mapCanvas().zoomScale(scale)
        utils.iface.mapCanvas().grab()
        tags = [ring.tag for ring in dock.tool.marks.rings + dock.changes.rings if not ring.tag.isNull()]
        assert len(tags) > 1
        assert not any(one.intersects(other) for one, other in itertools.combinations(tags, 2))


def test_ban_takes_the_selected_row_and_outlasts_another_question(dock, project):
    solve(dock, COUNT=3)
    refused = new_sites(project)[1]["site_id"]
    dock.result.table.selectRow(1)
    press(dock.result.modes["banned"])
    dock.form.choose("STUDY_AREA", None)
    assert solve(dock, "underservedregions", RADIUS=150).result.values()["REGION_COUNT"] == 10
    plan = solve(dock, "maxcoverage", RADIUS=300)
    assert len(plan.what_if.banned) == 1
    assert str(refused) not in open_ids(plan)
    assert "1 site was required or banned" in str(plan.result.page().points)


def test_only_the_armed_button_is_down_and_marks_follow_the_maps_crs(dock, project):
    def down():
        return [mode for mode, button in dock.result.modes.items() if button.isChecked()]

    solve(dock, COUNT=1)
    site = new_sites(project)[0]
    press(dock.result.modes["required"])
    ban(dock, site)
    assert down() == ["banned"]
    press(dock.result.modes["banned"])
    assert down() == []
    assert utils.iface.mapCanvas().mapTool() is not dock.tool
    press(dock.result.modes["added"])
    solve(dock)
    assert down() == []
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    (ring,) = dock.tool.marks.rings
    assert abs(ring.place.y()) < 90


def test_a_row_pans_to_its_site(dock, project):
    solve(dock, COUNT=3)
    dock.result.table.selectRow(1)
    assert utils.iface.mapCanvas().center().distance(new_sites(project)[1].geometry().asPoint()) < 1


def test_the_curve_starts_at_today_and_rings_the_plan_on_the_map(dock, project):
    solve(dock, COUNT=3)
    press(dock.scenarios.draw)
    finish(dock)
    points = dict(map(tuple, dock.store.curve.points))
    assert points[0] == pytest.approx(dock.store.shown.result.today.share)
    assert dock.scenarios.curve.ringed == [3, points[3]]
    ban(dock, new_sites(project)[0])
    share = solve(dock).result.values()["COVERED_SHARE"]
    assert dock.scenarios.curve.ringed == [3, share]
    assert share < points[3]
    solve(dock, RADIUS=200)
    assert dock.scenarios.curve.ringed is None


def test_scenarios_stand_beside_today_and_compare_the_walks_of_the_same_people(dock, project):
    for count in (1, 6):
        solve(dock, COUNT=count)
        press(dock.result.keep)
    table, homes = cells(dock.scenarios.table), named(project, "Assignments")
    walks = [int(own["Average trip"].removesuffix(" m")) for own in table.values()]
    mean = sum(map(float.__mul__, column(homes, "nearest"), column(homes, "weight"))) / sum(column(homes, "weight"))
    assert list(table) == ["Today", "Plan 1", "Plan 2"]
    assert walks[-1] == round(mean)
    assert walks[0] > walks[1] > walks[2]


def test_no_two_scenarios_have_one_name(dock):
    for _ in range(2):
        solve(dock, COUNT=1)
        press(dock.result.keep)
    dock.scenarios.picked.emit(0)
    press(dock.scenarios.remove)
    solve(dock)
    press(dock.result.keep)
    solve(dock)
    dock.scenarios.name.setText("Plan 2")
    press(dock.scenarios.keep)
    assert [plan.name for plan in dock.store.kept] == ["Plan 2", "Plan 3", "Plan 2 (2)"]
    unkept = solve(dock)
    dock.scenarios.picked.emit(0)
    press(dock.scenarios.remove)
    dock.scenarios.picked.emit(0)
    assert [plan.name for plan in dock.store.plans] == ["Plan 3", "Plan 2 (2)", unkept.name]


def test_solving_again_keeps_the_planners_styling_and_renews_the_rest(dock, project):
    solve(dock, COUNT=0)
    named(project, "Assignments").renderer().rootRule().children()[0].symbol().setColor(QColor("#123456"))
    named(project, "Sites").setLabelsEnabled(False)
    project.layerTreeRoot().findLayer(named(project, "Sites").id()).setItemVisibilityChecked(False)
    for count in (2, 3):
        solve(dock, COUNT=count)
        rules = {rule.label(): rule for rule in named(project, "Assignments").renderer().rootRule().children()}
        assert rules["Served today"].symbol().color().name() == "#123456"
        assert "Newly served" in rules
        sites = named(project, "Sites")
        assert not sites.labelsEnabled()
        assert not project.layerTreeRoot().findLayer(sites.id()).isVisible()
        assert sites.renderer().rootRule().children()[0].label().startswith("New site")
    named(project, "Assignments").styleManager().setCurrentStyle("Catchments")
    solve(dock, COUNT=4)
    assert named(project, "Assignments").styleManager().currentStyle() == "Catchments"
    assert len(project.mapLayersByName("Assignments")) == 1


def test_no_button_moves_whatever_happens(dock, project):
    def places():
        QTest.qWait(30)
        buttons = [*dock.result.findChildren(QPushButton), *dock.runner.findChildren(QPushButton)]
        return [(one.mapTo(dock, QPoint()), one.size()) for one in buttons if one.isVisible()]

    solve(dock, COUNT=3)
    seen = [places()]
    ban(dock, new_sites(project)[0])
    seen.append(places())
    solve(dock)
    seen.append(places())
    dock.runner.complain("A long complaint. " * 30)
    seen.append(places())
    start_a_long_run(dock)
    seen.append(places())
    press(dock.runner.stop)
    finish(dock)
    assert len(seen[0]) == 11
    assert [*seen[1:], places()] == [seen[0]] * 5


def test_the_truck_leaves_out_and_names_a_container_that_it_cannot_reach(dock, project):
    streets = [line((0, 0), (900, 0)), line((900, 0), (900, 600)), line((900, 600), (1500, 600))]
    given = {
        "DEMAND": layer("Homes", [(100, 9), (500, 9), (1400, 609)]),
        "CANDIDATES": layer("Plots", [(500, 5)]),
        "EXISTING": layer("Bins", [(100, 5), (800, 5), (1400, 605)], name=["West", "East", "Hilltop"]),
        "NETWORK": layer("Streets", streets, highway=["residential"] * 3, maxweight=[None, "7.5", None]),
    }
    project.addMapLayers(list(given.values()))
    QTest.qWait(50)
    for name, chosen in given.items():
        dock.form.choose(name, chosen)
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("coveringtour"))
    dock.form.inputs["COUNT"].setValue(1)
    press(dock.runner.go)
    assert dock.runner.stop.isEnabled()
    plan = finish(dock)
    assert plan.result.values()["COVERED"] == 3
    assert column(named(project, "Sites"), "stop").count(None) == 1
    assert "cannot get there: Hilltop." in dock.result.details.text()


def test_the_gaps_open_on_the_few_worst(dock, project):
    plan, regions = solve(dock, "underservedregions", RADIUS=150), named(project, "Regions")
    assert dock.result.table.rowCount() == 10
    assert dock.result.verdict.text()[:16] == "The 10 worst of "
    assert plan.result.values()["REGION_COUNT"] == 10
    assert utils.iface.mapCanvas().extent().contains(regions.extent())


def test_one_material_moving_sites_a_budget_and_districts(dock, project, pages):
    materials = dock.form.inputs["MATERIAL"]
    materials.setCurrentIndex(materials.findText("glass"))
    dock.form.choose("DISTRICTS", named(project, "Districts"))
    plan = solve(dock, BUDGET=15_000)
    assert "The budget is 15,000\xa0units." in dock.result.details.text()
    sites = named(project, "Sites")
    assert all("glass" in own for own in column(sites, "materials"))
    assert 0 < sum(filter(None, column(sites, "price"))) <= 15_000
    assert named(project, "Coverage by district").featureCount() == 4
    assert "district that is served worst" in " ".join(plan.result.summary())
    plan = solve(dock, BUDGET=0, COUNT=0, MAY_CLOSE=2)
    assert plan.result.values()["SITE_COUNT"] == 2
    assert named(project, "Sites to close").featureCount() == 2
    press(dock.result.report)
    assert "Coverage by district" in pages[0].read_text(encoding="utf-8")


def test_what_was_never_styled_turns_into_a_backdrop_and_the_rest_stays(dock, project):
    town, water = (
        project.addMapLayer(
            QgsVectorLayer(named(project, name).source(), "Area", "ogr", QgsVectorLayer.LayerOptions(False))
        )
        for name in ("Districts", "River")
    )
    styled = named(project, "Streets")
    plain = project.addMapLayer(QgsVectorLayer(styled.source(), "Plain", "ogr", QgsVectorLayer.LayerOptions(False)))
    colour, styles = plain.renderer().symbol().color(), styled.styleManager().styles()
    for streets in (styled, plain):
        dock.form.choose("NETWORK", streets)
        solve(dock, COUNT=1)
    assert styled.styleManager().styles() == styles
    assert plain.renderer().symbol().color().name() == "#d9d9d9"
    assert [area.renderer().symbol().color().alpha() for area in (town, water)] == [0, 255]
    plain.styleManager().setCurrentStyle("default")
    solve(dock)
    assert plain.renderer().symbol().color() == colour


def test_a_stop_offers_its_cure_as_a_click(dock, project):
    project.addMapLayer(homes := layer("Homes", [0, 10, 20], n=["800", "1.200", "900"]))
    project.addMapLayer(plots := layer("Plots", [5]))
    dock.form.take({"DEMAND": homes.id(), "CANDIDATES": plots.id(), "EXISTING": None, "NETWORK": None})
    dock.form.take({"WEIGHT": "n", "DISTRICTS": None})
    press(dock.runner.go)
    until(lambda: dock.runner.run is None)
    assert "may have decimals or thousands" in dock.runner.error.text()
    press(next(button for button in dock.runner.cures if "1200" in button.text().replace(",", "")))
    assert finish(dock).result.values()["COVERED"] == 2900
    assert not any(button.isVisible() for button in dock.runner.cures)


def test_a_what_if_gives_what_a_first_run_would_and_an_edit_is_not_missed(dock, project):
    def rows():
        return [(home.attributes(), home.geometry().asWkb()) for home in named(project, "Assignments").getFeatures()]

    homes = named(project, "Buildings")
    first = solve(dock, COUNT=2)
    (waiting,) = engines(os.getpid())
    ban(dock, new_sites(project)[0])
    second, served = solve(dock), rows()
    assert waiting not in engines(os.getpid())
    assert str(second.result.paper.caveats) == str(first.result.paper.caveats)
    dock.close()
    assert engines(os.getpid()) == []
    dock.show()
    assert solve(dock).result.values() == second.result.values()
    assert rows() == served
    row = next(named(project, "Assignments").getFeatures("status = 'served'")).id()
    homes.startEditing()
    homes.changeAttributeValue(row, homes.fields().indexOf("people"), homes.getFeature(row)["people"] + 1000)
    assert solve(dock).result.values()["COVERED"] == second.result.values()["COVERED"] + 1000
    homes.rollBack()
    assert solve(dock).result.values()["COVERED"] == second.result.values()["COVERED"]


def test_a_formula_sees_the_projects_variables_as_they_are_now(dock, project):
    plain = solve(dock, "evaluateplan").result.values()["COVERED"]
    dock.form.inputs["WEIGHT"].setExpression('"people" * @growth')
    for growth in (2, 3):
        QgsExpressionContextUtils.setProjectVariable(project, "growth", growth)
        assert solve(dock).result.values()["COVERED"] == growth * plain
