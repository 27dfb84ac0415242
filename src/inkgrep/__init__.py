"""grep for text that a machine misread."""

__version__ = "0.1.0"
