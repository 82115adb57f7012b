"""Sweeps, on this computer and on a Dask cluster."""

import json
import subprocess
import time

import pytest
from kit import ROOT, TEMPORARY, Log, column, refusal, run, street
from known import paper, town_layers

DEV = ROOT / ".build" / "dev" / "bin"


TABLES = {"SCENARIOS": TEMPORARY, "FREQUENCY": TEMPORARY}


def rows(found, *names):
    return list(zip(*(column(found["SCENARIOS"], name) for name in names)))


def test_counts_by_radii_and_the_safest_site():
    found = run("comparescenarios", street(), **TABLES, COUNTS="1-2", RADII="45, 100", WEIGHT="people", RADIUS=None)
    assert rows(found, "count", "radius", "covered", "sites") == [
        (1, 45, 2, "a"),
        (2, 45, 2, "a"),
        (1, 100, 7, "b"),
        (2, 100, 12, "b, c"),
    ]
    assert column(found["FREQUENCY"], "share") == [0.5, 0.5, 0.25]
    assert column(found["SITES"], "scenario") == [1, 2, 3, 4, 4]
    assert "After 1 site (45 m), each further site adds less" in found["log"]


def test_an_impossible_scenario_is_a_row_with_its_reason():
    found = run("comparescenarios", street(), **TABLES, MODEL=3, COUNTS="2 3")
    assert [status for (status,) in rows(found, "status")] == ["impossible", "optimal"]
    assert "Raise COUNT to 3" in rows(found, "reason")[0][0]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({}, "COUNTS"),
        ({"COUNTS": "8-1"}, "no number or range"),
        ({"COUNTS": "1-99", "RADII": "1-99"}, "the limit is 2,000"),
    ],
)
def test_refusals(settings, words):
    assert words in refusal("comparescenarios", street(), **settings)


def test_the_two_radius_table(data):
    files = {"DEMAND": data / "two_radius/households.csv", "CANDIDATES": data / "two_radius/candidates.csv"}
    found = run(
        "comparescenarios",
        files,
        **TABLES,
        MODEL=2,
        COUNTS="1-8",
        RADII=1500,
        INNER_RADII=750,
        LOAD=2.1,
        CAPACITY=10000,
    )
    assert column(found["SCENARIOS"], "covered") == [4761, 9522, 13919, 14948, 15231, 15296, 15296, 15296]
    assert column(found["SCENARIOS"], "tier_1") == [3173, 6099, 7473, 9326, 10358, 11522, 13171, 13538]


def test_serembans_grid_equals_the_single_runs():
    given = {**paper("seremban"), "WEIGHT": "kg_per_day", "RADIUS": 10}
    grid = rows(
        run("comparescenarios", given, **TABLES, MODEL=2, COUNTS="1-3", CAPACITY_FACTORS="1, 2, 2.5"),
        "count",
        "factor",
        "covered",
    )
    assert grid[5::3] == [(3, 2, 56841), (3, 2.5, 63885)]
    for count, factor, covered in grid:
        assert run("capacitatedcoverage", given, COUNT=count, CAPACITY=factor * 63885 / 5)["COVERED"] == covered


def test_the_tour_trade_off_equals_the_single_runs(data):
    given = {**town_layers(data, "berlin_borsigwalde"), "RADIUS": 200}
    found = run("comparescenarios", given, **TABLES, MODEL=4, COUNTS=4, BETAS="0-0.9 step 0.3")
    for beta, covered, length, dominated in rows(found, "beta", "covered", "tour_len", "dominated"):
        single = run("coveringtour", given, COUNT=4, BETA=beta)
        assert covered == single["COVERED"]
        assert length == pytest.approx(single["TOUR_LENGTH"])
        assert dominated == 0


def test_a_tour_study_over_candidate_samples(town, tmp_path):
    settings = {
        "MODEL": 4,
        "COUNTS": 3,
        "SAMPLES": 3,
        "SAMPLE_CANDIDATES": 8,
        "SAMPLE_SIZE": 150,
        "STABILITY": TEMPORARY,
    }
    found = run("comparescenarios", settings, **TABLES, DEMAND=town["buildings"], REPORT=tmp_path / "study.html")
    covered = column(found["SCENARIOS"], "covered")
    mean = sum(covered) / 3
    assert column(found["STABILITY"], "mean_cover") == pytest.approx([mean])
    assert column(found["STABILITY"], "cv_cover") == pytest.approx(
        [(sum((one - mean) ** 2 for one in covered) / 2) ** 0.5 / mean]
    )
    assert column(found["SITES"], "sample") == column(found["SITES"], "of_sample") == [1] * 3 + [2] * 3 + [3] * 3


class After(Log):
    """Does something once a scenario has finished."""

    def __init__(self, action):
        super().__init__()
        self.action = action

    def pushInfo(self, info):
        super().pushInfo(info)
        if info.startswith("Scenario ") and self.action:
            action, self.action = self.action, None
            action(self)


def slow_sweep(town):
    return {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "MODEL": 4, "COUNTS": "20-25", "TIME_LIMIT": 1.5}


def test_a_cancelled_sweep_keeps_its_finished_rows(town, tmp_path):
    found = run("comparescenarios", slow_sweep(town), SCENARIOS=tmp_path / "rows.gpkg", log=After(Log.cancel))
    assert column(tmp_path / "rows.gpkg", "count") == [20]
    assert "The comparison ended early. 5 scenarios were not run" in found["log"]


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    """A scheduler and two workers, on loopback only."""
    monkeypatch.setenv("DROPSITE_PYTHON", str(DEV / "python"))
    place, quiet = (
        tmp_path / "scheduler.json",
        {"env": {"PATH": "/usr/bin"}, "stderr": subprocess.DEVNULL, "cwd": tmp_path},
    )
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", place]
    started = [subprocess.Popen([DEV / "dask", "scheduler", "--port", "0", *common], **quiet)]
    try:
        started += [
            subprocess.Popen([DEV / "dask", "worker", "--no-nanny", "--nthreads", "1", *common], **quiet)
            for _ in range(2)
        ]
        wait = f"import distributed; distributed.Client(scheduler_file={str(place)!r}).wait_for_workers(2)"
        subprocess.run([DEV / "python", "-c", wait], check=True, timeout=120, **quiet)
        yield json.loads(place.read_text())["address"], started[1:]
    finally:
        for process in started:
            process.kill()
            process.wait()


def test_a_cluster_on_another_python_is_named_before_any_work_is_sent(cluster, tmp_path):
    pose = "import distributed.versions as v; told = v.get_system_info(); "
    pose += "v.get_system_info = lambda: {**told, 'python': '3.8.10.final.0'}"
    script = f"import distributed; distributed.Client({cluster[0]!r}).run(exec, {pose!r}, {{}})"
    subprocess.run([DEV / "python", "-I", "-c", script], check=True, cwd=tmp_path)
    message = refusal("comparescenarios", street(), **TABLES, COUNTS="1-2", DASK_SCHEDULER=cluster[0])
    assert "the Dask cluster has another" in message
    assert message.count("(3.8)") == 2


def test_a_sweep_on_a_cluster_outlives_a_worker(town, cluster):
    address, workers = cluster

    def kill_one(_):
        time.sleep(0.3)
        workers[0].kill()

    found = run("comparescenarios", slow_sweep(town), **TABLES, DASK_SCHEDULER=address, log=After(kill_one))
    assert rows(found, "count", "n_sites") == [(count, count) for count in range(20, 26)]
    assert workers[0].poll() == -9
    assert "run on 2 Dask workers" in found["log"]
    here, there = (
        run("comparescenarios", street(), **TABLES, COUNTS="1-3", DASK_SCHEDULER=where) for where in ("", address)
    )
    assert rows(here, "covered", "sites") == rows(there, "covered", "sites")


@pytest.mark.parametrize(("model", "warned"), [(0, False), (1, True)])
def test_a_site_cost_is_idle_without_a_budget_only_where_it_is_not_the_aim(model, warned):
    found = run("comparescenarios", street(), **TABLES, MODEL=model, COUNTS="1" * model, SITE_COST="price")
    assert ("SITE_COST has no effect" in found["log"]) == warned
