import os
import sys
from collections import Counter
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


def pytest_terminal_summary(terminalreporter):
    """What the comparison with HiGHS has checked."""
    reports = terminalreporter.stats.get("passed", [])
    claims = Counter(value for report in reports for name, value in report.user_properties if name == "claim")
    for claim, count in sorted(claims.items()):
        terminalreporter.write_line(f"{count:5} medium cases: {claim}")
