"""Finds where patterns may stand in a misread text, and at what cost. It knows nothing of scores.

`matcher.py` is the way in. A file in `patterns/` turns each pattern into expansions, each a graph of what
may have been printed. `automaton/` composes such a graph with the confusions, into a weighted automaton over
what may have been read. `finder.py` runs automata on one of the `backends/`, by filtration: a vector
`prefilter/` rules out most of the text, and a verifier prices what is left. `trace.py` aligns one candidate,
and `undecided.py` tells which part of a paused text must wait for more.
"""
