"""Parameters that several tools share. Each group is declared and read in one place."""
