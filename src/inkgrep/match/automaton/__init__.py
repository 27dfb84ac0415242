"""Composes what may have been printed with how it may be misread, as in weighted finite-state decoding.

`spellings.py` is the graph of what a pattern allows, and `paths.py` measures such graphs. `glyphs.py` is the
text as an automaton reads it, and `labels.py` prices each glyph. `compiler.py` makes the automaton: a
Levenshtein automaton with weights, and with further edges for the rules of several symbols, to which
`digraphs.py` adds a few.
"""
