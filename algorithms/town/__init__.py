"""Tools that prepare a town: its homes, its people and its candidates."""
