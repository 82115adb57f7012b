"""A plan's layers and their styles."""
