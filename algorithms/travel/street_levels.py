"""Which streets lie above which: by the levels of a line's two ends, by one for all of it, or by tags."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ...engine.arrays import Ints, Mask
from ...layers.input_layer import SHORT_NAME, InputLayer
from . import osm
from .osm_values import items, spelled
from .street_tags import StreetTags

_LEVEL = r"(?:z?_?lev(?:el|l)?|z?_?lvl|elev(?:ation)?|grade_?sep\w*|node_?level|niveau|nivel|z)"
_ENDS = (("f", "t"), ("from", "to"), ("fr", "to"), ("start", "end"), ("begin", "end"), ("ref", "nref"), ("von", "nach"))
_OWN_LEVEL = ("zlevel", "z_level", "zlev", "level", "niveau", "nivel", "pos_sol")
_STOREYS = 9  # a larger number is no level, but a height or a code


def read_levels(layer: InputLayer, tags: StreetTags, start: str, end: str) -> tuple[Ints, Ints | None, Mask]:
    """`level` and `end_levels` as in `Streets`, and which lines are off the ground, as bridges and tunnels are.

    `start` and `end` are LEVEL_FIELD and END_LEVEL_FIELD; fields that are not named are recognised.
    """
    if end and not start:
        raise layer.error("END_LEVEL_FIELD needs LEVEL_FIELD too, for the level at which each line starts.")
    named = [layer.index(name, key) for name, key in ((start, "LEVEL_FIELD"), (end, "END_LEVEL_FIELD")) if name]
    structure = np.array(tags.each(osm.structure), int)
    for indices in [named] if named else _likely(layer):
        levels = _numbered([[spelled(cell) for cell in layer.column(index)] for index in indices], bool(named))
        if levels is None or not (named or levels.any()):
            continue
        fields = " / ".join(layer.fields[index].name() for index in indices)
        layer.tell("the levels of overpasses are read from “{fields}”.", fields=fields)
        off_ground = (structure != 0) | levels.all(axis=1)
        return levels[:, 0], levels if len(indices) == 2 else None, off_ground
    storey = np.array(tags.each(_storey), int)
    if not any("bridge" in kind or "tunnel" in kind for kind in tags.kinds) and layer.find("bridge", "tunnel") is None:
        structure = storey = storey * (np.mean(storey == 0) >= 1 / 3)
    # A street that merely has another layer, to pass under a bridge, still has its doors.
    return np.where(storey != 0, storey, structure), None, structure != 0


def _storey(tags: osm.Tags) -> int:
    if tags.get("tunnel") == "building_passage":
        return 0
    return max(
        (int(item) for item in items(tags.get("layer", "")) if re.fullmatch(r"[+-]?[0-5]", item)), key=abs, default=0
    )


def _likely(layer: InputLayer) -> list[list[int]]:
    """Pairs such as F_ZLEV and T_ZLEV, and then single fields."""
    names = {name.lower(): index for index, name in enumerate(layer.fields.names())}
    pairs = []
    for name, index in names.items():
        for first, last in _ENDS:
            before, after = re.fullmatch(rf"{first}(_?{_LEVEL})", name), re.fullmatch(rf"({_LEVEL}_?){first}", name)
            twin = last + before[1] if before else after[1] + last if after else ""
            if cut := [other for other in names if twin and other in (twin, twin[:SHORT_NAME])]:
                pairs.append([index, names[cut[0]]])
    return [*pairs, *([names[name]] for name in _OWN_LEVEL if name in names)]


def _numbered(columns: list[list[str]], named: bool) -> Ints | None:
    """A column for each field, with 0 for the ground. None if a field that was not named holds something else."""
    counts = Counter(text for column in columns for text in column)
    if all(re.fullmatch(r"([+-]?\d+)?", text) for text in counts):
        number = {text: int(text or 0) for text in counts}
        plausible = max(map(abs, number.values())) <= _STOREYS
        ground = 0 if 0 in number.values() else number[counts.most_common(1)[0][0]]
    else:  # letters, or words
        number = {text: rank for rank, (text, _) in enumerate(counts.most_common())} | {"": 0}
        plausible, ground = all(len(text) <= 1 for text in counts), 0
    levels = np.array([[number[text] for text in column] for column in columns], int).T - ground
    if len(columns) == 1:  # a field called "level" may as well rank the roads
        plausible = plausible and not ground and np.mean(levels == 0) >= 1 / 2
    return levels if named or plausible else None
