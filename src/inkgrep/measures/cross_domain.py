"""Cross-domain distance: mend each string in its own domain, transcribe both into a third, compare there.

This follows the paper "Cross-Domain Approximate String Matching". Its equation 4 is the minimum, over
A', A'', B' and B'', of

    edit1(A, A') + transcribe1(A', A'') + edit2(B, B') + transcribe2(B', B'') + edit3(A'', B'')

Equation 5 is the same minimum for one piece of each string, where A' and B' are single spellings, so
that A'' and B'' are one sound or none. Equation 6 tries each length for the last piece of both:

    xdist(i, j) = min over k, l of  xdist(i - k, j - l) + equation 5 of A[i-k+1..i] and B[j-l+1..j]

Section 7's variants forbid edits in the first two domains, or in the third. Section 6 bounds k and l.
"""

from dataclasses import dataclass
from functools import cached_property
from math import inf
from operator import add

from inkgrep.alignment import Step, edit_name, merge_runs
from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.confusions.transcription import Transcription
from inkgrep.measures.limits import check_size
from inkgrep.measures.pieces import Cut, Piece, Pieces
from inkgrep.measures.result import Measurement, Table

MAX_SYMBOLS = 1_000
MAX_PIECE_PAIRS = 100_000_000
MAX_SPELLING_CELLS = 3_000_000


@dataclass(frozen=True)
class Domains:
    """The paper's three edit models and two transcription models. An edit model of None forbids edits.

    Only the single-symbol rules of `edit3` count. `piece_length` is section 6's bound.
    """

    edit1: Confusions | None
    transcription1: Transcription
    edit2: Confusions | None
    transcription2: Transcription
    edit3: Confusions | None
    piece_length: int | None = None


@dataclass(frozen=True)
class Transcribed(Measurement):
    """A measurement with the strings that gave it: `mended` is A' and B', `sounds` is A'' and B''."""

    mended: tuple[str, str]
    sounds: tuple[str, str]


def cross_domain(A: str, B: str, domains: Domains) -> Transcribed:
    """Equation 4. It is infinite, with no alignment, where the forbidden edits leave no way."""
    check_size("cross-domain", "the length of the longer", max(len(A), len(B)), MAX_SYMBOLS)
    of_A = Pieces(A, domains.edit1, domains.transcription1, domains.piece_length)
    of_B = Pieces(B, domains.edit2, domains.transcription2, domains.piece_length)
    remedy = "a bound on the length of a piece allows longer strings"
    check_size(
        "cross-domain", "the number of pairs of pieces", of_A.count() * of_B.count(), MAX_PIECE_PAIRS, remedy
    )
    check_size(
        "cross-domain",
        "the work of spelling their pieces",
        of_A.work() + of_B.work(),
        MAX_SPELLING_CELLS,
        remedy,
    )
    third = _ThirdDomain(domains)
    last_of_A, last_of_B = _last_pieces(of_A, third), _last_pieces(of_B, third)

    xdist = [[inf] * len(of_B.cuts) for _ in of_A.cuts]
    xdist[of_A.cuts.index(Cut(0))][of_B.cuts.index(Cut(0))] = 0.0  # equation 7
    chosen: dict[tuple[int, int], tuple[_Last, _Last]] = {}
    # Cuts at one position can lead to each other, by a rule that drops several symbols. One pass is
    # then not enough.
    cyclic = any(a.start > i for last in (last_of_A, last_of_B) for i, row in enumerate(last) for a in row)
    unsettled = True
    while unsettled:
        unsettled = False
        for i, pieces_of_A in enumerate(last_of_A):
            for j, pieces_of_B in enumerate(last_of_B):
                best = xdist[i][j]
                for a in pieces_of_A:  # equation 6
                    before = xdist[a.start]
                    for b in pieces_of_B:
                        if a.least + b.least >= best:
                            break  # the rest cost more still
                        if before[b.start] + a.least + b.least < best:
                            cost = before[b.start] + min(map(add, a.edited_to, b.giving))  # equation 5
                            if cost < best:
                                xdist[i][j], best, chosen[i, j], unsettled = cost, cost, (a, b), cyclic

    return _trace_back(A, B, of_A.cuts, of_B.cuts, xdist, chosen)


class _ThirdDomain:
    """Every sound, silence among them, and the cost of editing each into each."""

    def __init__(self, domains: Domains) -> None:
        self._edits = domains.edit3
        # One edit must not remove several sounds. Their letters, sounded one by one, can still be edited.
        self._groups = domains.transcription1.groups | domains.transcription2.groups
        rules = [*domains.transcription1.rules.values(), *domains.transcription2.rules.values()]
        self.sounds = sorted({"", *(sound for sounds in rules for sound in sounds)})
        self.into = [[self.ecost(sound, target) for sound in self.sounds] for target in self.sounds]

    def ecost(self, sound: str, target: str) -> float:
        if self._edits is None or sound in self._groups or target in self._groups:
            return 0.0 if sound == target else inf
        return edit_cost(self._edits, sound, target)


class _Last:
    """A piece as the recurrence needs it: the number of the cut where it starts, and costs by sound."""

    def __init__(self, start: int, piece: Piece, third: _ThirdDomain) -> None:
        self.start, self.piece, self.third = start, piece, third
        self.giving = [piece[sound][0] if sound in piece else inf for sound in third.sounds]
        self.least = min(self.giving)

    @cached_property
    def edited_to(self) -> list[float]:
        """The cost of giving any sound, and then editing it into each."""
        return [min(map(add, self.giving, costs)) for costs in self.third.into]


def _last_pieces(pieces: Pieces, third: _ThirdDomain) -> list[list[_Last]]:
    """For each cut, the pieces that end there: the cheapest first, and of those the shortest."""
    ending: dict[Cut, list[_Last]] = {cut: [] for cut in pieces.cuts}
    for start, cut in enumerate(pieces.cuts):
        for end, piece in pieces.starting_at(cut).items():
            ending[end].append(_Last(start, piece, third))
    return [sorted(row, key=lambda last: (last.least, -last.start)) for row in ending.values()]


def _trace_back(
    A: str,
    B: str,
    rows: list[Cut],
    columns: list[Cut],
    xdist: list[list[float]],
    chosen: dict[tuple[int, int], tuple[_Last, _Last]],
) -> Transcribed:
    """One step for each pair of pieces, or for several pairs where an edit runs from one into the next."""
    i, j = end = len(rows) - 1, len(columns) - 1
    steps: list[Step] = []
    corners = {(len(A), len(B))}
    A1 = A2 = B1 = B2 = ""
    while (i, j) in chosen:
        a, b = chosen[i, j]
        _, _, s, t = min(
            (a.piece[s][0] + a.third.ecost(s, t) + b.piece[t][0], s != t, s, t)
            for s in a.piece
            for t in b.piece
        )
        A1, A2, B1, B2 = a.piece[s][1] + A1, s + A2, b.piece[t][1] + B1, t + B2
        i, j = a.start, b.start
        printed = A[rows[i].position : rows[end[0]].position]
        read = B[columns[j].position : columns[end[1]].position]
        corner = rows[i].position, columns[j].position
        # A step takes in some text, and leaves some to the pieces before it.
        if (i, j) not in chosen or not (rows[i].owed or columns[j].owed or corner in {(0, 0), *corners}):
            cost = xdist[end[0]][end[1]] - xdist[i][j]
            op = edit_name(printed, read)
            steps.append(Step("substitute" if op == "match" and cost else op, printed, read, cost))
            corners.add(corner)
            end = i, j

    whole = [j for j, cut in enumerate(columns) if not cut.owed]
    cells = [[row[j] for j in whole] for row, cut in zip(xdist, rows, strict=True) if not cut.owed]
    table = Table(A, B, cells, frozenset(corners))
    return Transcribed(xdist[-1][-1], merge_runs(reversed(steps)), table, (A1, B1), (A2, B2))
