"""Blocks with their matches become the records of a sink.

`details` works out what only the text around a match can tell, such as its alignment and `reasons`.
`locating` makes a `Hit` of that. `order` gives it a key to be ranked by, in which the `edges` of its word
break ties. `files` drives them for one file.
"""
