"""Text becomes batches, in bounded memory and wherever the text is cut.

`window` slides over a stream with overlapping margins, and `ranges` does the same for the parts of one large
file. `pauses` says how much of a live stream can be answered, and `pages` whether a plain text has any. The
`searcher` scans and scores each block, and `readings` adds the matches that escapes or second readings hold.
`capitals` and `rivals` narrow them. `origins` dates the document, and `completion` then
puts each match on its page and counts it. `details` works out what only the surroundings of
a match can tell: its alignment, its `reasons`, the words beside it in a `concordance`, and its `images`.
"""
