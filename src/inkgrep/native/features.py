"""The numbers by which a reading is judged. plain/judge.py defines each, and score/features.c follows it.

A *reading* is the text that stands for one word of a pattern. Its *whole* is the reading with the *rests* of
the word that holds it: `smlthy` for the reading `smlth`. Frequencies are Zipf values in tenths. A *weight*
is a cost plus what rarity counts for, so the lightest word is the best explanation of a reading.
"""

from mmap import mmap
from struct import Struct
from typing import Any, NamedTuple

# These depend only on the text up to white space, as the reject cache does. The sieve sees no others.
OF_THE_SPELLING = (
    *("cost_a_letter", "is_foreign", "is_listed", "joined_frequency", "same_end", "lost_s", "same_bare"),
    *("rest_before", "rest_after", "rest_frequency", "host_frequency", "capital_after_rest"),
    *("line_ends", "digits", "likeness", "capital", "mixed_case", "all_capitals"),
    *("cost", "length", "is_number", "pattern_frequency", "pattern_as_name", "frequency", "as_name", "rests"),
    *("longer", "shorter", "same_start", "other_ending", "same_letters", "spaces", "marks", "likeness_gain"),
    *("pattern_capital", "capital_lost"),
)
# These need the language, a search of its words, or the text around.
OF_THE_PLACE = (
    *("has_word_list", "is_english", "fine_cost", "margin", "name_margin", "unknown_share"),
    *("halves_frequency", "has_rival", "rival_frequency", "rival_cost", "rival_same_start", "has_name"),
    *("pattern_fit_before", "pattern_fit_after", "pattern_case", "pattern_count"),
    *("whole_fit", "whole_case", "whole_count", "rival_fit", "rival_case", "rival_count"),
    *("inside_sentence", "unknown_before", "unknown_after", "junk_beside", "word_close_by"),
    *("fragment_before", "fragment_after", "hyphen_before", "hyphen_after", "starts_line", "ends_line"),
)
FEATURES = OF_THE_SPELLING + OF_THE_PLACE
PACKED = Struct(f"{len(FEATURES)}f")

# The kinds of letter. A wide one is of a script without spaces, and an attached one is a mark on another.
SMALL, CAPITAL, DIGIT, ATTACHED, WIDE_LETTER = "a", "A", "0", "m", "W"
BLANK_SPACE, LINE_FEED, DASH, STOP, JUNK = " ", "\n", "-", ".", "*"
# So many characters make one cluster at most, and so many letters come of it.
CLUSTER_LETTERS = 4
# No more of a word or a reading is looked at. Past the second length, a cost counts in proportion.
MOST_LETTERS, FULL_LENGTH = 48, 16
# In bytes: the text that has a reading's neighbours, and shows how well the word list knows the page.
AROUND_BEFORE, AROUND_AFTER = 160, 100
# The language is told from the close text if one leads there by 20 nats, in eighths, and else from the far.
CLOSE_BEFORE, CLOSE_AFTER, DECISIVE, FAR_BEFORE, FAR_AFTER = 60, 40, 160, 400, 120
# People search for what they expect to find, so no pattern counts as rarer than this.
EXPECTED = 40
# A user's own word is at least this common.
OWN_WORD = 45
# A rival is sought up to this much over the weight of the pattern, or of the word as read, and no further.
RIVAL_MARGIN, LITERAL_MARGIN, HEAVIEST_RIVAL = 500, 200, 3600


class Verdict(NamedTuple):
    """What the judge says of one row of its table.

    `language` is a column of the detector, or -1 where the sieve decided. A reading that `may_be_respelt` is
    no dearer than its accents, spaces and marks could explain, so a rule may have more to say.
    `whole` is in lower case. `rival` and `name` are the best other word and name, or empty.
    """

    row: int
    log_odds: float
    language: int
    may_be_respelt: bool
    whole: str
    rival: str
    name: str
    features: bytes


class Language(NamedTuple):
    """All that the judge knows of one. The tries and costs are those of the same engine as the judge.

    `costs` are the user's, and find rivals. A fine cost is one of those, plus what the `channel` charges over
    the `baseline`. `pairs` is empty outside English. The kernel keeps its rivals in the two memos.
    """

    words: Any
    alphabet: str
    letter_table: bytes
    has_word_list: bool
    own_words: Any
    names: Any
    pairs: memoryview
    costs: Any
    channel: Any
    baseline: Any
    word_memo: mmap
    name_memo: mmap
