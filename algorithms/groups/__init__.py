"""Parameters that belong together. Each group is declared and read in one place."""
