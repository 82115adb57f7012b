"""Reductions, heuristics, bounds and CP-SAT: the parts from which the models are solved.

The files here and `annealing` serve every search. Each other folder is a family of problems, and
test/plugin/test_imports.py says which builds on which.

Each file names its tuning numbers at the top. A `_TIME` is a share of the time that is left, and an `_S` is seconds.
An `_EFFORT` is in CP-SAT's own seconds, which are the same on every machine.
"""
