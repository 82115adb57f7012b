"""Records arrive as they were sent."""

import json

import numpy as np
import pytest
from dropsite_engine.messages import Note
from dropsite_engine.records import wire
from dropsite_engine.records.preparing import CheckAnswer, MeasureJob
from dropsite_engine.records.siting import Takings
from dropsite_engine.records.sweep import Scenario, Unsolved


def test_arrays_and_shapes_cross_in_files(tmp_path):
    wire.save(MeasureJob("", np.array([[1.5, np.nan]]), [b"", b"\0a"], others=[[b"b"], []]), tmp_path, "job")
    job = wire.load(wire.Job, tmp_path, "job")
    assert type(job) is MeasureJob
    assert (job.shapes) == ([b"", b"\0a"])
    assert job.others == [[b"b"], []]
    assert job.zones == []
    np.testing.assert_array_equal(job.xy, [[1.5, np.nan]])


def test_records_notes_and_small_arrays_cross_in_a_line():
    def crossed(record):
        return wire.unpacked(type(record), json.loads(json.dumps(wire.packed(record))))

    row = crossed(Unsolved(Scenario(2, count=np.int64(3)), None, "impossible", Note("{n} {n:site|sites}", n=1)))
    assert row.scenario == Scenario(2, count=3)
    assert str(row.reason) == "1 site"
    assert crossed(Takings(*np.zeros((3, 0), int))).load.dtype == int
    assert crossed(CheckAnswer({"record": "1.0"})).versions == {"record": "1.0"}


def test_the_wrong_kind_of_answer_is_refused():
    with pytest.raises(TypeError, match="Expected CheckAnswer"):
        wire.unpacked(CheckAnswer, wire.packed(Scenario(1)))
