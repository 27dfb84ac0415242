"""A document becomes blocks, lines and records."""
