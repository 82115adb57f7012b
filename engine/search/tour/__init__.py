"""Search for covering tours: which stops, and in which order."""
