"""What happens between find and report, where text elsewhere has a say.

The ranges of a large file wait for their line numbers, --and for the end of a file, and the pooled score for
the whole corpus. In each case the worker's `outbox` reports the lines whose fate is sure, and sends back the
others as excerpts. `splicing` places those of ranges, and they wait in the `backlog`. No file is read twice.
"""
