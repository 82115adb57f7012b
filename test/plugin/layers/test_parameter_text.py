"""Lists and ranges typed into one box."""

import pytest
from dropsite.layers.parameter_text import read_list


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("1-3, 5", [1, 2, 3, 5]),
        ("200..400 step 100", [200, 300, 400]),
        ("0:0.3:0.1", [0, 0.1, 0.2, 0.3]),
        ("0,5; 1,5", [0.5, 1.5]),
        ("", []),
    ],
)
def test_lists(text, values):
    assert read_list(text, "LIST") == values
