"""What is printed: an offline HTML page for a plan, a sweep or a list of regions, and the print layout."""
