"""Compiles automata into a filter that may admit too much, and never loses a match.

The filter is Sellers's dynamic programme on lower bounds: 8-bit costs over a few character classes, with a
stripe of the text in each lane of a vector. `classes.py` sorts glyphs into 32 classes, and `merging.py` into
16 where that loses little. `program.py` makes a stage of each state, in the order that `components.py` finds.
"""
