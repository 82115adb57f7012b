"""A town from an OpenStreetMap file: its area, homes, streets, sites and districts."""
