"""A plan on QGIS's map."""
