"""Text becomes matches, and matches become lines, in bounded memory and wherever the text is cut.

`window` slides one with overlapping margins over a stream, and `ranges` does the same for the parts of one
large file; each gives a `block`. `pauses` says how much of a live stream can be answered, and `pages` whether
a plain text has any. `readings` adds the matches that escapes or second readings hold. `lines` finds the
lines around the matches, and `selection` applies grep's -v, -m and context. `edges` tells if a match is a
whole word, and `concordance` gives the words beside it. Exact matches may stay `packed`, for the `engine` to
turn into lines in bulk: that is the kernel, or its plain twin in `reference`.
"""
