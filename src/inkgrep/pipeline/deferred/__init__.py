"""Matches that cannot be reported where they are found, because text elsewhere has a say.

The ranges of a large file wait for their line numbers, --and for the end of a file, and the pooled score for
the whole corpus. In each case the worker, in `excerpting`, counts the matches and sends back the lines that
`cutting` picks. `splicing` places those of ranges. They wait in the `backlog`, and `settling` then scores and
filters them and hands them to `collect`. Lines and files whose fate is sure are finished at once. If ranked,
they go ahead; if not, they only keep their place. No file is read twice, but for the small `sample` that the
pooled score may ask for.
"""
