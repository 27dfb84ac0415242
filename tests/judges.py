"""Judges of a small made-up language, on the kernel and in Python, for holding the one to the other."""

import math
from array import array
from functools import cache
from itertools import pairwise
from mmap import mmap
from random import Random

from inkgrep.native import _kernel, plain
from inkgrep.native.features import FEATURES, OF_THE_SPELLING, PACKED, Language
from inkgrep.native.limits import ALL_TOKENS, LANGUAGES
from inkgrep.native.plain.pairs import hashed
from inkgrep.scoring.languages.detection import detector
from inkgrep.scoring.languages.known import describe
from inkgrep.scoring.languages.word_list import WordList, bare
from inkgrep.symbols import HYPHENS

WORDS = {"the": 75, "smith": 48, "smithy": 25, "black": 50, "blacksmith": 33, "été": 50, "ss": 20, "語": 40}
NAMES = {"smyth": 30, "black": 35}
PAIRS = [ALL_TOKENS, "the", "smith", "the smith", "smith ,", "<name>", ". <name>", "^smith", "_the", "été"]
RULES = [("m", "rn", 0.3), ("i", "l", 0.4), ("S", "8", 0.2), ("", "-", 0.5), ("É", "E", 0.1)]
PIECES = [
    *"aAéÉßİﬁ語𐌰ж1²_.,;'’*  \t\n\n\x1c\u00a0\u0301\u0364\u200b\u093f\0",
    *HYPHENS,
    *("-\n", "- \n ", "x" * 30, " " * 30, "ﬃ" * 20, "e" + "\u0301" * 6, "le la les et de la ", "Mr. "),
    *("the ", "smith", "Smlth", "SRNITH", "black", "Smyth", "été", "1916", " the ", "y"),
]


def _network(engine, inputs):
    random, sizes = Random(inputs), (inputs, 19, 3, 1)
    count = sum((size + 1) * width for size, width in pairwise(sizes))
    return engine.Network(sizes, array("d", [random.gauss(0, 0.2) for _ in range(count)]).tobytes())


def _trie(engine, frequencies):
    words = WordList.from_frequencies(frequencies)
    return engine.Trie(words.alphabet, bare(words.alphabet), words.nodes, b"")


@cache
def judge(engine, detects):
    """Only the first language has names, pairs and a channel, and only the others have a user's words."""

    def language(column):
        words, costs, rich = WordList.from_frequencies(WORDS), engine.Costs(1, 1, 0.25, RULES[:2]), not column
        pairs = array("I", sorted(hashed(key) + 30 - 2 * at for at, key in enumerate(PAIRS * rich)))
        return Language(
            *(_trie(engine, WORDS), words.alphabet, words.letter_table, column % 2 == 0),
            None if rich else _trie(engine, {"smlthy": 45, "smath": 45}),
            _trie(engine, NAMES) if rich else None,
            memoryview(pairs),
            costs,
            *((engine.Costs(1.3, 1.2, 0.25, RULES), costs) if rich else (None, None)),
            *(mmap(-1, 4096), mmap(-1, 4096)),
        )

    known = (detector(), 0) if detects else (None, LANGUAGES)
    networks = _network(engine, len(OF_THE_SPELLING)), _network(engine, len(FEATURES))
    return engine.Judge(describe, language, *known, 250, *networks)


def check_twins(text, start, end, word, cost, passing, detects):
    question = text, array("q", [start, end, 0, cost]), (word,), passing, -math.inf, None
    [native], [twin] = (judge(engine, detects).weigh(*question) for engine in (_kernel, plain))
    pairs = zip(FEATURES, PACKED.unpack(native.features), PACKED.unpack(twin.features), strict=True)
    differing = [each for each in pairs if not math.isclose(*each[1:], rel_tol=1e-6, abs_tol=1e-6)]
    assert not differing, (question, differing)
    assert native[2:-1] == twin[2:-1], question
    assert math.isclose(native.log_odds, twin.log_odds, rel_tol=1e-5, abs_tol=1e-5), question
