"""A Report written out, one module for each format."""
