"""Where the files are.

`walk` lists local folders and `remote` object stores, `globs` decides which names pass, and `opening` turns
any of them into a stream.
"""
