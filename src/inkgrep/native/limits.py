"""The numbers that the kernel shares. tools/make_kernel_constants.py copies them to it."""

from struct import Struct

# A candidate counts as the same where the text around it is the same up to white space, or for so many bytes.
NEAR = 40
# These make no difference next to the white space: `word,` counts as `word`.
PUNCTUATION = ".,;:'\"()!?"

# With one more cell, a row of the edit-distance table fills a whole number of vectors.
LONGEST_WORD = 31
# A Zipf value in tenths: one word in ten.
HIGHEST_FREQUENCY = 80
# A node holds its symbol in 16 bits.
MOST_SYMBOLS = 0xFFFE
# In thousandths. No cost and no bound is above this, so that sums fit in 16 bits.
DEAREST = 8000
# A rule with more symbols than this on a side plays no part in a rival, or in the cost of a pair.
LONGEST_RULE = 8
# A word weighs its cost, and this many thousandths more for each step that its frequency is below the
# highest.
RARITY = 26
# The letter model tells so many symbols apart, and counts in these parts of a nat.
LETTERS, PARTS = 40, 16
# The columns of the model that tells the language, and the bits of a row's number.
LANGUAGES, FEATURE_BITS = 48, 15
# The most that one word can say against a language, in eighths of a nat: any text has some foreign words.
MOST_AGAINST = 40
# Its first child, its symbol's place in the alphabet, its word's frequency, and the highest from there on.
NODE = Struct("=IHBB")
# An entry of the word pairs is 32 bits: most of its key's hash, then the count's logarithm in parts of a nat.
COUNT_BITS, COUNT_PARTS = 6, 3.5
# The key under which all tokens are counted.
ALL_TOKENS = "<all>"
# Added to a count and to what chance would give, so that a pair which is rare either way says little.
SMOOTHING = 2
