"""From layers, files and typed text to checked arrays."""
