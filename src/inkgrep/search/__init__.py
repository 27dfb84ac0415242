"""Runs a matcher over a corpus."""
