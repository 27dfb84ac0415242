"""Words with their frequencies, in a trie.

A frequency is a Zipf value in tenths: 30 is once in a million words, and 40 ten times as often.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property

from inkgrep.native import kernel
from inkgrep.native.limits import HIGHEST_FREQUENCY, LETTERS, LONGEST_WORD, MOST_SYMBOLS, NODE
from inkgrep.symbols import fold, unaccented

# So many symbols are enough to tell which are common.
_SAMPLE = 30_000


def spelling(text: str) -> str:
    """Text as the word lists spell it."""
    if text.isascii() and text.isalnum():
        return text.lower()
    return fold(text).replace("ß", "ss").replace("’", "'")


def bare(word: str) -> str:
    """The letter under each symbol's accents."""
    return word if word.isascii() else "".join(map(unaccented, word))


def zipf_tenths(share: float) -> int:
    """The frequency of a word with this share of running text."""
    return min(max(round(10 * (math.log10(share) + 9)), 1), HIGHEST_FREQUENCY)


def letters_of(alphabet: str) -> bytes:
    """The commonest symbols are letters to themselves, from 2 on. 0 is a word's edge.

    Any other symbol counts as the letter under its accents, or failing that as 1.
    """
    own = alphabet[: LETTERS - 2]
    return bytes(own.find(symbol if symbol in own else unaccented(symbol)) + 2 for symbol in alphabet)


def _nodes(alphabet: str, in_order: list[str], frequencies: Mapping[str, int]) -> bytes:
    entries = "\0".join(["", *in_order])
    return kernel.trie_nodes(alphabet, entries, bytes(map(frequencies.__getitem__, in_order)))


class WordList:
    """`alphabet` has the commonest symbols first. `nodes` and `letter_table` are as the kernel makes them.

    `backward_nodes`, if there are any, hold each word from its end. They only speed the search for a rival.
    """

    def __init__(
        self,
        alphabet: str,
        nodes: bytes | memoryview,
        letter_table: bytes | None = None,
        backward_nodes: bytes | memoryview = b"",
    ) -> None:
        self.alphabet, self.nodes, self._letter_table = alphabet, nodes, letter_table
        self.trie = kernel.Trie(alphabet, bare(alphabet), nodes, backward_nodes)

    @classmethod
    def from_frequencies(cls, frequencies: Mapping[str, int]) -> "WordList":
        """The words are as `spelling` gives them. Those too long, or with control codes, are left out."""
        words = sorted([word for word in frequencies if 0 < len(word) <= LONGEST_WORD and word.isprintable()])
        text = "".join(words)
        counts = Counter(text[:: len(text) // _SAMPLE + 1])
        alphabet = sorted(sorted(set(text)), key=counts.__getitem__, reverse=True)
        if rare := set(alphabet[MOST_SYMBOLS:]):
            words = [word for word in words if rare.isdisjoint(word)]
        symbols = "".join(alphabet[:MOST_SYMBOLS])
        return cls(symbols, _nodes(symbols, words, frequencies))

    @cached_property
    def letter_table(self) -> bytes:
        """Minus the logarithm of each letter's chance after the two before it, in `PARTS` of a nat."""
        return self._letter_table or self.trie.letter_table(letters_of(self.alphabet))

    def nodes_backwards(self) -> bytes:
        frequencies = {word[::-1]: frequency for word, frequency in self.items()}
        return _nodes(self.alphabet, sorted(frequencies), frequencies)

    def items(self) -> Iterator[tuple[str, int]]:
        """Each word with its frequency, shortest first."""
        nodes = list(NODE.iter_unpack(self.nodes))
        words = [""]
        for at, (first_child, _, frequency, _) in enumerate(nodes[:-1]):
            words += [words[at] + self.alphabet[child[1]] for child in nodes[first_child : nodes[at + 1][0]]]
            if frequency:
                yield words[at], frequency
