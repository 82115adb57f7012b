"""A plan that stays put from one objection to the next, and the settings and tables that can be part of it."""

from hands import ban, cells, click_map, finish, named, new_sites, open_ids, press, solve
from kit import saved, words
from qgis.core import QgsProcessingContext, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox


def numbers(plan):
    return {site.key: site.site_no for site in plan.result.new_sites}


def settle(dialog, **values):
    for name, value in values.items():
        assert name in dialog.settings()
        dialog.wrappers[name].setParameterValue(value, QgsProcessingContext())
    press(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))


def test_objections_keep_the_other_sites_across_saving_and_the_report_lists_them(dock, project, pages, tmp_path):
    draft = numbers(solve(dock, COUNT=6))
    ban(dock, new_sites(project)[0])
    second = numbers(solve(dock))
    assert sorted(second.values()) == [2, 3, 4, 5, 6, 7]
    assert "A fresh plan" in dock.result.verdict.text()
    assert "Dropped: 1 · " in dock.result.change.text()
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    ban(dock, new_sites(project)[0])
    third = numbers(solve(dock))
    assert sorted(third.values()) == [3, 4, 5, 6, 7, 8]
    assert all(third.get(key, number) == number for key, number in (draft | second).items())
    assert {one.from_no or one.site_no for one in dock.store.shown.result.since_draft.changes} >= {1, 2}
    press(dock.result.report)
    assert "What changed since the draft" in words(pages[0])
    press(dock.result.copy)
    assert f"START_PLAN={tmp_path}/dropsite-results/" in QApplication.clipboard().text()
    bound = dock.store.shown.fresh_bound
    dock.result.keep_others.setChecked(False)
    fresh = solve(dock)
    assert sorted(numbers(fresh).values()) == [1, 2, 3, 4, 5, 6]
    assert fresh.result.proof.objective <= bound
    assert list(map(numbers, dock.store.kept)) == [third], "the plan that was worked on is not lost"


def test_a_ban_names_the_same_plot_after_the_layers_ids_have_shifted(dock, project, tmp_path):
    QgsVectorFileWriter.writeAsVectorFormat(
        named(project, "Plots"), str(tmp_path / "p.shp"), "utf-8", driverName="ESRI Shapefile"
    )
    dock.form.choose("CANDIDATES", plots := project.addMapLayer(QgsVectorLayer(str(tmp_path / "p.shp"), "Own", "ogr")))
    solve(dock, COUNT=3)
    ban(dock, refused := max(new_sites(project), key=lambda site: int(site["site_id"])))
    (before,) = dock.tool.what_if.banned
    plots.startEditing()
    plots.deleteFeature(next(fid for fid in range(before) if str(fid) not in open_ids(dock.store.shown)))
    assert plots.commitChanges()
    assert solve(dock).what_if.banned == [before - 1]
    assert all(site.geometry().distance(refused.geometry()) > 1 for site in new_sites(project))


def test_containers_by_hand_are_checked_at_once_and_outlast_a_ban(dock, project, pages):
    draft = solve(dock, "containerplan", TIME_LIMIT=1)
    press(dock.result.keep)
    dock.result.table.selectRow(0)
    press(dock.result.containers)
    editor = dock.editor
    editor.counts["glass", "underground"].setValue(4)
    press(editor.go)
    by_hand = finish(dock)
    assert numbers(by_hand) == numbers(draft)
    assert by_hand.result.investment == draft.result.investment + 4 * 7900
    assert "more space than there is: 1 · " in dock.result.verdict.text()
    ban(dock, new_sites(project)[1])
    assert "4 × underground" in solve(dock).result.new_sites[0].equipment
    assert dock.result.table.viewport().height() >= 2 * dock.result.table.rowHeight(0)
    assert dock.result.height() == dock.result.parent().height()
    press(dock.result.keep)
    press(dock.scenarios.compare)
    assert "The containers were set by hand at: 1 · " in words(pages[0])
    assert "4 × underground" in words(pages[0]).partition("The same site, with other containers")[2]


def test_more_settings_become_part_of_the_plan_and_come_back_with_it(dock, project):
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("containerplan"))
    press(dock.form.more)
    assert set(dock.form.settings.settings().values()) == {None}
    settle(dock.form.settings, CURRENCY="CHF", MAX_FILL=0.7, BANNED="$id = 1")
    dock.tool.what_if.banned.append(2)
    plan = solve(dock, TIME_LIMIT=1)
    assert plan.result.paper.currency == "CHF"
    assert plan.result.max_fill == 0.7
    assert plan.result.rules.n_banned == 2
    dock.form.reset()
    dock.form.restore(plan.tool, plan.parameters)
    assert dock.form.parameters() == plan.parameters


def test_a_loaded_table_of_candidates_can_be_clicked(dock, project, tmp_path):
    spots = [plot.geometry().centroid().asPoint() for plot in named(project, "Plots").getFeatures()]
    table = saved(tmp_path / "plots.csv", "east,north\n" + "".join(f"{spot.x()},{spot.y()}\n" for spot in spots))
    dock.form.choose("CANDIDATES", project.addMapLayer(QgsVectorLayer(str(table), "Table", "ogr")))
    unchosen = next(row for row in range(len(spots)) if str(row + 1) not in open_ids(solve(dock, COUNT=2)))
    press(dock.result.modes["required"])
    click_map(spots[unchosen])
    assert str(unchosen + 1) in open_ids(solve(dock))


def test_only_the_ticked_scenarios_are_compared_and_the_map_marks_their_differences(dock, pages):
    for count in (1, 2, 4):
        solve(dock, COUNT=count)
        press(dock.result.keep)
    dock.scenarios.table.item(0, list(cells(dock.scenarios.table)).index("Plan 2")).setCheckState(
        Qt.CheckState.Unchecked
    )
    press(dock.scenarios.compare)
    assert "Plan 2" not in words(pages[0])
    assert "Only in another scenario" in words(pages[0])


def test_a_what_if_leaves_no_layer_for_another_thread_to_free(dock, project):
    solve(dock, COUNT=2)
    ban(dock, new_sites(project)[0])
    press(dock.runner.go)
    run = dock.runner.run
    finish(dock)
    assert "START_PLAN" in run.parameters
    assert run.context.temporaryLayerStore().count() == 0
