"""Streets and cost tables."""
