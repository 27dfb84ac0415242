"""The program of the vector pass."""
