"""Trucks beside a plan in the panel."""

from pathlib import Path

import pytest
from dropsite.algorithms.sources import provenance
from hands import cells, click_map, finish, named, new_sites, press, solve
from kit import column, words


def route(dock, project, seconds=1, **entries):
    dialog = dock.trucks
    dock.result.trucks.linkActivated.emit("")
    if not dialog.go.isEnabled():
        press(dialog.depot.click)
        click_map(new_sites(project)[0].geometry().asPoint())
    dialog.restore({"TIME_LIMIT": seconds, "TRUCK_CAPACITY": 9500, "COST_PER_KM": 1.2, "COST_PER_HOUR": 55, **entries})
    press(dialog.go)
    return finish(dock)


def test_two_scenarios_are_compared_by_what_they_cost_to_run_and_reopen(dock, project, pages, tmp_path):
    for count in (2, 6):
        solve(dock, COUNT=count)
        route(dock, project)
        press(dock.result.keep)
    before = cells(dock.scenarios.table)
    few, many = (
        float(before[name]["Routes' cost"].replace(",", "").strip("units\xa0")) for name in ("Plan 1", "Plan 2")
    )
    assert 0 < few < many
    assert "1 truck" in dock.result.routed.text()
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    assert cells(dock.scenarios.table) == before
    assert named(project, "Routes").featureCount() > 0
    dock.result.trucks.linkActivated.emit("")
    press(dock.trucks.sheets)
    dock.trucks.chooser.fileSelected.emit(str(tmp_path / "routes.gpx"))
    assert "Truck 1" in words(pages[0])
    assert "<trkpt" in (tmp_path / "routes.gpx").read_text()
    press(dock.result.report)
    dock.result.day.setCurrentIndex(dock.result.day.count() - 1)
    dock.result.day.activated.emit(0)
    ticked = [layer.name() for layer in project.layerTreeRoot().checkedLayers()]
    assert "owning the trucks" in words(pages[1])
    assert "Routes" not in ticked
    assert "Sites" in ticked
    route(dock, project, COST_PER_HOUR=110)
    assert cells(dock.scenarios.table) == before
    attached = len(project.attachedFiles())
    route(dock, project, COST_PER_HOUR=110)
    assert len(project.attachedFiles()) == attached
    assert dock.store.shown.routes[0].result.paper.name != "Plan 2"
    press(dock.result.keep)
    assert cells(dock.scenarios.table)["Plan 3"]["Routes' cost"] != before["Plan 2"]["Routes' cost"]
    assert pages[0].name == "Plan-2-routes-sheets.html"
    assert named(project, "Routes") in project.layerTreeRoot().checkedLayers()


def test_daily_emptying_keeps_to_the_working_days_and_a_stored_file_names_no_place(dock, project):
    solve(dock, COUNT=2)
    route(dock, project, EVERY=1, REST_DAYS="Sat Sun")
    assert named(project, "Routes").featureCount() == 5
    (routed,) = dock.store.shown.routes
    assert any("one emptying on each working day" in str(told) for told in routed.result.paper.caveats)
    stops = dock.store.path(dock.store.shown, "SITES")
    assert provenance.own_stem(stops) == "sites"
    assert provenance.place_of(stops, None) == ""
    by_chance = str(Path(stops).with_name("Aarhus_sites.gpkg"))  # six random letters can be any word
    assert provenance.place_in(by_chance) == "Aarhus"
    assert provenance.place_of(by_chance, None) == ""
    assert "Stops sites " in " ".join(words(Path(dock.store.path(routed, "REPORT"))).split())


def test_all_streams_of_a_container_plan_share_the_trucks_of_the_table(dock, project, pages):
    solve(dock, "containerplan", TIME_LIMIT=1)
    dock.runner.busy_changed.connect(lambda: dock.runner.stop.click())
    types = dock.trucks.fields["TRUCK_TYPES"].widget
    press(types)
    press(types.editor.buttons.buttons()[0])
    assert types.text() == "2 typical: edit…"
    dock.trucks.fields["EARLIEST"].put("Glass 08:00")
    (routed,) = route(dock, project, seconds=3600).routes
    assert sorted(routed.result.stream.split(", ")) == ["glass", "packaging", "paper"]
    assert {drive.type for drive in routed.result.drives} <= {"rear loader", "crane truck"}
    schedule = dock.store.layer(routed, "SCHEDULE")
    assert min(row["arrive"] for row in schedule.getFeatures("stream = 'glass'")) >= "08:00"
    assert "If the town runs these routes itself" in dock.result.routed.text()
    press(dock.result.keep)
    press(dock.result.report)
    solve(dock, "maxcoverage", COUNT=1)
    press(dock.result.keep)
    press(dock.scenarios.compare)
    report, compared = (" ".join(words(page).split()) for page in pages)
    assert "a year is for owning the trucks" in report
    assert report.index("Some truck types and their prices are assumed") < report.index("The rules of the plan")
    assert "(STREAMS)" not in compared
    assert [own in compared for own in ("longest trip to any", "Gets every stream", "Newly served")] == [True] * 3
    dock.scenarios.picked.emit(0)
    assert named(project, "Routes").styleManager().currentStyle() == dock.result.day.currentData() != ""


def test_a_plan_with_loads_is_routed_with_those(dock, project):
    dock.form.asked.setCurrentIndex(dock.form.asked.findData("capacitatedcoverage"))
    dock.form.take({"LOAD": "people * 2", "CAPACITY": "900"})
    solve(dock, COUNT=2, TIME_LIMIT=2)
    planned = sum(column(named(project, "Sites"), "load"))
    route(dock, project)
    assert not dock.trucks.fields["KG_YEAR"].shown.isVisibleTo(dock.trucks)
    assert sum(column(named(project, "Routes"), "load")) == pytest.approx(planned, abs=1)


def test_another_language_keeps_the_routes(dock, project):
    solve(dock, COUNT=2)
    before = route(dock, project).routes[0].result.totals
    dock.form.take({"LANGUAGE": "de"})
    plan = solve(dock)
    assert plan.result.paper.language == "de"
    assert plan.routes[0].result.totals == before
    assert named(project, "Routes").featureCount() > 0


def test_more_settings_leave_out_what_the_plan_gives(dock):
    solve(dock, COUNT=1)
    dock.result.trucks.linkActivated.emit("")
    press(dock.trucks.more)
    offered = dock.trucks.settings.settings()
    dock.trucks.settings.reject()
    dock.trucks.reject()
    assert "EVEN_OUT" in offered
    assert not {"STOPS", "NETWORK", "DEPOT"} & offered.keys()
