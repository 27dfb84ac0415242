"""kernel/lexicon.h in plain Python: what it must equal, and its stand-in where there was no compiler."""

from inkgrep.scoring.languages.reference.costs import Costs
from inkgrep.scoring.languages.reference.language import likeliest_language
from inkgrep.scoring.languages.reference.trie import Trie, trie_nodes

__all__ = ["Costs", "Trie", "likeliest_language", "trie_nodes"]
