"""Finds a Python that can run the solver, and installs the packages for it. It needs no QGIS."""
