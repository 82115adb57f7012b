"""What a problem refuses."""

import numpy as np
import pytest
from dropsite_engine import InputError, Problem
from samples import APART


@pytest.mark.parametrize(
    "facts", [{"radius": 0}, {"weight": [1, -1, 1]}, {"weight": [1, 2]}, {"existing": [3]}, {"load": np.nan}]
)
def test_a_problem_checks_itself(facts):
    with pytest.raises(InputError, match=f"(?i){next(iter(facts))}"):
        Problem(APART, **facts)
