"""Search for plans in which the way to the nearest open site counts: the p-median and the p-centre."""
