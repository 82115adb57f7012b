"""Underserved regions."""
