"""What can be read from a sweep's rows together."""

from dropsite.algorithms.siting.sweeps.sweep import Sweep
from dropsite.engine.records.models import CoveringTourModel
from dropsite.engine.records.siting import Figures
from dropsite.engine.records.sweep import Scenario, Solved


def test_dominated_tours_are_marked():
    figures = [(50, 900), (50, 800), (40, 500), (40, 500), (30, 600)]
    made = [
        Solved(Scenario(n, beta=n / 10), 0, Figures(True, 0, 0, 0, covered, 0, 0, 0), [], None, [], [], length)
        for n, (covered, length) in enumerate(figures)
    ]
    assert Sweep(None, None, "m", CoveringTourModel(2, 0.5), made, 5, None, None).dominated == {0, 4}
