"""How far a plan can be from the best."""

import pytest
from dropsite.algorithms.proof import Proof
from dropsite.engine.messages import Note
from dropsite.reports.counted import Counted
from dropsite.reports.page import Paper


def test_a_cost_is_measured_from_the_bound_and_a_gain_from_the_plan():
    assert "it is within 25 % of the best possible" in Proof("cost", 125, 100, 0.2, False).claim()
    assert "a better plan could gain at most 25 %" in Proof("served", 80, 100, 0.2, False).claim()


@pytest.mark.parametrize(
    ("proof", "limit"),
    [
        (Proof("sites", 12, 10.2, 0.15, False), "at least 11 new sites"),
        (Proof("served", 80, 99.2, 0.19, False), "more than 100 residents"),
        (Proof("yearly cost", 1200, 999.9, 0.17, False), "less than 999 a year"),
    ],
)
def test_a_bound_is_rounded_to_the_side_on_which_it_holds(proof, limit):
    assert limit in proof.in_full(Paper("", "", Counted.of("people", "", 100), Note("")))


def test_no_gap_without_a_proof_is_not_called_optimal():
    assert "optimal" not in Proof("served", 80, 80, 0, False).claim()
