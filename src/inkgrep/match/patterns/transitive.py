"""Chained confusions for a search: only the chains that some pattern could use."""

from collections import defaultdict
from collections.abc import Sequence

from inkgrep.confusions.closure import chained
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.spellings import Spellings, SymbolSet


def with_chains(confusions: Confusions, spellings: Sequence[Spellings]) -> Confusions:
    """The folded list, with every chain whose printed side is part of one of the spellings."""
    return chained(confusions, _Stretches(spellings))


class _Stretches:
    """The strings that lie along some path. As in a rule, a wildcard only stands for a symbol by itself."""

    def __init__(self, patterns: Sequence[Spellings]) -> None:
        self._wildcards: set[SymbolSet] = set()
        # The arcs of all patterns, as source and target, by what they print.
        self._arcs: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        self._empty_arcs: defaultdict[int, list[int]] = defaultdict(list)
        first = 0
        for states, arcs, _ in patterns:
            for source, target, symbol, *_ in arcs:
                if symbol is None:
                    self._empty_arcs[first + source].append(first + target)
                elif isinstance(symbol, SymbolSet) and symbol.members is None:
                    self._wildcards.add(symbol)
                else:
                    for member in symbol if isinstance(symbol, str) else symbol.members or ():
                        self._arcs[member].append((first + source, first + target))
            first += states
        self._ends = {"": set(range(first))}

    def __contains__(self, text: object) -> bool:
        assert isinstance(text, str)
        return bool(self._ends_of(text)) or (
            len(text) == 1 and any(w.contains(text) for w in self._wildcards)
        )

    def _ends_of(self, text: str) -> set[int]:
        """The states that a path can be in, having just printed the text."""
        if text not in self._ends:
            before = self._ends_of(text[:-1])
            ends = (
                {target for source, target in self._arcs[text[-1]] if source in before} if before else set()
            )
            waiting = list(ends)
            while waiting:
                further = set(self._empty_arcs.get(waiting.pop(), ())) - ends
                ends |= further
                waiting += further
            self._ends[text] = ends
        return self._ends[text]
