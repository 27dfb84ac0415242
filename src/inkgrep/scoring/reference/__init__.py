"""The score's part of the kernel in plain Python: what it must equal, and its stand-in without a compiler."""

from inkgrep.scoring.reference.context import context, unspaced_around
from inkgrep.scoring.reference.costs import Costs
from inkgrep.scoring.reference.language import likeliest_language
from inkgrep.scoring.reference.trie import Trie, trie_nodes
from inkgrep.scoring.reference.weights import between_words, odds, pair_count

__all__ = [
    "Costs",
    "Trie",
    "between_words",
    "context",
    "likeliest_language",
    "odds",
    "pair_count",
    "trie_nodes",
    "unspaced_around",
]
