"""A pattern and its costs become an automaton, and the automaton finds scored matches."""
