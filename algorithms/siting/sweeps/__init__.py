"""Comparing many scenarios of one model."""
