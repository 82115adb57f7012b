"""Floors, "Why here?" and the roll-out, in the panel."""

from hands import click_map, finish, layout_from, named, new_sites, open_ids, press, solve
from kit import words
from qgis import utils
from qgis.core import QgsLayoutItemLabel


def why_here(dock, point):
    utils.iface.mapCanvas().setCenter(point)
    utils.iface.mapCanvas().zoomScale(4000)
    dock.tabs.setCurrentIndex(dock.tabs.count() - 1)
    click_map(point)


def test_a_click_shows_the_next_best_plots_and_one_is_swapped_in(dock, project):
    before, site = solve(dock, COUNT=4), new_sites(project)[0]
    others = sorted(dock.store.layer(before, "ALTERNATIVES").getFeatures("site_no = 1"), key=lambda plot: plot["rank"])
    why_here(dock, site.geometry().asPoint())
    assert dock.why.title.text() == site["label"]
    assert dock.why.plots.count() == 3
    assert len(dock.why.marks.rings) == 4
    assert "only site in reach" in dock.why.story.text()
    assert dock.why.homes.numberOfVertices() > 0
    dock.why.plots.setCurrentRow(1)
    press(dock.why.swap)
    after = finish(dock)
    assert str(others[1]["other_id"]) in open_ids(after)
    assert str(site["site_id"]) not in open_ids(after)
    assert 0 <= before.result.values()["COVERED"] - after.result.values()["COVERED"] <= others[1]["loss"] + 1e-6
    assert dock.why.homes is None
    assert dock.why.marks.rings == []
    assert utils.iface.mapCanvas().mapTool() is not dock.why.tool


def test_a_plot_that_was_not_chosen_tells_its_cost_and_can_be_forced_in(dock, project):
    before = solve(dock, COUNT=4)
    plot = max(dock.store.layer(before, "UNCHOSEN").getFeatures(), key=lambda plot: plot["loss"])
    why_here(dock, plot.geometry().asPoint())
    assert "was not chosen" in dock.why.title.text()
    assert "fewer residents served" in dock.why.story.text()
    press(dock.why.swap)
    after = finish(dock)
    assert str(plot["site_id"]) in open_ids(after)
    assert 0 < before.result.values()["COVERED"] - after.result.values()["COVERED"] <= plot["loss"] + 1e-6


def test_a_site_sheet_prints_its_own_alternatives(dock, project):
    plan = solve(dock, COUNT=3)
    layout = layout_from(dock.result.sheets, project)
    layout.atlas().beginRender()
    layout.atlas().seekTo(1)
    text = " ".join(item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    layout.atlas().endRender()
    best = next(dock.store.layer(plan, "ALTERNATIVES").getFeatures("site_no = 2 AND rank = 1"))
    assert f"2a  {best['label']}, {best['distance']:,.0f} m away" in text
    assert "2c " in text
    assert "1a " not in text


def test_floors_are_typed_in_per_cent_and_their_cost_is_told(dock, project):
    assert not dock.form.inputs["DISTRICT_SHARE"].isVisible()
    dock.form.choose("DISTRICTS", named(project, "Districts"))
    dock.form.inputs["DISTRICT_SHARE"].setField("30")
    plan = solve(dock, COUNT=4)
    assert plan.parameters["DISTRICT_SHARE"] == "0.3"
    assert "All districts meet their minimums." in dock.result.verdict.text()
    dock.form.restore(plan.tool, plan.parameters)
    assert dock.form.inputs["DISTRICT_SHARE"].currentText() == "30 %"
    dock.form.restore(plan.tool, {**plan.parameters, "DISTRICT_SHARE": "0,4"})
    assert dock.form.inputs["DISTRICT_SHARE"].currentText() == "40 %"


def test_the_plan_on_the_map_is_put_in_order(dock, project, pages):
    sites = open_ids(solve(dock, COUNT=5))
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("rollout"))
    assert not dock.runner.go.isEnabled()
    dock.form.inputs["COUNTS"].setText("2, 2, 3")
    dock.form.inputs["PLAN_SITES"].setChecked(True)
    assert open_ids(solve(dock)) == sites
    assert [site["year"] for site in new_sites(project)] == [1, 1, 2, 2, 3]
    assert "No other order" in dock.result.verdict.text()
    press(dock.result.report)
    assert "The sites were given" in words(pages[0])
    dock.form.inputs["COUNTS"].setText("4, 1")
    solve(dock)
    assert [row["new_sites"] for row in named(project, "Year by year").getFeatures()] == [4, 1]
