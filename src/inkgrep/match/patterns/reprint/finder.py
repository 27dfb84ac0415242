"""Chains the pieces of a passage into stretches of a page, and aligns a stretch."""

from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Levenshtein

from inkgrep.alignment import Step, edit_name, merge_runs
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, in_order
from inkgrep.match.patterns.reprint.letters import Letters
from inkgrep.match.patterns.reprint.pieces import Piece, Seeds

SHARES = 100
# In bytes. The two together stay within the margin of a block.
_LONGEST_STRETCH, _WIDEST_GAP = 6500, 1200
# Two pieces belong together across this many bytes for each letter that the lesser is worth.
_GAP_PER_LETTER = 12
# With no least score, a substantial part is a tenth of the passage, but from about 12 to 25 words.
# Of a passage that is shorter still, it is most.
_TENTH, _FEWEST_LETTERS, _ENOUGH_LETTERS, _MOST = 0.1, 55, 120, 0.7
# A stretch takes in the rest of a word at each end, up to this many bytes.
_REST = 24


class ReprintFinder:
    def __init__(self, passages: Sequence[str], least_share: float | None) -> None:
        self._passages = [passage.encode() for passage in passages]
        self._letters = [*map(Letters, self._passages)]
        self._sizes = [len(letters.codes) for letters in self._letters]
        self._least = [
            min(max(_TENTH * size, _FEWEST_LETTERS), _ENOUGH_LETTERS, _MOST * size)
            if least_share is None
            else least_share * size
            for size in self._sizes
        ]
        self._seeds = Seeds([letters.codes for letters in self._letters], self._least)

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        candidates, offset = [], 0
        for page in data.split(b"\f"):
            for number, pieces in self._pieces(page):
                for stretch in _stretches(pieces):
                    if (covered := _covered(stretch)) >= self._least[number]:
                        share = max(SHARES * covered // self._sizes[number], 1)
                        start, end = offset + stretch[0].start, offset + stretch[-1].end
                        candidates.append(Candidate(start, end, SHARES * number + share - 1, 0))
            offset += len(page) + 1
        return Candidates.of(in_order(candidates))

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        """In the order of the text. What stands between the pieces is inserted."""
        number, read = candidate.expansion // SHARES, data[candidate.start : candidate.end]
        passage, steps, at = self._passages[number], list[Step](), 0
        for piece in dict(self._pieces(read)).get(number, ()):
            first, last = self._letters[number].offsets([piece.passage_start, piece.passage_end - 1])
            printed = passage[slice(*_whole_words(passage, first, last))]
            steps += _steps(b"", read[at : piece.start]) + _steps(printed, read[piece.start : piece.end])
            at = piece.end
        return merge_runs(steps + _steps(b"", read[at:]))

    def undecided_from(self, data: bytes) -> int:
        return data.rfind(b"\n", 0, max(len(data) - _LONGEST_STRETCH - _WIDEST_GAP, 0)) + 1

    def _pieces(self, page: bytes) -> Iterator[tuple[int, list[Piece]]]:
        """Those of each passage that the page has enough of, with their places in the page's bytes."""
        letters = Letters(page)
        for number, pieces in self._seeds.pieces(letters.codes).items():
            if pieces and _covered(pieces) >= self._least[number]:
                offsets = letters.offsets([at for piece in pieces for at in (piece.start, piece.end - 1)])
                placed, end = [], 0
                for piece, first, last in zip(pieces, offsets[::2], offsets[1::2], strict=True):
                    start, stop = _whole_words(page, first, last)
                    if stop > end:
                        placed.append(piece._replace(start=max(start, end), end=stop))
                        end = stop
                yield number, placed


def _stretches(pieces: list[Piece]) -> Iterator[list[Piece]]:
    first = 0
    for index, piece in enumerate(pieces[1:], 1):
        last = pieces[index - 1]
        is_far = piece.start - last.end > min(_GAP_PER_LETTER * min(last.worth, piece.worth), _WIDEST_GAP)
        if is_far or piece.end - pieces[first].start > _LONGEST_STRETCH or _begins_again(pieces, index):
            yield pieces[first:index]
            first = index
    yield pieces[first:]


def _begins_again(pieces: list[Piece], index: int) -> bool:
    """Whether a piece goes back in the passage, to a part that was printed just before: a second copy."""
    piece, earliest = pieces[index], index
    if piece.passage_start + piece.passage_end > 2 * pieces[index - 1].passage_end:
        return False
    while earliest and piece.start - pieces[earliest - 1].start < _LONGEST_STRETCH:
        earliest -= 1
    new = _covered(pieces[earliest : index + 1]) - _covered(pieces[earliest:index])
    return 2 * new < _covered([piece]) and piece.worth >= _FEWEST_LETTERS


def _covered(pieces: Sequence[Piece]) -> int:
    """How many letters of the passage."""
    total = reached = 0
    for start, end in sorted((piece.passage_start, piece.passage_end) for piece in pieces):
        total += max(end - max(start, reached), 0)
        reached = max(reached, end)
    return total


def _whole_words(data: bytes, first: int, last: int) -> tuple[int, int]:
    """The span of the words that hold these two bytes. In a script with no spaces, of the characters."""
    before, after = (
        data[max(first - _REST, 0) : first].rsplit(None, 1),
        data[last : last + _REST].split(None, 1),
    )
    start, end = first, last + 1
    if first and not data[first - 1 : first].isspace() and len(before[-1]) < _REST:
        start -= len(before[-1])
    if len(after[0]) < _REST:
        end = last + len(after[0])
    while data[start] & 0xC0 == 0x80:
        start -= 1
    while end < len(data) and data[end] & 0xC0 == 0x80:
        end += 1
    return start, end


def _steps(printed: bytes, read: bytes) -> list[Step]:
    """Letter by letter. Case and the kind of white space make no difference."""
    ours, theirs = (side.decode(errors="replace") for side in (printed, read))
    keys = ([" " if letter.isspace() else letter.lower() for letter in side] for side in (ours, theirs))
    steps = []
    for tag, start, end, read_start, read_end in Levenshtein.opcodes(*keys).as_list():
        sides = ours[start:end], theirs[read_start:read_end]
        is_same = tag == "equal" or not "".join(sides).strip()
        steps.append(Step("match" if is_same else edit_name(*sides), *sides, 0.0))
    return steps
