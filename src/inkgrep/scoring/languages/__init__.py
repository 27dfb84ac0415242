"""What is known of each language.

`detection` tells the language of the text around a candidate, with a linear model over the letters of its
words. `words/` finds that language's word list: a bundled one, or one that `from_wordfreq` builds. A
`WordList` is a trie of words with their frequencies, beside a trigram model of their `letters`; `stored`
gives its two forms on disk. A `Lexicon` joins a word list to a confusion list, and answers the score's
questions. It finds a rival by branch and bound over the trie, with one row of the edit-distance table for
each node. `channels/` give a second opinion on `edit_costs`.
"""
