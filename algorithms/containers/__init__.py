"""Container plans."""
