"""How likely a candidate is to be the pattern."""
