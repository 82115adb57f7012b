"""Run by an old Python: prints what the given files ask of it, or of its NumPy, that is not there."""

import ast
import importlib
import importlib.util
import inspect
import re
import sys
from pathlib import Path

import numpy as np

OF_QGIS = ("qgis", "osgeo", "processing", "jinja2", "winreg", "pyproj")  # the last is loaded by the engine alone
NEWER_METHODS = {"bit_count", "walk", "hardlink_to", "to_device", "mT", "full_match", "with_segments"}
NEWER_KEYWORDS = {"zip": "strict", "dataclass": "slots kw_only", "field": "kw_only", "write_text": "newline"}


def takes(function, keyword):
    try:
        parameters = inspect.signature(function).parameters
    except (TypeError, ValueError):  # written in C
        is_numpys = getattr(function, "__module__", "") == "numpy"
        return not is_numpys or bool(re.search(rf"\b{keyword}\b", function.__doc__))
    return keyword in parameters or any(one.kind == one.VAR_KEYWORD for one in parameters.values())


def at_run_time(node):
    yield node
    for child in ast.iter_child_nodes(node):
        is_for_types = isinstance(child, ast.If) and ast.unparse(child.test) in (
            "TYPE_CHECKING",
            "sys.platform == 'win32'",
        )
        if not is_for_types and child not in (getattr(node, "annotation", None), getattr(node, "returns", None)):
            yield from at_run_time(child)


def faults(tree):
    nodes, names = list(at_run_time(tree)), {}
    for node in nodes:
        is_import = isinstance(node, ast.Import) or (isinstance(node, ast.ImportFrom) and not node.level)
        if is_import and not (getattr(node, "module", "") or node.names[0].name).startswith(OF_QGIS):
            try:
                exec(ast.unparse(node), names)
            except ImportError:
                yield node
    for node in nodes:
        called = node.func if isinstance(node, ast.Call) else node
        text = ast.unparse(called) if isinstance(called, (ast.Attribute, ast.Name)) else ""
        keywords = [one.arg for one in getattr(node, "keywords", ()) if one.arg]
        last = text.rpartition(".")[2]
        if (last in NEWER_METHODS and "." in text) or set(keywords) & set(NEWER_KEYWORDS.get(last, "").split()):
            yield node
        elif re.fullmatch(r"[\w.]+", text) and text.partition(".")[0] in names:
            try:
                function = eval(text, names)
            except AttributeError:
                yield node
            else:
                yield from (node for keyword in keywords if not takes(function, keyword))


root = Path(__file__).resolve().parents[2]
sys.modules["dropsite"] = importlib.util.module_from_spec(
    importlib.util.spec_from_file_location("dropsite", root / "__init__.py")
)
for path in (Path(name).resolve() for name in sys.argv[1:]):
    for fault in faults(ast.parse(path.read_bytes())):
        print(f"{path}:{fault.lineno}: {ast.unparse(fault)}")
    try:
        importlib.import_module(".".join(("dropsite", *path.relative_to(root).with_suffix("").parts)))
    except ModuleNotFoundError as error:
        if not error.name.startswith(OF_QGIS):
            raise
print("NumPy", np.__version__)
