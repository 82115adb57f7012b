"""What a sweep and a curve make of their single plans."""

from dataclasses import replace

import numpy as np
import pytest
from dropsite_engine import ContainerType, Costs, InputError, NoPlanError, Problem, Search, Stream, container_plan
from dropsite_engine.containers import Start
from dropsite_engine.jobs import typical_shares
from dropsite_engine.jobs.containers import _curve
from dropsite_engine.jobs.reporter import Reporter
from dropsite_engine.jobs.sweep import Shared
from dropsite_engine.records.containers import ContainerModel
from dropsite_engine.records.models import CoveringTourModel
from dropsite_engine.records.sweep import Scenario


def test_a_site_that_the_truck_cannot_get_to_is_no_stop():
    xs = np.array([0.0, 100, 200, 900, 300])
    legs = np.abs(xs[:, None] - xs)
    problem = Problem(Costs.from_matrix(legs), 10, existing=[0, 1, 2, 3])
    legs[3, :3] = legs[3, 4:] = np.nan
    row = Shared(CoveringTourModel(count=1, beta=0), problem, legs, np.zeros(5, int)).solve(
        Scenario(1, count=1), Search()
    )
    assert sorted(row.sites[: row.n_stops]) == [0, 1, 2, 4]
    assert row.sites[row.n_stops :].tolist() == [3]


@pytest.mark.parametrize("error", [NoPlanError(), InputError("The numbers are too far apart.")])
def test_only_a_conflict_is_called_impossible(error):
    class Hurried(CoveringTourModel):
        def solve(self, *_):
            raise error

    shared = Shared(Hurried(count=1, beta=0), Problem(Costs.from_matrix([[1]])), None, np.zeros(1, int))
    assert shared.solve(Scenario(1), Search()).status == "failed"


@pytest.mark.parametrize(("reached", "share"), [(82, 0.8), (70, 0.7)])
def test_a_starter_share_is_lowered_only_if_it_is_out_of_reach(reached, share):
    problem = Problem(Costs.from_matrix([[1], [np.nan]]), weight=[reached, 100 - reached])
    streams, types = [Stream("glass", 365, 1000, [20], 100, 0.8)], [ContainerType("box", 1000, 2, 100, 10, 5, 2)]
    model = ContainerModel(streams, types, None, None, np.full(1, 12.0), np.zeros(1), 0.8, False, None)
    plan = typical_shares.solve(model, model, problem, Search())
    assert plan.covered_share == pytest.approx(reached / 100)
    assert any("lower targets: glass 70 %" in str(note) for note in plan.notes) == (share < 0.8)


def test_a_what_if_eases_a_starter_share_rather_than_open_a_site_far_away():
    problem = Problem(Costs.from_matrix([[1, np.nan], [np.nan, 1]]), weight=[79, 21]).but(kept=np.array([True, False]))
    streams, types = [Stream("glass", 365, 1000, [20], 100, 0.8)], [ContainerType("box", 1000, 2, 100, 10, 5, 2)]
    model = ContainerModel(streams, types, None, None, np.full(2, 12.0), np.zeros(2), 0.8, False, None)
    start = Start(np.array([[True, False]]), [np.zeros(2, bool)], 0)
    plan = typical_shares.solve(model, replace(model, start=start), problem, Search())
    assert plan.open_sites.tolist() == [0]
    assert "To keep the changes small, the earlier targets were lowered to: glass 79 %." in map(str, plan.notes)


@pytest.mark.parametrize(("had", "sites"), [(0.8, [0, 1, 2]), (0.79, [0, 1])])
def test_a_ban_does_not_win_back_what_an_earlier_one_gave_up(had, sites):
    costs = Costs.from_matrix(np.where(np.eye(4, 3), 1, np.nan))
    problem = Problem(costs, weight=[70, 9, 1, 20]).but(kept=np.array([True, False, False]))
    streams, types = [Stream("glass", 365, 1000, [20], 100, 0.8)], [ContainerType("box", 1000, 2, 100, 10, 5, 2)]
    model = ContainerModel(streams, types, None, None, np.full(3, 12.0), np.zeros(3), 0.8, False, None)
    start = Start(np.array([[True, False, False]]), [np.ones(3, bool)], 1, [had])
    assert typical_shares.solve(model, replace(model, start=start), problem, Search()).open_sites.tolist() == sites


def test_a_point_of_the_curve_takes_an_earlier_plan_that_serves_more(tmp_path):
    problem = Problem(Costs.from_matrix([[1, np.nan], [np.nan, 1]]), weight=30)
    streams, types = [Stream("glass", 365, 1000, [20], 100)], [ContainerType("box", 1000, 2, 100, 10, 5, 2)]
    plan = container_plan(problem, streams, types, budget=200)
    dearer = ContainerModel(streams, types, None, None, np.full(2, 12.0), np.full(2, 100.0), 0.8, False, None)
    (point,) = _curve(dearer, plan, [200], Search(), Reporter(tmp_path))
    assert point.figures.objective == 60
    assert point.yearly_cost == plan.equipment.yearly_cost
