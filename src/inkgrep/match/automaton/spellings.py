"""What a pattern allows the page to say, before any misreading: a graph whose paths are its spellings.

A literal is a chain. Regular expressions and sound-alike spellings are other graphs, for the same compiler.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

# Guards: an arc that has one is open only at such a place in the text.
LINE_START, LINE_END, WORD_EDGE, NO_WORD_EDGE = 1, 2, 4, 8


@dataclass(frozen=True)
class SymbolSet:
    """Any one of several symbols. Sets with the same `name` are the same set.

    `members` lists them where they are few. Only a listed set takes part in rules of several symbols.
    """

    name: str
    contains: Callable[[str], bool] = field(compare=False)
    members: frozenset[str] | None = field(default=None, compare=False)
    takes_line_end: bool = False


class Arc(NamedTuple):
    """Prints one symbol, or one of a set, or nothing. An alignment shows it as `shown`."""

    source: int
    target: int
    symbol: str | SymbolSet | None
    shown: str = ""
    cost: float = 0.0
    guard: int = 0


class Respelling(NamedTuple):
    """Another way to write what is `printed` between two states. It is `read` exactly or not at all.

    One that `is_word` must stand as a whole word. Any text that has it has the `hint`, in lower case.
    """

    source: int
    target: int
    printed: str
    shown: str
    read: str
    cost: float
    is_word: bool
    hint: str


class Spellings(NamedTuple):
    """Paths lead from state 0 to the last state. No arc enters the first, and none leaves the last."""

    states: int
    arcs: tuple[Arc, ...]
    respellings: tuple[Respelling, ...] = ()


# Unlike the symbol " ", this also takes the second space of a run, as grep would at either end of a pattern.
ANY_SPACE = SymbolSet(" ", " ".__eq__, frozenset(" "), takes_line_end=True)
