"""Two ways between two points: a direct street, and a detour."""

from kit import column, layer, line, run

DIRECT, DETOUR = 100, 300


def ring(**columns):
    """From (0, 0) to (100, 0): directly by the first line, or three times as far by the second."""
    return layer("Roads", [line((0, 0), (100, 0)), line((100, 0), (100, 100), (0, 100), (0, 0))], **columns)


def both_ways(streets, **settings):
    found = run(
        "costmatrix", DEMAND=layer("Homes", [0, 100]), CANDIDATES=layer("Plots", [0, 100]), NETWORK=streets, **settings
    )
    return [round(cost, 6) for cost in column(found["OUTPUT"], "cost") if cost]
