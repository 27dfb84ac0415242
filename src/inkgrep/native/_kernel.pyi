from array import array
from collections.abc import Callable
from mmap import mmap

from inkgrep.match.candidate import Candidate
from inkgrep.native.features import Language, Verdict
from inkgrep.native.rows import Ink

def paths() -> list[str]: ...
def reject(table: mmap, text: bytes, candidate: Candidate, /) -> None: ...
def is_rejected(table: mmap, text: bytes, candidate: Candidate, /) -> bool: ...

class Scanner:
    def __init__(
        self,
        path: str,
        describe: Callable[[bytes, int], tuple[int, int, bytes, bytes]],
        labels: int,
        automata: tuple[bytes, bytes, bytes],
        prefilter: tuple[int, int, int, int, bytes, bytes, bytes, bytes, bytes],
        /,
    ) -> None: ...
    def scan(self, text: bytes, rejects: mmap | None, /) -> bytes: ...

# Each word that is priced comes with its `bare` form: the letter under each symbol's accents.
class Costs:
    def __init__(
        self, substitution: float, indel: float, accent: float, rules: list[tuple[str, str, float]], /
    ) -> None: ...
    def between(self, printed: str, bare_printed: str, read: str, bare_read: str, /) -> int: ...

class Trie:
    def __init__(
        self, alphabet: str, bare: str, nodes: bytes | memoryview, backward_nodes: bytes | memoryview, /
    ) -> None: ...
    def frequency(self, word: str, /) -> int: ...
    def nearest(
        self, costs: Costs, read: str, bare: str, barred: str, bound: int, memo: mmap = ..., /
    ) -> tuple[str, int, float] | None: ...
    def letter_table(self, letters: bytes, /) -> bytes: ...

def trie_nodes(alphabet: str, entries: str, frequencies: bytes, /) -> bytes: ...
def likeliest_language(model: bytes | memoryview, text: str, /) -> tuple[int, int]: ...

# The modules of plain/ explain the rest.
def running_text(
    path: str, text: bytes, reach: int, for_words: bool, keeps_heads: bool, /
) -> tuple[bytes, bytes, bool] | None: ...
def is_utf8(data: bytes, /) -> bool: ...
def read_utf8(path: str, size: int, /) -> bytes | None: ...
def file_sizes(folder: str, paths: list[str], avoided: int, /) -> list[int]: ...
def pair_count(table: memoryview, key: str, /) -> float: ...
def fill_ties(
    text: bytes, cells: array[int], capitalised: bytes, tie: Callable[[bytes, int, int, int], int], /
) -> None: ...
def fill_ranks(cells: array[int], per_score: int, per_cost: int, /) -> None: ...
def count_whole_words(cells: array[int], least: int, /) -> dict[tuple[int, int], int]: ...
def lines_of(text: bytes, cells: array[int], start: int, number: int, gaps: int, stop: int, /) -> bytes: ...
def print_lines(
    text: bytes,
    lines: array[int],
    matches: array[int],
    ink: Ink,
    singly: bool,
    clean: Callable[[bytes], bytes] | None,
    /,
) -> list[tuple[int, int, bytes]]: ...

class Network:
    def __init__(self, sizes: tuple[int, ...], weights: bytes, /) -> None: ...
    def log_odds(self, features: bytes, /) -> float: ...

class Judge:
    def __init__(
        self,
        describe: Callable[[str], str],
        language: Callable[[int], Language],
        detector: memoryview | None,
        stated: int,
        accent: int,
        sieve: Network,
        network: Network,
        /,
    ) -> None: ...
    def weigh(
        self,
        text: bytes,
        candidates: array[int],
        words: tuple[str | None, ...],
        passing: float,
        least: float,
        rejects: mmap | None,
        /,
    ) -> list[Verdict]: ...
