"""Getting a town into the project."""
