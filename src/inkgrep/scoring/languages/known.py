"""Gathers what the judge needs of each language, when a search first meets that language."""

from functools import cached_property
from mmap import mmap

from inkgrep.confusions.costs import folded
from inkgrep.confusions.language_names import known_language, language_code
from inkgrep.match.options import MatchOptions
from inkgrep.native import features as kinds
from inkgrep.native import kernel
from inkgrep.native.features import OWN_WORD, Language
from inkgrep.scoring.languages.channels import channel_and_baseline, costs_of
from inkgrep.scoring.languages.detection import COLUMNS, detected_column, detector
from inkgrep.scoring.languages.stored import data_path, mapped_integers, read_word_list
from inkgrep.scoring.languages.word_list import WordList, spelling
from inkgrep.scoring.languages.words import listed_language, word_list
from inkgrep.symbols import (
    HYPHENS,
    INVISIBLE,
    attaches,
    fold_cluster,
    is_optional_mark,
    is_unspaced,
    unaccented,
)

NAMES_FILE, PAIRS_FILE = data_path("names.trie"), data_path("word_pairs.bin")
ENGLISH = "en"
# The kernel's table of the rivals that it has found, which forked workers share. A rival takes 64 bytes.
_MEMO_BYTES = 1 << 24
_ORDINARY_MARKS = ".,;:'\"“”()!?"


def describe(cluster: str) -> str:
    """For each letter of a cluster: the letter with its case, in lower case, bare, and its kind."""
    if cluster[0] == "\n":
        return "   " + kinds.LINE_FEED
    described = ""
    for symbol in fold_cluster(cluster, False).replace("’", "'"):
        if symbol not in INVISIBLE and not is_optional_mark(symbol):
            small = fold_cluster(symbol, True)[0]
            described += symbol + small + unaccented(small) + _kind(symbol)
    return described


def _kind(symbol: str) -> str:
    if attaches(symbol):
        return kinds.ATTACHED
    if symbol.isalpha():
        return (
            kinds.WIDE_LETTER if is_unspaced(symbol) else kinds.CAPITAL if symbol.isupper() else kinds.SMALL
        )
    if symbol.isalnum():
        return kinds.DIGIT
    if symbol == " ":
        return kinds.BLANK_SPACE
    return kinds.DASH if symbol in HYPHENS else kinds.STOP if symbol in _ORDINARY_MARKS else kinds.JUNK


class Languages:
    """A language goes by its column in the detector. A stated one that has none takes the next number."""

    def __init__(self, options: MatchOptions) -> None:
        self._confusions = folded(options.confusions)
        self.own_words = {word for entry in options.words for word in spelling(entry).split()}
        chosen = options.language
        stated = language_code(chosen) if chosen else known_language(options.confusions.language)
        self.codes = [*COLUMNS, stated]
        self.stated = self.codes.index(stated)
        self.detector = detector() if options.confusions.detect_language and chosen is None else None
        self._loaded: dict[int, Language] = {}

    def column_near(self, text: bytes, start: int, end: int) -> int:
        return self.stated if self.detector is None else detected_column(text, start, end)

    def frequency(self, column: int, word: str) -> int:
        language, listed = self.load(column), spelling(word)
        tries = filter(None, (language.words, language.own_words))
        return int(max(trie.frequency(listed) for trie in tries))

    def load(self, column: int) -> Language:
        if column not in self._loaded:
            code = self.codes[column]
            listed = code and listed_language(code)
            # Any list is better than none, for names and for what letters may follow each other.
            words, is_english = word_list(listed or ENGLISH), code == ENGLISH
            channel, baseline = channel_and_baseline(code, self._confusions)
            self._loaded[column] = Language(
                words.trie,
                words.alphabet,
                words.letter_table,
                bool(listed),
                self._own_trie,
                read_word_list(NAMES_FILE).trie if is_english else None,
                mapped_integers(PAIRS_FILE) if is_english else memoryview(b""),
                self._costs,
                channel,
                baseline,
                mmap(-1, _MEMO_BYTES),
                mmap(-1, _MEMO_BYTES),
            )
        return self._loaded[column]

    @cached_property
    def _costs(self) -> "kernel.Costs":
        return costs_of(self._confusions)

    @cached_property
    def _own_trie(self) -> "kernel.Trie | None":
        frequencies = dict.fromkeys(self.own_words, OWN_WORD)
        return WordList.from_frequencies(frequencies).trie if frequencies else None
