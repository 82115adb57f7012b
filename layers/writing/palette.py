"""Colours, and which site gets which. The main ones stay apart for colour-blind readers (Okabe and Ito's)."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Floats, Ints

SITE_COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#c9bb1f"),
    *("#7b4fa3", "#a6611a", "#8fd175", "#d7485f", "#1b5e5a", "#f2a48d"),
)
ALARM, INK, GREY, PAPER = "#d55e00", "#1a1a1a", "#8c8c8c", "#ffffff"
NEW_SITE, TODAYS_SITE, STREET = "#0b2545", "#5f6368", "#d9d9d9"
SERVED_TODAY, NEWLY_SERVED = "#b7bcc2", "#2b8fd6"
_YEARS = ("#2a0a4a", "#3f3fb0", "#1a86c8", "#009e73", "#6fae1c")

_NEIGHBOURS = 300  # the next sites to the east that a site's colour bears on: fewer clashes against time


def year_colours(years: int) -> list[str]:
    """From dark for the first to light for the last. White figures can be read on each."""
    steps = np.array([list(bytes.fromhex(colour[1:])) for colour in _YEARS])
    at = np.linspace(0, len(steps) - 1, years)
    mixed = np.column_stack([np.interp(at, np.arange(len(steps)), channel) for channel in steps.T])
    return ["#" + bytes(colour).hex() for colour in np.rint(mixed).astype(int).reshape(-1, 3).tolist()]


def spread_colours(xy: Floats) -> Ints:
    """A colour's number, from 1, for each site, so that sites of one colour lie far apart."""
    order = np.argsort(np.nan_to_num(xy[:, 0]), kind="stable")
    x, y = np.nan_to_num(xy[order]).T
    colours, clearance = np.zeros(len(xy), int), np.full((len(SITE_COLOURS), len(xy)), np.inf)
    for site in range(len(xy)):
        colour, later = int(clearance[:, site].argmax()), slice(site, site + _NEIGHBOURS)
        colours[order[site]] = colour + 1
        away = np.hypot(x[later] - x[site], y[later] - y[site])
        np.minimum(clearance[colour, later], away, out=clearance[colour, later])
    return colours
