"""Search for plans in which only reach counts: set cover and maximal covering (MCLP)."""
