"""Layers to arrays, plans to layers, and their styles."""
