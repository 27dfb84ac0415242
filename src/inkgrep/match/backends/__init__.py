"""What runs the automata."""
