"""Windows of our own."""
