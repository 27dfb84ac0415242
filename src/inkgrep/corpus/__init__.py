"""Paths become documents: text, and a map back to page, line and box."""
