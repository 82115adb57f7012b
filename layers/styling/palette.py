"""Colours that stay apart for colour-blind readers (Okabe and Ito's), and which site gets which."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Floats, Ints

SITE_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#c9bb1f")
ALARM, INK, GREY, PAPER = "#d55e00", "#1a1a1a", "#8c8c8c", "#ffffff"


def spread_colours(xy: Floats) -> Ints:
    """A colour's number, from 1, for each site, so that sites of one colour lie far apart."""
    xy = np.nan_to_num(xy)
    colours = np.zeros(len(xy), int)
    clearance = np.full((len(SITE_COLOURS), len(xy)), np.inf)
    for site in np.argsort(xy[:, 0], kind="stable"):
        colour = int(clearance[:, site].argmax())
        colours[site] = colour + 1
        np.minimum(clearance[colour], np.hypot(*(xy - xy[site]).T), out=clearance[colour])
    return colours
