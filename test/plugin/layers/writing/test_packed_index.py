"""A packed R-tree, by SQLite's own check and against a search of every box."""

import sqlite3

import numpy as np
import pytest
from dropsite.layers.writing.packed_index import fill_index


@pytest.mark.parametrize(("count", "guarded"), [(1, 0), (51, 0), (52, 0), (2601, 0), (140_000, 0), (2601, 1)])
def test_it_finds_every_box_and_can_be_edited(count, guarded):
    random, package = np.random.default_rng(count), sqlite3.connect(":memory:")
    boxes = (random.uniform(-1000, 1000, (count, 2, 1)) + np.array([[6e6, 6e6 + 0.3], [0, 0.3]])).reshape(-1, 4)
    ids = 2 * np.arange(count) + 1
    package.execute('create virtual table "a ""tree" using rtree(id, x0, x1, y0, y1)')
    package.set_authorizer(lambda action, *_: sqlite3.SQLITE_DENY * (guarded and action == sqlite3.SQLITE_DELETE))
    fill_index(package, 'a "tree', ids, boxes)
    package.set_authorizer(lambda *_: sqlite3.SQLITE_OK)
    query = 'select id from "a ""tree" where x1 >= ? and x0 <= ? and y1 >= ? and y0 <= ?'
    for row in random.integers(count, size=50):
        for x, y in (boxes[row, [0, 2]], boxes[row, [1, 3]]):
            found = [one for (one,) in package.execute(query, (x, x, y, y))]
            assert (ids[row] in found, len(found) < 9) == (True, True)
    package.execute('delete from "a ""tree" where id % 300 = 1')
    package.executemany('insert into "a ""tree" values (?, 6e6, 6e6, 0, 0)', [(2 * n,) for n in range(200)])
    assert package.execute("""select rtreecheck('a "tree')""").fetchall() == [("ok",)]
    assert package.execute('select count(*) from "a ""tree"').fetchone()[0] == (ids % 300 != 1).sum() + 200
