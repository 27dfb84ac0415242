"""Every spelling that sounds like a pattern.

The pattern is cut into spellings in every way, and each piece may give way to another spelling of its sound.
That is the cross-domain distance with no edits but those of the OCR, which the compiler adds.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import inf

from inkgrep.confusions.transcription import LONGEST_SPELLING, Transcription, load_transcription
from inkgrep.match.automaton.spellings import Arc, Spellings
from inkgrep.match.limits import bounds_for
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import literal
from inkgrep.match.patterns.sought import Sought
from inkgrep.symbols import INVISIBLE, fold, fold_cluster

# For each place in the pattern: what may be printed from there up to a later place, with its cost.
_Pieces = list[dict[tuple[str, int], float]]
# The same for one place, once part of the spelling has been printed.
_Endings = frozenset[tuple[str, int, float]]

# A judgement, not a measurement: another spelling of a name is nearly as good as the name.
PRIOR, NOTE = 0.87, "is another spelling of the same sounds"

_english = cache(load_transcription)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    """The pattern itself is sought too, since it has more room for errors than its sound-alikes."""
    for plain in literal.expansions(pattern, options):
        yield plain
        bounds = bounds_for(len(plain.spellings.arcs), options, is_broad=True)
        yield Sought(sound_alikes(pattern, options.ignore_case), bounds, None, PRIOR, NOTE)


def sound_alikes(pattern: str, ignore_case: bool, transcription: Transcription | None = None) -> Spellings:
    """The spellings, at the cost of their rules. What is left as the pattern has it costs nothing."""
    if not pattern.strip(INVISIBLE):
        return literal.literal(pattern, ignore_case)
    pattern = "".join(character for character in pattern if character not in INVISIBLE)
    written = fold(pattern, ignore_case=False)
    own = literal.literal(pattern, ignore_case)
    if len(written) != len(own.arcs):  # a letter that takes its mark only in lower case
        written = fold(pattern, ignore_case)
    pieces: _Pieces = [{(symbol, place + 1): 0.0} for place, symbol in enumerate(written)] + [{}]
    for start, end, spelling, cost in _respellings(written, transcription or _english()):
        if cost < _cheapest(pieces, start, end, spelling):
            pieces[start][spelling, end] = cost
    for place, symbol in enumerate(written):
        del pieces[place][symbol, place + 1]
    return _Respellings(own, ignore_case).with_pieces(pieces)


def _respellings(written: str, transcription: Transcription) -> Iterator[tuple[int, int, str, float]]:
    """Start, end, another spelling, and its cost. The shortest pieces come first."""
    spellings: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for spelling, sounds in transcription.rules.items():
        for sound, cost in sounds.items():
            spellings[sound][spelling] = cost
    # Silence may also be spelt by nothing, in the pattern or on the page.
    spellings[""][""] = 0.0
    for length in range(LONGEST_SPELLING + 1):
        for start in range(len(written) - length + 1):
            end = start + length
            sounds = transcription.rules.get(fold(written[start:end]), {}) if length else {"": 0.0}
            for sound, sounding in sounds.items():
                for spelling, cost in spellings[sound].items():
                    yield start, end, _cased_like(written, start, end, spelling), sounding + cost


def _cased_like(written: str, start: int, end: int, spelling: str) -> str:
    """Capitals throughout in SMYTH, and at the front in Smyth."""
    capitals = [letter.upper() if len(letter.upper()) == 1 else letter for letter in spelling]
    before, piece, after = written[start - 1 : start], written[start:end], written[end : end + 1]
    around = piece + after if after.isalpha() else before + piece
    if around.isupper() and sum(map(str.isalpha, around)) > 1:
        return "".join(capitals)
    return "".join(capitals[:1]) + spelling[1:] if piece[:1].isupper() else spelling


def _cheapest(pieces: _Pieces, start: int, end: int, spelling: str) -> float:
    """The cost of printing the spelling by the pieces known so far."""
    if start == end:
        return pieces[start].get((spelling, end), inf) if spelling else 0.0
    costs = (
        cost + _cheapest(pieces, place, end, spelling[len(head) :])
        for (head, place), cost in pieces[start].items()
        if start < place <= end and spelling.startswith(head)
    )
    return min(costs, default=inf)


class _Respellings:
    """A tree of spellings grows from each place, and branches that end alike are shared."""

    def __init__(self, own: Spellings, ignore_case: bool) -> None:
        self._ignore_case = ignore_case
        self._places = own.states
        self._arcs = list(own.arcs)
        self._branches: dict[_Endings, int] = {}

    def with_pieces(self, pieces: _Pieces) -> Spellings:
        for place, starting in enumerate(pieces):
            self._grow(place, frozenset((text, end, cost) for (text, end), cost in starting.items()))
        last, states = self._places - 1, self._places + len(self._branches)
        if pieces[last]:  # silent spellings loop on every place, which the first and last states may not do
            arcs = [arc._replace(source=arc.source + 1, target=arc.target + 1) for arc in self._arcs]
            return Spellings(states + 2, (Arc(0, 1, None), *arcs, Arc(last + 1, states + 1, None)))
        swap = {last: states - 1, states - 1: last}
        arcs = [Arc(swap.get(a.source, a.source), swap.get(a.target, a.target), *a[2:]) for a in self._arcs]
        return Spellings(states, tuple(arcs))

    def _grow(self, state: int, endings: _Endings) -> None:
        longer = defaultdict(set)
        for text, end, cost in sorted(endings):
            if len(text) > 1:
                longer[text[0]].add((text[1:], end, cost))
            else:
                self._add_arc(state, end, text, cost)
        for letter, rests in longer.items():
            branch = frozenset(rests)
            if branch not in self._branches:
                self._branches[branch] = self._places + len(self._branches)
                self._grow(self._branches[branch], branch)
            self._add_arc(state, self._branches[branch], letter, 0.0)

    def _add_arc(self, source: int, target: int, letter: str, cost: float) -> None:
        symbol = fold_cluster(letter, self._ignore_case) if letter else None
        self._arcs.append(Arc(source, target, symbol, letter, cost))
