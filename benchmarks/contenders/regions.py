"""Dropsite's search for underserved regions."""

from __future__ import annotations

import time

from dropsite_engine import underserved_regions

from . import case


def main() -> None:
    """The arrays and the settings are the function's arguments."""
    settings, arrays = case.read()
    began = time.monotonic()
    regions = underserved_regions(**arrays, **settings)
    case.answer(search_s=time.monotonic() - began, regions=len(regions), marked=regions[0].value * regions[0].cells)


if __name__ == "__main__":
    main()
