"""Dropsite: where to put waste and recycling collection points."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import DropsitePlugin

    return DropsitePlugin(iface)
