"""Finds, installs, starts, follows and stops the engine."""
