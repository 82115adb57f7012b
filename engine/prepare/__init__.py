"""From raw data to demand and candidates."""
