"""The container plan in the panel."""

from dropsite.layers.writing.symbols import on_the_map
from hands import ban, finish, layout_from, named, new_sites, open_ids, press, solve, until
from kit import saved, words
from qgis.core import NULL, QgsExpression, QgsExpressionContextUtils, QgsLayoutItemLabel, QgsLayoutItemLegend
from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog


def ask(dock):
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("containerplan"))
    dock.form.inputs["TIME_LIMIT"].setValue(1)


def test_the_starter_plan_has_a_view_for_each_stream_a_what_if_and_papers(dock, project, pages):
    ask(dock)
    before, site = solve(dock), new_sites(project)[0]
    assert "SITE_COST" not in before.parameters
    assert dock.result.stream.count() == 4
    dock.result.stream.setCurrentIndex(2)
    dock.result.stream.activated.emit(2)
    ban(dock, site)
    after = solve(dock)
    assert str(site["site_id"]) not in open_ids(after)
    assert [named(project, name).styleManager().currentStyle() for name in ("Sites", "Assignments")] == ["paper"] * 2
    press(dock.result.report)
    assert "What to buy" in words(pages[0])
    layout = layout_from(dock.result.sheets, project)
    homes = layout.referenceMap().layers()[1].renderer().legendSymbolItems()
    assert not any("paper" in item.label() for item in homes)
    assert named(project, "Sites").styleManager().currentStyle() == "paper"
    layout.atlas().beginRender()
    layout.atlas().first()
    assert any(" days" in item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    legend = next(item for item in layout.items() if isinstance(item, QgsLayoutItemLegend))
    assert QgsExpression(on_the_map("1")).evaluate(legend.createExpressionContext()) in (None, NULL)
    layout.atlas().endRender()


def test_new_sites_show_their_name_from_close_by_and_else_their_number(dock, project):
    solve(dock, "containerplan", TIME_LIMIT=1)
    site, label = new_sites(project)[0], named(project, "Sites").labeling().settings().fieldName
    context = QgsExpressionContextUtils.createFeatureBasedContext(site, site.fields())
    shown = []
    for scale in (2000, 10_000, 100_000):
        context.lastScope().setVariable("map_scale", scale)
        shown.append(QgsExpression(label).evaluate(context))
    assert shown[:2] == [site["label"], 1]
    assert shown[2] == 1


def test_the_streams_are_edited_checked_and_loaded(dock, tmp_path):
    ask(dock)
    button = dock.form.inputs["STREAMS"]
    editor, ok = button.editor, button.editor.buttons.button(QDialogButtonBox.StandardButton.Ok)
    press(button)
    press(editor.add)
    editor.table.item(3, 1).setText("much")
    press(ok)
    assert editor.isVisible()
    assert "row 4 (organics), the column kg_year" in editor.complaint.text()
    editor.load(str(saved(tmp_path / "s.csv", "Share;Stream;kg_year;kg_m3;days;reach\n0,5;Glas;20,5;300;14;300\n")))
    press(ok)
    assert button.rows == [["Glas", "20.5", "300", "14", "300", "50 %", "glas", "", "", ""]]
    assert "Glas: " in " ".join(solve(dock).result.summary())


def test_the_curve_sets_cost_against_coverage_and_its_points_can_be_solved(dock):
    ask(dock)
    solve(dock)
    press(dock.scenarios.draw)
    finish(dock)
    points = dock.store.curve.points
    assert len(points) > 3
    assert points[0][1] < points[-1][1]
    assert dock.scenarios.curve.ringed is not None
    dock.scenarios.curve.picked.emit(int(points[1][0]))
    assert finish(dock).result.values()["YEARLY_COST"] <= points[1][0] == dock.form.inputs["BUDGET"].value()


def test_a_log_of_readings_becomes_the_plans_measured_amounts(dock, project, pages, tmp_path, monkeypatch):
    rows = [f"1,2024-03-{day:02},glass,70" for day in range(1, 30, 7)]
    log = saved(tmp_path / "log.csv", "\n".join(["site,date,stream,value", *rows]))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_, **__: (str(log), ""))
    ask(dock)
    press(dock.form.measure)
    until(lambda: dock.runner.cures)
    press(dock.runner.cures[0])
    finish(dock)
    assert "3,650 kg a year" in words(pages[0])
    assert dock.form.layer("MEASURED").name() == "Measured amounts"
    assert solve(dock).result.outcomes[0].measured == 1
