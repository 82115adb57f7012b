"""Speed, memory and quality, measured beside Dropsite's peers. Run them with `make bench`."""
