"""Text becomes matches, and matches become lines, in bounded memory and wherever the text is cut.

`window` slides one with overlapping margins over a stream, and `ranges` does the same for the parts of
one large file; each gives a `block`. `pages` tells whether a plain text has any. `lines` finds the lines
around the matches, and `selection` applies grep's -v, -m and context to them.
"""
