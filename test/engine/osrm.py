"""OSRM's scenarios on turns, barriers and the side of approach, and why our answers differ from some."""

import itertools
import json
from dataclasses import dataclass

FILE = "turns/osrm_cases.json"
COLUMN_M = 400  # so wide that no point passes over its own street for another
_LOST = {50: {"1": (0, 2)}, 63: {"p": (0, 1)}, 73: {"p": (0, 1)}}  # points that are missing from the drawings

WHY_A_SIDE_LOADER_DIFFERS = {
    **dict.fromkeys((101, 112), "It takes the same way. OSRM leaves out the name of one street on it."),
    **dict.fromkeys((103, 105, 108, 109), "OSRM ignores the side on a one-way street, but an arm cannot reach across."),
    123: "OSRM turns round at the stops, in mid-street. A truck goes on to the dead end.",
}
WHY_A_CAR_DIFFERS = {
    **dict.fromkeys(
        (38, 40, 42, 62, 71, 74, 76, 77, 78, 79, 85),
        "A plan is for any hour, so a rule that holds at some hours is kept at all hours.",
    ),
    56: "It takes the same way. OSRM's list of names does not show that it turns round at d.",
    91: "Our cars have no height.",
}
WHY_A_TRUCK_DIFFERS = {
    **WHY_A_CAR_DIFFERS,
    12: "The restriction is for trucks.",
    **dict.fromkeys((14, 15, 54, 66), "The exception is for cars."),
    91: "A truck of 4 m passes no bar at 3 m, and none of unknown height.",
}


@dataclass
class Case:
    number: int
    file: str
    name: str
    places: dict
    nodes: list
    ways: list
    relations: list
    routes: list
    barriers: list

    def nodes_of(self, rule):
        """Those of a restriction over a node: the one before it, that node, and the one after it."""
        via = rule["node:via"]
        before, after = (way[1] if way[0] == via else way[-2] for way in (rule["way:from"], rule["way:to"]))
        return before, via, after


def cases(file):
    for number, case in enumerate(json.loads(file.read_text())):
        drawing = [row for step in case["steps"] for row in step.get("map", ())]
        cells = {letter: (x, y) for y, row in enumerate(drawing) for x, letter in enumerate(row) if letter.isalnum()}
        places = {
            letter: (COLUMN_M * x, -2 * COLUMN_M * y) for letter, (x, y) in {**_LOST.get(number, {}), **cells}.items()
        }
        located = {
            row["node"]: complex(float(row["lon"]), float(row["lat"])) for row in _table(case, "the node locations")
        }
        for node, degrees in located.items():
            metres = (degrees - located["a"]) * 4e6
            places[node] = round(metres.real), round(metres.imag)
        titles = "the nodes", "the ways", "the relations", "I route I should get", "routability should be"
        yield Case(number, case["file"], case["name"], places, *(_table(case, title) for title in titles))


def _table(case, title):
    tables = (step["table"] for step in case["steps"] if step["what"] == title)
    return [
        {key: cell for key, cell in zip(head, row) if cell or key == "route"} for head, *rows in tables for row in rows
    ]


def names_in(route):
    return [name for name, _ in itertools.groupby(filter(None, route.split(",")))]
