"""Collection routes."""
