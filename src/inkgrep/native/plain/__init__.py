"""The kernel in plain Python: what it must equal, and its stand-in without a compiler."""

from inkgrep.native.plain.asides import running_text
from inkgrep.native.plain.costs import Costs
from inkgrep.native.plain.files import file_sizes, is_utf8, read_utf8
from inkgrep.native.plain.judge import Judge
from inkgrep.native.plain.language import likeliest_language
from inkgrep.native.plain.lines import count_whole_words, fill_ranks, fill_ties, lines_of, print_lines
from inkgrep.native.plain.network import Network
from inkgrep.native.plain.pairs import pair_count
from inkgrep.native.plain.trie import Trie, trie_nodes

__all__ = [
    "Costs",
    "Judge",
    "Network",
    "Trie",
    "count_whole_words",
    "file_sizes",
    "fill_ranks",
    "fill_ties",
    "is_utf8",
    "likeliest_language",
    "lines_of",
    "pair_count",
    "print_lines",
    "read_utf8",
    "running_text",
    "trie_nodes",
]
