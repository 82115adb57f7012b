"""Measured waste: a log of weighings or fill readings, turned into each site's amount."""
