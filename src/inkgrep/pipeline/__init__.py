"""Runs a search: the searcher and printer of ripgrep, as a map and reduce over files.

A `Job` says what is sought, and its `Sink` what the output needs. `plan` deals the files out as `tasks`, and
one of the `executors` has a `worker` perform each. There `find` makes each block of text a `batch`, and
`report` makes that the sink's records. Lines on which other text has a say go `waiting` in between, as an
`excerpt`. The `results` go back to `plan`, where `ranking` sorts them with an external merge sort. The
`tally` adds up what was counted, and `summaries` reads spellings and `dates` from it.
"""
