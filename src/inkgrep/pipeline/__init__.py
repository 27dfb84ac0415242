"""Runs a search: the searcher and printer of ripgrep, as a map and reduce over files.

A `Job` says what is sought, and its `Sink` what the output needs. `plan` deals the files out as `tasks`, and
one of the `executors` has a `worker` perform each. The worker reads text, `scan` cuts it into blocks, and the
`searcher` finds and scores the matches in each. `collect` selects lines and hands them, or hits, to the sink.
Where that must wait for the rest of a file or of the corpus, `deferred` keeps excerpts until then. Most
pages need only `skimming`. The `results` go back to `plan`, and `ranking` sorts them with an external merge
sort. The `tally` adds up what `survey` counts, and `summaries` reads spellings and `dates` from it. `api`
serves Python programs.
"""
