"""What is known of each language.

`detection` tells the language of the text around a candidate, with a linear model over the letters of its
words. `words/` finds that language's word list: a bundled one, or one that `from_wordfreq` builds. A
`WordList` is a trie of words with their frequencies, beside a trigram model of their letters; `stored` gives
its two forms on disk. `channels` has the language's own costs. `known` gathers all of that for the kernel.
"""
