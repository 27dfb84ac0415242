"""What the commands print.

`hits` has the sinks of a search, `report` its HTML page, and `status` its progress and statistics. `measures`
and `lists` serve the other commands. All share `plain`, which keeps text from driving a terminal, `looks` for
colours and widths, `drawing` for alignments, `tables`, and `files` to find what a link should open.
"""
