"""A route's course as a driver is told it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from ...engine.routes import Course
from ...i18n import number, tr

_BEAR_DEGREES, _TURN_DEGREES, _SHARP_DEGREES, _ROUND_DEGREES = 20, 45, 135, 179.9
_BRIDGE_M, _LINK_M, _BACK_DEGREES = 60, 25, 150  # two turns that are so near, and add up to so much, turn round


@dataclass(frozen=True)
class Move:
    """A turn into a street, and the metres until the next move.

    `bend` is in degrees to the left, and None where the truck only goes on. At a roundabout it takes the `exit`, or
    with -1 that of its own street.
    It `stays` if the street before had the same name.
    """

    street: str
    metres: float
    bend: float | None = None
    reverses: bool = False
    stays: bool = False
    exit: int | None = None


def moves(course: Course, leg: int, names: Sequence[str], roundabouts: Sequence[str]) -> list[Move]:
    """Those of one leg. A course that follows no streets has none."""
    found: list[Move] = []
    for step in range(course.at[leg], course.at[leg + 1]) if len(course.line) else ():
        line, bend, has_choice = course.line[step], float(course.bend[step]), bool(course.choices[step] > 1)
        stays = bool(step and names[line]) and names[line] == names[course.line[step - 1]]
        move = Move(names[line], float(course.metres[step]), None, bool(course.reverses[step]), stays)
        last, was_circling = found[-1] if found else None, bool(found) and roundabouts[course.line[step - 1]] == "ring"
        is_turn = move.reverses or abs(bend) >= _ROUND_DEGREES or (has_choice and abs(bend) >= _TURN_DEGREES)
        if last and was_circling:
            exits = (last.exit or 0) + (has_choice or roundabouts[line] != "ring")
            found[-1] = replace(last, street=move.street, metres=last.metres + move.metres, exit=exits)
        elif roundabouts[line] == "ring":
            found.append(replace(move, exit=0))
        elif roundabouts[line] == "mini" and stays and has_choice and abs(bend) < _ROUND_DEGREES:
            found.append(replace(move, exit=-1))  # the streets are drawn bent there, whichever way the truck goes
        elif last and _turns_back(last, move, bend):
            found[-1] = replace(move, metres=last.metres + move.metres, bend=180, stays=False)
        elif last is None or is_turn or (move.street != last.street and _is_worth_telling(course, step, names)):
            found.append(replace(move, bend=None if math.isnan(bend) else bend))
        else:
            found[-1] = replace(last, metres=last.metres + move.metres)
    return found


def _turns_back(last: Move, move: Move, bend: float) -> bool:
    """Over a short link, as from one carriageway into the other."""
    first = last.bend or 0
    is_plain = not (last.reverses or move.reverses) and max(abs(first), abs(bend)) < _ROUND_DEGREES
    return is_plain and last.metres <= _LINK_M and abs(first + bend) >= _BACK_DEGREES and abs(first) >= _BEAR_DEGREES


def _is_worth_telling(course: Course, step: int, names: Sequence[str]) -> bool:
    """Not so a short stretch without a name that begins at no junction, such as a bridge."""
    nameless = takewhile(lambda later: not names[course.line[later]], range(step, len(course.line)))
    is_plain = not names[course.line[step]] and math.isnan(course.bend[step])
    return not is_plain or sum(course.metres[later] for later in nameless) > _BRIDGE_M


def in_words(move: Move) -> str:
    return tr("{move} ({length})", move=_manoeuvre(move), length=_length(move.metres))


def _manoeuvre(move: Move) -> str:
    street, bend = move.street or tr("a street with no name"), move.bend or 0
    if move.exit == -1:
        return tr("At the roundabout stay in {street}", street=street)
    if move.exit == 0:
        return tr("Enter the roundabout")
    if move.exit:
        return tr("At the roundabout take exit {n} into {street}", n=move.exit, street=street)
    if abs(bend) >= _ROUND_DEGREES and move.reverses:
        return tr("Reverse to turn round, then follow {street}", street=street)
    if abs(bend) >= _ROUND_DEGREES:
        return tr("Turn round, then follow {street}", street=street)
    if abs(bend) < _BEAR_DEGREES:
        return tr("Follow {street}", street=street)
    if move.reverses:
        left = tr("Reverse to turn sharp left, then follow {street}", street=street)
        right = tr("Reverse to turn sharp right, then follow {street}", street=street)
    elif move.stays:
        left = tr("Turn left to stay in {street}", street=street)
        right = tr("Turn right to stay in {street}", street=street)
    elif abs(bend) >= _SHARP_DEGREES:
        left = tr("Turn sharp left into {street}", street=street)
        right = tr("Turn sharp right into {street}", street=street)
    elif abs(bend) >= _TURN_DEGREES:
        left, right = tr("Turn left into {street}", street=street), tr("Turn right into {street}", street=street)
    else:
        left, right = tr("Bear left into {street}", street=street), tr("Bear right into {street}", street=street)
    return left if bend > 0 else right


def _length(metres: float) -> str:
    if metres >= 995:
        return tr("{n} km", n=number(round(metres / 1000, 1)))
    return tr("{n} m", n=max(10, int(round(metres, -1))))
