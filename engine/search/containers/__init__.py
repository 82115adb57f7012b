"""The search for which sites take which streams. Given that, each site's cheapest containers follow from its loads."""
