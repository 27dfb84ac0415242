"""Chained confusions: if m may be read as rn, and n as ri, then m may be read as rri.

A *chain* is a series of rewritings by listed rules, each of which shares text with another. It acts as
one rule, whose cost is the sum of theirs. A later rule may also take in the text beside what an earlier
one wrote: ri -> n, then rn -> m, makes rri -> m.

A list with a cycle has chains without end, so they are bounded:

- A short list gives every chain of up to three rules.
- A long list gives chains of two that cost at most 1.6 unexplained substitutions. Nearly any two letters
  are linked by some pair of its single-symbol rules, so a chain with such a rule must cost less than one.
"""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from functools import cache
from math import inf

from inkgrep.confusions.costs import Confusions, edit_cost, is_single
from inkgrep.errors import InkgrepError

# A combination counts as two rules, one for each direction.
SHORT_LIST = 100
# In substitutions. Two combinations of a learned list fit, while dearer chains only slow a search.
DEAREST_CHAIN = 1.6
MOST_CHAINS = 100_000
# Ways in which two rules may follow each other, counted before repeats are dropped.
MOST_LINKS = 1_000_000
# Sums of the same costs in another order differ by less than this.
_ROUNDING = 1e-9

_Rules = Mapping[str, Mapping[str, float]]


def chained(confusions: Confusions, printed: Container[str] | None = None) -> Confusions:
    """The list with its chains added as rules, but for those that it already gives as cheaply.

    With `printed`, only the chains whose printed side is `in` it are added. It is a string, or anything
    else that holds every part of what it holds. Fold the list and the string first.
    """
    rules = confusions.rules
    short = sum(map(len, rules.values())) <= SHORT_LIST
    length = 3 if short else 2
    linker = _Linker(rules, inf if short else confusions.substitution)

    longest = rules
    for size in range(2, length + 1):
        # Only the last round can skip what does not start from `printed`: until then, a chain may
        # yet become the tail of another.
        wanted = printed if size == length else None
        # A chain grows at either end: two rules side by side may both feed a third, or be fed by it.
        ends = [(longest, rules)] if size == 2 else [(longest, rules), (rules, longest)]
        longest = linker.link(ends, wanted)
    return _with_useful_chains(confusions, linker.found, printed)


class _Linker:
    """Joins rules into chains, and remembers the cheapest for each pair of strings."""

    def __init__(self, rules: _Rules, substitution: float) -> None:
        self.found: dict[tuple[str, str], float] = {}
        self._rules = rules
        self._ceiling = DEAREST_CHAIN * substitution + _ROUNDING
        self._single_ceiling = substitution - _ROUNDING
        self._links = 0

    def link(self, ends: list[tuple[_Rules, _Rules]], within: Container[str] | None) -> _Rules:
        """The chains, new or cheaper than before, of one of the `firsts` and then one of the `seconds`."""
        new: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for firsts, seconds in ends:
            for printed, read, cost in self._joined(firsts, seconds, within):
                known = self.found.get((printed, read), self._rules.get(printed, {}).get(read, inf))
                if cost < known and printed != read:
                    self.found[printed, read] = new[printed][read] = cost
                    if len(self.found) > MOST_CHAINS:
                        raise _too_many(f"{MOST_CHAINS:,} chains")
        return new

    def _joined(
        self, firsts: _Rules, seconds: _Rules, within: Container[str] | None
    ) -> Iterator[tuple[str, str, float]]:
        overlaps = cache(_Overlaps(seconds).with_text)
        cheapest_first = cache(lambda taken: sorted(seconds[taken].items(), key=lambda rule: rule[1]))
        for printed, readings in firsts.items():
            if within is not None and printed not in within:
                continue
            for middle, first_cost in readings.items():
                for taken, left, right, before, after in overlaps(middle):
                    self._count_link()
                    whole = left + printed + right
                    if within is not None and whole not in within:
                        continue
                    for read, second_cost in cheapest_first(taken):
                        cost = first_cost + second_cost
                        if cost >= self._single_ceiling:
                            if cost > self._ceiling or is_single(printed, middle):
                                break
                            if is_single(taken, read):
                                continue
                        self._count_link()
                        yield whole, before + read + after, cost

    def _count_link(self) -> None:
        self._links += 1
        if self._links > MOST_LINKS:
            raise _too_many(f"{MOST_LINKS:,} links between rules")


def _too_many(limit: str) -> InkgrepError:
    return InkgrepError(f"chaining these confusions passes the limit of {limit}; use a shorter list")


class _Overlaps:
    """Finds where the printed side of a rule can lie on what another rule wrote."""

    def __init__(self, rules: _Rules) -> None:
        self._sides = list(rules)
        self._places: defaultdict[str, list[tuple[str, int]]] = defaultdict(list)
        for side in rules:
            for place, symbol in enumerate(side):
                self._places[symbol].append((side, place))

    def with_text(self, text: str) -> list[tuple[str, str, str, str, str]]:
        """Each side; what it needs to the left and right of the text; what it leaves before and after."""
        if not text:  # something was dropped: a side must span the gap
            return [
                (side, side[:at], side[at:], "", "") for side in self._sides for at in range(1, len(side))
            ]
        found = []
        for at, symbol in enumerate(text):
            if at and "" in self._sides:  # a speck, inside the text
                found.append(("", "", "", text[:at], text[at:]))
            # text[at] and side[place] are the first symbols that the two share.
            for side, place in self._places[symbol]:
                shared = min(len(text) - at, len(side) - place)
                if not (at and place) and text[at : at + shared] == side[place : place + shared]:
                    found.append((side, side[:place], side[place + shared :], text[:at], text[at + shared :]))
        return found


def _with_useful_chains(
    confusions: Confusions, chains: Mapping[tuple[str, str], float], within: Container[str] | None
) -> Confusions:
    rules = {printed: dict(readings) for printed, readings in confusions.rules.items()}
    closed = replace(confusions, rules=rules)

    @cache
    def in_pieces(printed: str, read: str) -> float:
        """The cost by edits and rules side by side, the pair's own chain aside."""
        best = edit_cost(closed, printed, read) if is_single(printed, read) else inf
        for a in range(len(printed) + 1):
            head, tail = printed[:a], printed[a:]
            readings = rules.get(head, {})
            for b in range(len(read) + 1):
                cost = edit_cost(closed, head, read[:b]) if max(a, b) == 1 else readings.get(read[:b])
                if cost is not None and cost < best:
                    rest = min(in_pieces(tail, read[b:]), rules.get(tail, {}).get(read[b:], inf))
                    best = min(best, cost + rest)
        return best

    # Shortest first, so that every piece has its final cost by the time that it is asked for.
    for printed, read in sorted(chains, key=lambda chain: len(chain[0]) + len(chain[1])):
        cost = chains[printed, read]
        if (within is None or printed in within) and cost < in_pieces(printed, read) - _ROUNDING:
            rules.setdefault(printed, {})[read] = round(cost, 9)
    return closed
