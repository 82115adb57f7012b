"""Who can reach what, and at which cost."""
