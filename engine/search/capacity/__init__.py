"""Search for plans in which sites fill up, and each demand point goes whole to one site."""
