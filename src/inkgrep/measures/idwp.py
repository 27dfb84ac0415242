"""Invariant distance from word position: words are paired in whichever order costs least.

This is section 3 of Luján-Mora, "An Algorithm for Computing the Invariant Distance from Word Position".
D is the matrix of his Table 4. His Table 5 searches the pairings by branch and bound, which may take
exponential time; an optimal assignment finds the same minimum in cubic time.
"""

from functools import cache
from itertools import groupby

from inkgrep.alignment import Step, merge_runs
from inkgrep.confusions.costs import Confusions
from inkgrep.measures.assignment import cheapest_assignment
from inkgrep.measures.edrc import edrc
from inkgrep.measures.limits import check_size, check_table_size
from inkgrep.measures.result import Measurement, Table
from inkgrep.symbols import attaches

MAX_WORDS = 300

_BETWEEN_WORDS = Step("match", " ", " ", 0.0)


def idwp(x: str, y: str, confusions: Confusions) -> Measurement:
    """The least total `edrc` over all pairings of the words. A word left over is deleted or inserted.

    The alignment follows the order of x's words, with one space between pairs.
    """
    check_table_size("idwp", x, y)
    # Word 0 is the empty word: to pair a word with it costs, under plain costs, that word's length.
    S, T = ["", *words(x)], ["", *words(y)]
    m, n = len(S) - 1, len(T) - 1
    size = max(m, n)
    check_size("idwp", "the number of words in the longer", size, MAX_WORDS)

    @cache
    def LD(s: str, t: str) -> float:
        return edrc(s, t, confusions).value

    D = [[LD(s, t) for t in T] for s in S]

    # Empty words make up the shorter side. No more are needed: pairing two words never costs more
    # than deleting one and inserting the other.
    rows = [*range(1, m + 1), *[0] * (size - m)]
    columns = [*range(1, n + 1), *[0] * (size - n)]
    matching = cheapest_assignment([{place: D[i][j] for place, j in enumerate(columns)} for i in rows])
    assert matching is not None  # The matrix is square and full.
    pairs = [(i, columns[place]) for i, place in zip(rows, matching, strict=True)]

    steps: list[Step] = []
    for i, j in pairs:
        steps += [_BETWEEN_WORDS, *edrc(S[i], T[j], confusions).alignment]
    value = sum((D[i][j] for i, j in pairs), 0.0)
    return Measurement(value, merge_runs(steps[1:]), Table(S[1:], T[1:], D, frozenset(pairs)))


def words(text: str) -> list[str]:
    """The runs of letters and digits, with their marks. Punctuation only parts them, as in Table 3."""
    runs = groupby(text, lambda symbol: symbol.isalnum() or attaches(symbol))
    return ["".join(run) for is_word, run in runs if is_word]
