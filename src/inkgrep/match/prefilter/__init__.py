"""Compiles automata into a filter that may admit too much, and never loses a match.

The filter is Sellers's dynamic programme on lower bounds: 8-bit costs over a few character classes, with a
stripe of the text in each lane of a vector. `classes.py` sorts glyphs into 32 classes. `stages.py` makes the
tables for one state, and `program.py` puts the stages in the order that `components.py` finds. `views.py`
merges the classes into 16 for the pass that reads the whole text, where a vector unit is quicker so.
"""
