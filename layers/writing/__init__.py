"""From findings to output layers, and from those to files."""
