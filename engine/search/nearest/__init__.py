"""The search for sites whose capacities hold when everyone walks to the nearest open one."""
