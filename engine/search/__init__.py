"""Reductions, heuristics, bounds and CP-SAT: the parts from which the models are solved."""
