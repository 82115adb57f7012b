"""Sets inside others, against comparing every two."""

import numpy as np
import pytest
from dropsite_engine.search.covering.subsets import contained
from scipy import sparse


@pytest.mark.parametrize(
    ("n_sets", "n_entries", "density", "spread"),
    [(3, 4, 0, 1), (1, 1, 1, 1), (64, 5, 0.5, 1), (300, 12, 0.3, 1), (130, 90, 0.98, 1), (300, 10, 0.4, 300_000)],
)
def test_every_pair_is_found_once(n_sets, n_entries, density, spread):
    has = np.random.default_rng(n_sets).random((n_sets, n_entries)) < density
    inside = (has[:, None] <= has).all(axis=2) & has.any(axis=1)[:, None] & ~np.eye(n_sets, dtype=bool)
    row, entry = has.nonzero()
    sets = sparse.csr_array((np.ones(len(row)), (row, entry * spread)), (n_sets, n_entries * spread))
    assert sorted(zip(*contained(sets))) == list(zip(*inside.nonzero()))
