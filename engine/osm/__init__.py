"""Reads OpenStreetMap files with pyosmium."""
