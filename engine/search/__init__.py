"""Reductions, heuristics, bounds and CP-SAT: the parts from which the models are solved.

The files here serve every search, and import from no folder. Each folder is a family of problems. `median`, `capacity`
and `tour` build on `covering`, and not on each other.
"""
