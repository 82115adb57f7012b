"""Imports run one way, as docs/architecture.md says."""

import ast
from graphlib import TopologicalSorter
from importlib import import_module

import pytest
from dropsite.engine.record import Record
from kit import ROOT

ORDERS = [
    ["dialogs", "algorithms", "reports", "layers", "bridge", "engine"],
    [f"engine/{job}" for job in ("jobs", "records", "models", "search", "travel")],
    [
        f"engine/search/{family}/"
        for family in ("containers", "routes", "floors", "nearest", "median", "capacity", "tour", "covering")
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


def test_no_two_records_have_one_name():
    """They cross to the engine, and are stored, under their names."""

    def kinds(base):
        return {own for kind in base.__subclasses__() for own in (kind, *kinds(kind))}

    for file in IMPORTS:
        if file.startswith(("dialogs", "engine/records")):
            import_module(f"dropsite.{file.removesuffix('.py').replace('/', '.')}")
    assert {kind.__name__ for kind in kinds(Record) if Record.kinds[kind.__name__] is not kind} == set()
