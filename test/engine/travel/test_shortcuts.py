import numpy as np
import pytest
from dropsite_engine.travel.paths import bridged
from scipy import sparse
from scipy.sparse.csgraph import dijkstra


@pytest.mark.parametrize("seed", range(8))
def test_least_costs_stay_with_one_way_streets_and_loose_pieces(seed):
    rng, size = np.random.default_rng(seed), 400
    tail, head = np.r_[: size - 1, rng.integers(size, size=60)], np.r_[1:size, rng.integers(size, size=60)]
    tail, head = np.array([np.r_[tail, head], np.r_[head, tail]])[:, rng.random(2 * len(tail)) < 0.93]
    ways = sparse.csr_array((rng.random(len(tail)) + 0.1, (tail, head)), shape=(size, size))
    kept = rng.random(size) < 0.1
    nodes, fewer = bridged(ways, kept)
    own = np.flatnonzero(kept[nodes])
    assert len(nodes) < size / 3
    assert dijkstra(fewer.toarray())[np.ix_(own, own)] == pytest.approx(dijkstra(ways.toarray())[np.ix_(kept, kept)])
