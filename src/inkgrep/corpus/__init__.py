"""Paths become documents: running text in UTF-8, and a way back from it to pages and boxes.

`sources` walks folders and URLs, and opens each file as one of the `streams`. `contents` takes a stream out
of its `containers`, and hands each file in it to a reader in `formats`, or to `encoding` if it is plain text.
`read` is the way in. It takes a short cut where one gives the same documents: the `index`, or a single read
of a small `plain` file. `spans` lets several cores share a large one. `members` opens one file in an
archive by its path, and `scans` finds the image of a page. `document` has the types that come out. The
"""
