"""The verifier, on plans that were made wrong."""

import numpy as np
import pytest
from dropsite_engine import Problem, max_coverage, verify
from samples import APART


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("objective", 3),
        ("bound", 1),
        ("is_open", [True] * 3),
        ("site_of", [1, 1, -1]),
        ("site_of", [0, -1, -1]),
        ("cost", [1, 2, np.nan]),
    ],
)
def test_the_verifier_catches_a_wrong_plan(field, value):
    plan = max_coverage(Problem(APART, required=[0, 1]), 2)
    setattr(plan, field, np.array(value))
    with pytest.raises(verify.VerificationError):
        verify.max_coverage(plan, 2, None, 1, "none", None)
