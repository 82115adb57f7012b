"""A plan's trucks."""
