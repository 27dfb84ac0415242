"""The preprocessing of `cross_domain`: what it costs to edit each piece of a string into a spelling.

The paper's edits are of single symbols, so it cuts a string only between symbols. A confusion list may
also read two spellings as one symbol, as i and n are read as m. A cut can then fall inside an edit: the
first piece pays for the whole edit, and the rest of what was printed is *owed* to the next.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.confusions.transcription import Transcription


class Cut(NamedTuple):
    position: int
    owed: str = ""


# For each sound that a piece can give: the least cost of editing and transcribing it, and the spelling.
Piece = dict[str, tuple[float, str]]


class Pieces:
    """The pieces of one string. It is taken as a reading of the spellings, so g misread as 9 mends a 9.

    With no `edits`, a piece must be a spelling as it stands. No piece is longer than `bound`.
    """

    def __init__(
        self, text: str, edits: Confusions | None, transcription: Transcription, bound: int | None
    ) -> None:
        self._text, self._edits = text, edits
        # The paper assumes a free rule from nothing to nothing.
        self._spellings = {"": {"": 0.0}, **transcription.rules}
        self._bound = len(text) if bound is None else bound
        self._longest = max(map(len, self._spellings))
        if edits is None:
            self._bound = min(self._bound, self._longest)
        # A trie: each beginning of a spelling, with the symbols that may follow it.
        self._following: dict[str, set[str]] = {spelling: set() for spelling in self._spellings}
        for spelling in self._spellings:
            for end, symbol in enumerate(spelling):
                self._following.setdefault(spelling[:end], set()).add(symbol)
        self._rules = self._longer_rules()
        self._moves = cache(self._moves_from)

        cuts = {Cut(position) for position in range(len(text) + 1)}
        for position, rules in enumerate(self._rules):
            for printed, length, _ in rules:
                cuts.update(Cut(position + length, printed[paid:]) for paid in range(1, len(printed)))
        self.cuts = sorted(cuts, key=lambda cut: (cut.position, -len(cut.owed), cut.owed))

    def count(self) -> int:
        """How many pieces there are at most."""
        places = [cut.position for cut in self.cuts]
        return sum(bisect_right(places, at + self._bound) - bisect_left(places, at) for at in places)

    def work(self) -> int:
        """How many cells `starting_at` fills, over all cuts."""
        spans = sum(min(self._bound, len(self._text) - cut.position) + 1 for cut in self.cuts)
        return spans * (len(self._following) if self._edits else 1)

    def starting_at(self, start: Cut) -> dict[Cut, Piece]:
        """Each piece that starts at this cut, by the cut where it ends.

        This is the table of edit distance, with the trie down its side in place of one string.
        """
        pieces: defaultdict[Cut, Piece] = defaultdict(dict)
        last = min(len(self._text), start.position + self._bound)
        # columns[position][len(spelt)][spelt]: the cost of reading `spelt` as the text up to `position`.
        columns: defaultdict[int, list[dict[str, float]]]
        columns = defaultdict(lambda: [{} for _ in range(self._longest + 1)])

        def reach(position: int, spelt: str, owed: str, cost: float) -> None:
            if owed:
                self._transcribe(pieces[Cut(position, owed)], spelt, cost)
            elif cost < (cells := columns[position][len(spelt)]).get(spelt, inf):
                cells[spelt] = cost

        pieces[start][""] = (0.0, "")
        for spelt, owed in self._spell("", start.owed):
            reach(start.position, spelt, owed, 0.0)
        for position in range(start.position, last + 1):
            for cells in columns[position]:
                for spelt, cost in cells.items():
                    if spelt in self._spellings:
                        self._transcribe(pieces[Cut(position)], spelt, cost)
                    for end, longer, owed, edit in self._moves(position, spelt):
                        if end <= last:
                            reach(end, longer, owed, cost + edit)
        return pieces

    def _transcribe(self, piece: Piece, spelling: str, cost: float) -> None:
        for sound, transcribing in self._spellings[spelling].items():
            if sound not in piece or cost + transcribing < piece[sound][0]:
                piece[sound] = (cost + transcribing, spelling)

    def _moves_from(self, position: int, spelt: str) -> list[tuple[int, str, str, float]]:
        """Where one more edit leads: the position, what is then spelt and owed, and the edit's cost."""
        read, following = self._text[position : position + 1], sorted(self._following[spelt])
        if self._edits is None:
            return [(position + 1, spelt + read, "", 0.0)] if read in following else []
        edits = [(symbol, 0, edit_cost(self._edits, symbol, "")) for symbol in following]
        if read:
            edits += [(symbol, 1, edit_cost(self._edits, symbol, read)) for symbol in ["", *following]]
        return [
            (position + length, longer, owed, cost)
            for printed, length, cost in edits + self._rules[position]
            for longer, owed in self._spell(spelt, printed)
        ]

    def _spell(self, spelt: str, printed: str) -> Iterator[tuple[str, str]]:
        """Add printed symbols to a spelling: all of them, or enough to finish it, with the rest owed."""
        for paid in range(1, len(printed)):
            if spelt + printed[:paid] in self._spellings:
                yield spelt + printed[:paid], printed[paid:]
        if spelt + printed in self._following:
            yield spelt + printed, ""

    def _longer_rules(self) -> list[list[tuple[str, int, float]]]:
        """At each position, the rules of several symbols read there: printed, length as read, cost."""
        alphabet = set("".join(self._spellings))
        usable = [
            (printed, read, cost)
            for printed, readings in (self._edits.rules.items() if self._edits else ())
            for read, cost in readings.items()
            if max(len(printed), len(read)) > 1 and read in self._text and alphabet.issuperset(printed)
        ]
        return [
            [(printed, len(read), cost) for printed, read, cost in usable if self._text.startswith(read, at)]
            for at in range(len(self._text) + 1)
        ]
