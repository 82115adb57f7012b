"""Outputs: their rows, their styles, and putting them in place."""
