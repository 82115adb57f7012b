"""Table files, and the positions in their columns."""
