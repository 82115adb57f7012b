"""Simulated annealing on the choice of sites, for every model in which people go to the nearest open one."""
