"""Reports: one offline HTML page for a plan, a sweep or a list of regions."""
