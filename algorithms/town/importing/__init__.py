"""A town from an OpenStreetMap file."""
