"""Spellings and confusions become an automaton."""
