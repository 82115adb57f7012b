"""The grid of a study area, and the search for rectangles on it."""
