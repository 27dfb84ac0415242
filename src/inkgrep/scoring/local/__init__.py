"""The local score: the chance of a candidate, from the pattern, the lists and the text near it.

`spellings` cuts a candidate into `words`, and makes a `reading` of each misread one in its `context`. A cheap
`bound` turns most of them away. The `scorer` takes the rest, in the one of its `languages` that stands there.
`hypotheses` lists what the page may have instead, `neighbours`
adds what the words on either side say (from `word_pairs`), and `posterior` weighs it all. `numbers` knows
when two numbers are the same, and `phrases` pools the words of a longer pattern.
"""
