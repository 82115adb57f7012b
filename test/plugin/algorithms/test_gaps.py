"""How far a plan can be from the best."""

from dropsite.algorithms import gaps


def test_a_cost_is_measured_from_the_bound_and_a_gain_from_the_plan():
    assert gaps.clause(125, 100, 0.2) == "it is within 25 % of the best possible"
    assert gaps.clause(80, 100, 0.2) == "a better plan could gain 25 % at most"
