"""A parsed regular expression."""

from typing import NamedTuple

from inkgrep.match.automaton.spellings import SymbolSet


class Symbol(NamedTuple):
    symbol: str | SymbolSet
    shown: str = ""


class Anchor(NamedTuple):
    guard: int


class Series(NamedTuple):
    parts: tuple["Node", ...]


class Choice(NamedTuple):
    branches: tuple["Node", ...]


class Repeat(NamedTuple):
    """`most` is None where there is no bound."""

    body: "Node"
    least: int
    most: int | None


Node = Symbol | Anchor | Series | Choice | Repeat

# Guards that the scan does not have: building turns them into WORD_EDGE and a demand on the symbol beside it.
WORD_START, WORD_END = -1, -2
# Each member of a listed class brings its own confusions, so a class weighs more than a symbol.
_MEMBERS_PER_SYMBOL = 4


def unrolled_size(node: Node) -> int:
    """How many symbols, anchors and empty branches there are, with every repeat written out."""
    if isinstance(node, Symbol) and isinstance(node.symbol, SymbolSet):
        return len(node.symbol.members or ()) // _MEMBERS_PER_SYMBOL or 1
    if isinstance(node, Repeat):
        return max(node.least + 1 if node.most is None else node.most, 1) * unrolled_size(node.body)
    if isinstance(node, Series):
        return sum(map(unrolled_size, node.parts)) or 1
    return sum(map(unrolled_size, node.branches)) if isinstance(node, Choice) else 1
