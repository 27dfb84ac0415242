"""The constants of kernel/lexicon.h, which says what each is for."""

from struct import Struct

LONGEST_WORD = 31
HIGHEST_FREQUENCY = 80
MOST_SYMBOLS = 0xFFFE
DEAREST = 8000
LONGEST_RULE = 8
RARITY = 26
LETTERS, PARTS = 40, 16
LANGUAGES, FEATURE_BITS = 48, 15
# Its first child, its symbol's place in the alphabet, its word's frequency, and the highest from there on.
NODE = Struct("=IHBB")
