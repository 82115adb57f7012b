"""Imports run one way, as docs/architecture.md says."""

import ast
from graphlib import TopologicalSorter

import pytest
from kit import ROOT

ORDERS = [
    ["dialogs", "algorithms", "reports", "layers", "bridge", "engine"],
    [f"engine/{job}" for job in ("jobs", "records", "models", "search", "travel")],
    [
        f"engine/search/{family}/"
        for family in ("containers", "routes", "floors", "mip", "nearest", "median", "capacity", "tour", "covering")
    ],
]


def imported(path):
    """The project's own files that a file imports, also inside functions and for types alone."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            place = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            files = [place.with_suffix(".py"), *(place / f"{alias.name}.py" for alias in node.names)]
            yield from (file.relative_to(ROOT).as_posix() for file in files if file.is_file())


IMPORTS = {
    path.relative_to(ROOT).as_posix(): set(imported(path))
    for folder in ORDERS[0]
    for path in (ROOT / folder).rglob("*.py")
}


def test_there_is_no_circle():
    assert set(TopologicalSorter(IMPORTS).static_order()) >= IMPORTS.keys()


@pytest.mark.parametrize("order", ORDERS, ids=lambda order: order[0])
def test_no_folder_imports_an_earlier_one(order):
    backward = [
        (file, other)
        for rank, folder in enumerate(order)
        for file, others in IMPORTS.items()
        for other in others
        if file.startswith(folder) and other.startswith(tuple(order[:rank]))
    ]
    assert backward == []
