"""Counts the word pairs and capitals in a folder of English text, for scoring/data/word_pairs.bin.

    python tools/make_word_pairs.py FOLDER

The bundled table is from 73 MB of American newspapers of 1916, from Chronicling America. They are
uncorrected OCR, so only the words of the English word list get counts of their own.
"""

import math
import re
import struct
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path

from inkgrep.native.limits import ALL_TOKENS, COUNT_PARTS
from inkgrep.native.plain.pairs import class_of, hashed, mark_in
from inkgrep.scoring.languages.known import PAIRS_FILE
from inkgrep.scoring.languages.words import word_frequencies

# Chosen to keep the table near a megabyte.
LEAST_WORDS, LEAST_PAIRS, LEAST_CAPITALS = 20, 4, 2


def words_with_gaps(folder: str):
    for path in sorted(Path(folder).rglob("*.txt")):
        yield re.findall(r"([\W_]*)([^\W_]+)", path.read_text(encoding="utf-8", errors="replace"))


def counts_of(folder: str) -> dict[str, int]:
    listed = word_frequencies("en")
    seen = Counter(word.lower() for page in words_with_gaps(folder) for _, word in page)
    common = {word for word, times in seen.items() if times >= LEAST_WORDS and word in listed}
    tokens, pairs, capitals = Counter(), Counter(), Counter()
    for page in words_with_gaps(folder):
        running = []
        for (_, before), (gap, word) in pairwise(page):
            lower = word.lower()
            if gap != " " and (mark := mark_in(gap, len(before), before[0].isupper())):
                running.append(mark)
            running.append(lower if lower in common else class_of(word[0].isdigit(), word[0].isupper()))
            if gap == " " and before.islower() and lower in listed:
                capitals[("^" if word[0].isupper() else "_") + lower] += 1
        tokens.update(running)
        pairs.update(map(" ".join, pairwise(running)))
    return {
        ALL_TOKENS: tokens.total(),
        **tokens,
        **{pair: times for pair, times in pairs.items() if times >= LEAST_PAIRS},
        **{key: times for key, times in capitals.items() if times >= LEAST_CAPITALS},
    }


def main() -> None:
    # Of two keys with one hash, the commoner stays.
    rarest_first = sorted(counts_of(sys.argv[1]).items(), key=lambda item: item[1])
    stored = {hashed(key): round(math.log(times) * COUNT_PARTS) for key, times in rarest_first}
    entries = sorted(map(sum, stored.items()))
    Path(PAIRS_FILE).write_bytes(struct.pack(f"<{len(entries)}I", *entries))
    print(len(entries), "entries")


if __name__ == "__main__":
    main()
