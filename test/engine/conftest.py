import os
import sys
from pathlib import Path

import pytest

sys.path.append(str(Path(__file__).resolve().parents[2]))  # for the readers in benchmarks/
pytest.register_assert_rewrite("samples")


@pytest.fixture
def data():
    if not os.environ.get("DROPSITE_DATA"):
        pytest.skip("DROPSITE_DATA does not name the folder of reference data")
    from benchmarks import data

    return data
