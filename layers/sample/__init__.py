"""Alderwick, an invented town to try the tools on."""
