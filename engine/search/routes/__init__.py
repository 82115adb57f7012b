"""The search for collection routes. PyVRP does the routing; the days and the number of trucks are chosen around it."""
