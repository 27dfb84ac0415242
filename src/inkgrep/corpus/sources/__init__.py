"""Where the files are.

`walk` lists local folders as `grep -r` does, and `remote` object stores and servers. `globs` decides which
names pass, with the patterns that `wildcards` translates, and `opening` turns any source into a stream.
"""
