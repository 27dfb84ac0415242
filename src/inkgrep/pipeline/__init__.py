"""Runs a searcher over a corpus."""
