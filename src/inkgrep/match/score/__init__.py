"""The chance that the page really says the pattern, from the cost of a match and from the language."""
