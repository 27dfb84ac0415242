"""The ways in which hits are printed.

`grep`, `concordance`, `json_lines` and `spreadsheet` are sinks, as in ripgrep: they say what they need, and
are called where hits are found. `terminal` draws ranked hits for a reader. `variants` and `timeline` print
what the tally counted.
"""
