"""A plan's report and layouts."""
