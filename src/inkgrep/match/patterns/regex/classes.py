"""Character classes, as sets of folded symbols."""

import re
import string
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from inkgrep.match.automaton.glyphs import WORD, Glyph, flags_of
from inkgrep.match.automaton.spellings import ANY_SPACE, SymbolSet
from inkgrep.match.patterns.regex.tree import Choice, Node, Series, Symbol
from inkgrep.symbols import fold_cluster

# A class with more members is a wildcard: it is tested rather than listed.
MOST_LISTED = 100

Test = Callable[[str], bool]


def is_word(symbol: str) -> bool:
    return bool(flags_of(Glyph(symbol)) & WORD)


def in_category(*categories: str) -> Test:
    return lambda symbol: unicodedata.category(symbol).startswith(categories)


CATEGORY = re.compile("L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?")
# Each is its members, or a test.
POSIX: dict[str, str | Test] = {
    "alnum": lambda symbol: is_word(symbol) and symbol != "_",
    "alpha": in_category("L", "M"),
    "blank": " ",
    "cntrl": in_category("Cc"),
    "digit": string.digits,
    "graph": lambda symbol: symbol.isprintable() and symbol != " ",
    "lower": str.islower,
    "print": str.isprintable,
    "punct": in_category("P", "S"),
    "space": " \n",
    "upper": str.isupper,
    "word": is_word,
    "xdigit": string.hexdigits,
}
SHORTHANDS = {"d": POSIX["digit"], "s": POSIX["space"], "w": POSIX["word"]}

ANYTHING = SymbolSet(".", lambda _: True)


def spelt(cluster: str, ignore_case: bool) -> Node:
    """One character of the pattern. A ligature is several symbols."""
    if cluster.isspace():
        return Symbol(ANY_SPACE, cluster)
    first, *others = list(fold_cluster(cluster, ignore_case))
    return Series((Symbol(first, cluster), *map(Symbol, others))) if others else Symbol(first, cluster)


@dataclass
class CharacterClass:
    """Gathers what stands between the brackets."""

    ignore_case: bool
    _clusters: set[str] = field(default_factory=set)
    _tests: list[Test] = field(default_factory=list)

    def add_cluster(self, cluster: str) -> None:
        self._clusters.add(cluster)

    def add_range(self, first: str, last: str) -> None:
        if ord(last) - ord(first) >= MOST_LISTED:
            self.add(lambda symbol: first <= symbol <= last)
            return
        # Those that are folded away stay out, or [À-ÿ] would find the ae of Michael.
        characters = map(chr, range(ord(first), ord(last) + 1))
        self._clusters.update(c for c in characters if fold_cluster(c, False) == c or c in "\t\n")

    def add(self, named: str | Test, negated: bool = False) -> None:
        """Add a class that has a name, or all that is outside it."""
        if isinstance(named, str) and not negated:
            self._clusters.update(named)
            return
        test = named.__contains__ if isinstance(named, str) else named
        if self.ignore_case:
            self._tests.append(lambda symbol: any(map(test, _cases(symbol))) != negated)
        else:
            self._tests.append(lambda symbol: test(symbol) != negated)

    def node(self, name: str, negated: bool = False) -> Node:
        # All white space is one symbol, so [^\n] must not shut it out: only a plain space does.
        clusters = {c for c in self._clusters if not (negated and c.isspace() and c != " ")}
        folded = {cluster: fold_cluster(cluster, self.ignore_case) for cluster in sorted(clusters)}
        members = frozenset(symbols for symbols in folded.values() if len(symbols) == 1)
        tests = tuple(self._tests)

        @cache
        def contains(symbol: str) -> bool:
            return (symbol in members or any(test(symbol) for test in tests)) != negated

        if negated:
            return Symbol(SymbolSet(name, contains))
        branches = [spelt(c, self.ignore_case) for c, symbols in folded.items() if len(symbols) > 1]
        if tests or len(members) > 1:
            listed = None if tests or len(members) > MOST_LISTED else members
            branches.append(Symbol(SymbolSet(name, contains, listed, takes_line_end=" " in members)))
        elif members:
            cluster = next(c for c, symbols in folded.items() if len(symbols) == 1)
            branches.append(Symbol(ANY_SPACE) if cluster.isspace() else spelt(cluster, self.ignore_case))
        return branches[0] if len(branches) == 1 else Choice(tuple(branches))


def _cases(symbol: str) -> list[str]:
    return [case for case in (symbol, symbol.upper()) if len(case) == 1]


def word_symbols(symbol: str | SymbolSet) -> str | SymbolSet | None:
    """Those of the symbols that words are made of, or None if there are none."""
    if isinstance(symbol, str):
        return symbol if is_word(symbol) else None
    members = None if symbol.members is None else frozenset(filter(is_word, symbol.members))
    if members is not None and members in (symbol.members, frozenset()):
        return symbol if members else None
    return SymbolSet(f"{symbol.name} in a word", lambda s: is_word(s) and symbol.contains(s), members)
