"""The search with district floors, for each model that takes them."""
