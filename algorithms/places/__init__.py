"""Homes and today's sites, as several features read them."""
