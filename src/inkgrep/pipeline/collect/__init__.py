"""Blocks with their matches become the records of a sink.

`filtering` drops the matches that were not asked for. `details` works out what only the surroundings of a
match can tell: its alignment, its `reasons`, the words beside it, its page and `images`. `locating`
makes a `Hit` of that, `order` gives it a key to be ranked by, and `files` drives them for one file.
`at_once` is a short cut past all that, for plain lines and counts.
"""
